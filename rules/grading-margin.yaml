title: {en: Grading margin, id: Selisih waktu kerja}
source:
  en: "IEEE 242 as the Indocement study quotes it; Putra (2015)"
  id: "IEEE 242 menurut kutipan studi Indocement; Putra (2015)"
reason: >-
  A backup must wait until the nearer breaker has opened and its own relay has stopped, with an allowance
  for errors. Otherwise both trip, and healthy load is lost.
measures: >-
  The least of (the backup's time − this device's time) over this device's zone, in seconds. There is a
  result for each backup's phase stages and for its earth stages, each against this device's fastest stage
  of either kind. A fuse counts by its clearing time, and as a backup by its melting time. Where the backup
  operates and this device does not, it is an error with a null value.
severity: error
unit: s
worse: lower
parameters:
  error_below:
    default: 0.2
    unit: s
    basis: standard
    description: An error below this margin. IEEE 242 gives 0.2–0.3 s, as the Indocement study quotes it.
  warning_below:
    default: 0.4
    unit: s
    basis: published study
    description: A warning below this margin. Putra uses 0.4–0.5 s.
messages:
  short:
    en: "{backup} operates only {margin:s} after {device}; the margin should be at least {limit:s}."
    id: "{backup} bekerja hanya {margin:s} setelah {device}; selisihnya seharusnya paling sedikit {limit:s}."
  together:
    en: "{backup} operates at the same time as {device}; it should be at least {limit:s} later."
    id: "{backup} bekerja bersamaan dengan {device}; seharusnya paling sedikit {limit:s} lebih lambat."
  first:
    en: "{backup} operates {margin:s} before {device}; it should be at least {limit:s} later."
    id: "{backup} bekerja {margin:s} sebelum {device}; seharusnya paling sedikit {limit:s} lebih lambat."
  alone:
    en: "{backup} operates for a fault in {device}'s zone for which {device} does not."
    id: "{backup} bekerja untuk gangguan di zona {device}, padahal {device} sendiri tidak bekerja."
  pass:
    en: "{backup} operates at least {margin:s} after {device}."
    id: "{backup} bekerja paling cepat {margin:s} setelah {device}."
  never:
    en: "{backup} never operates for a fault in {device}'s zone by this kind of stage."
    id: "{backup} tidak pernah bekerja dengan elemen jenis ini untuk gangguan di zona {device}."
  advice:
    en: "Regrade the two devices together, or use blocking or another curve."
    id: "Koordinasikan ulang kedua pengaman, atau gunakan blocking atau kurva lain."
  advice_fuse:
    en: "Fit a smaller or faster fuse downstream, or slow the device upstream."
    id: "Pasang pelebur yang lebih kecil atau lebih cepat di hilir, atau perlambat pengaman di hulu."
