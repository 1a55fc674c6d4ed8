# SPDX-License-Identifier: BSL-1.0
"""Checks of plain arguments, whose errors name the argument."""

from __future__ import annotations

import math
import numbers
import operator
import reprlib
import sys
import time
import warnings
from collections.abc import Iterator
from typing import Any

MOST_64_BITS = 2**64 - 1


def shown(value: object) -> str:
    """A value as a message can hold it."""
    return reprlib.repr(value)


def warn(message: str) -> None:
    """At the line that has called the package."""
    level = 2
    while sys._getframe(level - 1).f_globals.get("__package__") == __package__:
        level += 1
    warnings.warn(message, RuntimeWarning, stacklevel=level)


def is_from(value: object, module: str, *classes: str) -> bool:
    """Without importing the module: whoever has one of its objects has done that."""
    loaded = sys.modules.get(module)
    return any(isinstance(value, getattr(loaded, name, ())) for name in classes)


def integer(value: Any, name: str) -> int:
    try:
        return operator.index(value)
    except TypeError:
        raise TypeError(f"{name} must be an integer, not {shown(value)}") from None


def whole_number(value: Any, name: str, least: int = 0, most: int = MOST_64_BITS) -> int:
    number = integer(value, name)
    if number < least:
        raise ValueError(f"{name} must be at least {least}, not {number}")
    if number > most:
        raise ValueError(f"{name} must be at most {most}")
    return number


def optional_number(value: Any, name: str, least: int = 0) -> int | None:
    return None if value is None else whole_number(value, name, least)


def size_of(value: Any, name: str, least: int) -> int:
    """A number of states or a dimension, which tables and files often hold as a float."""
    if isinstance(value, numbers.Real) and not isinstance(value, numbers.Integral):
        if not float(value).is_integer():
            raise ValueError(f"{name} must be a whole number, not {value}")
        value = math.floor(value)
    return whole_number(value, name, least)


def seed_of(seed: Any) -> int:
    return 0 if seed is None else integer(seed, "seed") & MOST_64_BITS


def items_of(value: Any, name: str) -> Iterator[Any]:
    try:
        return iter(value)  # type: ignore[no-any-return]
    except TypeError:
        raise TypeError(f"{name} must be iterable, not {shown(value)}") from None


class Deadline:
    """A time limit that counts from the start of the call, so that conversions are within it."""

    def __init__(self, time_limit: Any) -> None:
        if time_limit is not None and not isinstance(time_limit, numbers.Real):
            raise TypeError(f"time_limit must be a number of seconds, not {shown(time_limit)}")
        self.seconds = math.inf if time_limit is None else float(time_limit)
        if not self.seconds >= 0:
            raise ValueError(f"time_limit must be at least 0, not {time_limit}")
        self._start = time.monotonic()

    def elapsed(self) -> float:
        return time.monotonic() - self._start

    def left(self) -> float:
        return max(self.seconds - self.elapsed(), 0.0)
