# SPDX-License-Identifier: BSL-1.0

import networkx as nx
import numpy as np
import pytest
from scipy import sparse
from scipy.sparse.linalg import splu

import mintri


@pytest.mark.parametrize("kind", ["csr", "csc", "coo", "lil", "dok", "bsr", "dia", "array"])
@pytest.mark.filterwarnings("ignore::scipy.sparse.SparseEfficiencyWarning")
def test_splu_solves_an_unsymmetric_system_in_the_order(kind):
    draw = np.random.default_rng(1)
    dense = draw.random((60, 60)) * (draw.random((60, 60)) < 0.03) + 9 * np.eye(60)
    a = sparse.csc_array(dense)
    p = mintri.fill_reducing_order(a.asformat(kind), 0.05)
    assert sorted(p) == list(range(60))
    b = draw.random(60)
    x = np.empty(60)
    x[p] = splu(a[p][:, p].tocsc(), permc_spec="NATURAL").solve(b[p])
    assert a @ x == pytest.approx(b)


def test_the_factor_has_the_least_fill():
    g = nx.grid_2d_graph(5, 5)
    a = (nx.laplacian_matrix(g) + sparse.eye_array(25)).tocsc()
    p = mintri.fill_reducing_order(sparse.triu(a), None)
    factors = splu(a[p][:, p].tocsc(), permc_spec="NATURAL")
    assert factors.L.nnz == 25 + g.number_of_edges() + 37


def test_stored_zeros_are_entries():
    star = sparse.coo_array((np.zeros(9), ([4] * 9, range(9))), shape=(9, 9))
    assert 4 in mintri.fill_reducing_order(star)[-2:]


def test_odd_and_wrong_matrices():
    assert mintri.fill_reducing_order(np.zeros((0, 0))).dtype == np.intp
    assert sorted(mintri.fill_reducing_order(sparse.eye_array(3))) == [0, 1, 2]
    with pytest.raises(ValueError, match="square"):
        mintri.fill_reducing_order(sparse.eye_array(3, 4))
    with pytest.raises(TypeError, match="SciPy sparse matrix"):
        mintri.fill_reducing_order([[1, 0], [0, 1]])


def test_last_rows_flops_and_steps():
    a = nx.laplacian_matrix(nx.grid_2d_graph(15, 15))
    orders = [
        mintri.fill_reducing_order(a, None, cost="flops", last=np.array([3, 99]), steps=2000)
        for _ in range(2)
    ]
    assert sorted(orders[0]) == list(range(225))
    assert set(orders[0][-2:]) == {3, 99}
    assert list(orders[0]) == list(orders[1])
    with pytest.raises(ValueError, match='"fill" or "flops"'):
        mintri.fill_reducing_order(a, cost="width")
    with pytest.raises(ValueError, match="last has 225"):
        mintri.fill_reducing_order(a, last=[225])
