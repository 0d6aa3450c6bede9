"""Short studies for tests, and ways to look at their audits."""

from dataclasses import replace
from math import sqrt
from pathlib import Path
from textwrap import dedent, indent

from settingsaudit.checks.audit import audit_study
from settingsaudit.checks.profile_reader import narrowed, profile_of
from settingsaudit.study.reader import load_study, parse_study

ROOT = Path(__file__).resolve().parents[2]
FIXTURES = ROOT / "fixtures"
DATA = ROOT / "tests" / "data"
PHASE_VOLTS = 20_000 / sqrt(3)


def feeder(devices, line="", top=""):
    """A study that is easy to work by hand: all reactance, 2 ohm behind the bus and 0.4 ohm/km for 20 km.

    `devices` is the body of that section, `line` adds fields to line L, and `top` adds top-level keys.
    """
    return f"""\
settingsaudit: 1
buses:
  Bus: {{voltage: 20 kV}}
sources:
  Grid: {{bus: Bus, fault_level: 200 MVA}}
lines:
  L: {{from: Bus, length: 20 km, z1: j0.4 ohm/km, z0: j1.6 ohm/km{", " if line else ""}{line}}}
{dedent(top)}
devices:
{indent(dedent(devices), "  ")}
"""


def three_phase_a(km):
    """On the line of `feeder`."""
    return PHASE_VOLTS / (2 + 0.4 * km)


def two_phase_a(km):
    return three_phase_a(km) * sqrt(3) / 2


def one_phase_a(km, resistance_ohm=0):
    return 3 * PHASE_VOLTS / abs(3 * resistance_ohm + 1j * (6 + 2.4 * km))


def standard_inverse_s(tms, current_a, pickup_a):
    return tms * 0.14 / ((current_a / pickup_a) ** 0.02 - 1)


def study_of(source):
    """A study from YAML text, from a fixture's path, or as it is."""
    if isinstance(source, Path):
        return load_study(source)
    return parse_study(dedent(source)) if isinstance(source, str) else source


def audit_of(source, *rules):
    """With only these rules, if any are named."""
    study = study_of(source)
    return audit_study(study, narrowed(profile_of(study), select=rules))


def matching(audit, rule, **fields):
    return [r for r in audit.results if r.rule == rule and all(getattr(r, k) == v for k, v in fields.items())]


def results_of(source, rule, **fields):
    return matching(audit_of(source, rule), rule, **fields)


def result_of(source, rule, **fields):
    """The one result of the rule that has these fields."""
    (result,) = results_of(source, rule, **fields)
    return result


def verdict(result):
    """A failure's severity, or else the status."""
    return result.severity if result.status == "fail" else result.status


def wording(result):
    """Everything that a result says. It is worded in both languages, so that a bad template fails."""
    texts = [text for text in (result.message, *result.remarks, result.bound, result.advice) if text]
    assert all(text.text("id") for text in texts)
    return " ".join(text.text("en") for text in texts)


def with_values(study, values):
    """The study with new values, given as (Setting, value) pairs."""
    fields = {"pickup": "pickup_a", "tms": "tms", "delay": "delay_s"}
    devices = dict(study.devices)
    for setting, value in values:
        device = devices[setting.device]
        if setting.stage is None:
            scale = value / device.fuse.rating_a
            points = {
                key: tuple((current_a * scale, time_s) for current_a, time_s in getattr(device.fuse, key))
                for key in ("melting", "clearing")
            }
            devices[device.name] = replace(device, fuse=replace(device.fuse, rating_a=value, **points))
        else:
            new = {fields[setting.field]: value}
            stages = (replace(s, **new) if s.name == setting.stage else s for s in device.stages)
            devices[device.name] = replace(device, stages=tuple(stages))
    return replace(study, devices=devices)


def after_cure(source, rule, **fields):
    """The rule's one matching result, once the first cure that it offers has been applied."""
    study = study_of(source)
    cure = result_of(study, rule, **fields).cures("note")[0]
    return result_of(with_values(study, [(bound.setting, bound.value) for bound in cure]), rule, **fields)
