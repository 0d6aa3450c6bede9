title: {en: Need for direction, id: Kebutuhan rele berarah}
source: {en: "physics", id: "fisika"}
reason: >-
  On a ring, a double circuit or a feeder with a generator, current flows backwards through a healthy circuit
  to a fault elsewhere. A stage with no direction then trips the healthy circuit too.
measures: >-
  The least of (a non-directional stage's time − the proper device's time), in seconds, over the faults behind
  the device that it feeds. The value is null where the stage does not operate, or operates and the proper
  device does not.
severity: error
unit: s
worse: lower
parameters:
  error_below:
    default: 0.2
    unit: s
    basis: standard
    description: Out of turn below this margin. The same basis as `grading-margin`.
messages:
  error:
    en: "{stage} has no direction, and trips out of turn for a fault behind it that is {proper}'s to clear."
    id: "{stage} tidak berarah, dan ikut trip untuk gangguan di belakangnya yang seharusnya diamankan {proper}."
  close:
    en: "{stage} has no direction, and may trip out of turn for a fault behind it: it operates only {margin:s} after {proper}, and should wait {limit:s}."
    id: "{stage} tidak berarah, dan dapat ikut trip untuk gangguan di belakangnya: ia bekerja hanya {margin:s} setelah {proper}, seharusnya menunggu {limit:s}."
  pass:
    en: "For faults behind it, {stage} waits at least {margin:s} after {proper}."
    id: "Untuk gangguan di belakangnya, {stage} menunggu paling sedikit {margin:s} setelah {proper}."
  never:
    en: "{stage} does not operate for faults behind it."
    id: "{stage} tidak bekerja untuk gangguan di belakangnya."
  advice:
    en: "Make the stage directional, which needs a voltage input, or set it above the reverse current."
    id: "Jadikan elemen ini berarah, yang memerlukan masukan tegangan, atau setel di atas arus balik."
