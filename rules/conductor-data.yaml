title: {en: Conductor data, id: Data penghantar}
source: {en: "project default", id: "nilai bawaan proyek"}
reason: >-
  An impedance that is copied from the wrong row of a table makes every fault level on the line wrong.
measures: >-
  How far a line's `z1` or `z0` is from the catalogue's for its `conductor`, in R or in X, in per cent; the
  worst section counts. A conductor with no impedance in the catalogue gives no result.
severity: warning
unit: "%"
parameters:
  warning_above:
    default: 5
    unit: "%"
    basis: project default
    description: A warning above this difference.
messages:
  warning:
    en: "{line} has a {key} of {typed}, but {conductor} has {listed}."
    id: "{key} {line} adalah {typed}, padahal {conductor} memiliki {listed}."
  pass:
    en: "The {key} of {line} agrees with that of {conductor}."
    id: "{key} {line} sesuai dengan data {conductor}."
  impedance:
    en: "{r}+j{x} ohm/km"
    id: "{r}+j{x} ohm/km"
  twin:
    en: "That is the {key} of {conductors}."
    id: "Nilai itu adalah {key} milik {conductors}."
  advice:
    en: "Remove {key} to use the catalogue's value, or correct the conductor's name."
    id: "Hapus {key} untuk memakai nilai katalog, atau perbaiki nama penghantarnya."
