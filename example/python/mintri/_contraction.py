# SPDX-License-Identifier: BSL-1.0
"""Contraction paths for opt_einsum and NumPy."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable, Mapping
from typing import TYPE_CHECKING, Any

from . import _core
from ._arguments import Deadline, items_of, seed_of, shown, size_of
from ._best import cheapest
from ._graphs import NumberedGraph
from ._progress import Progress

# opt_einsum need not be installed, and it ships no types.
if TYPE_CHECKING:
    PathOptimizer = object
else:
    try:
        from opt_einsum.paths import PathOptimizer
    except ImportError:
        PathOptimizer = object

# The share of the time that goes to the tree decomposition. The rest improves the contractions.
_DECOMPOSING_SHARE = 0.5


def contraction_path(
    inputs: Iterable[Iterable[Hashable]],
    output: Iterable[Hashable],
    size_dict: Mapping[Any, int],
    time_limit: float | None = 1,
    *,
    memory_limit: int | None = None,
    seed: int | None = None,
    threads: int = 1,
    progress: bool = False,
) -> list[tuple[int, ...]]:
    """An order of pairwise contractions with as few multiplications as the time allows.

    Each pair has the positions of two operands, whose result goes to the end of the list. Give the
    path to opt_einsum as `optimize=path`, and to NumPy as `optimize=["einsum_path", *path]`.

    Args:
        inputs: the indices of each tensor, as a string or as any hashable objects.
        output: the indices that stay open.
        size_dict: the dimension of each index.
        memory_limit: the most entries of an intermediate tensor. Where no pair keeps to it, a step
            takes more than two operands, as in opt_einsum's own paths.
        time_limit, seed, threads, progress: as for `best`.
    """
    deadline = Deadline(time_limit)
    number, tensors, open_indices = _numbered_network(inputs, output)
    sizes = _sizes_of(number, size_dict)
    log_memory = math.inf
    if memory_limit is not None and memory_limit != math.inf:
        log_memory = math.log2(size_of(memory_limit, "memory_limit", 1))
    graph = NumberedGraph(range(len(number)), cliques=[*tensors, open_indices])
    with Progress(progress, deadline.left()) as bar:
        share = Deadline(deadline.left() * _DECOMPOSING_SHARE)
        t = cheapest(graph, "table_size", sizes, share, bar, seed=seed, threads=threads)
        steps = _core.contraction_steps(
            tensors,
            open_indices,
            [math.log2(size) for size in sizes],
            t.elimination_order,
            log_memory,
            deadline.left(),
            seed_of(seed),
            bar.report,
        )
    return list(map(tuple, steps))


class ContractionOptimizer(PathOptimizer):
    """`contraction_path` for opt_einsum's `optimize=`. One object serves any number of calls."""

    def __init__(
        self,
        time_limit: float | None = 1,
        *,
        seed: int | None = None,
        threads: int = 1,
        progress: bool = False,
    ) -> None:
        Deadline(time_limit)  # a wrong limit is refused where it was written
        self.time_limit = time_limit
        self.seed = seed
        self.threads = threads
        self.progress = progress

    def __call__(
        self,
        inputs: Iterable[Iterable[Hashable]],
        output: Iterable[Hashable],
        size_dict: Mapping[Any, int],
        memory_limit: int | None = None,
    ) -> list[tuple[int, ...]]:
        return contraction_path(
            inputs,
            output,
            size_dict,
            self.time_limit,
            memory_limit=memory_limit,
            seed=self.seed,
            threads=self.threads,
            progress=self.progress,
        )

    def __repr__(self) -> str:
        return f"ContractionOptimizer(time_limit={self.time_limit!r})"


def _numbered_network(
    inputs: Any, output: Any
) -> tuple[dict[Hashable, int], list[list[int]], list[int]]:
    if isinstance(inputs, str):
        raise TypeError(f"inputs must have an entry for each tensor, not be {shown(inputs)}")
    number: dict[Hashable, int] = {}
    tensors = [
        sorted({number.setdefault(index, len(number)) for index in items_of(term, "an input")})
        for term in items_of(inputs, "inputs")
    ]
    if not tensors:
        raise ValueError("inputs has no tensor")
    open_indices = set()
    for index in items_of(output, "output"):
        if index not in number:
            raise ValueError(f"the output has the index {shown(index)}, which no input has")
        open_indices.add(number[index])
    return number, tensors, sorted(open_indices)


def _sizes_of(indices: Iterable[Hashable], size_dict: Any) -> list[int]:
    if not isinstance(size_dict, Mapping):
        raise TypeError(f"size_dict must be a mapping, not {shown(size_dict)}")
    sizes = []
    for index in indices:
        try:
            size = size_dict[index]
        except KeyError:
            raise ValueError(f"size_dict lacks the index {shown(index)}") from None
        if type(size) is not int or not 0 <= size < 2**63:
            size = size_of(size, f"the size of {shown(index)}", 0)
        sizes.append(max(size, 1))
    return sizes
