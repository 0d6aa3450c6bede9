description: Backup overcurrent and earth-fault relays on 70 and 150 kV lines.
extends: pln-distribution

rules:
  line-backup-pickup: on
  line-backup-time: on
  operating-time: off
  incomer-time: off
  inrush-time: off
  highset-limit: off

# Laksana et al., for relays on lines. Other devices are set as in pln-distribution.
method:
  line_phase_multiple: 1.2
  line_earth_multiple: 0.2
  line_time_s: 1
  line_position_percent: 10
