"""A launched deck: its overturning before it reaches each support, and the forces on the supports as it goes."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from iapxl.codes.env1991 import loads as env
from iapxl.codes.env1991.rules import ConstructionRules
from iapxl.core.language import Joined, _
from iapxl.core.progress import report_progress
from iapxl.mechanics.combinations import as_text, governing
from iapxl.mechanics.polynomials import Array
from iapxl.studies.analysis import Reader
from iapxl.studies.construction import inputs as i
from iapxl.studies.construction import stages
from iapxl.studies.construction.cases import Stage
from iapxl.studies.construction.equilibrium import (
    BALANCE_COLUMNS,
    add_worst,
)
from iapxl.studies.construction.launched_deck import CASES, LaunchedDeck
from iapxl.studies.description import Column, Curve, Drawing, Finding, Page, Tabulation

_MOST_DRAWN = 6


def pages(read: Reader, stage: Stage) -> Iterator[Page]:
    deck = LaunchedDeck(read, stage)
    page = Page("launching", _("Launching"), Joined([_("The launched deck"), stage.name], ": "))
    balances = [deck.balance(span) for span in range(len(deck.supports) - 1)]
    add_worst(page, "launch", _("Launched deck, overturning"), max(balances, key=lambda each: each.utilisation))
    columns = [Column(_("Span"), "0"), *BALANCE_COLUMNS[:-1], BALANCE_COLUMNS[-1]._replace(span=6)]
    rows = [[number, *each.cells] for number, each in enumerate(balances, 1)]
    page.add(Tabulation("launch_steps", _("Overturning about each support"), columns, rows))
    forces = _force_page(read, deck, page)
    yield from (page, forces)


def _reactions(deck: LaunchedDeck) -> tuple[Array, Array]:
    """The places of the tip, and the reactions by [place, support, case]. Side wind follows the last case."""
    positions = list(deck.positions())
    effects = np.zeros((len(positions), len(deck.supports), len(CASES) + 1))
    for done, (tip, reached) in enumerate(positions):
        report_progress(0.5 + 0.45 * done / len(positions), i.LAUNCH.title)
        effects[done, : len(reached)] = deck.reactions(tip, reached)
    return np.array([tip for tip, _reached in positions]), effects


def _warn_of_lifting(read: Reader, own_weight: Array) -> None:
    lifted = np.flatnonzero(own_weight[:, 1:].min(axis=0) < -1e-3 * own_weight.max()) + 1
    if lifted.size:
        read.warnings.append(
            _(
                "Under its own weight the deck would lift off these supports, which are taken to hold it down: "
                "{numbers}",
                numbers=Joined(lifted.tolist()),
            )
        )


def _force_page(read: Reader, deck: LaunchedDeck, main: Page) -> Page:
    """The greatest forces also go on the `main` page."""
    (tips, effects), count = _reactions(deck), len(deck.supports)
    _warn_of_lifting(read, effects[..., 0])
    acting = np.flatnonzero(effects[..., :-1].any(axis=(0, 1)))
    marks = [[*CASES][each] for each in acting]
    sections = effects[..., acting].reshape(-1, len(marks), 1)
    service, design = (
        governing(deck.stage.tree([CASES[mark] for mark in marks], state), sections, 1)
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
        (11,) * 13,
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
