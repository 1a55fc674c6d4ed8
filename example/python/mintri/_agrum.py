# SPDX-License-Identifier: BSL-1.0
"""Inference by pyAgrum."""

from __future__ import annotations

from typing import Any

from ._arguments import Deadline, is_from, shown
from ._best import cheapest
from ._graphs import NumberedGraph
from ._junction_tree import require_small_tables
from ._progress import Progress


def agrum_inference(
    bn: Any,
    time_limit: float | None = 1,
    *,
    seed: int | None = None,
    threads: int = 1,
    progress: bool = False,
) -> Any:
    """pyAgrum's `LazyPropagation`, on a junction tree with tables as small as the time allows.

    Each bag is a joint target, which leaves pyAgrum nothing to triangulate. All variables are
    marginal targets. Erasing the targets gives pyAgrum its own tree back.

    Args:
        bn: a pyAgrum `BayesNet`. It is not changed.
        time_limit: seconds for the search.
        seed, threads, progress: as for `best`.

    Raises:
        LimitExceeded: the tables would have more than 2**30 entries.
    """
    deadline = Deadline(time_limit)
    if not is_from(bn, "pyagrum", "BayesNet"):
        raise TypeError(f"the network must be a BayesNet of pyAgrum, not {shown(bn)}")
    import pyagrum

    nodes = sorted(bn.nodes())
    number = {node: i for i, node in enumerate(nodes)}
    families = [[number[v] for v in (node, *sorted(bn.parents(node)))] for node in nodes]
    states = [bn.variable(node).domainSize() for node in nodes]
    graph = NumberedGraph(nodes, cliques=families)
    with Progress(progress, deadline.left()) as bar:
        t = cheapest(graph, "table_size", states, deadline, bar, seed=seed, threads=threads)
    require_small_tables(t)

    inference = pyagrum.LazyPropagation(bn)
    for bag in t.bags:
        inference.addJointTarget(set(bag))
    inference.addAllTargets()
    return inference
