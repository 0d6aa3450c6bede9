description: Plant networks with generators, motors and fused transformers.
extends: pln-distribution

rules:
  # The upper end of IEEE 242's 0.2–0.3 s, as the Indocement study quotes it.
  grading-margin: {warning_below: 0.3 s}
  highset-sensitivity: on
  operating-time: off
  incomer-time: off
  inrush-time: off
  highset-limit: off
