"""IAP-11 7.2: the lorry and the pedestrians, against closed forms and a plain integration."""

import numpy as np
import pytest
from pytest import approx

from iapxl import InputError
from iapxl import cells as c
from tests.support import plain_dynamics as plain

# Its modes are at 2, 8 and 18 Hz, each with a modal mass of 15 t.
FOOTBRIDGE = 30, 1313122.5, 1000


def worst_along(modes, accelerations):
    return np.abs(modes.shape(np.linspace(modes.start, modes.end, 91)).T @ accelerations).max()


def test_the_lorry_is_one_force_at_seven_speeds():
    rows = c.IAP_TRUCK_ACCELERATION(15, 7694081, 15000, 0, x=7.5)
    assert [row[0] for row in rows] == [20, 30, 40, 50, 60, 70, 80]
    for speed, found, x in rows:
        expected = plain.one_force(15, 7694081, 15000, 400, speed, np.linspace(0, 4, 20_000))[2]
        assert [found, x] == approx([np.abs(expected).max(), 7.5], rel=5e-3)


@pytest.mark.parametrize("spans", [[14, 22], [22, 14], [18, 18]])
def test_own_axles_from_either_end_at_the_worst_place(spans):
    axles, modes = [[0, 80], [3.5, 160], [4.9, 160]], plain.lumped(spans, 8e6, 12000)
    speed, found, x = c.IAP_TRUCK_ACCELERATION(spans, 8e6, 12000, 0.01, axles)[-1]
    ways = np.hstack([plain.passage(modes, 0.01, axles, speed, back, 5e-4)[3] for back in (False, True)])
    assert found == approx(worst_along(modes, ways), rel=0.015)
    assert found == approx(np.abs(modes.at(x) @ ways).max(), rel=0.01)


@pytest.mark.parametrize("frequency", [2, 8])
def test_a_stream_in_resonance(frequency):
    expected = 12 * 280 * (2 / np.pi) / (2 * 0.01 * 15000)
    assert c.IAP_PEDESTRIAN_ACCELERATION(*FOOTBRIDGE, 0.01, "280 N", frequency, 12) == approx(expected, rel=0.01)


def test_a_stream_off_resonance_without_damping():
    def mode(order):
        ratio = 1.8 / (2 * order**2)
        return 280 * 2 / (order * np.pi) / 15000 * ratio**2 / (1 - ratio**2)

    assert c.IAP_PEDESTRIAN_ACCELERATION(*FOOTBRIDGE, 0, 0.28, 1.8, 1) == approx(mode(1) - mode(3), rel=1e-3)


def test_a_walker_in_resonance_without_damping():
    """The amplitude grows by half the modal force's integral, times ω over the modal mass."""
    expected = 280 * (2 / np.pi) * (30 / 1.5) * (4 * np.pi) / (2 * 15000)
    assert c.IAP_PEDESTRIAN_ACCELERATION(*FOOTBRIDGE, 0, 0.28, 2, 1, 1.5) == approx(expected, rel=5e-3)


@pytest.mark.parametrize("frequency", [1.7, 3.4])
def test_a_group_that_crosses_two_spans(frequency):
    modes = plain.lumped([16, 24], 1e6, 1000)

    def accelerations(entry, speed):
        def force(times):
            return 3 * 280 * np.sin(2 * np.pi * frequency * times) * modes.on_deck(entry + speed * times)

        return plain.oscillate(modes, 0.01, force, 15, 5e-4)[3]

    expected = max(worst_along(modes, accelerations(*way)) for way in ((0, 3), (40, -3)))
    assert c.IAP_PEDESTRIAN_ACCELERATION([16, 24], 1e6, 1000, 0.01, 0.28, frequency, 3, 3) == approx(
        expected, rel=0.015
    )


@pytest.mark.parametrize(
    ("arguments", "fragment"),
    [
        ((0, 0.28, 2, 1), "damping"),
        ((0.01, 280, 2, 1), "280 N"),
        ((0.01, 0.28, 120, 1), "frequency"),
        ((0.01, 0.28, 2, 0), "count"),
        ((0.01, 0.28, 2, 1, 0), "speed"),
    ],
)
def test_refusals(arguments, fragment):
    with pytest.raises(InputError, match=fragment):
        c.IAP_PEDESTRIAN_ACCELERATION(*FOOTBRIDGE, *arguments)
