"""The English and Indonesian words of headings, each turned into tags that say what it means."""

import re
from dataclasses import dataclass
from functools import lru_cache

from settingsaudit.catalog.curves import find_curve
from settingsaudit.catalog.model import Curve
from settingsaudit.text.numbers import normalised
from settingsaudit.text.quantities import TIME_UNITS

# "dial" is a TMS or a delay, by the curve; "time" could also be an operating time that was worked out.
TIMING_ROLES = ("tms", "dial", "delay", "time", "curve", "direction")
NAME_ROLES = (
    "device",
    "feeder",
    "name",
    "bay",
    "place",
    "relay",
)  # of several such columns, the first names it
TEXT_ROLES = ("other", "make", "model", "kind", "number", *NAME_ROLES)
CURRENT_UNITS = ("A", "kA", "mA", "In", "%", "x")
SECONDS = ("s", "ms")
LEVELS = (">", ">>", ">>>")

_LONGEST = 120
_TAGS_OF_WORDS = {
    "pickup": "i is iset isett isetting pickup pu arus current threshold",
    "pickup primary": "ip ipri iprim iprimer",
    "pickup secondary": "isec isek isekunder",
    "pickup earth": "io i0 ie ig iso ios ioset i0set ieset iseto 3i0 3io ief",
    "pickup instant": "im imom imoment iinst iins",
    "tms": "tms tmd tds tsm dial multiplier k",
    "tms earth": "tmso tms0 tmse ko k0",
    "dial": "td",
    "dial earth": "tdo td0",
    "time": "t t1 t2 t3 ti ts tset time waktu",
    "time earth": "to t0 te tio ti0 tie",
    "time instant": "tm tinst",
    "delay": "delay tunda tundaan",
    "curve": "curve kurva kurve karakteristik karakter characteristic char",
    "direction": "direction arah",
    "ct": "ct ctr rasio ratio perbandingan nct",
    "ct earth": "zct cbct",
    "phase": "ocr oc phase fasa fase phasa ph docr",
    "phase >": "51 51p",
    "phase instant": "50 50p",
    "earth": "gfr gf ef efr earth ground tanah neutral netral residual",
    "earth directional": "dgr dgfr 67n",
    "earth >": "51n 51g",
    "earth instant": "50n 50g",
    "directional": "directional berarah",
    "overcurrent": "overcurrent",
    ">": "lowset inverse invers idmt toc",
    ">>": "highset hs hct",
    "instant": "moment momen mom instant instan inst instantaneous instantaneus seketika ioc",
    "definite": "definite definit",
    "primary": "primer primary prim pri",
    "secondary": "sekunder secondary skunder",
    "sec": "sec sek",  # seconds or secondary
    "A": "a amp amps ampere amperes amper",
    "kA": "ka",
    "mA": "ma",
    "In": "in xin xct",
    "%": "% persen percent",
    "x": "x kali",
    "s": " ".join(w for w, unit in TIME_UNITS.items() if unit.symbol == "s" and w != "sec"),
    "ms": " ".join(w for w, unit in TIME_UNITS.items() if unit.symbol == "ms"),
    "device": "device perangkat peralatan alat equipment",
    "feeder": "penyulang feeder pyl peny fdr outgoing",
    "name": "nama name",
    "bay": "bay kubikel cubicle panel circuit sirkit pmt cb breaker recloser tag keypoint",
    "place": "lokasi location",
    "relay": "relay rele relai",
    "make": "merk merek make maker manufacturer brand pabrikan pabrik vendor",
    "model": "model",
    "kind": "type tipe jenis fungsi function stage tahap element elemen",
    "number": "no nomor nomer number urut kode code id #",
    "other": "keterangan ket remark remarks note notes catatan comment comments tanggal tgl date tahun year "
    "beban load nominal rated kha ampacity gi gardu substation trafo transformer panjang length kelas class "
    "burden seri serial reclose reclosing dead reset uji test hasil measured ufr status isc ihs hubung "
    "gangguan fault tegangan voltage kv sudut angle rca area ulp up3 rayon",
    "": "set setting settings seting setelan setel penyetelan nilai value data of dan and sisi side kerja "
    "proteksi protection existing eksisting terpasang installed actual aktual",
}
_TAGS = {word: tags.split() for tags, words in _TAGS_OF_WORDS.items() for word in words.split()}
_PHRASES = [
    (re.compile(pattern), words)
    for pattern, words in (
        (r"[»≫]", ">>"),
        (r"(?<=>) (?=>)", ""),
        (r"> ?([123])\b", lambda found: ">" * int(found[1])),
        (r"\b(?:stage|tahap|tingkat|step) ?([123])\b", lambda found: " " + ">" * int(found[1])),
        (r"\b(?:high ?-?set|moment?|hs) ?([12])\b", lambda found: " >" + ">" * int(found[1])),
        (r"\b(t?)in ?(?=>)", r"\1io"),
        (r"\bin (?=a\b|amp|ka\b|s\b|sec|ms\b|prim)", ""),
        (r"(?:[x×*]|\bkali) ?(?:i ?n(?:om(?:inal)?)?|ct)\b", " xin "),
        (r"×", " x "),
        (r"\b[0-9]+ ?kv\b", ""),
        (r"\b(?:relay|rele|device) (?:id|tag|name)\b", "device"),
        (r"\b(?:gangguan (?:ke )?tanah|(?:earth|ground)[ -]?fault|e/f|fas[ae][ -]+(?:ke )?tanah)\b", "earth"),
        (r"\b(?:gangguan (?:antar ?)?fas[ae]|antar ?fas[ae]|phase[ -]fault|o/c)\b", "phase"),
        (r"\b(?:arus lebih|over[ -]current)\b", "overcurrent"),
        (r"\b(?:trafo arus|current transformer)\b", "ct"),
        (r"\btime (?:dial|multipl(?:ier|e))\b", "tms"),
        (r"\b(pick|high|low)[ -](up|set)\b", r"\1\2"),
        (r"\b(?:50 ?/ ?51|51 ?/ ?50)[ng]\b|\b5[01][ng] ?/ ?5[01][ng]\b", "earth"),
        (r"\b(?:50p? ?/ ?51|51p? ?/ ?50)p?\b", "phase"),
    )
]
_WORD = re.compile(r"[^\W_]+|>+|[%#<]")
_BRACKETED = re.compile(r"\(([^()]*)\)")


@dataclass(frozen=True, slots=True)
class Label:
    """One cell of a heading."""

    text: str
    tags: frozenset[str]
    unknown: tuple[str, ...]  # the words that are not understood
    curve: Curve | None = None  # as in `TMS (SI)`

    @property
    def is_understood(self) -> bool:
        return not self.unknown and bool(self.tags or self.curve)

    @property
    def names_function(self) -> bool:
        """Whether it only says which stage is meant: `GFR`, `OCR moment`, `I>>`."""
        stage = {"phase", "earth", "instant", *LEVELS}
        beside = {"pickup", "relay", "directional", "overcurrent"}
        return not self.unknown and bool(self.tags & stage) and self.tags <= stage | beside

    def among(self, tags: tuple[str, ...]) -> list[str]:
        return [tag for tag in tags if tag in self.tags]


@lru_cache(maxsize=4096)
def read_label(text: str) -> Label:
    if len(text) > _LONGEST:
        return Label(text, frozenset(), (text,))
    plain, curve = _without_curve(normalised(text).casefold())
    for pattern, words in _PHRASES:
        plain = pattern.sub(words, plain)
    tags: set[str] = set()
    unknown = []
    for word in _WORD.findall(plain):
        if word in _TAGS or word in LEVELS:
            tags.update(_TAGS.get(word, [word]))
        else:
            unknown.append(word)
    return Label(" ".join(text.split()), frozenset(tags), tuple(unknown), curve)


def _without_curve(text: str) -> tuple[str, Curve | None]:
    for part in (text, *_BRACKETED.findall(text), text.rpartition(" ")[2]):
        if curve := find_curve(part):
            return text[: text.rindex(part)] + text[text.rindex(part) + len(part) :], curve
    return text, None
