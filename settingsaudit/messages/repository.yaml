in_baseline:
  en: "in the baseline"
  id: "tercatat dalam baseline"
baselined:
  en: "Waived, since they are in the baseline"
  id: "Dikecualikan karena tercatat dalam baseline"
worse_grade:
  en: "It is worse than the {grade} that the baseline accepts."
  id: "Ini lebih buruk daripada {grade} yang diterima baseline."
worse_value:
  en: "It is worse than the {grade} that the baseline accepts, whose value is {value}{unit}."
  id: "Ini lebih buruk daripada {grade} yang diterima baseline, yang nilainya {value}{unit}."
baseline_written:
  en: "Wrote the baseline {path}. Findings accepted in this run: {count}."
  id: "Baseline {path} ditulis. Temuan yang diterima kali ini: {count}."
by_substation:
  en: "Summary by substation"
  id: "Ringkasan per gardu"
by_rule:
  en: "Summary by rule"
  id: "Ringkasan per aturan"
study:
  en: "study"
  id: "studi"
studies:
  en: "studies"
  id: "studi"
rule:
  en: "rule"
  id: "aturan"
column_error:
  en: "errors"
  id: "salah"
column_warning:
  en: "warnings"
  id: "peringatan"
column_note:
  en: "notes"
  id: "catatan"
column_unchecked:
  en: "unchecked"
  id: "tak diperiksa"
column_waived:
  en: "waived"
  id: "dikecualikan"
unusable:
  en: "Not audited"
  id: "Tidak diaudit"
totals:
  en: "Studies audited: {count}; with errors: {failing}."
  id: "Studi yang diaudit: {count}; dengan kesalahan: {failing}."
verdict_unusable:
  en: "Incomplete. Some files could not be used."
  id: "Belum lengkap. Ada berkas yang tidak dapat dipakai."
