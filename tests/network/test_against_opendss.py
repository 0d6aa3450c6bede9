"""Every device's phase and residual current agrees with OpenDSS within 0.1 %."""

from dataclasses import replace
from random import Random

import pytest

from settingsaudit.network.engine import Network
from settingsaudit.study.model import CASES, FAULT_TYPES
from tests.support.fault_points import fault_at
from tests.support.opendss import OpenDss
from tests.support.random_networks import random_network


def places_in(study, rng):
    lines = rng.sample(list(study.lines.values()), 2)
    return [(rng.choice(list(study.buses)), None), *((x.name, rng.random() * x.length_km) for x in lines)]


def pairs(study, seed, *, opened=(), live=False):
    """Our figure and OpenDSS's, by label, for each current of each fault."""
    rng = Random(seed)
    places, case = places_in(study, rng), rng.choice(CASES)
    network, reference = Network(study), OpenDss(study, case, places, live=live)
    for element, km in places:
        for kind in FAULT_TYPES:
            ohm = rng.choice([0, 0, 15])
            ours = fault_at(network, element, kind, km, case=case, ohm=ohm, opened=opened)
            total = reference.solve((element, km), kind, ohm, opened=opened)
            yield (element, km, kind), ours.fault_a, abs(total).max()
            for device in reference.terminals:
                currents = reference.currents(device)
                yield (element, kind, device, "phase"), abs(ours.phase_a[device]), abs(currents).max()
                yield (element, kind, device, "earth"), abs(ours.earth_a[device]), abs(currents.sum())


def assert_agreement(compared):
    labels, ours, theirs = zip(*compared, strict=True)
    assert max(theirs) > 100
    # OpenDSS has no true open or short circuit, so it leaks where nothing should flow.
    wrong = [
        row
        for row in zip(labels, ours, theirs, strict=True)
        if not abs(row[1] - row[2]) <= 1e-3 * row[2] + 0.05
    ]
    assert wrong == []


@pytest.mark.parametrize("seed", range(24))
def test_meshed_networks(seed):
    assert_agreement(pairs(random_network(seed, capacitance=seed % 2, off_nominal=seed % 3 > 0), seed))


@pytest.mark.parametrize("seed", range(100, 108))
def test_after_two_breakers_have_opened(seed):
    study = random_network(seed, machines=False)
    on_lines = [name for name, device in study.devices.items() if device.element in study.lines]
    assert_agreement(pairs(study, seed, opened=Random(seed).sample(on_lines, 2)))


@pytest.mark.parametrize("seed", range(200, 206))
def test_the_equivalent_source_equals_a_live_network(seed):
    study = random_network(seed, capacitance=True, machines=False)
    study = replace(study, sources=dict([next(iter(study.sources.items()))]))
    assert_agreement(pairs(study, seed, live=True))
