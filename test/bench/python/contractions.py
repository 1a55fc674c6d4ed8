# SPDX-License-Identifier: BSL-1.0
"""log2 of the multiplications after ten seconds, beside cotengra, which scores both paths."""

from __future__ import annotations

import json
import math
from functools import partial
from pathlib import Path

import cotengra

import mintri
from measure import Setup, name_of, print_heading, print_row, timed

SECONDS = 10


def compare_contractions(setup: Setup) -> None:
    print_heading("network", "cotengra", "its seconds", "mintri", "its seconds")
    for path in sorted(setup.corpus.glob("tensors/*.json")):
        network = read_network(path)
        search = cotengra.HyperOptimizer(
            minimize="flops", max_time=SECONDS, max_repeats=10**6, parallel=False
        )
        peer, peer_seconds = timed(partial(search.search, *network))
        steps, seconds = timed(partial(mintri.contraction_path, *network, SECONDS))
        ours = cotengra.ContractionTree.from_path(*network, path=steps)
        costs = [math.log2(tree.contraction_cost()) for tree in (peer, ours)]
        print_row(name_of(path), costs[0], peer_seconds, costs[1], seconds)


def read_network(path: Path) -> tuple[list[list[str]], list[str], dict[str, int]]:
    network = json.loads(path.read_text())
    inputs = [list(map(str, term)) for term in network["einsum"]["ixs"]]
    return inputs, list(map(str, network["einsum"]["iy"])), network["size"]
