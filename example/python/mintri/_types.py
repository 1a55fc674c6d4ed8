# SPDX-License-Identifier: BSL-1.0
"""Names for annotations. NetworkX's classes are generic only to a type checker."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, Protocol, TypeAlias

import networkx as nx
from numpy.typing import NDArray

if TYPE_CHECKING:
    Graph: TypeAlias = nx.Graph[Any]
    TreeOfBags: TypeAlias = nx.Graph[frozenset[Any]]
else:
    Graph = TreeOfBags = nx.Graph


class SparseMatrix(Protocol):
    def tocoo(self) -> Any: ...


class IgraphGraph(Protocol):
    def get_edgelist(self) -> Any: ...


class RustworkxGraph(Protocol):
    def edge_list(self) -> Any: ...


GraphLike: TypeAlias = (
    Graph | NDArray[Any] | SparseMatrix | IgraphGraph | RustworkxGraph | Iterable[Iterable[Any]]
)
