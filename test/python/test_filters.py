# SPDX-License-Identifier: BSL-1.0
"""The filters, gathered forests and diverse results."""

import pickle
import threading
from itertools import combinations, islice

import networkx as nx
import pytest

import mintri
from support import edge_set, small_graph

GRID = nx.grid_2d_graph(12, 12)


class Squares:
    def bag_cost(self, bag):
        return len(bag) ** 2


def distance(results):
    pairs = list(combinations([edge_set(t.fill_edges) for t in results], 2))
    return sum(1 - len(a & b) / len(a | b) for a, b in pairs) / len(pairs)


@pytest.mark.parametrize("seed", range(40))
def test_every_call_gives_what_passes(seed):
    g = nx.disjoint_union(small_graph(seed), nx.cycle_graph(6))
    everything = list(mintri.minimal_triangulations(g))
    pair = set(everything[0].fill_edges[-1])
    width = everything[0].width

    def keep(bag):
        return sum(bag) % 11 != seed % 11

    filters = {"max_width": width, "apart": [pair], "keep": keep}
    expected = {
        t for t in everything if t.width <= width and all(keep(b) and not pair <= b for b in t.bags)
    }
    listed = list(mintri.minimal_triangulations(g, **filters))
    assert set(listed) == expected
    assert mintri.count(g, **filters) == len(listed) == len(expected)
    assert set(mintri.best(g, "fill", k=len(everything), **filters)) == expected
    forest = mintri.gather_forest(g, **filters)
    assert forest.complete
    assert set(forest) == set(forest.ranked("fill")) == expected
    if expected:
        assert set(mintri.sample(g, 5, seed, **filters)) <= expected
        assert pickle.loads(pickle.dumps(listed[0])) == listed[0]


def test_a_listing_is_spread_out_and_a_seed_repeats():
    def first(seed):
        return list(islice(mintri.minimal_triangulations(GRID, max_width=14, seed=seed), 20))

    results = first(1)
    assert results == first(1) != first(2)
    assert max(t.width for t in results) <= 14
    assert distance(results) > 0.3


def test_none_found_is_told_from_none():
    large = nx.grid_2d_graph(30, 30)
    assert mintri.best(large, max_width=3) == []
    assert list(mintri.minimal_triangulations(large, max_width=3)) == []
    with pytest.warns(RuntimeWarning, match="there may be one"):
        assert mintri.best(large, max_width=28, time_limit=0.1) == []
    with pytest.warns(RuntimeWarning, match="none was found"):
        assert list(mintri.minimal_triangulations(large, max_width=28, time_limit=0.1)) == []
    with pytest.warns(RuntimeWarning, match="time_limit has ended"):
        list(mintri.minimal_triangulations(GRID, time_limit=0.05))


def test_a_test_works_beside_a_cost_in_python():
    threads = set()

    def keep(bag):
        threads.add(threading.get_ident())
        return not {(0, 1), (1, 0)} <= bag

    (t,) = mintri.best(GRID, Squares(), keep=keep, steps=20_000, time_limit=None)
    assert all(map(keep, t.bags))
    assert threads == {threading.get_ident()}


def test_bad_filters_are_named():
    cycle = nx.cycle_graph(5)
    with pytest.raises(ValueError, match="apart has 9"):
        mintri.count(cycle, apart=[(0, 9)])
    with pytest.raises(TypeError, match="apart"):
        mintri.count(cycle, apart=(0, 2))
    with pytest.raises(TypeError, match="keep has returned None"):
        mintri.count(cycle, keep=lambda bag: None)
    with pytest.raises(ZeroDivisionError):
        next(mintri.minimal_triangulations(GRID, keep=lambda bag: 1 / 0))
    with pytest.raises(ValueError, match="slack"):
        mintri.best(cycle, k=2, diverse=-1)
    with pytest.raises(TypeError, match="slack"):
        mintri.best(cycle, k=2, diverse=True)


def test_a_stored_optimizer_keeps_its_filters():
    pair = set(mintri.minimal_triangulation(GRID).fill_edges[0])
    search = mintri.Optimizer(GRID, "fill", apart=[pair]).run(None, steps=20_000)
    (t,) = pickle.loads(pickle.dumps(search)).run(None, steps=20_000).results()
    assert not any(pair <= bag for bag in t.bags)
    with pytest.raises(ValueError, match="cannot be saved"):
        pickle.dumps(mintri.Optimizer(GRID, keep=bool))


def test_a_gathered_forest_counts_samples_and_ranks():
    forest = mintri.gather_forest(GRID, "fill", None, steps=200_000)
    assert forest.size > 10**6
    assert not forest.complete
    assert forest[-1] == forest[forest.size - 1] != forest[0]
    assert forest.sample(3, seed=1) == forest.sample(3, seed=1)
    ranked = list(islice(forest.ranked(), 60))
    assert len(set(ranked)) == 60
    assert [t.cost for t in ranked] == sorted(t.fill_size for t in ranked)
    assert ranked[0].cost <= forest[0].fill_size
    t = next(forest.ranked(Squares()))
    assert t.cost == sum(len(bag) ** 2 for bag in t.bags)
    with pytest.raises(IndexError):
        forest[forest.size]
    with pytest.raises(TypeError, match="BagCost"):
        forest.ranked(lambda t: t.width)


@pytest.mark.parametrize("cost", ["fill", Squares(), lambda t: float(t.fill_size)])
def test_diverse_results_are_cheap_and_far_apart(cost):
    results = mintri.best(GRID, cost, k=5, diverse=0.1, steps=50_000, time_limit=None)
    assert len(set(results)) == 5
    assert all(results[0].cost <= t.cost <= 1.1 * results[0].cost for t in results)
    assert distance(results) > 0.1
