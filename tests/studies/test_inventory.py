"""The inventory study: each row's results, the ranking, bad rows, and the run on all cores."""

import math

import numpy as np
import pytest
from pytest import approx

from iapxl import language
from iapxl.cells import IAPF_DYNAMIC_CHECK, IAPF_SWEEP
from iapxl.core.progress import Cancelled, listening
from iapxl.studies.description import Tabulation
from iapxl.studies.inventory import workers
from tests.support.books import results_of

# The beam of B.2.4.6.
SPAN = {
    "name": "example", "spans": 15, "ei": 7694081, "frequency": None, "mass": 15_000, "mass_upper": None,
    "material": None, "damping": 0.02, "track": "ballasted", "hslm_b_axles": None, "hslm_b_spacing": None,
}  # fmt: skip
NAME, RANK, FREQUENCY, PEAK, LIMIT, TRAIN, SPEED, PLACE, PHI, HIGHEST, PASSES, FAULT = range(12)


def run(bridges, **changes):
    columns = {f"bridge_{name}": [(SPAN | bridge)[name] for bridge in bridges] for name in SPAN}
    return results_of("inventory", **{"watched": "midspan"} | columns | changes)


def table(results, name="bridges"):
    assert results.faults == []
    blocks = (block for page in results.pages for block in page.blocks if isinstance(block, Tabulation))
    return next(block.rows for block in blocks if block.name == name)


def near(cells):
    return [cell if isinstance(cell, str) else approx(cell, rel=0.01) for cell in cells]


def test_a_row_against_a_dense_sweep():
    by_ei, by_frequency = table(run([{}, {"ei": None, "frequency": 5}]))
    rows = IAPF_SWEEP([15], 7694081, 15_000, 0.02, [f"A{n}" for n in range(1, 11)], np.arange(200, 301.0).tolist())
    name, speed, _deflection, ideal = max(rows, key=lambda row: row[3])
    factor = 1 + 0.5 * (0.56 * math.exp(-2.25) + 0.5 * (75 / 80 - 1) * math.exp(-0.5625))
    expected = [5, factor * ideal, 0.35 * 9.81, name, speed, 7.5]
    for row in by_ei, by_frequency:
        assert row[FREQUENCY:PHI] == near(expected)
        assert not row[PASSES]


def test_a_continuous_deck_takes_the_damping_of_its_longest_span():
    (row,) = table(run([{"spans": "12 + 16", "ei": 4e7, "damping": None, "material": "concrete"}], watched="deck"))
    assert row[PEAK : HIGHEST + 1] == near(IAPF_DYNAMIC_CHECK([12, 16], 4e7, 15_000, 0.024, 250)[0])


def test_both_masses_are_run():
    masses = [{"mass": 19_000}, {"mass": 21_000}, {"mass": 19_000, "mass_upper": 21_000}]
    lower, upper, both = table(run([{"ei": 2.3e7} | each for each in masses]))
    assert both[PEAK] == approx(upper[PEAK])
    assert both[HIGHEST] == upper[HIGHEST] < lower[HIGHEST]


def test_the_ranking_is_by_each_tracks_own_limit():
    stiff = {"name": "stiff", "ei": 2e8, "mass": 40_000}
    results = run([stiff, {"name": "slab", "track": "slab", "damping": 0.019}, {"name": "ballast"}])
    ranking, found = table(results, "ranking"), {each.name: each.value for each in results.main_findings}
    assert [row[:2] for row in ranking] == [["ballast", 1], ["slab", 2], ["stiff", 3]]
    assert (found["bridges_screened"], found["bridges_failing"], found["bridges_faulty"]) == (3, 2, 0)
    assert found["highest_speed"] == min(row[HIGHEST] for row in ranking)


def test_bad_rows_are_reported_in_place_and_the_others_go_on():
    bad = [
        ({"spans": "15 + x"}, "x"),
        ({"mass": 15}, "kg/m"),
        ({"frequency": 5}, "either"),
        ({"ei": None}, "either"),
        ({"damping": None}, "material"),
        ({"mass_upper": 14_000}, "exceeds"),
        ({"spans": 5}, "HSLM-B"),
        ({"ei": 7.7e12}, "frequency"),
    ]
    results = run([{}, *(row for row, _fragment in bad), {}])
    first, *faulty, last = table(results)
    for row, (_changes, fragment) in zip(faulty, bad, strict=True):
        assert fragment in row[FAULT]
        assert row[RANK:FAULT] == [None] * 10
    assert first[FREQUENCY:] == last[FREQUENCY:]
    assert first[FAULT] is None
    assert not next(step.result for line, step in results.checks if line.name == "rows_ok")


def test_an_own_train_does_not_replace_one_of_hslm():
    results = run([{}], vehicle_name=["A1"], axle_distance=[0], axle_load=[100])
    assert results.faults or table(results) == table(run([{}]))


def test_all_cores_give_what_one_does(monkeypatch):
    bridges = [{"name": f"km {n}", "spans": 8 + n / 4, "ei": None, "frequency": 16} for n in range(24)]
    bridges[5]["spans"] = 5
    with language("es"):
        parallel = table(run(bridges))
        monkeypatch.setattr(workers, "_FEWEST_IN_PARALLEL", math.inf)
        assert parallel == [approx(row) for row in table(run(bridges))]
    assert [n for n, row in enumerate(parallel) if row[FAULT]] == [5]


@pytest.mark.parametrize("count", [3, 200])
def test_it_can_be_cancelled_after_a_bridge(count):
    seen = []

    def cancel(fraction, _text):
        if fraction:
            seen.append(fraction)
            raise Cancelled

    with listening(cancel), pytest.raises(Cancelled):
        run([{}] * count)
    assert seen == [approx(1 / count)]
