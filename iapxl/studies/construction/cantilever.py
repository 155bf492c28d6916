"""The equilibrium of a balanced cantilever on its pier, segment by segment."""

from collections.abc import Iterator

import numpy as np

from iapxl.codes.env1991 import climate
from iapxl.codes.iap11 import accidental
from iapxl.core.language import Joined, _
from iapxl.core.progress import report_progress
from iapxl.studies.analysis import Reader
from iapxl.studies.construction import inputs as i
from iapxl.studies.construction.cases import Stage
from iapxl.studies.construction.equilibrium import (
    BALANCE_COLUMNS,
    Balance,
    Load,
    Strip,
    add_worst,
    variable_loads,
    weights,
)
from iapxl.studies.description import Column, Curve, Drawing, Finding, Page, Tabulation

MOST_SEGMENTS = 100

_PHASES = {
    "moving": _("one traveller moves ahead"),
    "casting": _("one arm is a segment ahead"),
    "moving_fall": _("with one arm ahead, the other traveller falls as it moves"),
    "casting_fall": _("the other segment falls, with any traveller"),
}
_ON_PIER = "ENV 1991-2-6 2"


class _Cantilever:
    """It tips towards the leading arm, about the nearer row of supports."""

    def __init__(self, read: Reader, stage: Stage) -> None:
        self.stage, self.segments = stage, read.rows(i.SEGMENTS)
        needed = i.head_length, i.head_weight, i.bearing_spacing, i.tie_resistance, i.traveller
        self.head, self.head_weight, self.spacing, self.ties, self.traveller = read.need(*needed)
        self.arm = read.need(i.traveller_arm) if self.traveller else 0.0
        if not 0 < len(self.segments) <= MOST_SEGMENTS:
            read.refuse(_("the cantilever needs from 1 to {most} segments", most=MOST_SEGMENTS), i.segment_length)
        if self.spacing > self.head:
            read.refuse(_("the supports must stand under the pier segment"), i.bearing_spacing)
        if self.head / 2 + self.arm <= 0:
            read.refuse(_("the traveller would start on the other arm"), i.traveller_arm)
        if any(not 0.25 < weight / length / (self.head_weight / self.head) < 2 for length, weight in self.segments):
            read.warnings.append(
                Joined(
                    [
                        i.segment_weight.label,
                        _("per metre it is far from the pier segment's; check the values and their unit"),
                    ],
                    ": ",
                )
            )
        # How far an arm reaches from the pier's axis, with each number of segments.
        self.reach = self.head / 2 + np.cumsum([0.0, *(length for length, _weight in self.segments)])

    def _place(self, side: int, distance: float) -> float:
        return float(side * distance - self.spacing / 2)

    def _strips(self, ahead: int, behind: int) -> Iterator[Strip]:
        yield Strip(self._place(-1, self.head / 2), self._place(1, self.head / 2), self.head_weight / self.head)
        for side, count in (1, ahead), (-1, behind):
            for index, (length, weight) in enumerate(self.segments[:count]):
                ends = sorted(self._place(side, reach) for reach in self.reach[index : index + 2])
                yield Strip(ends[0], ends[1], weight / length)

    def _traveller_at(self, side: int, finished: int) -> float:
        return self._place(side, self.reach[max(finished, 0)] + self.arm)

    def balance(self, number: int, phase: str) -> Balance:
        """One phase of the segment with some number, from 1."""
        done = number - 1
        ahead, behind = done + (phase != "moving"), done + (phase == "casting_fall")
        leading, other = self._traveller_at(1, done), self._traveller_at(-1, done - (phase == "moving"))
        weight = self.traveller
        loads = [
            *weights(list(self._strips(ahead, behind))),
            Load(
                "Gc1",
                _("Leading traveller"),
                "qcc" if phase == "moving" else "self_weight",
                weight,
                weight * leading,
                _ON_PIER,
            ),
            Load("Gc2", _("Other traveller"), "self_weight", weight, weight * other, _ON_PIER),
            *variable_loads(self.stage, self._place(-1, self.reach[behind]), self._place(1, self.reach[ahead])),
        ]
        if phase.endswith("fall"):
            segment = self.segments[done][1] * (phase == "casting_fall")
            middle = self._place(-1, self.reach[done : done + 2].mean())
            force = -accidental.traveller_fall(weight, segment)
            place = (weight * other + segment * middle) / (weight + segment)
            loads.append(
                Load(
                    "Ad",
                    _("Fall: the weight removed, and as much again upwards"),
                    "accidental",
                    force,
                    force * place,
                    "IAP-11 5.3.1",
                )
            )
        where = _("Segment {number}: {phase}", number=number, phase=_PHASES[phase])
        return Balance(
            self.stage, loads, "accidental" if phase.endswith("fall") else "equ", where, self.ties * self.spacing
        )

    def tie_force(self, balance: Balance) -> float:
        return float(max(balance.overturning - balance.stabilising, 0) / self.spacing)


def pages(read: Reader, stage: Stage) -> Iterator[Page]:
    deck = _Cantilever(read, stage)
    numbers = range(1, len(deck.segments) + 1)
    phases = [phase for phase in _PHASES if deck.traveller or not phase.startswith("moving")]
    found: dict[tuple[int, str], Balance] = {}
    for number in numbers:
        report_progress(0.1 + 0.4 * number / len(numbers), i.CANTILEVER.title)
        found |= {(number, phase): deck.balance(number, phase) for phase in phases}
    page = Page("cantilever", _("Cantilever"), Joined([_("Equilibrium of the balanced cantilever"), stage.name], ": "))
    for name, state, label in (
        ("cantilever", "equ", _("Cantilever, transient situation")),
        ("fall", "accidental", _("Cantilever, fall of a traveller or a segment")),
    ):
        balances = [each for each in found.values() if each.state == state]
        pulled = max(balances, key=deck.tie_force)
        add_worst(page, name, label, max(balances, key=lambda each: each.utilisation))
        how = _("(M_dst − M_stb)/s, without the ties; {where}", where=pulled.where)
        page.add(
            Finding(
                f"{name}_tie_force",
                _("{check}: force in the ties", check=label),
                "T_Ed",
                deck.tie_force(pulled),
                "kN",
                how,
                pulled.clause,
            )
        )
    page.heading(_("Unbalanced transverse wind"))
    reach, wind = float(deck.reach[-1]), stage.side_wind
    helping = climate.favourable_wind(1.0)
    torque = max(wind * (reach**2 - helping * other**2) / 2 for other in deck.reach[-2:])
    how = _(
        "{wind} kN/m on an arm of {long} m, and half of it on the other, of {short} m",
        wind=round(wind, 3),
        long=reach,
        short=float(deck.reach[-2]),
    )
    page.add(
        Finding(
            "cantilever_torque",
            _("Characteristic torque on the pier"),
            "M_z,k",
            torque,
            "kN·m",
            how,
            "ENV 1991-2-6 4.4",
        )
    )
    yield page

    steps = Page(
        "cantilever_steps",
        _("Segment by segment"),
        _("The cantilever, segment by segment"),
        (9, 34, 11, 11, 8, 10, 56, 10),
    )
    curves = [
        Curve(_PHASES[phase], numbers, [found[number, phase].utilisation for number in numbers]) for phase in phases
    ]
    columns = [Column(_("Segment"), "0"), Column(_("Phase")), *BALANCE_COLUMNS, Column("T_Ed [kN]", "0")]
    rows = [[number, _PHASES[phase], *each.cells, deck.tie_force(each)] for (number, phase), each in found.items()]
    note = _(
        "By (B.1) of ENV 1991-2-6, and by (B.2) for a fall. u = M_dst/(M_stb + T_Rd·s). "
        "The sheet before has the symbols."
    )
    steps.add(
        Drawing(_("Utilisation"), _("Segment"), "u", [*curves, Curve(_("Limit"), [numbers[0], numbers[-1]], [1, 1])]),
        Tabulation("cantilever_steps", _("Every phase"), columns, rows, note),
    )
    yield steps
