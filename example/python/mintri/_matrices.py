# SPDX-License-Identifier: BSL-1.0
"""Orders for sparse factorisation."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._arguments import Deadline, shown
from ._best import cheapest
from ._inputs import from_matrix, is_sparse
from ._progress import Progress
from ._types import SparseMatrix


def fill_reducing_order(
    matrix: SparseMatrix | NDArray[Any],
    time_limit: float | None = 1,
    *,
    cost: str = "fill",
    last: Iterable[int] = (),
    steps: int | None = None,
    seed: int | None = None,
    threads: int = 1,
    progress: bool = False,
) -> NDArray[np.intp]:
    """A permutation `p` such that `matrix[p][:, p]` has sparse Cholesky or LU factors.

    The order is made for pivots on the diagonal. An unsymmetric matrix counts as the pattern of
    itself plus its transpose, and stored zeros count as entries. Tell the solver to keep the
    order, as with `splu(a[p][:, p], permc_spec="NATURAL")`.

    Args:
        matrix: a square SciPy sparse matrix in any format, or a NumPy array.
        cost: "fill" for the fewest entries, or "flops" for the fewest operations.
        last: rows with which the order ends, as for a Schur complement.
        time_limit, steps, seed, threads, progress: as for `best`.
    """
    deadline = Deadline(time_limit)
    if not isinstance(matrix, np.ndarray) and not is_sparse(matrix):
        raise TypeError(
            f"the matrix must be a SciPy sparse matrix or a NumPy array, not {shown(matrix)}"
        )
    if cost not in ("fill", "flops"):
        raise ValueError(f'cost must be "fill" or "flops", not {shown(cost)}')
    graph = from_matrix(matrix, with_stored_zeros=True).constrained(None, last)
    with Progress(progress, deadline.left()) as bar:
        t = cheapest(graph, cost, [], deadline, bar, seed=seed, threads=threads, steps=steps)
    return np.array(t.elimination_order, np.intp)
