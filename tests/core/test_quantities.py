import datetime
import math
from decimal import Decimal

import numpy as np
import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from iapxl import InputError, cells
from iapxl.core.kinds import Number

G = 9.80665


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("43", "m", 43), ("1,5 m", "m", 1.5), ("1.200,5 kN", "kN", 1200.5), ("1,200.5 kN", "kN", 1200.5),
        ("1 200,5 kN", "kN", 1200.5), ("1\u00a0200 m", "m", 1200), ("1.200.000 N", "kN", 1200), ("0.200 m", "m", 0.2),
        ("1200.500", "m", 1200.5), ("1'5 m", "m", 1.5), (",5 m", "m", 0.5), ("1,5e3 mm", "m", 1.5),
        ("−5 ºC", "°C", -5),
        ("4300CM", "m", 43), ("43000 MM", "m", 43), ("2 Mm", "m", 2e6), ("12 metros", "m", 12),
        ("\u200b 7 m ", "m", 7),
        ("60 t", "kN", 60 * G), ("60 Tn", "kN", 60 * G), ("500 kg", "kN", G / 2), ("3 KN", "kN", 3),
        ("2 MN", "kN", 2000),
        ("2 mN", "kN", 2e-6), ("400 kp/m2", "kN/m²", 0.4 * G), ("2 kg/cm2", "kN/m²", 20 * G), ("3 kPa", "kN/m²", 3),
        ("5 KN/M^2", "kN/m²", 5), ("2,5 t/m3", "kN/m³", 2.5 * G), ("4 kN/ml", "kN/m", 4), ("12 t/m", "kg/m", 12000),
        ("7 kNm", "kN·m", 7), ("7 mkN", "kN·m", 7), ("7 mt", "kN·m", 7 * G), ("7 t.m", "kN·m", 7 * G),
        ("3 MNm2", "kN·m²", 3000), ("350 km/h", "m/s", 350 / 3.6), ("90 kph", "m/s", 25), ("90 KMH", "m/s", 25),
        ("0,35 g", "m/s²", 0.35 * G), ("2 m s-2", "m/s²", 2), ("15 ºC", "°C", 15), ("288,15 K", "°C", 15),
        ("59 °F", "°C", 15), ("15 K", "Δ°C", 15), ("15 ºC", "Δ°C", 15), ("9 °F", "Δ°C", 5), ("2 %", "", 0.02),
        ("10 rad/s", "Hz", 10 / (2 * math.pi)), ("3 hz", "Hz", 3), ("20º", "°", 20), ("100 gon", "°", 90),
        ("100 años", "years", 100), ("3 meses", "days", 365.25 / 4), ("1e-5 1/K", "1/°C", 1e-5),
        ("7 kN-m", "kN·m", 7), ("7 mxt", "kN·m", 7 * G), ("4 kN/m.l.", "kN/m", 4), ("4 kN por metro", "kN/m", 4),
        ("15 grados centígrados", "°C", 15), ("3 metros cuadrados", "m²", 3), ("850 m.s.n.m.", "m", 850),
        ("2 por ciento", "", 0.02), ("1 milímetro", "m", 0.001), ("90 kilómetros por hora", "m/s", 25),
    ],
)  # fmt: skip
def test_text_as_people_type_it(text, unit, expected):
    assert Number(unit).read(text) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("value", "unit", "cause"),
    [
        ("1.200 m", "m", "as 1200 or as 1.2"), ("1,200 m", "m", "as 1200 or as 1.2"), ("1.2.3", "m", "not a number"),
        ("12,34.5", "m", "not a number"), ("m", "m", "not a number"), ("nan", "m", "not a number"),
        ("9**9**9 m", "m", "not a known unit"), ("2+3", "m", "not a known unit"), ("30 40", "m", "not a known unit"),
        ("43 kN", "m", "cannot be converted"), ("5 mm", "m²", "cannot be converted"), ("5 kN/m", "kg/m", "cannot be"),
        ("5 mt", "kN", "cannot be converted"), ("5 %", "°", "cannot be converted"), ("5 m", "", "without a unit"),
        ("5 mn", "kN", "meganewton, millinewton"), ("1e999", "m", "too large"), (10**400, "m", "too large"),
        (math.nan, "m", "not finite"), (True, "m", "TRUE or FALSE"), (np.True_, "m", "not a number"),
        (datetime.date(2026, 5, 1), "m", "date"), (None, "m", "empty"), (" \u00a0", "m", "empty"),
        ("1" * 500, "m", "not a"),
    ],
)  # fmt: skip
def test_refusal_names_its_cause(value, unit, cause):
    with pytest.raises(InputError, match=cause):
        Number(unit).read(value)


@given(st.text(max_size=20) | st.text("0123456789.,' -+e/^*mkNt°%²", max_size=14))
def test_any_text_is_a_finite_number_or_refused(text):
    try:
        assert math.isfinite(Number("kN/m²").read(text))
    except InputError as error:
        assert str(error)


def test_other_number_types():
    assert [Number("m").read(value) for value in (np.float32(1.5), np.int64(2), Decimal("2.5"))] == [1.5, 2, 2.5]


def test_binary_noise_does_not_cross_a_threshold():
    assert 8.2 - 2.2 < 6
    assert cells.IAP_LANE_WIDTH(8.2 - 2.2) == 3
    assert cells.IAP_LANES(8.999999999999998) == 3
    assert cells.IAP_LANES("540 cm") == 2


def test_damping_above_a_fifth_gets_a_hint():
    with pytest.raises(InputError, match="2 %"):
        cells.IAP_AERO_DECREMENT(2)


@pytest.fixture(scope="module")
def units():
    return pint.UnitRegistry()


def test_a_quantity_in_gives_a_quantity_of_the_same_registry_out(units):
    force = cells.IAP_BRAKING(4300 * units.cm)
    assert (force + 1 * units.kN).to("N").magnitude == pytest.approx(477100)
    assert cells.IAP_BRAKING(43 * units.m, unit="t").to("kN").magnitude == pytest.approx(476.1)
    assert cells.IAP_BRAKING(np.array([43, 100]) * units.m).magnitude.tolist() == pytest.approx([476.1, 630])
    assert cells.IAP_LANES(1100 * units.cm) == 3
    assert cells.IAPXL_TOTAL_LENGTH([10 * units.m, 50 * units.cm]).to("m").magnitude == 10.5
    assert cells.IAP_BEARING_FORCE(100 * units.metric_ton, 3 * units.percent).magnitude == pytest.approx(3 * G)
    assert cells.IAP_BEARING_FORCE(100 * units.kN, 0.03).magnitude == pytest.approx(3)


def test_a_temperature_is_not_a_difference(units):
    change = cells.IAP_TEMP_RANGE(units.Quantity(-6, "degC"), units.Quantity(320.15, "K"))
    assert change.to("K").magnitude == pytest.approx(53)
    assert cells.IAP_TEMP_UNIFORM_MIN("concrete", units.Quantity(-14, "degC")).to("K").magnitude == pytest.approx(
        267.15
    )
    assert cells.IAP_TEMP_RANGE(-6, 47, "°F") == pytest.approx(53 * 1.8)
    assert cells.IAP_TEMP_UNIFORM_MIN("concrete", 2, "°F") == pytest.approx(50)
    with pytest.raises(InputError, match="difference"):
        cells.IAP_TEMP_BEARING_RANGE(units.Quantity(20, "degC"))
    with pytest.raises(InputError, match="difference"):
        cells.IAP_TEMP_AIR_MAX(units.Quantity(40, "delta_degC"))


def test_angular_speed_and_wrong_dimensions_of_quantities(units):
    assert cells.IAP_AERO_FLUTTER_TORSION(4 * math.pi * units("rad/s"), 12).magnitude == pytest.approx(120)
    for wrong in 43 * units.kN, 43 * units.ampere:
        with pytest.raises(InputError, match="cannot be converted"):
            cells.IAP_BRAKING(wrong)
