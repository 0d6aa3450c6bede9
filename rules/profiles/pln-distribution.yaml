# Every rule's own thresholds are this profile's, so it lists no rule.
description: 20 kV incomers, feeders and reclosers.

# Seeing every fault and keeping healthy load on come before speed.
fix_order:
  - pickup-below-load
  - pickup-sensitivity
  - grading-margin
  - instantaneous-overreach
  - backup-sensitivity
  - operating-time
  - instantaneous-reach

# Project defaults. A time passes within the larger of time_percent and time_s.
tolerances:
  pickup_percent: 5
  time_percent: 7.5
  time_s: 0.04
