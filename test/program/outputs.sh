#!/usr/bin/env bash
# SPDX-License-Identifier: BSL-1.0
# --output td and dot, --with and --all-trees. The argument is the program.
mintri=$1
# shellcheck source=test/support/check.sh
source "$(dirname "$0")/../support/check.sh"
printf 'p tw 3 2\n1 2\n2 3\n' >path.gr
write_cycle 4 >square.gr

exits 0 "$mintri" enumerate path.gr --output td
equal "$(cat out)" $'s td 2 2 3\nb 1 1 2\nb 2 2 3\n1 2'
exits 0 "$mintri" enumerate - --output td <<<'p tw 0 0'
equal "$(cat out)" $'s td 1 0 0\nb 1'

exits 0 "$mintri" enumerate path.gr --output jsonl --with tree,order
equal "$(cat out)" \
    '{"width":1,"fill":[],"bags":[["1","2"],["2","3"]],"tree":[[0,1]],"order":["3","2","1"]}'
exits 0 "$mintri" enumerate path.gr --with bags,tree,order
equal "$(cat out)" '#1 width 1, fill 0; bags: {1 2} {2 3}; tree: 0-1; order: 3 2 1'
exits 2 "$mintri" enumerate path.gr --with bags,nothing

exits 0 "$mintri" enumerate square.gr --output dot --with tree
equal "$(grep -c dashed out) $(grep -c shape=box out)" '2 4'

printf 'p tw 6 5\n1 2\n1 3\n1 4\n1 5\n1 6\n' >star.gr
exits 0 "$mintri" enumerate star.gr --all-trees --output jsonl
equal "$(sort -u out | lines /dev/stdin)" 125
holds err '125 tree decompositions'
exits 0 "$mintri" enumerate star.gr --all-trees --output count --limit 7
equal "$(cat out)" 7
