title: {en: Time of a line's backup, id: Waktu kerja cadangan saluran}
source:
  en: "Laksana et al.; the tolerance is a project default"
  id: "Laksana dkk.; toleransinya nilai bawaan proyek"
reason: >-
  A transmission line's overcurrent backup must leave time for the main protection, and yet not let a close
  fault stay on for long.
measures: >-
  How far the time of I> or Io> is from 1 s, in per cent, for a bolted fault 10 % of the line's length from
  the device's own end; the furthest over both cases and all scenarios. As in the paper, the fault is
  two-phase for I> and one-phase for Io>, and every breaker is closed. The value is null where the stage does
  not operate.
severity: warning
unit: "%"
enabled: false
parameters:
  time:
    default: 1.0
    unit: s
    basis: published study
    description: The usual time at the close-in fault (Laksana et al.).
  position:
    default: 10
    unit: "%"
    basis: published study
    description: The close-in fault's distance from the device, of the line's length (Laksana et al.).
  tolerance:
    default: 10
    unit: "%"
    basis: project default
    description: A warning further than this from the usual time.
messages:
  warning:
    en: "{stage} takes {time:s} for a close-in fault, more than {limit:%} from {target:s}."
    id: "Waktu kerja {stage} untuk gangguan dekat {time:s}, menyimpang lebih dari {limit:%} dari {target:s}."
  never:
    en: "{stage} does not operate for a close-in fault; it should take {target:s}."
    id: "{stage} tidak bekerja untuk gangguan dekat; seharusnya bekerja dalam {target:s}."
  pass:
    en: "{stage} takes {time:s} for a close-in fault, within {limit:%} of {target:s}."
    id: "Waktu kerja {stage} untuk gangguan dekat {time:s}, dalam batas {limit:%} dari {target:s}."
  advice:
    en: "Set the TMS anew for today's fault level. If the cases differ too much for one TMS, use a definite time."
    id: "Hitung ulang TMS untuk arus gangguan saat ini. Jika selisih antarkondisi terlalu besar untuk satu TMS, gunakan waktu tertentu."
