from dataclasses import replace

import numpy as np
import pytest

from settingsaudit.catalog.curves import CURVES
from settingsaudit.protection.characteristic import characteristic_s
from settingsaudit.protection.curves import curve_time_s
from tests.support.studies import feeder, study_of


def times_s(fields, *currents_a, protection="phase"):
    device = study_of(feeder(f"R: {{element: L, at: 0 km, ct: {{ratio: 100/5}}, {fields}}}")).devices["R"]
    return characteristic_s(device, protection, np.array(currents_a, dtype=float)).tolist()


def test_the_printed_standard_inverse_times():
    assert curve_time_s(CURVES["SI"], np.array([2.0, 10.0, 20.0])) == pytest.approx(
        [10.029, 2.971, 2.267], abs=5e-4
    )


# By hand at five times pickup, where 5^0.02 − 1 = 0.032712.
@pytest.mark.parametrize(
    ("curve", "time_s"),
    [
        ("VI", 3.375),
        ("EI", 3.3333),
        ("LTI", 30),
        ("IEEE MI", 1.6883),
        ("IEEE VI", 1.3081),
        ("IEEE EI", 1.2967),
        ("U1", 0.3405),
        ("U2", 0.4279),
        ("U3", 0.2580),
        ("U4", 0.2715),
        ("U5", 0.1072),
        ("RI", 3.4270),
    ],
)
def test_each_curve(curve, time_s):
    found = times_s(f"I>: {{pickup: 100 A, curve: {curve}, tms: 1}}", 0, 99, 500)
    assert found == [np.inf, np.inf, pytest.approx(time_s, abs=1e-4)]


def test_a_curve_flattens_and_is_never_faster_than_the_minimum_time():
    assert times_s("I>: {pickup: 100 A, curve: SI, tms: 1, flat_above: 20}", 9000) == [
        pytest.approx(2.267, abs=5e-4)
    ]
    assert times_s("I>: {pickup: 100 A, curve: EI, tms: 0.05}", 9000) == [0.04]
    assert times_s("minimum_time: 25 ms, I>>: {pickup: 100 A, delay: instant}", 99, 100) == [np.inf, 0.025]


def test_the_spajs_highset_blocks_its_inverse_stage():
    stages = "I>: {pickup: 100 A, curve: SI, tms: 0.1}, I>>: {pickup: 900 A, delay: 0.65 s}"
    assert times_s(stages, 1000) == [pytest.approx(0.2971, abs=1e-4)]
    assert times_s(f"model: ABB SPAJ 140C, {stages}", 200, 1000) == [pytest.approx(1.0029, abs=1e-4), 0.65]


def test_a_fuse_is_interpolated_on_log_log_axes():
    between_a, between_s = (400 * 600) ** 0.5, (1.3 * 0.41) ** 0.5
    fuse = study_of(feeder("F: {type: fuse, element: L, at: 0 km, rating: 100 A, curve: K}")).devices["F"]
    found = characteristic_s(fuse, "phase", np.array([199, 200, between_a, 3000, 9000]))
    assert found == pytest.approx([np.inf, 300, between_s, 0.02, 0.02])
    unknown = replace(fuse, fuse=replace(fuse.fuse, melting=(), clearing=()))
    assert characteristic_s(unknown, "phase", np.array([100.0, 101.0])) == pytest.approx(
        [np.inf, np.nan], nan_ok=True
    )
