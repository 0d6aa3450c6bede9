"""Each element's sequence impedances, per unit of 1 MVA and its bus's nominal voltage."""

from math import hypot, sqrt
from typing import Literal

from settingsaudit.study.elements import Generator, Motor, Source, Transformer
from settingsaudit.study.model import Case, Study

Side = Literal["hv", "lv"]

LOW_VOLTAGE_KV = 1.0
C_MAX = 1.1
C_MIN = 1.0
C_MIN_LOW_VOLTAGE = 0.9
HOT_CONDUCTOR_CELSIUS = 80
HOT_RESISTANCE_FACTOR = 1 + 0.004 * (HOT_CONDUCTOR_CELSIUS - 20)
DEFAULT_POWER_FACTOR = 0.8


def base_current_a(kv: float) -> float:
    return 1000 / (sqrt(3) * kv)


def voltage_factor(study: Study, kv: float, case: Case) -> float:
    if study.method == "classical":
        return 1.0
    if case == "max":
        return C_MAX
    return C_MIN_LOW_VOLTAGE if kv <= LOW_VOLTAGE_KV else C_MIN


def resistance_factor(study: Study, case: Case) -> float:
    return HOT_RESISTANCE_FACTOR if study.method == "iec60909" and case == "min" else 1.0


def r_over_x(study: Study, element: Source | Transformer | Generator | Motor) -> float:
    """As given; else 0, or under IEC 60909 the standard's value for the kind of element."""
    if element.x_over_r is not None:
        return 1 / element.x_over_r
    if study.method == "classical" or isinstance(element, Transformer):
        return 0.0
    if isinstance(element, Source):
        return 0.1
    low_voltage = study.buses[element.bus].voltage_kv <= LOW_VOLTAGE_KV
    if isinstance(element, Generator):
        return 0.15 if low_voltage else 0.07 if element.rating_mva < 100 else 0.05
    return 0.42 if low_voltage else 0.15 if (element.power_kw or 0) < 1000 else 0.1


def _direction(study: Study, element: Source | Transformer | Motor) -> complex:
    ratio = r_over_x(study, element)
    return complex(ratio, 1) / hypot(ratio, 1)


def source_impedances(study: Study, source: Source, case: Case) -> tuple[complex, complex]:
    """Z1 and Z0. The min case keeps the max case's Z0/Z1."""
    level_mva = (source.min_fault_level_mva if case == "min" else None) or source.fault_level_mva
    z1 = voltage_factor(study, study.buses[source.bus].voltage_kv, case) / level_mva
    z0_over_z1 = 3 * source.fault_level_mva / (source.earth_fault_level_mva or source.fault_level_mva) - 2
    direction = _direction(study, source)
    # An earth level of 1.5 times the three-phase level means Z0 = 0, which has no admittance.
    return z1 * direction, max(z0_over_z1, 1e-6) * z1 * direction


def generator_correction(study: Study, generator: Generator) -> float:
    """K_G."""
    if study.method == "classical":
        return 1.0
    return C_MAX / (1 + generator.xd_pu * sqrt(1 - (generator.power_factor or DEFAULT_POWER_FACTOR) ** 2))


def generator_impedances(study: Study, generator: Generator) -> tuple[complex, complex, complex | None]:
    """Z1, Z2, and the path to earth, if there is one."""
    resistance = generator.xd_pu * r_over_x(study, generator)
    scale = generator_correction(study, generator) / generator.rating_mva
    z1, z2, z0 = (
        scale * complex(resistance, reactance or generator.xd_pu)
        for reactance in (generator.xd_pu, generator.x2_pu, generator.x0_pu)
    )
    if generator.neutral_ohm is None:
        return z1, z2, None
    return z1, z2, z0 + 3 * generator.neutral_ohm / study.buses[generator.bus].voltage_kv ** 2


def motor_impedance(study: Study, motor: Motor) -> complex:
    base_a = base_current_a(study.buses[motor.bus].voltage_kv)
    return base_a / motor.locked_rotor_current_a * _direction(study, motor)


def transformer_correction(study: Study, transformer: Transformer, case: Case) -> float:
    """K_T."""
    if study.method == "classical" or case == "min":
        return 1.0
    return 0.95 * C_MAX / (1 + 0.6 * transformer.impedance_pu * _direction(study, transformer).imag)


def _tap(study: Study, transformer: Transformer, side: Side) -> float:
    if side == "hv":
        return transformer.hv_voltage_kv / study.buses[transformer.hv].voltage_kv
    return transformer.lv_voltage_kv / study.buses[transformer.lv].voltage_kv


def transformer_ratio(study: Study, transformer: Transformer) -> float:
    """The LV side's per-unit voltage at no load, with 1 on the HV side."""
    return _tap(study, transformer, "lv") / _tap(study, transformer, "hv")


def transformer_impedance(study: Study, transformer: Transformer, side: Side, case: Case) -> complex:
    size = transformer.impedance_pu / transformer.rating_mva * _tap(study, transformer, side) ** 2
    return transformer_correction(study, transformer, case) * size * _direction(study, transformer)


def neutral_ohm(transformer: Transformer, side: Side) -> complex | None:
    """None where that winding has no earthed neutral."""
    if side == "hv":
        return transformer.hv_neutral_ohm if transformer.vector_group.hv.endswith("N") else None
    return transformer.neutral_ohm if transformer.vector_group.lv.endswith("N") else None


def given_x0_over_x1(transformer: Transformer, side: Side) -> float | None:
    """The study's figure is the LV winding's, or the HV winding's where only that has a neutral."""
    owner = "lv" if transformer.vector_group.lv.endswith("N") else "hv"
    return transformer.x0_over_x1 if side == owner else None


def default_x0_over_x1(transformer: Transformer, side: Side) -> float:
    group = transformer.vector_group
    own, other = (group.hv, group.lv) if side == "hv" else (group.lv, group.hv)
    if own == "ZN" or other == "D":
        return 1.0
    return 3.0 if group.delta_tertiary else 10.0


def winding_earth_path(
    study: Study, transformer: Transformer, side: Side, case: Case
) -> tuple[complex, complex] | None:
    """The winding's own Z0 and its neutral's 3·Zn, where it is earthed."""
    neutral = neutral_ohm(transformer, side)
    if neutral is None:
        return None
    z1 = transformer_impedance(study, transformer, side, case)
    x0_over_x1 = given_x0_over_x1(transformer, side) or default_x0_over_x1(transformer, side)
    kv = study.buses[transformer.hv if side == "hv" else transformer.lv].voltage_kv
    return complex(z1.real, x0_over_x1 * z1.imag), 3 * neutral / kv**2


def passes_earth_current(transformer: Transformer) -> bool:
    """Whether both windings are earthed stars."""
    group = transformer.vector_group
    neutrals = (transformer.hv_neutral_ohm, transformer.neutral_ohm)
    return group.hv == group.lv == "YN" and None not in neutrals
