title: {en: Operating time, id: Waktu kerja}
source:
  en: "SPLN 64:1985 as applied by Juniarto and Tamam (2020)"
  id: "SPLN 64:1985 menurut penerapan Juniarto dan Tamam (2020)"
reason: >-
  A slow trip prolongs the voltage dip, the heating and the danger at the fault. SPLN 64:1985 is a guide to
  choosing fuses, and we have not seen its text: the limit is the one that the Majenang paper applies.
measures: >-
  The slowest trip of a relay on a line, or of a recloser, for a fault in its zone, in seconds: three- and
  two-phase faults for `phase`, one-phase faults for `earth`. The value is null where it does not trip.
severity: warning
unit: s
parameters:
  warning_above:
    default: 0.4
    unit: s
    basis: published study
    description: A warning above this time. Juniarto and Tamam apply 0.35–0.4 s.
messages:
  slow:
    en: "{stage} takes up to {time:s} to trip; the limit is {limit:s}."
    id: "Waktu kerja {stage} mencapai {time:s}; batasnya {limit:s}."
  never:
    en: "{stage} does not trip at all for some faults in its zone; the limit is {limit:s}."
    id: "{stage} sama sekali tidak trip untuk sebagian gangguan di zonanya; batasnya {limit:s}."
  pass:
    en: "{stage} trips within {time:s}."
    id: "{stage} trip dalam {time:s} atau lebih cepat."
  advice:
    en: "Meeting it needs blocking, a shorter zone or fewer devices in series."
    id: "Untuk memenuhinya diperlukan blocking, zona yang lebih pendek atau lebih sedikit pengaman seri."
  advice_never:
    en: "First make the device see every fault in its zone."
    id: "Pastikan dahulu pengaman merasakan semua gangguan di zonanya."
