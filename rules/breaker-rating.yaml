title: {en: Breaker rating, id: Kapasitas pemutusan PMT}
source: {en: "physics", id: "fisika"}
reason: >-
  A breaker that opens on more than its rated current may fail to interrupt it, or explode.
measures: >-
  The largest symmetrical current through the device ÷ `breaker.rating`, for any fault in its zone or at
  either of its terminals. A fuse is judged only if it is given a `breaker.rating`.
severity: error
parameters:
  error_above:
    default: 1.0
    basis: physics
    description: An error above this ratio.
messages:
  error:
    en: "{device} is rated to break {rating:kA}, but carries up to {current:kA}."
    id: "Kapasitas pemutusan {device} {rating:kA}, tetapi dilalui arus sampai {current:kA}."
  pass:
    en: "{device} is rated to break {rating:kA}, and carries at most {current:kA}."
    id: "Kapasitas pemutusan {device} {rating:kA}, dan dilalui arus paling besar {current:kA}."
  bound:
    en: "passes if the rating is at least {current:kA}"
    id: "lulus jika kapasitas pemutusan paling sedikit {current:kA}"
  least:
    en: "fails if the rating is below {current:kA}"
    id: "gagal jika kapasitas pemutusan di bawah {current:kA}"
  advice:
    en: "Fit a breaker rated above {current:kA}, or lower the fault level, for example by running the buses apart."
    id: "Pasang PMT berkapasitas di atas {current:kA}, atau turunkan arus gangguan, misalnya dengan memisahkan bus."
