# SPDX-License-Identifier: BSL-1.0
"""log2 of the multiplications after ten seconds, beside cotengra, which scores both paths."""

from __future__ import annotations

import json
import math
from functools import partial
from pathlib import Path

import cotengra

import mintri
from measure import Setup, name_of, print_heading, print_row, timed, within

SECONDS = 10
Network = tuple[list[list[str]], list[str], dict[str, int]]


def compare_contractions(setup: Setup) -> None:
    print_heading("network", "cotengra", "its seconds", "mintri", "its seconds")
    for path in sorted(setup.corpus.glob("tensors/*.json")):
        network = read_network(path)
        # cotengra finishes the trial that it has begun, which can take minutes.
        peer = within(SECONDS + setup.patience, partial(_search_by_cotengra, network))
        steps, seconds = timed(partial(mintri.contraction_path, *network, SECONDS))
        ours = cotengra.ContractionTree.from_path(*network, path=steps)
        print_row(name_of(path), *peer or (None, None), math.log2(ours.contraction_cost()), seconds)


def _search_by_cotengra(network: Network) -> tuple[float, float]:
    search = cotengra.HyperOptimizer(
        minimize="flops", max_time=SECONDS, max_repeats=10**6, parallel=False
    )
    tree, seconds = timed(partial(search.search, *network))
    return math.log2(tree.contraction_cost()), seconds


def read_network(path: Path) -> Network:
    """cotengra's compiled part needs each index to be one character."""
    network = json.loads(path.read_text())
    symbol = {int(index): cotengra.get_symbol(i) for i, index in enumerate(network["size"])}
    return (
        [[symbol[index] for index in term] for term in network["einsum"]["ixs"]],
        [symbol[index] for index in network["einsum"]["iy"]],
        {symbol[int(index)]: size for index, size in network["size"].items()},
    )
