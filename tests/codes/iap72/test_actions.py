"""IAP-72 chapter 4: its tables and its formulas. Expected forces are in tonnes, as the instruction gives them."""

import pytest
from pytest import approx

from iapxl import InputError
from iapxl import cells as c

T = 9.80665
DENSITIES = {
    "fundición": (7.25, 7.25),
    "acero": (7.85, 7.85),
    "aluminio": (2.7, 2.7),
    "bronce": (8.8, 8.8),
    "plomo": (11.4, 11.4),
    "madera seca": (0.6, 0.9),
    "madera húmeda": (1.05, 1.05),
    "hormigón en masa": (2.3, 2.3),
    "hormigón armado y pretensado": (2.5, 2.5),
    "ladrillo macizo": (1.8, 1.8),
    "ladrillo hueco": (1.2, 1.2),
    "mampostería de basalto": (2.8, 2.8),
    "mampostería de granito o caliza": (2.5, 2.5),
    "relleno de arena": (1.8, 1.8),
    "relleno de grava": (1.8, 1.8),
    "relleno de arcilla o tierra seca": (1.6, 1.6),
    "relleno de arcilla o tierra húmeda": (2, 2),
    "pavimento de mezcla bituminosa": (2.4, 2.4),
    "pavimento basáltico": (2.8, 2.8),
    "pavimento granítico o calcáreo": (2.5, 2.5),
}
# By speed: K, the least radius and v²/(127·R).
CURVES = {
    30: (0.789, 25, 0.283),
    40: (0.652, 45, 0.280),
    50: (0.546, 75, 0.262),
    60: (0.455, 120, 0.236),
    70: (0.378, 175, 0.221),
    80: (0.319, 250, 0.202),
    90: (0.270, 350, 0.182),
    100: (0.231, 450, 0.175),
    120: (0.172, 800, 0.142),
}


def call(name, *args, **named):
    return getattr(c, f"IAP72_{name}")(*args, **named)


def table(number):
    return c.IAPXL_TABLE("IAP-72", number, "es")


def test_the_list_of_tables():
    assert {row[0] for row in c.IAPXL_TABLE("IAP-72")} == {"4.1", "4.2.1.3", "4.2.2.1", "4.2.3", "4.3.3.3", "4.5.1"}


def test_densities():
    assert {name: tuple(values) for name, *values in table("4.1")[1:]} == DENSITIES
    for name, (lower, upper) in DENSITIES.items():
        found = [call("UNIT_WEIGHT", name, *bound) for bound in (["lower"], ["upper"], [])]
        assert found == approx([T * lower, T * upper, T * upper]), name


def test_curves_of_the_commentary():
    assert {speed: tuple(rest) for speed, *rest in list(zip(*table("4.2.1.3"), strict=True))[1:]} == CURVES
    for speed, (printed, radius, ratio) in CURVES.items():
        factor = call("CENTRIFUGAL_K", speed)
        assert factor == approx({30: 0.769, 70: 0.380}.get(speed, printed), abs=6e-4)
        assert call("CENTRIFUGAL", 1, speed, radius) / factor == approx(ratio, abs=6e-4)


@pytest.mark.parametrize(
    ("number", "name", "values"),
    [
        ("4.2.3", "WATER_K", {"pointed": 27, "circular": 35, "rectangular": 73}),
        ("4.5.1", "BEARING_FRICTION", {"roller": 0.03, "ptfe": 0.03, "greased_steel": 0.2}),
    ],
)
def test_tables_of_one_column(number, name, values):
    assert {key: call(name, key) for key in values} == values
    assert [(call(name, label), value) for label, value in table(number)[1:]] == [(v, v) for v in values.values()]


def test_tables_of_expressions():
    assert [row[1:] for row in table("4.2.2.1")] == [
        ["≤ 1", "1 < a/d < 5", "≥ 5"],
        ["1 − 1.2·c", "1 − c·(1.5 − 0.3·a/d)", 1],
    ]
    assert [row[1:] for row in table("4.3.3.3")] == [
        ["hormigón", "acero"],
        ["20 − 0.75·√e", 35],
        ["−20 + 0.75·√e", -35],
    ]


@pytest.mark.parametrize(
    ("name", "args", "tonnes"),
    [
        ("SELF_WEIGHT", (4, "plain_concrete"), 9.2),
        ("SELF_WEIGHT", (2, "dry_timber", "lower"), 1.2),
        ("SELF_WEIGHT_DECK", (4, 0.2, T), 10 + 1.57 + 1),
        ("DEAD_LOAD", (0.05, 10, T, 2 * T), 1.2 + 1 + 2),
        ("DEAD_LOAD", (0.1, 10, 0, 0, "basalt_pavement"), 2.8),
        ("BEARING_FORCE", ("200 t", "greased_steel"), 40),
        ("UDL", (), 0.4),
        ("UDL_TOTAL", (11,), 4.4),
        ("WHEEL", (), 10),
        ("VEHICLE_WEIGHT", (), 60),
        ("FOOTWAY_WHEEL", (), 6),
        ("TRAFFIC_TOTAL", (30, 10), 180),
        ("BRAKING", (14, 10), 6),
        ("BRAKING", (15, 10), 6),
        ("BRAKING", (16, 10), 6.2),
        ("BRAKING", (44, 10), 11.8),
        ("BRAKING", (45, 10), 12),
        ("BRAKING", (46, 10), 12),
        ("BRAKING", (74, 10, "18 t"), 17.8),
        ("BRAKING", (76, 10, "18 t"), 18),
        ("BRAKING", (14, 10, "18 t"), 6),
        ("CENTRIFUGAL", ("130 t", 100, 500), 30 * 10_000 / 63_500),
        ("CENTRIFUGAL_VERTICAL", ("130 t", 100), 30),
        ("RAILING_LOAD", (), 0.15),
        ("WIND_PRESSURE", (1,), 0.2002),
        ("WIND_PRESSURE", (0.3,), 0.27566),
        ("WIND_PRESSURE", (1, True), 0.14014),
        ("WIND_FORCE", (0.2 * T, 30), 6),
        ("WIND_DECK", (1.99,), 0.4),
        ("WIND_DECK", (2,), 0.4004),
        ("WIND_DECK", (2, 1, 0.5), 0.7623),
        ("WIND_DECK", (2, 0, 1, True), 0.4),
        ("WIND_DECK", (3, 0, 1, True), 0.42042),
        ("SNOW", (), 0.1),
        ("WATER_PRESSURE", (3,), 3),
        ("WATER_UPLIFT", (20,), 20),
        ("WATER_FORCE", ("pointed", 3, 10), 2.43),
        ("WATER_FORCE", ("circular", 3, 10), 3.15),
        ("WATER_FORCE", ("rectangular", 3, 10), 6.57),
        ("EARTH_MIN", (6,), 3),
        ("EARTH_PRESSURE", (6, 0.24, 2 * T), 3),
        ("EARTH_PRESSURE", (6, 0.26, 2 * T), 3.12),
        ("EMBANKMENT_LOAD", (0, 6), 1),
        ("EMBANKMENT_LOAD", (3, 6), 1),
        ("EMBANKMENT_LOAD", (3.01, 6), 0),
        ("IMPACT_VEHICLE", ("parallel",), 100),
        ("IMPACT_VEHICLE", ("perpendicular",), 50),
        ("IMPACT_KERB", (), 10),
    ],
)
def test_force(name, args, tonnes):
    assert call(name, *args) == approx(T * tonnes)


@pytest.mark.parametrize(
    ("name", "args", "unit", "expected"),
    [
        ("BRAKING", (30, 10), "t", 9),
        ("UDL", (), "kgf/m²", 400),
        ("UDL", (), "t/m²", 0.4),
        ("RAILING_LOAD", (), "kgf/m", 150),
        ("UNIT_WEIGHT", ("steel",), "t/m³", 7.85),
        ("TRAFFIC_EFFECT", ([30], 11, 15, "M", "max"), "t·m", 915),
    ],
)
def test_in_the_units_of_1972(name, args, unit, expected):
    assert call(name, *args, unit=unit) == approx(expected)


@pytest.mark.parametrize(
    ("name", "args", "expected"),
    [
        ("DIMENSION", ("axle_spacing",), 1.5),
        ("DIMENSION", ("wheel_spacing",), 2),
        ("DIMENSION", ("wheel_length",), 0.2),
        ("DIMENSION", ("wheel_width",), 0.6),
        ("DIMENSION", ("strip_width",), 3),
        ("DIMENSION", ("footway_patch",), 0.3),
        ("CENTRIFUGAL_K", (100,), 3 / 13),
        ("CENTRIFUGAL_MASS", (60_000, 90, 300), 125),
        ("CENTRIFUGAL_MASS", ("60 t", "25 m/s", 300), 125),
        ("RAILING_HEIGHT", (1.49,), 1.49),
        ("RAILING_HEIGHT", (1.51,), 1.5),
        ("WIND_SOLIDITY", (10, 40), 0.25),
        ("WIND_SOLIDITY", (40, 40), 1),
        ("WIND_SHIELDING", (0.5, 1, 2), 0.4),
        ("WIND_SHIELDING", (0.5, 2, 2), 0.4),
        ("WIND_SHIELDING", (0.5, 2.2, 2), 0.415),
        ("WIND_SHIELDING", (0.5, 9.8, 2), 0.985),
        ("WIND_SHIELDING", (0.5, 10, 2), 1),
        ("WIND_SHIELDING", (0.5, 14, 2), 1),
        ("WIND_SHIELDING", (0.66, 1, 2), 0.208),
        ("WIND_SHIELDING", (0.67, 1, 2), 0.2),
        ("WIND_SHIELDING", (1, 6, 2), 0.6),
        ("WIND_AREA", (20, 0.5, 2, [10, 30], [2, 6]), 20 + 4 + 21),
        ("WIND_HIDDEN", (1, 2, [2, 1.5], [6, 12]), 1.2 + 1.5),
        ("WIND_HEIGHT", (2, 0, False), 2),
        ("WIND_HEIGHT", (2, 0, True), 2.5),
        ("WIND_HEIGHT", (2, 0.8, False), 2.8),
        ("WIND_HEIGHT", (5, 0, True, 0.3), 2),
        ("IMPACT_DIMENSION", ("height",), 1.2),
        ("IMPACT_DIMENSION", ("zone_side",), 2),
        ("IMPACT_DIMENSION", ("kerb_width",), 0.6),
        ("CREEP", (4e-4, 2.5, 0.8, 1.1, 0.9, 0.5), 3.96e-4),
        ("CREEP_PLAIN", (4e-4, "lower"), 8e-4),
        ("CREEP_PLAIN", (4e-4, "upper"), 12e-4),
        ("SHRINKAGE", (3e-4, 0.8, 1.1, 0.9, 0.5), 1.188e-4),
        ("SHRINKAGE_PLAIN", ("humid",), 1.5e-4),
        ("SHRINKAGE_PLAIN", ("reinforced_concrete",), 2.5e-4),
        ("SHRINKAGE_PLAIN", ("very_dry",), 4e-4),
        ("TEMP_ALPHA", ("concrete",), 1e-5),
        ("TEMP_ALPHA", ("steel",), 1.2e-5),
        ("TEMP_MOVEMENT", (50, -35, "steel"), -21),
        ("TEMP_STEEL", (), 35),
        ("TEMP_DIFFERENCE", ("steel", "sun"), 15),
        ("TEMP_DIFFERENCE", ("steel", "members"), 15),
        ("TEMP_DIFFERENCE", ("concrete", "sun"), 10),
        ("TEMP_DIFFERENCE", ("concrete", "members"), 5),
        ("NOTIONAL_THICKNESS", (2, 6), 2 / 3),
        ("TEMP_CONCRETE", ("64 cm",), 14),
        ("TEMP_CONCRETE", (3.24,), 6.5),
        ("TEMP_CONCRETE", (3.61,), 6),
        ("TEMP_ASSEMBLY", (), 15),
        ("TEMP_COMPOSITE", ("steel", "heat"), 35),
        ("TEMP_COMPOSITE", ("steel", "cool"), -35),
        ("TEMP_COMPOSITE", ("concrete", "heat", 0.36), 15.5),
        ("TEMP_COMPOSITE", ("concrete", "cool", 0.36), -15.5),
    ],
)
def test_value(name, args, expected):
    assert call(name, *args) == approx(expected)


def test_the_vehicle():
    assert call("VEHICLE") == [approx([x, 20 * T]) for x in (0, 1.5, 3)]


def test_a_shape_factor_of_ones_own():
    assert call("WATER_FORCE", "circular", 2, 10, factor=50) == approx(2 * T)


@pytest.mark.parametrize(
    ("name", "within", "beyond"),
    [
        ("SELF_WEIGHT_OK", (103, 100), (103.1, 100)),
        ("WIND_APPLIES", (100, 80), (100.1, 80)),
        ("WIND_APPLIES", (70, 80), (70, 80.1)),
        ("IMPACT_REQUIRED", (10,), (10.1,)),
        ("IMPACT_REQUIRED", (2, False), (2, True)),
        ("TEMP_TOLERATED", (19, 0.64), (19.1, 0.64)),
        ("TEMP_TOLERATED", (9, 0.64), (8.9, 0.64)),
    ],
)
def test_threshold(name, within, beyond):
    assert (call(name, *within), call(name, *beyond)) == (True, False)


@pytest.mark.parametrize(
    ("name", "args"),
    [
        ("UNIT_WEIGHT", ("hormigón",)),
        ("BRAKING", (30, 10, 18)),
        ("BRAKING", (0, 10)),
        ("CENTRIFUGAL", (1000, 80, 0)),
        ("WIND_PRESSURE", (1.1,)),
        ("WIND_SOLIDITY", (41, 40)),
        ("WIND_AREA", (20, 0.5, 2, [10, 30], [2])),
        ("WATER_FORCE", ("oval", 3, 8)),
        ("WATER_PRESSURE", (-1,)),
        ("SHRINKAGE", (3, 0.8, 1, 0.9, 1)),
        ("TEMP_CONCRETE", (64,)),
        ("TEMP_COMPOSITE", ("concrete", "heat")),
    ],
)
def test_refusal(name, args):
    with pytest.raises(InputError):
        call(name, *args)
