# SPDX-License-Identifier: BSL-1.0

import math
import pickle
import random
from itertools import combinations

import networkx as nx
import numpy as np
import opt_einsum
import pytest

import mintri


def random_network(seed):
    """With hyperedges, traces, scalars, open indices and several components."""
    draw = random.Random(seed)
    sizes = {index: draw.randint(1, 4) for index in "abcdefgh"}
    inputs = [
        "".join(draw.choices("abcdefgh", k=draw.randint(0, 3))) for _ in range(draw.randint(1, 7))
    ]
    used = sorted(set("".join(inputs)))
    return inputs, "".join(draw.sample(used, min(len(used), draw.randint(0, 3)))), sizes


def contract(terms, positions, output):
    """The terms after one step, and the indices that it runs over."""
    rest = [term for i, term in enumerate(terms) if i not in positions]
    involved = set().union(*(terms[i] for i in positions))
    return [*rest, involved & set(output).union(*rest)], involved


def cost_of(path, terms, output, sizes):
    total = 0
    for positions in path:
        terms, involved = contract(terms, positions, output)
        total += math.prod(sizes[index] for index in involved)
    assert len(terms) == 1
    return total


def least_cost(terms, output, sizes):
    steps = (contract(terms, pair, output) for pair in combinations(range(len(terms)), 2))
    return min(
        (
            math.prod(sizes[index] for index in involved) + least_cost(rest, output, sizes)
            for rest, involved in steps
        ),
        default=0,
    )


@pytest.mark.parametrize("seed", range(150))
def test_the_value_is_numpys(seed):
    inputs, output, sizes = random_network(seed)
    draw = np.random.default_rng(seed)
    arrays = [draw.random([sizes[index] for index in term]) for term in inputs]
    equation = ",".join(inputs) + "->" + output
    expected = pytest.approx(np.einsum(equation, *arrays))
    path = mintri.contraction_path(inputs, output, sizes)
    assert len(inputs) == 1 or [len(pair) for pair in path] == [2] * (len(inputs) - 1)
    assert np.einsum(equation, *arrays, optimize=["einsum_path", *path]) == expected
    assert opt_einsum.contract(equation, *arrays, optimize=path) == expected
    optimizer = mintri.ContractionOptimizer()
    assert opt_einsum.contract(equation, *arrays, optimize=optimizer) == expected
    assert opt_einsum.contract(equation, *arrays, optimize=optimizer, memory_limit=4) == expected


@pytest.mark.parametrize("seed", range(60))
def test_small_networks_get_their_cheapest_path(seed):
    inputs, output, sizes = random_network(seed)
    inputs = [*inputs[:5], output]
    path = mintri.contraction_path(inputs, output, sizes, None)
    assert cost_of(path, inputs, output, sizes) == least_cost(inputs, output, sizes)


@pytest.mark.parametrize("limit", [1, 20, 200])
def test_intermediates_keep_to_a_memory_limit(limit):
    terms = ["ab", "bc", "cd", "de", "ea", "ac", "bd"]
    sizes = {"a": 2, "b": 5, "c": 6, "d": 7, "e": 3}
    path = mintri.contraction_path(terms, "", sizes, memory_limit=limit)
    assert (len(path) == 6) == (limit == 200)
    for positions in path:
        terms, _ = contract(terms, positions, "")
        assert math.prod(sizes[index] for index in terms[-1]) <= limit
    assert len(terms) == 1


def test_indices_of_any_type_and_a_long_chain():
    inputs = [(("bond", i), ("bond", i + 1)) for i in range(3000)]
    sizes = {("bond", i): 2 for i in range(3001)}
    path = mintri.contraction_path(inputs, [], sizes, 0)
    assert len(path) == 2999


def test_an_empty_dimension():
    arrays = np.ones((2, 0)), np.ones((0, 3)), np.ones((3, 2))
    product = opt_einsum.contract("ab,bc,cd", *arrays, optimize=mintri.ContractionOptimizer())
    assert np.array_equal(product, np.zeros((2, 2)))


def test_an_optimizer_is_pickled():
    assert pickle.loads(pickle.dumps(mintri.ContractionOptimizer(3))).time_limit == 3


@pytest.mark.parametrize(
    ("inputs", "output", "sizes", "error", "cause"),
    [
        ("ab,bc", "", {}, TypeError, "an entry for each tensor"),
        ([], "", {}, ValueError, "no tensor"),
        ([1], "", {}, TypeError, "an input must be iterable"),
        (["a"], "b", {"a": 2, "b": 2}, ValueError, "'b', which no input has"),
        (["ab"], "", {"a": 2}, ValueError, "lacks the index 'b'"),
        (["a"], "", {"a": -1}, ValueError, "size of 'a'"),
        (["a"], "", [2], TypeError, "mapping"),
    ],
)
def test_wrong_networks(inputs, output, sizes, error, cause):
    with pytest.raises(error, match=cause):
        mintri.contraction_path(inputs, output, sizes)


def test_a_network_with_vast_tensors_gets_a_whole_path():
    g = nx.barabasi_albert_graph(30_000, 2, seed=1)
    path = mintri.contraction_path(g.edges, [], dict.fromkeys(g, 2), time_limit=0)
    assert len(path) == g.number_of_edges() - 1
    assert all(i < j <= len(path) - step for step, (i, j) in enumerate(path))
