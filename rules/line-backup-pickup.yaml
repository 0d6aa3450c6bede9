title: {en: Pickup of a line's backup, id: Setelan arus cadangan saluran}
source:
  en: "Laksana et al.; the tolerance is a project default"
  id: "Laksana dkk.; toleransinya nilai bawaan proyek"
reason: >-
  A transmission line's backup is set from the conductor's rating. After restringing, the old pickup either
  limits the load or leaves the conductor unprotected.
measures: >-
  How far I> is from 1.2 ×, and Io> from 0.2 ×, the ampacity of the line's weakest section, in per cent.
severity: warning
unit: "%"
enabled: false
parameters:
  phase_multiple:
    default: 1.2
    basis: published study
    description: The usual I> as a multiple of the line's rating (Laksana et al.).
  earth_multiple:
    default: 0.2
    basis: published study
    description: The usual Io> as a multiple of the line's rating (Laksana et al.).
  tolerance:
    default: 10
    unit: "%"
    basis: project default
    description: A warning further than this from the usual value.
messages:
  warning:
    en: "{stage} is set to {pickup:A}, {deviation:%} from {target:A}, which is {multiple} × the rating of {line}; the tolerance is {limit:%}."
    id: "Setelan {stage} {pickup:A}, menyimpang {deviation:%} dari {target:A}, yaitu {multiple} × KHA {line}; toleransinya {limit:%}."
  pass:
    en: "{stage} is set to {pickup:A}, within {limit:%} of {multiple} × the rating of {line}."
    id: "Setelan {stage} {pickup:A}, dalam batas {limit:%} dari {multiple} × KHA {line}."
  bound:
    en: "passes if the ampacity is from {least:A} to {most:A}"
    id: "lulus jika KHA antara {least:A} dan {most:A}"
  advice:
    en: "Set it near {target:A}, or check that the line's ampacity is up to date."
    id: "Setel mendekati {target:A}, atau periksa apakah data KHA saluran masih berlaku."
