#!/usr/bin/env bash
# SPDX-License-Identifier: BSL-1.0
# `count`, `sample`, `best` and `enumerate --algorithm forest`. The argument is the program.
mintri=$1
# shellcheck source=test/support/check.sh
source "$(dirname "$0")/../support/check.sh"
petersen=$root/example/data/petersen.gr
write_cycle 60 >cycle.gr
write_grid 20 >grid.gr

exits 0 "$mintri" count cycle.gr
equal "$(cat out)" 104088460289122304033498318812080
exits 0 "$mintri" count "$petersen" --max-width 4
equal "$(cat out)" 40
exits 0 "$mintri" count "$petersen" --max-width 3
equal "$(cat out)" 0
exits 0 "$mintri" enumerate "$petersen" --max-width 4 --output count
equal "$(cat out)" 40
exits 2 "$mintri" enumerate "$petersen" --max-width 4 --algorithm reverse
for limit in --memory-limit=1M --time-limit=0.05; do
    exits 1 "$mintri" count grid.gr $limit
    holds err 'bound the width'
    equal "$(cat out)" ''
done

exits 0 "$mintri" sample "$petersen" --limit 1000 --seed 5 --output jsonl --max-width 4
mv out first
equal "$(lines first) $(sort -u first | lines /dev/stdin)" '1000 40'
exits 0 "$mintri" sample "$petersen" --limit 1000 --seed 5 --output jsonl --max-width 4
equal "$(cat out)" "$(cat first)"
exits 0 "$mintri" sample cycle.gr
equal "$(lines out)" 1
exits 1 "$mintri" sample "$petersen" --max-width 3

exits 0 "$mintri" best "$petersen" --cost width --limit 99 --output jsonl
equal "$(grep -o '"cost":.*true' out | uniq -c | xargs)" '40 cost:4,proven:true 5 cost:5,proven:true'
exits 0 "$mintri" best - --cost table-size --output jsonl <<<'MARKOV 4 2 3 5 7 4 2 0 1 2 1 2 2 2 3 2 3 0'
holds out '"fill":[["0","2"]],"cost":100,"proven":true'
exits 0 "$mintri" best grid.gr --cost fill --steps 500 --limit 3 --output jsonl
equal "$(grep -c '"proven":false' out)" 3

"$mintri" best grid.gr --time-limit 1000 --output td >results 2>summary &
sleep 2
kill -TERM $!
exits 143 wait $!
holds results 's td '
holds summary interrupted
