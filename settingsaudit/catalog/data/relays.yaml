# A setting with no range here, and a model with no `curves`, is one for which we have no source.
relays:
  ABB SPAJ 140C:
    source: ABB SPAJ 140C manual
    aliases: [SPAJ 140C, SPAJ 140]
    highset_blocks_inverse: true
    curves: [SI, VI, EI, LTI, RI]  # page 11 of the manual; it also has RXIDG, which is not modelled
    ranges:
      - {setting: pickup, unit: In, stages: I>, curves: inverse, low: 0.5, high: 2.5}
      - {setting: pickup, unit: In, stages: I>, curves: definite, low: 0.5, high: 5}
      - {setting: tms, low: 0.05, high: 1}
      - {setting: pickup, unit: In, stages: I>>, low: 0.5, high: 40}
      - {setting: delay, unit: s, stages: I>>, low: 0.04, high: 300}
      - {setting: pickup, unit: In, stages: Io>, low: 0.1, high: 0.8}
      - {setting: pickup, unit: In, stages: Io>>, low: 0.1, high: 10}

  GEC MCGG 82:
    source: GEC MCGG manual
    aliases: [MCGG 82, Alstom MCGG 82, Areva MCGG 82, GEC Alsthom MCGG 82]
    curves: [SI, VI, EI, LTI]
    ranges:
      - {setting: pickup, unit: In, stages: [I>, Io>], low: 0.05, high: 2.4, step: 0.05}
      - {setting: tms, low: 0.05, high: 1}

  Schneider Sepam 20:
    source: Schneider Sepam series 20 manual
    aliases: [Sepam 20, Sepam series 20, Sepam seri 20, Sepam S20, Schneider Sepam series 20,
      Schneider Sepam S20, Merlin Gerin Sepam 20]
    ranges:
      - {setting: pickup, unit: In, curves: inverse, low: 0.1, high: 2.4}
      - {setting: tms, unit: T, low: 0.1, high: 12.5, step: 0.01}

  SEL-751:
    source: SEL-751 manual
    aliases: [Schweitzer SEL-751]
    ranges:
      - {setting: pickup, unit: A sec, curves: inverse, ct_secondary: 5 A, low: 0.25, high: 24, step: 0.01}
      - {setting: tms, curves: [U1, U2, U3, U4, U5], low: 0.5, high: 15, step: 0.01}
      - {setting: tms, curves: [SI, VI, EI, LTI], low: 0.01, high: 1.5, step: 0.01}

  MiCOM P123:
    source: MiCOM P123 manual, second-hand
    aliases: [P123, Schneider MiCOM P123, Areva MiCOM P123, Alstom MiCOM P123]
    ranges:
      - {setting: tms, low: 0.025, high: 1.5}
      - {setting: pickup, unit: In, stages: I>>, low: 0.5, high: 40}

  Schneider ADVC:
    source: Schneider ADVC manual, second-hand
    aliases: [ADVC, Nulec ADVC]
    ranges:
      - {setting: pickup, unit: A, stages: [I>, Io>], low: 10, high: 1260, step: 1}
      - {setting: tms, low: 0.05, high: 2, step: 0.01}
      - {setting: pickup, unit: x pickup, stages: [I>>, Io>>], low: 1, high: 30}
