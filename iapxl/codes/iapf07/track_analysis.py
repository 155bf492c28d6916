"""IAPF-07 2.5.2 and 2.5.3: a bridge and its tracks under each action, and the envelopes of their effects."""

import itertools
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from iapxl.codes.iapf07 import interaction, placing, vertical
from iapxl.codes.iapf07.clauses import IAPF07
from iapxl.core.language import Joined, Text, _
from iapxl.core.progress import report_progress
from iapxl.mechanics.beam import Beam, BeamLines
from iapxl.mechanics.beam_effects import gradient_effect
from iapxl.mechanics.influence import Lines
from iapxl.mechanics.placing import Placement, uniform_between, worst_uniform
from iapxl.mechanics.polynomials import Array
from iapxl.mechanics.track import DIVISIONS, Deck, Rails, State, Stretch, TrackModel, sliding_length

# In MPa and per °C.
RAIL_MODULUS = 210_000.0
RAIL_EXPANSION = 1.2e-5

RAIL_STEEL = IAPF07.reading(
    "2.5.2", "inferred", _("The code gives no constants for rail steel: E is 210 GPa and α_T is 12·10⁻⁶ per °C.")
)
ACTIONS_ADD = IAPF07.reading(
    "2.5.4",
    "open",
    _(
        "Imposed strains, braking with traction, and bending are each solved on their own, and their envelopes add. "
        "The limits on rail stress apply to the sum of all three: the safe side."
    ),
)
BEYOND_THE_FREE_RAIL = IAPF07.reading(
    "2.5.4",
    "open",
    _(
        "With expansion devices, the added stress is what exceeds that of a welded rail at the same temperature. "
        "On the whole bridge, a change that only relieves the rail is then not counted."
    ),
)

_SECTIONS_A_SPAN = 12
_PLACES_A_SPAN = 3


@dataclass(frozen=True)
class Bridge:
    """A row of decks. Heights are in m from their neutral axis: up to their top and to the rails, and down to bearings.

    `overhang` is how far a deck reaches past its end bearings, and `drifts` how far each holding support's head moves
    with temperature. Its end bearings sink by `bearing_flexibility`, in m/kN.
    """

    beam: Beam
    decks: Sequence[Deck]
    top: float
    rail_level: float
    bearing_level: float
    overhang: float
    drifts: Sequence[float]
    bearing_flexibility: float = 0.0


@dataclass(frozen=True)
class Actions:
    """Braking and traction as kN/m and length; `vertical` is α·Φ; `gradients` are the top's excess in °C."""

    expansion: float
    temperature: float
    shrinkage: float
    gradients: Sequence[float]
    braking: tuple[float, float]
    traction: tuple[float, float]
    vertical: float
    footway: float = 0.0


@dataclass
class Envelope:
    """The extremes of some values over all cases, never on the far side of zero, with the case of each."""

    size: int
    cases: list[object] = field(default_factory=lambda: ["–"])

    def __post_init__(self) -> None:
        self.low, self.high = np.zeros((2, self.size))
        self._low_case, self._high_case = np.zeros((2, self.size), dtype=int)

    def add(self, values: Array, case: object, either_sense: bool = False) -> None:
        """Take in one case, with a row of values for each line of track."""
        values = np.round(np.reshape(values, (-1, self.size)), 7)
        low, high = values.min(axis=0), values.max(axis=0)
        if either_sense:
            low, high = np.minimum(low, -high), np.maximum(high, -low)
        self._low_case[low < self.low - 1e-9], self._high_case[high > self.high + 1e-9] = (len(self.cases),) * 2
        self.low, self.high = np.minimum(self.low, low) + 0.0, np.maximum(self.high, high) + 0.0
        self.cases.append(case)

    @property
    def size_of(self) -> Array:
        return np.maximum(self.high, np.abs(self.low))

    def case_at(self, place: int, sign: int = 0) -> object:
        """The case of the greatest value (1), of the least (−1), or of the larger of both."""
        is_high = sign > 0 if sign else self.high[place] >= -self.low[place]
        return self.cases[(self._high_case if is_high else self._low_case)[place]]


class Effects(NamedTuple):
    """Of one action: the rails' added force by element end, each holding support's force, and each joint's opening."""

    rail: Envelope
    supports: Envelope
    joints: Envelope


def _worst_pairs(first: Array, second: Array) -> list[tuple[int, int]]:
    """For each column, the rows of two tables whose sum goes furthest from zero; both ways, if they are close."""
    reach = {sign: (sign * first).max(axis=0) + (sign * second).max(axis=0) for sign in (1, -1)}
    pairs: set[tuple[int, int]] = set()
    for sign in reach:
        counts = reach[sign] >= 0.9 * reach[-sign]
        pairs.update(
            zip(*((sign * table[:, counts]).argmax(axis=0).tolist() for table in (first, second)), strict=True)
        )
    return sorted(pairs)


class Interaction:
    """Every case of 2.5.3. Forces are in kN and movements in m. Joints are numbered from the first abutment."""

    def __init__(self, bridge: Bridge, rails: Rails, tracks: int, actions: Actions, divisions: int = DIVISIONS) -> None:
        self.bridge, self.rails, self.actions, self.tracks = bridge, rails, actions, tracks
        longest = max(deck.end - deck.start for deck in bridge.decks)
        movement = longest * (actions.expansion * actions.temperature + actions.shrinkage)
        released = rails.stiffness * RAIL_EXPANSION * interaction.interaction_temperature("rail") * bool(rails.devices)
        approach = max(sliding_length(rails, movement, released), actions.braking[1])
        lines = [count for count in (1, min(tracks - 1, 1), tracks - 2) if count > 0]
        self.model = model = TrackModel(bridge.decks, rails, lines, approach, divisions)
        self.joint_x = np.array([bridge.decks[0].start, *(deck.end for deck in bridge.decks)])
        self._edges = [
            tuple(np.array([model.end_at(x, index) for index, x in enumerate(side)]).T)
            for side in (self.joint_x[:-1], self.joint_x[1:])
        ]
        self._watched = np.searchsorted(model.ends[:, 0], bridge.beam.divided(2).x)
        self._prepare_bending()
        self.thermal, self.braking, self.bending = (
            Effects(Envelope(model.ends.size), Envelope(len(model.hold_springs)), Envelope(len(self.joint_x)))
            for _action in range(3)
        )
        self.slip, self.braking_bending = Envelope(model.ends.size), Envelope(len(self.joint_x))
        self._braking_steps = Envelope(len(self.joint_x))
        report_progress(0.1, _("Temperature and shrinkage"))
        self._impose_strains()
        self._brake()
        report_progress(0.8, _("Bending of the deck"))
        self._bend()

    def _across_joints(self, at_starts: Array, at_ends: Array) -> Array:
        """What a deck's start has, less what the end before it has. An abutment has nothing."""
        nothing = np.zeros_like(at_starts[:1])
        return np.concatenate([at_starts, nothing]) - np.concatenate([nothing, at_ends])

    def _record(self, effects: Effects, state: State, case: object, top: Array = 0.0, rail: Array = None) -> None:
        either_sense, moved = effects is self.braking, state.deck_movements + top
        effects.rail.add(state.rail_forces if rail is None else rail, case, either_sense)
        effects.supports.add(state.support_forces, case, either_sense)
        effects.joints.add(self._across_joints(*(moved[edge] for edge in self._edges)), case, either_sense)

    def _prepare_bending(self) -> None:
        beam, model = self.bridge.beam, self.model
        sections = beam.divided(_SECTIONS_A_SPAN)
        self._rotations = beam.lines("rotation", sections)
        # Each element end lies between two of those sections, in its own span.
        span = np.clip(np.searchsorted(beam.support_x, model.ends.mean(axis=1)) - 1, 0, len(beam.spans) - 1)[:, None]
        self._between = (
            span * (_SECTIONS_A_SPAN + 1)
            + np.clip((model.ends - beam.support_x[span]) / np.array(beam.spans)[span], 0, 1) * _SECTIONS_A_SPAN
        )
        self._turns, self._steps = (self._joint_lines(lift) for lift in (False, True))
        self._held = beam.sections(model.ends[model.hold_ends], model.hold_ends[1] == 1)
        # A deck slides along as much as its fixed bearings' seats would move, each weighted by its stiffness.
        springs = model.hold_springs * (model.deck_of[model.hold_ends[0]] == np.arange(len(self.bridge.decks))[:, None])
        seats = self.bridge.bearing_level * beam.on_own_knots(beam.lines("rotation", self._held))
        carried = np.tensordot(springs / springs.sum(axis=1, keepdims=True), seats, 1)
        cubics = self.bridge.top * beam.on_own_knots(self._turns) + self._across_joints(carried, carried)
        self._openings = Lines(np.tile(beam.knots, (len(cubics), 1)), cubics)
        # By reciprocity, a couple's effect is the slope of the influence line under it.
        places = model.ends.reshape(1, -1), np.repeat(model.ends.mean(axis=1), 2)[None]
        self._opening_by_couples, self._step_by_couples = (
            lines.slopes().at(*places) for lines in (self._openings, self._steps)
        )

    def _joint_lines(self, lift: bool) -> BeamLines:
        """The lines of the difference across each joint: in rotation or, with `lift`, in level."""
        bridge, beam, sides = self.bridge, self.bridge.beam, []
        for outwards, present in (-1, self.joint_x < beam.end), (1, self.joint_x > beam.start):
            sections = beam.sections(self.joint_x, outwards > 0)
            side = beam.lines("rotation", sections)
            if lift:
                side = (side * bridge.overhang - beam.lines("V", sections) * bridge.bearing_flexibility) * outwards
            sides.append(side * present)
        return sides[0] - sides[1]

    def _imposed_by(self, rotations: Array) -> tuple[Array, Array]:
        """How far the decks' top and the bearings' seats move past the axis, for rotations at the sections."""
        at_ends = np.interp(self._between, np.arange(len(rotations)), rotations) * (self.model.deck_of >= 0)[:, None]
        return self.bridge.top * at_ends, self.bridge.bearing_level * at_ends[self.model.hold_ends]

    def _temperatures(self) -> list[tuple[float, float]]:
        """The corners of what 2.5.3.1 allows the deck and the rails. Without devices the rails' own does not count."""
        deck, rail, gap = self.actions.temperature, *map(interaction.interaction_temperature, ("rail", "difference"))
        corners = {(deck, min(deck + gap, rail)), (deck, deck - gap), (min(deck, rail - gap), min(deck + gap, rail))}
        return [
            (sense * a, sense * b)
            for sense in (1, -1)
            for a, b in sorted(corners if self.rails.devices else {(deck, 0.0)})
        ]

    def _gradient_effect(self, lines: BeamLines, gradient: float) -> Array:
        return gradient_effect(lines, gradient, self.bridge.top + self.bridge.bearing_level, self.actions.expansion)

    def _impose_strains(self) -> None:
        actions, drifts, guess = self.actions, np.array(self.bridge.drifts), None
        alternate = (-1) ** np.arange(len(drifts))
        leanings = (1, -1, alternate, -alternate) if drifts.any() else (0,)
        options = sorted({0.0, actions.shrinkage}), sorted({0.0, *actions.gradients}), leanings
        for (deck, rail), shrinkage, gradient, sense in itertools.product(self._temperatures(), *options):
            top, bearings = self._imposed_by(self._gradient_effect(self._rotations, gradient))
            strain = actions.expansion * deck - shrinkage
            state = self.model.solve((), strain, RAIL_EXPANSION * rail, top, bearings + sense * drifts, guess)
            free, guess = -self.rails.stiffness * RAIL_EXPANSION * rail, state.movements
            words = [
                _("deck {change} °C", change=deck),
                _("rails {change} °C", change=rail) if rail else "",
                _("shrinkage") if shrinkage else "",
                _("gradient {change} °C", change=gradient) if gradient else "",
                _("piers leaning") if drifts.any() else "",
            ]
            added = state.rail_forces - np.clip(state.rail_forces, min(free, 0), max(free, 0))
            self._record(self.thermal, state, Joined(words), top, added)

    def _push(self, forces: Iterable[tuple[Text, Stretch]], whole_trains: bool) -> Array:
        """Solve and record some forces. Gives the values for which worst places are sought."""
        model, (names, stretches) = self.model, zip(*forces, strict=True)
        trains = [Stretch(each.line, -np.inf, np.inf) for each in stretches if whole_trains]
        state = model.solve([*stretches, *trains])
        words = [
            _("{force} from {start} to {end} m", force=name, start=round(each.start, 1), end=round(each.end, 1))
            for name, each in zip(names, stretches, strict=True)
        ]
        case = Joined([*words, _("under trains of any length") if whole_trains else ""])
        self._record(self.braking, state, case)
        self.slip.add(state.slips, case, True)
        couples = self.bridge.rail_level * state.transfers.sum(axis=0) * (model.deck_of >= 0)[:, None]
        np.add.at(couples, model.hold_ends, self.bridge.bearing_level * state.support_forces)
        bending = self._opening_by_couples @ couples.ravel()
        self.braking_bending.add(bending, case, True)
        steps = self._step_by_couples @ couples.ravel()
        self._braking_steps.add(steps, case, True)
        openings = self._across_joints(*(state.deck_movements[edge] for edge in self._edges))
        along = state.rail_forces[0, self._watched, 0]
        sides = [each[:, edge[0], edge[1]] for each in (state.rail_forces, state.slips) for edge in self._edges]
        return np.concatenate(
            [np.concatenate(sides, axis=1)[:2].ravel(), state.support_forces, openings, bending, steps, along]
        )

    def _places(self, length: float) -> Array:
        """Where a force may start: with an end on each support, on points between them, or centred on a deck."""
        beam = self.bridge.beam
        along = np.unique(beam.divided(_PLACES_A_SPAN * (4 if len(beam.spans) < 6 else 1)).x)
        centred = [(deck.start + deck.end - length) / 2 for deck in self.bridge.decks]
        return np.unique(np.round([*along, *along - length, *centred], 6))

    def _brake(self) -> None:
        """Each force alone in every place; then both, on two tracks, in the places that were worst for each value."""
        forces = (_("braking"), *self.actions.braking), (_("traction"), *self.actions.traction)
        for whole_trains in False, True:
            tried, values = [], []
            for line, (name, load, length) in enumerate(forces):
                report_progress(0.2 + 0.3 * whole_trains + 0.1 * line, _("Braking and traction"))
                starts = self._places(length).tolist()
                tried.append([(name, Stretch(min(line, self.tracks - 1), x, x + length, load)) for x in starts])
                values.append(np.array([self._push([force], whole_trains) for force in tried[-1]]))
            if self.tracks > 1:
                for first, second in _worst_pairs(*values):
                    self._push([tried[0][first], tried[1][second]], whole_trains)

    def _vertical_loads(self) -> Iterator[tuple[Text, Placement]]:
        """Trains and footways for the extremes of each joint's opening and each end's rotation, then everywhere."""
        beam = self.bridge.beam
        ends = beam.sections(np.repeat(self.joint_x, 2)[1:-1], np.tile([False, True], len(self.bridge.decks)))
        groups = [(self._openings, self.joint_x), (self._turns, self.joint_x)]
        groups += [(beam.lines("rotation", each), each.x) for each in (ends, self._held)]
        seen, trains = set(), min(self.tracks, 2) * self.actions.vertical
        for (lines, places), sign in itertools.product(groups, (1, -1)):
            worst, footways = placing.worst_uic71(lines, sign), worst_uniform(lines, sign)
            for row in np.flatnonzero(~np.isnan(worst.position)).tolist():
                if (key := (round(worst.position[row], 3), *worst.stretches(row))) not in seen:
                    seen.add(key)
                    loads = worst.row(row) * trains + footways.row(row) * self.actions.footway
                    yield _("UIC71 for the movement at {x} m", x=float(places[row])), loads
        whole = np.array([[[beam.start]], [[beam.end]], [[trains * vertical.UNIFORM_LOAD + self.actions.footway]]])
        yield _("uniform load on the whole bridge"), uniform_between(*whole)

    def _bend(self) -> None:
        loaded = min(self.tracks, 2)
        for case, placement in self._vertical_loads():
            top, bearings = self._imposed_by(placement.effect(self._rotations))
            axles = [(x - vertical.GAP / 2, x + vertical.GAP / 2) for x in placement.position if not np.isnan(x)]
            trains = [Stretch(line, *ends) for line in range(loaded) for ends in (*placement.stretches(0), *axles)]
            self._record(self.bending, self.model.solve(trains, top=top, bearings=bearings), case, top)

    @property
    def openings_by_bending(self) -> Array:
        """δ3 of each joint."""
        return self.bending.joints.size_of + self.braking_bending.size_of

    @property
    def steps(self) -> Array:
        """δ4 of each joint, under trains on up to two tracks, footways, braking and the gradient."""
        lines, actions, sizes = self._steps, self.actions, []
        for sign in 1, -1:
            trains = placing.worst_uic71(lines, sign) * (min(self.tracks, 2) * actions.vertical)
            traffic = trains + worst_uniform(lines, sign) * actions.footway
            thermal = np.max([sign * self._gradient_effect(lines, each) for each in (0.0, *actions.gradients)], axis=0)
            sizes.append(sign * traffic.effect(lines) + thermal)
        return np.max(sizes, axis=0) + self._braking_steps.size_of
