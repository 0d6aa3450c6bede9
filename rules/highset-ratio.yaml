title: {en: High-set against the incomer's, id: Setelan instan terhadap incoming}
source: {en: "Putra (2015)", id: "Putra (2015)"}
reason: >-
  Every feeder fault that starts the incomer's high-set must start the feeder's too, with a margin for the
  errors of two CTs and two relays.
measures: >-
  A device's I>> ÷ the I>> of the incomer that backs it up. Where incomers in parallel share the current, the
  incomer's pickup is referred to the feeder's current by its share.
severity: warning
parameters:
  warning_above:
    default: 0.8
    basis: published study
    description: A warning above this ratio (Putra).
messages:
  warning:
    en: "{stage} is set to {pickup:A}, {share:%} of the {upper:A} of {incomer}; it should be at most {limit:%}."
    id: "Setelan {stage} {pickup:A}, {share:%} dari setelan {incomer} ({upper:A}); seharusnya paling besar {limit:%}."
  pass:
    en: "{stage} is set to {pickup:A}, {share:%} of the {upper:A} of {incomer}."
    id: "Setelan {stage} {pickup:A}, {share:%} dari setelan {incomer} ({upper:A})."
  shared:
    en: "{incomer} is set to {pickup:A}, but carries only part of the current."
    id: "Setelan {incomer} {pickup:A}, tetapi hanya dilalui sebagian arus."
  advice:
    en: "Lower the feeder's high-set, or raise the incomer's."
    id: "Turunkan setelan instan penyulang, atau naikkan setelan instan incoming."
