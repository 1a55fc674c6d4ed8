# SPDX-License-Identifier: BSL-1.0
"""The marginals of Bayesian networks, end to end, by pyAgrum and by pgmpy."""

from __future__ import annotations

import lzma
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import pyagrum
from pgmpy.inference import BeliefPropagation, VariableElimination
from pgmpy.readwrite import BIFReader

import mintri
from measure import Setup, name_of, print_heading, print_row, timed, within


def compare_inference(setup: Setup) -> None:
    print_heading(
        "network", "pyAgrum, s", "on our tree, s", "pgmpy's elimination, s", "on our tree, s"
    )
    for path in sorted(setup.corpus.glob("networks/*.bif.xz")):
        text = lzma.decompress(path.read_bytes()).decode()
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "network.bif").write_text(text)
            network = pyagrum.loadBN(str(Path(folder, "network.bif")))
        model = BIFReader(string=text).get_model()
        runs = [
            partial(_all_marginals, network, pyagrum.LazyPropagation),
            partial(_all_marginals, network, partial(mintri.agrum_inference, time_limit=0.1)),
            partial(_one_marginal, model, VariableElimination),
            partial(_one_marginal, model, _propagation),
        ]
        print_row(name_of(path), *(within(setup.patience, run) for run in runs))


def _all_marginals(network: Any, engine: Callable[[Any], Any]) -> float:
    start = time.perf_counter()
    inference = engine(network)
    inference.setNumberOfThreads(1)
    inference.makeInference()
    for node in network.nodes():
        inference.posterior(node)
    return time.perf_counter() - start


def _propagation(model: Any) -> Any:
    return BeliefPropagation(mintri.junction_tree(model, 0.1))


def _one_marginal(model: Any, engine: Callable[[Any], Any]) -> float:
    leaf = min(model.get_leaves())
    return timed(lambda: engine(model).query([leaf], show_progress=False))[1]
