title: {en: Breaker-failure timer, id: Pewaktu kegagalan PMT}
source: {en: "Putra (2015)", id: "Putra (2015)"}
reason: >-
  A timer that runs out before a healthy breaker has opened trips the whole bus for every fault. One that is
  no faster than the ordinary backup does nothing.
measures: >-
  In seconds. The timer − the breaker's own time, which is an error below the limit. And for each backup, the
  least of (its time − this device's time − the timer) over the zone, which is a warning at or below nil.
  Putra uses a timer of 100 ms.
  A timer that trips no breaker upstream is a warning with a null value.
severity: error
unit: s
worse: lower
parameters:
  error_below:
    default: 0.0
    unit: s
    basis: physics
    description: An error if the timer exceeds the breaker's own time by less than this.
messages:
  short:
    en: "{device}'s breaker-failure timer of {delay:s} leaves too little time for its breaker, which takes {breaker:s}."
    id: "Pewaktu kegagalan PMT {device} ({delay:s}) terlalu singkat untuk PMT-nya, yang perlu {breaker:s}."
  long_enough:
    en: "{device}'s breaker-failure timer of {delay:s} allows for its breaker's {breaker:s}."
    id: "Pewaktu kegagalan PMT {device} ({delay:s}) cukup untuk waktu buka PMT-nya ({breaker:s})."
  late:
    en: "{device}'s breaker-failure timer of {delay:s} is no faster than {backup}'s own stages for some faults."
    id: "Pewaktu kegagalan PMT {device} ({delay:s}) tidak lebih cepat daripada elemen {backup} sendiri untuk sebagian gangguan."
  faster:
    en: "{device}'s breaker-failure timer is at least {gain:s} faster than {backup}'s own stages."
    id: "Pewaktu kegagalan PMT {device} paling sedikit {gain:s} lebih cepat daripada elemen {backup} sendiri."
  only:
    en: "{backup} does not operate for these faults by itself, so {device}'s timer is the only backup."
    id: "{backup} sendiri tidak bekerja untuk gangguan ini, sehingga pewaktu {device} adalah satu-satunya cadangan."
  misdirected:
    en: "{device}'s breaker-failure timer trips only {trips}, which does not stop the current from {backup}."
    id: "Pewaktu kegagalan PMT {device} hanya mentripkan {trips}, yang tidak memutus arus dari {backup}."
  advice_trips:
    en: "Have the timer trip {backup}."
    id: "Arahkan pewaktu untuk mentripkan {backup}."
  bound:
    en: "passes if the breaker's time is at most {time:s}"
    id: "lulus jika waktu buka PMT paling lama {time:s}"
  advice_short:
    en: "Set the timer above {time:s}, with an allowance for the relay to reset."
    id: "Setel pewaktu di atas {time:s}, dengan kelonggaran untuk waktu reset rele."
  advice_late:
    en: "Shorten the timer, or regrade the backup."
    id: "Persingkat pewaktu, atau koordinasikan ulang pengaman cadangan."
