"""Which way each device faces, what it protects and who backs it up, from the topology alone."""

from collections.abc import Container, Iterator
from functools import cached_property

from settingsaudit.protection.bays import bay_of
from settingsaudit.protection.characteristic import SIGNS, protections_of
from settingsaudit.protection.regions import Post, Regions, Supply
from settingsaudit.study.devices import Device, Protection
from settingsaudit.study.model import Study


class Zones:
    """The zones of one scenario. A device is a *guard* of each region in its zone.

    `ever_fed` holds the `fed_ways` of every scenario. It is read only once a zone is asked for.
    """

    def __init__(
        self,
        study: Study,
        regions: Regions,
        supply_nodes: frozenset[int],
        ever_fed: Container[tuple[str, int]],
    ) -> None:
        self.regions = regions
        self.supply = regions.supply(supply_nodes)
        self._study, self._supply_nodes, self._ever_fed = study, supply_nodes, ever_fed
        self._openers: dict[int, list[int]] = {}
        self._backups: dict[tuple[int, int, int], list[Post]] = {}
        graph = regions.graph
        self._devices = [study.devices[gate.device] for gate in graph.gates]
        self._grid = regions.supply(graph.node_of[name] for name in study.sources if name in graph.node_of)

    @cached_property
    def posts(self) -> list[list[Post]]:
        """For each gate, the directions in which it protects, the main one first."""
        return [
            [self.regions.post(gate, sign) for sign in self._facing(gate, device)]
            for gate, device in enumerate(self._devices)
        ]

    @cached_property
    def guarded(self) -> list[dict[int, Post]]:
        """For each gate, the regions of its zone, each with the post that faces it."""
        return [{region: post for post in posts for region in self._zone(post)} for posts in self.posts]

    @cached_property
    def guards(self) -> list[list[Post]]:
        """For each region, the posts whose zones hold it."""
        guards: list[list[Post]] = [[] for _ in self.regions.spans]
        for zone in self.guarded:
            for region, post in zone.items():
                guards[region].append(post)
        return guards

    def fed_ways(self) -> Iterator[tuple[str, int]]:
        """Each device and direction in which fault current can pass."""
        for gate, device in enumerate(self._devices):
            yield from ((device.name, s) for s in (1, -1) if self.supply.feeds(self.regions.post(gate, s)))

    def openers(self, region: int) -> list[int]:
        """The gates whose turn it is to open for a fault in the region."""
        if region not in self._openers:
            inlets = filter(self.supply.feeds, self.regions.inlets[region])
            self._openers[region] = list(dict.fromkeys(post.gate for post in (*self.guards[region], *inlets)))
        return self._openers[region].copy()

    def backups(self, post: Post, region: int) -> list[Post]:
        """The next devices towards the sources, for a fault in `region` that `post` fails to clear."""
        key = post.gate, post.sign, region
        if key not in self._backups:
            self._backups[key] = [] if post.behind == post.ahead else self._find_backups(post, region)
        return self._backups[key].copy()

    def _find_backups(self, post: Post, region: int) -> list[Post]:
        peers = {post.gate, *(guard.gate for guard in self.guards[region] if guard.behind != guard.ahead)}
        return [
            backup
            for backup in self.guards[post.behind]
            if backup.gate not in peers and self.supply.reaches(backup.behind, avoiding=region)
        ]

    def backups_with(self, protection: Protection, post: Post, region: int) -> list[Post]:
        """The nearest backups that have this kind of stage, looking past those that have none."""
        found: list[Post] = []
        seen, pending = {post.gate}, [post]
        while pending:
            for backup in self.backups(pending.pop(), region):
                if backup.gate not in seen:
                    seen.add(backup.gate)
                    has_it = protection in protections_of(self._devices[backup.gate])
                    (found if has_it else pending).append(backup)
        return found

    def bystanders(self, post: Post, region: int) -> list[Post]:
        """Devices that face away from a fault in `region`, yet can feed it by way of `post`."""
        found, seen, pending = [], {region, post.ahead, post.behind}, [post.behind]
        openers = self.openers(region)
        while pending:
            for inlet in self._backward_inlets[pending.pop()]:
                if inlet.gate in openers or not self._back_feeds(inlet, region):
                    continue
                found.append(inlet)
                if inlet.behind not in seen and not self._grid.reaches(inlet.behind, avoiding=inlet.ahead):
                    seen.add(inlet.behind)
                    pending.append(inlet.behind)
        return found

    def may_carry(self, gate: int, region: int) -> bool:
        """False where the gate feeds only loads, and the region is not among them."""
        fed = [post for sign in (1, -1) if self.supply.feeds(post := self.regions.post(gate, sign))]
        if len(fed) != 1:
            return bool(fed)
        return not self.supply.reaches(region, avoiding=fed[0].ahead)

    def spans_ahead(self, post: Post) -> list[int] | None:
        """For a gate that unprotected elements bypass, the spans that it still leads to; else None.

        Round the loop itself, lines are followed from `from` to `to`; spurs are followed either way.
        """
        if post.behind != post.ahead:
            return None
        graph = self.regions.graph
        behind, ahead = self.regions.nodes(post.gate, post.sign)
        neighbours: list[list[int]] = [[] for _ in graph.node_kv]
        for link in graph.links:
            neighbours[link.start].append(link.end)
            neighbours[link.end].append(link.start)
        loop, onward = Supply(neighbours, [behind]), dict[int, list[int]]()
        for link in graph.links:
            onward.setdefault(link.start, []).append(link.end)
            if link.element in self._study.couplers or not loop.reaches(link.start, avoiding=link.end):
                onward.setdefault(link.end, []).append(link.start)
        reached, pending = {ahead}, [ahead]
        while pending:
            fresh = set(onward.get(pending.pop(), ())) - reached - {behind} - self._supply_nodes
            reached |= fresh
            pending += fresh
        return [index for index, span in enumerate(graph.spans) if {span.start, span.end} <= reached]

    @cached_property
    def _backward_inlets(self) -> list[list[Post]]:
        """For each region, the ways in by which a device can be fed against the way that it faces."""
        return [
            [
                inlet
                for inlet in inlets
                if inlet not in self.posts[inlet.gate]
                and (self.supply.feeds(inlet) or self._earthing.feeds(inlet))
            ]
            for inlets in self.regions.inlets
        ]

    def _back_feeds(self, inlet: Post, region: int) -> bool:
        return any(
            supply.feeds(inlet) and supply.reaches(inlet.behind, avoiding=region)
            for supply in (self.supply, self._earthing)
        )

    @cached_property
    def _earthing(self) -> Supply:
        """An earthed star with a delta beside it feeds earth faults even with no source behind it."""
        nodes = []
        for link in self.regions.graph.links:
            transformer = self._study.transformers.get(link.element)
            if transformer and transformer.hv_neutral_ohm is not None:
                group = transformer.vector_group
                if group.hv == "ZN" or (group.hv == "YN" and (group.lv == "D" or group.delta_tertiary)):
                    nodes.append(link.start)
        return self.regions.supply(nodes)

    def _facing(self, gate: int, device: Device) -> list[int]:
        fed = [sign for sign in (1, -1) if self.supply.feeds(self.regions.post(gate, sign))]
        directed = {SIGNS[stage.direction] if stage.direction else 0 for stage in device.stages}
        if directed in ({1}, {-1}):
            (sign,) = directed
            bay = bay_of(self._study, device) if device.element in self._study.lines else None
            if sign in fed:
                return [-sign] if bay and sign != bay.inward and self._sole_way_in(gate, -sign) else [sign]
            # It rightly stands idle if it waits for a source at its own end of a line, or for
            # another scenario. Otherwise it looks the wrong way, and the rules must see that.
            into_line = bay and sign == bay.inward
            return [] if into_line or (device.name, sign) in self._ever_fed else fed
        if len(fed) < 2:
            return fed
        main = self._main_facing(gate, device)
        return main + [sign for sign in fed if sign in directed and sign not in main]

    def _sole_way_in(self, gate: int, sign: int) -> bool:
        """Whether the grid feeds a line through this gate, and no other device stands beside it."""
        post, device = self.regions.post(gate, sign), self._devices[gate]
        around = {inlet.gate for side in (post.behind, post.ahead) for inlet in self.regions.inlets[side]}
        places = {(self._devices[other].element, self._devices[other].at_km) for other in around - {gate}}
        return self._grid.feeds(post) and (device.element, device.at_km) not in places

    def _main_facing(self, gate: int, device: Device) -> list[int]:
        """For a device that can be fed both ways and whose stages do not say which way it faces."""
        study = self._study
        if device.element in study.generators:
            return [-1]
        from_grid = [sign for sign in (1, -1) if self._grid.feeds(self.regions.post(gate, sign))]
        if len(from_grid) == 1:
            return from_grid
        bay = bay_of(study, device)
        if bay is None or device.element in study.couplers:
            return [1, -1]
        if device.element in study.transformers and device.at_bus == study.transformers[device.element].lv:
            return [-1]
        return [bay.inward]

    def _zone(self, post: Post) -> Iterator[int]:
        """The region ahead and, past a device further on that faces back, the remote bus or line."""
        yield post.ahead
        if self._devices[post.gate].element in self._study.generators:
            return
        for inlet in self.regions.inlets[post.ahead]:
            bay = bay_of(self._study, self._devices[inlet.gate])
            further_on = inlet.gate != post.gate and (bay is None or inlet.sign == bay.inward)
            faces_on = any(other.sign != inlet.sign for other in self.posts[inlet.gate])
            fed = inlet.behind != post.ahead and self.supply.reaches(post.behind, avoiding=inlet.behind)
            if further_on and fed and not faces_on:
                yield inlet.behind
