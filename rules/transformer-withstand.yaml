title: {en: Transformer withstand, id: Ketahanan trafo}
source: {en: "IEEE C57.109, second-hand", id: "IEEE C57.109, dari sumber kedua"}
reason: >-
  A fault beyond a transformer heats and shakes its windings, and it can bear that only for a limited time.
measures: >-
  The largest of (a fault's duration ÷ the time allowed) over the device's zone. With I in pu of the
  transformer's rating, 1250 ÷ I² seconds are allowed above 3.5 pu, and at most 2 s for the largest
  three-phase fault and any larger. A fault lasts until the first device opens, this one or its backup: its
  trip time and `breaker.time`, times its `shots`. With no breaker time it fails if it already does,
  passes if there is room for the slowest likely breaker, and is otherwise unchecked. The value is null where the fault stays on. A transformer whose LV bus lies in no
  device's zone is unchecked.
  Where several substations feed one meshed network, only their own incomers and feeders are judged.
severity: error
parameters:
  constant:
    default: 1250
    basis: standard
    description: I²t in pu² × s. From IEEE C57.109, which we know second-hand.
  above:
    default: 3.5
    unit: pu
    basis: standard
    description: The curve holds above this current; less is an overload. The same source.
  longest:
    default: 2.0
    unit: s
    basis: standard
    description: The time allowed at the largest through-fault. The same source.
  slowest_breaker:
    default: 0.2
    unit: s
    basis: project default
    description: The longest that a breaker is taken to need where the study gives no `breaker.time`.
messages:
  error:
    en: "{transformer} carries {multiple:ratio} × its rated current for {time:s}, but withstands it for only {allowed:s}."
    id: "{transformer} dilalui {multiple:ratio} × arus nominalnya selama {time:s}, padahal hanya tahan {allowed:s}."
  never:
    en: "{transformer} carries {multiple:ratio} × its rated current for a fault that is not cleared; it withstands that for {allowed:s}."
    id: "{transformer} dilalui {multiple:ratio} × arus nominalnya pada gangguan yang tidak diamankan; ketahanannya {allowed:s}."
  pass:
    en: "{transformer} carries {multiple:ratio} × its rated current for {time:s}, and withstands it for {allowed:s}."
    id: "{transformer} dilalui {multiple:ratio} × arus nominalnya selama {time:s}, dan tahan {allowed:s}."
  no_device:
    en: "Not checked: the study gives no device that clears a fault on {bus}, fed by {transformer}."
    id: "Tidak diperiksa: studi tidak memuat pengaman untuk gangguan di {bus}, yang disuplai {transformer}."
  shots:
    en: "{device} makes {shots} shots."
    id: "{device} trip {shots} kali sebelum lockout."
  room:
    en: "The breaker's time is not given; there is room for {time:s}."
    id: "Waktu buka PMT tidak diberikan; masih ada kelonggaran {time:s}."
  bound:
    en: "passes if the breaker's time is at most {time:s}"
    id: "lulus jika waktu buka PMT paling lama {time:s}"
  advice:
    en: "Clear these faults sooner: add a high-set, use a smaller fuse or make fewer shots."
    id: "Amankan gangguan ini lebih cepat: tambahkan elemen instan, pakai pelebur lebih kecil atau kurangi jumlah penutupan balik."
