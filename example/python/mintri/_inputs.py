# SPDX-License-Identifier: BSL-1.0
"""Each kind of graph that the package takes, in numbers."""

from __future__ import annotations

import os
import sys
from collections.abc import Hashable, Iterable, Mapping, Sequence, Set
from numbers import Integral, Real
from typing import Any

import networkx as nx
import numpy as np
from networkx.classes.reportviews import OutEdgeDataView, OutEdgeView
from numpy.typing import NDArray

from ._arguments import is_from, shown, warn
from ._graphs import MOST_NODES, EdgeArray, NumberedGraph
from ._models import graph_of_model, is_pgmpy_model


def numbered(g: Any) -> NumberedGraph:
    """Any kind of graph that the package takes."""
    if is_pgmpy_model(g):
        return graph_of_model(g)
    if isinstance(g, nx.Graph):
        return _from_networkx(g)
    if isinstance(g, np.ndarray) and g.ndim == 2 and g.shape[1] == 2 != g.shape[0]:
        return _from_pairs(g)
    if isinstance(g, np.ndarray) or is_sparse(g):
        return from_matrix(g, with_stored_zeros=False)
    if is_from(g, "igraph", "Graph"):
        return _from_igraph(g)
    if is_from(g, "rustworkx", "PyGraph", "PyDiGraph"):
        number = {index: i for i, index in enumerate(g.node_indices())}
        return _with_edges(number, [(number[u], number[v]) for u, v in g.edge_list()])
    if is_from(g, "pandas", "DataFrame"):
        return _from_frame(g)
    if isinstance(g, (OutEdgeView, OutEdgeDataView)):
        # What follows the two ends is a key or data, and no third node.
        return _from_cliques(edge[:2] for edge in g)
    if isinstance(g, (str, bytes, os.PathLike)):
        raise TypeError(f"{shown(g)} is no graph; mintri.read_graph reads one from a file")
    if isinstance(g, Mapping):
        raise TypeError("a mapping is no graph; networkx.Graph makes one of its adjacency lists")
    if not isinstance(g, Iterable):
        raise TypeError(
            "a graph is a NetworkX graph, a square matrix, or an iterable of edges or cliques, "
            f"not {shown(g)}"
        )
    return _from_cliques(g)


def is_sparse(matrix: object) -> bool:
    # Whoever has such a matrix has imported SciPy.
    sparse = sys.modules.get("scipy.sparse")
    return sparse is not None and bool(sparse.issparse(matrix))


def from_matrix(matrix: Any, *, with_stored_zeros: bool) -> NumberedGraph:
    shape = matrix.shape
    if len(shape) != 2 or shape[0] != shape[1]:
        advice = "; an array of edges has two columns" if shape[:1] == (2,) else ""
        raise ValueError(f"the matrix must be square, but its shape is {shape}{advice}")
    if shape[0] > MOST_NODES:
        raise ValueError(f"the matrix has {shape[0]:,} rows; the limit is {MOST_NODES:,}")
    if matrix.dtype.kind not in "biufc":
        raise TypeError(f"the matrix must hold numbers, not {matrix.dtype}")
    if not is_sparse(matrix):
        ends = matrix.nonzero()
    else:
        entries = matrix.tocoo(copy=not with_stored_zeros)
        if not with_stored_zeros:
            entries.sum_duplicates()
            entries.eliminate_zeros()
        ends = entries.row, entries.col
    return NumberedGraph(range(shape[0]), _edge_array(*ends))


def _edge_array(sources: NDArray[Any], targets: NDArray[Any]) -> EdgeArray:
    edges = np.empty((len(sources), 2), np.uint32)
    edges[:, 0] = sources
    edges[:, 1] = targets
    return edges


def _from_networkx(g: nx.Graph[Any]) -> NumberedGraph:
    number = {node: i for i, node in enumerate(g)}
    heads, degrees = [], []
    targets: list[int] = []
    for node, neighbours in g.adjacency():
        heads.append(number[node])
        degrees.append(len(neighbours))
        targets += map(number.__getitem__, neighbours)
    sources = np.repeat(np.array(heads, np.uint32), np.array(degrees, np.intp))
    edges = _edge_array(sources, np.fromiter(targets, np.uint32, len(targets)))
    return NumberedGraph(number, edges if g.is_directed() else edges[edges[:, 0] < edges[:, 1]])


def _with_edges(nodes: Iterable[Hashable], edges: Sequence[tuple[int, int]]) -> NumberedGraph:
    return NumberedGraph(nodes, np.array(edges, np.uint32).reshape(-1, 2))


def _from_igraph(g: Any) -> NumberedGraph:
    names = g.vs["name"] if "name" in g.vs.attributes() else range(g.vcount())
    if len(set(names) - {None}) < g.vcount():
        warn("not each vertex has a name of its own, so the nodes are their indices")
        names = range(g.vcount())
    return _with_edges(names, g.get_edgelist())


def _from_pairs(pairs: NDArray[Any]) -> NumberedGraph:
    """NumPy reads whole numbers from a file as floats."""
    if pairs.dtype.kind == "f":
        if not np.all(np.isfinite(pairs) & (pairs == np.round(pairs))):
            raise ValueError("an array of edges must hold whole numbers or names")
        return _from_cliques((int(u), int(v)) for u, v in pairs.tolist())
    return _from_cliques(pairs.tolist())


def _from_frame(frame: Any) -> NumberedGraph:
    columns = list(frame.columns)
    if columns == list(frame.index) and columns != [0, 1]:
        return NumberedGraph(columns, from_matrix(frame.to_numpy(), with_stored_zeros=False).edges)
    ends = frame[["source", "target"]] if {"source", "target"} <= set(columns) else frame
    if ends.shape[1] != 2:
        raise ValueError(
            f'the columns {shown(columns)} lack "source" and "target"; '
            "choose the two ends, as in frame[[a, b]]"
        )
    if ends.isna().to_numpy().any():
        raise ValueError("an edge of the data frame lacks an end")
    return _from_cliques(zip(ends.iloc[:, 0].tolist(), ends.iloc[:, 1].tolist(), strict=True))


def _may_be_weighted(triples: Sequence[tuple[Any, ...]]) -> bool:
    """Whether the third members are numbers that are unlike the nodes beside them."""
    if not all(isinstance(weight, Real) for _, _, weight in triples):
        return False
    ends = {end for u, v, _ in triples for end in (u, v)}
    kinds = {isinstance(end, Integral) for end in ends if isinstance(end, Real)}
    return (len(triples) > 1 and ends.isdisjoint(weight for _, _, weight in triples)) or any(
        isinstance(weight, Integral) not in kinds or weight in (u, v) for u, v, weight in triples
    )


def _from_cliques(cliques: Iterable[Any]) -> NumberedGraph:
    number: dict[Hashable, int] = {}
    ends: list[int] = []
    larger = []
    triples = []
    for clique in cliques:
        if isinstance(clique, (str, bytes)) or not isinstance(clique, Iterable):
            raise TypeError(
                f"an edge or a clique must be a collection of nodes, not {shown(clique)}"
            )
        members = tuple(clique)
        try:
            numbers = [number.setdefault(node, len(number)) for node in members]
        except TypeError:
            raise TypeError(f"{shown(members)} has a node that is not hashable") from None
        if len(numbers) == 2:
            ends += numbers
        elif len(numbers) > 2:
            larger.append(numbers)
            if len(numbers) == 3 and not isinstance(clique, Set):
                triples.append(members)
    if None in number:
        raise ValueError("None cannot be a node")
    if triples and not ends and len(triples) == len(larger) and _may_be_weighted(triples):
        warn(
            f"{shown(triples[0])} is read as a clique of three nodes; for weighted edges, pass "
            "[(u, v) for u, v, _ in g], and for cliques, [set(c) for c in g]"
        )
    return NumberedGraph(number, np.array(ends, np.uint32).reshape(-1, 2), larger)
