#!/usr/bin/env bash
# SPDX-License-Identifier: BSL-1.0
# Saved searches, time limits and the log of `best` and `treewidth`. The argument is the program.
mintri=$1
# shellcheck source=test/support/check.sh
source "$(dirname "$0")/../support/check.sh"
write_grid 30 >grid.gr
write_grid 5 >small.gr

cost_in() {
    grep -o '"cost":[0-9]*' "$1" | cut -d : -f 2
}

has_improved() {
    [[ -s best.jsonl ]] && (($(cost_in best.jsonl) < first))
}

search=("$mintri" best grid.gr --cost flops --checkpoint state --output jsonl --out best.jsonl)
exits 0 "${search[@]}" --steps 0
first=$(cost_in best.jsonl)
holds best.jsonl '"cost_lower_bound":'

# Killed, it leaves a whole result, and the next run has that from its start.
"${search[@]}" --time-limit none 2>log &
await has_improved
await grep -q '^after [0-9.]* s: best cost [0-9]*, width [0-9]* (at least [0-9]*)$' log
exits 1 "${search[@]}" --steps 0
holds err 'another run'
kill -KILL $!
wait $! 2>/dev/null || true
equal "$(tail -c 2 best.jsonl)" '}'
killed=$(cost_in best.jsonl)
rm best.jsonl
exits 0 "${search[@]}" --steps 0
(($(cost_in best.jsonl) <= killed)) || fail "the resumed run is worse"

# A scheduler's warning saves, and the search goes on.
rm state best.jsonl
"$mintri" treewidth grid.gr --checkpoint state --output td --out grid.td --time-limit 10h 2>log &
await test -s grid.td
for signal in USR1 XCPU; do
    rm state
    kill "-$signal" $!
    await test -s state
done
kill -TERM $!
status=0
wait $! || status=$?
equal "$status" 143
exits 0 "$mintri" check grid.gr grid.td

# Whatever is refused stays as it is.
cp state kept
refused() {
    local cause=$1
    shift
    exits 1 "$mintri" best "$@" --checkpoint state --steps 0 --out grid.td
    holds err "$cause"
    exits 0 cmp state kept
    exits 0 "$mintri" check grid.gr grid.td
}
refused 'another graph' small.gr
refused 'other constraints' grid.gr --last 1,900
refused 'another cost' grid.gr --cost fill
sed -i 's/^resumes /resumes 1/' state kept
refused 'damaged' grid.gr
exits 2 "$mintri" best grid.gr --checkpoint grid.gr

# A proof is kept, and the result may go to standard output.
exits 0 "$mintri" treewidth small.gr --checkpoint proof
exits 0 "$mintri" treewidth small.gr --checkpoint proof --steps 0
equal "$(cat out)" 'treewidth 5, proven'
exits 0 "$mintri" best small.gr --checkpoint proof --limit 3 --output count
equal "$(cat out)" 3

for limit in 90s 5m 1.5h 2d none; do
    exits 0 "$mintri" best small.gr --time-limit "$limit"
    holds out 'cost 5, proven'
done
for limit in m 5x 5ms -1s nonsense; do
    exits 2 "$mintri" best small.gr --time-limit="$limit"
done
