buses:
  en: "Buses"
  id: "Bus"
in_scenario:
  en: "{title}, scenario {scenario}"
  id: "{title}, skenario {scenario}"
fault:
  en: "Fault"
  id: "Gangguan"
max:
  en: "{type} max"
  id: "{type} maks"
min:
  en: "{type} min"
  id: "{type} min"
operates:
  en: "Would operate, fastest first"
  id: "Akan bekerja, dari yang tercepat"
nothing:
  en: "none"
  id: "tidak ada"
one_case:
  en: "The min case is the same as the max case."
  id: "Kondisi min sama dengan kondisi maks."
resistance:
  en: "In the min case, earth faults are through {ohm:ohm}."
  id: "Pada kondisi min, gangguan tanah melalui tahanan {ohm:ohm}."
stated:
  en: "* From the study's stated fault levels, not recomputed."
  id: "* Dari arus gangguan yang dinyatakan dalam studi, bukan hasil hitung ulang."
unknown:
  en: "? The study's data does not give this."
  id: "? Data studi tidak cukup untuk menghitungnya."
sequence:
  en: "For {fault}, {current} A:"
  id: "Untuk {fault}, {current} A:"
device:
  en: "Device"
  id: "Pengaman"
phase:
  en: "Phase, A"
  id: "Fasa, A"
earth:
  en: "Earth, A"
  id: "Tanah, A"
starts:
  en: "Starts"
  id: "Start"
time:
  en: "Would trip"
  id: "Waktu kerja"
blocked:
  en: "{stage} is blocked by {by}."
  id: "{stage} diblok oleh {by}."
trips:
  en: "{device} trips at {time:s}"
  id: "{device} trip pada {time:s}"
blows:
  en: "{device} blows at {time:s}"
  id: "{device} putus pada {time:s}"
breaker_failure:
  en: "{device} is tripped by the breaker-failure timer at {time:s}"
  id: "{device} ditripkan oleh proteksi kegagalan PMT pada {time:s}"
cleared:
  en: "{trips:list}; cleared at {time:s}."
  id: "{trips:list}; gangguan hilang pada {time:s}."
stays_after:
  en: "{trips:list}, but the fault stays on."
  id: "{trips:list}, tetapi gangguan tetap ada."
stays:
  en: "No device in the study clears the fault."
  id: "Tidak ada pengaman dalam studi yang mengamankan gangguan."
first_trip:
  en: "{trips:list}; the study's data does not give what follows."
  id: "{trips:list}; kelanjutannya tidak dapat dihitung dari data studi."
not_known:
  en: "The study's data does not give what happens."
  id: "Akibatnya tidak dapat dihitung dari data studi."
no_current:
  en: "No fault current flows."
  id: "Tidak ada arus gangguan yang mengalir."
stuck:
  en: "If {device} sticks: {outcome}"
  id: "Jika {device} gagal membuka: {outcome}"
