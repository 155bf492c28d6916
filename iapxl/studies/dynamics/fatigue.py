"""The dynamics study's fatigue: the cycles of the usual traffic, resonance and free vibration included."""

from typing import Any

from iapxl.codes.iapf07 import damage, trains
from iapxl.codes.iapf07.assessment import Assessment, Check
from iapxl.codes.iapf07.dynamic_decks import BeamDeck
from iapxl.core.language import _
from iapxl.core.progress import report_progress
from iapxl.mechanics import cycles
from iapxl.mechanics.dynamic_terms import usual_cutoff
from iapxl.mechanics.modes import bending_modes
from iapxl.mechanics.polynomials import Array
from iapxl.studies import fatigue_inputs
from iapxl.studies.analysis import Reader
from iapxl.studies.description import Column, Finding, Page, Tabulation
from iapxl.studies.dynamics import inputs as i
from iapxl.studies.dynamics.results import mass_name
from iapxl.studies.dynamics.setup import place_on
from iapxl.studies.limits import check_utilisation

_CLAUSE = "IAPF-07 2.3.3.5"


def _stresses(read: Reader, found: Assessment, case: int, axles: Any, speed: float) -> list[Array]:
    """The stress in MPa through a passage from each end, on an ideal track."""
    deck = found.check.deck
    x = place_on(read, deck, i.detail_x)
    if isinstance(deck, BeamDeck):
        modes = bending_modes(deck.beam, deck.masses[case], deck.damping, deck.cutoff or usual_cutoff)
        scale = 1000 * read.need(i.modulus)
        return [
            damage.dynamic_moment(deck.beam, deck.masses[case], modes, x, axles, speed, back) / scale
            for back in (False, True)
        ]
    modes = found.cases[case].modes.at([x])
    return [
        read.need(i.stress_per_mm) * damage.dynamic_deflection(way, axles, speed) for way in (modes, modes.reversed())
    ]


def check_trains(read: Reader, check: Check) -> None:
    """Refuse a wrong name before the sweep, and not after it."""
    for row, name in enumerate(read(i.usual_train)):
        with read.about(i.usual_train, row=row):
            if name not in check.trains:
                trains.TRAIN.read(name)


def fatigue_page(read: Reader, found: Assessment) -> Page | None:
    if not (traffic := read.rows(i.TRAFFIC)):
        return None
    curve, gamma = fatigue_inputs.curve_from(read, read.need(i.strength))
    by_case: list[list[list[Any]]] = [[] for _case in found.cases]
    for row, (name, speed, daily) in enumerate(traffic):
        report_progress(0.85, _("Fatigue"))
        passages = 365 * daily * read(fatigue_inputs.life)
        with read.about(i.usual_train, i.usual_speed, row=row):
            axles = found.check.trains.get(name) or trains.train(name)
            for case, rows in enumerate(by_case):
                factor = found.check.factor(found.cases[case], found.check.speed)
                spectra = [
                    cycles.count_cycles(factor * stress) or [[0.0, 0.0]]
                    for stress in _stresses(read, found, case, axles, speed)
                ]
                harm, spectrum = max((passages * damage.damage_of(each, gamma, curve), each) for each in spectra)
                sizeable = sum(count for size, count in spectrum if size >= spectrum[0][0] / 10)
                rows.append([name, speed, passages, spectrum[0][0], sizeable, harm])
    total, case = max((sum(row[-1] for row in rows), case) for case, rows in enumerate(by_case))
    page, label = Page("fatigue", _("Fatigue"), _("Fatigue near resonance")), _("Fatigue damage of the usual traffic")
    page.heading(_("Time histories, with (1 + r·φ″), counted by rainflow"))
    how = _("one train at a time, each in its worse direction. {mass}", mass=mass_name(found, case))
    page.add(Finding("damage", label, "D", total, "", how, _CLAUSE))
    check_utilisation(page, "damage_ok", label, total, _CLAUSE)
    columns = [Column(_("Train")), Column("v [km/h]", "0"), Column("N", "0"), Column("Δσ_max [MPa]", "0.0")]
    columns += [Column(_("Cycles of a passage over a tenth of that"), "0", 2), Column(_("Damage"), "0.0000")]
    page.add(Tabulation("fatigue_trains", _("Each train"), columns, by_case[case]))
    return page
