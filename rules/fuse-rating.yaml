title: {en: Size of a transformer's fuse, id: Ukuran pelebur trafo}
source:
  en: "the Indocement study; the upper limit is a project default"
  id: "studi Indocement; batas atasnya nilai bawaan proyek"
reason: >-
  A fuse below the full-load current blows on load. One far above it lets the transformer burn, and the relay
  upstream trips first.
measures: >-
  The fuse's rating ÷ the full-load current of the transformer that it stands on, or that alone lies beyond
  it. The size suggested is the next in the catalogue above 1.75 × full load.
worse: either
severity: error
parameters:
  error_below:
    default: 1.0
    basis: physics
    description: An error below this ratio.
  error_above:
    default: 3.0
    basis: project default
    description: An error above this ratio.
  usual:
    default: 1.75
    basis: published study
    description: The suggested size is the next above this ratio (the Indocement study).
messages:
  small:
    en: "{device} is too small for {transformer}: {rating:A} is below the full-load current of {full_load:A} × {limit}."
    id: "{device} terlalu kecil untuk {transformer}: {rating:A} di bawah arus beban penuh {full_load:A} × {limit}."
  large:
    en: "{device} is too large for {transformer}: {rating:A} is {ratio:ratio} × the full-load current of {full_load:A}, and should be at most {limit} ×."
    id: "{device} terlalu besar untuk {transformer}: {rating:A} adalah {ratio:ratio} × arus beban penuh {full_load:A}, seharusnya paling besar {limit} ×."
  pass:
    en: "{device} suits {transformer}: {rating:A} is {ratio:ratio} × the full-load current of {full_load:A}."
    id: "{device} sesuai untuk {transformer}: {rating:A} adalah {ratio:ratio} × arus beban penuh {full_load:A}."
  advice:
    en: "Fit a {size:A} fuse, the size next above {usual} × full load."
    id: "Pasang pelebur {size:A}, ukuran terdekat di atas {usual} × beban penuh."
  advice_near:
    en: "Fit a fuse of about {size:A}, which is {usual} × full load."
    id: "Pasang pelebur sekitar {size:A}, yaitu {usual} × beban penuh."
