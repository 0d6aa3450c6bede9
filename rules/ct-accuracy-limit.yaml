title: {en: CT accuracy limit, id: Batas ketelitian CT}
source: {en: "the utility's sheet in Putra (2015)", id: "lembar hitung PLN dalam Putra (2015)"}
reason: >-
  Past its accuracy limit a CT saturates, and the relay sees less than the true current: it is slower than
  its curve, and a stage set above the limit may never start. Saturation alone is a warning, because makers
  ask less of a plain overcurrent relay (ABB: ALF ≥ 20, and the highest stage below 0.7 × the smallest fault).
measures: >-
  The largest current through the CT for a fault in the zone ÷ (rated primary current × ALF). With `burden`,
  `rated_burden` and `resistance` the ALF is the actual one: rated ALF × (Si + Sn) ÷ (Si + S), where Si is the
  winding's own burden. It is an error where a pickup lies above the limit. `protection` is `phase` for
  `ct` and `earth` for `earth_ct`.
severity: error
parameters:
  warning_above:
    default: 1.0
    basis: published study
    description: A warning above this ratio (the utility's sheet in Putra).
messages:
  error:
    en: "{stage} may never start: its pickup of {pickup:A} is above the CT's accuracy limit of {limit:A}."
    id: "{stage} bisa tidak pernah start: setelannya {pickup:A} di atas batas ketelitian CT {limit:A}."
  warning:
    en: "{device}'s CT ({ct}) is accurate up to {limit:A}, but carries up to {current:A}."
    id: "CT {device} ({ct}) teliti sampai {limit:A}, tetapi dilalui arus sampai {current:A}."
  pass:
    en: "{device}'s CT ({ct}) is accurate up to {limit:A}, and carries at most {current:A}."
    id: "CT {device} ({ct}) teliti sampai {limit:A}, dan dilalui arus paling besar {current:A}."
  stretch:
    en: "It is past its limit for faults on {stretches}."
    id: "Batas itu terlampaui untuk gangguan pada {stretches}."
  bound:
    en: "passes if the accuracy limit factor is at least {factor}"
    id: "lulus jika faktor batas ketelitian paling sedikit {factor}"
  least:
    en: "fails if the accuracy limit factor is below {factor}"
    id: "gagal jika faktor batas ketelitian di bawah {factor}"
  advice:
    en: "Fit a CT with an accuracy limit factor of {factor}, or a primary of at least {primary:A}."
    id: "Pasang CT dengan faktor batas ketelitian {factor}, atau arus primer paling sedikit {primary:A}."
  advice_ratio:
    en: "Fit a larger CT: in this class it needs a primary of at least {primary:A}."
    id: "Pasang CT yang lebih besar: untuk kelas ini arus primernya paling sedikit {primary:A}."
  advice_pickup:
    en: "Fit a CT that is accurate beyond {pickup:A}, or switch the stage off."
    id: "Pasang CT yang teliti di atas {pickup:A}, atau nonaktifkan elemen tersebut."
