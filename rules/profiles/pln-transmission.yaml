description: Backup overcurrent and earth-fault relays on 70 and 150 kV lines.
extends: pln-distribution

rules:
  line-backup-pickup: on
  line-backup-time: on
  operating-time: off
  incomer-time: off
  inrush-time: off
  highset-limit: off
