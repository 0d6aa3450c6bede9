title: {en: Pickup against load, id: Setelan arus terhadap beban}
source: {en: "Putra (2015); Laksana et al.", id: "Putra (2015); Laksana dkk."}
reason: >-
  A phase stage that picks up on load current trips a healthy circuit at its peak. It needs a margin
  above the highest load.
measures: >-
  The lowest phase pickup ÷ the device's `load`. On a transformer, generator or motor the load defaults to
  the rated current.
severity: error
worse: lower
parameters:
  error_at:
    default: 1.0
    basis: published study
    description: An error at or below this ratio. Laksana et al. require the load to be below the setting.
  warning_below:
    default: 1.05
    basis: published study
    description: A warning below this ratio. Putra sets I> at 1.05 × the load.
messages:
  error:
    en: "{stage} will trip on load: it picks up at {pickup:A}, and the load is {load:A}."
    id: "{stage} akan trip oleh beban: setelannya {pickup:A}, sedangkan bebannya {load:A}."
  warning:
    en: "{stage} picks up at {pickup:A}, less than {limit} × the load of {load:A}."
    id: "Setelan {stage} {pickup:A}, kurang dari {limit} × beban {load:A}."
  pass:
    en: "{stage} picks up at {pickup:A}, clear of the load of {load:A}."
    id: "Setelan {stage} {pickup:A}, aman di atas beban {load:A}."
  rated:
    en: "No load is given, so the rated current of {element} is used."
    id: "Beban tidak diberikan, sehingga dipakai arus nominal {element}."
  bound:
    en: "passes if the load is at most {load:A}"
    id: "lulus jika beban paling besar {load:A}"
  advice:
    en: "The pickup needs to be at least {pickup:A}; if it cannot be, move load elsewhere."
    id: "Setelan arus harus paling sedikit {pickup:A}; jika tidak bisa, pindahkan sebagian beban."
