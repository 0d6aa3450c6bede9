settingsaudit: 1
name: Two transformers, a ring and a plant
note: An invented network that holds one of everything that the report draws.
fault_resistance: 20 ohm

buses:
  150kV: {voltage: 150 kV}
  Section A: {voltage: 20 kV}
  Section B: {voltage: 20 kV}
  North: {voltage: 20 kV}
  East: {voltage: 20 kV}
  Plant: {voltage: 20 kV}
  Motors: {voltage: 6.6 kV}
  Village: {voltage: 20 kV}
  Kiosk: {voltage: 400 V}

sources:
  Grid: {bus: 150kV, fault_level: 3000 MVA, min_fault_level: 1800 MVA}

transformers:
  T1: {hv: 150kV, lv: Section A, rating: 30 MVA, impedance: 12.5 %, vector_group: YNyn0+d, neutral: 12 ohm}
  T2: {hv: 150kV, lv: Section B, rating: 30 MVA, impedance: 12.5 %, vector_group: YNyn0+d, neutral: 12 ohm}
  T3: {hv: Plant, lv: Motors, rating: 5 MVA, impedance: 7 %, vector_group: Dyn11, neutral: 20 ohm}
  T4: {hv: Village, lv: Kiosk, rating: 400 kVA, impedance: 4 %, vector_group: Dyn5}

couplers:
  Bus tie: {from: Section A, to: Section B, in_service: false}

lines:
  Ring 1: {from: Section A, to: North, length: 6 km, conductor: AAAC 240}
  Ring 2: {from: North, to: East, length: 4 km, conductor: AAAC 240}
  Ring 3: {from: Section A, to: East, length: 7 km, conductor: AAAC 240}
  Plant 1: {from: Section B, to: Plant, length: 3 km, conductor: AAAC 150}
  Plant 2: {from: Section B, to: Plant, length: 3 km, conductor: AAAC 150}
  Rural: {from: Section B, to: Village, length: 12 km, conductor: AAAC 150}
  Hill: {from: Village, length: 25 km, conductor: AAAC 70}
  Coast: {from: Village, length: 9 km, conductor: AAAC 70}
  Standby: {from: East, to: Village, length: 2 km, conductor: AAAC 70, in_service: false}

generators:
  Diesel: {bus: Motors, rating: 2 MVA, xd: 15 %, neutral: isolated}

motors:
  Mill: {bus: Motors, power: 1200 kW, full_load_current: 125 A, locked_rotor_current: 750 A, start_time: 8 s}

scenarios:
  T2 out: {open: [T2], close: [Bus tie]}

devices:
  Incomer A:
    element: T1
    at: Section A
    ct: {ratio: 1000/5}
    I>: {pickup: 1000 A, curve: SI, tms: 0.3}
    Io>: {pickup: 90 A, curve: SI, tms: 0.5}
  Incomer B:
    element: T2
    at: Section B
    ct: {ratio: 1000/5}
    I>: {pickup: 1000 A, curve: SI, tms: 0.3}
    I>>: {pickup: 3400 A, delay: 100 ms, blocked_by: [Rural]}
    Io>: {pickup: 90 A, curve: SI, tms: 0.5}
  Tie: {element: Bus tie, at: Section A, ct: {ratio: 1000/5}, I>: {pickup: 900 A, curve: SI, tms: 0.22}}
  A-N: {element: Ring 1, at: Section A, ct: {ratio: 400/5}, I>: {pickup: 400 A, curve: SI, tms: 0.25}}
  N-A: {element: Ring 1, at: North, ct: {ratio: 400/5}, I>: {pickup: 200 A, curve: SI, tms: 0.05, direction: forward}}
  N-E: {element: Ring 2, at: North, ct: {ratio: 400/5}, I>: {pickup: 300 A, curve: SI, tms: 0.15, direction: forward}}
  E-N: {element: Ring 2, at: East, ct: {ratio: 400/5}, I>: {pickup: 300 A, curve: SI, tms: 0.15, direction: forward}}
  A-E: {element: Ring 3, at: Section A, ct: {ratio: 400/5}, I>: {pickup: 400 A, curve: SI, tms: 0.25}}
  E-A: {element: Ring 3, at: East, ct: {ratio: 400/5}, I>: {pickup: 200 A, curve: SI, tms: 0.05, direction: forward}}
  P1: {element: Plant 1, at: Section B, ct: {ratio: 300/5}, I>: {pickup: 300 A, curve: VI, tms: 0.5}}
  P2: {element: Plant 2, at: Section B, ct: {ratio: 300/5}, I>: {pickup: 300 A, curve: VI, tms: 0.5}}
  T3 HV: {element: T3, at: Plant, ct: {ratio: 200/5}, I>: {pickup: 180 A, curve: VI, tms: 0.6}, I>>: {pickup: 2400 A, delay: instant}}
  Diesel: {element: Diesel, ct: {ratio: 200/5}, I>: {pickup: 220 A, curve: SI, tms: 0.3}}
  Mill: {element: Mill, ct: {ratio: 150/5}, I>: {pickup: 150 A, delay: 12 s}, I>>: {pickup: 1200 A, delay: instant}}
  Rural:
    element: Rural
    at: 0 km
    ct: {ratio: 400/5}
    I>: {pickup: 320 A, curve: SI, tms: 0.18}
    I>>: {pickup: 2800 A, delay: instant}
    Io>: {pickup: 40 A, curve: SI, tms: 0.25}
  Hill:
    type: recloser
    element: Hill
    at: 1 km
    ct: {ratio: 200/1}
    I>: {pickup: 650 A, curve: SI, tms: 0.05}
    Io>: {pickup: 30 A, curve: SI, tms: 0.08}
  Coast:
    type: fuse
    element: Coast
    at: 0 km
    rating: 40 A
    points:
      melting: [[80 A, 300 s], [110 A, 10 s], [200 A, 1 s], [550 A, 0.1 s], [1700 A, 0.01 s]]
      clearing: [[96 A, 300 s], [135 A, 10 s], [250 A, 1 s], [760 A, 0.1 s], [4000 A, 0.015 s]]
  Kiosk: {type: fuse, element: T4, at: Village, rating: 20 A}

waivers:
  - {rule: operating-time, device: A-N, reason: The ring is to be regraded after the new cable is laid}
