"""Modes from the engineer's own model: a table with a column for each mode.

The first cell of a row says what it holds: frequency, damping, modal mass, an x along the track, or a point's name.
"""

import re
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from iapxl.core.blocks import ROW_OF_TOTALS, TOTALS, Block, name_and_unit
from iapxl.core.choices import Choice, Option, folded
from iapxl.core.errors import InputError, ScopeError
from iapxl.core.kinds import Kind, Number, is_empty
from iapxl.core.language import _
from iapxl.core.numerals import significant
from iapxl.mechanics.beam_terms import POSITION
from iapxl.mechanics.dynamic_terms import DAMPING
from iapxl.mechanics.modes import LOWEST, MOST_MODES, Modes
from iapxl.mechanics.polynomials import Array

ROW = Choice(
    "mode_row",
    Option("mode", "modo", "modos", "modes"),
    Option("frequency", "frecuencia", "f", "frecuencias", "frequencies"),
    Option("damping", "amortiguamiento", "ζ", "ξ", "damping ratio"),
    Option("mass", "masa modal", "masa", "masa generalizada", "generalised mass", english="modal mass"),
)
_KINDS = {"frequency": Number("Hz", least=LOWEST, most=1e5), "damping": DAMPING, "mass": Number("kg", above=0)}
_KEYS = {folded(name): option.key for option in ROW.options.values() for name in option.names}
_LEAST_POINTS, _MOST_POINTS, _MOST_NAMED = 5, 5000, 200
# In kg/m.
_LIGHTEST_DECK, _HEAVIEST_DECK = 500, 2e6
# A share of the most that any mode moves the track, and of a mode's greatest ordinate.
_FELT, _OVERSHOOT = 0.1, 0.25
_STARTS_AS_NUMBER = re.compile(r"\s*[+\-−]?[.,]?\d")


class OwnModes(NamedTuple):
    """The modes, with results at their named points."""

    modes: Modes
    names: list[str]

    @property
    def first_bending(self) -> float:
        """The lowest frequency of a mode that moves the track up and down, as a lateral one does not."""
        felt = (self.modes.samples[1] ** 2).mean(axis=1) / self.modes.masses
        return float(self.modes.frequencies[felt >= _FELT * felt.max()][0])


def read_modes(table: Block, damping: Callable[[], float | None] = lambda: None) -> OwnModes:
    """`damping` is asked for only if the table has no such row."""
    table = table.without_left_margin()
    if table.width - 1 > MOST_MODES:
        raise ScopeError(_("there would be more than {most} modes", most=MOST_MODES))
    known: dict[str, Array] = {}
    track: list[tuple[int, float, Array]] = []
    named: dict[str, Array] = {}
    x_unit = ""

    def values(row: int, kind: Kind, unit: str = "") -> Array:
        return np.array([table.read(row, column, kind, unit) for column in range(1, table.width)], dtype=float)

    for row, cells in enumerate(table.rows):
        label, unit = name_and_unit(table.text(row, 0))
        if folded(label) == "x":
            x_unit = unit
            continue
        key, has_begun = _KEYS.get(folded(label)), bool(known or track)
        if (
            key == "mode"
            or table.is_blank(row)
            or (not has_begun and not key and (not label or all(map(is_empty, cells[1:]))))
        ):
            continue
        if key in known or table.text(row, 0) in named:
            raise table.refusal(_("another row has this name"), row)
        if key:
            known[key] = values(row, _KINDS[key], unit)
        elif not label or not isinstance(cells[0], str) or _STARTS_AS_NUMBER.match(label):
            track.append((row, round(table.read(row, 0, POSITION, x_unit), 6), values(row, Number())))
        elif folded(label) in TOTALS:
            raise table.refusal(ROW_OF_TOTALS, row)
        elif not track:
            # Another property of the modes must not pass for the ordinates of a point.
            raise table.refusal(
                _("“{name}” is no known row. Named points go after the places along the track", name=label), row
            )
        else:
            named[table.text(row, 0)] = values(row, Number())
    if "damping" not in known and (ratio := damping()) is not None:
        known["damping"] = np.full(table.width - 1, ratio)
    if missing := [key for key in _KINDS if key not in known]:
        raise InputError(_("the table of modes needs a row named “{name}”", name=ROW[missing[0]]))
    if not _LEAST_POINTS <= len(track) <= _MOST_POINTS or len(named) > _MOST_NAMED or table.width < 2:
        limits = {"least": _LEAST_POINTS, "most": _MOST_POINTS, "named": _MOST_NAMED}
        raise InputError(
            _("the modes need from {least} to {most} rows along the track, and at most {named} named", **limits)
        )
    order = np.argsort(known["frequency"], kind="stable")
    shape, breaks = _splines(table, [(row, x, ordinates[order]) for row, x, ordinates in track])
    points = np.reshape([*named.values()], (-1, len(order)))[:, order]
    modes = Modes(known["frequency"][order], known["damping"][order], known["mass"][order], shape, breaks, points)
    _check_masses(modes)
    return OwnModes(modes, list(named))


def _splines(table: Block, track: list[tuple[int, float, Array]]) -> tuple[Callable[[Array], Array], list[float]]:
    """A smooth curve through each stretch. An x that stands twice is a joint, where the curve starts anew."""
    from scipy.interpolate import CubicSpline

    rows, x, ordinates = (np.array(each) for each in zip(*track, strict=True))
    if (decreases := np.diff(x) < 0).any():
        raise table.refusal(_("the positions must not decrease"), int(rows[decreases.argmax() + 1]))
    curves = []
    for part in np.split(np.arange(len(x)), np.flatnonzero(np.diff(x) == 0) + 1):
        if len(part) < 2:
            raise table.refusal(
                _("a position may stand twice, for a jump, but the line must then go on"), int(rows[part[0]])
            )
        curves.append(CubicSpline(x[part], ordinates[part]))
        ends = ordinates[part][:-1], ordinates[part][1:]
        middles, room = curves[-1]((x[part][:-1] + x[part][1:]) / 2), _OVERSHOOT * np.abs(ordinates).max(axis=0)
        # Between two rows of zeros, as on an embankment, nothing may move.
        room = np.where((np.abs(ends) == 0).all(axis=(0, 2))[:, None], 0.04, 1) * room
        overshoots = ((middles > np.maximum(*ends) + room) | (middles < np.minimum(*ends) - room)).any(axis=1)
        if overshoots.any():
            reason = _(
                "no smooth curve follows the ordinates here: give more places, or this x twice where the shape kinks"
            )
            raise table.refusal(reason, int(rows[part[overshoots.argmax()]]))
    breaks = [float(x[0]), *(float(curve.x[-1]) for curve in curves)]

    def shape(at: Array) -> Array:
        found, stretch = np.empty((ordinates.shape[1], len(at))), np.searchsorted(breaks[1:-1], at)
        for index, curve in enumerate(curves):
            found[:, stretch == index] = curve(at[stretch == index]).T
        return found

    return shape, breaks


def _check_masses(modes: Modes) -> None:
    """Modal masses in tonnes, or for shapes scaled another way, would give results a thousand times off."""
    squares = (modes.samples[1] ** 2).mean(axis=1) * modes.length
    per_metre = float((modes.masses[squares > 0] / squares[squares > 0]).min(initial=np.inf))
    if not _LIGHTEST_DECK <= per_metre <= _HEAVIEST_DECK:
        reason = _(
            "these modal masses and ordinates mean a deck of {mass} kg/m: "
            "a bare modal mass is in kg, for the ordinates as given",
            mass=significant(min(per_metre, 1e99), 3),
        )
        raise ScopeError(reason)
