# SPDX-License-Identifier: BSL-1.0
"""The entries of SuperLU's factors with each of its own orders, and with ours."""

from __future__ import annotations

from functools import partial
from typing import Any

import networkx as nx
from scipy import sparse
from scipy.sparse.linalg import splu

import mintri
from measure import Setup, name_of, print_heading, print_row, timed, within

ORDERS = ("NATURAL", "MMD_ATA", "COLAMD", "MMD_AT_PLUS_A")


def compare_factors(setup: Setup) -> None:
    print_heading("matrix", *ORDERS, "mintri", "its seconds")
    for path in sorted(setup.corpus.glob("large/matrices/*")):
        g = mintri.read_graph(path)
        a = sparse.csc_array(nx.laplacian_matrix(g) + sparse.eye_array(len(g)))
        p, seconds = timed(partial(mintri.fill_reducing_order, a))
        peers = [within(setup.patience, partial(_entries, a, order)) for order in ORDERS]
        print_row(name_of(path), *peers, _entries(a[p][:, p].tocsc(), "NATURAL"), seconds)


def _entries(a: Any, order: str) -> int:
    factors = splu(a, permc_spec=order)
    return int(factors.L.nnz + factors.U.nnz)
