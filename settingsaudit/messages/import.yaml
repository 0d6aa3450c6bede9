device: {en: Device, id: Pengaman}
setting: {en: Setting, id: Setelan}
study: {en: Study, id: Studi}
sheet: {en: Sheet, id: Lembar}
differences:
  en: "Differences, in primary values:"
  id: "Perbedaan, dalam nilai primer:"
agree:
  en: "No difference in what was read: {names}."
  id: "Tidak ada perbedaan pada nilai yang terbaca: {names}."
renamed:
  en: "{study} (in the sheet: {sheet})"
  id: "{study} (di lembar: {sheet})"
only_in_sheet:
  en: "In the sheet but not in the study, and not added: {names}."
  id: "Ada di lembar tetapi tidak di studi, dan tidak ditambahkan: {names}."
only_in_study:
  en: "In the study but not in the sheet: {names}."
  id: "Ada di studi tetapi tidak di lembar: {names}."
locked:
  en: "{device} is locked: --write leaves it as it is. Remove `locked` to update it."
  id: "{device} terkunci: --write tidak mengubahnya. Hapus `locked` untuk memperbaruinya."
model:
  en: "{device} is a {study} in the study and a {sheet} in the sheet. --write does not change a model."
  id: "Tipe {device} adalah {study} di studi dan {sheet} di lembar. --write tidak mengubah tipe rele."
stage_not_in_sheet:
  en: "The sheet gives no {stage} for {device}: the study keeps its own."
  id: "Lembar tidak memuat {stage} untuk {device}: setelan di studi dipertahankan."
moved:
  en: "Warning: the new CT moves {device} {stage} from {old:A} to {new:A}. The study has it as {typed}, and the sheet does not give it."
  id: "Peringatan: CT baru menggeser {device} {stage} dari {old:A} menjadi {new:A}. Studi menuliskannya sebagai {typed}, dan lembar tidak memuatnya."
retyped:
  en: "{device} {stage} stays at {current:A}: on the new CT, {typed} becomes {text}."
  id: "{device} {stage} tetap {current:A}: pada CT baru, {typed} menjadi {text}."
written:
  en: "Updated {path}."
  id: "{path} telah diperbarui."
nothing_to_write:
  en: "Nothing to write."
  id: "Tidak ada yang perlu ditulis."
not_written:
  en: "Nothing was written. --write updates the study."
  id: "Belum ada yang ditulis. --write memperbarui studi."
refused:
  en: "Nothing was written: some values could not be read safely, so this comparison is incomplete."
  id: "Tidak ada yang ditulis: sebagian nilai tidak dapat dibaca dengan aman, sehingga perbandingan ini belum lengkap."
