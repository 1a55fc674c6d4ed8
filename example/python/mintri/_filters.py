# SPDX-License-Identifier: BSL-1.0
"""What the caller asks of each bag."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

from . import _core
from ._arguments import integer, items_of, shown, whole_number
from ._graphs import NumberedGraph


class Filters(NamedTuple):
    """In the graph's numbers. Stored optimizers hold its fields, and results do not."""

    max_width: int | None
    apart: list[list[int]]
    keep: Callable[[frozenset[Any]], object] | None

    @staticmethod
    def of(graph: NumberedGraph, max_width: Any, apart: Any, keep: Any) -> Filters:
        if max_width is not None:
            max_width = whole_number(min(integer(max_width, "max_width"), 2**30), "max_width", -1)
        if keep is not None and not callable(keep):
            raise TypeError(f"keep must be callable, not {shown(keep)}")
        sets = []
        for members in () if apart is None else items_of(apart, "apart"):
            if isinstance(members, str):
                raise TypeError(f"apart must hold sets of nodes, not {shown(members)}")
            sets.append(graph.numbers(members, "a set of apart"))
        return Filters(max_width, sets, keep)

    def on(self, graph: NumberedGraph) -> _core.Graph:
        keep = self.keep
        if self.max_width is None and not self.apart and keep is None:
            return graph.core
        node_at = graph.nodes.__getitem__
        test = None if keep is None else lambda bag: _verdict(keep(frozenset(map(node_at, bag))))
        return _core.filtered(graph.core, self.max_width, self.apart, test)


def _verdict(value: object) -> bool:
    """A forgotten `return` would quietly leave no results."""
    if value is None:
        raise TypeError("keep has returned None")
    return bool(value)
