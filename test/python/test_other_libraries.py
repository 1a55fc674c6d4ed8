# SPDX-License-Identifier: BSL-1.0
"""Other libraries' graphs, and Python's own protocols."""

import os
import pickle
import signal
import threading
import typing
import warnings

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import rustworkx
from pgmpy.factors.discrete import DiscreteFactor
from pgmpy.models import DiscreteBayesianNetwork, DiscreteMarkovNetwork, FactorGraph

import mintri
from support import edge_set

SQUARE = [(0, 1), (1, 2), (2, 3), (3, 0)]


def fills(g):
    return {frozenset(edge_set(t.fill_edges)) for t in mintri.minimal_triangulations(g)}


def named_square():
    return [("abcd"[u], "abcd"[v]) for u, v in SQUARE]


@pytest.mark.parametrize(
    "g",
    [
        igraph.Graph(SQUARE),
        rustworkx.generators.cycle_graph(4),
        rustworkx.generators.directed_cycle_graph(4),
        np.array(SQUARE),
        np.array(SQUARE, float),
        pd.DataFrame(SQUARE),
        nx.to_pandas_edgelist(nx.Graph(SQUARE)).assign(weight=0.5),
        nx.to_pandas_adjacency(nx.Graph(SQUARE)),
    ],
)
def test_numbered_nodes(g):
    assert fills(g) == fills(SQUARE)


def test_named_nodes():
    edges = named_square()
    for g in (igraph.Graph.TupleList(edges), np.array(edges), pd.DataFrame(edges)):
        assert fills(g) == fills(edges)


def test_indices_with_a_gap():
    g = rustworkx.generators.cycle_graph(5)
    g.remove_node(0)
    g.add_edge(1, 4, None)
    assert fills(g) == fills([(u + 1, v + 1) for u, v in SQUARE])


def test_a_square_array_stays_a_matrix():
    assert mintri.minimal_triangulation(np.array([[5, 6], [6, 7]])).bags == [{0, 1}]


@pytest.mark.parametrize(
    ("g", "cause"),
    [
        (np.array([[0, 1], [1, 2], [2, 0.5]]), "whole numbers"),
        (pd.DataFrame({"a": [1], "b": [2], "c": [3]}), "choose the two ends"),
        (pd.DataFrame({"a": ["x", "y", "z"], "b": ["y", None, "x"]}), "lacks an end"),
    ],
)
def test_unclear_edges_are_refused(g, cause):
    with pytest.raises(ValueError, match=cause):
        mintri.treewidth(g)


@pytest.mark.parametrize(
    "triples",
    [
        [(0, 1, 0.5), (1, 2, 0.5), (2, 3, 0.5)],
        [(0, 1, 2.0), (1, 2, 3.0)],
        [(0, 1, 1), (1, 2, 3), (2, 3, 1)],
        [(0, 1, 7), (1, 2, 9)],
        [["a", "b", 3]],
    ],
)
def test_weighted_edges_get_a_warning(triples):
    with pytest.warns(RuntimeWarning, match=r"for u, v, _ in g.*set\(c\)") as caught:
        assert mintri.treewidth(triples).upper_bound == 2
    assert caught[0].filename == __file__


@pytest.mark.parametrize(
    "cliques", [[(0, 1, 2)], [(0, 1, 2), (2, 3, 4)], [{0, 1, 0.5}], [(0, 1, 0.5), (0, 2)]]
)
def test_plain_cliques_get_none(cliques):
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert mintri.treewidth(cliques).upper_bound == 2


def test_a_bayesian_network_is_moralised():
    model = DiscreteBayesianNetwork([("a", "y"), ("b", "y"), ("c", "y")])
    assert mintri.treewidth(model).upper_bound == 3
    with pytest.warns(RuntimeWarning, match="two states"):
        assert mintri.best(model, "table_size")[0].cost == 2**4
    model.get_random_cpds(n_states=5, inplace=True)
    assert mintri.best(model, "table_size")[0].cost == 5**4
    assert mintri.best(model, "hypertree")[0].cost == 1


def test_factors_give_the_states():
    states = {"a": 2, "b": 10, "c": 2, "d": 10}
    factors = [DiscreteFactor(e, [states[v] for v in e], np.ones(20)) for e in named_square()]
    markov = DiscreteMarkovNetwork(named_square())
    bipartite = FactorGraph()
    bipartite.add_edges_from([(v, factor) for factor in factors for v in factor.variables])
    for model in (markov, bipartite):
        model.add_factors(*factors)
        (t,) = mintri.best(model, "table_size")
        assert (t.cost, t.fill_edges) == (80, [("a", "c")])


@pytest.mark.parametrize(
    ("first", "second", "values"),
    [
        ([True, False], None, [9, 1]),
        ([1, 0], None, [9, 1]),
        (["x", "y"], None, [9, 1]),
        ([True, False], [False, True], [1, 9]),
        ([False, True], [True, False], [1, 9]),
    ],
)
def test_only_named_states_are_reordered(first, second, values):
    model = DiscreteMarkovNetwork([("a", "b")])
    model.add_factors(
        DiscreteFactor(["a", "b"], [2, 2], [1, 1, 1, 1], {"a": first, "b": [0, 1]}),
        DiscreteFactor(["a"], [2], [9, 1], {"a": second} if second else {}),
    )
    (table,) = mintri.junction_tree(model).factors
    assert (table.state_names["a"], table.values[:, 0].tolist()) == (first, values)


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
def test_every_pickle_protocol(protocol):
    bounds = mintri.treewidth(SQUARE)
    assert pickle.loads(pickle.dumps(bounds, protocol)) == bounds
    search = pickle.loads(pickle.dumps(mintri.Optimizer(SQUARE, "fill"), protocol))
    assert search.results()[0].cost == 1


@pytest.mark.parametrize("name", sorted(set(mintri.__all__) - {"has_metis", "LimitExceeded"}))
def test_the_annotations_resolve(name):
    thing = getattr(mintri, name)
    members = vars(thing).values() if isinstance(thing, type) else [thing]
    for function in members:
        if hasattr(function, "__code__"):
            assert typing.get_type_hints(function).keys() == function.__annotations__.keys()


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_a_child_that_is_forked_during_a_search_can_search():
    mesh = nx.grid_2d_graph(60, 60)
    is_over = threading.Event()

    def keep_searching():
        while not is_over.is_set():
            mintri.best(mesh, "fill", steps=100_000, time_limit=None)

    thread = threading.Thread(target=keep_searching)
    thread.start()
    try:
        for _ in range(12):
            if (child := os.fork()) == 0:
                signal.signal(signal.SIGALRM, signal.SIG_DFL)
                signal.alarm(120)
                try:
                    mintri.best(mesh, "fill", steps=100_000, time_limit=None)
                    os._exit(0)
                finally:
                    os._exit(1)
            assert os.waitpid(child, 0)[1] == 0
    finally:
        is_over.set()
        thread.join()
