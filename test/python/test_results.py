# SPDX-License-Identifier: BSL-1.0

import copy
import pickle
from itertools import pairwise
from xml.etree import ElementTree

import networkx as nx
import pytest

import mintri
from support import ROOT, check_tree_decomposition, check_triangulation, small_graph

LISTS = ["fill_edges", "bags", "separators", "elimination_order", "width", "cost", "proven"]


def test_results_are_equal_whatever_made_them():
    g = nx.cycle_graph(6)
    listed = list(mintri.minimal_triangulations(g))
    backwards = list(mintri.minimal_triangulations(list(g.edges)[::-1], "reverse"))
    assert len({*listed, *backwards, *mintri.best(g, k=14), *mintri.sample(g, 30)}) == 14
    assert listed[0] != listed[1]
    assert listed[0] != listed[0].bags


def test_the_same_chordal_graph_of_another_graph_differs():
    g = nx.cycle_graph(4)
    t = mintri.minimal_triangulation(g)
    assert t != mintri.minimal_triangulation(t.chordal_graph())
    path = mintri.minimal_triangulation([(0, 1), (1, 2)], bags=[(0, 2)])
    assert path != mintri.minimal_triangulation([(0, 1), (0, 2)], bags=[(1, 2)])


def test_results_sort_by_width_and_then_by_fill():
    results = sorted(mintri.minimal_triangulations(nx.grid_2d_graph(3, 3)))
    sizes = [(t.width, t.fill_size) for t in results]
    assert sizes == sorted(sizes)
    assert not any(later < earlier for earlier, later in pairwise(results))
    assert results[0] <= results[0] < results[1]


@pytest.mark.parametrize("seed", range(20))
def test_a_pickle_holds_the_whole_result(seed):
    g = small_graph(seed)
    for t in [*mintri.best(g, "fill", 3, last=list(g)[:2]), *mintri.minimal_triangulations(g)]:
        for other in (pickle.loads(pickle.dumps(t)), copy.deepcopy(t), copy.copy(t)):
            assert other == t
            assert hash(other) == hash(t)
            assert [getattr(other, name) for name in LISTS] == [getattr(t, name) for name in LISTS]
            check_triangulation(g, other)


def test_bounds_and_errors_are_pickled_too():
    bounds = mintri.treewidth(nx.petersen_graph())
    assert {pickle.loads(pickle.dumps(bounds))} == {bounds}
    assert type(pickle.loads(pickle.dumps(mintri.LimitExceeded("x")))) is mintri.LimitExceeded


def test_a_stored_pickle_still_opens():
    bounds = pickle.loads((ROOT / "test/data/petersen_bounds.pickle").read_bytes())
    assert (bounds.lower_bound, bounds.upper_bound, bounds.triangulation.cost) == (4, 4, 4)
    check_triangulation(nx.petersen_graph(), bounds.triangulation)


def test_changing_a_list_changes_no_result():
    g = nx.cycle_graph(7)
    t = mintri.minimal_triangulation(g)
    for name in LISTS[:4]:
        getattr(t, name).clear()
    assert {t} == {mintri.minimal_triangulation(g)}
    check_tree_decomposition(g, t.tree_decomposition())


def test_merge_bags():
    g = nx.grid_2d_graph(3, 8)
    t = mintri.minimal_triangulation(g)

    def cost(bag):
        return 100 + 2 ** len(bag)

    tree = t.merge_bags(cost)
    check_tree_decomposition(g, tree)
    assert 1 < len(tree) < len(t.bags)
    assert all(cost(a | b) >= cost(a) + cost(b) for a, b in tree.edges)
    assert list(t.merge_bags(lambda bag: 1)) == [frozenset(g)]
    assert nx.utils.graphs_equal(t.merge_bags(lambda bag: 9 ** len(bag)), t.tree_decomposition())


def test_a_picture_keeps_names_as_text():
    names = ["<script>", "a&b", '"q"', "\x00\ud800", "é"]
    t = mintri.minimal_triangulation(nx.cycle_graph(names))
    shapes = list(ElementTree.fromstring(t._repr_svg_()))
    assert {"<script>", "a&b", '"q"', "é"} < {shape.text for shape in shapes}
    assert sum("stroke-dasharray" in shape.attrib for shape in shapes) == 2


@pytest.mark.parametrize("g", [nx.Graph(), nx.path_graph(5000), nx.complete_graph(300)])
def test_a_picture_stays_small(g):
    svg = mintri.treewidth(g)._repr_svg_()
    assert ElementTree.fromstring(svg).tag.endswith("svg")
    assert len(svg) < 20_000
