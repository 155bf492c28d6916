"""The search that knows no code, against the listing of random trees."""

import itertools
import random

import numpy as np
import pytest
from pytest import approx

from iapxl import InputError
from iapxl.mechanics import combinations as search
from iapxl.mechanics.combinations import all_of, as_text, every_combination, factored, governing, one_of, optional

CASES = 6


def grown(rng, depth, serial):
    """A tree and the set of its combinations, in 1024ths. Alternatives share branches, and a case may act twice."""
    if not depth:
        cases, size = rng.sample(range(CASES), rng.randint(1, 2)), rng.choice([-1, 1]) * (512 + next(serial))
        return factored(cases, size / 1024), {tuple(size * (case in cases) for case in range(CASES))}

    def added(*parts):
        nodes, sets = zip(*parts, strict=True)
        return all_of(nodes), {tuple(map(sum, zip(*rows, strict=True))) for rows in itertools.product(*sets)}

    parts, way = [grown(rng, rng.randrange(depth), serial) for _ in range(rng.randint(2, 3))], rng.randrange(4)
    if way == 0:
        return added(*parts)
    nodes, sets = zip(*([added(parts[0], each) for each in parts[1:]] + parts[:1] if way == 1 else parts), strict=True)
    return (optional(*nodes), {(0,) * CASES}.union(*sets)) if way == 2 else (one_of(nodes), set().union(*sets))


def problems():
    for seed in range(60):
        tree, rows = grown(random.Random(seed), 4, itertools.count())
        yield tree, np.array(sorted(rows)) / 1024, np.random.default_rng(seed).normal(size=(7, CASES, 3))


def as_set(rows):
    return {*map(tuple, rows)}


@pytest.mark.parametrize("sign", [1, -1])
def test_extremes_and_concomitants_are_those_of_the_worst_listed_combination(sign):
    for tree, rows, effects in problems():
        found, totals = governing(tree, effects, sign), rows @ effects
        worst = np.argmax(sign * totals, axis=1)
        assert np.allclose(found.values, np.take_along_axis(totals, worst[:, :, None], axis=1))
        assert np.allclose(found.factors[found.combination], rows[worst])
        assert len(as_set(found.factors)) == len(found.factors)


def test_the_exported_list_has_each_combination_once_and_gives_the_envelope():
    for tree, rows, effects in problems():
        listed = every_combination(tree, CASES, 10**6)
        assert (len(listed), as_set(listed)) == (len(rows), as_set(rows))
        assert np.allclose((listed @ effects).max(axis=1), governing(tree, effects, 1).values.diagonal(0, 1, 2))


def test_batches_and_chosen_components(monkeypatch):
    monkeypatch.setattr(search, "_VALUES_AT_ONCE", 150)
    for tree, rows, effects in itertools.islice(problems(), 20):
        found, worst = governing(tree, effects, 1, [2, 0]), np.argmax(rows @ effects, axis=1)[:, [2, 0]]
        assert np.allclose(found.factors[found.combination], rows[worst])
        assert np.allclose(found.values, rows[worst] @ effects)


def test_a_branch_that_acts_twice_counts_twice():
    branch = optional(factored([0], 1))
    assert governing(all_of([branch, branch]), np.full((1, 1, 1), 10.0), 1).values.item() == 20


def test_a_tie_takes_the_first_alternative_and_its_concomitants():
    effects = np.array([[[5.0, 1.0], [5.0, 2.0], [0.0, 4.0]]])
    tree = all_of([one_of([factored([1], 1), factored([0], 1)]), optional(factored([2], 1))])
    assert governing(tree, effects, 1, [0]).values.tolist() == [[[5, 2]]]


def test_exclusions_strike_out_just_the_combinations_with_both_cases():
    tree = all_of(optional(factored([case], 1), factored([case], -2)) for case in range(CASES))
    rows, rng = [*itertools.product((0, 1, -2), repeat=CASES)], random.Random(0)
    for _ in range(15):
        pairs = [rng.sample(range(CASES), 2) for _ in range(rng.randint(1, 6))]
        allowed = [row for row in rows if not any(row[first] and row[second] for first, second in pairs)]
        kept, effects = search.with_exclusions(tree, pairs), [rng.gauss(0, 1) for _ in range(CASES)]
        assert sorted(map(tuple, every_combination(kept, CASES, 10**4))) == sorted(allowed)
        assert governing(kept, np.reshape(effects, (1, -1, 1)), 1).values.item() == approx(
            max(np.dot(allowed, effects))
        )


def test_exclusions_that_leave_nothing_or_are_too_many_are_refused():
    with pytest.raises(InputError, match="leave no combination"):
        search.with_exclusions(factored([0, 1], 1), [(0, 1)])
    with pytest.raises(InputError, match="too many exclusions"):
        search.with_exclusions(factored([0], 1), [(2 * n, 2 * n + 1) for n in range(12)])


def test_two_hundred_patterns_are_searched_but_not_listed():
    tree = all_of(optional(factored([case], 1.5)) for case in range(200))
    effects = np.random.default_rng(0).normal(size=(3, 200, 1))
    assert np.allclose(governing(tree, effects, 1).values[:, 0], 1.5 * effects.clip(0).sum(axis=1))
    assert every_combination(tree, 200, 100) is None


def test_text():
    assert as_text([1.35, 1.35, 0, -0.9], ["PP", "PP", "TS", "W"]) == "1.35·PP − 0.9·W"
    assert as_text([-1.5, 0.9], ["W", "T+"]) == "−1.5·W + 0.9·T+"
    assert as_text([0], ["W"]) == "0"
