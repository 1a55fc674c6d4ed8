# SPDX-License-Identifier: BSL-1.0
"""The graphs of pgmpy's models."""

from __future__ import annotations

from itertools import chain
from typing import Any

import networkx as nx

from ._arguments import is_from
from ._graphs import NumberedGraph


def is_pgmpy_model(g: object) -> bool:
    """The nodes of a cluster graph are no variables, so that is just a graph."""
    return (
        isinstance(g, nx.Graph)
        and any(kind.__module__.startswith("pgmpy.") for kind in type(g).__mro__)
        and (hasattr(g, "moralize") or hasattr(g, "factors"))
        and not is_from(g, "pgmpy.models", "ClusterGraph")
    )


def tables_of(model: Any) -> list[Any]:
    return list(getattr(model, "cpds", None) or getattr(model, "factors", ()))


def graph_of_model(model: Any) -> NumberedGraph:
    """Each family of a Bayesian network is a clique, and so is each factor's scope."""
    sets = [table.variables for table in tables_of(model)]
    nodes = list(model)
    if model.is_directed():
        known = set(map(frozenset, sets))
        families = ([node, *model.predecessors(node)] for node in model)
        sets += [family for family in families if frozenset(family) not in known]
    elif is_from(model, "pgmpy.models", "FactorGraph"):
        factors = {node for node in model if hasattr(node, "variables")}
        nodes = [node for node in nodes if node not in factors]
        sets += [factor.variables for factor in model if factor in factors]
    else:
        sets += [edge[:2] for edge in model.edges]
    number = {node: i for i, node in enumerate(dict.fromkeys(chain(nodes, *sets)))}
    return NumberedGraph(number, cliques=[sorted({number[v] for v in each}) for each in sets])


def states_in(model: Any) -> dict[Any, int]:
    """The number of states of each variable that has a discrete table."""
    return {
        variable: int(size)
        for table in tables_of(model)
        for variable, size in zip(table.variables, getattr(table, "cardinality", ()), strict=False)
    }
