title: {en: Conductor withstand, id: Ketahanan penghantar}
source: {en: "adiabatic heating", id: "pemanasan adiabatik"}
reason: >-
  A conductor has no time to cool during a fault, or between shots. Past (k·S)² it anneals, sags or burns its
  insulation.
measures: >-
  The largest I²t ÷ (k·S)² over the faults in the device's zone, for the weakest conductor between the supply
  and each fault; a section carries only the faults at or beyond it. Of parallel paths with no device between
  them, one is taken to carry it all. A current within the ampacity does no harm. A fault lasts until the
  first device opens, this one or its backup: its trip time and `breaker.time`, times its `shots`. With no
  breaker time it fails if it already does, and is otherwise unchecked. The value is null where the fault
  stays on. So is a line whose conductor has no area or k in the catalogue.
severity: error
parameters:
  error_above:
    default: 1.0
    basis: physics
    description: An error above this ratio.
  harmless_density:
    default: 1.0
    unit: A/mm2
    basis: project default
    description: Where no ampacity is given, a current up to this density is taken to do no harm.
messages:
  error:
    en: "The {conductor} of {line} carries {current:A} for {time:s}, but withstands it for only {allowed:s}."
    id: "Penghantar {conductor} pada {line} dilalui {current:A} selama {time:s}, padahal hanya tahan {allowed:s}."
  never:
    en: "The {conductor} of {line} carries {current:A} for a fault that is not cleared; it withstands that for {allowed:s}."
    id: "Penghantar {conductor} pada {line} dilalui {current:A} pada gangguan yang tidak diamankan; ketahanannya {allowed:s}."
  pass:
    en: "The {conductor} of {line} carries {current:A} for {time:s}, and withstands it for {allowed:s}."
    id: "Penghantar {conductor} pada {line} dilalui {current:A} selama {time:s}, dan tahan {allowed:s}."
  shots:
    en: "{device} makes {shots} shots."
    id: "{device} trip {shots} kali sebelum lockout."
  bound:
    en: "passes if the breaker's time is at most {time:s}"
    id: "lulus jika waktu buka PMT paling lama {time:s}"
  advice:
    en: "Clear these faults sooner, make fewer shots, fuse the thin section or restring it."
    id: "Amankan gangguan ini lebih cepat, kurangi jumlah penutupan balik, pasang pelebur pada seksi yang kecil atau ganti penghantarnya."
