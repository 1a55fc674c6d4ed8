# SPDX-License-Identifier: BSL-1.0

import math

import pyagrum
import pytest

import mintri


@pytest.fixture
def network():
    arcs = [f"v{v}[{2 + v % 3}]->v{u}[{2 + u % 3}]" for v in range(20) for u in (v + 1, v + 4)]
    pyagrum.initRandom(1)
    return pyagrum.fastBN(";".join([*arcs, "alone"]))


def test_the_posteriors_are_pyagrums_own(network):
    engines = mintri.agrum_inference(network), pyagrum.LazyPropagation(network)
    for engine in engines:
        engine.setEvidence({"v22": 1, "v3": 0})
    for node in network.nodes():
        ours, its = (engine.posterior(node).tolist() for engine in engines)
        assert ours == pytest.approx(its)


def test_it_works_on_our_tree(network):
    inference = mintri.agrum_inference(network, None)
    tree = inference.junctionTree()
    states = {v: network.variable(v).domainSize() for v in network.nodes()}
    families = [{v, *network.parents(v)} for v in network.nodes()]
    (t,) = mintri.best(families, "table_size", cardinalities=states)
    assert t.proven
    assert sum(math.prod(states[v] for v in tree.clique(i)) for i in tree.nodes()) == t.cost


def test_odd_and_wrong_networks():
    assert mintri.agrum_inference(pyagrum.BayesNet()).nbrTargets() == 0
    with pytest.raises(TypeError, match="BayesNet"):
        mintri.agrum_inference([(0, 1)])
