"""Every function, under values that nobody meant and in other units."""

import datetime
import math
import random

import pytest

from iapxl import InputError, language
from iapxl.core.declaration import FUNCTIONS
from iapxl.core.kinds import ListOf, Number
from iapxl.core.language import translate

every_function = pytest.mark.parametrize("formula", FUNCTIONS.values(), ids=FUNCTIONS)

ODD = [
    *(0, -1, 1e-11, 1e-300, 1e14, 1e300, 10**400, math.inf, math.nan, True, None, "", " ", "x", "1.200", "5 kg", "=A1"),
    *(datetime.datetime(2026, 5, 12), [], [[]], [[None]], [0, 0], [[1, "a"], [None, 2]], [[0, 0], [0, 0]]),
]
# Another unit for each declared one, and how many of it make one of those.
OTHER_UNITS = {
    "m": ("mm", 1000), "mm": ("cm", 0.1), "m²": ("cm2", 1e4), "m³": ("dm3", 1000), "kN": ("t", 1 / 9.80665),
    "kN/m": ("N/mm", 1), "kN/m²": ("kp/m2", 1000 / 9.80665), "kN/m³": ("N/dm3", 1), "kN·m": ("MN·m", 0.001),
    "kN·m²": ("N·m2", 1000), "m/s": ("km/h", 3.6), "km/h": ("m/s", 1 / 3.6), "m/s²": ("g", 1 / 9.80665),
    "kg": ("t", 0.001), "kg/m": ("t/m", 0.001), "Hz": ("rad/s", 2 * math.pi), "MPa": ("kPa", 1000),
    "years": ("meses", 12), "days": ("h", 24), "rad": ("mrad", 1000), "°": ("gon", 400 / 360), "Δ°C": ("K", 1),
}  # fmt: skip


def flat(value):
    return [item for part in value for item in flat(part)] if isinstance(value, list) else [value]


@every_function
def test_odd_values_give_finite_results_or_a_refusal(formula):
    chance = random.Random(formula.name)
    example = [*formula.example, *[None] * len(formula.arguments)][: len(formula.arguments)]
    for _trial in range(25 if example else 0):
        args = list(example)
        for place in chance.sample(range(len(args)), min(2, len(args), chance.randint(1, 2))):
            args[place] = chance.choice(ODD)
        try:
            result = formula.call(*args)
        except InputError as error:
            assert error.function
        else:
            assert all(isinstance(item, str) or math.isfinite(item) for item in flat(result)), args


def in_another_unit(kind, value):
    if isinstance(kind, ListOf) and isinstance(value, list):
        return [in_another_unit(kind.item, item) for item in value]
    if not (isinstance(kind, Number) or kind.unit) or type(value) not in (int, float):
        return value
    if kind.unit == "°C":
        return f"{value + 273.15:.14e} K"
    unit, scale = OTHER_UNITS.get(kind.unit, ("%", 100) if not kind.unit else (kind.unit, 1))
    return f"{value * scale:.14e} {unit}"


@every_function
def test_the_same_answer_in_other_units(formula):
    args = [in_another_unit(each.kind, value) for each, value in zip(formula.arguments, formula.example, strict=False)]
    typed = formula.call(*args, *formula.example[len(args) :])
    plain = flat(formula.call(*formula.example))
    assert flat(typed) == [each if isinstance(each, str) else pytest.approx(each, rel=1e-6, abs=1e-9) for each in plain]


@every_function
def test_help_is_in_both_languages(formula):
    with language("es"):
        assert translate(formula.summary) != formula.summary
        alike = [each.help for each in formula.arguments if translate(each.help) == each.help]
    assert [text for text in alike if " " in text] == []
