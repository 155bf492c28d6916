"""IAPF-07 B.1.3: the whole sweep of a deck, with its verdict, its impact factor and what would make it pass."""

import functools
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

import numpy as np

from iapxl.codes.iapf07 import impact, placing, resonance, trains, vertical
from iapxl.codes.iapf07.dynamic_decks import Case, Change, Deck
from iapxl.core.errors import InputError
from iapxl.core.language import _
from iapxl.core.numerals import significant
from iapxl.core.progress import report_progress
from iapxl.mechanics import response
from iapxl.mechanics.influence import Lines
from iapxl.mechanics.modes import Modes
from iapxl.mechanics.placing import worst_vehicle
from iapxl.mechanics.polynomials import Array
from iapxl.mechanics.response import Axles
from iapxl.mechanics.sweep import Curve, Excess, sweep

# In km/h.
LOWEST_SPEED, SPEED_STEP, FASTEST_LINE = 20.0, 10.0, 350.0
SHORTEST_FOR_HSLM_A = 7.0

# The changes that are tried in turn, as shares of the mass or the stiffness, and as added damping.
_SHARES = 0.05, 0.1, 0.2, 0.35, 0.5, 0.75, 1.0, 1.5, 2.0, 3.0, 4.0
_DAMPINGS = 0.0025, 0.005, 0.01, 0.02, 0.03, 0.045, 0.06, 0.08, 0.1, 0.13, 0.16
_MOST_DAMPING = 0.2
_HALVINGS = 4

Quantity = Literal["deflections", "accelerations"]


def sweep_speeds(top: float, beyond: float = 0.0) -> list[float]:
    """From 20 km/h in steps of 10, with `top` itself, and on to `beyond`."""
    last = max(top, beyond)
    return sorted({*np.arange(LOWEST_SPEED, last, SPEED_STEP).tolist(), round(top, 2), round(last, 2)})


def universal_trains(short_span: bool, count: int | None, spacing: float | None) -> dict[str, Axles]:
    """HSLM-A, and HSLM-B where its N and d are given. A simple span under 7 m must have them."""
    if (count is None or spacing is None) and (short_span or count or spacing):
        reason = _("HSLM-B, which a simple span under 7 m needs, takes N and d from figures C.3 and C.4")
        raise InputError(reason, "count")
    found: dict[str, Axles] = {name: trains.train(name) for name in trains.HSLM_A_NAMES}
    return found | ({"HSLM-B": trains.hslm_b(count, spacing)} if count and spacing else {})


class Run(NamedTuple):
    """One train over one case in one direction. `factor` is 1 + r·φ″."""

    case: int
    is_reversed: bool
    factor: float
    curve: Curve


class Worst(NamedTuple):
    """The greatest of a result, with the track's irregularities, and the passage and point that give it."""

    value: float
    run: Run
    speed: float
    point: int

    @property
    def ideal(self) -> float:
        return self.value / self.run.factor


class Ratio(NamedTuple):
    """For one span, in mm: the dynamic deflection, and the static one under UIC71 with α."""

    group: int
    dynamic: Worst
    model: float
    lines: Lines
    axles: Axles

    @property
    def phi(self) -> float:
        return self.dynamic.value / self.model

    @property
    def real(self) -> float:
        """The static deflection under the train of the dynamic one."""
        return float(worst_vehicle(self.lines, self.axles, 1).effect(self.lines).max())


@dataclass(frozen=True)
class Check:
    """A deck under some trains, for a design speed in km/h and a limit on acceleration in m/s².

    The peaks are refined for `each_train`, or for the worst alone.
    """

    deck: Deck
    trains: Mapping[str, Axles]
    speed: float
    l_phi: float
    limit: float
    each_train: bool = True

    @property
    def top(self) -> float:
        return round(resonance.highest_speed(self.speed), 2)

    def factor(self, case: Case, speed: float) -> float:
        return impact.irregularity_factor(self.l_phi, case.first_bending, speed)

    def runs(
        self,
        cases: Sequence[Case],
        names: Sequence[str],
        beyond: float = 0.0,
        excesses: Sequence[Sequence[Excess]] = (),
    ) -> Iterator[tuple[float, Run]]:
        """Every run, with the share of the work that is done. `excesses` has a list for each case."""
        axles, speeds = [self.trains[name] for name in names], sweep_speeds(self.top, beyond)
        ways = [
            (index, back)
            for index, case in enumerate(cases)
            for back in ((False,) if case.modes.is_symmetric else (False, True))
        ]
        for index, _back in ways:
            response.check_size(cases[index].modes, axles, speeds, response.MOST_SAMPLES / len(ways))
        for done, (index, back) in enumerate(ways):
            case = cases[index]
            searched = excesses[index] if excesses else ()
            for curve in sweep(
                case.modes.reversed() if back else case.modes,
                axles,
                speeds,
                self.top,
                case.groups,
                searched,
                self.each_train,
            ):
                yield (
                    (done + (curve.train + 1) / len(axles)) / len(ways),
                    Run(index, back, self.factor(case, self.speed), curve),
                )


class Assessment:
    """The results of a check. Design speeds up to `ceiling` are searched for the highest that passes."""

    def __init__(self, check: Check, ceiling: float = 0.0, progress: float = 0.0) -> None:
        """`progress` is the share of a macro's work that this is."""
        self.check, self.names, self.cases = check, list(check.trains), check.deck.cases(Change())
        self.ceiling = max(ceiling, check.speed)
        # r changes at these design speeds, and with it the acceleration that an ideal track may have.
        self._bands = [
            *(top for top in (vertical.FREIGHT_SPEED, impact.HIGH_SPEED) if top < self.ceiling),
            self.ceiling,
        ]
        self._excesses = [
            [Excess(check.limit / check.factor(case, top), resonance.highest_speed(top)) for top in self._bands]
            for case in self.cases
        ]
        self.runs = []
        for done, run in check.runs(self.cases, self.names, resonance.highest_speed(self.ceiling), self._excesses):
            if progress:
                report_progress(progress * done, _("Sweep of trains and speeds"))
            self.runs.append(run)

    def worst(self, quantity: Quantity, group: int | None = None, train: int | None = None) -> Worst:
        """Up to 1.2 V: of all points and trains, or of one group or one train."""
        found = []
        for run in self.runs:
            if train in (None, run.curve.train):
                peaks, groups = getattr(run.curve, quantity), self.cases[run.case].groups
                speeds = [speed for speed in peaks if speed <= self.check.top]
                values = np.array([peaks[speed] for speed in speeds]) * (True if group is None else groups == group)
                row, point = np.unravel_index(values.argmax(), values.shape)
                found.append(Worst(float(values[row, point]) * run.factor, run, speeds[row], int(point)))
        return max(found, key=lambda worst: worst.value)

    @functools.cached_property
    def acceleration(self) -> Worst:
        return self.worst("accelerations")

    @property
    def passes(self) -> bool:
        return self.acceleration.value <= self.check.limit

    def modes_of(self, run: Run) -> Modes:
        modes = self.cases[run.case].modes
        return modes.reversed() if run.is_reversed else modes

    def curve(self, quantity: Quantity, train: int) -> tuple[Array, Array]:
        """A train's results up to 1.2 V, with the track's irregularities: the worse of all masses and directions."""
        runs = [run for run in self.runs if run.curve.train == train]
        curves = [run.curve.greatest(getattr(run.curve, quantity), self.check.top) for run in runs]
        speeds = np.unique(np.concatenate([tried for tried, _values in curves]))
        return speeds, np.max(
            [run.factor * np.interp(speeds, *each) for run, each in zip(runs, curves, strict=True)], axis=0
        )

    @property
    def highest_speed(self) -> float:
        """The highest design speed that passes, in whole km/h; 0 if not even the lowest speed of the sweep does."""
        known = self.check.speed if self.passes else 0.0
        for band in reversed(range(len(self._bands))):
            safe = min(excesses[band].safe for excesses in self._excesses) / resonance.highest_speed(1)
            found = self._bands[band] if safe >= self._bands[band] else float(math.floor(safe + 1e-9))
            if found > (self._bands[band - 1] if band else 0):
                return max(found, known)
        return known

    def ratios(self, alpha: float) -> list[Ratio]:
        """The deflections that give Φ and Φ_neg, for each span."""
        found = []
        for group, lines in self.check.deck.static_lines().items():
            if (model := alpha * float(placing.worst_uic71(lines, 1).effect(lines).max())) > 0:
                dynamic = self.worst("deflections", group)
                found.append(
                    Ratio(group, dynamic, model, lines, self.check.trains[self.names[dynamic.run.curve.train]])
                )
        return found

    def _fails_with(self, change: Change, order: list[str]) -> bool:
        """`order` has the trains that are likeliest to fail first, and is kept so."""
        check, cases = replace(self.check, each_train=False), self.check.deck.cases(change)
        for names in filter(None, (order[:1], order[1:])):
            for _done, run in check.runs(cases, names):
                if run.factor * run.curve.greatest(run.curve.accelerations)[1].max() > check.limit:
                    order.insert(0, order.pop(order.index(names[run.curve.train])))
                    return True
        return False

    def least_change(self, of: str, mass: float = 0.0) -> float | None:
        """The least added mass, stiffness or damping that was found to pass, or None. `mass` sets the scale in kg/m."""
        room = _MOST_DAMPING - max(float(case.modes.dampings.max()) for case in self.cases)
        tried = (
            [each for each in _DAMPINGS if each <= room]
            if of == "damping"
            else [share * (mass or 1) for share in _SHARES]
        )
        order = sorted(self.names, key=lambda name: -self.worst("accelerations", train=self.names.index(name)).value)

        def fails(size: float) -> bool:
            return self._fails_with(Change(**{of: size}), order)

        return _first_passing(fails, tried)


def _first_passing(fails: Callable[[float], bool], sizes: Sequence[float]) -> float | None:
    low = 0.0
    for high in sizes:
        if not fails(high):
            for _halving in range(_HALVINGS):
                middle = significant((low + high) / 2, 3)
                low, high = (middle, high) if fails(middle) else (low, middle)
            return high
        low = high
    return None
