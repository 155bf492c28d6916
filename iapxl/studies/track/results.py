"""The track study's pages: expansion lengths, rail stress, support forces and the joints."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from iapxl.codes.iapf07 import interaction, track_analysis
from iapxl.codes.iapf07.track_analysis import Bridge, Interaction
from iapxl.codes.iapf07.track_effects import rails_area
from iapxl.core.language import Joined, _
from iapxl.mechanics.polynomials import Array
from iapxl.mechanics.track import Deck
from iapxl.mechanics.utilisation import movement_use, stress_use
from iapxl.studies.analysis import Reader
from iapxl.studies.description import Column, Curve, Drawing, Finding, Page, Tabulation, call
from iapxl.studies.limits import check_against
from iapxl.studies.track import inputs as i
from iapxl.studies.track.bridge import actions_from, bridge_from, rails_from

_CHECKS = "IAPF-07 2.5.4"
_ACTIONS = _("temperature and shrinkage"), _("braking and traction"), _("bending")
_PLACE = "0.00"
# How far the chart runs into each embankment, in m, and about how many points it has.
_SHOWN_APPROACH, _POINTS_DRAWN = 100.0, 500


def analyse(read: Reader) -> Iterator[Page]:
    bridge = bridge_from(read)
    rails = rails_from(read, bridge)
    page = _structure_page(read, bridge, rails.devices)
    page.heading(_("Vertical load"))
    actions = actions_from(read, bridge, rails, page)
    how = _("UIC71 on up to two tracks, for the bending of the deck")
    page.add(
        Finding(
            "vertical_factor",
            _("Factor on UIC71"),
            "α·Φ",
            actions.vertical,
            "",
            how,
            "IAPF-07 2.5.3.3",
            in_summary=False,
        )
    )
    yield page
    read.readings += [track_analysis.RAIL_STEEL, track_analysis.ACTIONS_ADD]
    read.readings += [track_analysis.BEYOND_THE_FREE_RAIL] * bool(rails.devices)
    solved = Interaction(bridge, rails, read(i.tracks), actions)
    yield from (_stress_page(read, solved), _support_page(solved), _joint_page(read, solved))


def _thermal_centre(deck: Deck) -> float:
    places, springs = zip(*deck.holds, strict=True)
    return float(np.average(places, weights=springs))


def _structure_page(read: Reader, bridge: Bridge, devices: Any) -> Page:
    page, decks = Page("structure", _("Structure"), _("Decks and expansion lengths")), bridge.decks
    centres = [_thermal_centre(deck) for deck in decks]
    lengths = [max(centre - deck.start, deck.end - centre) for deck, centre in zip(decks, centres, strict=True)]
    if len(decks) == 1:
        at_end = np.isclose(lengths[0], decks[0].end)
        kind, how = ("a", _("one deck, fixed at an end")) if at_end else ("b", _("one deck, fixed at a point along it"))
    else:
        simple = len(decks) == len(bridge.beam.spans)
        kind, how = ("c", _("a row of simple spans")) if simple else ("a, b, c", _("a row of several decks"))
    page.heading(_("Expansion length"))
    longest = _("from the thermal centre of a deck to its farther end")
    page.add(
        Finding("structure_type", _("Type of structure"), "", kind, "", how, "IAPF-07 2.5.1"),
        Finding("expansion_length", _("Expansion length"), "L_T", max(lengths), "m", longest, "IAPF-07 2.5.1"),
    )
    if read(i.bed) == "ballasted" and not devices:
        usual = call(interaction.within_usual_length, max(lengths), i.material)
        page.line(
            "expansion_usual", _("Is it within the usual limit for welded rail without devices?"), usual, summary=True
        )
    joints = [decks[0].start, *(deck.end for deck in decks)]
    moving = np.diff([joints[0], *centres, joints[-1]])
    welded = max((float(length) for x, length in zip(joints, moving, strict=True) if x not in devices), default=0.0)
    if welded > 0:
        change = read(i.daily) if read(i.material) == "concrete" else read.need(i.daily)
        daily = page.line(
            "daily_movement",
            _("Mean daily movement, at the worst joint without a device"),
            call(interaction.daily_movement, welded, i.expansion, change),
        )
        needs = call(interaction.needs_expansion_device, daily)
        if read(
            page.line("daily_needs_device", _("Does that alone call for a rail expansion device?"), needs, summary=True)
        ):
            read.warnings.append(_("The daily movement exceeds 13 mm, so a rail expansion device is needed (2.5.4)."))
    columns = [
        Column(_("Deck")),
        *(Column(title, _PLACE) for title in ("x_1 [m]", "x_2 [m]", _("Thermal centre [m]"), "L_T [m]")),
    ]
    rows = [[number + 1, *deck[:2], centres[number], lengths[number]] for number, deck in enumerate(decks)]
    page.add(Tabulation("decks", _("Decks"), columns, rows))
    return page


def _drawn(x: Array, curves: list[Array]) -> Array:
    """Which points to draw: those where the first two curves peak, and enough between."""
    # The bridge starts at 0 and the embankments are equally long, so it ends at x[0] + x[-1].
    near = np.flatnonzero((x >= -_SHOWN_APPROACH) & (x <= x[0] + x[-1] + _SHOWN_APPROACH))
    groups = np.array_split(near, min(_POINTS_DRAWN // 2, len(near)))
    return np.unique(
        [
            group[pick(curve[group])]
            for group in groups
            for curve, pick in zip(curves, (np.argmin, np.argmax), strict=False)
        ]
    )


def _stress_page(read: Reader, solved: Interaction) -> Page:
    page, x = Page("rail_stress", _("Rail stress"), _("Added stress in the rails")), solved.model.ends.ravel()
    envelopes = [each.rail for each in (solved.thermal, solved.braking, solved.bending)]
    per_stress = 1000 * rails_area(read(i.rail))
    lows, highs = [each.low / per_stress for each in envelopes], [each.high / per_stress for each in envelopes]
    curves, limits = [], []
    for sense, sign, parts, own, label in (
        ("compression", -1, lows, i.compression_limit, _("Added compression in the rail")),
        ("tension", 1, highs, i.tension_limit, _("Added tension in the rail")),
    ):
        total = np.sum(parts, axis=0)
        worst = int(np.argmax(sign * total))
        page.heading(label)
        for name, action, part, envelope in zip(
            ("thermal", "braking", "bending"), _ACTIONS, parts, envelopes, strict=True
        ):
            by_action = _("{result}: {action}", result=label, action=action)
            page.add(
                Finding(
                    f"rail_{sense}_{name}",
                    by_action,
                    "σ",
                    part[worst],
                    "MPa",
                    envelope.case_at(worst, sign),
                    "IAPF-07 2.5.3",
                    in_summary=False,
                )
            )
        how = _("the sum of the three, at x = {x} m", x=round(float(x[worst]), 2))
        usual = read(i.bed) != "slab" and read(i.rail) == "UIC 60" and read(own) is None
        limit = call(interaction.rail_stress_limit, sense, i.radius, i.ballast) if usual else own
        bound = sign * (read(limit) if usual else read.need(own))
        check_against(page, Finding(f"rail_{sense}", label, "σ", total[worst], "MPa", how, _CHECKS), stress_use, limit)
        curves.append(total)
        limits.append(bound)
    kept = _drawn(x, curves)
    at, ends = x[kept], x[kept[[0, -1]]]
    totals = [Curve(name, at, curve[kept]) for name, curve in zip((_("least"), _("greatest")), curves, strict=True)]
    bounds = [Curve(_("limit, {limit} MPa", limit=float(bound)), ends, [bound] * 2) for bound in limits]
    by_action_curves = [
        Curve(Joined([action, word]), at, parts[index][kept])
        for index, action in enumerate(_ACTIONS)
        for word, parts in ((_("least"), lows), (_("greatest"), highs))
    ]
    page.add(
        Drawing(_("Added stress in the rails"), "x [m]", "σ [MPa]", [*totals, *bounds]),
        Drawing(_("The part of each action"), "x [m]", "σ [MPa]", by_action_curves),
    )
    return page


def _support_page(solved: Interaction) -> Page:
    page = Page("support_forces", _("Supports"), _("Forces on the supports along the line"))
    thermal, braking, bending = (each.supports for each in (solved.thermal, solved.braking, solved.bending))
    x, decks = solved.model.ends[solved.model.hold_ends], solved.model.deck_of[solved.model.hold_ends[0]] + 1
    page.heading(_("The greatest under each action"))
    for name, action, envelope in zip(
        ("thermal", "braking", "bending"), _ACTIONS, (thermal, braking, bending), strict=True
    ):
        worst = int(np.argmax(envelope.size_of))
        how = _("at x = {x} m; {loads}", x=float(x[worst]), loads=envelope.case_at(worst))
        label = _("{result}: {action}", result=_("Force on a support"), action=action)
        page.add(Finding(f"support_force_{name}", label, "F", envelope.size_of[worst], "kN", how, "IAPF-07 2.5.3"))
    titles = "F_T,min", "F_T,max", "±F_b", "F_v,min", "F_v,max", "ΣF_min", "ΣF_max"
    totals = thermal.low + braking.low + bending.low, thermal.high + braking.high + bending.high
    rows = zip(x, decks, thermal.low, thermal.high, braking.high, bending.low, bending.high, *totals, strict=True)
    columns = [Column("x [m]", _PLACE), Column(_("Deck")), *(Column(f"{title} [kN]", "0") for title in titles)]
    note = _(
        "Characteristic forces of the deck on the support, positive towards greater x. "
        "T: temperature and shrinkage. b: braking and traction. v: bending under vertical loads."
    )
    page.add(Tabulation("support_forces", _("Every support that holds a deck"), columns, list(rows), note))
    return page


def _joint_page(read: Reader, solved: Interaction) -> Page:
    page, x = Page("joints", _("Joints"), _("Movements at the joints")), solved.joint_x
    is_cut, slips = np.isin(x, solved.rails.devices), 1000 * solved.slip.size_of
    along, opening, steps = (
        1000 * each for each in (solved.braking.joints.size_of, solved.openings_by_bending, solved.steps)
    )

    def check(name: str, label: Any, values: Array, among: Array, cases: Any, limit: Any) -> Array:
        """Check the worst of some joints, and give the limit at each of them."""
        if not among.any():
            return np.zeros(len(x))
        worst = int(np.argmax(np.where(among, values, -1)))
        how = _("at x = {x} m; {loads}", x=float(x[worst]), loads=cases(worst))
        check_against(
            page, Finding(name, label, f"δ_{name[6]}", values[worst], "mm", how, _CHECKS), movement_use, limit
        )
        return among * read(limit)

    page.heading(_("Braking and traction"))
    worst = int(np.argmax(slips))
    how = _(
        "at x = {x} m; {loads}", x=round(float(solved.model.ends.ravel()[worst]), 2), loads=solved.slip.case_at(worst)
    )
    label = _("Movement of the rail along the deck or the embankment")
    check_against(
        page,
        Finding("delta_1", label, "δ_1", slips[worst], "mm", how, _CHECKS),
        movement_use,
        call(interaction.rail_slip_limit),
    )
    along_limits = sum(
        check(
            name, label, along, is_cut == cut, solved.braking.joints.case_at, call(interaction.joint_braking_limit, cut)
        )
        for name, label, cut in (
            ("delta_2", _("Movement of a joint under welded rail"), False),
            ("delta_2_device", _("Movement of a joint with an expansion device"), True),
        )
    )
    page.heading(_("Bending"))

    def bent_by(joint: int) -> object:
        return Joined([solved.bending.joints.case_at(joint), solved.braking_bending.case_at(joint)], "; ")

    opening_limits = check(
        "delta_3",
        _("Opening of a joint at the deck's top"),
        opening,
        ~is_cut,
        bent_by,
        call(interaction.joint_bending_limit),
    )
    if read(i.bed) == "slab":
        read.need(i.step_limit)
    own = i.step_limit if read(i.step_limit) else call(interaction.joint_step_limit, i.speed)
    loads = _("UIC71, footways, braking and the gradient")
    step_limits = check(
        "delta_4", _("Vertical step at a joint"), steps, np.ones(len(x), bool), lambda _joint: loads, own
    )
    passes = (along <= along_limits) & (is_cut | (opening <= opening_limits)) & (steps <= step_limits)
    strained = solved.thermal.joints
    cells = along, np.where(is_cut, np.nan, opening), steps, 1000 * strained.low, 1000 * strained.high
    rows = zip(x, [_("yes") if cut else _("no") for cut in is_cut], *cells, passes.tolist(), strict=True)
    titles = "δ_2", "δ_3", "δ_4", "δ_T,min", "δ_T,max"
    columns = [
        Column("x [m]", _PLACE),
        Column(_("Device")),
        *(Column(f"{title} [mm]", "0.00") for title in titles),
        Column(_("Verdict")),
    ]
    note = _("δ_T is the opening under temperature and shrinkage, which has no limit.")
    page.add(Tabulation("joints", _("Every joint"), columns, list(rows), note))
    return page
