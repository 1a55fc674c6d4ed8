# SPDX-License-Identifier: BSL-1.0

import networkx as nx
import numpy as np
import pytest
from scipy import sparse

import mintri
from support import check_triangulation

PENTAGON = nx.cycle_graph(5)
ARCS = nx.to_numpy_array(nx.cycle_graph(5, nx.DiGraph)) + np.eye(5)
FORMATS = ["csr", "csc", "coo", "lil", "dok", "bsr", "dia"]

PENTAGONS = {
    "directed": lambda: nx.cycle_graph(5, nx.DiGraph).reverse(),
    "multigraph with a loop": lambda: nx.MultiGraph([*PENTAGON.edges, (0, 1), (2, 2)]),
    "directed multigraph": lambda: nx.MultiDiGraph([*PENTAGON.edges, (1, 0), (1, 0), (3, 3)]),
    "view": lambda: nx.wheel_graph([5, 0, 1, 2, 3, 4]).subgraph(range(5)),
    "edge view": lambda: PENTAGON.edges,
    "edges with keys": lambda: nx.MultiGraph(PENTAGON).edges,
    "edges with weights": lambda: PENTAGON.edges(data="weight", default=9),
    "generator": lambda: (iter(edge) for edge in PENTAGON.edges),
    "sets and repeats": lambda: [{0, 1}, [1, 2, 2], (2, 3), range(3, 5), (4, 0), (0, 0), ()],
    "array": lambda: ARCS,
    "booleans": lambda: ARCS != 0,
    "complex": lambda: ARCS * 1j,
    "antisymmetric": lambda: sparse.csr_array(ARCS - ARCS.T),
    **{f"{name} array": lambda f=name: sparse.coo_array(ARCS).asformat(f) for name in FORMATS},
    **{f"{name} matrix": lambda f=name: sparse.coo_matrix(ARCS).asformat(f) for name in FORMATS},
}


@pytest.mark.parametrize("kind", PENTAGONS)
def test_every_kind_of_graph(kind):
    expected = set(mintri.minimal_triangulations(PENTAGON))
    assert len(expected) == 5
    assert set(mintri.minimal_triangulations(PENTAGONS[kind]())) == expected


def test_stored_zeros_are_no_edges_and_stay_stored():
    matrix = sparse.coo_array(([0.0, 1, -1, 1], ([0, 1, 1, 2], [1, 2, 2, 0])), shape=(3, 3))
    assert set(mintri.minimal_triangulation(matrix).bags) == {frozenset({1}), frozenset({0, 2})}
    assert matrix.nnz == 4


def test_cliques():
    (t,) = mintri.minimal_triangulations([("a", "b", "c"), ("c", "d"), ("e",)])
    assert set(t.bags) == {frozenset("abc"), frozenset("cd"), frozenset("e")}


def test_results_hold_the_callers_own_objects():
    nodes = [object() for _ in range(4)] + [float("nan"), nx.Graph()]
    g = nx.cycle_graph(nodes)
    g.add_node("alone")
    t = mintri.minimal_triangulation(g)
    assert {id(v) for v in t.elimination_order} == {id(v) for v in g}
    assert mintri.count(g) == 14


def test_isolated_nodes_and_components():
    g = nx.disjoint_union_all([PENTAGON, nx.empty_graph(3), nx.cycle_graph(4)])
    assert mintri.count(g) == 10
    check_triangulation(g, mintri.treewidth(g).triangulation)


@pytest.mark.parametrize("g", [nx.Graph(), [], np.zeros((0, 0)), sparse.csr_array((0, 0))])
def test_the_empty_graph(g):
    (t,) = mintri.minimal_triangulations(g)
    assert (t.width, t.fill_edges, t.bags, t.separators) == (-1, [], [], [])
    assert t.elimination_order == list(t.chordal_graph()) == []
    assert list(t.tree_decomposition()) == list(t.merge_bags(len)) == [frozenset()]
    assert mintri.count(g) == 1
    assert mintri.sample(g) == [mintri.minimal_triangulation(g, [])] == [t]
    for cost in ("width", "fill", "table_size", "largest_table", "hypertree", lambda t: 0):
        assert mintri.best(g, cost) == [t]
    bounds = mintri.treewidth(g)
    assert (bounds.lower_bound, bounds.upper_bound, bounds.proven) == (-1, -1, True)
