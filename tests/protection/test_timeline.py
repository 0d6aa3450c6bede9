import pytest

from settingsaudit.protection.system import System
from settingsaudit.protection.timeline import timeline
from tests.support.fault_points import one_fault
from tests.support.studies import study_of
from tests.support.substations import substation

MOTOR = "motors: {M: {bus: Bus, full_load_current: 100 A, locked_rotor_current: 600 A}}"


def sequence(delay, element="Bus"):
    devices = f"""
        In: {{element: T, at: Bus, I>: {{pickup: 1000 A, delay: 0.7 s}}}}
        RM: {{element: M, I>: {{pickup: 120 A, delay: {delay} s}}}}
    """
    study = study_of(substation(devices, top=MOTOR))
    scheme = System(study).normal
    return timeline(study, scheme, one_fault(scheme.network, element, "3ph"))


@pytest.mark.parametrize("delay", [0.3, 3.4])
def test_a_motors_contribution_dies_before_its_relay_times_out(delay):
    found = sequence(delay)
    assert [(start.device, start.stages, start.time_s) for start in found.starts] == [
        ("In", ("I>",), 0.7),
        ("RM", ("I>",), None),
    ]
    assert [trip.device for trip in found.clearing.trips] == ["In"]
    assert found.if_stuck[0].trips == ()


def test_a_fast_stage_does_trip_on_it():
    assert [trip.device for trip in sequence(0.05).clearing.trips] == ["RM", "In"]


def test_the_relay_still_clears_a_fault_in_its_motor():
    assert [(trip.device, trip.time_s) for trip in sequence(0.3, "M").clearing.trips] == [("RM", 0.3)]
