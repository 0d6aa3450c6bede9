"""The inverse-time curves, under the names by which users know them."""

import re
from collections.abc import Mapping
from pathlib import Path

from settingsaudit.catalog.model import Curve
from settingsaudit.text.names import did_you_mean, shown, squeeze
from settingsaudit.text.resources import read_own_yaml

DATA = Path(__file__).parent / "data"

_ENTRIES = read_own_yaml(DATA / "curves.yaml")
CURVES: Mapping[str, Curve] = {name: Curve(name, **entry["constants"]) for name, entry in _ENTRIES.items()}

_PREFIXES = {"IEC": ("", "IEC", "IEC 60255", "IDMT"), "IEEE": ("IEEE", "ANSI"), "US": ("US",), "RI": ("RI",)}
_OTHER_WORDS = (
    (re.compile("inverse?(time)?"), "inverse"),
    (re.compile("standar[dt]?|std"), "standard"),
    (re.compile("e(x|ks)tre+me?(ly)?|ekstrim"), "extremely"),
    (re.compile("sangat"), "very"),
    (re.compile("curve|kurva"), ""),
)
_DEFINITE = ("dt", "def", "definite", "definit", "definitetime", "definittime", "waktutertentu", "waktutetap")


def _key(text: str) -> str:
    key = squeeze(text)
    for pattern, word in _OTHER_WORDS:
        key = pattern.sub(word, key)
    return key


def _spellings() -> dict[str, str]:
    spellings = {
        "IEC A": "SI",
        "IEC B": "VI",
        "IEC C": "EI",
        "Moderately Inverse": "IEEE MI",
        "MI": "IEEE MI",
    }
    for name, curve in CURVES.items():
        spellings[name] = name
        for prefix in _PREFIXES[curve.family]:
            for other in _ENTRIES[name]["names"]:
                spellings |= {f"{prefix} {other}".strip(): name, f"{other} {prefix}".strip(): name}
    return spellings


_SPELLINGS = _spellings()
_BY_KEY = {_key(spelling): CURVES[name] for spelling, name in _SPELLINGS.items()}


def find_curve(text: str) -> Curve | None:
    """The curve with this name. A name followed by its abbreviation, `Very Inverse (VI)`, also counts."""
    if text in CURVES:
        return CURVES[text]
    name, _, remark = text.partition("(")
    curve = _BY_KEY.get(_key(name))
    return _BY_KEY.get(_key(text)) or (curve if curve is _BY_KEY.get(_key(remark)) else None)


def is_definite_time(text: str) -> bool:
    return squeeze(text) in _DEFINITE


def parse_curve(text: str) -> Curve | None:
    """None is definite time."""
    if (curve := find_curve(text)) or is_definite_time(text):
        return curve
    unknown = f"Unknown curve {shown(text)}{did_you_mean(text, _SPELLINGS)}"
    raise ValueError(f"{unknown} The curves are {', '.join(CURVES)}.")
