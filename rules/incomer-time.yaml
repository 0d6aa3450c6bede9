title: {en: Time for a bus fault, id: Waktu kerja gangguan bus}
source:
  en: "project default; Putra (2015) designs for 0.7 s"
  id: "nilai bawaan proyek; Putra (2015) merancang 0,7 s"
reason: >-
  A bus fault draws the largest current, inside the switchgear, and only the transformer's own relays can
  clear it.
measures: >-
  The slowest trip of an incomer, in seconds, for a fault on the bus that it feeds: three- and two-phase
  faults for `phase`, and one-phase faults for `earth` where it has earth stages. With no incomer, the relay
  on the transformer's HV side is judged. Where it does not trip at all, it is an error with a null value.
severity: error
unit: s
parameters:
  warning_above:
    default: 1.0
    unit: s
    basis: project default
    description: A warning above this time. Putra designs for 0.7 s.
messages:
  never:
    en: "{stage} does not trip for some faults on its bus."
    id: "{stage} tidak trip untuk sebagian gangguan di busnya."
  slow:
    en: "{stage} takes up to {time:s} to trip for a bus fault; the limit is {limit:s}."
    id: "Waktu kerja {stage} untuk gangguan bus mencapai {time:s}; batasnya {limit:s}."
  pass:
    en: "{stage} trips for a bus fault within {time:s}."
    id: "{stage} trip untuk gangguan bus dalam {time:s} atau lebih cepat."
  advice:
    en: "If grading forbids a shorter time, give the incomer a high-set that the feeders block."
    id: "Jika koordinasi tidak memungkinkan waktu yang lebih singkat, beri incoming elemen instan yang diblok oleh penyulang."
  advice_never:
    en: "First make the device see every fault on its bus."
    id: "Pastikan dahulu pengaman merasakan semua gangguan di busnya."
