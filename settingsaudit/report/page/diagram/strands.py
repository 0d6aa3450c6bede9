"""An element as a row of symbols, with its devices in their places and the room that its labels need."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from settingsaudit.report.findings import Level
from settingsaudit.report.page.diagram.spanning import Branch
from settingsaudit.report.page.lettering import shortened, text_width, wrapped
from settingsaudit.study.devices import Device
from settingsaudit.study.elements import Element, Generator, Line, Motor, Source, Transformer
from settingsaudit.study.model import Study
from settingsaudit.text.messages import Language, format_number, message
from settingsaudit.text.records import record

LABEL_PT = 76.0
_CAPTION_PT = 110.0
_LEAST_PT = {"wire": 6.0, "end": 2.0, "transformer": 26.0, "open": 18.0}


@record
class Symbol:
    """`kind` is a device's type, a shape in the diagram's template, or "wire", which stretches."""

    kind: str
    name: str = ""
    label: tuple[str, ...] = ()  # above the symbol, in bold
    detail: tuple[str, ...] = ()  # under the label
    level: Level | None = None

    @property
    def width(self) -> float:
        widths = [text_width(line, bold=True) for line in self.label] + [text_width(d) for d in self.detail]
        return max([_LEAST_PT.get(self.kind, 28.0), *(width + 8 for width in widths)])


WIRE = Symbol("wire")


@record
class Strand:
    symbols: tuple[Symbol, ...]
    caption: tuple[str, ...] = ()  # under the wire
    name: str = ""
    closed: bool = True
    is_line: bool = False

    @property
    def width(self) -> float:
        symbols_pt = sum(symbol.width for symbol in self.symbols)
        return max([30.0, symbols_pt, *(text_width(line) + 12 for line in self.caption)])


class Drafter:
    def __init__(self, study: Study, levels: Mapping[str, Level], language: Language) -> None:
        self.study, self.levels, self.language = study, levels, language
        self.devices_on: dict[str, list[Device]] = defaultdict(list)
        for device in study.devices.values():
            self.devices_on[device.element].append(device)

    def strand(self, branch: Branch) -> Strand:
        element = branch.element
        if isinstance(element, Source | Generator | Motor):
            devices = map(self._device, self.devices_on[element.name])
            symbols = (*devices, *_middle(element), self._machine(element))
            return Strand(symbols, name=element.name, closed=element.in_service)
        caption = (*wrapped(element.name, _CAPTION_PT, 2), *self._ratings(element))
        if isinstance(element, Line):
            symbols = self._along(element, reverse=branch.near != element.from_bus)
        else:
            near = [self._device(d) for d in self.devices_on[element.name] if d.at_bus == branch.near]
            far = [self._device(d) for d in self.devices_on[element.name] if d.at_bus != branch.near]
            symbols = (*near, *_middle(element), *reversed(far))
        return Strand(symbols, caption, element.name, element.in_service, isinstance(element, Line))

    def run(self, lines: Sequence[Line], first: Strand) -> Strand:
        """Lines in series as one strand. Only the first has devices."""
        names = f"{shortened(lines[0].name, _CAPTION_PT / 2)} … {shortened(lines[-1].name, _CAPTION_PT / 2)}"
        total = self.say("run", count=len(lines), length=sum(line.length_km for line in lines))
        return Strand((*first.symbols, WIRE, Symbol("run"), WIRE), (names, total), first.name, is_line=True)

    def say(self, key: str, **arguments: object) -> str:
        return message(f"page.diagram_{key}", **arguments).text(self.language)

    def number(self, value: float, unit: str) -> str:
        return format_number(value, unit, self.language)

    def _along(self, line: Line, reverse: bool) -> tuple[Symbol, ...]:
        stops: dict[float, list[Symbol]] = {0.0: [], line.length_km: []}
        for device in self.devices_on[line.name]:
            km = min(device.at_km or 0.0, line.length_km)
            detail = (self.number(km, "km"),) if 0 < km < line.length_km else ()
            stops.setdefault(km, []).append(self._device(device, detail))
        symbols: list[Symbol] = []
        for index, km in enumerate(sorted(stops)):
            symbols += [*(_middle(line) if index == 1 else [WIRE] * 4 if index else []), *stops[km]]
        if line.to_bus is None:
            symbols.append(Symbol("end"))
        return tuple(reversed(symbols) if reverse else symbols)

    def _device(self, device: Device, detail: tuple[str, ...] = ()) -> Symbol:
        rating = (self.number(device.fuse.rating_a, "A"),) if device.fuse else ()
        label = wrapped(device.name, LABEL_PT, bold=True)
        return Symbol(device.type, device.name, label, (*rating, *detail), self.levels.get(device.name))

    def _machine(self, machine: Source | Generator | Motor) -> Symbol:
        if isinstance(machine, Motor):
            power_kw, current_a = machine.power_kw, machine.full_load_current_a
            kind, size = "motor", self.number(power_kw, "kW") if power_kw else self.number(current_a, "A")
        elif isinstance(machine, Generator):
            kind, size = "generator", self.number(machine.rating_mva, "MVA")
        else:
            kind, size = "source", self.number(machine.fault_level_mva, "MVA")
        return Symbol(kind, machine.name, wrapped(machine.name, LABEL_PT, bold=True), (size,))

    def _ratings(self, element: Element) -> tuple[str, ...]:
        if isinstance(element, Transformer):
            rating_mva, impedance = element.rating_mva, self.number(round(100 * element.impedance_pu, 2), "")
            size = (
                self.number(rating_mva, "MVA") if rating_mva >= 3 else self.number(1000 * rating_mva, "kVA")
            )
            return (f"{size} · {impedance} %",)
        if isinstance(element, Line):
            conductors = {section.conductor.name if section.conductor else "" for section in element.sections}
            conductor = shortened(conductors.pop(), LABEL_PT) if len(conductors) == 1 else ""
            return (" · ".join(filter(None, (self.number(element.length_km, "km"), conductor))),)
        return ()


def _middle(element: Element) -> tuple[Symbol, ...]:
    """What lies between the devices at an element's two ends."""
    switch = () if element.in_service else (Symbol("open"),)
    if isinstance(element, Transformer):
        return (WIRE, *switch, Symbol("transformer"), WIRE)
    return (WIRE, WIRE, *switch, WIRE, WIRE) if isinstance(element, Line) else (WIRE, *switch, WIRE)
