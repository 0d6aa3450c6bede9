# Every rule's own thresholds are this profile's, so it lists no rule.
description: 20 kV incomers, feeders and reclosers.

# Pickups come first, since each time depends on one. Then selectivity, and speed last.
fix_order:
  - pickup-unit
  - pickup-below-load
  - pickup-sensitivity
  - sympathetic-trip
  - pickup-above-rating
  - line-backup-pickup
  - backup-sensitivity
  - pickup-order
  - instantaneous-overreach
  - blocking-scheme
  - highset-sensitivity
  - highset-limit
  - highset-ratio
  - instantaneous-reach
  - grading-margin
  - direction-needed
  - line-backup-time
  - incomer-time
  - operating-time

# Putra (2015), but for earth_fault_share and overreach_multiple, which are project defaults, and
# fuse_multiple, which is the Indocement study's. Times are in seconds. 0 switches a figure off.
method:
  load_multiple: 1.05
  earth_fault_share: 0.1
  first_time_s: 0.3
  grading_step_s: 0.4
  blocked_delay_s: 0.08
  overreach_multiple: 1.2
  fuse_multiple: 1.75

# Project defaults. A time passes within the larger of time_percent and time_s.
tolerances:
  pickup_percent: 5
  time_percent: 7.5
  time_s: 0.04
