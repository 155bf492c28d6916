"""ENV 1991-2-6 annex C: the loads while concrete is cast."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from iapxl import InputError
from iapxl import cells as c
from tests.support.plain_beam import cases, slack


def test_table_c_1():
    assert [c.ENV_CASTING_LOAD(zone) for zone in ("inside", "outside")] == [1.5, 0.75]
    rows = c.IAPXL_TABLE("ENV 1991-2-6", "C.1")[1:]
    assert [(c.ENV_CASTING_LOAD(zone), load) for zone, load in rows] == [(1.5, 1.5), (0.75, 0.75)]


def test_length_of_the_working_area():
    assert [c.ENV_CASTING_LENGTH(span) for span in (2.9, 3, 3.1)] == [2.9, 3, 3]


@pytest.mark.parametrize(
    ("spans", "width", "x", "effect", "extreme", "expected"),
    [
        ([2], 1, 1, "M", "max", 1.5 * 2**2 / 8),
        ([6], 1, 3, "M", "max", 0.75 * 6**2 / 8 + 0.75 * 3 * (6 / 4 - 3 / 8)),
        ([6], 1, 3, "M", "min", 0),
        ([6], 1, 0, "V", "max", 0.75 * 3 + 0.75 * 3 * 0.75),
        ([6], 2.9, 0, "R", "max", 2.9 * 0.75 * 3 + 2.9 * 0.75 * 3 * 0.75),
        ([6], 3.1, 0, "R", "max", 3.1 * 0.75 * 3 + 3 * 0.75 * 3 * 0.75),
        ([6], 1, 2, "V", "min", -1.5 * 2**2 / 12),
        ([3, 3], 1, 0, "R", "max", 1.5 * 3 * 7 / 16),
        ([3, 3], 1, 0, "R", "min", -1.5 * 3 / 16),
    ],
)
def test_closed_forms(spans, width, x, effect, extreme, expected):
    assert c.ENV_CASTING_EFFECT(spans, width, x, effect, extreme) == approx(expected)


@settings(max_examples=40)
@given(cases(), st.sampled_from([1, -1]), st.sampled_from([1, 5]))
def test_any_deck_against_a_stepped_working_area(case, sign, width):
    deck, x, effect = case
    line, length = deck.line(x, effect), min(max(deck.spans), 3)
    starts = line.steps([0, length], 0.01)
    window = sign * (sign * line.area(sign, starts, starts + length)).max()
    expected = 0.75 * width * line.area(sign) + 0.75 * np.minimum(width, 3) * window
    found = c.ENV_CASTING_EFFECT(deck.spans, width, x, effect, "max" if sign > 0 else "min", **deck.details)
    assert found == approx(expected, rel=2e-3, abs=10 * slack(effect))


@pytest.mark.parametrize(("width", "x", "effect"), [(0, 3, "M"), (1, 7, "M"), (1, 3, "R")])
def test_refusals(width, x, effect):
    with pytest.raises(InputError):
        c.ENV_CASTING_EFFECT([6], width, x, effect, "max")
