title: {en: Order of pickups, id: Urutan setelan arus}
source: {en: "Putra (2015)", id: "Putra (2015)"}
reason: >-
  A backup that picks up below the device in front of it trips alone for a current between the two, such as an
  overload or a fault through resistance. It is a warning: where a fault of the study does that,
  `grading-margin` gives the error.
measures: >-
  The backup's lowest pickup ÷ this device's, for phase and for earth stages; a fuse counts by its rating. The
  backup's is referred to this device's current: by the transformers between them and, where parallel paths
  share the current, by the largest share that the backup carries. Earth stages are compared only within one
  earthing island.
severity: warning
worse: lower
parameters:
  warning_below:
    default: 1.0
    basis: published study
    description: A warning below this ratio (Putra).
messages:
  warning:
    en: "{backup} picks up at {backup_pickup:A}, below the {pickup:A} of {stage}, which it backs up."
    id: "Setelan {backup} {backup_pickup:A}, di bawah setelan {stage} di hilirnya ({pickup:A})."
  pass:
    en: "{backup} picks up at {backup_pickup:A}, not below the {pickup:A} of {stage}."
    id: "Setelan {backup} {backup_pickup:A}, tidak di bawah setelan {stage} ({pickup:A})."
  referred:
    en: "Its own setting is {pickup:A}, here referred to the current in {device}."
    id: "Setelannya sendiri {pickup:A}, di sini dirujuk ke arus pada {device}."
  advice:
    en: "Raise the backup's pickup, or lower the pickup or fuse size downstream."
    id: "Naikkan setelan pengaman cadangan, atau turunkan setelan atau ukuran pelebur di hilir."
