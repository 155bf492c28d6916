"""ENV 1991-2-6 annexes A and B: γ and ψ, each rule against a hand value, and random problems against a listing."""

import random

import numpy as np
import pytest
from pytest import approx

from iapxl import InputError
from iapxl import cells as c
from tests.support.plain_combinations import ABSENT, cases_in, cell_arguments, factors_in, together

# ψ0 and ψ2. None is for the project to set.
PSI = {
    "building": {
        "qca": (0.5, 0.2),
        "qcb": (0.5, 0.2),
        "qcc": (0.5, 0.2),
        "qcd": (0.6, 0.5),
        "qcd_occasional": (0.6, 0),
        "thermal": (0.5, 0),
        "wind": (0.5, 0),
        "snow": (0, 0),
        "water": (0.5, 0),
    },
    "bridge": {
        "qca": (1, 0.2),
        "qcb": (1, 1),
        "qcc": (1, 1),
        "qcd": None,
        "fh": (1, 0),
        "wind": (0.8, 0),
        "snow": (0.8, 0),
        "thermal": (0.6, 0),
        "water": None,
    },
}
EQUILIBRIUM = {
    "self_weight": (0.95, 1.05),
    "dead_load": (0.95, 1.05),
    "counterweight": (0.8, 1.05),
    "prestress_p1": (1, 1),
}
RESISTANCE = {
    **dict.fromkeys(("self_weight", "dead_load", "counterweight", "rheological"), (1, 1.35)),
    "prestress_p1": (1, 1),
    "earth_pressure": (1, 1.5),
    "settlement": (0, 1.2),
}
SIDES = "favourable", "unfavourable"


def own(favourable=None, unfavourable=None, psi_0=None, psi_2=None):
    return [favourable, unfavourable, psi_0, None, psi_2]


def envelope(text, effects, state="uls", extreme="max", **more):
    kinds, named = cell_arguments(cases_in(text))
    return c.ENV_ENVELOPE(kinds, effects, state, extreme, **named | more)


@pytest.mark.parametrize(("structure", "number"), [("building", "A.1"), ("bridge", "B.1")])
def test_tables_of_psi(structure, number):
    printed = c.IAPXL_TABLE("ENV 1991-2-6", number)[1:]
    for (action, expected), (label, *cells) in zip(PSI[structure].items(), printed, strict=True):
        assert c.ENV_PSI(structure, action, 0, 0.35) == 0.35
        for name in (action, label):
            if expected:
                assert tuple(c.ENV_PSI(structure, name, index) for index in (0, 2)) == tuple(cells) == expected
                continue
            assert not any(isinstance(cell, int | float) for cell in cells)
            for index in (0, 2):
                with pytest.raises(InputError, match="give your own"):
                    c.ENV_PSI(structure, name, index)


def test_gammas_of_the_code():
    for action, expected in EQUILIBRIUM.items():
        assert tuple(c.ENV_GAMMA("bridge", action, "equ", side) for side in SIDES) == expected
    for structure, actions in PSI.items():
        for action in ("variable", *actions):
            found = [c.ENV_GAMMA(structure, action, state, side) for state in ("equ", "uls") for side in SIDES]
            assert found == [0, 1.35, 0, 1.35]
    assert c.ENV_GAMMA("bridge", "wind", "uls", "unfavourable", 1.5) == 1.5
    assert c.ENV_GAMMA("building", "self_weight", "equ", "favourable", 0.9) == 0.9


@pytest.mark.parametrize("action", RESISTANCE)
def test_borrowed_gammas_are_those_of_iap11(action):
    theirs = tuple(c.IAP_GAMMA(action.replace("counterweight", "dead_load"), "str", side) for side in SIDES)
    for state in ("uls",) if action in EQUILIBRIUM else ("uls", "equ"):
        assert tuple(c.ENV_GAMMA("bridge", action, state, side) for side in SIDES) == theirs == RESISTANCE[action]


@pytest.mark.parametrize(
    ("name", "args"),
    [
        ("ENV_PSI", ("bridge", "qca", 1)),
        ("ENV_PSI", ("bridge", "qca", 3)),
        ("ENV_PSI", ("bridge", "qca", 0, 1.1)),
        ("ENV_PSI", ("building", "fh", 0)),
        ("ENV_PSI", ("bridge", "qcd_occasional", 2)),
        ("ENV_GAMMA", ("building", "self_weight", "uls", "unfavourable")),
        ("ENV_GAMMA", ("building", "self_weight", "equ", "favourable")),
        ("ENV_GAMMA", ("bridge", "qca", "characteristic", "unfavourable")),
    ],
)
def test_refused_factors(name, args):
    with pytest.raises(InputError):
        getattr(c, name)(*args)


@pytest.mark.parametrize(
    ("text", "effects", "state", "expected"),
    [
        # B.1.2.1, 4.1.3 and 4.4
        ("self_weight:G self_weight:G qcc", [-1000, 900, 100], "equ", -950 + 945 + 135),
        ("counterweight prestress_p1 qcc", [-100, -50, -70], "equ", -80 - 50),
        ("wind_part wind_part", [100, -80], "equ", 1.35 * 60),
        ("±wind_part ±wind_part", [80, -100], "equ", 1.35 * 60),
        ("wind_part wind_part", [100, -80], "uls", 1.35 * 20),
        ("wind_part wind_part", [30, -80], "equ", 0),
        # B.1.2.2 and B.1.2.3
        ("self_weight:G self_weight:G", [-1000, 900], "uls", -100),
        ("self_weight qcc wind thermal", [100, 50, 40, 10], "uls", 1.35 * (100 + 50 + 40 + 6)),
        ("wind snow thermal fh", [10, 20, 100, 5], "uls", 1.35 * (8 + 16 + 100 + 5)),
        ("self_weight qcc wind thermal", [100, 50, 40, 10], "characteristic", 196),
        ("self_weight qca qcb qcc fh wind", [100, 10, 20, 40, 7, 9], "quasi_permanent", 162),
        # B.1.1 and 4.8.3
        ("qca wind snow", [100, 50, 40], "uls", 135),
        ("qca wind snow", [80, 50, 40], "uls", 1.35 * 82),
        ("qca thermal", [100, 50], "uls", 1.35 * 150),
        ("qcb qcb qcb qcb_point qcb_point", [10, 20, -5, 100, 70], "uls", 1.35 * 130),
        ("qcc/a qcb/a qca", [100, 70, 10], "uls", 1.35 * 110),
        ("qcc/a qcc/a", [100, 70], "uls", 135),
        # B.1.3
        ("self_weight self_weight accidental accidental", [-100, 200, 50, 70], "accidental", -95 + 210 + 70),
        ("accidental qca qcc wind fh", [100, 50, 20, 900, 30], "accidental", 170),
        ("prestress_p1 qca", [100, 50], "accidental", 150),
    ],
)
def test_bridges(text, effects, state, expected):
    assert envelope(text, effects, state) == approx(expected)
    assert envelope(text, [-each for each in effects], state, "min") == approx(-expected)


@pytest.mark.parametrize(
    ("text", "effects", "state", "expected"),
    [
        ("qca qcb qcd", [100, 40, 20], "uls", 1.35 * (100 + 20 + 12)),
        ("qcc snow", [100, 40], "uls", 135),
        ("qcc snow", [100, 60], "uls", 1.35 * 110),
        ("qca snow", [50, 60], "uls", 1.35 * 60),
        ("wind_part wind_part", [100, -80], "equ", 1.35 * 20),
        ("self_weight qca water", [100, 50, 20], "characteristic", 160),
        ("self_weight qca qcd qcd_occasional", [100, 50, 20, 30], "quasi_permanent", 120),
        ("self_weight accidental qca qcd wind", [100, 200, 50, 20, 90], "accidental", 320),
    ],
)
def test_buildings(text, effects, state, expected):
    assert envelope(text, effects, state, options="building") == approx(expected)


@pytest.mark.parametrize(
    ("text", "state", "more", "expected"),
    [
        ("qca wind", "uls", {"options": "personnel_in_all_weather"}, 1.35 * 150),
        ("qcc wind", "uls", {"exclusions": [[1, 2]]}, 135),
        ("self_weight qcc", "equ", {"factors": [own(0.9, 1.1), own(None, 1.5)]}, 110 + 75),
        ("self_weight qcc", "characteristic", {"factors": [own(0.9, 1.1), own(None, 1.5)]}, 150),
        ("self_weight qcc", "equ", {"factors": [own(0.9, 1.1)], "options": "building"}, 110 + 67.5),
        ("thermal wind", "uls", {"factors": [own(), own(psi_0=0.3)]}, 1.35 * 115),
        ("qcd water", "uls", {"factors": [own(psi_0=0.7), own(psi_0=0.9)]}, 1.35 * 145),
        ("accidental wind", "accidental", {"factors": [own(), own(psi_2=0.2)]}, 110),
    ],
)
def test_choices_of_the_project(text, state, more, expected):
    assert envelope(text, [100, 50], state, **more) == approx(expected)


def test_parts_of_the_wind_in_one_group_are_halved_one_by_one():
    assert envelope("wind_part:W wind_part:W", [100, -80], "equ") == approx(1.35 * 60)


def test_parts_of_the_wind_that_are_alternatives_do_not_add_up():
    assert envelope("wind_part/a wind_part/a", [100, -80]) == approx(135)


@pytest.mark.parametrize(
    ("text", "more", "fragment"),
    [
        ("qca", {"state": "frequent"}, "no such combination"),
        ("qcd", {}, "ψ_0"),
        ("water", {"state": "quasi_permanent"}, "ψ_2"),
        ("other_permanent", {}, "give your own"),
        ("self_weight", {"options": "building"}, "give your own"),
        ("qca", {"options": "bridge, building"}, "options"),
    ],
)
def test_refusals(text, more, fragment):
    with pytest.raises(InputError, match=fragment):
        envelope(text, [100], **more)


def listed(cases, state, options):
    """Every combination of annex A or B, as factors by row."""
    is_bridge, is_ultimate = "building" not in options, state in ("uls", "equ")

    def action(case):
        return case.kind.split("_")[0]

    def bounds(case):
        if is_ultimate:
            return case.own[:2] if case.own[0] else (RESISTANCE | (EQUILIBRIUM if state == "equ" else {}))[case.kind]
        if state == "accidental" and is_bridge and case.kind in EQUILIBRIUM:
            return case.own[:2] if case.own[0] else EQUILIBRIUM[case.kind]
        return float(case.kind != "settlement"), 1

    def factor(case, leader):
        table = PSI["bridge" if is_bridge else "building"]
        psi_0, psi_2 = case.own[2::2] if case.own[2] else table.get(case.kind) or table[action(case)]
        leading, following = {"accidental": (psi_0, psi_2), "quasi_permanent": (psi_2, psi_2)}.get(state, (1, psi_0))
        return (leading if action(case) == leader else following) * ((case.own[1] or 1.35) if is_ultimate else 1)

    def led_by(leader):
        def each(*kinds):
            return [(row, factor(case, leader)) for row, case in enumerate(cases) if case.kind in kinds]

        def maybe(*kinds):
            return ABSENT + [{row: s * f} for row, f in each(*kinds) for s in (1, -1)[: 1 + cases[row].either_sense]]

        wind, shares = maybe("wind", "wind_longitudinal"), (1, 0.5) if state == "equ" and is_bridge else (1,)
        for sense in (1, -1):
            wind += together(*([{row: sense * share * f} for share in shares] for row, f in each("wind_part")))
        patterns = ([{}, {row: f}] for row, f in each("qca", "qcb", "qcc", "qcd", "qcd_occasional"))
        alone = "qcb_point", "fh", "water", "snow", "thermal", "thermal_uniform", "thermal_gradient"
        return together(wind, *patterns, *map(maybe, alone))

    def may_meet(combination):
        acting = {action(cases[row]) for row, value in combination.items() if value}
        return "personnel_in_all_weather" in options or "qca" not in acting or not acting & {"wind", "snow"}

    leaders = {action(case) for case in cases}
    if state == "accidental":
        leaders &= {"qca", "qcb", "qcc", "qcd"} if is_bridge else set()
    variable = [each for leader in (None, *sorted(leaders)) for each in led_by(leader) if may_meet(each)]
    permanent = [[{row: f} for f in bounds(case)] for row, case in enumerate(cases) if case.kind in RESISTANCE]
    accidents = [{row: 1} for row, case in enumerate(cases) if case.kind == state == "accidental"]
    return together(*permanent, accidents or ABSENT, variable)


SETS = (
    ("self_weight", "dead_load counterweight", "self_weight prestress_p1", "earth_pressure settlement", "rheological"),
    ("qca qca", "qca qcc", "qca qcb qcb_point", "qca qcd", "qcb_point qcb_point qcc", "qcd qcd_occasional"),
    ("±wind wind_longitudinal", "wind snow", "±wind_part ±wind_part", "snow"),
    ("±thermal", "thermal_uniform thermal_gradient", "water", "fh"),
    ("accidental", "accidental accidental"),
)


def with_own_factors(rng, case, structure):
    if case.kind in RESISTANCE:
        return case._replace(own=own(0.9, 1.25)) if structure == "building" or rng.random() < 0.2 else case
    is_open = case.kind in (("fh",) if structure == "building" else ("qcd", "qcd_occasional", "water"))
    if is_open or (case.kind in ("qcc", "snow", "thermal") and rng.random() < 0.3):
        return case._replace(own=own(None, rng.choice([None, 1.5]), 0.7, 0.3))
    return case


@pytest.mark.parametrize("structure", PSI)
@pytest.mark.parametrize("state", ["equ", "uls", "accidental", "characteristic", "quasi_permanent"])
def test_random_problems(structure, state):
    rng = random.Random(structure + state)
    for _count in range(8):
        cases = [with_own_factors(rng, case, structure) for case in cases_in(" ".join(map(rng.choice, SETS)))]
        options = [structure, *["personnel_in_all_weather"] * (rng.random() < 0.25)]
        loose = [row for row, case in enumerate(cases) if case.kind in ("qca", "qcb", "qcc", "qcd", "snow", "thermal")]
        exclusions = [rng.sample(loose, 2)] if len(loose) > 1 and rng.random() < 0.4 else []
        found = listed(cases, state, options)
        allowed = [each for each in found if not any(all(map(each.get, pair)) for pair in exclusions)]
        rows = np.array([[each.get(row, 0) for row in range(len(cases))] for each in allowed])
        (kinds, named), names = cell_arguments(cases, options, exclusions), [f"c{row}" for row in range(len(cases))]
        for extreme, pick in ("max", np.argmax), ("min", np.argmin):
            effects = [rng.gauss(0, 1) * 10 ** rng.uniform(1, 2) for _case in cases]
            given, worst = (kinds, effects, state, extreme), rows[pick(rows @ effects)]
            assert c.ENV_ENVELOPE(*given, **named) == approx(worst @ effects), (given, named)
            assert np.ravel(c.ENV_ENVELOPE_FACTORS(*given, **named)) == approx(worst)
        assert factors_in(c.ENV_ENVELOPE_TEXT(*given, names=names, **named), names) == approx(worst, abs=6e-4)
