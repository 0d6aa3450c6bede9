title: {en: High-set overreach, id: Jangkauan lebih elemen instan}
source: {en: "project default", id: "nilai bawaan proyek"}
reason: >-
  A fast high-set stage that sees past the next device trips with it. It needs a margin for the DC offset
  and for errors in the fault level.
measures: >-
  A high-set pickup ÷ the largest current that it sees for a fault beyond the next device. It passes
  whatever its value where the stage is delayed enough to grade, or is blocked by that device.
severity: error
worse: lower
parameters:
  error_at:
    default: 1.0
    basis: physics
    description: An error at or below this ratio, where the stage does see past the next device.
  warning_below:
    default: 1.2
    basis: project default
    description: A warning below this ratio.
  grading_margin:
    default: 0.2
    unit: s
    basis: standard
    description: A stage that is this much slower than the next device is delayed enough. The same basis as `grading-margin`.
messages:
  error:
    en: "{stage} reaches past {next}: it picks up at {pickup:A}, and a fault there gives it {current:A}."
    id: "{stage} menjangkau melewati {next}: setelannya {pickup:A}, sedangkan gangguan di sana {current:A}."
  warning:
    en: "{stage} may reach past {next}: {pickup:A} is {ratio:ratio} × the {current:A} of a fault there, and should be at least {limit} ×."
    id: "{stage} dapat menjangkau melewati {next}: {pickup:A} adalah {ratio:ratio} × arus gangguan di sana ({current:A}), seharusnya paling sedikit {limit} ×."
  pass:
    en: "{stage} stops short of {next}: {pickup:A} is {ratio:ratio} × the {current:A} of a fault there."
    id: "{stage} tidak menjangkau {next}: {pickup:A} adalah {ratio:ratio} × arus gangguan di sana ({current:A})."
  delayed:
    en: "{stage} is delayed enough to grade with {next}."
    id: "Tunda waktu {stage} cukup untuk berkoordinasi dengan {next}."
  blocked:
    en: "{stage} is blocked by {next}."
    id: "{stage} diblok oleh {next}."
  advice:
    en: "Delay the stage, have {next} block it, or switch it off."
    id: "Beri tunda waktu, blok dengan {next}, atau nonaktifkan elemen tersebut."
