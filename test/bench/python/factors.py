# SPDX-License-Identifier: BSL-1.0
"""SuperLU's factorisation with the best of its own orders, and with ours."""

from __future__ import annotations

import math
import statistics
from functools import partial
from typing import Any

import networkx as nx
from scipy import sparse
from scipy.sparse.linalg import splu

import mintri
from measure import Setup, name_of, print_heading, print_row, timed

ORDERS = ("MMD_ATA", "COLAMD", "MMD_AT_PLUS_A")


def compare_factors(setup: Setup) -> None:
    print_heading("matrix", "SuperLU, ms", "ours / its", "entries, ours / its", "repaid after")
    ratios = []
    for path in sorted(setup.corpus.glob("large/matrices/*")):
        g = mintri.read_graph(path)
        a = sparse.csc_array(nx.laplacian_matrix(g) + sparse.eye_array(len(g)), dtype=float)
        p, ordering = timed(partial(mintri.fill_reducing_order, a))
        own, entries = _factorised(a[p][:, p].tocsc(), "NATURAL")
        peers = [_factorised(a, order) for order in ORDERS]
        best, fewest = map(min, zip(*peers, strict=True))
        repaid = math.ceil(ordering / (best - own)) if own < best else "never"
        ratios.append(own / best)
        print_row(name_of(path), 1000 * best, ratios[-1], entries / fewest, repaid)
    print_row("geometric mean", "", statistics.geometric_mean(ratios), "", "")


def _factorised(a: Any, order: str) -> tuple[float, int]:
    """The least seconds, in either mode, and the entries of L and U."""
    runs = [
        timed(partial(splu, a, permc_spec=order, options={"SymmetricMode": is_symmetric}))
        for is_symmetric in (False, True) * 3
    ]
    return min(seconds for _, seconds in runs), min(int(f.L.nnz + f.U.nnz) for f, _ in runs)
