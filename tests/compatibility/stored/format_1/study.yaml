settingsaudit: 1
name: Stored study
catalog: catalog.yaml
buses:
  Bus: {voltage: 20 kV}
sources:
  Grid: {bus: Bus, fault_level: 200 MVA}
lines:
  L: {from: Bus, length: 20 km, conductor: Our 100}
devices:
  A: {element: L, at: 0 km, ct: {ratio: 600/5}, I>: {pickup: 4 A sec, delay: 0.35 s}}
  B: {element: L, at: 50 %, ct: {ratio: 400/5}, I>: {pickup: 0.75 In, delay: 100 ms}}
