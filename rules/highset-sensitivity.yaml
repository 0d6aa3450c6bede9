title: {en: Sensitivity of the high-set, id: Kepekaan elemen instan}
source: {en: "the Indocement study", id: "studi Indocement"}
reason: >-
  In a plant, a fault at the switchgear must be cleared by the high-set even when the supply is at its
  weakest.
measures: >-
  I>> ÷ the smallest current that the device sees for a two-phase fault at its own terminals, over both cases
  and all scenarios.
severity: warning
enabled: false
parameters:
  warning_above:
    default: 0.8
    basis: published study
    description: A warning above this ratio (the Indocement study).
messages:
  warning:
    en: "{stage} may miss a close fault: {pickup:A} is {ratio:ratio} of the smallest two-phase current there, {current:A}, and should be at most {limit}."
    id: "{stage} bisa tidak merasakan gangguan dekat: {pickup:A} adalah {ratio:ratio} dari arus dua fasa terkecil di sana ({current:A}), seharusnya paling besar {limit}."
  pass:
    en: "{stage} sees a close fault: {pickup:A} is {ratio:ratio} of the smallest two-phase current there, {current:A}."
    id: "{stage} merasakan gangguan dekat: {pickup:A} adalah {ratio:ratio} dari arus dua fasa terkecil di sana ({current:A})."
  advice:
    en: "If a lower pickup would reach past the next device, delay the stage."
    id: "Jika setelan yang lebih rendah menjangkau melewati pengaman berikutnya, beri tunda waktu."
