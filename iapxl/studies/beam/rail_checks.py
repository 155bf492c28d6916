"""The beam study's checks for a railway: deflection, end rotation and comfort."""

import numpy as np

from iapxl.codes.iapf07 import comfort, placing, serviceability, vertical
from iapxl.core.language import _
from iapxl.mechanics.beam import Beam, BeamLines
from iapxl.mechanics.polynomials import Array
from iapxl.mechanics.utilisation import movement_use, rotation_use
from iapxl.studies.beam import inputs as i
from iapxl.studies.beam.fixed_loads import gradient_effects
from iapxl.studies.beam.rail import Rail
from iapxl.studies.beam.span_checks import span_table, worst_span
from iapxl.studies.beam.structure import span_peaks
from iapxl.studies.description import Finding, Page, call
from iapxl.studies.limits import check_against

_VERTICAL = "IAPF-07 4.2.1.1.3"


class RailChecks:
    """`cases` has α·Φ at the design speed and, on a faster line, at 120 km/h, where α is not capped."""

    def __init__(self, rail: Rail, beam: Beam) -> None:
        self.rail, self.beam, self.read = rail, beam, rail.read
        self.page = page = Page("service", _("Service"), _("Deflection, rotation and comfort"))
        self.read.readings.append(serviceability.TRAINS_ONLY)
        page.heading(_("Loads for these checks"))
        capped = call(vertical.classification_at_speed, i.speed, i.gauge, i.alpha)
        self.cases = {
            rail.speed: rail.phi
            * self.read(page.line("alpha_service", _("Classification factor at the design speed"), capped))
        }
        if rail.freight_phi:
            self.cases[vertical.FREIGHT_SPEED] = rail.freight_phi * rail.alpha
        speed = max(self.cases, key=self.cases.__getitem__)
        self.factor, how = self.cases[speed], _("at {speed} km/h, which governs deflection and rotation", speed=speed)
        page.add(
            Finding(
                "service_factor", _("Factor on UIC71"), "α·Φ", self.factor, "", how, "IAPF-07 4.2.1.1", in_summary=False
            )
        )
        self._deflection()
        self._rotation()
        self._comfort()

    def _by_trains(self, lines: BeamLines, sign: int, most: int) -> Array:
        return sign * placing.on_tracks(lines, sign, self.rail.track_shares, most).placement.effect(lines)

    def _parts(self, lines: BeamLines, sign: int) -> tuple[Array, Array]:
        """The sizes of the adverse effects of up to two tracks, and of the gradient."""
        gradients = [sign * effect for effect in gradient_effects(self.read, lines).values()]
        return self.factor * self._by_trains(lines, sign, 2), np.max([np.zeros(len(lines)), *gradients], axis=0)

    def _deflection(self) -> None:
        beam = self.beam
        x, total = span_peaks(beam, lambda lines: sum(self._parts(lines, 1)))
        trains, thermal = self._parts(beam.lines("deflection", beam.sections(x)), 1)
        limits = np.array([serviceability.deflection_limit(span) for span in beam.spans])
        worst, how = worst_span(x, total / limits)
        self.page.heading(_("Vertical deformation"))
        found = Finding(
            "deflection", _("Deflection under trains and temperature"), "δ", total[worst], "mm", how, _VERTICAL
        )
        check_against(self.page, found, movement_use, call(serviceability.deflection_limit, beam.spans[worst]))
        self.page.add(span_table("span_deflections", beam, x, {"δ_71": trains, "δ_T": thermal, "δ": total}, limits))

    def _rotation(self) -> None:
        beam, page, own = self.beam, self.page, self.read(i.rotation_limit)
        page.heading(_("Rotation at the joints"))
        joints = {"abutment": [beam.start, beam.end], "decks": beam.support_x[sorted(beam.joints)].tolist()}
        labels = {"abutment": _("Rotation at an abutment"), "decks": _("Sum of the rotations at a joint between decks")}
        for joint, places in joints.items():
            if not places:
                continue
            lines = beam.lines("rotation", beam.sections(places))
            if joint == "decks":
                lines -= beam.lines("rotation", beam.sections(places, True))
            sizes = np.maximum(sum(self._parts(lines, 1)), sum(self._parts(lines, -1)))
            how = _("at x = {x} m, under trains and temperature", x=places[int(np.argmax(np.round(sizes, 10)))])
            found = Finding(f"rotation_{joint}", labels[joint], "θ", sizes.max(), "rad", how, _VERTICAL)
            if own or self.rail.track == "ballasted":
                check_against(
                    page,
                    found,
                    rotation_use,
                    i.rotation_limit if own else call(serviceability.end_rotation_limit, joint),
                )
            else:
                page.add(found)
                self.read.warnings.append(
                    _("{result}: not checked, since the code asks for a specific study", result=found.label)
                )

    def _comfort(self) -> None:
        beam, read, page = self.beam, self.read, self.page
        x, one_track = span_peaks(beam, lambda lines: self._by_trains(lines, 1, 1))
        deck = len(beam.spans), read(i.continuous), read(i.level)
        for (speed, factor), name in zip(self.cases.items(), ("comfort", "comfort_120"), strict=False):
            label = _("Deflection for comfort at {speed} km/h", speed=speed)
            limits = np.array(
                [
                    comfort.deflection_limit(span, comfort.figure_ratio(span, speed), *deck)
                    if comfort.figure_applies(span, speed)
                    else np.nan
                    for span in beam.spans
                ]
            )
            page.heading(_("Comfort of passengers at {speed} km/h, with one track loaded", speed=speed))
            if np.isnan(limits).any():
                read.warnings.append(_("{result}: outside figure 4.3, a span needs a specific study", result=label))
            if not np.isnan(limits).all():
                worst, how = worst_span(x, np.nan_to_num(one_track / limits, nan=-1))
                ratio = page.line(
                    f"{name}_ratio", _("Least L/δ of figure 4.3"), call(comfort.figure_ratio, beam.spans[worst], speed)
                )
                found = Finding(name, label, "δ", factor * one_track[worst], "mm", how, "IAPF-07 4.2.1.2")
                check_against(
                    page, found, movement_use, call(comfort.deflection_limit, beam.spans[worst], ratio, *deck)
                )
            self.page.add(span_table(f"span_{name}", beam, x, {"δ": factor * one_track}, limits))
