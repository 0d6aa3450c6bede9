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
  en: "raise {stage} {field} from {old:typed} to {new:typed}"
  id: "naikkan {field} {stage} dari {old:typed} menjadi {new:typed}"
lower:
  en: "lower {stage} {field} from {old:typed} to {new:typed}"
  id: "turunkan {field} {stage} dari {old:typed} menjadi {new:typed}"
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
  en: "Fails. The errors need correcting."
  id: "Tidak lulus. Kesalahan perlu diperbaiki."
verdict_warning:
  en: "No errors, but the warnings need review."
  id: "Tanpa kesalahan, tetapi peringatan perlu ditinjau."
verdict_warning_unchecked:
  en: "Incomplete. No errors in what was checked; the warnings need review."
  id: "Belum lengkap. Bagian yang diperiksa bebas kesalahan; peringatan perlu ditinjau."
verdict_unchecked:
  en: "Incomplete. No errors in what was checked."
  id: "Belum lengkap. Bagian yang diperiksa bebas kesalahan."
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
  en: "Nothing was checked, since no rule applies."
  id: "Tidak ada yang diperiksa, karena tidak ada aturan yang berlaku."
t10:
  en: "T (the time at 10 × pickup)"
  id: "T (waktu pada 10 × setelan arus)"
about:
  en: "{subject}: {sentence}"
  id: "{subject}: {sentence}"
