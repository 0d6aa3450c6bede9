title: {en: Unit of a pickup, id: Satuan setelan arus}
source: {en: "project default", id: "nilai bawaan proyek"}
reason: >-
  Sheets often print "A" for a multiple of the CT's rating or for secondary amperes. Read as typed, such a
  pickup is hundreds of times too low or too high, and every other result for the stage is wrong with it.
measures: >-
  Each phase stage's pickup ÷ the CT's primary rating. It fails where that is outside the usual range and the
  same number in another unit (In, secondary or primary amperes) would be inside it. A low pickup that is
  above the stated `load` passes. Earth stages, which can rightly be very low, are not judged. With no CT, a
  number small enough to be a multiple is unchecked.
worse: either
severity: error
parameters:
  first_lowest:
    default: 0.05
    basis: manufacturer
    description: The lowest usual I>, in In. It is the lowest of the GEC MCGG 82 and the SEL-751.
  first_highest:
    default: 5
    basis: manufacturer
    description: The highest usual I>, in In. It is the highest of the ABB SPAJ 140C.
  highset_lowest:
    default: 0.2
    basis: project default
    description: The lowest usual high-set, in In. The catalogue's ranges start at 0.5 In.
  highset_highest:
    default: 50
    basis: project default
    description: The highest usual high-set, in In. The catalogue's ranges end at 40 In.
  error_factor:
    default: 2
    basis: project default
    description: An error more than this many times outside the usual range; nearer to it, a warning.
messages:
  doubtful:
    en: "{stage} is typed as {number} {unit}, which is {multiple} × the rating of its {ct} CT. Was {readings} meant?"
    id: "{stage} ditulis {number} {unit}, yaitu {multiple} × arus nominal CT {ct}. Apakah maksudnya {readings}?"
  pass:
    en: "{stage} is {multiple} × the rating of its {ct} CT."
    id: "Setelan {stage} {multiple} × arus nominal CT {ct}."
  reading:
    en: "{number} {unit} ({current:A})"
    id: "{number} {unit} ({current:A})"
  primary:
    en: "{number} A primary"
    id: "{number} A primer"
  either:
    en: "{first} or {second}"
    id: "{first} atau {second}"
  advice:
    en: "Read the setting from the relay, and type its unit: In, A sec for secondary amperes, or A for primary."
    id: "Baca setelan pada rele, lalu tulis satuannya: In, A sec untuk ampere sekunder, atau A untuk primer."
