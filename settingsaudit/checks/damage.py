"""Damage curves: how long equipment can carry a fault. The withstand rules and the plots share them."""

import numpy as np

from settingsaudit.checks.context import Context
from settingsaudit.checks.supply_tree import per_scheme
from settingsaudit.network.faults import Floats, Indices, Mask
from settingsaudit.network.forest import NONE
from settingsaudit.protection.scheme import Scheme
from settingsaudit.study.elements import Section
from settingsaudit.text.records import record


@record
class Conductors:
    """By span, with one more entry, at index NONE, for "no conductor"."""

    sections: list[Section | None]
    strengths: Floats  # k·S in A·√s; infinite off a line and where it is not known
    areas_mm2: Floats
    ampacities_a: Floats  # NaN: not given

    def weaker(self, first: int, second: int | None) -> int:
        return second if second is not None and self.strengths[second] < self.strengths[first] else first


@per_scheme
def conductors_of(scheme: Scheme) -> Conductors:
    lines = scheme.network.study.lines
    sections = [
        lines[s.element].sections[s.section] if s.kind == "line" else None for s in scheme.graph.spans
    ]
    sections.append(None)
    kinds = [section.conductor if section else None for section in sections]
    areas_mm2 = np.array([(kind and kind.area_mm2) or np.inf for kind in kinds])
    strengths = areas_mm2 * [(kind and kind.adiabatic_k) or np.inf for kind in kinds]
    ampacities_a = np.array([(section and section.ampacity_a) or np.nan for section in sections])
    return Conductors(sections, strengths, areas_mm2, ampacities_a)


def conductor_allowed_s(
    context: Context, conductors: Conductors, spans: Indices, currents_a: Floats
) -> Floats:
    """For each current in its span; infinite if harmless. The context is `conductor-withstand`'s."""
    ampacities_a = conductors.ampacities_a[spans]
    harmless_a = np.where(
        np.isnan(ampacities_a), context["harmless_density"] * conductors.areas_mm2[spans], ampacities_a
    )
    with np.errstate(divide="ignore"):
        allowed_s: Floats = context["error_above"] * (conductors.strengths[spans] / currents_a) ** 2
    allowed_s[(currents_a <= harmless_a) | (spans == NONE)] = np.inf
    return allowed_s


def transformer_allowed_s(context: Context, loads_pu: Floats, largest: Mask) -> Floats:
    """`largest` marks a transformer's largest faults. The context is `transformer-withstand`'s."""
    with np.errstate(divide="ignore"):
        allowed_s = np.where(loads_pu <= context["above"], np.inf, context["constant"] / loads_pu**2)
    return np.where(largest, np.minimum(allowed_s, context["longest"]), allowed_s)
