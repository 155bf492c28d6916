"""A slow, plain solution of beams under moving loads, which shares nothing with the product.

The beam is the textbook stiffness method with a node at the section. Loads are stepped, and lanes are tried one by one.
"""

import itertools
import math
from typing import NamedTuple

import numpy as np
from hypothesis import strategies as st

HAIR = 1e-7
EFFECTS = "M", "M_left", "V", "V_left", "deflection", "rotation", "rotation_left"
_SPRINGS = {"rigid": (math.inf, 0), "fixed": (math.inf, math.inf), "free": (0, 0)}


class Deck(NamedTuple):
    """`ei` has rows of starting x and value. A support is a name, a spring, or a vertical and a rotational spring."""

    spans: list
    ei: list = ((-1000, 1e7), (1e5, 1e7))
    supports: list = ()
    cantilevers: tuple = (0, 0)
    continuous: bool = True

    @property
    def piers(self):
        return [0, *itertools.accumulate(self.spans)]

    @property
    def ends(self):
        return -self.cantilevers[0], self.piers[-1] + self.cantilevers[1]

    @property
    def details(self):
        """The keyword arguments of a cell function."""
        return {
            "ei": [list(row) for row in self.ei],
            "supports": list(self.supports) or None,
            "cantilevers": list(self.cantilevers),
            "continuous": self.continuous,
        }

    def mirrored(self):
        starts = [-1000, *(self.piers[-1] - x for x, _value in self.ei[:0:-1])]
        ei = list(zip(starts, (value for _x, value in self.ei[::-1]), strict=True))
        return Deck(self.spans[::-1], ei, self.supports[::-1], self.cantilevers[::-1], self.continuous)

    def effect(self, x, effect, places=(0,), load=1.0, settlements=(), curvature=0.0):
        """The effect for each place of a load, with any settlements in m and any free sagging curvature."""
        (first, last), piers, places = self.ends, self.piers, np.asarray(places, dtype=float)
        nodes = np.unique(np.round([first, last, x, *piers, *(s for s, _ei in self.ei if first < s < last)], 9))
        here, *held = (int(np.abs(nodes - at).argmin()) for at in (x, *piers))
        hinges = [] if self.continuous else held[1:-1]
        size = 2 * len(nodes) + len(hinges)
        matrix, forces, elements = np.zeros((size, size)), np.zeros((size, len(places))), []
        for n, (a, b) in enumerate(itertools.pairwise(nodes)):
            h, ei = b - a, [value for start, value in self.ei if start < (a + b) / 2][-1]
            k = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
            k = k * np.outer([1, h, 1, h], [1, h, 1, h]) * ei / h**3
            t = (places - a) / h
            shapes = np.array([1 - 3 * t**2 + 2 * t**3, h * t * (1 - t) ** 2, 3 * t**2 - 2 * t**3, h * t**2 * (t - 1)])
            f = load * shapes * ((a <= places) & (places < b)) + ei * curvature * np.array([[0], [1], [0], [-1]])
            dofs = [2 * n, 2 * len(nodes) + hinges.index(n) if n in hinges else 2 * n + 1, 2 * n + 2, 2 * n + 3]
            matrix[np.ix_(dofs, dofs)] += k
            forces[dofs] += f
            elements.append((dofs, k, f))

        system, right = matrix.copy(), forces.copy()
        for n, support, sinks in itertools.zip_longest(held, self.supports, settlements):
            springs = support if isinstance(support, tuple) else _SPRINGS.get(support or "rigid", (support, 0))
            for dof, spring, moved in zip((2 * n, 2 * n + 1), springs, (sinks or 0, 0), strict=True):
                if spring == math.inf:
                    system[dof], right[dof], spring = 0, 0, matrix[dof, dof]
                system[dof, dof] += spring
                right[dof] += spring * moved
        u = np.linalg.solve(system, right)

        if effect == "R":
            return (forces - matrix @ u)[2 * here]
        left = here == len(nodes) - 1 or (effect.endswith("_left") and here > 0)
        dofs, k, f = elements[here - left]
        shear, moment = (k @ u[dofs] - f)[2 * left :][:2] * (-1 if left else 1)
        found = {"V": -shear, "M": moment, "deflection": 1000 * u[2 * here], "rotation": u[dofs[1 + 2 * left]]}
        return found[effect.removesuffix("_left")]

    def line(self, x, effect):
        return Line(lambda places: self.effect(x, effect, places), [*self.ends, x, *self.piers])


class Line:
    """An influence line as a function of the load's place, and the `marks` where it may jump or kink."""

    def __init__(self, function, marks):
        self.marks, self.first, self.last = np.array(marks, dtype=float), min(marks), max(marks)
        self.function = function
        self.edges = np.unique([*np.linspace(self.first, self.last, 3001), *marks])
        self.middles = self((self.edges[1:] + self.edges[:-1]) / 2)

    @classmethod
    def through(cls, points):
        x, y = np.array(points, dtype=float).T
        return cls(lambda places: np.interp(places, x, y), x)

    def __call__(self, places):
        places = np.asarray(places, dtype=float)
        values, on = np.zeros(places.shape), (self.first < places) & (places < self.last)
        values[on] = self.function(places[on])
        return values

    def area(self, sign, low=-math.inf, high=math.inf):
        """The area of the parts of one sign, with that sign."""
        running = np.cumsum([0, *(np.maximum(sign * self.middles, 0) * np.diff(self.edges))])
        return sign * (np.interp(high, self.edges, running) - np.interp(low, self.edges, running))

    def steps(self, offsets, step=0.05):
        """The places of a vehicle: in even steps, and with each axle just before and just after each mark."""
        meeting = np.subtract.outer(self.marks, offsets).ravel()
        even = np.arange(meeting.min() - 1.0137, meeting.max() + 1, step)
        return np.sort(np.concatenate([even, meeting - HAIR, meeting + HAIR]))

    def history(self, axles, direction=1, step=0.05):
        behind, loads = np.array(axles, dtype=float).T
        offsets = -direction * behind
        return (self(np.add.outer(self.steps(offsets, step), offsets)) @ loads)[::direction]

    def vehicle(self, axles, sign, step=0.05):
        return sign * max((sign * self.history(axles, direction, step)).max() for direction in (1, -1))

    def tandem(self, sign):
        """With 1 kN on each axle."""
        return self.vehicle([[0, 1], [1.2, 1]], sign)

    def uic71(self, sign, length=None):
        """Without α. With a `length`, only that much of the train acts, and its axles' 6.4 m lie inside it."""
        offsets = np.array([-2.4, -0.8, 0.8, 2.4])
        at = self.steps(offsets)
        axles = 250 * np.maximum(sign * self(np.add.outer(at, offsets)), 0).sum(axis=1)
        starts = np.add.outer(np.linspace(3.2 - length, -3.2, 137), at) if length else None
        whole = self.area(sign, starts, starts + length) if length else self.area(sign)
        return sign * (axles + 80 * sign * (whole - self.area(sign, at - 3.2, at + 3.2))).max()


def girder_traffic(line, transverse, width, sign, step=0.1):
    """The worst of tandems and uniform load on a girder, trying every set of places for up to three 3 m lanes."""
    across, centres = Line.through(transverse), np.arange(1.5, width - 1.5 + 1e-9, step)
    tandem, area = ({s: abs(find(sign * s)) for s in (1, -1)} for find in (line.tandem, line.area))
    share = (across(centres - 1) + across(centres + 1)) / 2
    by_axle = np.maximum(share * tandem[1], -share * tandem[-1])

    def uniform(low, high):
        return sum(abs(across.area(s, low, high)) * area[s] for s in (1, -1))

    gains = [300 * by_axle + 6.5 * uniform(centres - 1.5, centres + 1.5), 200 * by_axle, 100 * by_axle]
    count = min(int(width // 3), 3)
    totals = sum(np.meshgrid(*gains[:count], indexing="ij"))
    for a, b in itertools.combinations(np.meshgrid(*[centres] * count, indexing="ij"), 2):
        totals[abs(a - b) < 3 - 1e-9] = 0
    return sign * (totals.max() + 2.5 * uniform(0, width))


def rainflow(history):
    """The ranges of a history that repeats, the greatest first, by the four-point rule."""
    history = list(history)
    peak, ranges, stack = history.index(max(history)), [], []
    for value in [*history[peak:], *history[: peak + 1]]:
        if len(stack) > 1 and (stack[-1] - stack[-2]) * (value - stack[-1]) >= 0:
            stack.pop()
        if not stack or value != stack[-1]:
            stack.append(value)
        while len(stack) > 3 and abs(stack[-2] - stack[-3]) <= min(
            abs(stack[-1] - stack[-2]), abs(stack[-3] - stack[-4])
        ):
            ranges.append(abs(stack[-2] - stack[-3]))
            del stack[-3:-1]
    return sorted([*ranges, *[max(stack) - min(stack)] * (len(stack) > 1)], reverse=True)


def _quarters(low, high):
    return st.integers(int(4 * low), int(4 * high)).map(lambda count: count / 4)


@st.composite
def decks(draw):
    """Any deck that stands: with cantilevers, hinges, steps of EI, and every kind of support."""
    spans, continuous = draw(st.lists(_quarters(1, 30), min_size=1, max_size=4)), draw(st.booleans())
    kinds = ["rigid", 2e5, *["fixed", "free"] * continuous]
    supports = [draw(st.sampled_from(kinds)) for _support in range(len(spans) + 1)]
    if "fixed" not in supports and len(supports) - supports.count("free") < 2:
        supports[0] = "fixed"
    starts = [-1000, *sorted(draw(st.sets(_quarters(0, sum(spans)), min_size=1, max_size=3)))]
    ei = [(start, draw(st.sampled_from([2e6, 5e6, 2e7]))) for start in starts]
    return Deck(spans, ei, supports, tuple(draw(st.sampled_from([0, 0.75, 4])) for _end in "ab"), continuous)


@st.composite
def cases(draw):
    """A deck, a section that is often at a support or a tip, and an effect."""
    deck, effect = draw(decks()), draw(st.sampled_from([*EFFECTS, "R"]))
    places = st.sampled_from([*deck.piers, *deck.ends]) | _quarters(*deck.ends)
    return deck, draw(st.sampled_from(deck.piers) if effect == "R" else places), effect


def slack(effect):
    """What counts as nothing, in the effect of 1 kN."""
    return {"deflection": 1e-7, "rotation": 1e-11}.get(effect.removesuffix("_left"), 1e-5)
