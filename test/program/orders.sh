#!/usr/bin/env bash
# SPDX-License-Identifier: BSL-1.0
# METIS's inverse permutations. The argument is the program.
mintri=$1
# shellcheck source=test/support/check.sh
source "$(dirname "$0")/../support/check.sh"

write_grid 9 >grid.gr
awk 'NR > 1 { print $2 - 1, $1 - 1 }' grid.gr | tac >from_zero.txt
for graph in grid.gr from_zero.txt; do
    exits 0 "$mintri" best $graph --cost fill --steps 100 --output iperm --out best.iperm
    fill=$(sed -E 's/.*: cost ([0-9]+).*/\1/' err)
    for same in grid.gr from_zero.txt; do
        exits 0 "$mintri" check $same best.iperm
        holds out "fill $fill,"
    done
    exits 0 "$mintri" enumerate $graph --start best.iperm --limit 1
    holds out "fill $fill:"
done

exits 0 "$mintri" check grid.gr - <best.iperm
holds out "fill $fill,"
exits 0 "$mintri" check from_zero.txt - <best.iperm
holds err 'read as an order'
seq 81 >from_one.iperm
exits 1 "$mintri" check grid.gr from_one.iperm
holds out 'each number below 81 once'

if command -v cmpfillin >/dev/null; then
    awk 'NR == 1 { print $3, $4 }
        NR > 1 { row[$1] = row[$1] " " $2; row[$2] = row[$2] " " $1 }
        END { for (v = 1; v <= 81; ++v) print row[v] }' grid.gr >grid.graph
    exits 0 cmpfillin grid.graph best.iperm
    holds out "$(printf 'Nonzeros: %.3e' $((fill + 144)))"
    exits 0 ndmetis grid.graph
    nonzeros=$(grep -o 'Nonzeros: [^[:space:]]*' out)
    exits 0 "$mintri" check grid.graph grid.graph.iperm
    equal "$(printf 'Nonzeros: %.3e' $(($(sed -E 's/.*fill ([0-9]+).*/\1/' out) + 144)))" "$nonzeros"
fi
