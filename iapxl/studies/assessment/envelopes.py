"""The assessment study's comparison along the deck: both codes' envelopes, and those of any special transport."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from iapxl.codes.iap11 import placing as new_code
from iapxl.codes.iap72 import effects as old_code
from iapxl.core.language import Joined, _
from iapxl.core.progress import report_progress
from iapxl.core.units import conversion
from iapxl.mechanics import placing
from iapxl.mechanics.beam import Beam
from iapxl.mechanics.beam_effects import uniform_effect
from iapxl.mechanics.beam_terms import EXTREME, SIGNS
from iapxl.mechanics.polynomials import Array
from iapxl.studies.analysis import Reader
from iapxl.studies.assessment import inputs as i
from iapxl.studies.assessment.old_actions import LINES
from iapxl.studies.beam.envelopes import PLACE, TITLES
from iapxl.studies.beam.structure import Target, deck_targets, face_of
from iapxl.studies.description import Column, Curve, Drawing, Finding, Page, Tabulation, lines_of
from iapxl.studies.road import inputs as road
from iapxl.studies.road import permanent
from iapxl.studies.vehicle_inputs import own_vehicles, vehicle
from iapxl.studies.wording import with_unit

# A ratio of effects under this part of the deck's greatest of that sign says little, and is not ranked.
SIGNIFICANT = 0.1
MOST_TRANSPORTS = 10

_WEIGHTS = {line.name: line for line in lines_of(permanent.page)}

# The values at each section, for each extreme.
Envelope = dict[str, Array]


class _Comparison(NamedTuple):
    """`key` names its results."""

    key: str
    label: object
    value: Envelope
    reference: Envelope
    cites: str = "IAP-11 4.1\nIAP-72 4.2.1.1"

    def ratios(self, extreme: str) -> Array:
        """NaN where the reference does not have the extreme's sign, or the two differ in sign."""
        value, reference = (SIGNS[extreme] * each[extreme] for each in (self.value, self.reference))
        counts = (reference > 1e-6 * np.abs([*self.reference.values()]).max()) & (value >= 0)
        return np.where(counts, value / np.where(counts, reference, 1), np.nan)

    def ranked(self, extreme: str) -> Array:
        """The ratios, with NaN where the reference is too small to rank."""
        reference = SIGNS[extreme] * self.reference[extreme]
        return np.where(reference >= SIGNIFICANT * reference.max(), self.ratios(extreme), np.nan)


class _Loads:
    """The envelopes of one effect, in the unit that the engineer chose."""

    def __init__(self, read: Reader, beam: Beam, target: Target) -> None:
        self.read, self.beam, self.target = read, beam, target
        self.unit = i.in_tonnes(target.unit) if read(i.force_unit) == "t" else target.unit
        self.scale = conversion(target.unit, self.unit)(1.0)
        lines, others, footways = target.lines, tuple(read(road.other_platform)), read(road.footways)
        section = new_code.CrossSection(read(road.platform), others, footways=((0.0, footways),))
        groups = "gr1", "gr3", *["gr4"] * read(road.crowds)
        shares = old_code.whole_deck(read(road.platform) + sum(others) + footways)
        weight = uniform_effect(lines, beam.start, beam.end) * self.scale
        old_weight = weight * (read(LINES["self_weight"][1]) + read(LINES["dead_load"][1]))
        new_weights = [
            weight * (read(permanent.self_weight) + read(_WEIGHTS[f"dead_load_{bound}"]))
            for bound in ("lower", "upper")
        ]
        self.old, self.new, self.old_total, self.new_total = (Envelope() for _each in range(4))
        for extreme, sign in SIGNS.items():
            parts = new_code.worst_traffic(lines, sign, section).effects(lines)
            self.new[extreme] = (
                self.scale * sign * np.max([sign * new_code.group_effect(parts, group) for group in groups], axis=0)
            )
            self.old[extreme] = self.scale * sum(
                each.effect(lines) for each in old_code.worst_train(lines, sign, shares)
            )
            self.old_total[extreme] = self.old[extreme] + old_weight
            self.new_total[extreme] = self.new[extreme] + sign * np.max(np.multiply(sign, new_weights), axis=0)

    def transport(self, axles: list[tuple[float, float]]) -> Envelope:
        lines, (impact, escort) = self.target.lines, self.read.need(i.impact, i.escort)
        return {
            extreme: self.scale
            * (
                impact * placing.worst_vehicle(lines, axles, sign).effect(lines)
                + escort * placing.worst_uniform(lines, sign).effect(lines)
            )
            for extreme, sign in SIGNS.items()
        }

    @property
    def x(self) -> Array:
        assert self.target.sections
        return self.target.sections.x

    def worst(self, comparison: _Comparison) -> Iterator[Finding]:
        """The greatest ratio, for each extreme that has effects of some size."""
        for extreme in SIGNS:
            ratios = np.nan_to_num(comparison.ranked(extreme), nan=-1.0)
            if ratios[row := int(np.argmax(np.round(ratios, 6)))] >= 0:
                values = (float(f"{each[extreme][row]:.5g}") for each in (comparison.value, comparison.reference))
                how = _(
                    "at x = {x} m: {values} {unit}", x=float(self.x[row]), values=Joined(values, " / "), unit=self.unit
                )
                name = f"{comparison.key}_{self.target.effect.lower()}_{extreme}"
                label = Joined([comparison.label, Joined([TITLES[self.target.effect], EXTREME[extreme]])], ": ")
                yield Finding(name, label, "r", ratios[row], "", how, comparison.cites)

    def drawing(
        self, title: object, y_title: object, envelopes: dict[object, Envelope], as_points: bool = False
    ) -> Drawing:
        curves = [
            Curve(
                Joined([name, EXTREME[extreme]]), self.x[known], values[known], self.target.effect == "R" or as_points
            )
            for name, envelope in envelopes.items()
            for extreme, values in envelope.items()
            if (known := ~np.isnan(values)).any()
        ]
        return Drawing(title, "x [m]", y_title, curves)

    def page(
        self,
        key: str,
        tab: object,
        title: object,
        shown: dict[object, Envelope],
        compared: list[_Comparison],
        note: object,
    ) -> Page:
        """Some envelopes and some ratios of them, drawn and then listed."""
        ratios = {each.label: {extreme: each.ratios(extreme) for extreme in SIGNS} for each in compared}
        ranked = {each.label: {extreme: each.ranked(extreme) for extreme in SIGNS} for each in compared}
        columns = [Column("x [m]", PLACE), Column(_("Face")), Column(_("Extreme"))]
        columns += [
            *(Column(with_unit(name, self.unit), "0.0") for name in shown),
            *(Column(name, "0.00") for name in ratios),
        ]
        rows = [
            [
                x,
                face_of(self.beam, self.target, row),
                EXTREME[extreme],
                *(each[extreme][row] for each in (*shown.values(), *ratios.values())),
            ]
            for extreme in SIGNS
            for row, x in enumerate(self.x)
        ]
        page = Page(key, str(tab), str(title), (10, 10, 10, *[96 / (len(columns) - 3)] * (len(columns) - 3)))
        page.add(
            self.drawing(
                TITLES[self.target.effect],
                with_unit(self.target.effect, self.unit),
                dict([*shown.items()][: 3 if len(shown) == 3 else 2]),
            ),
            self.drawing(_("Ratios"), _("Ratio"), ranked, as_points=True),
            Tabulation(key, _("Every section"), columns, rows, note),
        )
        return page


def pages(read: Reader) -> Iterator[Page]:
    beam, transports = i.BEAM.beam(read), own_vehicles(read)
    if len(transports) > MOST_TRANSPORTS:
        read.refuse(_("at most {most} transports are compared", most=MOST_TRANSPORTS), vehicle)
    read.readings += [new_code.WHOLE_TANDEMS, old_code.WHOLE_VEHICLE]
    worst, found = Page("worst_sections", _("Worst sections"), _("The greatest ratios along the deck")), []
    for done, target in enumerate(deck_targets(beam, read(i.divisions))[:3]):
        title, name = TITLES[target.effect], target.effect.lower()
        report_progress(0.2 + 0.25 * done, title)
        worst.heading(title)
        loads = _Loads(read, beam, target)
        compared = [
            _Comparison("traffic_ratio", _("Traffic"), loads.new, loads.old),
            _Comparison("total_ratio", _("Permanent and traffic"), loads.new_total, loads.old_total),
        ]
        shown: dict[object, Envelope] = {
            "Q, IAP-72": loads.old,
            "Q, IAP-11": loads.new,
            "G + Q, IAP-72": loads.old_total,
            "G + Q, IAP-11": loads.new_total,
        }
        note = _(
            "Characteristic values, on the whole deck. Q is the load train of 1972, or the worst traffic group of "
            "IAP-11, with the footways. G is the self-weight and the dead load. Each ratio is IAP-11 over 1972."
        )
        found.append(
            loads.page(f"compared_{name}", title, _("{effect}, by both codes", effect=title), shown, compared, note)
        )
        if target.effect != "V":
            _warn_of_reversals(read, loads, title)
        for number, (transport, axles) in enumerate(transports.items(), 1):
            own = loads.transport(axles)
            against = [
                _Comparison(f"transport_{number}_{key}", f"{transport} / {code}", own, envelope, clause)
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
                loads.page(
                    f"transport_{number}_{name}",
                    _("Transport {n}, {effect}", n=number, effect=target.effect),
                    heading,
                    shown,
                    against,
                    note,
                )
            )
            compared += against
        worst.add(*(finding for each in compared for finding in loads.worst(each)))
    worst.remark(
        _(
            "Sections whose reference effect is under a tenth of the greatest of its sign are listed, but neither "
            "ranked "
            "nor drawn."
        )
    )
    yield worst
    yield from sorted(found, key=lambda page: page.key.rpartition("_")[0])


def _warn_of_reversals(read: Reader, loads: _Loads, title: object) -> None:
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
