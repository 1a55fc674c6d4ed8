#!/usr/bin/env bash
# SPDX-License-Identifier: BSL-1.0
# A wrong type gives one error, which says what is wrong. The arguments are as for headers.sh.
# shellcheck source=test/support/check.sh
source "$(dirname "$0")/../support/check.sh"

while read -r mistake message; do
    exits 1 "$@" -I"$root" -fsyntax-only "-D$mistake" "$root/test/checks/misuse.cpp"
    equal "$(grep -c 'error:' err)" 1
    holds err "boost_mintri: $message"
done <<'END'
NO_EVENT the visitor has no recognised event
NO_GRAPH the graph must model VertexListGraph
NO_EDGES the graph must model EdgeListGraph
NO_STRATEGY the strategy must be
END
