file: {en: Study file, id: Berkas studi}
profile: {en: Profile, id: Profil}
tool: {en: Tool, id: Perangkat lunak}
sign_name: {en: Name, id: Nama}
sign_position: {en: Position, id: Jabatan}
sign_date: {en: Date, id: Tanggal}
sign_signature: {en: Signature, id: Tanda tangan}
role_prepared: {en: Prepared by, id: Disusun oleh}
role_checked: {en: Checked by, id: Diperiksa oleh}
role_approved: {en: Approved by, id: Disetujui oleh}

title: {en: Protection settings audit, id: Audit setelan proteksi}
fleet: {en: Fleet summary, id: Ringkasan seluruh studi}
study: {en: Study, id: Studi}
devices: {en: Where, id: Letak}
names: {en: "{names}", id: "{names}"}
rule: {en: Rule, id: Aturan}
none: {en: None., id: Tidak ada.}
line: {en: "line {line}", id: "baris {line}"}
column_error: {en: Errors, id: Kesalahan}
column_warning: {en: Warnings, id: Peringatan}
column_note: {en: Notes, id: Catatan}
column_unchecked: {en: Unchecked, id: Tidak diperiksa}
column_waived: {en: Waived, id: Dikecualikan}
column_pass: {en: Passed, id: Lulus}
section_diagram: {en: Single-line diagram, id: Diagram satu garis}
section_findings: {en: Findings, id: Temuan}
section_curves: {en: Time-current curves, id: Kurva arus-waktu}
section_distance: {en: Trip time against distance, id: Waktu kerja terhadap jarak}
section_settings: {en: Installed and proposed settings, id: Setelan terpasang dan usulan}
section_faults: {en: Fault table, id: Tabel arus gangguan}
section_unchecked: {en: Unchecked items, id: Butir yang tidak diperiksa}
section_waivers: {en: Waivers, id: Pengecualian}
section_basis: {en: Assumptions and rules, id: Asumsi dan aturan}
section_sign_off: {en: Sign-off, id: Pengesahan}
findings_intro:
  en: Each fix is for its own finding. Section 5 weighs them together, so its values may differ.
  id: Setiap perbaikan hanya untuk temuannya sendiri. Bagian 5 menimbang semuanya sekaligus, sehingga nilainya dapat berbeda.
failures_by_rule: {en: Findings by rule, id: Temuan per aturan}
rules_applied: {en: Results by rule, id: Hasil per aturan}
rules_not_run:
  en: "Left out by the profile or by options: {rules}."
  id: "Tidak dijalankan karena profil atau opsi: {rules}."

diagram_run: {en: "{count} lines, {length:km}", id: "{count} saluran, {length:km}"}
diagram_more: {en: "{count} more", id: "{count} lainnya"}
diagram_dead: {en: "{voltage}, off", id: "{voltage}, padam"}
diagram_sheet: {en: "Sheet {number} of {count}", id: "Lembar {number} dari {count}"}
diagram_left_out:
  en: >-
    The network is too large to draw in full: lines in series are joined, and the branches with the worst
    findings come first. Buses left out: {buses}. Devices left out: {devices}, of which {failing} have errors
    or warnings. The findings cover the whole network.
  id: >-
    Jaringan terlalu besar untuk digambar seluruhnya: saluran seri digabung, dan cabang dengan temuan terberat
    didahulukan. Bus yang tidak digambar: {buses}. Pengaman yang tidak digambar: {devices}, {failing} di
    antaranya memiliki kesalahan atau peringatan. Temuan mencakup seluruh jaringan.
legend_relay: {en: Breaker with relay, id: PMT dengan rele}
legend_recloser: {en: Recloser, id: Recloser}
legend_fuse: {en: Fuse, id: Pelebur}
legend_open: {en: Open in the normal state, id: Terbuka pada kondisi normal}
legend_tie: {en: Joins the bus that is named, id: Terhubung ke bus yang disebut}
legend_link: {en: Continues at the same number, id: Bersambung di nomor yang sama}
legend_run: {en: Elements left out, id: Elemen yang tidak digambar}
legend_error: {en: In an error, id: Ada kesalahan}
legend_warning: {en: In a warning, id: Ada peringatan}
legend_note: {en: In a note, id: Ada catatan}
legend_unchecked: {en: Not fully checked, id: Belum diperiksa seluruhnya}

curves_intro:
  en: >-
    Each curve ends at the largest current that its device can see. The bars under a plot
    span the fault currents in each device's zone, from the weakest (2ph for phase, 1ph for earth) to the
    largest, in every scenario. Each pair's worst margin is drawn between the two operating points.
  id: >-
    Setiap kurva berakhir pada arus terbesar yang dapat dirasakan pengamannya. Batang di
    bawah grafik menunjukkan rentang arus gangguan di zona tiap pengaman, dari yang terkecil (2ph untuk fasa, 1ph
    untuk tanah) sampai yang terbesar, pada semua skenario. Selisih waktu terburuk tiap pasangan digambar di
    antara kedua titik kerjanya.
curves_repeated:
  en: "Plots left out because one above has the same settings and a margin at least as bad: {count}. Their paths end at {ends}."
  id: "Grafik yang tidak ditampilkan karena ada grafik di atas dengan setelan sama dan selisih waktu yang tidak lebih baik: {count}. Jalurnya berakhir di {ends}."
curves_omitted:
  en: "Plots left out for length, with margins no worse than those shown: {count}. Their paths end at {ends}."
  id: "Grafik yang tidak ditampilkan agar ringkas, dengan selisih waktu yang tidak lebih buruk: {count}. Jalurnya berakhir di {ends}."
caption_installed: {en: "{faults}, as installed:", id: "{faults}, setelan terpasang:"}
caption_proposed: {en: "{faults}, as proposed:", id: "{faults}, setelan usulan:"}
panel_phase: {en: Phase faults, id: Gangguan fasa}
panel_earth: {en: Earth faults, id: Gangguan tanah}
axis_phase: {en: "Phase current at {voltage:kV}, A", id: "Arus fasa pada {voltage:kV}, A"}
axis_earth: {en: "Residual current at {voltage:kV}, A", id: "Arus residu pada {voltage:kV}, A"}
axis_time: {en: "Time, s", id: "Waktu kerja, s"}
axis_distance: {en: "Distance, km", id: "Jarak, km"}
plot_alone: {en: "no trip by {tag}", id: "{tag} tidak trip"}
plot_blocked: {en: "{tag} blocked", id: "{tag} diblok"}
plot_limit: {en: "limit {limit} s", id: "batas {limit} s"}
plot_unknown: {en: Not known from the study's data, id: Tidak diketahui dari data studi}
instant: {en: instant, id: instan}
no_trip: {en: no trip, id: tidak trip}
no_settings: {en: No settings are given., id: Setelan tidak diberikan.}
key_referred: {en: "at {voltage:kV}: drawn × {factor}", id: "pada {voltage:kV}: digambar × {factor}"}
key_fuse: {en: "Fuse {rating:A}, melting to clearing", id: "Pelebur {rating:A}, lebur sampai putus"}
key_fuse_no_curve: {en: "Fuse {rating:A}; its curve is not given", id: "Pelebur {rating:A}; kurvanya tidak diberikan"}
key_out_of_reach: {en: beyond the curve's end, id: di luar ujung kurva}
key_other_kind: {en: thin line, id: garis tipis}
key_facing_away: {en: faces the other way, id: menghadap arah sebaliknya}
key_no_level: {en: No fault current is known for it., id: Arus gangguannya tidak diketahui.}
key_only_phase: {en: It measures phase current only., id: Hanya mengukur arus fasa.}
key_only_earth: {en: It measures residual current only., id: Hanya mengukur arus residu.}
key_margins: {en: Worst margins, id: Selisih waktu terburuk}
key_after: {en: after, id: setelah}
key_limits: {en: Equipment, id: Peralatan}
key_stated:
  en: The fault currents are the study's stated ones, and may not cover each zone.
  id: Arus gangguan diambil dari yang dinyatakan dalam studi, dan mungkin tidak mencakup seluruh zona.
limit_transformer: {en: "Damage curve of {name}", id: "Kurva ketahanan {name}"}
limit_conductor: {en: "Damage curve of {name}, over all shots", id: "Kurva ketahanan {name}, untuk semua trip"}
limit_inrush: {en: "Inrush of {name}: {current:A}, {time} s", id: "Arus inrush {name}: {current:A}, {time} s"}
limit_start: {en: "Start of {name}: {current:A}, {time} s", id: "Arus start {name}: {current:A}, {time} s"}
limit_start_untimed:
  en: "Starting current of {name}: {current:A}; its time is not given"
  id: "Arus start {name}: {current:A}; waktunya tidak diberikan"

distance_intro:
  en: >-
    Installed settings, in the normal state. Each device's time is by its fastest stage. A ring marks the
    slowest trip that the rule on operating time finds there. A curve forks where the feeder does.
  id: >-
    Setelan terpasang, pada kondisi normal. Waktu tiap pengaman menurut elemen tercepatnya. Lingkaran menandai
    trip terlama yang ditemukan aturan waktu kerja. Kurva bercabang di tempat penyulang bercabang.
distance_from: {en: "distances from bus {bus}", id: "jarak dari bus {bus}"}
distance_none: {en: No line in service has a device., id: Tidak ada saluran beroperasi yang memiliki pengaman.}
distance_omitted:
  en: "Left out for length, after those with the slowest failing trips: {names}."
  id: "Tidak ditampilkan agar ringkas, setelah yang waktu kerjanya paling lama melampaui batas: {names}."
distance_unknown:
  en: "The study's data gives no trip times along {names}."
  id: "Data studi tidak memberikan waktu kerja di sepanjang {names}."
legend_weakest: {en: "2ph or 1ph, min case", id: "2ph atau 1ph, kondisi min"}
legend_weakest_ohm: {en: "2ph, or 1ph through {ohm:ohm}, min case", id: "2ph, atau 1ph melalui {ohm:ohm}, kondisi min"}
legend_strongest: {en: "3ph or 1ph, max case", id: "3ph atau 1ph, kondisi maks"}
legend_backup: {en: "Thin: as a backup", id: "Tipis: sebagai cadangan"}
legend_only_backup: {en: backup, id: cadangan}

faults_intro:
  en: The current into the fault in amperes, and the first device to operate, in the normal state.
  id: Arus gangguan dalam ampere dan pengaman yang pertama bekerja, pada kondisi normal.
faults_own:
  en: Where the total is not known, each device's own current stands beside its time.
  id: Bila arus total tidak diketahui, arus tiap pengaman dicantumkan di samping waktu kerjanya.
faults_cut:
  en: "Only the first {count} places are listed; the faults command gives all."
  id: "Hanya {count} lokasi pertama yang dicantumkan; perintah faults memberikan semuanya."
faults_scenarios:
  en: The findings cover the other scenarios too; the faults command lists their currents.
  id: Temuan juga mencakup skenario lain; perintah faults mencantumkan arusnya.
case_max: {en: max, id: maks}
case_min: {en: min, id: min}

device: {en: Device, id: Pengaman}
stage: {en: Stage, id: Elemen}
installed: {en: Installed, id: Terpasang}
proposed: {en: Proposed, id: Usulan}
pickup: {en: Pickup, id: Setelan arus}
timing: {en: Time, id: Setelan waktu}
ct: {en: "CT {primary}/{secondary}", id: "CT {primary}/{secondary}"}
earth_ct: {en: "Earth CT {primary}/{secondary}", id: "CT tanah {primary}/{secondary}"}
locked: {en: Locked, id: Terkunci}
proposal:
  en: "Settings to change, marked ►: {count}. A second audit with all of them made gives {counts}."
  id: "Setelan yang perlu diubah, bertanda ►: {count}. Audit ulang dengan semua perubahan itu menghasilkan {counts}."
proposal_none: {en: No change of setting is proposed., id: Tidak ada perubahan setelan yang diusulkan.}
proposal_too_large:
  en: The search for new settings is too long for a report, so none are proposed here. The fix command completes it.
  id: Pencarian setelan baru terlalu lama untuk sebuah laporan, sehingga tidak ada usulan di sini. Perintah fix menyelesaikannya.
proposal_reasons: {en: Reasons for the changes, id: Alasan perubahan}
proposal_remaining: {en: Findings that would remain, id: Temuan yang masih tersisa}
proposal_curves: {en: Curves with the proposed settings, id: Kurva dengan setelan usulan}
