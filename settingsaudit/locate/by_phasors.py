"""Where a fault was, and its resistance, from the voltages and currents that a device measured."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import numpy as np

from settingsaudit.locate.feeder import Feeder
from settingsaudit.locate.fitting import Fit, best_points
from settingsaudit.locate.one_ended import Evidence, LoadPlace, meshed_judge, radial_judge
from settingsaudit.locate.phasors import Diagnosis, Measurement, Snapshot, diagnose, looks_ahead, phase_volts
from settingsaudit.locate.results import Candidate, Location, NotLocatedError, Site
from settingsaudit.locate.two_ended import two_ended_judge
from settingsaudit.network.faults import Phasors
from settingsaudit.text.files import unusable
from settingsaudit.text.messages import Message, message

_Z0_DOUBT = 0.1
_VOLTAGE_RANGE = (0.7, 1.3)  # of nominal
_HEAVIEST_LOAD_MVA = 20
_LEAST_LOAD = 0.01  # of the fault's current
_PLAUSIBLE = 2  # a doubt that a load between phases hardly ever gives, if it is taken for one to neutral
_EXACT_OHM = 1e-3
_ENDS_DOUBT = 0.3  # of the fault's current
_AT_JUNCTION = 0.01  # of the distance between the two ends


def locate_by_phasors(site: Site, measurement: Measurement, load: LoadPlace = "end") -> Location:
    found = Location(
        device=site.device.name,
        start_s=measurement.start_s,
        duration_s=measurement.duration_s,
        notes=measurement.notes,
    )
    try:
        _require_primary_volts(site, measurement)
        feeder = Feeder(site, measurement.far_bus)
        reach_ohm = np.abs(feeder.from_device(np.nan_to_num(feeder.z_per_km[:, 0]) * feeder.length_km)).max()
        diagnosis = diagnose(measurement, site.kv, 2 * reach_ohm + site.kv**2 / _HEAVIEST_LOAD_MVA)
        amperes = measurement.fault.amperes
        found = replace(
            found,
            type=diagnosis.type,
            phases="".join("ABC"[phase] for phase in diagnosis.faulted),
            current_a=float(abs(amperes.sum()) if diagnosis.type == "1ph" else np.abs(amperes).max()),
        )
        search = _Search(feeder, measurement, diagnosis, load)
        candidates = search.candidates()
    except NotLocatedError as error:
        return replace(found, reason=error.reason)
    return replace(found, candidates=candidates, notes=(*search.notes, *found.notes))


def _require_primary_volts(site: Site, measurement: Measurement) -> None:
    nominal, (low, high) = phase_volts(site.kv), _VOLTAGE_RANGE
    volts = np.abs((measurement.before or measurement.fault).sequences([0, 1, 2])[0, :2]).max()
    if volts > high * nominal or (measurement.before and volts < low * nominal):
        raise unusable(
            measurement.path,
            f"Its phase voltage is {volts:.0f} V, but {site.device.name} is at {site.kv:g} kV, which is "
            f"{nominal:.0f} V to earth. The voltages must be from phase to earth, and primary or with their "
            "VT's ratio; the line must be live before the fault.",
        )


class _Search:
    def __init__(
        self, feeder: Feeder, measurement: Measurement, diagnosis: Diagnosis, load: LoadPlace
    ) -> None:
        # A transformer's relay may have its CTs either way round, and has lines on one side only.
        if not diagnosis.is_forward and not feeder.looks_back:
            raise NotLocatedError(message("locate.behind"))
        self.feeder, self.site, self.load = feeder, feeder.site, load
        self.measurement, self.diagnosis = measurement, diagnosis
        polarity = np.array([[1], [1 if diagnosis.is_forward else -1]])
        during = polarity * measurement.fault.sequences(diagnosis.order)
        before = polarity * measurement.before.sequences(diagnosis.order) if measurement.before else None
        self.evidence = Evidence(diagnosis.type, during, before)
        self.notes: list[Message] = []
        self._choose_lines()

    def _choose_lines(self) -> None:
        """Leaves out what lies on or beyond a line whose impedance is not given."""
        feeder = self.feeder
        gaps = np.isnan(feeder.z_per_km[:, [0, 2] if self.diagnosis.type == "1ph" else [0]])
        self.ranks = feeder.lines[feeder.from_device(gaps.sum(axis=1, dtype=np.float64))[feeder.lines] == 0]
        self.z_per_km = np.nan_to_num(feeder.z_per_km)
        self.loop_ohm = np.abs(feeder.from_device(self.z_per_km[:, 0] * feeder.length_km))
        fields = [
            f"lines.{feeder.element(rank)}.{('z1', 'z0')[column]}" for rank, column in np.argwhere(gaps)
        ]
        if fields:
            self.notes.append(message("locate.lacking", fields=tuple(dict.fromkeys(fields))[:5]))
            if not len(self.ranks):
                raise NotLocatedError(self.notes[0])

    def candidates(self) -> tuple[Candidate, ...]:
        far_end = self.measurement.far_end
        return self._from_both_ends(far_end) if far_end else self._from_this_end()

    def _from_this_end(self) -> tuple[Candidate, ...]:
        main, *others = self._fits()
        chosen = self._accepted(main)
        elements = {self.feeder.element(fit.rank) for fit in chosen}
        for fit in (fit for fits in others for fit in self._accepted(fits)):
            if (element := self.feeder.element(fit.rank)) not in elements:
                elements.add(element)
                chosen.append(fit)
        if not chosen:
            reason = message("locate.no_fit" if self.feeder.radial else "locate.no_fit_on_line")
            raise NotLocatedError(reason)
        return tuple(self._candidate(fit, [main, *others]) for fit in chosen)

    def _fits(self) -> Iterator[list[Fit]]:
        """The best point of each branch: with the data as given, then with each doubt about it."""
        feeder, evidence, earth = self.feeder, self.evidence, self.diagnosis.type == "1ph"
        earthed_load = False

        def fits(z_per_km: Phasors, load: LoadPlace) -> list[Fit]:
            if feeder.radial:
                return best_points(radial_judge(feeder, evidence, z_per_km, load, earthed_load), self.ranks)
            return best_points(meshed_judge(feeder, evidence, z_per_km), self.ranks)

        main = fits(self.z_per_km, self.load)
        load_a = abs(evidence.load_siemens()) * phase_volts(self.site.kv)
        loaded = feeder.radial and load_a > _LEAST_LOAD * abs(evidence.during[1, 1 if earth else 0])
        if loaded and earth:
            earthed_load = True
            four_wire = fits(self.z_per_km, self.load)
            earthed_load = _closest(four_wire).doubt < max(_closest(main).doubt / 4, _PLAUSIBLE)
            main = four_wire if earthed_load else main
        yield main
        if not feeder.radial:
            self.notes.append(message("locate.meshed", element=self.site.device.element))
        if loaded:
            self.notes.append(message(f"locate.load_{self.load}", current=load_a))
            yield fits(self.z_per_km, "spread" if self.load == "end" else "end")
        if earth:
            self.notes.append(message("locate.range_z0", percent=100 * _Z0_DOUBT))
            for error in (-_Z0_DOUBT, _Z0_DOUBT):
                yield fits(self.z_per_km * [1, 1, 1 + error], self.load)

    def _accepted(self, fits: list[Fit]) -> list[Fit]:
        """The fits inside a branch; or else the closest, which may be a line's very end."""
        close = [fit for fit in fits if fit.misfit_ohm < 0.1 + 0.1 * self.loop_ohm[fit.rank]]
        inside = [fit for fit in close if 0 < fit.fraction < 1 or fit.misfit_ohm < _EXACT_OHM]
        accepted = inside or ([_closest(close)] if close else [])
        return sorted(accepted, key=lambda fit: (round(fit.misfit_ohm, 2), round(fit.doubt, 1)))

    def _candidate(self, fit: Fit, alternatives: list[list[Fit]]) -> Candidate:
        feeder, kind = self.feeder, self.diagnosis.type
        element, km = feeder.element(fit.rank), feeder.km_at(fit.rank, fit.fraction)
        others = [_closest([f for f in fits if feeder.element(f.rank) == element]) for fits in alternatives]
        kms = [km, *(feeder.km_at(other.rank, other.fraction) for other in others)]
        resistance_ohm = fit.resistance_ohm if np.isfinite(fit.resistance_ohm) else None
        expected = self.site.expected(element, km, kind, resistance_ohm or 0.0)
        return Candidate(element, km, min(kms), max(kms), resistance_ohm, expected)

    def _from_both_ends(self, far_end: Snapshot) -> tuple[Candidate, ...]:
        feeder, way = self.feeder, self._way_to_far_end()
        far = far_end.sequences(self.diagnosis.order)
        ranks = np.intersect1d(self.ranks, way)
        if len(ranks) < len(np.intersect1d(feeder.lines, way)):
            raise NotLocatedError(self.notes[0])
        fit = _closest(best_points(two_ended_judge(feeder, self.evidence, self.z_per_km, way, far), ranks))
        infeed = self.diagnosis.type != "3ph" and abs(far[1, 1]) > _LEAST_LOAD * abs(
            self.evidence.during[1, 1]
        )
        reversed_cts = infeed and not looks_ahead(*far[:, 1])
        if reversed_cts or not (fit.doubt < _ENDS_DOUBT and self._accepted([fit])):
            raise NotLocatedError(message("locate.ends_disagree"))
        if branches := self._branches_at(fit, way):
            self.notes.append(message("locate.on_a_branch"))
            self.ranks = np.array(branches)
            with suppress(NotLocatedError):
                return self._from_this_end()
            self.notes.clear()
        self.notes.append(message("locate.both_ends"))
        return (self._candidate(fit, []),)

    def _branches_at(self, fit: Fit, way: list[int]) -> list[int]:
        """What leaves the way at the fit, or so near it that the two ends cannot tell."""
        feeder = self.feeder
        distance_km = feeder.from_device(feeder.length_km).real
        fit_km = distance_km[fit.rank] - (1 - fit.fraction) * feeder.length_km[fit.rank]
        on_way = np.isin(np.arange(len(distance_km)), way)
        leaves_km = feeder.from_device(feeder.length_km * on_way).real
        near = np.abs(leaves_km - fit_km) < _AT_JUNCTION * distance_km[way[-1]]
        return [int(rank) for rank in self.ranks if near[rank] and not on_way[rank]]

    def _way_to_far_end(self) -> list[int]:
        feeder, bus = self.feeder, self.measurement.far_bus
        own = [rank for rank in feeder.lines if feeder.element(rank) == self.site.device.element]
        node = self.site.graph.node_of.get(bus) if bus else feeder.forest.nodes[own[-1]] if own else None
        way = [] if node is None else feeder.way_to(node)
        if not feeder.length_km[way].any():
            raise unusable(
                self.measurement.path,
                f"`far_end` needs a `bus` that lines lead to from {self.site.device.name}, by one way only.",
            )
        return way


def _closest(fits: list[Fit]) -> Fit:
    return min(fits, key=lambda fit: np.nan_to_num(fit.misfit_ohm, nan=np.inf))
