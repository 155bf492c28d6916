"""IAP-11 4.1 and 7.1.1: the effects of traffic on beams and girders."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from iapxl import InputError
from iapxl import cells as c
from tests.support.plain_beam import Deck, Line, cases, girder_traffic, slack

SIGNS = {"max": 1, "min": -1}
FATIGUE_VEHICLE = [[0, 120], [1.2, 120], [7.2, 120], [8.4, 120]]
TRIANGLE = [[0, 0], [15, 7.5], [30, 0]]
BOTH_SIGNS = [[0, 0], [8, -0.4], [8, 0.6], [20, 0], [28, -0.15], [40, 0]]


@pytest.mark.parametrize(
    ("spans", "x", "effect", "extreme", "expected"),
    [
        ([30], 15, "M", "max", 13927.5),
        ([30], 0, "V", "max", 1881),
        ([30], 15, "M", "min", 0),
        ([30], 30, "V", "min", -1881),
        ([30, 40, 30], 50, "M", "max", 12869.42),
        ([30, 40, 30], 30, "M", "min", -10952.7),
        ([30, 40, 30], 30, "V", "max", 2207.901),
        ([30, 40, 30], 70, "V_left", "min", -2207.9),
        ([30, 40, 30], 30, "R", "max", 3146.721),
        ([30, 40, 30], 0, "R", "min", -282.8399),
    ],
)
def test_values_of_the_three_moment_equation(spans, x, effect, extreme, expected):
    assert c.IAP_TRAFFIC_EFFECT(spans, 11, x, effect, extreme) == approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("width", "others", "axle", "uniform"),
    [(4, None, 300, 29.5), (5.6, None, 500, 32.2), (8, None, 500, 39.5), (20, None, 600, 69.5), (4, [7], 600, 47)],
)
def test_lanes_of_a_whole_deck(width, others, axle, uniform):
    found = c.IAP_TRAFFIC_EFFECT([30], width, 15, "M", "max", other_widths=others)
    assert found == approx(axle * 14.4 + uniform * 112.5)


@given(cases(), st.sampled_from(list(SIGNS)))
def test_any_deck_against_stepped_loads(case, extreme):
    (deck, x, effect), sign = case, SIGNS[extreme]
    line, near = deck.line(x, effect), {"rel": 5e-3, "abs": 1000 * slack(effect)}
    _total, tandems, uniform, *_rest = c.IAP_TRAFFIC_DETAIL(deck.spans, 11, x, effect, extreme, **deck.details)[0]
    assert uniform == approx(47 * line.area(sign), **near)
    if not (effect.startswith("V") and x in deck.ends):
        assert tandems == approx(600 * line.tandem(sign), **near)


def test_concomitant_effects_and_places():
    row = c.IAP_TRAFFIC_DETAIL([30], 11, 10, "V", "max")[0]
    tandems, uniform = 600 * (20 + 18.8) / 30, 47 * 20**2 / 60
    assert row == approx([tandems + uniform, tandems, uniform, 10.6, "10 … 30", 10 * tandems, 10 * uniform])


def test_an_axle_that_relieves_stays():
    assert c.IAP_TRAFFIC_ON_LINE([[0, -1], [5, -1], [5.5, 3], [6, -1], [11, -1]], 3, "max")[0][1] == approx(600)


@pytest.mark.parametrize(
    ("group", "tandems", "per_metre"),
    [("gr1", 1, 47 + 2.5 * 2), ("gr2", 0.75, 0.4 * 47), ("gr3", 0, 5 * 2), ("gr4", 0, 5 * 13)],
)
def test_groups(group, tandems, per_metre):
    assert c.IAP_GROUP_EFFECT([30], 11, 2, group, 15, "M", "max") == approx(tandems * 8640 + per_metre * 112.5)


@pytest.mark.parametrize("extreme", SIGNS)
@pytest.mark.parametrize(
    ("width", "transverse"),
    [
        (4, [[0, 0.2], [4, 0.9]]),
        (8, [[0, 1.2], [8, -0.5]]),
        (11, [[0, -0.3], [4.5, 0.7], [7, 0.1], [11, -0.4]]),
        (13, [[0, 0.6], [3, 0], [8, -0.2], [13, 0.7]]),
        (10, [[0, -0.1], [10, -0.6]]),
    ],
)
def test_lanes_on_a_girder_against_every_arrangement(width, transverse, extreme):
    expected = girder_traffic(Line.through(BOTH_SIGNS), transverse, width, SIGNS[extreme])
    assert c.IAP_TRAFFIC_ON_LINE(BOTH_SIGNS, width, extreme, None, transverse)[0][0] == approx(expected, rel=1e-3)


def test_a_girder_that_takes_everything_is_the_whole_deck():
    assert c.IAP_TRAFFIC_EFFECT([30], 11, 15, "M", "max", transverse=[[0, 1], [11, 1]]) == approx(13927.5)


def test_lanes_are_numbered_from_the_worst():
    rows = c.IAP_GIRDER_LANES(TRIANGLE, [[0, 1], [10, 0]], 10, "max")
    assert rows == [approx([1, 1.5, 0.85]), approx([2, 4.5, 0.55]), approx([3, 7.5, 0.25])]


def test_the_lanes_of_a_girder_do_not_rest_on_the_fatigue_vehicle():
    rows = c.IAPXL_EXPLAIN("IAP_GIRDER_LANES", TRIANGLE, [[0, 1], [10, 0]], 10, "max")
    sources = {row[2] for row in rows}
    assert "IAP-11 4.1.2.1" in sources
    assert "IAP-11 4.1.5" not in sources


def test_loaded_lengths_under_a_negative_share():
    row = c.IAP_TRAFFIC_ON_LINE(TRIANGLE, 3, "min", None, [[0, -0.5], [3, -0.5]])[0]
    assert row[2::2] == [approx(-0.5 * 27 * 112.5), "η < 0: 0 … 30"]


@pytest.mark.parametrize(
    ("x", "effect", "continuous", "factor"),
    [(5.9, "M", True, 1.3), (6, "V", True, 1), (20, "R", True, 1), (22, "V", False, 1.3), (40, "M", True, 1.3)],
)
def test_fatigue_range(x, effect, continuous, factor):
    line = Deck([20, 25], continuous=continuous).line(x, effect)
    expected = factor * (line.vehicle(FATIGUE_VEHICLE, 1) - line.vehicle(FATIGUE_VEHICLE, -1))
    assert c.IAP_FATIGUE_RANGE([20, 25], x, effect, continuous=continuous) == approx(expected, rel=1e-4)


def test_fatigue_range_with_a_given_joint():
    assert c.IAP_FATIGUE_RANGE([30], 15, "M", 2) == approx(1.3 * 120 * (7.5 + 6.9 + 4.5 + 3.9))
    assert c.IAP_FATIGUE_ON_LINE(TRIANGLE, 6) == approx(120 * (7.5 + 6.9 + 4.5 + 3.9))


def test_frequent_deflection():
    assert c.IAP_DEFLECTION_FREQUENT(8, 5, 3) == approx(0.75 * 8 + 0.4 * 5 + 0.4 * 1.5)


@pytest.mark.parametrize(
    ("x", "effect", "details", "fragment"),
    [
        (31, "M", {}, "off the deck"),
        (12, "R", {}, "no support"),
        (15, "M", {"transverse": [[0, 1], [10, 0]]}, "transverse"),
    ],
)
def test_refusals(x, effect, details, fragment):
    with pytest.raises(InputError, match=fragment):
        c.IAP_TRAFFIC_EFFECT([30], 11, x, effect, "max", **details)


def test_further_platforms_are_not_ignored_on_a_girder():
    with pytest.raises(InputError):
        c.IAP_TRAFFIC_EFFECT([30], 7, 15, "M", "max", other_widths=[7], transverse=[[0, 1], [20, 1]])
