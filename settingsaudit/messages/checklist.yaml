title: {en: Commissioning checklist, id: Daftar uji komisioning}
results_title: {en: Commissioning test results, id: Hasil uji komisioning}
tests: {en: Tests, id: Pengujian}
settings: {en: Settings, id: Setelan}
findings: {en: Open findings, id: Temuan terbuka}
how: {en: How to test, id: Cara menguji}
sign_off: {en: Sign-off, id: Pengesahan}
tested_by: {en: Tested by, id: Diuji oleh}
witnessed_by: {en: Witnessed by, id: Disaksikan oleh}
approved_by: {en: Approved by, id: Disetujui oleh}
equipment:
  en: "Test set, serial number and calibration date"
  id: "Alat uji, nomor seri dan tanggal kalibrasi"
restored:
  en: "Every stage that was switched off is on again, and the trip circuits are restored."
  id: "Semua elemen yang dinonaktifkan telah diaktifkan kembali, dan rangkaian trip telah dinormalkan."

column_device: {en: Device, id: Pengaman}
column_stage: {en: Stage, id: Elemen}
column_action: {en: Test, id: Pengujian}
column_injection: {en: Injection, id: Injeksi}
column_primary: {en: Primary (A), id: Primer (A)}
column_secondary: {en: Secondary (A), id: Sekunder (A)}
column_expected: {en: Expected (s), id: Seharusnya (s)}
column_low: {en: Min (s), id: Min (s)}
column_high: {en: Max (s), id: Maks (s)}
column_measured: {en: Measured (s), id: Hasil ukur (s)}
column_remarks: {en: Remarks, id: Keterangan}
column_outcome: {en: Verdict, id: Penilaian}
column_key: {en: Test ID, id: ID uji}
column_fingerprint: {en: Settings ID, id: ID setelan}
column_ct: {en: CT, id: CT}
column_multiple: {en: × In, id: × In}
column_timing: {en: Timing, id: Waktu kerja}
column_level: {en: Level, id: Kategori}
column_rule: {en: Rule, id: Aturan}
column_finding: {en: Finding, id: Temuan}

how_tolerances:
  en: "Pickup is tested {pickup:%} below and above its setting. A time passes within {percent:%} or {time:ms}, whichever is larger."
  id: "Arus kerja diuji {pickup:%} di bawah dan di atas setelannya. Waktu kerja lulus dalam {percent:%} atau {time:ms}, mana yang lebih besar."
how_measured:
  en: "Under Measured, write the relay's own time in seconds (or with ms), without the breaker's; or trip, or no trip. A blank is unchecked."
  id: "Pada Hasil ukur, tulis waktu kerja rele dalam detik (atau dengan ms), tanpa waktu buka PMT; atau trip, atau tidak trip. Kolom kosong berarti tidak diperiksa."
how_isolate:
  en: "Before injecting, short and isolate the CTs, and isolate each trip and breaker-failure output that leads to a breaker in service."
  id: "Sebelum injeksi, hubung singkat dan pisahkan CT, lalu pisahkan setiap keluaran trip dan CBF yang menuju PMT yang sedang beroperasi."
how_phase_to_phase:
  en: "Phase–phase: in at one phase and out at another, so that no residual current starts an earth stage."
  id: "Fasa–fasa: masuk di satu fasa dan keluar di fasa lain, sehingga tidak ada arus residual yang membuat GFR start."
how_phase_to_neutral:
  en: "Phase–neutral: in at one phase and out at the neutral. The phase stages measure this current too, and the points allow for that."
  id: "Fasa–netral: masuk di satu fasa dan keluar di netral. OCR juga mengukur arus ini, dan titik ujinya telah memperhitungkan hal itu."
how_earth_input:
  en: "Earth input: into the input of the earth CT alone."
  id: "Masukan tanah: hanya ke masukan CT gangguan tanah."
how_directed:
  en: "Forward, reverse: apply the polarising voltage, with the current at the relay's characteristic angle, or 180° from it."
  id: "Maju, mundur: berikan tegangan polarisasi, dengan arus pada sudut karakteristik rele, atau 180° darinya."
how_no_trip:
  en: "For no trip, hold the current until it is clear that the stage will not trip. Below pickup, a start counts as a trip."
  id: "Untuk tidak trip, tahan arus sampai jelas bahwa elemen itu tidak akan trip. Di bawah setelan, start dihitung sebagai trip."

phase_to_phase: {en: phase–phase, id: fasa–fasa}
phase_to_neutral: {en: phase–neutral, id: fasa–netral}
earth_input: {en: earth input, id: masukan tanah}
forward: {en: forward, id: maju}
reverse: {en: reverse, id: mundur}
directed: {en: "{connection}, {way}", id: "{connection}, {way}"}

check_ct: {en: Ratio of the CT tap in use., id: Rasio tap CT yang terpakai.}
check_earth_ct: {en: Ratio of the earth CT., id: Rasio CT gangguan tanah.}
check_rating: {en: Rating marked on each fuse link., id: Arus pengenal yang tertera pada setiap fuse link.}
below: {en: "Below pickup, {multiple} ×.", id: "Di bawah setelan, {multiple} ×."}
above: {en: "Above pickup, {multiple} ×.", id: "Di atas setelan, {multiple} ×."}
multiple: {en: "Time at {multiple} × pickup.", id: "Waktu kerja pada {multiple} × setelan."}
opposite: {en: "Opposite direction, {multiple} ×.", id: "Arah berlawanan, {multiple} ×."}
blocked: {en: "Blocking, {multiple} ×: {signal}.", id: "Blocking, {multiple} ×: {signal}."}
signal: {en: "with the signal from {device} on", id: "dengan sinyal dari {device} aktif"}
signal_secondary:
  en: "while {current:A} secondary starts {device} {stage}"
  id: "selama {current:A} sekunder membuat {device} {stage} start"
signal_primary:
  en: "while {current:A} primary starts {device} {stage}"
  id: "selama {current:A} primer membuat {device} {stage} start"
about:
  en: "About {time}\u00a0s; a start is enough."
  id: "Sekitar {time}\u00a0s; start saja cukup."
other_trips: {en: "Only {stage} trips.", id: "Hanya {stage} yang trip."}
switch_off:
  en: "Switch {stages} off for this test, then on again."
  id: "Nonaktifkan {stages} untuk uji ini, lalu aktifkan kembali."
breaker_sticks:
  en: "Breaker failure: keep the current on after the trip. Time from the trip to the trip signal at {device}."
  id: "Kegagalan PMT (CBF): tahan arus setelah trip. Waktu dari trip sampai sinyal trip di {device}."
breaker_opens:
  en: "Breaker failure: let the trip stop the current. No other breaker gets a trip signal."
  id: "Kegagalan PMT (CBF): biarkan trip menghentikan arus. Tidak ada PMT lain yang menerima sinyal trip."
trip: {en: trip, id: trip}
no_trip: {en: no trip, id: tidak trip}

relay: {en: Relay, id: Rele}
recloser: {en: Recloser, id: Recloser}
fuse: {en: Fuse, id: Pelebur}
placed: {en: "{type} on {element} at {place}", id: "{type} pada {element} di {place}"}
km: {en: "{km:km}", id: "{km:km}"}
inverse: {en: "{curve}, TMS {tms}", id: "{curve}, TMS {tms}"}
inverse_t10: {en: "{curve}, T {time:s} (TMS {tms})", id: "{curve}, T {time:s} (TMS {tms})"}
definite: {en: "definite time, {time:s}", id: "waktu tetap, {time:s}"}
instant: {en: "instant (taken as {time:s})", id: "instan (dianggap {time:s})"}
flat: {en: "flat above {multiple} ×", id: "datar di atas {multiple} ×"}
blocked_by: {en: "blocked by {devices}", id: "diblok oleh {devices}"}
link: {en: "link {curve}", id: "link {curve}"}
breaker_failure:
  en: "breaker failure trips {devices} after {time:s}"
  id: "CBF mentripkan {devices} setelah {time:s}"
parts: {en: "{parts:list}", id: "{parts:list}"}
setting_row: {en: "Setting: {parts:list}", id: "Setelan: {parts:list}"}
no_ct:
  en: "the study gives no CT, so only primary currents are shown"
  id: "studi tidak memuat CT, sehingga hanya arus primer yang ditampilkan"
no_stages:
  en: "the study gives no settings, so there is nothing to inject"
  id: "studi tidak memuat setelan, sehingga tidak ada yang diinjeksi"
no_findings: {en: The audit has no open finding., id: Audit tidak memiliki temuan terbuka.}
audit: {en: "Audit of the settings: {counts}.", id: "Audit setelan: {counts}."}
to_file:
  en: "For a sheet to fill in, add --output FILE.xlsx, FILE.csv or FILE.html."
  id: "Untuk lembar isian, tambahkan --output BERKAS.xlsx, BERKAS.csv atau BERKAS.html."
written: {en: "Wrote {path}.", id: "{path} telah ditulis."}

pass: {en: pass, id: lulus}
fail: {en: FAIL, id: GAGAL}
unchecked: {en: unchecked, id: tidak diperiksa}
blank: {en: Not filled in., id: Belum diisi.}
missing: {en: The sheet has no such row., id: Baris ini tidak ada di lembar.}
unreadable: {en: The row could not be read., id: Baris ini tidak dapat dibaca.}
stale_row: {en: Made for other settings., id: Dibuat untuk setelan lain.}
needs_time: {en: This test needs the time., id: Uji ini memerlukan waktu kerjanya.}
other_plate: {en: It is not what the study has., id: Tidak sesuai dengan studi.}
did_not_trip: {en: It did not trip., id: Rele tidak trip.}
tripped: {en: It must not operate., id: Rele seharusnya tidak bekerja.}
fast:
  en: "Too fast: {time:s}, and the least is {limit:s}."
  id: "Terlalu cepat: {time:s}, sedangkan batas bawahnya {limit:s}."
slow:
  en: "Too slow: {time:s}, and the most is {limit:s}."
  id: "Terlalu lambat: {time:s}, sedangkan batas atasnya {limit:s}."
slow_or_ms:
  en: "Too slow: {time:s}, and the most is {limit:s}. If it is in milliseconds, type ms after it."
  id: "Terlalu lambat: {time:s}, sedangkan batas atasnya {limit:s}. Jika dalam milidetik, tulis ms di belakangnya."
failed_row:
  en: "{subject}, row {row}: {action} Expected {expected}, measured {measured}. {reason}"
  id: "{subject}, baris {row}: {action} Seharusnya {expected}, hasil ukur {measured}. {reason}"
stale:
  en: "The sheet was made for other settings, and is not judged for: {devices}. Make a new checklist."
  id: "Lembar ini dibuat untuk setelan lain, dan tidak dinilai untuk: {devices}. Buat daftar uji baru."
counts:
  en: "{failed} failed, {unchecked} unchecked, {passed} passed."
  id: "{failed} gagal, {unchecked} tidak diperiksa, {passed} lulus."
verdict_fail: {en: "Fails: {counts}", id: "Tidak lulus: {counts}"}
verdict_unchecked: {en: "Incomplete: {counts}", id: "Belum lengkap: {counts}"}
verdict_pass: {en: "Passes: {counts}", id: "Lulus: {counts}"}
