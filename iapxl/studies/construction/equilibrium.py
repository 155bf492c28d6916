"""The overturning of a rigid deck about one line of supports, and the page that works its worst case out."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from iapxl.codes.env1991.rules import ConstructionRules
from iapxl.core.language import Text, _
from iapxl.mechanics import geometry, utilisation
from iapxl.mechanics.combinations import as_text, governing
from iapxl.studies.construction.cases import Stage
from iapxl.studies.description import Column, Finding, Page, Tabulation, call
from iapxl.studies.limits import check_utilisation


class Load(NamedTuple):
    """A force in kN, downwards, and its moment in kN·m, which is positive if it overturns."""

    mark: str
    label: Text
    kind: str
    force: float
    moment: float
    source: str


class Strip(NamedTuple):
    """A uniform load in kN/m between two places. They count from the line of supports, towards the side that tips."""

    start: float
    end: float
    load: float


def resultant(strips: Sequence[Strip], side: int) -> tuple[float, float]:
    """The force and the moment of what lies beyond the line (1) or behind it (−1)."""
    force = moment = 0.0
    for start, end, load in strips:
        first, last = (max(x, 0) if side > 0 else min(x, 0) for x in (start, end))
        force, moment = force + load * (last - first), moment + load * (last**2 - first**2) / 2
    return force, moment


def weights(strips: Sequence[Strip]) -> Iterator[Load]:
    yield Load("G1", _("Weight beyond the line"), "self_weight", *resultant(strips, 1), "ENV 1991-2-6 4.1.3")
    yield Load("G2", _("Weight behind the line"), "self_weight", *resultant(strips, -1), "ENV 1991-2-6 4.1.3")


def variable_loads(stage: Stage, tail: float, front: float, nose: Strip | None = None) -> Iterator[Load]:
    """The loads of a stage on a deck between two places. A `nose` has its part of the deck's width as its load."""

    def on_deck(load: float, side: int, with_nose: bool = False) -> tuple[float, float]:
        on_nose = [nose._replace(load=nose.load * load)] if nose and with_nose else []
        return resultant([Strip(tail, front, load), *on_nose], side)

    works, wind = "ENV 1991-2-6 4.8.3", "IAP-11 4.2.5.1.2; ENV 1991-2-6 4.4"
    yield Load("Qca", _("People and small tools"), "qca", *on_deck(stage.people, 1), works)
    yield Load("Qcb", _("Stored materials, uniform"), "qcb", *on_deck(stage.stored, 1), works)
    for mark, label, kind, force, source in (
        ("Fcb", _("Stored materials, at the tip"), "qcb_point", stage.point, works),
        ("Qcc", _("Heavy equipment, at the tip"), "qcc", stage.equipment, "ENV 1991-2-6 4.8.1"),
        ("Qcd", _("Cranes and vehicles, at the tip"), "qcd", stage.crane, "ENV 1991-2-6 4.8.1"),
    ):
        yield Load(mark, label, kind, force, force * front, source)
    yield Load("W1", _("Vertical wind beyond the line"), "±wind_part", *on_deck(stage.wind, 1, True), wind)
    yield Load("W2", _("Vertical wind behind the line"), "±wind_part", *on_deck(stage.wind, -1, True), wind)
    yield Load("Sn", _("Snow beyond the line"), "snow", *on_deck(stage.unbalanced_snow, 1, True), "ENV 1991-2-6 4.5")


class Balance:
    """The combination that comes nearest to overturning. `held` is the design moment of any ties."""

    def __init__(self, stage: Stage, loads: Sequence[Load], state: str, where: object, held: float = 0.0) -> None:
        self.loads, self.state, self.where, self.held = [load for load in loads if load.force], state, where, held
        moments = np.array([load.moment for load in self.loads])
        tree = stage.tree([load.kind for load in self.loads], state)
        self.factors = governing(tree, moments.reshape(1, -1, 1), 1).factors[0]
        self.moments = self.factors * moments
        self.overturning, self.stabilising = (float(np.maximum(sign * self.moments, 0).sum()) for sign in (1, -1))

    @property
    def utilisation(self) -> float:
        """It exceeds 1 exactly where the worst combination overturns."""
        return self.overturning / (self.stabilising + self.held)

    @property
    def text(self) -> str:
        return as_text(self.factors, (load.mark for load in self.loads))

    @property
    def clause(self) -> str:
        return ConstructionRules.CLAUSES[self.state]

    @property
    def cells(self) -> list[Any]:
        return [
            self.overturning,
            self.stabilising,
            self.utilisation,
            bool(utilisation.passes(self.utilisation)),
            self.text,
        ]


BALANCE_COLUMNS = (
    *(Column("M_dst [kN·m]", "0"), Column("M_stb [kN·m]", "0"), Column("u", "0.000")),
    *(Column(_("Verdict")), Column(_("Its factors"))),
)


def add_worst(page: Page, name: str, label: Text, worst: Balance) -> None:
    """The check of one balance, and then each of its loads."""
    page.heading(label)
    held = _("with {moment} kN·m from the ties", moment=float(round(worst.held))) if worst.held else worst.where
    resisting = worst.stabilising + worst.held
    page.add(
        Finding(
            f"{name}_overturning",
            _("Overturning moment"),
            "M_dst",
            worst.overturning,
            "kN·m",
            worst.where,
            worst.clause,
            in_summary=False,
        ),
        Finding(
            f"{name}_stabilising",
            _("Stabilising moment"),
            "M_stb",
            resisting,
            "kN·m",
            held,
            worst.clause,
            in_summary=False,
        ),
    )
    used = page.line(
        f"{name}_utilisation",
        _("{result}: utilisation", result=label),
        call(geometry.ratio, worst.overturning, resisting),
        "u",
        summary=True,
    )
    used.cites = worst.clause
    check_utilisation(page, f"{name}_ok", label, used, worst.clause)
    columns = [
        Column(_("Load")),
        Column(_("Symbol")),
        Column("F_k [kN]", "0.0"),
        Column(_("Arm [m]"), "0.00"),
        Column("M_k [kN·m]", "0"),
    ]
    columns += [Column(_("Factor"), "0.0##"), Column("M_d [kN·m]", "0"), Column(_("Source of the load"), span=4)]
    rows = [
        [load.label, load.mark, load.force, load.moment / load.force, load.moment, factor, moment, load.source]
        for load, factor, moment in zip(worst.loads, worst.factors, worst.moments, strict=True)
    ]
    note = _("Forces are positive downwards. Arms count from the line of supports, and a positive moment overturns.")
    page.add(Tabulation(f"{name}_loads", worst.where, columns, rows, note))
