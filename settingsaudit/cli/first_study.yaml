# A study: one network, and the settings installed on it. Put your own figures
# in place of these examples, then run:  settingsaudit check THIS_FILE
#
# Every quantity carries its unit. What you do not know, leave out: the audit
# then reports it as unchecked, and says which value would decide it.

settingsaudit: 1            # the version of the format
name: Example substation
profile: pln-distribution   # or pln-transmission, industrial, or your own file
method: classical           # as PLN's sheets are computed; or iec60909
fault_resistance: 0 ohm     # the highest earth-fault resistance to be detected

buses:
  150kV: {voltage: 150 kV}
  20kV: {voltage: 20 kV}

sources:
  Grid:
    bus: 150kV
    fault_level: 3500 MVA       # three-phase, in MVA or kA
    min_fault_level: 2500 MVA   # with the weakest supply

transformers:
  Trafo 1:
    hv: 150kV
    lv: 20kV
    rating: 30 MVA
    impedance: 12.5 %
    vector_group: YNyn0+d   # +d is a delta tertiary
    neutral: 40 ohm         # or solid, or isolated

lines:
  Feeder 1:
    from: 20kV              # add `to:` and a bus, if other lines start at its end
    length: 6 km
    conductor: AAAC 240     # or z1 and z0, such as 0.1344+j0.3158 ohm/km
    ampacity: 500 A

# Who backs up whom follows from the network: there are no pairs to list.
devices:
  Incomer:
    element: Trafo 1        # whose current it measures and interrupts
    at: 20kV                # the bus at that end
    ct: {ratio: 1000/5, class: 5P20}
    load: 600 A             # the highest load current
    breaker: {rating: 25 kA, time: 60 ms}
    # I>, I>> and I>>> are phase stages; Io>, Io>> and Io>>> are earth stages.
    # A pickup is primary (1000 A), secondary (5 A sec) or a multiple (1 In).
    # The curves include SI, VI, EI and LTI.
    I>: {pickup: 1000 A, curve: SI, tms: 0.2}
    Io>: {pickup: 40 A, curve: SI, tms: 0.22}

  PMT 1:
    type: relay             # or recloser, or fuse
    element: Feeder 1
    at: 0 km                # on a line, a distance such as 2.5 km or 35 %
    # model: MiCOM P123     # a model in the catalogue brings its setting ranges
    ct: {ratio: 400/5, class: 5P20}
    load: 220 A
    breaker: {rating: 25 kA, time: 60 ms}
    I>: {pickup: 300 A, curve: SI, tms: 0.15}
    I>>: {pickup: 2000 A, delay: instant}   # or a time, such as 0.3 s
    Io>: {pickup: 30 A, curve: SI, tms: 0.1}

# A finding that you accept stays visible, but does not fail the audit:
# waivers:
#   - {rule: ct-accuracy-limit, device: PMT 1, reason: A new CT is ordered, until: 2030-06-30}
