title: {en: High-set reach, id: Jangkauan elemen instan}
source: {en: "Putra (2015)", id: "Putra (2015)"}
reason: >-
  A high-set stage that is set above every fault in its zone never operates, so close faults wait for the
  slower stage while the sheet suggests otherwise.
measures: >-
  The kilometres of the zone for which a high-set stage starts, in the max case, for any fault type; the
  least over the device's high-set stages and the scenarios. A stage that covers only a bus passes with 0 km.
severity: warning
unit: km
worse: lower
messages:
  never:
    en: "{stage} never operates: it picks up at {pickup:A}, and the largest fault in its zone gives it {current:A}."
    id: "{stage} tidak pernah bekerja: setelannya {pickup:A}, sedangkan gangguan terbesar di zonanya {current:A}."
  pass:
    en: "{stage} covers {stretches}."
    id: "{stage} menjangkau {stretches}."
  advice:
    en: "If it cannot come down without reaching past the next device, switch the stage off."
    id: "Jika tidak bisa diturunkan tanpa menjangkau melewati pengaman berikutnya, nonaktifkan elemen tersebut."
