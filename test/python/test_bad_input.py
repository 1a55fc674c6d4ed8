# SPDX-License-Identifier: BSL-1.0

import random

import networkx as nx
import numpy as np
import pytest
from scipy import sparse

import mintri

G = nx.cycle_graph(5)
CALLS = [
    mintri.minimal_triangulations,
    mintri.minimal_triangulation,
    mintri.count,
    mintri.sample,
    mintri.best,
    mintri.treewidth,
]


@pytest.mark.parametrize("call", CALLS)
@pytest.mark.parametrize(
    ("g", "error", "cause"),
    [
        (None, TypeError, "not None"),
        (7, TypeError, "not 7"),
        ("graph.gr", TypeError, "read_graph"),
        ({0: [1]}, TypeError, "mapping"),
        ([1, 2], TypeError, "collection of nodes, not 1"),
        (["ab"], TypeError, "collection of nodes, not 'ab'"),
        ([(0, 1, {"weight": 2})], TypeError, "not hashable"),
        ([(0, None)], ValueError, "None"),
        ([range(100_000)], ValueError, "the limit"),
        (np.ones((2, 3)), ValueError, "square"),
        (np.ones(3), ValueError, "square"),
        (np.array([["a"]]), TypeError, "numbers"),
        (sparse.csr_array((2, 3)), ValueError, "square"),
        (sparse.coo_array((10**10, 10**10)), ValueError, "the limit"),
    ],
)
def test_no_graph(call, g, error, cause):
    with pytest.raises(error, match=cause):
        call(g)


def tree(*bags):
    return nx.path_graph(list(map(frozenset, bags)))


@pytest.mark.parametrize(
    ("arguments", "error", "cause"),
    [
        ({"cost": "cheap"}, ValueError, "unknown cost 'cheap'"),
        ({"cost": 3}, TypeError, "cost must be"),
        ({"cost": lambda t: None}, TypeError, "returned None"),
        ({"cost": lambda t: float("nan")}, ValueError, "NaN"),
        ({"cost": lambda t: object()}, TypeError, "'<' not supported"),
        ({"k": -1}, ValueError, "k must be at least 0"),
        ({"k": 1.5}, TypeError, "k must be an integer"),
        ({"k": 2**64}, ValueError, "k must be at most"),
        ({"time_limit": -1}, ValueError, "time_limit"),
        ({"time_limit": float("nan")}, ValueError, "time_limit"),
        ({"time_limit": "1"}, TypeError, "time_limit"),
        ({"threads": 10**6}, ValueError, "threads"),
        ({"seed": "x"}, TypeError, "seed"),
        ({"start": [0, 1, 2, 3]}, ValueError, "start lacks the node 4"),
        ({"start": [0, 1, 2, 3, 3]}, ValueError, "start repeats the node 3"),
        ({"start": 5}, TypeError, "start must be iterable"),
        ({"start": tree({0, 1, 2}, {2, 3, 4})}, ValueError, r"no bag holds \(0, 4\)"),
        ({"start": tree({0, 1, 2}, {2, 3}, {3, 4, 0})}, ValueError, "0 are not connected"),
        ({"last": ["x"]}, ValueError, "last has 'x'"),
        ({"last": [[0]]}, TypeError, "not hashable"),
        ({"bags": [0, 1]}, TypeError, "a forced bag must be iterable"),
        ({"cost": "table_size", "cardinalities": {0: 2}}, ValueError, "lacks the node 1"),
        ({"cost": "table_size", "cardinalities": [2, 2]}, ValueError, "2 cardinalities for 5"),
        ({"cost": "table_size", "cardinalities": [2, 2, 0, 2, 2]}, ValueError, "of 2 must be at"),
        ({"cost": "table_size", "cardinalities": [2.5] * 5}, ValueError, "whole number"),
        ({"cost": "table_size", "cardinalities": ["2"] * 5}, TypeError, "must be an integer"),
    ],
)
def test_wrong_arguments_of_best(arguments, error, cause):
    with pytest.raises(error, match=cause):
        mintri.best(G, **arguments)


def test_many_last_nodes_are_refused_only_if_they_force_too_much():
    with pytest.raises(ValueError, match="the last nodes make 199,990,000 edges"):
        mintri.minimal_triangulation(nx.star_graph(20_000), last=range(1, 20_001))
    assert mintri.minimal_triangulation(nx.path_graph(20_001), last=range(1, 20_001)).width == 1


def test_a_listing_checks_its_arguments_at_once():
    with pytest.raises(ValueError, match="unknown algorithm 'fast'"):
        mintri.minimal_triangulations(G, "fast")
    with pytest.raises(ValueError, match="max_width needs"):
        mintri.minimal_triangulations(G, "reverse", max_width=2)
    with pytest.raises(TypeError, match="max_width"):
        mintri.minimal_triangulations(G, max_width="2")


@pytest.mark.parametrize("calls", [0, 1, 30, 300])
@pytest.mark.parametrize("kind", [KeyError, StopIteration, SystemExit, mintri.LimitExceeded])
def test_a_costs_exception_comes_through_unchanged(kind, calls):
    error = kind("mine")

    class Failing:
        left = calls

        def bag_cost(self, _):
            self.left -= 1
            if self.left < 0:
                raise error
            return 1

    g = nx.grid_2d_graph(4, 40)
    for call in (
        lambda: mintri.best(g, Failing().bag_cost),
        lambda: mintri.best(g, Failing()),
        lambda: mintri.minimal_triangulation(g).merge_bags(Failing()),
    ):
        with pytest.raises(kind) as caught:
            call()
        assert caught.value is error


@pytest.mark.filterwarnings("ignore:.*left room for only")
@pytest.mark.parametrize("truth", [0, 0.5, 1])
def test_a_cost_whose_order_makes_no_sense_still_gets_results(truth):
    draw = random.Random(1)

    class Fickle:
        def __lt__(self, _):
            return draw.random() < truth

        def __add__(self, _):
            return self

        def bag_cost(self, _):
            return Fickle()

    for g in (nx.cycle_graph(9), nx.grid_2d_graph(5, 5), nx.ladder_graph(40)):
        for cost in (Fickle(), Fickle().bag_cost):
            results = mintri.best(g, cost, 40, time_limit=None, steps=500)
            assert nx.is_chordal(results[-1].chordal_graph())
