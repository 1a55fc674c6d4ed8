#!/usr/bin/env bash
# SPDX-License-Identifier: BSL-1.0
# Constraints, other tools' solutions, and the costs that are a maximum. The argument is the program.
mintri=$1
# shellcheck source=test/support/check.sh
source "$(dirname "$0")/../support/check.sh"
printf '%s\n' '1 2' '2 3' '3 4' '4 5' >path.txt
write_cycle 8 >cycle.gr

printf '%s\n' 4 2 >last.txt
for command in best treewidth enumerate sample; do
    for last in 2,4 @last.txt; do
        exits 0 "$mintri" $command path.txt --last $last --output order
        equal "$(grep . out | tail -n 2 | sort | xargs)" '2 4'
    done
done
exits 0 "$mintri" best path.txt --last 2,4 --output jsonl
holds out '{"width":2,"fill":[],'
holds out '"forced":[["2","4"]]'
exits 0 "$mintri" count cycle.gr --bag 1,5
equal "$(cat out)" 25
exits 0 "$mintri" count cycle.gr --bag 1,5 --bag '1, 3'
equal "$(cat out)" 10
exits 1 "$mintri" best path.txt --last 2,six
holds err "--last: the graph has no vertex 'six'"
exits 0 "$mintri" enumerate cycle.gr --last 1,5 --limit 3 --out results --checkpoint state
exits 1 "$mintri" enumerate cycle.gr --bag 1,5 --out results --checkpoint state
holds err 'other options'

printf 'hub leaf%d\n' 1 2 3 4 5 >star.txt
printf '%s\n' hub leaf{1..5} >order
exits 0 "$mintri" check star.txt order --output jsonl
equal "$(cat out)" '{"valid":true,"width":5,"fill":10,"table_size":64,"minimal":false}'
exits 0 "$mintri" best star.txt --start order --output order --out order
exits 0 "$mintri" check star.txt - <order
equal "$(cat out)" 'valid: width 1, fill 0, table size 20, minimal'
is_refused() {
    exits 1 "$mintri" check "$1" - --output jsonl <<<"$2"
    holds out '{"valid":false,"fault":'
    holds out "$3"
    exits 1 "$mintri" best "$1" --start - <<<"$2"
    holds err "$3"
}
is_refused star.txt "$(cat order && echo root)" "no vertex 'root'"
is_refused star.txt "$(cat order && echo leaf2)" "'leaf2' is repeated"
is_refused star.txt "$(grep -v leaf3 order)" "'leaf3' is missing"
is_refused path.txt $'s td 1 2 2\nb 1 1 2' 'of another graph'
is_refused path.txt $'s td 1 4 5\nb 1 1 2 3 4' "no bag holds the vertex '5'"
is_refused path.txt $'s td 2 3 5\nb 1 1 2 3\nb 2 4 5\n1 2' "the edge between '3' and '4'"
is_refused path.txt $'s td 3 3 5\nb 1 1 2\nb 2 2 3 4\nb 3 1 4 5\n1 2\n2 3' "'1' is in bags 1 and 3"
is_refused path.txt $'s td 2 5 5\nb 1 1 2 3 4 5\nb 2 1' 'bag 2 is not connected'
exits 1 "$mintri" check path.txt - --last 2,4 <<<'1 3 2 5 4'
holds out "'5' comes after '2'"
for other in $'0 -1 1 2 3\n1 0 3 4 5' "$(cat path.txt)" '{"bags": [[1, 2]]}' $'\x1f\x01'; do
    exits 1 "$mintri" check path.txt - <<<"$other"
    equal "$(cat out)" ''
    holds err 'another kind of file'
done
awk 'BEGIN { for (v = 1; v < 60000; v += 3) print "0", v "\n" v, v + 1 "\n" v + 1, v + 2 "\n" v + 2, 0 }' >hub.txt
exits 0 "$mintri" check hub.txt - --output jsonl < <(seq 0 60000)
holds out '"width":40000,'
holds out '"table_size":null,"minimal":false}'
exits 1 "$mintri" best path.txt --bag 1,2,3 --bag 3,4,5 --max-edges 5
holds err 'past the limit of 5 (--max-edges)'
exits 2 "$mintri" check - - </dev/null
exits 2 "$mintri" check star.txt order --out order

# Our own files are read back by their names, whatever the order in the graph's file.
printf '%s\n' 'a b,"c,d"' '"c,d",é' 'é,# e' '"# e",a b' >names.csv
tac names.csv >reversed.csv
for output in td order; do
    "$mintri" best names.csv --output $output >solution 2>err
    exits 0 "$mintri" check reversed.csv solution
    holds out 'valid: width 2, fill 1'
done

# Each listing begins at its start.
for first in 2 3; do
    seq $first 8 >order && seq 1 $((first - 1)) >>order
    for options in '--limit 1' '--algorithm reverse' '--algorithm forest' '--threads 2 --limit 1'; do
        # shellcheck disable=SC2086
        exits 0 "$mintri" enumerate cycle.gr --start order --output jsonl $options
        equal "$(head -n 1 out | grep -o "\"$((first - 1))\"" | wc -l)" 5
    done
done

echo 'digraph { rain -> wet; sprinkler -> wet }' >lawn.dot
exits 0 "$mintri" best lawn.dot
holds err '--moralise'
for flag in --moralise --moralize; do
    exits 0 "$mintri" best lawn.dot $flag --with bags
    holds out 'bags: {rain wet sprinkler}'
done

echo 'MARKOV 4 2 3 7 3 4 2 0 1 2 1 2 2 2 3 2 3 0' >square.uai
exits 0 "$mintri" best square.uai --cost largest-table
holds out 'cost 42, proven'

echo 'R(a,b,x), S(b,c), T(c,d), U(d,a).' >query.hg
exits 0 "$mintri" best query.hg --cost hypertree --output jsonl
holds out '"cost":2,"proven":true'
holds out '"covers":[['
holds out '["R"]'
"$mintri" best query.hg --cost hypertree --output td >query.td 2>err
holds query.td 'c cover 3 "'
exits 0 "$mintri" check query.hg query.td
exits 1 "$mintri" best - --cost hypertree <<<$'p tw 3 1\n1 2'
holds err "no hyperedge covers the vertex '3'"
