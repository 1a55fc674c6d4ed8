#!/usr/bin/env bash
# SPDX-License-Identifier: BSL-1.0
# Bad input, failed writes and signals. The argument is the program.
mintri=$1
# shellcheck source=test/support/check.sh
source "$(dirname "$0")/../support/check.sh"
write_cycle 4 >square.gr
write_cycle 60 >endless.gr

printf 'p tw 3 2\n1 2\n2 x\n' >bad.gr
echo precious >kept
exits 1 "$mintri" enumerate bad.gr --out kept
holds err 'bad.gr:3: expected a vertex number'
equal "$(cat out kept)" precious

write_cycle 33000 >huge.gr
exits 1 "$mintri" enumerate huge.gr --out kept
holds err 'past the limit'
equal "$(cat kept)" precious

exits 1 "$mintri" info missing.gr
holds err 'missing.gr: No such file'
exits 1 "$mintri" info .
holds err 'directory'
exits 1 "$mintri" enumerate square.gr --out missing/results
holds err 'cannot write to missing/results'
exits 2 "$mintri" enumerate square.gr --out ./square.gr
equal "$(lines square.gr)" 5

"$mintri" enumerate endless.gr 2>err | head -n 1 >first
equal "$(cat err)" ''
holds first '#1 width 2'

if [[ -w /dev/full ]]; then
    for arguments in 'enumerate square.gr' 'enumerate endless.gr' 'info square.gr'; do
        # shellcheck disable=SC2086
        exits 1 "$mintri" $arguments --out /dev/full
        holds err 'No space left'
    done
fi

# A finite result replaces its file whole, or not at all.
write_cycle 600 >long.gr
mkdir results.d
"$mintri" best long.gr --output td --out results.d/real.td 2>err
chmod 640 results.d/real.td
ln -s real.td results.d/start.td
cp results.d/real.td before.td
with_small_files() (ulimit -f 1 && exec "$@")
for command in best treewidth enumerate; do
    exits 1 with_small_files "$mintri" $command long.gr --start results.d/start.td --output td --out results.d/start.td
    holds err 'File too large'
    cmp results.d/real.td before.td
done
exits 0 "$mintri" best square.gr --output order --out results.d/start.td
equal "$(lines results.d/real.td) $(stat -c %a results.d/real.td)" '4 640'
equal "$(find results.d -type f)" results.d/real.td
{ "$mintri" count square.gr --out /dev/stdout 2>err && echo more; } >>appended
equal "$(cat appended)" $'2\nmore'

for signal in INT TERM; do
    rm -f results
    "$mintri" enumerate endless.gr --output jsonl --out results 2>summary &
    await test -s results
    kill -$signal $!
    exits $((128 + $(kill -l $signal))) wait $!
    holds summary "$(lines results) minimal triangulation"
    holds summary interrupted
    equal "$(tail -c 4 results)" ']]}'
done
