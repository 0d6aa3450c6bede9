"""The performance index: the share of faults that the right device clears, selectively and within its CT.

There is one bolted fault of each type at every 1 % of a feeder's length, both ends included, in the max
case and the normal state. A branched feeder's lines are laid end to end.
"""

from collections import Counter
from collections.abc import Mapping
from typing import Literal, get_args

import numpy as np

from settingsaudit.checks.audit import Audit
from settingsaudit.checks.library import describe_rule
from settingsaudit.checks.search import lead_s
from settingsaudit.network.faults import MAX_CASE, Faults, Indices
from settingsaudit.protection.characteristic import accuracy_limit_a
from settingsaudit.protection.scheme import Scheme
from settingsaudit.protection.zone import Zone
from settingsaudit.study.devices import PROTECTIONS
from settingsaudit.study.model import FAULT_TYPES, Study
from settingsaudit.text.records import record

Cause = Literal["not_cleared", "not_selective", "ct_saturated"]
CAUSES: tuple[Cause, ...] = get_args(Cause)
"""A fault that fails in several ways counts once, under the first."""

_NOT_CLEARED, _NOT_SELECTIVE, _CT_SATURATED, _UNKNOWN, _PROPER = range(5)
_STEPS = np.linspace(0.0, 1.0, 101)


@record
class Performance:
    """`unknown` counts the faults that do not fail, but cannot be judged for lack of data."""

    faults: int
    proper: int
    unknown: int
    failures: Mapping[Cause, int]

    @property
    def share(self) -> float | None:
        """From 0 to 1; None where there is no fault, or some are unknown."""
        return self.proper / self.faults if self.faults and not self.unknown else None

    @property
    def share_at_most(self) -> float | None:
        return (self.proper + self.unknown) / self.faults if self.faults else None


@record
class PerformanceIndex:
    study: Performance
    feeders: Mapping[str, Performance]  # by the line at the feeder's head


def performance_index(audit: Audit) -> PerformanceIndex:
    grading = audit.profile.rules.get("grading-margin")
    default_s = describe_rule("grading-margin").parameters["error_below"].default
    margin_s = grading.parameters["error_below"] if grading else default_s
    scheme = audit.system.normal
    outcomes: dict[str, Counter[int]] = {}
    for feeder, spans in _feeders(audit.study, scheme).items():
        faults = _faults_along(scheme, spans)
        regions, outcomes[feeder] = scheme.regions.of_span[faults.span], Counter()
        for region in set(regions.tolist()):
            here = faults[regions == region]
            zones = [zone for zone in audit.system.zones_for(region, here) if len(zone.types) == len(here)]
            verdicts = [_outcomes(zone, margin_s) for zone in zones] or [np.full(len(here), _UNKNOWN)]
            outcomes[feeder].update(np.min(verdicts, axis=0).tolist())
    whole = _performance(sum(outcomes.values(), Counter()))
    return PerformanceIndex(whole, {feeder: _performance(counts) for feeder, counts in outcomes.items()})


def _performance(counts: Counter[int]) -> Performance:
    failures = {cause: counts[code] for code, cause in enumerate(CAUSES)}
    return Performance(counts.total(), counts[_PROPER], counts[_UNKNOWN], failures)


def _feeders(study: Study, scheme: Scheme) -> dict[str, list[int]]:
    """The protected spans of line, by feeder. In a mesh, each protected line is its own feeder."""
    zones, graph = scheme.zones, scheme.graph
    feeders: dict[str, list[int]] = {}
    for region, spans in enumerate(scheme.regions.spans):
        lines = [span for span in spans if graph.spans[span].kind == "line"]
        if not lines or not zones.guards[region]:
            continue
        name, head, seen = graph.spans[lines[0]].element, region, set()
        while head not in seen and len(zones.guards[head]) == 1:
            seen.add(head)
            (guard,) = zones.guards[head]
            element = study.devices[graph.gates[guard.gate].device].element
            if element not in study.lines:
                break
            name, head = element, guard.behind
        feeders.setdefault(name, []).extend(lines)
    return feeders


def _faults_along(scheme: Scheme, spans: list[int]) -> Faults:
    ordered = sorted(spans)
    pieces = [scheme.graph.spans[span] for span in ordered]
    lengths_km = np.array([(piece.to_km or 0.0) - (piece.from_km or 0.0) for piece in pieces])
    starts_km = np.cumsum(lengths_km) - lengths_km
    places_km = _STEPS * lengths_km.sum()
    # A fault at a device's own position lies just beyond it.
    piece = np.searchsorted(starts_km, places_km * (1 + 1e-9), side="right") - 1
    fraction = np.clip((places_km - starts_km[piece]) / lengths_km[piece], 0.0, 1.0)
    types = np.repeat(np.arange(len(FAULT_TYPES)), len(_STEPS))
    span, fraction = (np.tile(column, len(FAULT_TYPES)) for column in (np.array(ordered)[piece], fraction))
    return Faults.bolted(span, fraction, types, MAX_CASE)


def _outcomes(zone: Zone, margin_s: float) -> Indices:
    own, device = zone.own, zone.device
    others_s = [pair.other.backup_s(kind) for kind in PROTECTIONS for pair in zone.backups(kind)]
    others_s += [pair.other.trip_s for pair in zone.bystanders()]
    leads_s = lead_s(np.min([np.full(own.trip_s.shape, np.inf), *others_s], axis=0), own.trip_s)
    overload = np.zeros(own.trip_s.shape)
    for protection, ct in zip(PROTECTIONS, (device.ct, device.earth_ct), strict=True):
        if ct or (protection == "phase" and device.stages_of("phase")):
            limit_a = accuracy_limit_a(ct) if ct else None
            overload = np.maximum(overload, own.largest_a(protection) / (limit_a or np.nan))
    conditions = {
        _PROPER: ~zone.duty,
        _NOT_CLEARED: own.trip_s == np.inf,
        _NOT_SELECTIVE: leads_s < margin_s - 1e-9,
        _CT_SATURATED: overload > 1,
        _UNKNOWN: np.isnan(own.trip_s) | np.isnan(leads_s) | np.isnan(overload),
    }
    outcomes: Indices = np.select(list(conditions.values()), list(conditions), _PROPER)
    return outcomes
