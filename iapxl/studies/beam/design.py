"""The beam study's design envelopes: its own load cases, put through the search for combinations."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from iapxl.core.language import Joined, _
from iapxl.core.progress import report_progress
from iapxl.mechanics.beam import Beam, BeamLines
from iapxl.mechanics.beam_terms import EXTREME, SIGNS
from iapxl.mechanics.combinations import as_text, governing
from iapxl.mechanics.load_cases import COMBINATION, CaseError, LoadCase
from iapxl.mechanics.polynomials import Array
from iapxl.studies.analysis import Reader
from iapxl.studies.beam import inputs as i
from iapxl.studies.beam.envelopes import (
    PLACE_COLUMNS,
    TITLES,
    Traffic,
    concomitant,
    deck_drawing,
    effect_heading,
)
from iapxl.studies.beam.fixed_loads import gradient_effects, permanent_effects, settlement_effects
from iapxl.studies.beam.structure import Target, place_cells
from iapxl.studies.description import Column, Finding, Page, Tabulation

_STATES = "uls", "characteristic", "frequent", "quasi_permanent"


def _kinds(read: Reader) -> dict[str, str]:
    kinds: dict[str, str] = {}
    for row, (name, kind) in enumerate(zip(read(i.load_name), read(i.load_kind), strict=True)):
        if kinds.setdefault(name, kind) != kind:
            read.refuse(_("rows with one name must be of one kind"), i.load_kind, row=row)
    return kinds


def _cases(
    read: Reader, beam: Beam | None, target: Target, sign: int, traffic: Traffic
) -> list[tuple[str, LoadCase, Array, Array]]:
    """Each case's name and kind, its effect, and the concomitant one."""
    # A pasted line has no concomitant, and stands in for one until it is dropped.
    other = replace(target, lines=target.other or target.lines)
    own, beside, kinds = permanent_effects(read, beam, target), permanent_effects(read, beam, other), _kinds(read)
    cases = [(name, LoadCase(kinds[name]), own[name], beside[name]) for name in own]
    if isinstance(target.lines, BeamLines) and isinstance(other.lines, BeamLines):
        if (settled := settlement_effects(read, target.lines)).size:
            adverse = sign * settled > 0
            first, second = ((each * adverse).sum(axis=1) for each in (settled, settlement_effects(read, other.lines)))
            cases.append(("S", LoadCase("settlement"), first, second))
        marks = ["T+"] * bool(read(i.warmer_top)) + ["T−"] * bool(read(i.warmer_bottom))
        gradients = zip(
            marks, *(gradient_effects(read, each).values() for each in (target.lines, other.lines)), strict=True
        )
        cases += [(mark, LoadCase("thermal_gradient"), first, second) for mark, first, second in gradients]
    moving = traffic.load_cases(target, sign)
    return cases + [
        (name, case, placed.effect(target.lines), np.nan_to_num(concomitant(placed, target)))
        for name, case, placed in moving
    ]


def _envelopes(
    read: Reader, beam: Beam | None, target: Target, sign: int, traffic: Traffic
) -> dict[str, tuple[Array, Array, list[str]]]:
    """By combination: the extremes, their concomitants, and what governs."""
    names, cases, *effects = zip(*_cases(read, beam, target, sign, traffic), strict=True)
    values, found = np.array(effects).transpose(2, 1, 0), {}
    for state in _STATES:
        try:
            rules = traffic.rules(cases, state)
            worst = governing(rules.tree(), values, sign, [0])
        except CaseError as error:
            read.refuse(error.reason, i.load_kind, row=read(i.load_name).index(names[error.case]))
        read.readings += rules.readings
        texts = [as_text(factors, names) for factors in worst.factors]
        beside = worst.values[:, 0, 1] * (1 if target.other else np.nan)
        found[state] = worst.values[:, 0, 0], beside, [texts[each] for each in worst.combination[:, 0]]
    return found


def design_pages(read: Reader, beam: Beam | None, targets: list[Target], traffic: Traffic) -> Iterator[Page]:
    """Only with permanent loads, without which a design value would mislead."""
    if not read(i.load_name):
        return
    extremes = Page("design_extremes", _("Design"), _("Extreme design values"))
    extremes.heading(Joined([COMBINATION["uls"]]))
    page = Page("design", _("Design envelopes"), _("Design envelopes"), (16, 16, 8, 8, *[10, 10, 44] * 2))
    rows: dict[str, list[list[Any]]] = {state: [] for state in _STATES}
    for target in targets:
        report_progress(0.7, page.title)
        sides = {extreme: _envelopes(read, beam, target, sign, traffic) for extreme, sign in SIGNS.items()}
        effect = Joined([target.name, effect_heading(target)], ": ")
        for state in _STATES:
            for row, cells in enumerate(zip(*sides["max"][state], *sides["min"][state], strict=True)):
                rows[state].append([COMBINATION[state], str(effect), *place_cells(beam, target, row), *cells])
        if target.name or not target.sections:
            continue
        for extreme, side in sides.items():
            values, _beside, texts = side["uls"]
            worst = int(np.argmax(np.round(SIGNS[extreme] * values, 3)))
            how = _("at x = {x} m; {loads}", x=float(target.sections.x[worst]), loads=texts[worst])
            label = Joined([COMBINATION["uls"], TITLES[target.effect], EXTREME[extreme]])
            name, clause = f"uls_{target.effect.lower()}_{extreme}", traffic.rules.CLAUSES["uls"]
            extremes.add(Finding(name, label, f"{target.effect}_d", values[worst], target.unit, how, clause))
        if target.effect != "R":
            curves: dict[object, Array] = {
                Joined([COMBINATION[state], EXTREME[extreme]]): side[state][0]
                for state in _STATES[::2]
                for extreme, side in sides.items()
            }
            page.add(deck_drawing(TITLES[target.effect], target, curves))
    columns = [Column(_("Combination")), Column(_("Effect")), *PLACE_COLUMNS]
    for word in EXTREME.options.values():
        columns += [Column(f"E_{word}", "0.0#"), Column("C", "0.0"), Column(_("Its factors"))]
    note = _(
        "By {uls} and {sls}, of this workbook's loads alone. S: the adverse settlements. T: gradient. TS, UDL: road "
        "traffic. UIC71: a track, with α and Φ. Qf: footways. Qa: crowd. C is the concomitant effect.",
        uls=traffic.rules.CLAUSES["uls"],
        sls=traffic.rules.CLAUSES["frequent"],
    )
    page.add(Tabulation("design", _("Every section"), columns, [row for state in _STATES for row in rows[state]], note))
    yield from (extremes, page) if beam else (page,)
