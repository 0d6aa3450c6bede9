title: {en: High-set against the transformer, id: Setelan instan terhadap trafo}
source: {en: "Putra (2015)", id: "Putra (2015)"}
reason: >-
  PLN caps high-set pickups so that the heavy through-faults, which age a transformer most, are cleared at
  once. It is a convention, so a warning.
measures: >-
  I>> ÷ the transformer's rated current, for feeders and incomers above 1 kV. A feeder's limit comes from the
  table by the transformer's size: between two rows it is interpolated linearly, and outside the table the
  nearest row holds. Transformers in parallel share the current, so their allowances add up; the scenario with
  the least counts. An incomer is held to its own transformer.
severity: warning
parameters:
  feeder_multiples:
    default: {10: 3.2, 16: 3.0, 20: 2.6, 30: 2.4, 50: 2.2, 60: 2.0}
    basis: published study
    description: A feeder's limit, by the transformer's size in MVA (Putra).
  incomer_multiple:
    default: 4
    basis: published study
    description: An incomer's limit (Putra).
messages:
  warning:
    en: "{stage} is set to {pickup:A}, above {most:A}, which is {limit} × the rated current of {transformers}."
    id: "Setelan {stage} {pickup:A}, di atas {most:A}, yaitu {limit} × arus nominal {transformers}."
  pass:
    en: "{stage} is set to {pickup:A}, within {most:A}, which is {limit} × the rated current of {transformers}."
    id: "Setelan {stage} {pickup:A}, tidak melebihi {most:A}, yaitu {limit} × arus nominal {transformers}."
  between:
    en: "The table has no row for {size} MVA, so the multiple is interpolated."
    id: "Tabel tidak memuat {size} MVA, sehingga pengalinya diinterpolasi."
  outside:
    en: "{size} MVA is outside the table, so its nearest row is used."
    id: "{size} MVA berada di luar tabel, sehingga dipakai baris terdekat."
  advice:
    en: "If a lower pickup would reach past the next device, delay the stage or have that device block it."
    id: "Jika setelan yang lebih rendah menjangkau melewati pengaman berikutnya, beri tunda waktu atau blok dengan pengaman itu."
