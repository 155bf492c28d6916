"""ENV 1991-2-6 chapters 3 and 4, and the counterweights of annex B."""

import pytest
from pytest import approx

from iapxl import InputError
from iapxl import cells as c


@pytest.mark.parametrize(
    ("name", "args", "expected"),
    [
        ("NOMINAL_DURATION", ("6 h",), 3),
        ("NOMINAL_DURATION", (3,), 3),
        ("NOMINAL_DURATION", (3.1,), 365.25 / 4),
        ("NOMINAL_DURATION", ("3 months",), 365.25 / 4),
        ("NOMINAL_DURATION", (92,), 365.25),
        ("NOMINAL_DURATION", ("12 months",), 365.25),
        ("NOMINAL_DURATION", (366,), 366),
        ("RETURN_PERIOD", (2,), 5),
        ("RETURN_PERIOD", ("1 year",), 5),
        ("WIND_RETURN_PERIOD", (2,), 10),
        ("WIND_RETURN_PERIOD", ("1 year",), 10),
        ("WIND_RETURN_PERIOD", (366,), 50),
        ("WIND_SPEED", (19.9,), 20),
        ("WIND_SPEED", (20.1,), 20.1),
        ("WIND_SPEED", ("90 km/h",), 25),
        ("WIND_SPEED", (12, 15), 15),
        ("WIND_FAVOURABLE", (1.4,), 0.7),
        ("SNOW_LOAD", (2,), 1),
        ("SNOW_LOAD", (2, 0.99), 1),
        ("SNOW_LOAD", (2, 1.01), 1.01),
        ("SNOW_CLEARED", (2,), 0.6),
        ("SNOW_EQUILIBRIUM", (2,), 0.5),
        ("WATER_K", ("square",), 0.72),
        ("WATER_K", ("circular",), 0.35),
        ("WATER_FORCE", ("rectangular", 5, 2, 3), 64.8),
        ("WATER_FORCE", ("circular", 5, 2, 3), 31.5),
        ("FORMWORK", (), 0.5),
        ("FORMWORK", (0.8,), 0.8),
        ("SUPPORT_OFFSET", ("longitudinal",), 10),
        ("SUPPORT_OFFSET", ("transverse",), 2.5),
        ("SUPPORT_OFFSET", ("transverse", "0.4 cm"), 4),
        ("EQUIPMENT_LOAD", (200,), 270),
        ("EQUIPMENT_LOAD", (200, 1.5), 300),
        ("NOTIONAL_FORCE", (1000,), 15),
        ("NOTIONAL_FORCE", (1000, "3 %"), 30),
        ("PERSONNEL_LOAD", (), 1),
        ("PERSONNEL_LOAD", (0,), 0),
        ("STORAGE_LOAD", (), 0.2),
        ("STORAGE_LOAD", (0.5,), 0.5),
        ("STORAGE_POINT", (), 100),
        ("STORAGE_POINT", (150,), 150),
        ("LAUNCH_FRICTION", (5000,), 500),
        ("LAUNCH_FRICTION", (5000, 0.04), 200),
        ("COUNTERWEIGHT", (1000, False), 800),
        ("COUNTERWEIGHT", (1000, True), 950),
        ("COUNTERWEIGHT_ARM", (8,), 7),
        ("COUNTERWEIGHT_ARM", (8, 0.5), 7.5),
    ],
)
def test_value(name, args, expected):
    assert getattr(c, f"ENV_{name}")(*args) == approx(expected)


def test_denser_water():
    assert c.ENV_WATER_FORCE("circular", 5, 2, 3, density=1030) == approx(31.5 * 1.03)


@pytest.mark.parametrize(
    ("name", "args"),
    [
        ("NOMINAL_DURATION", (0,)),
        ("RETURN_PERIOD", (366,)),
        ("WIND_SPEED", (90,)),
        ("SNOW_LOAD", (-1,)),
        ("WATER_FORCE", ("pointed", 5, 2, 3)),
        ("WATER_FORCE", ("circular", -5, 2, 3)),
        ("SUPPORT_OFFSET", ("vertical",)),
        ("NOTIONAL_FORCE", (1000, 1.5)),
        ("LAUNCH_FRICTION", (5000, 10)),
        ("PERSONNEL_LOAD", (-1,)),
    ],
)
def test_refusal(name, args):
    with pytest.raises(InputError):
        getattr(c, f"ENV_{name}")(*args)
