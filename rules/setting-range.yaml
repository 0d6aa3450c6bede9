title: {en: Range of the relay, id: Rentang setelan rele}
source: {en: "the manufacturer's manual", id: "buku manual pabrikan"}
reason: >-
  If the relay cannot take a value, the sheet does not show what is installed, and the audit has judged a
  setting that does not exist.
measures: >-
  Each pickup, TMS, delay and curve against the ranges, steps and curves that the catalogue gives for the
  device's `model`. The value is the setting in primary amperes, seconds or TMS, and the limit the nearest
  valid one. A setting for which the catalogue has no range is not judged, nor is `instant`. A step in T binds
  only a stage that is set by `t10`. A model that is only a label is unchecked.
worse: either
severity: error
messages:
  low:
    en: "{stage} has a {field} of {value}, but the {model} goes no lower than {limit}."
    id: "{field} {stage} {value}, padahal {model} paling rendah {limit}."
  high:
    en: "{stage} has a {field} of {value}, but the {model} goes no higher than {limit}."
    id: "{field} {stage} {value}, padahal {model} paling tinggi {limit}."
  step:
    en: "{stage} has a {field} of {value}, but the {model} is set in steps of {limit}."
    id: "{field} {stage} {value}, padahal {model} disetel dengan langkah {limit}."
  pass:
    en: "{stage} has a {field} of {value}, which the {model} can take."
    id: "{field} {stage} {value} dapat diterapkan pada {model}."
  no_curve:
    en: "{stage} uses the curve {curve}, which the {model} does not have."
    id: "{stage} memakai kurva {curve}, yang tidak tersedia pada {model}."
  has_curve:
    en: "{stage} uses the curve {curve}, which the {model} has."
    id: "{stage} memakai kurva {curve}, yang tersedia pada {model}."
  label:
    en: "Not checked: {model}, the model of {device}, is not in the catalogue."
    id: "Tidak diperiksa: {model}, tipe {device}, tidak ada dalam katalog."
  no_ranges:
    en: "Not checked: the catalogue has no range of the {model} for the stages of {device}."
    id: "Tidak diperiksa: katalog tidak memuat rentang {model} untuk elemen {device}."
  pickup:
    en: "pickup"
    id: "Setelan arus"
  tms:
    en: "TMS"
    id: "TMS"
  delay:
    en: "delay"
    id: "Tunda waktu"
  in_In:
    en: "{value} In ({primary:A})"
    id: "{value} In ({primary:A})"
  in_A_sec:
    en: "{value} A sec ({primary:A})"
    id: "{value} A sec ({primary:A})"
  in_A:
    en: "{value} A"
    id: "{value} A"
  in_x_pickup:
    en: "{value} × the first stage ({primary:A})"
    id: "{value} × elemen pertama ({primary:A})"
  in_s:
    en: "{value} s"
    id: "{value} s"
  in_T:
    en: "{primary} (T = {value} s)"
    id: "{primary} (T = {value} s)"
  in_number:
    en: "{value}"
    id: "{value}"
  advice:
    en: "Read the setting from the relay. The nearest that it can take: {values}."
    id: "Baca setelan pada rele. Nilai terdekat yang dapat diterapkan: {values}."
  advice_curve:
    en: "Read the curve from the relay. It has {curves}."
    id: "Baca kurva pada rele. Yang tersedia: {curves}."
