#!/usr/bin/env bash
# SPDX-License-Identifier: BSL-1.0
# `enumerate` and `info`: results, limits and bad usage. The argument is the program.
mintri=$1
# shellcheck source=test/support/check.sh
source "$(dirname "$0")/../support/check.sh"
petersen=$root/example/data/petersen.gr
write_cycle 4 >square.gr
write_cycle 60 >endless.gr

exits 0 "$mintri" enumerate square.gr --output jsonl
equal "$(sort out)" '{"width":2,"fill":[["1","3"]]}
{"width":2,"fill":[["2","4"]]}'
holds err '2 minimal triangulations'
holds err ': complete'

exits 0 "$mintri" enumerate - <square.gr
equal "$(cut -d ' ' -f 2- out | sort)" 'width 2, fill 1: 1-3
width 2, fill 1: 2-4'

exits 0 "$mintri" enumerate - --output jsonl <<<'p tw 0 0'
equal "$(cat out)" '{"width":-1,"fill":[]}'

"$mintri" enumerate "$petersen" --output jsonl 2>err | sort -u >all
equal "$(lines all)" 45
for algorithm in auto reverse proximity forest; do
    exits 0 "$mintri" enumerate "$petersen" --algorithm $algorithm --output jsonl --out results
    equal "$(cat out)" ''
    equal "$(sort results)" "$(cat all)"
    exits 0 "$mintri" enumerate "$petersen" --algorithm $algorithm --output count
    equal "$(cat out)" 45
done

for limit in 0 1 7; do
    exits 0 "$mintri" enumerate endless.gr --limit $limit
    equal "$(lines out)" $limit
    holds err 'stopped by --limit'
done
exits 0 "$mintri" enumerate endless.gr --time-limit 0.1 --output count
holds err 'stopped by the time limit'
exits 1 "$mintri" enumerate endless.gr --algorithm proximity --memory-limit 64K
holds err 'memory limit of 65536 bytes'
holds out '#100 width 2'

exits 0 "$mintri" info "$petersen" --output jsonl
holds out '{"vertices":10,"edges":15,"chordal":false,"atoms":1,'
exits 0 "$mintri" info - <<<$'p tw 3 2\n1 2\n2 3'
holds out 'chordal: yes'
holds out 'atoms: 2'

exits 0 "$mintri" --help
holds out enumerate
exits 0 "$mintri" enumerate --help
holds out --time-limit
exits 2 "$mintri"
exits 2 "$mintri" frobnicate square.gr
exits 2 "$mintri" enumerate
exits 2 "$mintri" enumerate square.gr endless.gr
for option in --limit=-1 --limit=1.5 --time-limit=nan --time-limit=-1 --algorithm=x --output=x \
    --memory-limit=1X --lim=3 --limit; do
    exits 2 "$mintri" enumerate square.gr "$option"
    equal "$(cat out)" ''
    holds err "${option%=*}"
done
