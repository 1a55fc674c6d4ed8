# SPDX-License-Identifier: BSL-1.0
"""The longest wait from Ctrl-C to KeyboardInterrupt, of signals sent at several moments."""

from __future__ import annotations

import multiprocessing
import os
import signal
import time
from collections import deque
from collections.abc import Callable
from functools import partial

import networkx as nx

import mintri
from measure import Setup, name_of, print_heading, print_row


class CubicWork:
    def bag_cost(self, bag: frozenset[object]) -> int:
        return len(bag) ** 3


CALLS: dict[str, Callable[[nx.Graph[str]], object]] = {
    "listing": lambda g: deque((t.bags for t in mintri.minimal_triangulations(g)), 0),
    "`count`": mintri.count,
    "`best`": lambda g: mintri.best(g, "fill", threads=2),
    "with a callable": lambda g: mintri.best(g, lambda t: t.width),
    "with a bag cost": lambda g: mintri.best(g, CubicWork()),
    "`treewidth`": mintri.treewidth,
}


def measure_interrupts(setup: Setup) -> None:
    signal.signal(signal.SIGINT, signal.default_int_handler)
    print_heading("graph", "nodes", *CALLS)
    for name in ("he085", "he143", "he171"):
        path = setup.corpus / "large" / "pace" / f"{name}.gr.xz"
        g = mintri.read_graph(path)
        waits = [
            max(_wait(partial(call, g), delay) for delay in (0.1, 0.7, 1.3, 2.5))
            for call in CALLS.values()
        ]
        print_row(name_of(path), len(g), *waits)


def _wait(call: Callable[[], object], delay: float) -> float:
    # A thread could not send it while a call holds the GIL.
    moment = time.monotonic() + delay
    sender = multiprocessing.get_context("fork").Process(target=_send, args=(moment,))
    try:
        sender.start()
        while True:
            try:
                call()
            except mintri.LimitExceeded:
                continue
    except KeyboardInterrupt:
        return time.monotonic() - moment
    finally:
        sender.join()


def _send(moment: float) -> None:
    time.sleep(max(moment - time.monotonic(), 0))
    os.kill(os.getppid(), signal.SIGINT)
