# SPDX-License-Identifier: BSL-1.0
"""Results a second in a Python loop, set-up included, beside CKK."""

from __future__ import annotations

import re
import subprocess
import tempfile
import time
from itertools import islice
from operator import attrgetter
from pathlib import Path

import networkx as nx

import mintri
from measure import Setup, print_heading, print_row, timed

WITH_FORESTS = ("dodeca", "grid5x5", "hailfinder", "barley", "objdet")
WITHOUT_FORESTS = ("gnp60_30", "grid10x10", "andes", "pigs", "grid20x20")


def compare_listings(setup: Setup) -> None:
    print_heading("graph", "`width`, results/s", "`bags`, results/s", "CKK, results/s", "ratio")
    for name in WITH_FORESTS + WITHOUT_FORESTS:
        g = mintri.read_graph(setup.corpus / "graphs" / f"{name}.gr")
        widths, bags = _rate(g, "width"), _rate(g, "bags")
        peer = _ckk_rate(setup.ckk, g) if setup.ckk else None
        print_row(name, round(widths), round(bags), peer, round(bags / peer) if peer else None)


def _rate(g: nx.Graph[str], attribute: str, seconds: float = 2) -> float:
    read = attrgetter(attribute)
    start = time.perf_counter()
    results = mintri.minimal_triangulations(g)
    listed, earlier = 0, -1
    while listed > earlier and time.perf_counter() < start + seconds:
        earlier = listed
        for t in islice(results, 1000):
            read(t)
            listed += 1
    return listed / (time.perf_counter() - start)


def _ckk_rate(program: Path, g: nx.Graph[str]) -> float:
    with tempfile.TemporaryDirectory() as folder:
        nx.write_edgelist(g, Path(folder, "graph.txt"), data=False)
        command = [str(program.resolve()), "graph.txt", "out=TDs", "time_limit=5"]
        printed, seconds = timed(lambda: subprocess.check_output(command, cwd=folder, text=True))
    return int(re.findall(r"(\d+) triangulations were found", printed)[-1]) / seconds
