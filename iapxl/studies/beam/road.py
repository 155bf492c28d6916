"""The beam study under IAP-11: its envelopes, its deflection check and its fatigue ranges."""

from typing import Any

import numpy as np

from iapxl.codes.iap11 import effects, placing, serviceability, traffic
from iapxl.codes.iap11.rules import RoadRules
from iapxl.core.language import _, format_number
from iapxl.mechanics.beam import Beam
from iapxl.mechanics.beam_terms import position_cell
from iapxl.mechanics.load_cases import LoadCase
from iapxl.mechanics.placing import Placement
from iapxl.mechanics.utilisation import movement_use
from iapxl.studies.analysis import Reader
from iapxl.studies.beam import inputs as i
from iapxl.studies.beam.envelopes import (
    FORMATS,
    PLACE,
    PLACE_COLUMNS,
    Side,
    Traffic,
    concomitant,
    deck_drawing,
    effect_heading,
    loaded_lengths,
)
from iapxl.studies.beam.span_checks import span_table, worst_span
from iapxl.studies.beam.structure import Target, face_of, footways_from, forces_of, girder_from, span_peaks
from iapxl.studies.description import Column, Finding, Page, Tabulation, call
from iapxl.studies.limits import check_against
from iapxl.studies.wording import with_unit


class Road(Traffic):
    rules = RoadRules
    cites = "IAP-11 4.1.4"
    main = _("Group 1")
    note = _(
        "TS: tandems. UDL: uniform load. f: 5 kN/m² on the footways. Groups by table 4.1-c, vertical loads only. "
        "x_TS is the middle of the tandems, and y_i the centre of each lane that has one."
    )

    def __init__(self, read: Reader) -> None:
        self.read, girder, width, others = read, girder_from(read), read.need(i.width), tuple(read(i.other_platforms))
        start = read.need(i.platform_start) if girder else 0.0
        footways = footways_from(read, (start, start + width) if girder else ())
        with read.about(i.transverse_y, other_widths=i.other_platforms):
            self.section = placing.CrossSection(width, others, footways, girder, start)
        self.groups = ["gr1", "gr2", *["gr3"] * bool(footways), *["gr4"] * read(i.crowds)]
        self.parts = {"tandem": "TS", "udl": "UDL"} | ({"footway": "f"} if footways else {})
        self.shares = placing.vehicle_shares(self.section)
        self.worst_share: float = max(self.shares, key=abs)
        read.readings += [placing.WHOLE_TANDEMS, *[placing.FREE_LANES] * bool(girder)]

    def columns(self, number_format: str) -> list[Column]:
        return [
            *(Column(f"E_{mark}", number_format) for mark in (*self.parts.values(), *self.groups)),
            *(Column(f"C_{mark}", "0.0") for mark in self.parts.values()),
            Column("x_TS [m]", PLACE),
            *[Column("y_i [m]", span=2)] * bool(self.section.girder),
            Column(_("Loaded lengths [m]"), span=3),
        ]

    def load_cases(self, target: Target, sign: int) -> list[tuple[str, LoadCase, Placement]]:
        placed = placing.worst_traffic(target.lines, sign, self.section).components
        marks = self.parts | ({"crowd": "a"} if "gr4" in self.groups else {})
        return [(mark if mark.isupper() else f"Q{mark}", LoadCase(kind), placed[kind]) for kind, mark in marks.items()]

    def side(self, target: Target, sign: int) -> Side:
        loading = placing.worst_traffic(target.lines, sign, self.section)
        parts, tandem = loading.effects(target.lines), loading.components["tandem"]
        groups = [placing.group_effect(parts, group) for group in self.groups]
        if "gr4" in self.groups and (sign * groups[-1]).max() > (sign * groups[0]).max():
            self.read.warnings.append(_("Group 4 exceeds group 1 in some extremes: see the envelopes."))
        places = [position_cell(tandem, row) for row in range(len(target.lines))]
        lengths = loaded_lengths(loading.components["udl"], target)
        cells = [*(parts[name] for name in self.parts), *groups]
        cells += [*(concomitant(loading.components[name], target) for name in self.parts), places]
        if self.section.girder:
            centres = zip(loading.lane_centres.tolist(), groups[0], strict=True)
            cells.append(
                ["; ".join(format_number(round(y, 2)) for y in row) if value else None for row, value in centres]
            )
        how = [
            _("middle of the tandems: {x}; loaded lengths: {ends}", x=x, ends=ends)
            for x, ends in zip(places, lengths, strict=True)
        ]
        return Side([*cells, lengths], groups[0], {"gr1": groups[0], "TS": parts["tandem"], "UDL": parts["udl"]}, how)

    def check_page(self, beam: Beam) -> Page:
        def parts(lines: Any) -> dict[str, Any]:
            return placing.worst_traffic(lines, 1, self.section).effects(lines)

        x, frequent = span_peaks(beam, lambda lines: placing.frequent_effect(parts(lines)))
        found, pedestrians = parts(beam.lines("deflection", beam.sections(x))), bool(self.section.footways)
        by_part = [np.maximum(found[name], 0).tolist() for name in ("tandem", "udl", "footway")]
        limits = np.array([serviceability.deflection_limit(span, pedestrians) for span in beam.spans])
        worst, how = worst_span(x, frequent / limits)
        page = Page("service", _("Service"), _("Deflection under frequent traffic"))
        page.heading(_("The worst span"))
        page.line(
            "frequent_deflection",
            _("Frequent value"),
            call(effects.frequent_deflection, *(part[worst] for part in by_part)),
        )
        finding = Finding(
            "deflection", _("Deflection under frequent traffic"), "δ", frequent[worst], "mm", how, "IAP-11 7.1.1"
        )
        check_against(
            page, finding, movement_use, call(serviceability.deflection_limit, beam.spans[worst], pedestrians)
        )
        values = dict(zip(("δ_TS", "δ_UDL", "δ_f", "δ"), (*by_part, frequent), strict=True))
        page.add(span_table("span_deflections", beam, x, values, limits))
        return page

    def _ranges(self, target: Target, distances: Any) -> list[list[Any]]:
        """For each line: the extremes with the first axle's place, the factor near joints, and the range."""
        share, factors = self.worst_share, np.array([traffic.fatigue_factor(float(d)) for d in distances])
        placements = placing.fatigue_extremes(target.lines)[:: 1 if share >= 0 else -1]
        high, low = (share * placement.effect(target.lines) for placement in placements)
        places = [[position_cell(placement, row) for row in range(len(high))] for placement in placements]
        return list(map(list, zip(high, places[0], low, places[1], factors, factors * (high - low), strict=True)))

    @staticmethod
    def _range_columns(number_format: str) -> list[Column]:
        extremes = ((Column(f"E_{mark}", number_format), Column(_("First axle [m]"), PLACE)) for mark in ("max", "min"))
        return [*(column for pair in extremes for column in pair), Column("Δφ_fat", "0.0"), Column("ΔE", number_format)]

    def fatigue_page(self, beam: Beam | None, deck: list[Target], points: list[Target]) -> Page:
        read, title = self.read, _("Ranges under the fatigue vehicle (IAP-11 4.1.5)")
        page = Page("fatigue", _("Fatigue"), title, (22, *[12] * 10))
        read.readings.append(traffic.FATIGUE_LAYOUT)
        rows = []
        for point in points:
            distance, modulus = read(i.point_joint, point.row), read(i.point_modulus, point.row)
            if read(i.point_strength, point.row):
                read.warnings.append(
                    _("{name}: IAP-11 gives a range only, so its fatigue strength is not used", name=point.name)
                )
            if distance is None:
                distance = (
                    beam.to_nearest_joint(point.sections.x)[0]
                    if beam and point.sections
                    else read.need(i.point_joint, row=point.row)
                )
            (cells,) = self._ranges(point, [distance])
            stress = cells[-1] / (1000 * modulus) if modulus else None
            rows.append([point.name, effect_heading(point), *cells, modulus, stress])
        if rows:
            columns = [Column(_("Point of study")), Column(_("Effect")), *self._range_columns("0.0###")]
            page.add(
                Tabulation(
                    "fatigue_points", _("Points of study"), [*columns, Column("W"), Column("Δσ [MPa]", "0.0")], rows
                )
            )
        rows = []
        for target in forces_of(deck):
            assert beam and target.sections
            x, found = target.sections.x, self._ranges(target, beam.to_nearest_joint(target.sections.x))
            effect = with_unit(target.effect, target.unit)
            rows += [[effect, x[row], face_of(beam, target, row), *cells] for row, cells in enumerate(found)]
            if target.effect != "R":
                page.add(
                    deck_drawing(
                        _("Range of {effect}", effect=target.effect), target, {"ΔE": [cells[-1] for cells in found]}
                    )
                )
        if rows:
            columns = [
                Column(_("Effect")),
                *PLACE_COLUMNS,
                *self._range_columns(FORMATS["M"]),
            ]
            note = _(
                "ΔE = Δφ_fat·(E_max − E_min). One vehicle heads to greater x, with a share of {share}.",
                share=round(self.worst_share, 4),
            )
            page.add(Tabulation("fatigue_ranges", _("Along the deck"), columns, rows, note))
        return page
