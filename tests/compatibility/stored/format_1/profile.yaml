format: 1
name: ours
description: Invented for this test.
note: It has every key of a profile.
extends: pln-distribution
rules:
  grading-margin: {error_below: 300 ms, warning_below: 0.5 s}
  operating-time: {warning_above: 1 s, severity: error}
  instantaneous-reach: note
  inrush-time: off
  highset-sensitivity: {enabled: true}
fix_order: [pickup-sensitivity, grading-margin]
method: {grading_step_s: 0.5}
tolerances: {pickup_percent: 10, time_percent: 5, time_s: 0.05}
