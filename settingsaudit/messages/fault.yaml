fault:
  en: "a {type} fault {place} ({conditions})"
  id: "gangguan {type} {place} ({conditions})"
at:
  en: "at {element}"
  id: "di {element}"
on_line:
  en: "at {km:km} on {element}"
  id: "di {km:km} pada {element}"
max:
  en: max case
  id: kondisi maks
min:
  en: min case
  id: kondisi min
resistance:
  en: "through {resistance:ohm}"
  id: "tahanan gangguan {resistance:ohm}"
scenario:
  en: "scenario {scenario}"
  id: "skenario {scenario}"
