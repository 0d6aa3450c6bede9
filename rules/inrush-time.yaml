title: {en: Time on energising, id: Waktu kerja saat pemberian tegangan}
source: {en: "Putra (2015)", id: "Putra (2015)"}
reason: >-
  Closing a feeder energises all its transformers at once. An inverse stage that is very fast may trip on
  their inrush. The inrush is not known, so this is a note.
measures: >-
  The time of a feeder's inverse I> stage alone, in seconds, for the largest three-phase fault at the bus. It
  is compared to the millisecond.
severity: note
unit: s
worse: lower
parameters:
  note_below:
    default: 0.3
    unit: s
    basis: published study
    description: A note below this time (Putra).
messages:
  fast:
    en: "{stage} may trip on energising: its curve gives {time:s} at a bus fault, less than {limit:s}."
    id: "{stage} bisa trip saat pemberian tegangan: kurvanya memberi {time:s} pada gangguan bus, kurang dari {limit:s}."
  pass:
    en: "The curve of {stage} gives {time:s} at a bus fault."
    id: "Kurva {stage} memberi {time:s} pada gangguan bus."
  never:
    en: "{stage} does not operate even at a bus fault."
    id: "{stage} tidak bekerja bahkan pada gangguan bus."
  advice:
    en: "If the feeder has tripped on closing, raise the TMS or use the relay's inrush restraint."
    id: "Jika penyulang pernah trip saat dimasukkan, naikkan TMS atau gunakan penahan inrush pada rele."
