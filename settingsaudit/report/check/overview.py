"""The parts of the console report that are about the study as a whole."""

import numpy as np

from settingsaudit.checks.audit import Audit
from settingsaudit.checks.performance import CAUSES, Performance, performance_index
from settingsaudit.network.faults import MAX_CASE, MIN_CASE, THREE_PHASE
from settingsaudit.protection.levels import BusLevels, bus_levels
from settingsaudit.report.console_parts import amperes
from settingsaudit.report.terminal import Part, Terminal
from settingsaudit.study.model import FAULT_TYPES, Study
from settingsaudit.text.messages import Message, format_number, message

_MOST_BUSES = 8
_MOST_FEEDERS = 6


def add_title(terminal: Terminal, audit: Audit) -> None:
    study = audit.study
    terminal.line((study.name, "bold"))
    basis = message("console.basis", profile=audit.profile.name, method=message(f"console.{study.method}"))
    terminal.line(study.path, ": ", basis, hang=2)
    if study.note:
        terminal.line((study.note, "dim"))


def add_fault_levels(terminal: Terminal, audit: Audit) -> None:
    study, levels = audit.study, bus_levels(audit.system)
    terminal.blank()
    if np.isnan(levels.currents_a).all():
        terminal.line(message("console.stated_only" if study.stated_faults else "console.no_levels"))
        return
    shown = _buses_to_show(study, levels)
    currents_a = levels.currents_a[shown]
    differ = not np.allclose(currents_a[:, MAX_CASE], currents_a[:, MIN_CASE], rtol=1e-4, equal_nan=True)
    terminal.line((message("console.levels_by_case" if differ else "console.levels"), "bold"))
    rows = []
    for bus in shown:
        name = levels.buses[bus]
        cells = [
            " / ".join(
                amperes(levels.currents_a[bus, case, kind], terminal)
                + "*" * int(levels.stated[bus, case, kind])
                for case in ((MAX_CASE, MIN_CASE) if differ else (MAX_CASE,))
            )
            for kind in range(len(FAULT_TYPES))
        ]
        rows.append([name, format_number(study.buses[name].voltage_kv, "", terminal.language), *cells])
    terminal.table([message("console.bus"), "kV", *FAULT_TYPES], rows, right=range(1, 6))
    if levels.stated[shown].any():
        terminal.line((message("console.stated_mark"), "dim"), indent=2)
    if len(shown) < len(levels.buses):
        terminal.line((message("console.some_buses", count=len(levels.buses)), "dim"), indent=2)


def _buses_to_show(study: Study, levels: BusLevels) -> list[int]:
    """All, or in a large network the strongest and the weakest live bus at each voltage."""
    if len(levels.buses) <= _MOST_BUSES:
        return list(range(len(levels.buses)))
    strength_a = np.nan_to_num(levels.currents_a[:, MAX_CASE, THREE_PHASE])
    voltages_kv = np.array([study.buses[name].voltage_kv for name in levels.buses])
    shown = []
    for voltage_kv in sorted(set(voltages_kv[strength_a > 0].tolist()), reverse=True):
        live = np.flatnonzero((voltages_kv == voltage_kv) & (strength_a > 0))
        shown += [int(live[strength_a[live].argmax()]), int(live[strength_a[live].argmin()])]
    return list(dict.fromkeys(shown)) or [0]


def add_performance(terminal: Terminal, audit: Audit) -> None:
    index = performance_index(audit)
    whole = index.study
    if whole.unknown == whole.faults:
        return
    counts = [*whole.failures.items(), ("unknown", whole.unknown)]
    causes = tuple(message(f"console.{cause}", count=count) for cause, count in counts if count)
    key = "console.share_and_causes" if causes else "console.share"
    text = message(key, share=_share(whole), count=whole.faults, causes=causes)
    terminal.blank()
    terminal.line((message("console.performance"), "bold"), " ", text, hang=2)
    if len(index.feeders) > 1 and causes:
        _add_feeders(terminal, dict(index.feeders))


def _add_feeders(terminal: Terminal, feeders: dict[str, Performance]) -> None:
    worst = sorted(feeders.items(), key=lambda item: item[1].share_at_most or 0.0)[:_MOST_FEEDERS]
    headers = [message(f"console.head_{key}") for key in ("feeder", "share", *CAUSES, "unknown")]
    rows: list[list[Part]] = [
        [name, _share(feeder), *(str(feeder.failures[cause]) for cause in CAUSES), str(feeder.unknown)]
        for name, feeder in worst
    ]
    terminal.table(headers, rows, right=range(1, len(headers)))
    if len(worst) < len(feeders):
        terminal.line((message("console.some_feeders", count=len(feeders)), "dim"), indent=2)


def _share(performance: Performance) -> Message:
    """Rounded down, so that 100 % is never claimed for less."""
    least, most = (
        1000 * count // performance.faults / 10
        for count in (performance.proper, performance.proper + performance.unknown)
    )
    form = "percent" if not performance.unknown else "range" if performance.proper else "at_most"
    return message(f"console.{form}", least=least, most=most)
