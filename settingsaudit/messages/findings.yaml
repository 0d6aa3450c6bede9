error:
  en: "error"
  id: "kesalahan"
warning:
  en: "warning"
  id: "peringatan"
note:
  en: "note"
  id: "catatan"
unchecked:
  en: "unchecked"
  id: "tidak diperiksa"
waived:
  en: "waived"
  id: "dikecualikan"
pass:
  en: "pass"
  id: "lulus"
bound:
  en: "It {bound}."
  id: "Pemeriksaan ini {bound}."
raise:
  en: "raise {stage} {field} from {old} to {new}"
  id: "naikkan {field} {stage} dari {old} menjadi {new}"
lower:
  en: "lower {stage} {field} from {old} to {new}"
  id: "turunkan {field} {stage} dari {old} menjadi {new}"
pickup:
  en: "pickup"
  id: "setelan arus"
tms:
  en: "TMS"
  id: "TMS"
delay:
  en: "delay"
  id: "tunda waktu"
rating:
  en: "rating"
  id: "arus pengenal"
fix:
  en: "Fix: {changes:list}."
  id: "Perbaikan: {changes:list}."
advice:
  en: "Advice: {advice}"
  id: "Saran: {advice}"
waiver:
  en: "Waived: {reason}"
  id: "Dikecualikan: {reason}"
waiver_until:
  en: "Waived until {until}: {reason}"
  id: "Dikecualikan sampai {until}: {reason}"
counts:
  en: "{counts}"
  id: "{counts}"
count_error:
  en: "{count} error"
  id: "{count} kesalahan"
count_errors:
  en: "{count} errors"
  id: "{count} kesalahan"
count_warning:
  en: "{count} warning"
  id: "{count} peringatan"
count_warnings:
  en: "{count} warnings"
  id: "{count} peringatan"
count_note:
  en: "{count} note"
  id: "{count} catatan"
count_notes:
  en: "{count} notes"
  id: "{count} catatan"
count_unchecked:
  en: "{count} unchecked"
  id: "{count} tidak diperiksa"
count_waived:
  en: "{count} waived"
  id: "{count} dikecualikan"
count_pass:
  en: "{count} passed"
  id: "{count} lulus"
verdict_error:
  en: "Fails: the errors need correcting."
  id: "Tidak lulus: kesalahan perlu diperbaiki."
verdict_warning:
  en: "No errors, but the warnings need review."
  id: "Tanpa kesalahan, tetapi peringatan perlu ditinjau."
verdict_warning_unchecked:
  en: "Incomplete: no errors in what could be checked, and the warnings need review."
  id: "Belum lengkap: tanpa kesalahan pada yang dapat diperiksa, dan peringatan perlu ditinjau."
verdict_unchecked:
  en: "Incomplete: no errors in what could be checked."
  id: "Belum lengkap: tanpa kesalahan pada yang dapat diperiksa."
verdict_waived:
  en: "Passes, apart from what is waived."
  id: "Lulus, kecuali yang dikecualikan."
verdict_note:
  en: "Passes, with notes."
  id: "Lulus, dengan catatan."
verdict_pass:
  en: "Passes every check."
  id: "Lulus semua pemeriksaan."
verdict_empty:
  en: "Nothing was checked: no rule applies."
  id: "Tidak ada yang diperiksa: tidak ada aturan yang berlaku."
t10:
  en: "T (the time at 10 × pickup)"
  id: "T (waktu pada 10 × setelan arus)"
about:
  en: "{subject}: {sentence}"
  id: "{subject}: {sentence}"
