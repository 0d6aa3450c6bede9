title: {en: Sympathetic trip, id: Trip simpatetik}
source: {en: "physics; Putra (2015) names the problem", id: "fisika; masalahnya disebut Putra (2015)"}
reason: >-
  During an earth fault on one feeder, each healthy feeder carries its own charging current. A sensitive earth
  stage with no direction takes it for a fault.
measures: >-
  The lowest non-directional earth pickup ÷ the residual current for a bolted one-phase fault just behind the
  device. Where `c0` is missing it is unchecked if the lines could reach the pickup with the largest likely
  capacitance, and gives no result if they could not. In a loop, or with an earthed neutral beyond the device,
  `direction-needed` judges it instead. A pickup above the most that can flow, 3ωC × the phase
  voltage, is compared with that.
severity: error
worse: lower
parameters:
  error_at:
    default: 1.0
    basis: physics
    description: An error at or below this ratio, where the stage does pick up.
  bare_c0:
    default: 0.015
    unit: uF/km
    basis: project default
    description: The largest likely c0 of a bare conductor (AAC, AAAC, ACSR, TACSR, ACCC).
  cable_c0:
    default: 0.8
    unit: uF/km
    basis: project default
    description: The largest likely c0 of any other line, which may be a cable.
  small_earth_fault:
    default: 100
    unit: A
    basis: project default
    description: >-
      Where no earth fault reaches this, as with a 500 ohm or an isolated neutral, a bare conductor is allowed
      as much c0 as a cable, since the cable at its start alone can matter.
messages:
  error:
    en: "{stage} picks up for earth faults elsewhere: it is set to {pickup:A}, and its own lines' charging current is {current:A}."
    id: "{stage} ikut start saat gangguan tanah di tempat lain: setelannya {pickup:A}, sedangkan arus kapasitif salurannya sendiri {current:A}."
  pass:
    en: "{stage} is set to {pickup:A}, above its own lines' charging current of up to {current:A}."
    id: "Setelan {stage} {pickup:A}, di atas arus kapasitif salurannya sendiri yang paling besar {current:A}."
  bound:
    en: "passes if c0 is at most {c0} µF/km"
    id: "lulus jika c0 paling besar {c0} µF/km"
  advice:
    en: "Make the earth stage directional, or set it above the charging current."
    id: "Gunakan rele gangguan tanah berarah, atau setel di atas arus kapasitif."
