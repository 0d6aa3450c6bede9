basis:
  en: "profile {profile}, {method} method"
  id: "profil {profile}, metode {method}"
classical: {en: classical, id: klasik}
iec60909: {en: IEC 60909, id: IEC 60909}
levels:
  en: "Fault levels, A"
  id: "Arus gangguan, A"
levels_by_case:
  en: "Fault levels, A (max / min)"
  id: "Arus gangguan, A (maks / min)"
bus:
  en: "Bus"
  id: "Bus"
no_levels:
  en: "Fault levels: the study's data does not give any."
  id: "Arus gangguan: data studi tidak cukup untuk menghitungnya."
stated_only:
  en: "Fault levels: none can be computed, so the rules use those that the study states."
  id: "Arus gangguan: tidak dapat dihitung, sehingga aturan memakai nilai yang dinyatakan dalam studi."
stated_mark:
  en: "* As the study states it, not recomputed."
  id: "* Sebagaimana dinyatakan dalam studi, bukan hasil hitung ulang."
some_buses:
  en: "The strongest and weakest at each voltage, of {count} buses. `settingsaudit faults` lists all."
  id: "Yang terbesar dan terkecil pada tiap tegangan, dari {count} bus. `settingsaudit faults` memuat semuanya."
assumptions:
  en: "Assumptions:"
  id: "Asumsi:"
performance:
  en: "Performance index:"
  id: "Indeks kinerja:"
percent:
  en: "{least:%}"
  id: "{least:%}"
range:
  en: "{least:%} to {most:%}"
  id: "{least:%} s.d. {most:%}"
share:
  en: "{share} of {count} faults are cleared properly."
  id: "{share} dari {count} gangguan diamankan dengan benar."
share_and_causes:
  en: "{share} of {count} faults are cleared properly: {causes}."
  id: "{share} dari {count} gangguan diamankan dengan benar: {causes}."
not_cleared:
  en: "{count} not cleared"
  id: "{count} tidak diamankan"
not_selective:
  en: "{count} not selective"
  id: "{count} tidak selektif"
ct_saturated:
  en: "{count} past a CT's limit"
  id: "{count} melampaui batas CT"
unknown:
  en: "{count} unknown for lack of data"
  id: "{count} tidak diketahui karena data kurang"
head_feeder:
  en: "Feeder"
  id: "Penyulang"
head_share:
  en: "Index"
  id: "Indeks"
head_not_cleared:
  en: "Uncleared"
  id: "Tak trip"
head_not_selective:
  en: "Unselective"
  id: "Tak selektif"
head_ct_saturated:
  en: "CT limit"
  id: "Batas CT"
head_unknown:
  en: "Unknown"
  id: "Data kurang"
some_feeders:
  en: "The lowest of {count} feeders. `--format json` lists all."
  id: "Yang terendah dari {count} penyulang. `--format json` memuat semuanya."
at_most:
  en: "at most {most:%}"
  id: "maks. {most:%}"
verdict:
  en: "Verdict: {verdict}"
  id: "Kesimpulan: {verdict}"
conflict:
  en: "These fixes pull one setting both ways; `settingsaudit fix` weighs them."
  id: "Perbaikan ini berlawanan arah; `settingsaudit fix` menimbang semuanya."
note:
  en: "Note on {name}: {note}"
  id: "Keterangan {name}: {note}"
passed:
  en: "Passed"
  id: "Lulus"
unchecked:
  en: "Not checked"
  id: "Tidak diperiksa"
needs:
  en: "No {fields}:"
  id: "Tanpa {fields}:"
more_unchecked:
  en: "And {count} more: --all lists them."
  id: "Dan {count} lainnya: --all memuat semuanya."
passes_where_known:
  en: "passes for the faults that are known."
  id: "lulus untuk gangguan yang diketahui."
valid:
  en: "{path}: valid"
  id: "{path}: valid"
initialised:
  en: "Wrote {path}. Put your own figures in it, then run: settingsaudit check {path}"
  id: "{path} telah dibuat. Isi dengan data Anda, lalu jalankan: settingsaudit check {path}"
names:
  en: "{names}"
  id: "{names}"
bound_for:
  en: "{bound} for {subject}"
  id: "{bound} untuk {subject}"
unchecked_opening:
  en: "Not checked: "
  id: "Tidak diperiksa: "
erring:
  en: "Errors in {names}"
  id: "Kesalahan pada {names}"
