"""An impedance that is not given makes unknown exactly the currents that depend on it."""

from dataclasses import replace
from math import isnan, sqrt
from random import Random

import numpy as np
import pytest
from pytest import approx

from settingsaudit.network.engine import Network
from settingsaudit.network.faults import ONE_PHASE, Faults
from settingsaudit.study.reader import load_study
from tests.support.fault_points import fault_at
from tests.support.random_networks import random_network

BRANCHED = """
lines:
  Trunk: {from: MV, to: A, length: 5 km, z1: 0+j0.4 ohm/km}
  Spur: {from: A, length: 1 km}
  Other: {from: MV, length: 1 km, conductor: AAAC 150}
devices:
  R: {element: Trunk, at: MV}
  O: {element: Other, at: MV}
"""


def test_a_passive_branch_affects_only_faults_beyond_it(substation):
    network = substation(BRANCHED)
    assert fault_at(network, "Spur", "3ph", 0).fault_a == approx(20_000 / sqrt(3) / 4)
    assert fault_at(network, "Other", "1ph", 1).fault_a > 0
    seen = fault_at(network, "Spur", "3ph", 0.5)
    assert isnan(seen.fault_a)
    assert isnan(seen.phase_a["R"])
    assert (seen.phase_a["O"], seen.earth_a["R"]) == (0, 0)
    assert isnan(fault_at(network, "A", "1ph").earth_a["R"])


def test_the_missing_fields_are_named(substation):
    network = substation(BRANCHED)
    spur = network.locate("Spur")[0]
    assert network.missing(spur, earth=False) == (("lines", "Spur", "z1"),)
    assert network.missing(spur, earth=True)[1:] == (("lines", "Trunk", "z0"), ("lines", "Spur", "z0"))
    assert network.missing(network.locate("Other")[0], earth=True) == ()
    assert network.variation()[spur] == 0


def test_z0_is_not_needed_where_nothing_is_earthed(substation):
    network = substation(BRANCHED, transformer="neutral: isolated")
    assert fault_at(network, "A", "1ph").fault_a == 0
    assert network.missing(network.locate("A")[0], earth=True) == ()


def test_a_study_with_no_source_has_no_currents():
    network = Network(load_study("fixtures/gi_kapal.yaml"))
    seen = fault_at(network, "ACCC", "3ph", 1)
    assert np.isnan([seen.fault_a, *seen.phase_a.values(), *seen.earth_a.values()]).all()
    assert network.missing(0, earth=False) == (("sources",),)


def with_impedance(study, line, field, value):
    sections = tuple(replace(section, **{field: value}) for section in study.lines[line].sections)
    return Network(replace(study, lines={**study.lines, line: replace(study.lines[line], sections=sections)}))


@pytest.mark.parametrize("seed", range(30))
def test_what_is_known_does_not_depend_on_what_is_missing(seed):
    rng = Random(seed)
    study = random_network(seed, machines=seed % 2)
    if seed % 3 == 0:
        starred = {
            name: replace(t, vector_group=replace(t.vector_group, hv="YN", lv="YN", clock=0))
            for name, t in study.transformers.items()
        }
        study = replace(study, transformers=starred)
    line, field = rng.choice(list(study.lines)), rng.choice(["z1_ohm_per_km", "z0_ohm_per_km"])
    networks = [with_impedance(study, line, field, value) for value in (None, 0.01j, 90 + 9j)]
    graph = networks[0].graph
    span, kind = np.divmod(np.arange(4 * len(graph.spans)), 4)
    faults = Faults(span, np.full(len(span), 0.4), kind, np.zeros_like(span), np.zeros(len(span)))
    lacking, low, high = (
        np.vstack([c.fault_a, c.phase_a, c.earth_a])
        for c in (network.currents(faults, range(len(graph.gates))) for network in networks)
    )
    known = ~np.isnan(lacking)
    assert np.allclose(lacking[known], low[known], atol=0.01)
    assert np.allclose(lacking[known], high[known], atol=0.01)
    for index in np.flatnonzero(~known.all(axis=0)):
        assert networks[0].missing(span[index], kind[index] >= ONE_PHASE) == (("lines", line, field[:2]),)
    if not study.couplers:  # one can bypass the line, which is then asked for all the same
        assert (low[0] != high[0])[~known[0]].all()
