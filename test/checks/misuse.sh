#!/usr/bin/env bash
# SPDX-License-Identifier: BSL-1.0
# A wrong type gives one error, which says what is wrong. The arguments are as for linking.sh.
# shellcheck source=test/support/check.sh
source "$(dirname "$0")/../support/check.sh"

compile=("$@" -I"$root" -DBOOST_MINTRI_SEPARATE_COMPILATION)
grep '^#include' "$root/test/checks/misuse.cpp" >includes.hpp
exits 0 "${compile[@]}" -x c++-header includes.hpp -o includes.hpp.gch

while read -r mistake message; do
    exits 1 "${compile[@]}" -fsyntax-only -include includes.hpp "-D$mistake" "$root/test/checks/misuse.cpp"
    equal "$(grep -c 'error:' err)" 1
    holds err "boost_mintri: $message"
done <<'END'
NO_EVENT the visitor has no recognised event
BAD_SOLUTION_FOUND the visitor's solution_found cannot be called
BAD_NODE_EXPANDED the visitor's node_expanded cannot be called
BAD_CALL the visitor's operator() cannot be called
BAD_COMBINE the cost's combine cannot be called
BAD_COST the cost must be callable
BAD_LISTENER the listener must be callable
NO_GRAPH the graph must model VertexListGraph
NO_EDGES the graph must model EdgeListGraph
NO_STRATEGY the strategy must be
NO_NAMES the names must be a property map
END
