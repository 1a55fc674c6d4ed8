# SPDX-License-Identifier: BSL-1.0
"""Junction trees for pgmpy."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from . import _core
from ._arguments import Deadline, shown
from ._best import cheapest
from ._graphs import NumberedGraph
from ._models import tables_of
from ._progress import Progress
from ._triangulation import Triangulation

if TYPE_CHECKING:
    from pgmpy.factors.discrete import DiscreteFactor
    from pgmpy.models import JunctionTree
else:
    JunctionTree = Any

MOST_TABLE_ENTRIES = 2**30


def junction_tree(
    model: Any,
    time_limit: float | None = 1,
    *,
    seed: int | None = None,
    threads: int = 1,
    progress: bool = False,
) -> JunctionTree:
    """A pgmpy JunctionTree with the model's factors, and with tables as small as the time allows.

    It serves wherever that of `model.to_junction_tree()` does, as in `BeliefPropagation(tree)`.
    pgmpy wants neighbouring cliques to share a variable, so the parts of a disconnected model are
    joined by cliques of two variables, which change no marginal.

    Args:
        model: a discrete Bayesian network, Markov network or factor graph. It is not changed.
        time_limit: seconds for the search. Filling the tables comes on top.
        seed, threads, progress: as for `best`.

    Raises:
        LimitExceeded: the tables would have more than 2**30 entries.
    """
    deadline = Deadline(time_limit)
    factors = _factors_of(model)
    states = _states_of(factors)
    number = {variable: i for i, variable in enumerate(states)}
    scopes = [[number[variable] for variable in factor.variables] for factor in factors]
    cardinalities = [len(names) for names in states.values()]
    graph = NumberedGraph(states, cliques=scopes + _bridges(scopes, cardinalities))
    with Progress(progress, deadline.left()) as bar:
        t = cheapest(graph, "table_size", cardinalities, deadline, bar, seed=seed, threads=threads)
    require_small_tables(t)
    return _tree_with_tables(t, number, states, factors)


def require_small_tables(t: Triangulation) -> None:
    if t.cost > MOST_TABLE_ENTRIES:
        raise _core.LimitExceeded(
            f"the smallest tables that were found have at least 2**{t.cost.bit_length() - 1} "
            "entries, and the limit is 2**30"
        )


def _factors_of(model: Any) -> list[DiscreteFactor]:
    wrong_type = f"the model must be a discrete model of pgmpy, not {shown(model)}"
    if not isinstance(model, nx.Graph) or not hasattr(model, "check_model"):
        raise TypeError(wrong_type)

    from pgmpy.factors.discrete import DiscreteFactor

    factors = tables_of(model)
    if not all(isinstance(factor, DiscreteFactor) for factor in factors):
        raise TypeError(wrong_type)
    if not factors and len(model) > 0:
        raise ValueError("the model has no factors or CPDs")
    model.check_model()
    return factors


def _states_of(factors: Sequence[DiscreteFactor]) -> dict[Any, list[Any]]:
    """The names of each variable's states. A factor that names none has them numbered."""
    states: dict[Any, list[Any]] = {}
    for factor in factors:
        for variable, size in zip(factor.variables, factor.cardinality, strict=True):
            names = list(factor.state_names.get(variable, range(size)))
            known = states.setdefault(variable, names)
            are_named = _are_names(known) and _are_names(names)
            if len(known) != size or (are_named and set(names) != set(known)):
                raise ValueError(f"the factors differ on the states of {shown(variable)}")
            if not _are_names(known):
                states[variable] = names
    return states


def _are_names(states: Sequence[Any]) -> bool:
    """False for the numbers that pgmpy gives by default. To Python, [False, True] equals those."""
    return any(isinstance(name, (bool, np.bool_)) or name != i for i, name in enumerate(states))


def _bridges(scopes: Sequence[Sequence[int]], cardinalities: Sequence[int]) -> list[list[int]]:
    """Edges that connect the graph, between variables with the fewest states."""
    parts = nx.utils.UnionFind(range(len(cardinalities)))
    for scope in scopes:
        parts.union(*scope)
    ends = sorted(min((cardinalities[v], v) for v in part) for part in parts.to_sets())
    return [[ends[0][1], v] for _, v in ends[1:]]


def _tree_with_tables(
    t: Triangulation,
    number: dict[Any, int],
    states: dict[Any, list[Any]],
    factors: Sequence[DiscreteFactor],
) -> JunctionTree:
    from pgmpy.factors.discrete import DiscreteFactor
    from pgmpy.models import JunctionTree

    cliques = {bag: tuple(sorted(bag, key=number.__getitem__)) for bag in t.bags}
    tree = JunctionTree()
    # pgmpy's own methods search the whole tree for each edge and each factor.
    nx.Graph.add_nodes_from(tree, cliques.values())
    nx.Graph.add_edges_from(
        tree, ((cliques[a], cliques[b]) for a, b in t.tree_decomposition().edges)
    )
    for bag, own in _homes(t.bags, factors).items():
        clique = cliques[bag]
        shape = [len(states[variable]) for variable in clique]
        product = np.ones([1] * len(clique))
        for factor in own:
            product = product * _aligned(factor, clique, states)
        names = {variable: list(states[variable]) for variable in clique}
        tree.factors.append(DiscreteFactor(clique, shape, np.broadcast_to(product, shape), names))
    return tree


def _homes(
    bags: Sequence[frozenset[Any]], factors: Sequence[DiscreteFactor]
) -> dict[frozenset[Any], list[DiscreteFactor]]:
    """For each bag, the factors that it takes."""
    # Parents come first, so a scope lies in the latest of the bags that first have its variables.
    first = {variable: i for i in reversed(range(len(bags))) for variable in bags[i]}
    homes: dict[frozenset[Any], list[DiscreteFactor]] = {bag: [] for bag in bags}
    for factor in factors:
        homes[bags[max(map(first.__getitem__, factor.variables), default=0)]].append(factor)
    return homes


def _aligned(
    factor: DiscreteFactor, clique: Sequence[Any], states: dict[Any, list[Any]]
) -> NDArray[Any]:
    """The factor's values with an axis for each variable of the clique."""
    values = np.asarray(factor.values.cpu() if hasattr(factor.values, "cpu") else factor.values)
    for axis, variable in enumerate(factor.variables):
        names = list(factor.state_names.get(variable, ()))
        if names != states[variable] and _are_names(names):
            values = values.take([names.index(name) for name in states[variable]], axis)
    axis_of = {variable: axis for axis, variable in enumerate(factor.variables)}
    values = values.transpose([axis_of[variable] for variable in clique if variable in axis_of])
    return values.reshape([len(states[v]) if v in axis_of else 1 for v in clique])
