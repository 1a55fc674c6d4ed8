# SPDX-License-Identifier: BSL-1.0

import random

import networkx as nx
import numpy as np
import pytest
from pgmpy.factors.discrete import DiscreteFactor, TabularCPD
from pgmpy.inference import BeliefPropagation, VariableElimination
from pgmpy.models import (
    DiscreteBayesianNetwork,
    DiscreteMarkovNetwork,
    FactorGraph,
    JunctionTree,
    LinearGaussianBayesianNetwork,
)

import mintri


def random_network(seed):
    """The sparser ones have several components, and isolated variables."""
    draw = random.Random(seed)
    values = np.random.default_rng(seed)
    states = {f"v{i}": ["low", "mid", "high"][: draw.randint(1, 3)] for i in range(1 + seed % 9)}
    model = DiscreteBayesianNetwork()
    model.add_nodes_from(states)
    for i, child in enumerate(states):
        parents = [v for v in list(states)[:i] if draw.random() < (0.15, 0.5)[seed % 2]]
        draw.shuffle(parents)
        model.add_edges_from((parent, child) for parent in parents)
        sizes = [len(states[v]) for v in parents]
        table = values.dirichlet(np.ones(len(states[child])), int(np.prod(sizes))).T
        names = {v: states[v] for v in (child, *parents)}
        model.add_cpds(TabularCPD(child, len(table), table, parents or None, sizes or None, names))
    return model


def check_marginals(model, variables, evidence=None):
    tree = mintri.junction_tree(model)
    assert isinstance(tree, JunctionTree)
    assert tree.check_model()
    assert nx.is_tree(tree)
    for v in variables:
        found = BeliefPropagation(tree).query([v], evidence, show_progress=False)
        expected = VariableElimination(model).query([v], evidence, show_progress=False)
        assert found.state_names[v] == expected.state_names[v]
        assert found.values == pytest.approx(expected.normalize(inplace=False).values)


@pytest.mark.parametrize("seed", range(18))
def test_the_marginals_are_those_of_variable_elimination(seed):
    model = random_network(seed)
    before = [cpd.copy() for cpd in model.cpds]
    first, *others = model
    check_marginals(model, model)
    check_marginals(model, others, {first: "low"})
    assert model.cpds == before


def test_a_markov_network_with_equal_factors_and_two_parts():
    model = DiscreteMarkovNetwork([*nx.cycle_graph("abcde").edges, ("x", "y")])
    for edge in [*model.edges, ("a", "b")]:
        model.add_factors(DiscreteFactor(edge, [2, 2], [5, 1, 2, 3]))
    check_marginals(model, model)


def test_a_factor_graph():
    model = FactorGraph()
    model.add_nodes_from("abcd")
    for i, scope in enumerate(["ab", "bc", "cd", "da"]):
        factor = DiscreteFactor(list(scope), [2, 2], [1, 2 + i, 3, 4])
        model.add_factors(factor)
        model.add_edges_from((v, factor) for v in scope)
    for v in "abcd":
        expected = VariableElimination(model.to_markov_model()).query([v]).normalize(inplace=False)
        assert BeliefPropagation(mintri.junction_tree(model)).query([v]) == expected


def test_states_are_matched_by_name():
    model = DiscreteMarkovNetwork([("a", "b")])
    model.add_factors(
        DiscreteFactor(["a", "b"], [2, 1], [1, 10], {"a": ["no", "yes"], "b": ["only"]}),
        DiscreteFactor(["a"], [2], [7, 2], {"a": ["yes", "no"]}),
    )
    (table,) = mintri.junction_tree(model).factors
    assert table.get_value(a="yes", b="only") == 70
    assert table.get_value(a="no", b="only") == 2


def test_the_tables_follow_the_cardinalities():
    states = {"a": 2, "b": 9, "c": 3, "d": 9}
    model = DiscreteMarkovNetwork(nx.cycle_graph(states).edges)
    for u, v in model.edges:
        shape = [states[u], states[v]]
        model.add_factors(DiscreteFactor([u, v], shape, np.ones(shape)))
    assert sum(table.values.size for table in mintri.junction_tree(model).factors) == 108


def test_models_that_have_no_junction_tree():
    with pytest.raises(TypeError, match="discrete model of pgmpy"):
        mintri.junction_tree(nx.path_graph(3))
    with pytest.raises(ValueError, match="no factors or CPDs"):
        mintri.junction_tree(DiscreteBayesianNetwork([("a", "b")]))
    with pytest.raises(TypeError, match="discrete model of pgmpy"):
        mintri.junction_tree(LinearGaussianBayesianNetwork.get_random(3, seed=1))
    model = random_network(5)
    model.remove_cpds("v2")
    with pytest.raises(ValueError, match="v2"):
        mintri.junction_tree(model)
    wide = DiscreteMarkovNetwork(nx.complete_graph(list(map(str, range(40)))).edges)
    wide.add_factors(*(DiscreteFactor(edge, [2, 2], [1, 2, 3, 4]) for edge in wide.edges))
    with pytest.raises(mintri.LimitExceeded, match=r"2\*\*40 entries"):
        mintri.junction_tree(wide)
