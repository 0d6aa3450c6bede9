"""A device's zone in every scenario, as one row of sampled faults for the rules to search."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from math import isnan
from typing import Any

import numpy as np
from numpy.typing import NDArray

from settingsaudit.network.faults import ONE_PHASE, Fault, Faults, Floats, Indices, Mask
from settingsaudit.protection.characteristic import looks
from settingsaudit.protection.regions import Post
from settingsaudit.protection.response import Response
from settingsaudit.protection.scheme import Scheme
from settingsaudit.protection.sequence import Run
from settingsaudit.protection.stretches import Stretch, find_stretches
from settingsaudit.protection.sweep import Sweep
from settingsaudit.study.devices import Device, Protection
from settingsaudit.text.problems import KeyPath
from settingsaudit.text.records import record


class Part:
    """One region of a zone, in one scenario."""

    def __init__(self, sweep: Sweep, post: Post) -> None:
        self.sweep, self.post = sweep, post
        self.scheme: Scheme = sweep.scheme
        self.run: Run = sweep.runs[post.gate]
        self._responses: dict[str, Response] = {}
        spans = self.scheme.zones.spans_ahead(post)
        self._chosen = None if spans is None else np.flatnonzero(np.isin(sweep.samples.faults.span, spans))
        self.faults: Faults = (
            sweep.samples.faults if self._chosen is None else sweep.samples.faults[self._chosen]
        )

    def of(self, values: NDArray[Any]) -> NDArray[Any]:
        """This part's share of an array over the whole sweep."""
        return values if self._chosen is None else values[self._chosen]

    def response(self, device: str) -> Response:
        if device not in self._responses:
            whole = self.sweep.panel.response(self.run, device)
            self._responses[device] = whole if self._chosen is None else whole.take(self._chosen)
        return self._responses[device]

    def in_island(self, device: str) -> Mask:
        """The faults whose earth current is the device's business."""
        scheme = self.scheme
        mask: Mask = scheme.span_island[self.faults.span] == scheme.gate_island(scheme.graph.gate_of[device])
        return mask


@record
class Pair:
    """Another device, and the parts of a zone in which it has a role."""

    zone: "Zone"
    other: Response


class Zone:
    """Arrays have one entry for each sampled fault. The device's own breaker never opens in them."""

    def __init__(self, device: Device, parts: Sequence[Part]) -> None:
        self.device, self.parts = device, parts
        # Many rules ask the same questions.
        self._concerns: dict[tuple[str, Protection], Mask] = {}
        # None stands for this zone, which would otherwise hold itself and outlive its last use.
        self._backups: dict[Protection | None, list[tuple[Zone | None, Response]]] = {}
        self._faults: dict[tuple[int, bool], Fault] = {}

    def gather(self, read: Callable[[Part], NDArray[Any]]) -> NDArray[Any]:
        return read(self.parts[0]) if len(self.parts) == 1 else np.concatenate([read(p) for p in self.parts])

    def split(self, values: NDArray[Any]) -> Iterator[tuple[Part, NDArray[Any]]]:
        start = 0
        for part in self.parts:
            yield part, values[start : start + len(part.faults)]
            start += len(part.faults)

    @cached_property
    def own(self) -> Response:
        return self.response(self.device.name)

    @cached_property
    def types(self) -> Indices:
        return self.gather(lambda part: part.faults.type)

    @cached_property
    def cases(self) -> Indices:
        return self.gather(lambda part: part.faults.case)

    @cached_property
    def fault_a(self) -> Floats:
        return self.gather(lambda part: part.of(part.run.first.fault_a))

    @cached_property
    def uncomputed(self) -> Mask:
        """The faults whose currents, if known at all, are stated ones."""
        return self.gather(lambda part: part.of(part.run.first.uncomputed))

    @cached_property
    def computed(self) -> bool:
        return not self.uncomputed.any()

    @cached_property
    def duty(self) -> Mask:
        """False where other breakers take the device's current away before it has to act."""
        own = self.own
        if all(part.run.history is None for part in self.parts):
            return np.ones(len(self.types), dtype=bool)
        relieved: Mask = (own.trip_s == np.inf) & (own.last_a[0] == 0) & (own.largest_a("phase") > 0)
        return ~relieved

    def response(self, device: str) -> Response:
        return Response.join([part.response(device) for part in self.parts])

    def concerns(self, device: Device, protection: Protection) -> Mask:
        """The faults that a device's stages of one kind can be asked to see.

        An earth stage answers for its own side of a transformer only. And a stage that looks the other
        way is there for the device's other zone, where it has two.
        """

        def read(part: Part) -> Mask:
            two_zones = device.name == self.device.name and len(part.scheme.zones.posts[part.post.gate]) > 1
            if two_zones and not any(looks(stage, part.post.sign) for stage in device.stages_of(protection)):
                return np.zeros(len(part.faults), dtype=bool)
            return part.in_island(device.name) if protection == "earth" else np.ones(len(part.faults), bool)

        key = device.name, protection
        if key not in self._concerns:
            self._concerns[key] = self.gather(read) & self.duty
        return self._concerns[key].copy()

    def by_scenario(self) -> list["Zone"]:
        parts: dict[Scheme, list[Part]] = {}
        for part in self.parts:
            parts.setdefault(part.scheme, []).append(part)
        return [self] if len(parts) == 1 else [Zone(self.device, shared) for shared in parts.values()]

    def backups(self, protection: Protection | None = None) -> list[Pair]:
        """The next devices upstream or, given a kind, the nearest ones that have stages of that kind."""
        if protection not in self._backups:
            pairs = self._find_backups(protection)
            self._backups[protection] = [(None if p.zone is self else p.zone, p.other) for p in pairs]
        return [Pair(zone or self, other) for zone, other in self._backups[protection]]

    def _find_backups(self, protection: Protection | None) -> list[Pair]:
        if protection is None:
            return self._pairs(lambda part: part.scheme.zones.backups(part.post, part.sweep.region))
        pairs = self._pairs(lambda p: p.scheme.zones.backups_with(protection, p.post, p.sweep.region))
        return [
            pair
            for pair in pairs
            if pair.zone.concerns(pair.other.device, protection).any()
            or pair.other.backup_s(protection).min() < np.inf
        ]

    def bystanders(self) -> list[Pair]:
        """Devices that face away from this zone, and through which its faults can be fed."""
        return self._pairs(lambda part: part.scheme.zones.bystanders(part.post, part.sweep.region))

    def fault(self, index: int, *, weakest: bool = False) -> Fault:
        """`weakest` names the min case where the two cases are the same."""
        if (index, weakest) not in self._faults:
            part, within = self.part_of(index)
            network, current_a = part.scheme.network, float(self.fault_a[index])
            if isnan(current_a):
                current_a = float(self.own.initial_a("phase")[index])
            fault = network.fault(part.faults, within, current_a)
            same = weakest and not network.cases_differ()
            self._faults[index, weakest] = replace(fault, case="min") if same else fault
        return self._faults[index, weakest]

    def part_of(self, index: int) -> tuple[Part, int]:
        """The part that holds a fault, and the fault's index there."""
        for part in self.parts:
            if index < len(part.faults):
                break
            index -= len(part.faults)
        return part, index

    def stretches(self, mask: Mask) -> list[Stretch]:
        """The places at which the mask holds for some fault."""
        return find_stretches(
            (part.scheme.graph, part.faults, part.of(part.sweep.samples.trace), chosen)
            for part, chosen in self.split(mask)
        )

    def missing(self, unknown: Mask) -> tuple[KeyPath, ...]:
        """The fields that would make these faults' currents and the devices' times known."""
        paths: dict[KeyPath, None] = {}
        for part, chosen in self.split(unknown):
            places = zip(part.faults.span[chosen].tolist(), part.faults.type[chosen].tolist(), strict=True)
            for span, earth in sorted({(span, kind >= ONE_PHASE) for span, kind in places}):
                paths.update(dict.fromkeys(part.scheme.missing(span, earth)))
        return tuple(paths)

    def _pairs(self, posts_of: Callable[[Part], list[Post]]) -> list[Pair]:
        parts: dict[str, list[Part]] = {}
        for part in self.parts:
            for post in posts_of(part):
                parts.setdefault(part.scheme.graph.gates[post.gate].device, []).append(part)
        zones = {
            name: self if len(shared) == len(self.parts) else Zone(self.device, shared)
            for name, shared in parts.items()
        }
        return [Pair(zone, zone.response(name)) for name, zone in zones.items()]
