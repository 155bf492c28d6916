"""The dynamics study's verdict, impact factor and remedies, and its table by train and speed."""

from typing import Any

import numpy as np

from iapxl.codes.iapf07 import impact, serviceability
from iapxl.codes.iapf07.assessment import Assessment, Worst, sweep_speeds
from iapxl.codes.iapf07.dynamic_decks import BeamDeck, ModalDeck
from iapxl.core.language import Joined, Text, _
from iapxl.core.progress import report_progress
from iapxl.mechanics import response
from iapxl.mechanics.utilisation import acceleration_use, movement_use
from iapxl.studies.analysis import Reader
from iapxl.studies.description import Column, Curve, Drawing, Finding, Page, Tabulation, call
from iapxl.studies.dynamics import inputs as i
from iapxl.studies.dynamics import setup
from iapxl.studies.limits import check_against

SWEEP = "IAPF-07 B.1.3.1"


def mass_name(found: Assessment, case: int) -> Text | str:
    return (_("lower mass"), _("upper mass"))[case] if len(found.cases) > 1 else ""


def place_of(found: Assessment, worst: Worst) -> float | str:
    place = found.cases[worst.run.case].places[worst.point]
    return place if isinstance(place, str) else round(float(place), 2)


def passage_text(found: Assessment, worst: Worst) -> Joined:
    place = place_of(found, worst)
    return Joined(
        [
            _("{train} at {speed} km/h", train=found.names[worst.run.curve.train], speed=round(worst.speed, 1)),
            place if isinstance(place, str) else _("at x = {x} m", x=place),
            mass_name(found, worst.run.case),
            _("heading to smaller x") if worst.run.is_reversed else "",
        ]
    )


def _with_factor(found: Assessment, worst: Worst, unit: str) -> Text:
    values = {"ideal": float(f"{worst.ideal:.5g}"), "factor": round(worst.run.factor, 4), "unit": unit}
    return _(
        "{passage}: {ideal} {unit} on an ideal track, times {factor}", passage=passage_text(found, worst), **values
    )


def verdict_page(read: Reader, found: Assessment) -> Page:
    page, worst = Page("verdict", _("Verdict"), _("Results of the sweep")), found.acceleration
    page.heading(_("Acceleration"))
    label = _("Greatest acceleration of the deck")
    peak = Finding(
        "acceleration", label, "a", worst.value, "m/s²", _with_factor(found, worst, "m/s²"), "IAPF-07 4.2.1.1.1"
    )
    check_against(page, peak, acceleration_use, call(serviceability.acceleration_limit, i.track))
    every = _("of all trains, up to {top} km/h", top=found.check.top)
    searched = _("design speeds up to {ceiling} km/h were tried, each with its own r·φ″", ceiling=found.ceiling)
    page.add(
        Finding("governing_train", _("Governing train"), "", found.names[worst.run.curve.train], "", every, SWEEP),
        Finding("governing_speed", _("Governing speed"), "v", worst.speed, "km/h", every, SWEEP),
        Finding(
            "highest_speed", _("Highest design speed that passes"), "V", found.highest_speed, "km/h", searched, SWEEP
        ),
    )
    _add_impact(read, page, found)
    if not found.passes and read(i.remedies):
        _add_remedies(page, found)
    return page


def _add_impact(read: Reader, page: Page, found: Assessment) -> None:
    ratios, deck, is_fast = found.ratios(read(setup.alpha)), found.check.deck, found.check.speed > impact.HIGH_SPEED
    worst = max(ratios, key=lambda ratio: ratio.phi)
    page.heading(_("Impact factor"))
    static = (
        _("one track, with α") if isinstance(deck, BeamDeck) else _("one track, with α, from the modes that are kept")
    )
    page.add(
        Finding(
            "dynamic_deflection",
            _("Dynamic deflection on an ideal track"),
            "δ_din",
            worst.dynamic.ideal,
            "mm",
            passage_text(found, worst.dynamic),
            SWEEP,
        ),
        Finding(
            "uic71_deflection", _("Static deflection under UIC71 with α"), "δ_tipo", worst.model, "mm", static, SWEEP
        ),
    )
    deflections = worst.dynamic.ideal, worst.model, worst.dynamic.run.factor
    line = page.line(
        "phi_dynamic",
        _("Impact factor, from the dynamic analysis"),
        call(impact.phi_from_analysis, *deflections),
        summary=True,
    )
    line.cites = SWEEP if is_fast else "IAPF-07 B.2.2.3"
    if is_fast:
        page.remark(_("Trains at up to 220 km/h are considered as well, and the worse effect governs (2.3.1.2)."))
        lifting = min(ratios, key=lambda ratio: 2 * ratio.real / ratio.model - ratio.phi)
        deflections = lifting.dynamic.ideal, lifting.model, lifting.dynamic.run.factor
        unbounded = page.line(
            "phi_unbounded", _("Φ of the analysis, without its lower limit"), call(impact.unbounded_phi, *deflections)
        )
        how = _(
            "{real} mm under {train}, over {model} mm",
            real=round(lifting.real, 3),
            model=round(lifting.model, 3),
            train=found.names[lifting.dynamic.run.curve.train],
        )
        page.add(
            Finding(
                "static_ratio",
                _("Static effect of that train over that of UIC71"),
                "f_e",
                lifting.real / lifting.model,
                "",
                how,
                "IAPF-07 2.3.1.2",
                in_summary=False,
            )
        )
        negative = call(impact.negative_phi, unbounded, lifting.real / lifting.model)
        page.line("phi_negative", _("Negative impact factor, for unloading"), negative, summary=True)
    if len(ratios) > 1:
        columns = [
            Column(_("Passage"), span=3),
            *(Column(f"{mark} [mm]", "0.00") for mark in ("k_v·δ_din", "δ_tipo")),
            Column("Φ_r", "0.000"),
        ]
        rows = [[passage_text(found, each.dynamic), each.dynamic.value, each.model, each.phi] for each in ratios]
        page.add(Tabulation("span_ratios", _("Every span"), columns, rows))
    if isinstance(deck, BeamDeck):
        span, sag = max(
            ((deck.beam.spans[each.group - deck.beam.first_support], each.dynamic) for each in ratios),
            key=lambda pair: pair[1].value / pair[0],
        )
        page.heading(_("Vertical deformation"))
        label = _("Dynamic deflection, with one track loaded and no temperature")
        finding = Finding(
            "deflection", label, "δ", sag.value, "mm", _with_factor(found, sag, "mm"), "IAPF-07 4.2.1.1.3"
        )
        check_against(page, finding, movement_use, call(serviceability.deflection_limit, span))


def _add_remedies(page: Page, found: Assessment) -> None:
    deck = found.check.deck
    page.heading(_("What would make the acceleration pass, each on its own"))
    remedies: list[tuple[str, Text, str, str, float]] = [("damping", _("Added damping"), "Δζ", "%", 100)]
    if isinstance(deck, BeamDeck):
        remedies[:0] = (
            ("mass", _("Added mass"), "Δm", "kg/m", 1),
            ("stiffness", _("Added bending stiffness"), "ΔEI/EI", "%", 100),
        )
    for done, (of, label, symbol, unit, scale) in enumerate(remedies):
        report_progress(0.5 + 0.1 * done, label)
        size = found.least_change(
            of, min(deck.masses[0].values) if of == "mass" and isinstance(deck, BeamDeck) else 0.0
        )
        if size is None:
            how = (
                _("none passes, up to a damping of 20 %")
                if of == "damping"
                else _("none passes, up to five times as much")
            )
            page.add(Finding(f"added_{of}", label, symbol, "–", unit, how, SWEEP))
        else:
            how = _("the least found to pass a whole new sweep. A little more may fail again: run the new deck")
            page.add(Finding(f"added_{of}", label, symbol, scale * size, unit, how, SWEEP))


def sweep_page(read: Reader, found: Assessment) -> Page:
    page = Page("sweep", _("Sweep"), _("Peaks by train and speed, with (1 + r·φ″)"), (14, *[12] * 4, 42, *[12] * 2))
    check, rows, by_train = found.check, [], []
    curves: dict[str, list[Curve]] = {"accelerations": [], "deflections": []}
    for train, name in enumerate(found.names):
        speeds, accelerations = found.curve("accelerations", train)
        deflections = found.curve("deflections", train)[1]
        curves["accelerations"].append(Curve(name, speeds, accelerations))
        curves["deflections"].append(Curve(name, speeds, deflections))
        top, sag = (found.worst(quantity, train=train) for quantity in ("accelerations", "deflections"))
        by_train.append(
            [name, top.value, top.speed, sag.value, sag.speed, passage_text(found, top), top.value <= check.limit]
        )
        listed = np.isin(speeds, [*sweep_speeds(check.top), top.speed])
        peaks = zip(speeds[listed], deflections[listed], accelerations[listed].tolist(), strict=True)
        rows += [
            [name, speed, deflection, acceleration, acceleration <= check.limit]
            for speed, deflection, acceleration in peaks
        ]
    ends = [sweep_speeds(check.top)[0], check.top]
    bounds = (
        [Curve(_("limit"), ends, [check.limit] * 2)],
        [Curve("UIC71", ends, [max(each.model for each in found.ratios(read(setup.alpha)))] * 2)],
    )
    if isinstance(check.deck, BeamDeck):
        bounds[1].append(Curve("L/600", ends, [serviceability.deflection_limit(max(check.deck.beam.spans))] * 2))
    page.add(
        Drawing(_("Acceleration against speed"), "v [km/h]", "a [m/s²]", [*bounds[0], *curves["accelerations"]]),
        Drawing(_("Deflection against speed"), "v [km/h]", "δ [mm]", [*bounds[1], *curves["deflections"]]),
    )
    a, delta, v, verdict = (
        Column("a [m/s²]", "0.00"),
        Column("δ [mm]", "0.00"),
        Column("v [km/h]", "0.0"),
        Column(_("Verdict")),
    )
    columns = [Column(_("Train")), a, v, delta, v, Column(_("Passage of the greatest acceleration")), verdict]
    page.add(Tabulation("trains", _("Each train"), columns, by_train))
    _add_points(page, found)
    note = _("The worst of all points, masses and directions, every 10 km/h and at each train's peak.")
    page.add(Tabulation("sweep", _("Each train and speed"), [Column(_("Train")), v, delta, a, verdict], rows, note))
    return page


def history_of(found: Assessment, worst: Worst) -> list[Any]:
    """The times, and the deflection in mm, velocity and acceleration at a passage's point, on an ideal track."""
    modes = found.modes_of(worst.run)
    history = response.history_of(modes, found.check.trains[found.names[worst.run.curve.train]], worst.speed)
    series = 1000 * history.deflections, history.velocities, history.accelerations
    return [history.times, *(modes.points[worst.point] @ each for each in series)]


def _add_points(page: Page, found: Assessment) -> None:
    deck, last = found.check.deck, int(found.cases[0].groups[-1])
    count = len(deck.points) + (len(deck.own.names) if isinstance(deck, ModalDeck) else 0)
    rows = []
    for group in range(last + 1 - count, last + 1):
        top, sag = (found.worst(quantity, group) for quantity in ("accelerations", "deflections"))
        velocity = top.run.factor * np.abs(history_of(found, top)[2]).max()
        place = found.cases[0].places[int(np.argmax(found.cases[0].groups == group))]
        rows.append([place, top.value, velocity, sag.value, sag.speed, passage_text(found, top)])
    if rows:
        titles = ("a [m/s²]", "0.00"), (_("Velocity [m/s]"), "0.000"), ("δ [mm]", "0.00"), ("v [km/h]", "0.0")
        columns = [
            Column(_("Point")),
            *(Column(*each) for each in titles),
            Column(_("Passage of the greatest acceleration")),
        ]
        page.add(
            Tabulation(
                "points",
                _("Points with results of their own"),
                columns,
                rows,
                _("The velocity is the greatest in that passage."),
            )
        )
