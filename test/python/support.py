# SPDX-License-Identifier: BSL-1.0
"""Graphs for the tests, and judges that owe nothing to mintri."""

import os
import random
from itertools import combinations, permutations
from pathlib import Path

import networkx as nx
import pytest

ROOT = Path(__file__).resolve().parents[2]


def corpus(folder):
    if not os.environ.get("MINTRI_CORPUS"):
        pytest.skip("MINTRI_CORPUS is not set")
    return Path(os.environ["MINTRI_CORPUS"]) / folder


def small_graph(seed):
    """Up to seven nodes of mixed types, which cannot be sorted."""
    draw = random.Random(seed)
    g = nx.gnp_random_graph(draw.randint(1, 7), draw.uniform(0.3, 0.6), seed=seed)
    names = [0, "0", (1, "a"), 2.5, frozenset({1}), b"x", -7]
    draw.shuffle(names)
    return nx.relabel_nodes(g, dict(enumerate(names)))


def edge_set(edges):
    return frozenset(map(frozenset, edges))


def fill_of(g, order):
    neighbours = {v: set(g[v]) - {v} for v in g}
    fill = set()
    for v in order:
        later = neighbours.pop(v)
        fill.update(frozenset((a, b)) for a, b in combinations(later, 2) if b not in neighbours[a])
        for u in later:
            neighbours[u] = (neighbours[u] | later) - {u, v}
    return frozenset(fill)


def minimal_fills(g):
    """By trying every elimination order."""
    fills = {fill_of(g, order) for order in permutations(g)}
    return {fill for fill in fills if not any(other < fill for other in fills)}


def check_tree_decomposition(g, tree):
    assert nx.is_tree(tree)
    assert all(type(bag) is frozenset and bag <= set(g) for bag in tree)
    for v in g:
        assert nx.is_connected(tree.subgraph(bag for bag in tree if v in bag))
    for u, v in g.edges():
        assert any(u in bag and v in bag for bag in tree)


def check_triangulation(g, t):
    """All that a result says of itself."""
    chordal = t.chordal_graph()
    assert list(chordal) == list(g)
    assert nx.is_chordal(chordal)
    assert edge_set(chordal.edges) == edge_set(g.edges) | edge_set(t.fill_edges)
    assert chordal.number_of_edges() == g.number_of_edges() + t.fill_size
    assert t.fill_size == len(t.fill_edges)
    assert len(t.bags) == len(set(t.bags))
    assert set(t.bags) == edge_set(nx.find_cliques(chordal))
    assert t.width == max(map(len, t.bags)) - 1
    assert len(t.elimination_order) == len(g)
    assert not fill_of(chordal, t.elimination_order)
    tree = t.tree_decomposition()
    assert list(tree) == t.bags
    check_tree_decomposition(g, tree)
    assert len(t.separators) == len(set(t.separators))
    assert set(t.separators) == {a & b for a, b in tree.edges} - {frozenset()}
