settingsaudit: 1
name: Invented plant that uses every key
note: Not a real network.
profile: industrial
method: iec60909
frequency: 60 Hz
fault_resistance: 40 ohm
x-stages:
  usual: &usual {pickup: 0.8 In, curve: VI, tms: 0.1}

buses:
  HV: {voltage: 150 kV}
  A: {voltage: 20 kV}
  B: {voltage: 20 kV}
  C: {voltage: 20000 V, note: Far end}

sources:
  Grid:
    bus: HV
    fault_level: 10 kA
    min_fault_level: 2000 MVA
    earth_fault_level: 8 kA
    x_over_r: 10

transformers:
  T1:
    hv: HV
    lv: A
    rating: 30000 kVA
    impedance: 12.5 %
    vector_group: YNyn0+d
    neutral: 12+j5 ohm
    hv_neutral: isolated
    x_over_r: 30
    x0_over_x1: 3
    hv_voltage: 150 kV
    lv_voltage: 22 kV
    inrush: 12 x

lines:
  Main:
    from: A
    to: C
    c0: 5 nF/km
    sections:
      - {length: 200 m, conductor: XLPE Al 240, z1: 0.125+j0.097 ohm/km, c0: 0.3 uF/km, ampacity: 358 A}
      - {length: 9.8 km, conductor: AAAC 150, z0: 0.4+j1.6 ohm/km}
  Spur: {from: C, length: 2 km, conductor: AAAC 70}

couplers:
  Tie: {from: A, to: B, in_service: false}

generators:
  G1: {bus: B, rating: 8 MW, power_factor: 0.8, xd: 19 %, x2: 0.2 pu, x0: 8 %, x_over_r: 40, neutral: 100 ohm}

motors:
  M1: {bus: B, full_load_current: 34 A, locked_rotor_current: 200 A, power: 0.9 MW, start_time: 5 s, x_over_r: 10}

scenarios:
  Island: {open: [T1], close: [Tie]}

devices:
  Incomer:
    element: T1
    at: A
    model: Sepam 20
    locked: true
    ct: {ratio: 1000/5, class: 5P20, rated_burden: 15 VA, burden: 0.2 ohm, resistance: 0.3 ohm}
    earth_ct: {ratio: 100/1}
    I>: {pickup: 1 In, curve: SI, t10: 0.594 s, flat_above: 20}
    I>>: {pickup: 3.5 kA, delay: 80 ms, blocked_by: [Feeder]}
    Io>: {pickup: 0.2 A sec, delay: 1.5 s}

  Feeder:
    type: recloser
    element: Main
    at: A
    ct: {ratio: 400/5}
    load: 100 A
    shots: 3
    minimum_time: 30 ms
    breaker: {rating: 25 kA, time: 60 ms}
    breaker_failure: {delay: 100 ms, trips: Incomer}
    I>: *usual
    I>>: off
    Io>: {<<: *usual, pickup: 40 A, direction: forward}

  Link: {type: fuse, element: Spur, at: 0 km, rating: 40 A, curve: K}
  Own link:
    type: fuse
    element: Spur
    at: 50 %
    rating: 10 A
    points:
      melting: [[20 A, 100 s], [200 A, 0.02 s]]
      clearing: [[24 A, 100 s], [300 A, 0.02 s]]
  Unit: {element: G1, I>: {pickup: 400 A, delay: 2 s}}
  Starter: {element: M1, I>>: {pickup: 400 A, delay: instant}}

stated_faults:
  - {bus: A, 3ph: 6509 A, 2ph: 5637 A, case: min, note: Utility sheet}
  - {element: Main, at: 10 %, seen_by: Feeder, 1ph: 0.9 kA, 2ph-earth: 5000 A}

waivers:
  - rule: grading-margin
    device: Feeder
    backup: Incomer
    element: Main
    protection: earth
    reason: A new relay is ordered
    until: 2027-06-30
