# SPDX-License-Identifier: BSL-1.0
"""A triangulation as an SVG picture, for notebooks."""

from __future__ import annotations

import html
import math
from collections.abc import Callable, Iterator, Sequence
from itertools import combinations
from typing import Any

MOST_NODES_DRAWN = 40
MOST_BAGS_DRAWN = 40
_LETTER = 7.3  # the width of one, in pixels
_ROW = 26
_TOP = 36


def picture(
    title: str,
    nodes: Sequence[Any],
    bags: Sequence[frozenset[Any]],
    parents: Sequence[int],
    fill_edges: Callable[[], Sequence[tuple[Any, Any]]],
) -> str:
    """The graph on a circle with its fill edges dashed, if it is small, and the tree of bags."""
    number = {node: i for i, node in enumerate(nodes)}
    shapes = [_text(10, 20, title)]
    side = 0.0
    if 0 < len(nodes) <= MOST_NODES_DRAWN:
        side = 200 + 9 * len(nodes)
        shapes += _graph(number, bags, set(fill_edges()), side)
    right, bottom = _add_tree(shapes, number, bags, parents, side + 10)
    width, height = max(right, _LETTER * len(title) + 10) + 10, max(bottom, _TOP + side)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0f}" height="{height:.0f}" '
        f'viewBox="0 0 {width:.0f} {height:.0f}" font-family="monospace" font-size="12">'
        f'<rect width="100%" height="100%" fill="white"/>{"".join(shapes)}</svg>'
    )


def _graph(
    number: dict[Any, int], bags: Sequence[frozenset[Any]], fill: set[tuple[Any, Any]], side: float
) -> Iterator[str]:
    def place(node: object, radius: float = side / 2 - 60) -> tuple[float, float]:
        angle = 2 * math.pi * number[node] / len(number)
        return side / 2 + radius * math.sin(angle), _TOP + side / 2 - radius * math.cos(angle)

    for u, v in combinations(number, 2):
        if any(u in bag and v in bag for bag in bags):
            style = 'stroke="#d33" stroke-dasharray="5 3"' if (u, v) in fill else 'stroke="#444"'
            (x1, y1), (x2, y2) = place(u), place(v)
            yield f'<path d="M{x1:.1f} {y1:.1f}L{x2:.1f} {y2:.1f}" {style}/>'
    for node in number:
        x, y = place(node)
        yield f'<circle cx="{x:.1f}" cy="{y:.1f}" r="4" fill="#246"/>'
        x, y = place(node, side / 2 - 36)
        name = _shortened(str(node), 9)
        yield _text(x - _LETTER * len(name) / 2, y + 4, name)


def _add_tree(
    shapes: list[str],
    number: dict[Any, int],
    bags: Sequence[frozenset[Any]],
    parents: Sequence[int],
    left: float,
) -> tuple[float, float]:
    """One bag to a row, each indented below its parent. Returns the lower right corner."""
    drawn = min(len(bags), MOST_BAGS_DRAWN)
    right, y = left, _TOP
    pending = [(0, left, y)] if bags else []
    while pending:
        bag, x, parent_bottom = pending.pop()
        names = _shortened(", ".join(map(str, sorted(bags[bag], key=number.__getitem__))), 70)
        width = _LETTER * len(names) + 12
        if bag > 0:
            shapes.append(
                f'<path d="M{x - 8} {parent_bottom}V{y + 10}h8" fill="none" stroke="#444"/>'
            )
        shapes.append(
            f'<rect x="{x}" y="{y}" width="{width:.0f}" height="20" rx="5" fill="#e8f0fa" '
            f'stroke="#246"/>{_text(x + 6, y + 14, names)}'
        )
        pending += [(i, x + 16, y + 20) for i in range(drawn - 1, bag, -1) if parents[i] == bag]
        right, y = max(right, x + width), y + _ROW
    if drawn < len(bags):
        rest = f"and {len(bags) - drawn:,} more"
        shapes.append(_text(left, y + 14, rest))
        right, y = max(right, left + _LETTER * len(rest)), y + _ROW
    return right, y + 4


def _shortened(text: str, most: int) -> str:
    return text if len(text) <= most else text[: most - 1] + "…"


def _text(x: float, y: float, text: str) -> str:
    printable = "".join(letter if letter.isprintable() else "\ufffd" for letter in text)
    return f'<text x="{x:.1f}" y="{y:.1f}">{html.escape(printable)}</text>'
