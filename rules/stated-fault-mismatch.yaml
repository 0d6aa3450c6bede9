title: {en: Stated fault level, id: Arus gangguan yang dinyatakan}
source: {en: "project default", id: "nilai bawaan proyek"}
reason: >-
  If another study's fault level differs from the recomputed one, either the data here or that study is wrong,
  and so may be the settings that were made from it.
measures: >-
  How far each stated current is from the recomputed one, in per cent of the latter, for a bolted fault in the
  normal state. A statement with no `case` is compared with the nearer of the two cases. A study with no
  source gives no result, since its stated levels are its data.
severity: warning
unit: "%"
parameters:
  warning_above:
    default: 5
    unit: "%"
    basis: project default
    description: A warning above this difference.
messages:
  low:
    en: "The study states {stated:A} for {fault}, {deviation:%} below the recomputed {current:A}."
    id: "Studi menyatakan {stated:A} untuk {fault}, {deviation:%} di bawah hasil hitung ulang {current:A}."
  high:
    en: "The study states {stated:A} for {fault}, {deviation:%} above the recomputed {current:A}."
    id: "Studi menyatakan {stated:A} untuk {fault}, {deviation:%} di atas hasil hitung ulang {current:A}."
  none:
    en: "The study states {stated:A} for {fault}, but the network gives no current."
    id: "Studi menyatakan {stated:A} untuk {fault}, tetapi jaringan tidak memberikan arus."
  pass:
    en: "The study states {stated:A} for {fault}, {deviation:%} from the recomputed {current:A}."
    id: "Studi menyatakan {stated:A} untuk {fault}, selisih {deviation:%} dari hasil hitung ulang {current:A}."
  seen_by:
    en: "These are the currents through {device}."
    id: "Ini adalah arus yang melalui {device}."
  root_three:
    en: "The two differ by a factor of √3, as when phase and line voltage are confused."
    id: "Keduanya berbeda dengan faktor √3, seperti bila tegangan fasa dan antarfasa tertukar."
  out_of_service:
    en: "Not checked: {element}, or the device that sees the fault, is out of service in the normal state."
    id: "Tidak diperiksa: {element}, atau pengaman yang merasakan gangguannya, tidak beroperasi pada kondisi normal."
  advice:
    en: "Compare the two studies' source level, impedances, lengths and method."
    id: "Bandingkan daya hubung singkat sumber, impedansi, panjang saluran dan metode kedua studi."
