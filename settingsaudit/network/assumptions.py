"""The method and each default that the fault levels rest on, so that a reader can reproduce them."""

from collections import defaultdict
from collections.abc import Iterator

from settingsaudit.network import impedances
from settingsaudit.study.elements import Generator, Motor, Source, Transformer
from settingsaudit.study.model import Study
from settingsaudit.text.messages import Message, few, message

_NAMES_SHOWN = 3
_CAPACITANCE_MATTERS_OHM = 10

_Default = tuple[str, str, float | None]  # a message's key, the element that takes the default, its value


def assumptions(study: Study) -> tuple[Message, ...]:
    """Elements that take the same default share one sentence."""
    if not study.sources and not study.generators:
        return (message("network.no_source"),)
    takers: dict[tuple[str, float | None], list[str]] = defaultdict(list)
    for defaults in (_resistances, _sources, _transformers, _generators, _others):
        for key, name, value in defaults(study):
            takers[key, value].append(name)
    return (
        *_method(study),
        *(
            message(f"network.{key}", names=few(list(names), _NAMES_SHOWN), value=value)
            for (key, value), names in takers.items()
        ),
    )


def _method(study: Study) -> Iterator[Message]:
    if study.method == "classical":
        yield message("network.classical")
        return
    yield message("network.iec60909", c_max=impedances.C_MAX, c_min=impedances.C_MIN)
    if any(bus.voltage_kv <= impedances.LOW_VOLTAGE_KV for bus in study.buses.values()):
        yield message("network.low_voltage", c_min=impedances.C_MIN_LOW_VOLTAGE)
    corrections = {
        "k_t": {
            t.name: impedances.transformer_correction(study, t, "max") for t in study.transformers.values()
        },
        "k_g": {g.name: impedances.generator_correction(study, g) for g in study.generators.values()},
    }
    for key, factors in corrections.items():
        if factors:
            each = (message("network.factor", name=name, value=round(k, 4)) for name, k in factors.items())
            yield message(f"network.{key}", factors=few(list(each), _NAMES_SHOWN))
    if study.lines:
        celsius, factor = impedances.HOT_CONDUCTOR_CELSIUS, impedances.HOT_RESISTANCE_FACTOR
        yield message("network.hot", celsius=celsius, factor=factor)


def _resistances(study: Study) -> Iterator[_Default]:
    elements: list[Source | Transformer | Generator | Motor] = [
        *study.sources.values(),
        *study.transformers.values(),
        *study.generators.values(),
        *study.motors.values(),
    ]
    for element in elements:
        if element.x_over_r is None:
            ratio = impedances.r_over_x(study, element)
            yield "r_over_x" if ratio else "pure_reactance", element.name, ratio


def _sources(study: Study) -> Iterator[_Default]:
    for name, source in study.sources.items():
        if source.min_fault_level_mva is None:
            yield "min_level", name, None
        if source.earth_fault_level_mva is None:
            yield "source_z0", name, None
        elif source.min_fault_level_mva is not None:
            yield "min_z0", name, None


def _transformers(study: Study) -> Iterator[_Default]:
    for name, transformer in study.transformers.items():
        lv, hv = impedances.neutral_ohm(transformer, "lv"), impedances.neutral_ohm(transformer, "hv")
        if lv is not None and impedances.given_x0_over_x1(transformer, "lv") is None:
            yield "x0_over_x1", name, impedances.default_x0_over_x1(transformer, "lv")
        if lv == 0:
            yield "solid", name, None
        if hv is not None and impedances.given_x0_over_x1(transformer, "hv") is None:
            key = "hv_solid_x0_over_x1" if hv == 0 else "hv_x0_over_x1"
            yield key, name, impedances.default_x0_over_x1(transformer, "hv")
        elif hv == 0:
            yield "hv_solid", name, None


def _generators(study: Study) -> Iterator[_Default]:
    for name, generator in study.generators.items():
        if generator.x2_pu is None:
            yield "generator_x2", name, None
        if generator.neutral_ohm is not None and generator.x0_pu is None:
            yield "generator_x0", name, None
        if generator.neutral_ohm == 0 and not generator.neutral_given:
            yield "generator_solid", name, None
        if study.method == "iec60909" and generator.power_factor is None:
            yield "power_factor", name, impedances.DEFAULT_POWER_FACTOR


def _others(study: Study) -> Iterator[_Default]:
    for name in study.motors:
        yield "motors", name, None
    neutrals = [impedances.neutral_ohm(transformer, "lv") for transformer in study.transformers.values()]
    neutrals += [generator.neutral_ohm for generator in study.generators.values()]
    if any(neutral is None or abs(neutral) > _CAPACITANCE_MATTERS_OHM for neutral in neutrals):
        for name, line in study.lines.items():
            if not all(section.c0_farad_per_km for section in line.sections):
                yield "no_capacitance", name, None
