"""Finds the point of each branch at which the measurements look most like a resistive fault."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from settingsaudit.network.faults import Floats, Indices, Phasors
from settingsaudit.study.model import FaultType

_GRID = np.linspace(0, 1, 21)
_ZOOMS = 7  # each by a factor of ten


class Trial(NamedTuple):
    """How well a fault at each point would explain the measurements."""

    misfit_ohm: Floats
    resistance_ohm: Floats
    doubt: Floats  # how far the model had to bend; only its order matters


class Fit(NamedTuple):
    rank: int
    fraction: float
    misfit_ohm: float
    resistance_ohm: float
    doubt: float


Judge = Callable[[Indices, Floats], Trial]


def best_points(judge: Judge, ranks: Indices) -> list[Fit]:
    rows = np.arange(len(ranks))
    low, high = np.zeros(len(ranks)), np.ones(len(ranks))
    for _ in range(_ZOOMS):
        fractions = low[:, None] + (high - low)[:, None] * _GRID
        with np.errstate(divide="ignore", invalid="ignore"):
            trial = judge(ranks, fractions)
        best = np.nan_to_num(trial.misfit_ohm, nan=np.inf).argmin(axis=1)
        low, high = (fractions[rows, np.clip(best + step, 0, len(_GRID) - 1)] for step in (-1, 1))
    columns = (ranks, *(values[rows, best] for values in (fractions, *trial)))
    return [Fit(*row) for row in zip(*(column.tolist() for column in columns), strict=True)]


def resistive(kind: FaultType, volts: Phasors, amperes: Phasors) -> tuple[Floats, Floats]:
    """How far the fault's own impedance is from a resistance, and that resistance.

    It lies between the phases of a 2ph fault, in each phase of a 3ph fault, and else in the path to earth.
    """
    (v1, v2, v0), (i1, i2, i0) = np.moveaxis(volts, -1, 0), np.moveaxis(amperes, -1, 0)
    if kind == "1ph":
        loop = own = (v1 + v2 + v0) / (3 * i0)
    elif kind == "3ph":
        loop = own = v1 / i1
    else:
        loop = (v1 - v2) / (i1 - i2)
        own = 2 * loop if kind == "2ph" else (v0 - (v1 + v2) / 2) / (3 * i0)
    return np.abs(loop - np.maximum(loop.real, 0)), np.maximum(own.real, 0)
