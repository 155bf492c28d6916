"""IAP-72 4.2.1.1: the effects of the load train on beams and girders."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from iapxl import InputError
from iapxl import cells as c
from tests.support.plain_beam import Line, cases, slack

AXLE, UDL = 20 * 9.80665, 0.4 * 9.80665
VEHICLE = [[0, AXLE], [1.5, AXLE], [3, AXLE]]
SIGNS = {"max": 1, "min": -1}
TRIANGLE = [[0, 0], [15, 7.5], [30, 0]]
BOTH_SIGNS = [[0, 0], [8, -0.4], [8, 0.6], [20, 0], [28, -0.15], [40, 0]]


@pytest.mark.parametrize(
    ("spans", "x", "effect", "extreme", "ordinates", "area"),
    [
        ([30], 15, "M", "max", 7.5 + 2 * 6.75, 112.5),
        ([30], 15, "M", "min", 0, 0),
        ([30], 0, "V", "max", 1 + 0.95 + 0.9, 15),
        ([30], 30, "R", "max", 1 + 0.95 + 0.9, 15),
        ([30], 10, "V", "min", -(10 + 8.5 + 7) / 30, -100 / 60),
        ([2], 1, "M", "max", 0.5, 0.5),
        ([20, 20], 20, "R", "max", 1 + 2 * 0.925 * (3 - 0.925**2) / 2, 25),
    ],
)
def test_closed_forms(spans, x, effect, extreme, ordinates, area):
    assert c.IAP72_TRAFFIC_EFFECT(spans, 11, x, effect, extreme) == approx(AXLE * ordinates + 11 * UDL * area)


def test_footways_add_uniform_load_and_a_wide_deck_has_one_vehicle():
    found = c.IAP72_TRAFFIC_EFFECT([30], 24, 15, "M", "max", footways=[1.5, 2.5])
    assert found == approx(AXLE * 21 + 28 * UDL * 112.5)


@settings(max_examples=30)
@given(cases(), st.sampled_from(list(SIGNS)))
def test_any_deck_against_stepped_loads(case, extreme):
    (deck, x, effect), sign = case, SIGNS[extreme]
    line, near = deck.line(x, effect), {"rel": 5e-3, "abs": 1000 * slack(effect)}
    given = deck.spans, 11, x, effect, extreme
    total, vehicle, uniform, *_rest = c.IAP72_TRAFFIC_DETAIL(*given, **deck.details)[0]
    assert uniform == approx(11 * UDL * line.area(sign), **near)
    if not (effect.startswith("V") and x in deck.ends):
        assert vehicle == approx(line.vehicle(VEHICLE, sign), **near)
    assert [total, c.IAP72_TRAFFIC_EFFECT(*given, **deck.details)] == approx([vehicle + uniform] * 2)


def test_concomitant_effects_and_places():
    vehicle, uniform = AXLE * (20 + 18.5 + 17) / 30, 11 * UDL * 20**2 / 60
    expected = [vehicle + uniform, vehicle, uniform, 11.5, "10 … 30", 10 * vehicle, 10 * uniform]
    assert c.IAP72_TRAFFIC_DETAIL([30], 11, 10, "V", "max")[0] == approx(expected)


def test_the_vehicle_acts_whole_or_not_at_all():
    def vehicle(peak):
        return c.IAP72_TRAFFIC_ON_LINE([[0, -1], [5, -1], [5.5, peak], [6, -1], [11, -1]], 3, "max")[0][1]

    assert [vehicle(3), vehicle(1.5)] == approx([AXLE, 0])


def test_a_girder_by_the_lever_rule():
    """Wheels at 0.5 and 2.5 m take 0.95 and 0.75. The footway beyond the other girder relieves, and stays empty."""
    girder = {"footways": [2, 2], "transverse": [[-2, 1.2], [12, -0.2]], "clearance": 0.5}
    found = [c.IAP72_TRAFFIC_EFFECT([30], 10, 15, "M", extreme, **girder) for extreme in SIGNS]
    assert found == approx([0.85 * AXLE * 21 + 7.2 * UDL * 112.5, -0.2 * UDL * 112.5])


@pytest.mark.parametrize("extreme", SIGNS)
@pytest.mark.parametrize(
    ("width", "footways", "transverse"),
    [
        (3, [0, 0], [[0, 0.2], [3, 0.9]]),
        (8, [1, 2], [[-3, 1.4], [12, -0.9]]),
        (11, [0, 1.5], [[0, -0.3], [4.53, 0.7], [7, 0.1], [13, -0.6]]),
        (10, [0, 0], [[0, -0.1], [10, -0.6]]),
        (9, [0, 0], [[0, 0.2], [4, -0.9], [9, 0.3]]),
    ],
)
def test_a_girder_against_every_place(width, footways, transverse, extreme):
    sign, along, across = SIGNS[extreme], Line.through(BOTH_SIGNS), Line.through(transverse)
    centres = np.arange(1.5, width - 1.5 + 1e-9, 0.01)
    shares = (across(centres - 1) + across(centres + 1)) / 2
    vehicle = sign * (sign * np.outer(shares, along.history(VEHICLE))).max()
    uniform = UDL * sum(across.area(s, -footways[0], width + footways[1]) * along.area(sign * s) for s in (1, -1))
    row = c.IAP72_TRAFFIC_ON_LINE(BOTH_SIGNS, width, extreme, footways, transverse, 0.5)[0]
    assert row[:3] == approx([vehicle + uniform, vehicle, uniform], rel=1e-4)


def test_a_girder_that_takes_everything_is_the_whole_deck():
    row = c.IAP72_TRAFFIC_ON_LINE(TRIANGLE, 11, "max", None, [[0, 1], [11, 1]], 0.5)[0]
    assert row == approx([AXLE * 21 + 11 * UDL * 112.5, AXLE * 21, 11 * UDL * 112.5, 15, "0 … 30"])


@pytest.mark.parametrize(
    ("x", "effect", "details", "fragment"),
    [
        (31, "M", {}, "off the deck"),
        (12, "R", {}, "no support"),
        (15, "M", {"transverse": [[0, 1], [11, 0]]}, "clearance"),
        (15, "M", {"transverse": [[0, 1], [10, 0]], "clearance": 0.5}, "transverse"),
        (15, "M", {"transverse": [[0, 1], [11, 0]], "clearance": 0.5, "footways": [1, 0]}, "transverse"),
        (15, "M", {"transverse": [[-2, 1], [13, 0]], "clearance": 0.5, "footways": [1]}, "footways"),
        (15, "M", {"transverse": [[0, 1], [11, 0]], "clearance": 4.6}, "does not fit"),
    ],
)
def test_refusals(x, effect, details, fragment):
    with pytest.raises(InputError, match=fragment):
        c.IAP72_TRAFFIC_EFFECT([30], 11, x, effect, "max", **details)
