# SPDX-License-Identifier: BSL-1.0
"""Widths of large graphs beside NetworkX's, from a NetworkX graph to a NetworkX tree."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import networkx as nx
from networkx.algorithms.approximation import treewidth_min_fill_in

import mintri
from measure import Setup, name_of, print_heading, print_row, timed, within

CALLS: tuple[Callable[[nx.Graph[str], float], mintri.Triangulation], ...] = (
    lambda g, seconds: mintri.best(g, time_limit=seconds)[0],
    lambda g, seconds: mintri.treewidth(g, seconds).triangulation,
)


def compare_widths(setup: Setup) -> None:
    print_heading("graph", "NetworkX", "its seconds", "`best`", "share", "`treewidth`", "share")
    for path in sorted(setup.corpus.glob("large/*/*.gr*")):
        g = mintri.read_graph(path)
        # NetworkX looks at every node in every step, so larger graphs are out of its reach.
        peer = within(setup.patience, partial(_min_fill_in, g)) if len(g) < 20_000 else None
        if peer is not None:
            width, seconds = peer
            cells: list[object] = []
            for call in CALLS:
                ours, own_seconds = timed(partial(_width_by, call, g, seconds / 15))
                cells += [ours, f"{own_seconds / seconds:.3f}"]
            print_row(name_of(path), width, seconds, *cells)


def _min_fill_in(g: nx.Graph[str]) -> tuple[int, float]:
    return timed(lambda: treewidth_min_fill_in(g)[0])


def _width_by(
    call: Callable[[nx.Graph[str], float], mintri.Triangulation], g: nx.Graph[str], seconds: float
) -> int:
    return max(map(len, call(g, seconds).tree_decomposition())) - 1
