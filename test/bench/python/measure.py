# SPDX-License-Identifier: BSL-1.0
"""What the sections of the benchmark share."""

from __future__ import annotations

import multiprocessing
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

Result = TypeVar("Result")


@dataclass(frozen=True)
class Setup:
    corpus: Path
    ckk: Path | None
    patience: float


def timed(call: Callable[[], Result]) -> tuple[Result, float]:
    start = time.perf_counter()
    return call(), time.perf_counter() - start


def within(seconds: float, call: Callable[[], Result]) -> Result | None:
    """Calls a peer that has no time limit of its own, in a process that can be ended."""
    context = multiprocessing.get_context("fork")
    receiver, sender = context.Pipe(duplex=False)
    process = context.Process(target=lambda: sender.send(call()))
    process.start()
    sender.close()
    try:
        return receiver.recv() if receiver.poll(seconds) else None
    except EOFError:  # the peer has failed, and has printed why
        return None
    finally:
        process.kill()
        process.join()


def name_of(path: Path) -> str:
    return path.name.partition(".")[0]


def print_heading(*columns: str) -> None:
    print("\n|", " | ".join(columns), "|\n|---" + "|--:" * (len(columns) - 1) + "|")


def print_row(*cells: object) -> None:
    print("|", " | ".join(map(_text_of, cells)), "|", flush=True)


def _text_of(cell: object) -> str:
    if isinstance(cell, float):
        return f"{cell:,.2f}"
    if isinstance(cell, int):
        return f"{cell:,}"
    return "\N{EN DASH}" if cell is None else str(cell)
