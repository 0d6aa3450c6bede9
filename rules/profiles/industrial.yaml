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

# The step and the high-set's share are the Indocement study's; the other two are project defaults.
method:
  load_multiple: 1.2
  first_time_s: 0.1
  grading_step_s: 0.3
  highset_fault_share: 0.8
