"""The whole library on awkward meshed networks, and the search for the worst fault there."""

import warnings
from math import isfinite

import numpy as np
import pytest

from settingsaudit.checks.performance import performance_index
from settingsaudit.checks.search import lead_s
from settingsaudit.network.faults import Faults
from tests.support.meshed_studies import meshed_study
from tests.support.studies import DATA, audit_of, matching, wording


@pytest.mark.parametrize("seed", [2, 3, 4, 5, 6, 11, 12, 13])
def test_every_result_is_well_formed(seed):
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        audit = audit_of(meshed_study(seed, awkward=True))
        index = performance_index(audit).study
        bounds = [b for r in audit.results if r.cures for cure in r.cures("note") for b in cure]
    assert len({result.key for result in audit.results}) == len(audit.results) > 0
    assert index.faults == index.proper + index.unknown + sum(index.failures.values())
    assert all(isfinite(bound.value) for bound in bounds)
    for result in audit.results:
        assert result.value is None or isfinite(result.value), result
        assert not {"nan", "inf", "None"} & set(wording(result).replace(".", " ").split()), wording(result)


def dense_margins_s(system, points=401):
    """The least margins over even points of every span, for each type and case."""
    least_s = {}
    for region, spans in enumerate(system.normal.regions.spans):
        if not system.normal.zones.guards[region]:
            continue
        columns = [a.ravel() for a in np.meshgrid(spans, np.linspace(0, 1, points), range(4), range(2))]
        for zone in system.zones_for(region, Faults(*columns, np.zeros(len(columns[0])))):
            for kind in ("phase", "earth"):
                for pair in zone.backups(kind):
                    margins_s = lead_s(pair.other.backup_s(kind), zone.own.trip_s)[zone.duty]
                    key = (zone.device.name, pair.other.device.name, kind)
                    least_s[key] = np.nanmin([least_s.get(key, np.inf), *margins_s])
    return least_s


@pytest.mark.parametrize("seed", [3, 4, 6, 11, 15])
def test_no_fault_of_a_dense_grid_has_a_smaller_margin_than_the_one_reported(seed):
    audit = audit_of(meshed_study(seed), "grading-margin")
    dense_s = dense_margins_s(audit.system)
    compared = [result for result in audit.results if result.value is not None]
    assert len(compared) > 5
    for result in compared:
        assert result.value <= dense_s[result.device, result.backup, result.protection] + 1e-3, result


def test_a_narrow_dip_beside_a_loops_source_is_found():
    """Within 100 m of the source, the current that comes the long way round rises from nothing."""
    audit = audit_of(DATA / "loop_near_source.yaml", "grading-margin")
    (result,) = matching(audit, "grading-margin", device="Z0", backup="M3", protection="earth")
    assert result.value == pytest.approx(dense_margins_s(audit.system, 10_001)["Z0", "M3", "earth"], abs=1e-3)
