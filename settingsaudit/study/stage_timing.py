"""Checks that each stage has one way of timing. It needs only the keys, so a bad value hides nothing."""

from settingsaudit.catalog.curves import is_definite_time
from settingsaudit.study.devices import STAGE_NAMES
from settingsaudit.study.document import StudyDocument
from settingsaudit.text.document import Draft

_TIMING_KEYS = {"curve", "tms", "t10", "delay"}


def check_stage_timing(draft: Draft[StudyDocument]) -> None:
    devices = draft.find(("devices",))
    for name, device in devices.children.items() if devices else ():
        for key, stage in device.children.items():
            if key not in STAGE_NAMES or not isinstance(stage.data, dict) or _TIMING_KEYS & set(stage.faulty):
                continue
            given = stage.data.keys() & _TIMING_KEYS
            if is_definite_time(str(stage.data.get("curve"))):
                given = given - {"curve"}
            if problem := _problem(given):
                draft.complain(("devices", name, key, problem[0]), problem[1])


def _problem(given: set[str]) -> tuple[str, str] | None:
    """The key to point at, and the cause."""
    if given in ({"curve", "tms"}, {"curve", "t10"}, {"delay"}):
        return None
    if "delay" in given:
        return "delay", "A stage has either `curve` with `tms`, or `delay`; not both."
    if given >= {"tms", "t10"}:
        return "t10", "`tms` and `t10` set the same thing: give only one of them."
    if given == {"curve"}:
        return "curve", "`tms` is missing: a stage with a `curve` needs it, as in `tms: 0.15`."
    if given:
        (key,) = given
        return key, f"`{key}` needs an inverse `curve`, such as `curve: SI`. A definite time goes in `delay`."
    return "delay", "A stage needs either `curve` with `tms`, or `delay` (a time or `instant`)."
