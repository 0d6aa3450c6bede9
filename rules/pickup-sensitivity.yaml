title: {en: Sensitivity in its own zone, id: Kepekaan di zona sendiri}
source: {en: "Laksana et al.; Putra (2015)", id: "Laksana dkk.; Putra (2015)"}
reason: >-
  A fault that draws less than the pickup stays on. The smallest fault needs a margin for errors in the
  CT, the relay and the network's data.
measures: >-
  The lowest pickup ÷ the smallest current that the device sees for a fault in its zone: two-phase for
  phase stages, one-phase (through `fault_resistance`) for earth stages. Where other breakers open first,
  the device is credited with the most that it sees during the fault. The value is null where it sees none.
severity: error
parameters:
  error_at:
    default: 1.0
    basis: published study
    description: An error at or above this ratio. Laksana et al. require the setting to be below the smallest fault.
  warning_above:
    default: 0.8
    basis: published study
    description: A warning above this ratio (Putra).
messages:
  error:
    en: "{stage} cannot see every fault in its zone: it picks up at {pickup:A}, and the smallest gives it {current:A}."
    id: "{stage} tidak dapat merasakan semua gangguan di zonanya: setelannya {pickup:A}, sedangkan gangguan terkecil {current:A}."
  warning:
    en: "{stage} barely sees its smallest fault: {pickup:A} is {ratio:ratio} of {current:A}, and should be at most {limit}."
    id: "{stage} hampir tidak merasakan gangguan terkecilnya: {pickup:A} adalah {ratio:ratio} dari {current:A}, seharusnya paling besar {limit}."
  pass:
    en: "{stage} sees its smallest fault: {pickup:A} is {ratio:ratio} of {current:A}."
    id: "{stage} merasakan gangguan terkecilnya: {pickup:A} adalah {ratio:ratio} dari {current:A}."
  no_current:
    en: "{stage} gets no current for a fault in its own zone."
    id: "{stage} tidak dilalui arus saat terjadi gangguan di zonanya sendiri."
  wrong_way:
    en: "{stage} looks away from a fault in its own zone, and cannot operate for it."
    id: "{stage} berarah membelakangi gangguan di zonanya sendiri, sehingga tidak dapat bekerja."
  blind:
    en: "It misses faults on {stretches}."
    id: "Gangguan pada {stretches} tidak terasa."
  advice:
    en: "If the pickup cannot come down, add a recloser or fuse to shorten the zone."
    id: "Jika setelan tidak bisa diturunkan, tambahkan recloser atau pelebur untuk memperpendek zona."
  advice_direction:
    en: "Check the stage's direction: forward is from the bus into the element, or away from a line's start."
    id: "Periksa arah rele: forward berarti dari bus ke elemen, atau menjauhi pangkal saluran."
