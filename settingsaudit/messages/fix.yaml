phase: {en: phase, id: fasa}
earth: {en: earth, id: tanah}
pair: {en: "{device} under {backup}", id: "{device} terhadap {backup}"}
of_kind: {en: "{who} ({protection})", id: "{who} ({protection})"}
subject: {en: "{rule} for {who}", id: "{rule} untuk {who}"}
setting: {en: "{stage} {field}", id: "{field} {stage}"}
pickup: {en: pickup, id: setelan arus}
tms: {en: TMS, id: TMS}
t10: {en: T, id: T}
delay: {en: delay, id: tunda waktu}
rating: {en: rating, id: arus pengenal}
then: {en: "{first} {second}", id: "{first} {second}"}

clears:
  en: "Clears {finding}."
  id: "Menghilangkan temuan {finding}."
keeps:
  en: "Needed with the other changes, to keep {finding}."
  id: "Diperlukan bersama perubahan lain, untuk menjaga {finding}."
departs:
  en: "Departs from that to avoid an error in {finding}."
  id: "Menyimpang dari nilai itu untuk menghindari kesalahan pada {finding}."
check_load:
  en: "The study gives no load for {device}: before using the new value, make sure that it is at most {load:A}."
  id: "Studi tidak memuat beban {device}: sebelum memakai nilai baru, pastikan bebannya paling besar {load:A}."
leaves_warning:
  en: "The fix clears the error but leaves a warning; `settingsaudit fix` says why."
  id: "Perbaikan ini menghilangkan kesalahan tetapi menyisakan peringatan; `settingsaudit fix` menjelaskan sebabnya."
setting_at: {en: "{setting} {value:typed}", id: "{setting} {value:typed}"}
untried:
  en: "Taken alone it needs about {settings}; `settingsaudit fix` finds values that hold together."
  id: "Bila dilihat sendiri diperlukan kira-kira {settings}; `settingsaudit fix` mencari nilai yang terkoordinasi."
run_fix:
  en: "`settingsaudit fix` works out new values; for this study that takes too long to do here."
  id: "`settingsaudit fix` menghitung nilai baru; untuk studi ini terlalu lama bila dihitung di sini."

conflict:
  en: "{setting} {value:typed} would meet it, but conflicts with {other}."
  id: "{setting} {value:typed} akan memenuhinya, tetapi bertentangan dengan {other}."
unprovable:
  en: "{setting} {value:typed} would meet it, but then {other} could no longer be shown to pass. {why}"
  id: "{setting} {value:typed} akan memenuhinya, tetapi {other} tidak lagi dapat dibuktikan lulus. {why}"
conflicts:
  en: "Its cure conflicts with {other}."
  id: "Perbaikannya bertentangan dengan {other}."
opposed:
  en: "{setting} {value:typed} would meet it, but another finding needs that setting moved the other way."
  id: "{setting} {value:typed} akan memenuhinya, tetapi temuan lain memerlukan setelan itu digeser ke arah sebaliknya."
locked:
  en: "{setting} {value:typed} would meet it, but {device} is locked."
  id: "{setting} {value:typed} akan memenuhinya, tetapi {device} dikunci."
is_locked:
  en: "{device} is locked."
  id: "{device} dikunci."
also_locked:
  en: "Other cures need a locked device: {devices}."
  id: "Perbaikan lain memerlukan pengaman yang dikunci: {devices}."
stage_order:
  en: "{setting} {value:typed} would meet it, but would put a high-set below the stage before it."
  id: "{setting} {value:typed} akan memenuhinya, tetapi membuat elemen instan lebih rendah daripada elemen sebelumnya."
own_points:
  en: "{device} needs another size, whose curve the study does not give: choose one from the maker's data."
  id: "{device} memerlukan ukuran lain, yang kurvanya tidak ada dalam studi: pilih dari data pabrikan."
out_of_range:
  en: "{setting} would have to be {value:typed}, but {end:typed}."
  id: "{setting} harus {value:typed}, tetapi {end:typed}."
model_low:
  en: "the {model} goes no lower than {end:typed}"
  id: "{model} paling rendah {end:typed}"
model_high:
  en: "the {model} goes no higher than {end:typed}"
  id: "{model} paling tinggi {end:typed}"
default_low:
  en: "nothing below {end:typed} is proposed where the relay's range is not known"
  id: "nilai di bawah {end:typed} tidak diusulkan bila rentang rele tidak diketahui"
default_high:
  en: "nothing above {end:typed} is proposed where the relay's range is not known"
  id: "nilai di atas {end:typed} tidak diusulkan bila rentang rele tidak diketahui"
series_low:
  en: "the smallest size that can be fitted is {end:typed}"
  id: "ukuran terkecil yang dapat dipasang adalah {end:typed}"
series_high:
  en: "the largest size in the catalogue is {end:typed}"
  id: "ukuran terbesar dalam katalog adalah {end:typed}"
no_setting:
  en: "No pickup, TMS or delay cures it."
  id: "Tidak ada setelan arus, TMS atau tunda waktu yang dapat memperbaikinya."
none_found:
  en: "No values were found that cure it."
  id: "Tidak ditemukan nilai yang dapat memperbaikinya."
gave_up:
  en: "Not every combination of settings was tried."
  id: "Tidak semua kombinasi setelan dicoba."
only_a_note:
  en: "No setting is changed for a note."
  id: "Setelan tidak diubah hanya karena sebuah catatan."
from_method:
  en: "It follows from the method's values; a plain `fix` on them may clear it."
  id: "Ini akibat nilai dari metode; `fix` biasa atas nilai itu mungkin dapat menghilangkannya."

basis:
  en: "{path}, profile {profile}"
  id: "{path}, profil {profile}"
by_method:
  en: "By the profile's method"
  id: "Menurut metode profil"
head_setting: {en: Setting, id: Setelan}
head_installed: {en: Installed, id: Terpasang}
head_exact: {en: Exact, id: Hasil hitung}
head_rounded: {en: "On the relay's step", id: Sesuai step rele}
head_basis: {en: Basis, id: Dasar}
underived:
  en: "Not derived, so left as installed"
  id: "Tidak dapat diturunkan, sehingga tetap seperti terpasang"
underived_item:
  en: "{settings}: {reason}"
  id: "{settings}: {reason}"
changes:
  en: "New settings ({count})"
  id: "Setelan baru ({count})"
no_changes:
  en: "No setting changes."
  id: "Tidak ada setelan yang berubah."
new_fuse:
  en: "This means fitting a new link."
  id: "Ini berarti memasang pelebur baru."
findings:
  en: "Findings before and after"
  id: "Temuan sebelum dan sesudah"
head_finding: {en: Finding, id: Temuan}
head_before: {en: Before, id: Sebelum}
head_after: {en: After, id: Sesudah}
with_value: {en: "{level} {value}", id: "{level} {value}"}
where_known: {en: "pass where known", id: "lulus sejauh diketahui"}
gone: {en: "none", id: "tidak ada"}
remaining:
  en: "What remains"
  id: "Yang tersisa"
conflict_list:
  en: "Other cures conflict with {others:list}."
  id: "Perbaikan lain bertentangan dengan {others:list}."
before:
  en: "Before: {counts}"
  id: "Sebelum: {counts}"
after:
  en: "After:  {counts}"
  id: "Sesudah: {counts}"
second_audit:
  en: "Second audit: {verdict}"
  id: "Audit kedua: {verdict}"
written:
  en: "The new values are written to {path}."
  id: "Nilai baru telah ditulis ke {path}."
not_written:
  en: "The file is unchanged. `--write` puts the new values in it."
  id: "Berkas tidak diubah. `--write` menuliskan nilai baru ke dalamnya."
with_fuses:
  en: "That includes the fuse sizes."
  id: "Itu termasuk ukuran pelebur."
approve:
  en: "An engineer must approve them before they are set."
  id: "Nilai itu harus disetujui oleh insinyur proteksi sebelum diterapkan."
