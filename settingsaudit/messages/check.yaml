lacking:
  en: "Not checked: the study does not give {fields}."
  id: "Tidak diperiksa: studi tidak memuat {fields}."
field_of:
  en: "{field} for {owners}"
  id: "{field} untuk {owners}"
more:
  en: "and {count} more"
  id: "dan {count} lainnya"
unknown:
  en: "Not checked: the study's data does not give these fault currents."
  id: "Tidak diperiksa: data studi tidak memberikan arus gangguan ini."
unfed:
  en: "Not checked: in no scenario does a source feed faults through {device} the way that it faces."
  id: "Tidak diperiksa: tidak ada skenario dengan sumber yang menyuplai gangguan melalui {device} searah pengamanannya."
stated:
  en: "This uses the study's stated fault levels, not recomputed ones."
  id: "Hasil ini memakai arus gangguan yang dinyatakan dalam studi, bukan hasil hitung ulang."
not_covered:
  en: "Could not check some faults on {stretches}."
  id: "Sebagian gangguan pada {stretches} tidak dapat diperiksa."
where_known:
  en: "For the faults that are known: {verdict}"
  id: "Untuk gangguan yang diketahui: {verdict}"
stretch:
  en: "{element} from {start:km} to {end:km}"
  id: "{element} dari {start:km} sampai {end:km}"
point:
  en: "{element} at {km:km}"
  id: "{element} di {km:km}"
fault:
  en: "Worst for {fault}, {current:A}."
  id: "Terburuk pada {fault}, {current:A}."
fault_and_times:
  en: "Worst for {fault}, {current:A}: {times}."
  id: "Terburuk pada {fault}, {current:A}: {times}."
trips:
  en: "{device} trips in {time:s}"
  id: "{device} trip dalam {time:s}"
clears:
  en: "{device} clears in {time:s}"
  id: "{device} putus dalam {time:s}"
melts:
  en: "{device} melts in {time:s}"
  id: "{device} melebur dalam {time:s}"
no_trip:
  en: "{device} does not operate"
  id: "{device} tidak bekerja"
