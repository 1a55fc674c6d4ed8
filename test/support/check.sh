# SPDX-License-Identifier: BSL-1.0
# shellcheck shell=bash
# For the shell tests: moves to a scratch folder, and offers checks that end the test on failure.

set -euo pipefail
# shellcheck disable=SC2034
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

fail() {
    echo "${BASH_SOURCE[-1]}:${BASH_LINENO[-2]}: $*" >&2
    exit 1
}

# Runs a command, which must end with the given status. Its output is left in `out` and `err`.
exits() {
    local expected=$1 status=0
    shift
    "$@" >out 2>err || status=$?
    [[ $status == "$expected" ]] || fail "status $status, not $expected, from $*: $(tail -n 30 err)"
}

equal() {
    [[ $1 == "$2" ]] || fail "found '$1', expected '$2'"
}

holds() {
    grep -qF -- "$2" "$1" || fail "no '$2' in $1: $(head -c 2000 "$1")"
}

lines() {
    echo $(($(wc -l <"$1")))
}

# The library's headers that need no MPI or Eigen and may be in several source files, from the root.
library_headers() {
    (cd "$root" && find boost_mintri -name '*.hpp' -not -name 'mpi*' -not -name eigen.hpp -not -name src.hpp) | sort
}

# Waits until a command succeeds.
await() {
    local tries
    for ((tries = 0; tries < 6000; ++tries)); do
        "$@" && return
        sleep 0.01
    done
    fail "waited in vain for $*"
}

write_cycle() {
    echo "p tw $1 $1"
    local v
    for ((v = 1; v <= $1; ++v)); do
        echo "$v $((v % $1 + 1))"
    done
}

write_grid() {
    echo "p tw $(($1 * $1)) $((2 * $1 * ($1 - 1)))"
    local v
    for ((v = 1; v <= $1 * $1; ++v)); do
        ((v % $1 == 0)) || echo "$v $((v + 1))"
        ((v + $1 > $1 * $1)) || echo "$v $((v + $1))"
    done
}
