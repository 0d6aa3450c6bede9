title: {en: Pickup against ratings, id: Setelan arus terhadap kemampuan peralatan}
source:
  en: "Putra (2015); applying it to ratings is a project default"
  id: "Putra (2015); penerapannya pada kemampuan peralatan adalah nilai bawaan proyek"
reason: >-
  A current just below the pickup flows for ever. If that is far above what the equipment can carry, it
  overheats and nothing trips.
measures: >-
  I> ÷ the weakest of the CT's primary rating and the conductors and transformers that carry the device's
  whole load current: those in series with it, up to the first fork or the next device, and a transformer that
  is a feeder's only supply. It fails on any known rating; otherwise a missing ampacity or CT leaves it unchecked.
severity: error
parameters:
  error_above:
    default: 1.3
    basis: project default
    description: >-
      An error above this ratio. Putra gives 1.05–1.3 × the load; applying 1.3 to ratings is our choice.
messages:
  error:
    en: "{stage} lets {weakest} be overloaded: {pickup:A} is {ratio:ratio} × its {rating:A}, and should be at most {limit} ×."
    id: "{stage} membiarkan {weakest} berbeban lebih: {pickup:A} adalah {ratio:ratio} × kemampuannya ({rating:A}), seharusnya paling besar {limit} ×."
  pass:
    en: "{stage} picks up at {pickup:A}, {ratio:ratio} × the {rating:A} of {weakest}."
    id: "Setelan {stage} {pickup:A}, yaitu {ratio:ratio} × kemampuan {weakest} ({rating:A})."
  conductor:
    en: "the conductor of {name}"
    id: "penghantar {name}"
  transformer:
    en: "transformer {name}"
    id: "trafo {name}"
  ct:
    en: "its CT"
    id: "CT-nya"
  bound:
    en: "passes if the ampacity is at least {current:A}"
    id: "lulus jika KHA paling sedikit {current:A}"
  bound_ct:
    en: "passes if each missing rating is at least {current:A}"
    id: "lulus jika setiap kemampuan yang belum diberikan paling sedikit {current:A}"
  advice:
    en: "The pickup needs to be at most {pickup:A}; if the load forbids that, uprate {weakest}."
    id: "Setelan arus harus paling besar {pickup:A}; jika beban tidak memungkinkan, tingkatkan kemampuan {weakest}."
