title: {en: Stale waiver, id: Pengecualian usang}
source: {en: "project default", id: "nilai bawaan proyek"}
reason: >-
  A waiver that has expired or matches nothing no longer says anything true, and one that matches nothing
  today would silently hide a finding tomorrow.
measures: >-
  Each waiver that names no known rule, device or element, matches no finding, or is past its `until` date. Waivers of rules
  that the profile leaves out are not judged.
severity: warning
messages:
  unknown_rule:
    en: "A waiver names the rule {rule}, which does not exist."
    id: "Pengecualian menyebut aturan {rule} yang tidak ada."
  unknown_name:
    en: "The waiver of {rule} matches no finding: it names {name}, which the study does not have."
    id: "Pengecualian untuk {rule} tidak cocok dengan temuan mana pun: {name} tidak ada dalam studi."
  nearest:
    en: "Did you mean {name}?"
    id: "Mungkin maksudnya {name}?"
  other_pair:
    en: "The waiver for {backup} does not cover this; one with `device: {device}` would."
    id: "Pengecualian untuk {backup} tidak mencakup temuan ini; yang mencakupnya memakai `device: {device}`."
  unused:
    en: "The waiver of {rule} matches no finding."
    id: "Pengecualian untuk {rule} tidak cocok dengan temuan mana pun."
  expired:
    en: "The waiver of {rule} expired on {until}."
    id: "Pengecualian untuk {rule} berakhir pada {until}."
  lapsed:
    en: "Its waiver expired on {until}."
    id: "Pengecualiannya berakhir pada {until}."
  advice:
    en: "Remove the waiver, or correct or renew it."
    id: "Hapus pengecualian itu, atau perbaiki atau perbarui."
