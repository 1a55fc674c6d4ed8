# SPDX-License-Identifier: BSL-1.0
"""The entries of junction trees' tables, beside pgmpy's and pyAgrum's."""

from __future__ import annotations

import lzma
import math
import tempfile
from collections.abc import Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import Any

import networkx as nx
import pyagrum
from pgmpy.inference.EliminationOrder import WeightedMinFill
from pgmpy.readwrite import BIFReader

import mintri
from measure import Setup, name_of, print_heading, print_row, timed, within


def compare_junction_trees(setup: Setup) -> None:
    print_heading("network", "pgmpy", "its `WeightedMinFill`", "pyAgrum", "mintri", "its seconds")
    for path in sorted(setup.corpus.glob("networks/*.bif.xz")):
        text = lzma.decompress(path.read_bytes()).decode()
        model = BIFReader(string=text).get_model()
        tree, seconds = timed(partial(mintri.junction_tree, model))
        ours = sum(table.values.size for table in tree.factors)
        peers = [
            within(setup.patience, partial(entries, model))
            for entries in (_pgmpy_entries, _entries_by_pgmpys_order)
        ]
        print_row(name_of(path), *peers, _agrum_entries(text), ours, seconds)


def _entries(cliques: Iterable[Iterable[Any]], states: Mapping[Any, int]) -> int:
    return sum(math.prod(int(states[v]) for v in clique) for clique in cliques)


def _pgmpy_entries(model: Any) -> int:
    """The cliques of `to_junction_tree`, whose tables often do not fit in memory."""
    return _entries(nx.find_cliques(model.to_markov_model().triangulate()), model.get_cardinality())


def _entries_by_pgmpys_order(model: Any) -> int:
    """Its elimination order is far quicker to get. Making that minimal only helps it."""
    order = WeightedMinFill(model).get_elimination_order(show_progress=False)
    t = mintri.minimal_triangulation(nx.moral_graph(model), order)
    return _entries(t.bags, model.get_cardinality())


def _agrum_entries(text: str) -> int:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "network.bif")
        path.write_text(text)
        network = pyagrum.loadBN(str(path))
    tree = pyagrum.JunctionTreeGenerator().junctionTree(network)
    states = {v: network.variable(v).domainSize() for v in network.nodes()}
    return _entries(map(tree.clique, tree.nodes()), states)
