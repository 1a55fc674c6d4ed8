# SPDX-License-Identifier: BSL-1.0
"""Signals, threads and progress bars. Without them, the calls here would never end."""

import os
import signal
import subprocess
import sys
import threading
from collections import deque
from concurrent.futures import ThreadPoolExecutor

import networkx as nx
import pytest

import mintri

HARD = nx.random_regular_graph(6, 300, seed=1)
NETWORK = [[frozenset(edge) for edge in HARD.edges(v)] for v in HARD]
SIZES = dict.fromkeys(map(frozenset, HARD.edges), 2)


class BagSizes:
    bag_cost = len


ENDLESS = {
    "listing": lambda: deque(mintri.minimal_triangulations(HARD), 0),
    "forest": lambda: next(mintri.minimal_triangulations(HARD, "forest")),
    "count": lambda: mintri.count(HARD, time_limit=None),
    "sample": lambda: mintri.sample(HARD, time_limit=None),
    "best": lambda: mintri.best(HARD, "fill", time_limit=None, threads=2),
    "callable": lambda: mintri.best(HARD, hash, time_limit=None),
    "bag cost": lambda: mintri.best(HARD, BagSizes(), time_limit=None),
    "treewidth": lambda: mintri.treewidth(HARD, None),
    "order": lambda: mintri.fill_reducing_order(nx.to_numpy_array(HARD), None),
    "path": lambda: mintri.contraction_path(NETWORK, [], SIZES, None),
}


@pytest.mark.parametrize("name", ENDLESS)
def test_another_thread_can_run_and_send_ctrl_c(name):
    earlier = signal.signal(signal.SIGINT, signal.default_int_handler)
    sender = threading.Timer(0.2, os.kill, (os.getpid(), signal.SIGINT))
    sender.start()
    try:
        with pytest.raises(KeyboardInterrupt):
            ENDLESS[name]()
    finally:
        sender.cancel()
        signal.signal(signal.SIGINT, earlier)
    assert mintri.count(nx.cycle_graph(6)) == 14


def test_threads_may_share_a_graph():
    g = nx.grid_2d_graph(3, 4)
    with ThreadPoolExecutor(4) as pool:
        lists = list(pool.map(lambda _: list(mintri.minimal_triangulations(g)), range(8)))
    assert lists == [lists[0]] * 8


def test_python_ends_well_while_daemon_threads_are_at_work():
    program = """
import collections, threading, time, mintri, networkx
g = networkx.grid_2d_graph(20, 20)
kept = mintri.minimal_triangulations(g)
result = next(kept)
for work in (
    lambda: mintri.treewidth(g, None),
    lambda: mintri.best(g, lambda t: sum(range(10**5)), time_limit=None),
    lambda: collections.deque(mintri.minimal_triangulations(g), 0),
):
    threading.Thread(target=work, daemon=True).start()
time.sleep(0.3)
"""
    ended = subprocess.run([sys.executable, "-c", program], capture_output=True, timeout=120)
    assert (ended.returncode, ended.stderr) == (0, b"")


@pytest.mark.parametrize(
    ("call", "last_words"),
    [
        (lambda g, **bar: list(mintri.minimal_triangulations(g, **bar)), "45 triangulations"),
        (mintri.count, "counted"),
        (mintri.sample, "1 drawn"),
        (mintri.best, "width 4"),
        (mintri.treewidth, "width 4 (at least 4)"),
    ],
)
def test_a_bar_shows_only_on_request(call, last_words, capsys):
    call(nx.petersen_graph())
    assert capsys.readouterr() == ("", "")
    call(nx.petersen_graph(), progress=True)
    printed = capsys.readouterr()
    assert printed.out == ""
    assert printed.err.count("\n") == 1
    assert "100%" in printed.err
    assert printed.err.rstrip().endswith(last_words)


def test_a_bar_moves_during_a_search(monkeypatch):
    class Screen:
        def write(self, text):
            if "at least" in text and "100%" not in text:
                raise ZeroDivisionError

        def flush(self):
            pass

    monkeypatch.setattr(sys, "stderr", Screen())
    with pytest.raises(ZeroDivisionError):
        mintri.treewidth(HARD, None, progress=True)
