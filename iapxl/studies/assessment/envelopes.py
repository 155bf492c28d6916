"""The assessment study's comparison along the deck: both codes' envelopes, and those of any special transport."""

from collections.abc import Iterator

import numpy as np

from iapxl.codes.iap11 import placing as new_code
from iapxl.codes.iap72 import effects as old_code
from iapxl.core.language import Joined, _
from iapxl.core.progress import report_progress
from iapxl.mechanics.beam_terms import EXTREME, SIGNS
from iapxl.studies.analysis import Reader
from iapxl.studies.assessment import inputs as i
from iapxl.studies.assessment.effects import Comparison, Envelope, Loads
from iapxl.studies.beam.envelopes import PLACE_COLUMNS, TITLES
from iapxl.studies.beam.structure import deck_targets, face_of, forces_of
from iapxl.studies.description import Column, Curve, Drawing, Finding, Page, Tabulation
from iapxl.studies.vehicle_inputs import own_vehicles, vehicle
from iapxl.studies.wording import with_unit

MOST_TRANSPORTS = 10
# These are listed but not drawn: they would dwarf the traffic.
_OLD_TOTAL, _NEW_TOTAL = "G + Q, IAP-72", "G + Q, IAP-11"


def _worst(loads: Loads, comparison: Comparison) -> Iterator[Finding]:
    """The greatest ratio, for each extreme that has effects of some size."""
    for extreme in SIGNS:
        ratios = np.nan_to_num(comparison.ranked(extreme), nan=-1.0)
        if ratios[row := int(np.argmax(np.round(ratios, 6)))] >= 0:
            values = (float(f"{each[extreme][row]:.5g}") for each in (comparison.value, comparison.reference))
            how = _(
                "at x = {x} m: {values} {unit}", x=float(loads.x[row]), values=Joined(values, " / "), unit=loads.unit
            )
            name = f"{comparison.key}_{loads.target.effect.lower()}_{extreme}"
            label = Joined([comparison.label, Joined([TITLES[loads.target.effect], EXTREME[extreme]])], ": ")
            yield Finding(name, label, "r", ratios[row], "", how, comparison.cites)


def _drawing(
    loads: Loads, title: object, y_title: object, envelopes: dict[object, Envelope], as_points: bool = False
) -> Drawing:
    curves = [
        Curve(Joined([name, EXTREME[extreme]]), loads.x[known], values[known], loads.target.effect == "R" or as_points)
        for name, envelope in envelopes.items()
        for extreme, values in envelope.items()
        if (known := ~np.isnan(values)).any()
    ]
    return Drawing(title, "x [m]", y_title, curves)


def _page(
    loads: Loads,
    key: str,
    tab: object,
    title: object,
    shown: dict[object, Envelope],
    compared: list[Comparison],
    note: object,
) -> Page:
    """Some envelopes and some ratios of them, drawn and then listed."""
    ratios = {each.label: {extreme: each.ratios(extreme) for extreme in SIGNS} for each in compared}
    ranked = {each.label: {extreme: each.ranked(extreme) for extreme in SIGNS} for each in compared}
    columns = [*PLACE_COLUMNS, Column(_("Extreme"))]
    columns += [
        *(Column(with_unit(name, loads.unit), "0.0") for name in shown),
        *(Column(name, "0.00") for name in ratios),
    ]
    rows = [
        [
            x,
            face_of(loads.beam, loads.target, row),
            EXTREME[extreme],
            *(each[extreme][row] for each in (*shown.values(), *ratios.values())),
        ]
        for extreme in SIGNS
        for row, x in enumerate(loads.x)
    ]
    page = Page(key, str(tab), str(title), (10, 10, 10, *[96 / (len(columns) - 3)] * (len(columns) - 3)))
    page.add(
        _drawing(
            loads,
            TITLES[loads.target.effect],
            with_unit(loads.target.effect, loads.unit),
            {name: shown[name] for name in shown if name not in (_OLD_TOTAL, _NEW_TOTAL)},
        ),
        _drawing(loads, _("Ratios"), _("Ratio"), ranked, as_points=True),
        Tabulation(key, _("Every section"), columns, rows, note),
    )
    return page


def pages(read: Reader) -> Iterator[Page]:
    beam, transports = i.BEAM.beam(read), own_vehicles(read)
    if len(transports) > MOST_TRANSPORTS:
        read.refuse(_("at most {most} transports are compared", most=MOST_TRANSPORTS), vehicle)
    read.readings += [new_code.WHOLE_TANDEMS, old_code.WHOLE_VEHICLE]
    worst, found = Page("worst_sections", _("Worst sections"), _("The greatest ratios along the deck")), []
    for done, target in enumerate(forces_of(deck_targets(beam, read(i.divisions)))):
        title, name = TITLES[target.effect], target.effect.lower()
        report_progress(0.2 + 0.25 * done, title)
        worst.heading(title)
        loads = Loads(read, beam, target)
        compared = [
            Comparison("traffic_ratio", _("Traffic"), loads.new, loads.old),
            Comparison("total_ratio", _("Permanent and traffic"), loads.new_total, loads.old_total),
        ]
        shown: dict[object, Envelope] = {
            "Q, IAP-72": loads.old,
            "Q, IAP-11": loads.new,
            _OLD_TOTAL: loads.old_total,
            _NEW_TOTAL: loads.new_total,
        }
        note = _(
            "Characteristic values, on the whole deck. Q is the load train of 1972, or the worst traffic group of "
            "IAP-11, with the footways. G is the self-weight and the dead load. Each ratio is IAP-11 over 1972."
        )
        found.append(
            _page(loads, f"compared_{name}", title, _("{effect}, by both codes", effect=title), shown, compared, note)
        )
        if target.effect != "V":
            _warn_of_reversals(read, loads, title)
        for number, (transport, axles) in enumerate(transports.items(), 1):
            own = loads.transport(axles)
            against = [
                Comparison(f"transport_{number}_{key}", f"{transport} / {code}", own, envelope, clause)
                for key, code, envelope, clause in (
                    ("old", "IAP-72", loads.old, "IAP-72 4.2.1.1"),
                    ("new", "IAP-11", loads.new, "IAP-11 4.1"),
                )
            ]
            shown = {transport: own, "Q, IAP-72": loads.old, "Q, IAP-11": loads.new}
            note = _(
                "The transport in both directions, with its impact factor and its uniform load. "
                "Above 1, its effect exceeds that code's traffic."
            )
            heading = Joined([transport, title], ": ")
            found.append(
                _page(
                    loads,
                    f"transport_{number}_{name}",
                    _("Transport {n}, {effect}", n=number, effect=target.effect),
                    heading,
                    shown,
                    against,
                    note,
                )
            )
            compared += against
        worst.add(*(finding for each in compared for finding in _worst(loads, each)))
    worst.remark(
        _(
            "Sections whose reference effect is under a tenth of the greatest of its sign are listed, but neither "
            "ranked nor drawn."
        )
    )
    yield worst
    yield from sorted(found, key=lambda page: (len(page.key), page.key[:-2]))


def _warn_of_reversals(read: Reader, loads: Loads, title: object) -> None:
    """An effect whose sign the old bridge never had to take has no ratio, and may matter most."""
    noise = 1e-6 * np.abs([*loads.old_total.values()]).max()
    for extreme, sign in SIGNS.items():
        reversed_at = loads.x[(sign * loads.new_total[extreme] > noise) & (sign * loads.old_total[extreme] <= noise)]
        if reversed_at.size:
            places = Joined([*np.unique(np.round(reversed_at, 2))[:8].tolist(), *["…"] * (reversed_at.size > 8)], "; ")
            read.warnings.append(
                _(
                    "{effect}, {extreme}: under IAP-11 it takes a sign that it never had in 1972, at x = {x} m",
                    effect=title,
                    extreme=EXTREME[extreme],
                    x=places,
                )
            )
