"""A launched deck: its overturning before it reaches each support, and the forces on the supports as it goes."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from iapxl.codes.env1991 import loads as env
from iapxl.codes.env1991.rules import ConstructionRules
from iapxl.core.language import Joined, _
from iapxl.core.progress import report_progress
from iapxl.mechanics.beam import TOLERANCE, Beam, Steps
from iapxl.mechanics.beam_effects import uniform_effect
from iapxl.mechanics.combinations import as_text, governing
from iapxl.mechanics.polynomials import Array
from iapxl.studies.analysis import Reader
from iapxl.studies.construction import inputs as i
from iapxl.studies.construction import stages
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

MOST_SPANS = 40

_STEPS_A_SPAN, _PLACES_A_SPAN, _MOST_DRAWN = 20, 40, 6
# A support this close to the next, in m, is not a support of its own.
_NEAR = 0.1
_CASES = {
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


class _Launch:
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


def pages(read: Reader, stage: Stage) -> Iterator[Page]:
    deck = _Launch(read, stage)
    if deck.yard <= deck.nose + _NEAR:
        read.refuse(_("it must exceed the nose, which starts behind the abutment too"), i.yard_length)
    page = Page("launching", _("Launching"), Joined([_("The launched deck"), stage.name], ": "))
    balances = [deck.balance(span) for span in range(len(deck.supports) - 1)]
    add_worst(page, "launch", _("Launched deck, overturning"), max(balances, key=lambda each: each.utilisation))
    columns = [Column(_("Span"), "0"), *BALANCE_COLUMNS[:-1], BALANCE_COLUMNS[-1]._replace(span=6)]
    rows = [[number, *each.cells] for number, each in enumerate(balances, 1)]
    page.add(Tabulation("launch_steps", _("Overturning about each support"), columns, rows))
    forces = _force_page(read, deck, page)
    yield from (page, forces)


def _force_page(read: Reader, deck: _Launch, main: Page) -> Page:
    positions, count = list(deck.positions()), len(deck.supports)
    effects = np.zeros((len(positions), count, len(_CASES) + 1))
    for done, (tip, reached) in enumerate(positions):
        report_progress(0.5 + 0.45 * done / len(positions), i.LAUNCH.title)
        effects[done, : len(reached)] = deck.reactions(tip, reached)
    tips, acting = np.array([tip for tip, _reached in positions]), np.flatnonzero(effects[..., :-1].any(axis=(0, 1)))
    lifted = np.flatnonzero(effects[:, 1:, 0].min(axis=0) < -1e-3 * effects[..., 0].max()) + 1
    if lifted.size:
        read.warnings.append(
            _(
                "Under its own weight the deck would lift off these supports, which are taken to hold it down: "
                "{numbers}",
                numbers=Joined(lifted.tolist()),
            )
        )
    marks = [[*_CASES][each] for each in acting]
    sections = effects[..., acting].reshape(-1, len(marks), 1)
    service, design = (
        governing(deck.stage.tree([_CASES[mark] for mark in marks], state), sections, 1)
        for state in ("characteristic", "uls")
    )
    usual, factored = (each.values.reshape(len(tips), count) for each in (service, design))
    rows: list[list[Any]] = []
    parts: list[list[Any]] = []
    for support, height in enumerate(read(i.height), 1):
        worst, most = int(factored[:, support].argmax()), float(usual[:, support].max())
        friction = env.launch_friction(max(most, 0.0), read(i.friction))
        pushed = read(stages.gamma_q) * friction
        text = as_text(design.factors[design.combination[worst * count + support, 0]], marks)
        rows.append(
            [
                support,
                tips[worst],
                most,
                factored[worst, support],
                friction,
                pushed,
                height and pushed * height,
                effects[:, support, -1].max(),
                text,
            ]
        )
        parts.append([support, *effects[worst, support, acting]])
    main.heading(_("Greatest forces on a support"))
    for name, label, symbol, column, clause in (
        ("launch_reaction", _("Design reaction while launching"), "R_d", 3, ConstructionRules.CLAUSES["uls"]),
        ("launch_friction", _("Characteristic friction while launching"), "F_h,k", 4, "ENV 1991-2-6 4.8.3"),
    ):
        row = max(rows, key=lambda each: each[column])
        main.add(
            Finding(name, label, symbol, row[column], "kN", _("at the end of span {number}", number=row[0]), clause)
        )
    page = Page(
        "launch_forces",
        _("Pier forces"),
        _("Forces on the supports while the deck is launched"),
        (*[11] * 8, *[11] * 5),
    )
    drawn = np.unique(np.linspace(1, count - 1, _MOST_DRAWN).round().astype(int))
    curves = [Curve(_("Support {number}", number=int(each)), tips, factored[:, each]) for each in drawn]
    titles = "R_k [kN]", "R_d [kN]", "F_h,k [kN]", "F_h,d [kN]", "M_d [kN·m]", "F_w,k [kN]"
    columns = [
        Column(_("Support"), "0"),
        Column(_("Tip at [m]"), "0.0"),
        *(Column(title, "0") for title in titles),
        Column(_("Its factors"), span=5),
    ]
    note = _(
        "Support n ends span n. R_k and R_d are its greatest reactions, by B.1.2.3 and B.1.2.2 of ENV 1991-2-6. "
        "F_h,k = μ·R_k (4.8.3), F_h,d = γ_Q·F_h,k and M_d = F_h,d·H. "
        "F_w,k is the greatest transverse wind (IAP-11 4.2.5.1.1), with the nose as exposed as the deck."
    )
    origin = _(
        "Characteristic reactions in kN, where R_d is greatest. δv is the error in level of one support (4.2.4)."
    )
    page.add(
        Drawing(_("Design reaction while launching"), _("Tip at [m]"), "R_d [kN]", curves),
        Tabulation("launch_forces", _("Each support"), columns, rows, note),
        Tabulation(
            "launch_reactions",
            _("The cases behind R_d"),
            [Column(_("Support"), "0"), *(Column(mark, "0.0") for mark in marks)],
            parts,
            origin,
        ),
    )
    return page
