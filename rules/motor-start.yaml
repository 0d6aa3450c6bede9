title: {en: Motor start, id: Asut motor}
source: {en: "physics", id: "fisika"}
reason: >-
  A motor draws its locked-rotor current until it is nearly up to speed. Every device on the way must wait
  that long.
measures: >-
  The time in which a device operates, in seconds, at a motor's locked-rotor current referred to the device;
  it fails within the motor's `start_time`. A fuse counts by its melting time. Motors start one at a time with
  no other load, and the worst is reported. The value is null where it does not operate.
severity: error
unit: s
worse: lower
messages:
  error:
    en: "{stage} operates in {time:s} on the starting current of {element}, {current:A} for {duration:s}."
    id: "{stage} bekerja dalam {time:s} oleh arus asut {element}, {current:A} selama {duration:s}."
  pass:
    en: "{stage} needs {time:s} at the starting current of {element}, {current:A}, which lasts {duration:s}."
    id: "{stage} perlu {time:s} pada arus asut {element}, {current:A}, yang berlangsung {duration:s}."
  never:
    en: "{stage} does not operate on the starting current of {element}, {current:A}."
    id: "{stage} tidak bekerja oleh arus asut {element}, {current:A}."
  bound:
    en: "passes if {element} starts in less than {time:s}"
    id: "lulus jika waktu asut {element} kurang dari {time:s}"
  advice:
    en: "Set the stage above the starting current or slower than the start, or use a soft starter."
    id: "Setel di atas arus asut atau lebih lambat daripada waktu asut, atau gunakan soft starter."
  advice_fuse:
    en: "Fit a larger or slower fuse."
    id: "Pasang pelebur yang lebih besar atau lebih lambat."
