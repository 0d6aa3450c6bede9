# Invented: two parallel lines whose worst margin lies 95 m from the source bus.
settingsaudit: 1
buses:
  HV: {voltage: 150 kV}
  B0: {voltage: 20 kV}
  B2: {voltage: 20 kV}
sources:
  G: {bus: HV, fault_level: 3000 MVA}
transformers:
  T0: {hv: HV, lv: B0, rating: 30 MVA, impedance: 12 %, vector_group: YNyn0, neutral: solid}
lines:
  L0: {from: B2, to: B0, length: 3 km, conductor: AAAC 70, c0: 0.1 uF/km}
  L3: {from: B2, to: B0, length: 8 km, conductor: AAAC 70, c0: 0.1 uF/km}
devices:
  A0: {element: L0, at: 100 %, breaker: {time: 50 ms}, I>: {pickup: 200 A, curve: SI, tms: 0.1}}
  Z0: {element: L0, at: 0 km, breaker: {time: 50 ms}, I>: {pickup: 200 A, curve: SI, tms: 0.1}, Io>: {pickup: 5 A, curve: SI, tms: 0.05}}
  A3: {element: L3, at: 100 %, breaker: {time: 50 ms}, I>: {pickup: 400 A, curve: SI, tms: 0.05}, Io>: {pickup: 40 A, curve: SI, tms: 0.2}}
  M3: {element: L3, at: 70 %, breaker: {time: 50 ms}, I>: {pickup: 200 A, curve: VI, tms: 0.05}, Io>: {pickup: 5 A, curve: SI, tms: 0.05}}
  Z3: {element: L3, at: 0 km, breaker: {time: 50 ms}, I>: {pickup: 200 A, curve: SI, tms: 0.05}, Io>: {pickup: 5 A, curve: SI, tms: 0.05}}
