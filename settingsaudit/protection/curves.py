"""Time against current for one stage or fuse. Infinity: it does not operate. NaN: not known."""

import numpy as np

from settingsaudit.catalog.model import Curve, FusePoints
from settingsaudit.network.faults import Floats
from settingsaudit.study.devices import Stage


def curve_time_s(curve: Curve, multiple: Floats) -> Floats:
    """The time at TMS 1, for a current of `multiple` × pickup."""
    above = np.maximum(multiple, 1.0)
    if curve.family == "RI":
        return np.where(multiple < 1.0, np.inf, 1.0 / (curve.a - curve.b / above))
    with np.errstate(divide="ignore"):
        return curve.a / (above**curve.p - 1.0) + curve.b


def unit_time_s(stage: Stage, current_a: Floats) -> Floats:
    """An inverse stage's time at TMS 1, before the device's minimum time applies."""
    assert stage.curve is not None
    multiple = current_a / stage.pickup_a
    if stage.flat_above is not None:
        multiple = np.minimum(multiple, stage.flat_above)
    return curve_time_s(stage.curve, multiple)


def stage_time_s(stage: Stage, current_a: Floats, minimum_time_s: float) -> Floats:
    if stage.tms is not None:
        return np.maximum(stage.tms * unit_time_s(stage, current_a), minimum_time_s)
    delay_s = max(stage.delay_s or 0.0, minimum_time_s)
    # Adding 0 × current carries an unknown current through.
    return np.where(current_a < stage.pickup_a, np.inf, delay_s + 0.0 * current_a)


def fuse_time_s(points: FusePoints, rating_a: float, current_a: Floats) -> Floats:
    """Interpolates on log-log axes, and holds the last time beyond the last point.

    With no curve, all that is known is that a fuse carries its rated current.
    """
    if not points:
        return np.where(current_a <= rating_a, np.inf, np.nan)
    log_currents, log_times = np.log(points).T
    lowest_a = points[0][0]
    time_s = np.exp(np.interp(np.log(np.maximum(current_a, lowest_a)), log_currents, log_times))
    return np.where(current_a < lowest_a, np.inf, time_s)
