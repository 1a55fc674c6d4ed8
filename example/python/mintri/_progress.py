# SPDX-License-Identifier: BSL-1.0
"""A progress bar on standard error, which terminals and notebooks both redraw in place."""

from __future__ import annotations

import math
import sys
import time
from collections.abc import Callable

_CELLS = 20


class Progress:
    """Shows one line while its `with` block runs, if it is wanted."""

    def __init__(self, is_wanted: bool, seconds: float = math.inf) -> None:
        self.is_shown = bool(is_wanted) and sys.stderr is not None
        self._seconds = seconds
        self._start = time.monotonic()
        self._drawn_at = -math.inf
        self._length = 0
        self._text = "preparing"
        self._share: float | None = None

    def __enter__(self) -> Progress:
        self._draw()
        return self

    def __exit__(self, error_type: object, *_: object) -> None:
        self._share = 1.0 if error_type is None else self._share
        self._draw(end="\n")

    @property
    def report(self) -> Callable[[int, int, int, int], None] | None:
        """What the core calls now and then."""
        return self._take_standing if self.is_shown else None

    def update(self, text: str, share: float | None = None) -> None:
        self._text = text
        self._share = share
        if time.monotonic() >= self._drawn_at + 0.1:
            self._draw()

    def _take_standing(self, width: int, lower_bound: int, atoms_done: int, atoms: int) -> None:
        if atoms > 0:
            share = atoms_done / atoms if atoms > 1 else None
            self.update(f"forest of atom {min(atoms_done + 1, atoms)} of {atoms}", share)
        elif width >= 0:
            self.update(width_text(width, lower_bound))
        else:
            self.update(self._text)

    def _draw(self, end: str = "") -> None:
        if not self.is_shown:
            return
        self._drawn_at = time.monotonic()
        elapsed = self._drawn_at - self._start
        share = self._share
        if share is None and 0 < self._seconds < math.inf:
            share = min(elapsed / self._seconds, 1.0)
        if share is None:
            bar = f"[{' ' * (int(10 * elapsed) % (_CELLS - 2)) + '###':{_CELLS}}]"
        else:
            bar = f"[{'#' * round(share * _CELLS):{_CELLS}}] {share:4.0%}"
        line = f"{bar} {elapsed:.1f} s, {self._text}"
        print("\r" + line.ljust(self._length), end=end, file=sys.stderr, flush=True)
        self._length = len(line)


def width_text(width: int, lower_bound: int = -1) -> str:
    return f"width {width}" + (f" (at least {lower_bound})" if lower_bound >= 0 else "")
