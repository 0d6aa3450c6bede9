title: {en: Sensitivity of the backup, id: Kepekaan pengaman cadangan}
source: {en: "Putra (2015)", id: "Putra (2015)"}
reason: >-
  If a device or its breaker fails, the next one upstream must see the fault, or nothing clears it.
measures: >-
  Each backup's lowest pickup ÷ the smallest current that it sees for a fault in this device's zone:
  two-phase for phase stages, one-phase for earth stages. It is unchecked where this device has earth
  stages and none is given upstream.
severity: warning
parameters:
  warning_at:
    default: 1.0
    basis: published study
    description: A warning at or above this ratio (Putra).
messages:
  warning:
    en: "{stage} cannot back up all of {device}'s zone: it picks up at {pickup:A}, and the smallest fault gives it {current:A}."
    id: "{stage} tidak dapat menjadi cadangan untuk seluruh zona {device}: setelannya {pickup:A}, sedangkan gangguan terkecil {current:A}."
  pass:
    en: "{stage} backs up {device}: it picks up at {pickup:A}, and the smallest fault gives it {current:A}."
    id: "{stage} menjadi cadangan {device}: setelannya {pickup:A}, dan gangguan terkecil {current:A}."
  blind:
    en: "It misses faults on {stretches}."
    id: "Gangguan pada {stretches} tidak terasa."
  advice:
    en: "If the pickup cannot come down, give {device} breaker-failure protection or shorten its zone with a recloser."
    id: "Jika setelan tidak bisa diturunkan, pasang proteksi kegagalan PMT pada {device} atau perpendek zonanya dengan recloser."
  advice_fuse:
    en: "If the pickup cannot come down, {device} stands alone for those faults: accept that with a waiver, or add a relay."
    id: "Jika setelan tidak bisa diturunkan, {device} bekerja tanpa cadangan: terima dengan pengecualian, atau tambahkan rele."
