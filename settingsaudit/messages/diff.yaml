title:
  en: "From {old} to {new}"
  id: "Dari {old} ke {new}"
title_new:
  en: "{new} is new: all of it is added."
  id: "{new} baru: seluruh isinya ditambahkan."
settings:
  en: "Settings, in primary values"
  id: "Setelan, dalam nilai primer"
network:
  en: "Network and other data"
  id: "Jaringan dan data lain"
no_differences:
  en: "No setting or network data changed."
  id: "Tidak ada setelan atau data jaringan yang berubah."
added:
  en: "added"
  id: "ditambahkan"
removed:
  en: "removed"
  id: "dihapus"
not_given:
  en: "none"
  id: "tidak ada"
levels:
  en: "Fault levels that moved, in A"
  id: "Arus gangguan yang berubah, dalam A"
no_levels:
  en: "No known fault level moved."
  id: "Arus gangguan yang diketahui tidak berubah."
place:
  en: "place"
  id: "lokasi"
most:
  en: "most"
  id: "maks"
line_end:
  en: "end of {line}"
  id: "ujung {line}"
more_levels:
  en: "Rows that moved less: {count}. --all shows them."
  id: "Baris dengan perubahan lebih kecil: {count}. --all menampilkannya."
new:
  en: "New findings"
  id: "Temuan baru"
worse:
  en: "Worse findings"
  id: "Temuan yang memburuk"
unchecked:
  en: "Newly unchecked"
  id: "Kini tidak dapat diperiksa"
waived:
  en: "Newly waived"
  id: "Kini dikecualikan"
better:
  en: "Better, but not cleared"
  id: "Membaik, tetapi belum tuntas"
cleared:
  en: "Cleared findings, as they were"
  id: "Temuan yang tuntas (keadaan sebelumnya)"
before:
  en: "Before: {state}."
  id: "Sebelumnya: {state}."
now:
  en: "Now: {state}."
  id: "Sekarang: {state}."
gone:
  en: "Now: the rule no longer applies to it."
  id: "Sekarang: aturan ini tidak lagi berlaku untuknya."
counts:
  en: "Findings: {new} new, {worse} worse, {better} better, {cleared} cleared, {unchanged} unchanged."
  id: "Temuan: {new} baru, {worse} memburuk, {better} membaik, {cleared} tuntas, {unchanged} tetap."
verdict_errors:
  en: "Fails. New errors: {count}."
  id: "Tidak lulus. Kesalahan baru: {count}."
verdict_remaining:
  en: "No new error. Errors that remain: {count}."
  id: "Tidak ada kesalahan baru. Kesalahan yang masih ada: {count}."
verdict_unchecked:
  en: "No new error in what could be checked."
  id: "Tidak ada kesalahan baru pada yang dapat diperiksa."
verdict_clean:
  en: "No new error."
  id: "Tidak ada kesalahan baru."
borrowed:
  en: "{path} is not in {revision}, so both sides use it as it is today."
  id: "{path} tidak ada di {revision}, sehingga kedua sisi memakai isinya saat ini."
