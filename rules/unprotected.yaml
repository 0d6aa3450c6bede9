title: {en: Unprotected faults, id: Gangguan tanpa pengaman}
source: {en: "physics", id: "fisika"}
reason: >-
  A fault that no device sees stays on until something burns clear.
measures: >-
  The kilometres of a device's zone with a fault for which no device operates, however far upstream: one-phase
  faults for `earth`, the other types for `phase`. A bus or a terminal fails with 0 km. It is unchecked where
  an earth fault meets no earth stage at all on its way from the supply.
severity: error
unit: km
messages:
  error_phase:
    en: "No device operates for some phase faults on {stretches}."
    id: "Tidak ada pengaman yang bekerja untuk sebagian gangguan fasa pada {stretches}."
  error_earth:
    en: "No device operates for some earth faults on {stretches}."
    id: "Tidak ada pengaman yang bekerja untuk sebagian gangguan tanah pada {stretches}."
  pass_phase:
    en: "Some device operates for every phase fault in {device}'s zone."
    id: "Setiap gangguan fasa di zona {device} membuat suatu pengaman bekerja."
  pass_earth:
    en: "Some device operates for every earth fault in {device}'s zone."
    id: "Setiap gangguan tanah di zona {device} membuat suatu pengaman bekerja."
  no_earth_stage:
    en: "Not checked: the study gives no earth stage for earth faults on {stretches}, and no phase stage sees them all."
    id: "Tidak diperiksa: studi tidak memuat elemen gangguan tanah untuk {stretches}, dan elemen fasa tidak merasakan semuanya."
  beyond_transformer:
    en: "Not checked: {device} does not see every earth fault on the transformer's far side ({stretches}), and the study gives no earth stage there."
    id: "Tidak diperiksa: {device} tidak merasakan semua gangguan tanah di sisi lain trafo ({stretches}), dan studi tidak memuat elemen gangguan tanah di sana."
  advice:
    en: "Lower a pickup, or add a device nearer to those faults."
    id: "Turunkan setelan arus, atau tambahkan pengaman yang lebih dekat ke gangguan tersebut."
