import numpy as np
import pytest

from settingsaudit.network.engine import Network
from settingsaudit.network.faults import Faults
from settingsaudit.protection import survey
from settingsaudit.protection.carriers import Carriers
from settingsaudit.protection.system import System
from tests.support.random_networks import random_network
from tests.support.studies import FIXTURES, study_of


def test_no_device_that_is_left_out_carries_current():
    left_out = 0
    for seed in range(12):
        study = random_network(seed, capacitance=seed % 3 == 0, machines=seed % 2 == 0)
        network = Network(study)
        graph, kinds = network.graph, np.arange(4)
        carriers = Carriers(study, graph)
        for index, span in enumerate(graph.spans):
            others = sorted(set(range(len(graph.gates))) - set(carriers.gates([span.start, span.end])))
            faults = Faults(np.full(4, index), np.full(4, 0.4), kinds, 0 * kinds, np.zeros(4))
            assert np.abs(network.currents(faults, others).phase_a).max(initial=0) < 1e-6
            left_out += len(others)
    assert left_out > 100


@pytest.mark.parametrize("name", ["gi_sengkaling_proposed", "indocement"])
def test_small_batches_of_a_large_study_still_hold_each_device_that_operates(name, monkeypatch):
    def trips():
        rows = survey.survey(System(study_of(FIXTURES / f"{name}.yaml")), step="25%")
        return [{s.device: round(s.time_s, 9) for s in row.devices if s.stage} for row in rows]

    in_full = trips()
    monkeypatch.setattr(survey, "MOST_DEVICES_IN_FULL", 0)
    monkeypatch.setattr(survey, "_BATCH_CELLS", 50)
    assert trips() == in_full
    assert any(in_full)


def test_a_large_study_s_sequence_of_operation_loses_no_trip(monkeypatch):
    def sequences():
        system = System(study_of(FIXTURES / "gi_sengkaling_proposed.yaml"))
        return [row.timeline for at in ("150kV", "20kV", "0 km") for row in survey.survey(system, at=at)]

    in_full = sequences()
    monkeypatch.setattr(survey, "MOST_DEVICES_IN_FULL", 0)
    assert sequences() == in_full
