title: {en: Transformer inrush, id: Arus inrush trafo}
source: {en: "project default", id: "nilai bawaan proyek"}
reason: >-
  A transformer draws many times its rated current when it is switched on. A device that operates on that
  cannot be closed.
measures: >-
  The time in which a device on the supply side operates, in seconds, at a transformer's inrush referred to
  the device; a fuse counts by its melting time. Transformers are taken one at a time, and the worst is
  reported. The value is null where it does not operate.
severity: error
unit: s
worse: lower
parameters:
  multiple:
    default: 12
    basis: project default
    description: The inrush as a multiple of rated current, where the transformer gives no `inrush`.
  time:
    default: 0.1
    unit: s
    basis: project default
    description: An error if the device operates within this time.
messages:
  error:
    en: "{stage} operates in {time:s} on the inrush of {element}, {current:A} for {duration:s}."
    id: "{stage} bekerja dalam {time:s} oleh arus inrush {element}, {current:A} selama {duration:s}."
  pass:
    en: "{stage} needs {time:s} at the inrush of {element}, {current:A}, which lasts {duration:s}."
    id: "{stage} perlu {time:s} pada arus inrush {element}, {current:A}, yang berlangsung {duration:s}."
  never:
    en: "{stage} does not operate on the inrush of {element}, {current:A}."
    id: "{stage} tidak bekerja oleh arus inrush {element}, {current:A}."
  advice:
    en: "Set the stage above the inrush, delay it, or use the relay's second-harmonic restraint."
    id: "Setel di atas arus inrush, beri tunda waktu, atau gunakan penahan harmonik kedua pada rele."
  advice_fuse:
    en: "Fit a larger or slower fuse."
    id: "Pasang pelebur yang lebih besar atau lebih lambat."
