title: {en: Blocking scheme, id: Skema blocking}
source: {en: "Putra (2015)", id: "Putra (2015)"}
reason: >-
  In the non-cascade scheme the incomer's fast stage is safe only if every feeder fault that reaches it also
  blocks it, and the block arrives in time. Otherwise one feeder's fault trips the whole bus.
measures: >-
  Two results for each stage with `blocked_by`, in seconds. For each blocker: the stage's time − the blocker's
  start, which is its `minimum_time`. For each next device: the least of (the stage's time − that device's)
  over the faults that reach the stage unblocked, or null if there is none. Such a fault is an error, or a
  warning where the stage is slow enough to grade anyway. A fuse cannot block, and passes if it grades.
severity: error
unit: s
worse: lower
parameters:
  error_at:
    default: 0.0
    unit: s
    basis: physics
    description: An error if the stage is no more than this much slower than a blocker's start.
  usual_margin:
    default: 0.04
    unit: s
    basis: published study
    description: The margin that a fix aims for. Putra has the feeder at 40 ms and the incomer at 80 ms.
  grading_margin:
    default: 0.2
    unit: s
    basis: standard
    description: >-
      An unblocked stage that is this much slower still grades. The same basis as `grading-margin`.
messages:
  race:
    en: "{stage} trips in {time:s}, before {blocker} can block it: {blocker} needs {start:s} to start."
    id: "{stage} trip dalam {time:s}, sebelum {blocker} sempat memblok: {blocker} perlu {start:s} untuk start."
  waits:
    en: "{stage} waits {time:s}, longer than the {start:s} that {blocker} needs to start."
    id: "{stage} menunggu {time:s}, lebih lama daripada waktu start {blocker} ({start:s})."
  unwired:
    en: "{stage} starts for faults beyond {feeder}, which does not block it."
    id: "{stage} start untuk gangguan di hilir {feeder}, yang tidak membloknya."
  gap:
    en: "{stage} starts for faults beyond {feeder} for which no high-set of {feeder} starts to block it."
    id: "{stage} start untuk gangguan di hilir {feeder} yang tidak membuat elemen instan {feeder} start untuk membloknya."
  covered:
    en: "No fault beyond {feeder} reaches {stage} unblocked."
    id: "Tidak ada gangguan di hilir {feeder} yang mencapai {stage} tanpa diblok."
  graded:
    en: "{feeder} cannot block {stage}, but clears well before it."
    id: "{feeder} tidak dapat memblok {stage}, tetapi putus jauh lebih dahulu."
  advice_race:
    en: "Delay the stage to about {time:s}."
    id: "Beri tunda waktu sekitar {time:s}."
  advice_unwired:
    en: "Wire the high-set start of {feeder} to the blocking input, and add it to blocked_by."
    id: "Hubungkan sinyal start elemen instan {feeder} ke masukan blocking, lalu tambahkan ke blocked_by."
  advice_gap:
    en: "Give {feeder} a high-set whose pickup is below the blocked stage's."
    id: "Beri {feeder} elemen instan dengan setelan di bawah elemen yang diblok."
  advice_fuse:
    en: "Delay the stage until it grades with {feeder}, or replace the fuse by a relay that blocks it."
    id: "Tunda elemen itu sampai berkoordinasi dengan {feeder}, atau ganti pelebur dengan rele yang membloknya."
