# SPDX-License-Identifier: BSL-1.0
"""The search behind `best`, as an object that goes on where it stopped."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from . import _core
from ._arguments import Deadline, whole_number
from ._best import NumberedCost
from ._costs import BagCost
from ._filters import Filters
from ._inputs import numbered
from ._progress import Progress
from ._settings import search_settings, start_order
from ._triangulation import Triangulation
from ._types import GraphLike


class Optimizer:
    """A search for the cheapest minimal triangulations, which can be paused and stored.

    The arguments are those of `best`. It has a first answer at once, and `run` improves on that.
    Ctrl-C during a run leaves it with its best result, and fit to go on. A pickle holds the graph,
    the cost, and the best trees and bounds. With `keep` it cannot be pickled.

    >>> search = Optimizer([(0, 1), (1, 2), (2, 3), (3, 0)], "fill")
    >>> search.run(time_limit=1).results()
    [<Triangulation: width=2, fill_size=1, cost=1, proven=True>]
    """

    finished: bool = False
    """Whether the latest run ended because nothing was left to gain."""

    def __init__(
        self,
        g: GraphLike,
        cost: str | Callable[[Triangulation], Any] | BagCost = "width",
        cardinalities: Mapping[Any, int] | Iterable[int] | None = None,
        *,
        max_width: int | None = None,
        apart: Iterable[Iterable[Any]] = (),
        keep: Callable[[frozenset[Any]], object] | None = None,
        start: Iterable[Any] | Triangulation | None = None,
        last: Iterable[Any] | None = None,
        bags: Iterable[Iterable[Any]] | None = None,
        seed: int | None = None,
        threads: int = 1,
        memory_limit: int | None = None,
    ) -> None:
        self._graph = numbered(g).constrained(bags, last)
        self._filters = Filters.of(self._graph, max_width, apart, keep)
        self._cost = NumberedCost.of(cost, g, self._graph, cardinalities)
        self._settings = {"seed": seed, "threads": threads, "memory_limit": memory_limit}
        order = start_order(self._graph, start, "start")
        self._begin(None if order is None else [self._graph.nodes[v] for v in order])

    def run(
        self, time_limit: float | None = 10, *, steps: int | None = None, progress: bool = False
    ) -> Optimizer:
        """Searches on for so many seconds or steps, or until it has a proof. Returns itself."""
        deadline = Deadline(time_limit)
        search = self._search_here()
        settings = search_settings(self._graph, deadline, steps=steps)
        self.finished = False
        with Progress(progress, deadline.left()) as bar:
            self.finished = search.run(settings, bar.report)
        return self

    def results(self, k: int = 1) -> list[Triangulation]:
        """What `best` would return now.

        For more than one, it spends a moment on the runners-up, and later runs look for as many.
        """
        k = whole_number(k, "k")
        return self._cost.results(self._graph, self._search_here().results(k), k)

    def __getstate__(self) -> dict[str, Any]:
        return {
            "graph": self._graph,
            "cost": (self._cost.cost, self._cost.states, self._cost.hyperedges),
            "filters": tuple(self._filters),
            "settings": self._settings,
            "saved": self._search.save(),
        }

    def __setstate__(self, state: dict[str, Any]) -> None:
        self._graph = state["graph"]
        self._cost = NumberedCost(*state["cost"])
        self._filters = Filters(*state["filters"])
        self._settings = state["settings"]
        self._begin(None)
        self._search.load(state["saved"])

    def _begin(self, start: list[Any] | None) -> None:
        settings = search_settings(self._graph, Deadline(None), start=start, **self._settings)
        kind, arguments = self._cost.for_core(self._graph)
        make = getattr(_core, f"search_by_{kind}")
        self._search: _core.Search = make(self._filters.on(self._graph), *arguments, settings)
        self._process = os.getpid()

    def _search_here(self) -> _core.Search:
        """Work that rests in a thread does not survive a fork."""
        if self._process != os.getpid():
            self.__setstate__(self.__getstate__())
        return self._search
