"""A launched deck at each place of its nose: its balance, and its reactions under each load case."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from iapxl.core.language import _
from iapxl.mechanics.beam import TOLERANCE, Beam, Steps
from iapxl.mechanics.beam_effects import uniform_effect
from iapxl.mechanics.polynomials import Array
from iapxl.studies.analysis import Reader
from iapxl.studies.construction import inputs as i
from iapxl.studies.construction import stages
from iapxl.studies.construction.cases import Stage
from iapxl.studies.construction.equilibrium import (
    Balance,
    Load,
    Strip,
    variable_loads,
    weights,
)

MOST_SPANS = 40

_STEPS_A_SPAN, _PLACES_A_SPAN = 20, 40
# A support this close to the next, in m, is not a support of its own.
_NEAR = 0.1
# The kind of each load case, by its mark, in the order of the columns of `LaunchedDeck.reactions`.
CASES = {
    "G": "self_weight",
    "δv": "settlement",
    "Qca": "qca",
    "Qcb": "qcb",
    "Fcb": "qcb_point",
    "Qcc": "qcc",
    "Qcd": "qcd",
    "W": "wind",
    "Sn": "snow",
}


class LaunchedDeck:
    """Places count from the abutment, in the direction of the launch. The `tip` is that of the nose."""

    def __init__(self, read: Reader, stage: Stage) -> None:
        self.read, self.stage, spans = read, stage, read(i.span)
        self.weight, self.ei, self.yard, self.nose = read.need(i.deck_weight, i.deck_ei, i.yard_length, i.nose_length)
        nose: Any = read.need(i.nose_weight, i.nose_ei, i.nose_width) if self.nose else (0.0, self.ei, 0.0)
        self.nose_weight, self.nose_ei, width = nose
        self.nose_share, self.counterweight = width / stage.width, read(i.counterweight) or 0.0
        placed: Any = read.need(i.counterweight_place, i.well_known) if self.counterweight else (0.0, True)
        self.from_tail, self.is_known = placed
        if not 0 < len(spans) <= MOST_SPANS:
            read.refuse(_("the launched deck needs from 1 to {most} spans", most=MOST_SPANS), i.span)
        self.supports = np.cumsum([0.0, *spans])
        self.length = float(self.supports[-1])
        if self.nose + self.length - spans[0] < _NEAR + TOLERANCE:
            read.refuse(_("a single span needs a nose, or nothing stays behind the abutment"), i.nose_length)
        if width > stage.width:
            read.refuse(_("it cannot be wider than the deck"), i.nose_width)
        if self.yard > MOST_SPANS * (read(i.yard_spacing) or self.yard):
            read.refuse(_("the yard has at most {most} supports", most=MOST_SPANS), i.yard_spacing)
        if self.from_tail > min(self.yard, self.length):
            read.refuse(_("the counterweight must stand on the deck behind the abutment"), i.counterweight_place)
        if self.yard <= self.nose + _NEAR:
            read.refuse(_("it must exceed the nose, which starts behind the abutment too"), i.yard_length)

    def ends(self, tip: float) -> tuple[float, float]:
        """The tail and the front of the deck."""
        front = tip - self.nose
        return min(max(front - self.length, -self.yard), front), front

    def balance(self, span: int) -> Balance:
        """Just before the nose lands at the end of a span, counted from 0."""
        pivot, tip = self.supports[span : span + 2].tolist()
        tail, front = (x - pivot for x in self.ends(tip))
        nose = Strip(front, tip - pivot, self.nose_weight)
        loads = [
            *weights([Strip(tail, front, self.weight), nose]),
            *variable_loads(self.stage, tail, front, nose._replace(load=self.nose_share)),
        ]
        if self.counterweight:
            place = tail + self.from_tail + self.is_known * self.read(i.position_error)
            kind = "self_weight" if self.is_known else "counterweight"
            loads.append(
                Load(
                    "Gw",
                    _("Counterweight"),
                    kind,
                    self.counterweight,
                    self.counterweight * place,
                    "ENV 1991-2-6 B.1.2.1",
                )
            )
        return Balance(self.stage, loads, "equ", _("Nose about to land at the end of span {number}", number=span + 1))

    def positions(self) -> Iterator[tuple[float, Array]]:
        """Each place of the tip, with the supports that it has reached. At a support, both before and after landing."""
        for count, (start, end) in enumerate(
            zip(self.supports, [*self.supports[1:], self.length + self.nose], strict=True), 1
        ):
            for tip in np.unique(np.linspace(start, end, _STEPS_A_SPAN + 1)):
                yield float(tip), self.supports[:count]

    def reactions(self, tip: float, reached: Array) -> Array:
        """By support that was reached, the reaction of each case where it is adverse, and last that of side wind."""
        tail, _front = self.ends(tip)
        spacing = self.read(i.yard_spacing) or self.yard
        # The deck rests on the yard's supports, and at its tail, wherever it would not lift.
        rear = [tail, *np.arange(-spacing, tail + _NEAR, -spacing)[::-1]] if tail < -_NEAR else []
        while True:
            found = self._reactions_on(np.array([*rear, *reached]), tip)
            if found[: len(rear), 0].min(initial=0) >= 0 or len(found) == 2:
                return found[len(rear) :]
            del rear[int(found[: len(rear), 0].argmin())]

    def _reactions_on(self, supports: Array, tip: float) -> Array:
        stage, origin = self.stage, float(supports[0])
        tail, front, tip = (x - origin for x in (*self.ends(tip), tip))
        stiffness = Steps([tail, max(front, tail + TOLERANCE)], [self.ei, self.nose_ei])
        beam = Beam(np.diff(supports).tolist(), stiffness, cantilevers=(-tail, tip + origin - supports[-1]))
        lines = beam.lines("R", beam.sections(beam.support_x))
        adverse = lines.adverse(1)

        def spread(on: Any, nose_share: float) -> Array:
            return uniform_effect(on, tail, front) + nose_share * uniform_effect(on, front, tip)

        places = np.clip([*np.linspace(tail, front, _PLACES_A_SPAN * len(supports)), *beam.support_x], tail, front)
        peak = np.maximum(lines.at(np.clip(places, beam.start, beam.end)[None]).max(axis=1), 0)
        own_weight = self.weight * spread(lines, self.nose_weight / self.weight)
        own_weight += self.counterweight * lines.at(np.array([[max(tail + self.from_tail, beam.start)]]))[:, 0]
        # The error is of one support at a time, and not of the yard's.
        real = lines.by_settlement[:, np.count_nonzero(supports < 0) :]
        offset = np.abs(real).max(axis=1) * self.read(stages.offset) / 1000
        on_deck, whole = spread(adverse, 0), spread(lines, self.nose_share)
        columns = [own_weight, offset, stage.people * on_deck, stage.stored * on_deck]
        columns += [peak * force for force in (stage.point, stage.equipment, stage.crane)]
        columns += [
            stage.wind * np.abs(whole),
            stage.snow * np.maximum(whole, 0),
            stage.side_wind * np.abs(spread(lines, 1)),
        ]
        return np.column_stack(columns)
