#!/usr/bin/env bash
# SPDX-License-Identifier: BSL-1.0
# --max-width, --apart and --diverse.
mintri=$1
# shellcheck source=test/support/check.sh
source "$(dirname "$0")/../support/check.sh"

write_cycle 8 >cycle.gr
write_grid 12 >grid.gr
write_grid 30 >large.gr

# Of the octagon's 132 triangulations, 42 have a given short diagonal.
printf '1\n3\n' >pair
exits 0 "$mintri" count cycle.gr --apart @pair
equal "$(cat out)" 90
exits 0 "$mintri" enumerate cycle.gr --output jsonl
grep -v '\["1","3"\]\|\["[246]","[468]"\]' out | sort >expected
for way in '' '--threads 2' '--algorithm reverse' '--algorithm proximity' '--checkpoint state'; do
    # shellcheck disable=SC2086
    exits 0 "$mintri" enumerate cycle.gr --apart 1,3 --apart 2,4,6,8 --output jsonl --out found $way
    sort found | cmp - expected || fail "another listing with '$way'"
done
exits 1 "$mintri" enumerate cycle.gr --apart 1,3 --output jsonl --out found --checkpoint state
holds err 'other options'
exits 1 "$mintri" count cycle.gr --apart 1,9
holds err "no vertex '9'"
exits 1 "$mintri" count cycle.gr --apart 1
holds err 'two vertices or more'

# None exists, none was found, or there may be more.
exits 0 "$mintri" enumerate cycle.gr --apart 1,2 --limit 1
holds err 'complete; none passes the filters'
for command in best treewidth sample; do
    exits 1 "$mintri" $command cycle.gr --apart 1,2
    holds err 'no triangulation passes the filters'
done
exits 0 "$mintri" enumerate large.gr --max-width 28 --time-limit 0.3
holds err 'none was found in the time'
exits 1 "$mintri" best large.gr --max-width 28 --steps 1000 --checkpoint hard
holds err 'there may be one'
exits 0 "$mintri" enumerate grid.gr --max-width 14 --limit 50 --seed 1 --output jsonl
holds err 'there may be more'
equal "$(sort -u out | grep -c '"width":1[234],')" 50
mv out first
exits 0 "$mintri" enumerate grid.gr --max-width 14 --limit 50 --seed 1 --output jsonl
cmp out first || fail "a seed does not repeat"

exits 0 "$mintri" best grid.gr --cost fill --max-width 14 --apart 1,14,27 --steps 100000 --output td --out best.td
exits 0 "$mintri" check grid.gr best.td --apart 1,14,27
grep -q 'width 1[234],' out || fail "too wide: $(cat out)"
exits 1 "$mintri" check grid.gr best.td --apart 1,2
holds out "'1' and '2' share a bag"

exits 0 "$mintri" best grid.gr --cost fill --limit 5 --diverse 0.1 --steps 100000 --output jsonl
equal "$(sort -u out | lines /dev/stdin)" 5
exits 2 "$mintri" best grid.gr --limit 5 --diverse -1
exits 2 "$mintri" best grid.gr --diverse 0.1
exits 2 "$mintri" best grid.gr --limit 5 --diverse 0.1 --checkpoint spread
holds err 'cannot be saved'
