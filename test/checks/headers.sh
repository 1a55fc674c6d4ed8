#!/usr/bin/env bash
# SPDX-License-Identifier: BSL-1.0
# Each header compiles alone. The MPI headers are left to mintri-mpi. The arguments are the
# compiler and its flags.
# shellcheck source=test/support/check.sh
source "$(dirname "$0")/../support/check.sh"

# Separate compilation shows what a header takes for granted from an .ipp file.
compile=("$@" -I"$root" -DBOOST_MINTRI_SEPARATE_COMPILATION)

# Most headers include one of these, which is then read precompiled. The largest come first.
common=(detail/optimiser/method io/detail/graph_builder detail/calls/users_costs triangulation
    detail/optimiser/cost_model detail/optimiser/guide detail/graph/numbered_graph
    detail/forest/atom_forest detail/graph/subgraphs io/detail/line_reader detail/graph/vertex_sets
    detail/bits/bit_matrix detail/control/memory_budget)
for base in "${common[@]}"; do
    echo "#include <boost_mintri/$base.hpp>" >"${base##*/}.hpp"
    exits 0 "${compile[@]}" -x c++-header "${base##*/}.hpp" -o "${base##*/}.hpp.gch"
done

declare -A included
while read -r header; do
    included[$header]=$(cd "$root" && cpp -MM -DBOOST_MINTRI_IO_FILE_FORMAT_HPP -MG -nostdinc -I. -DBOOST_MINTRI_SEPARATE_COMPILATION "$header")
    echo "${#included[$header]} $header"
done >sizes < <(library_headers)

base_of() {
    for base in "${common[@]}"; do
        [[ ${included[$1]} != *" boost_mintri/$base.hpp"* ]] || return 0
    done
    base=
}

# A header gains nothing from following one that it includes, so such headers share a unit.
bases=() latest=()
while read -r _ header; do
    base_of "$header"
    for ((unit = ${#latest[@]} - 1; unit >= 0; --unit)); do
        [[ ${bases[unit]} == "$base" && ${included[$header]} == *" ${latest[unit]}"* ]] && break
    done
    ((unit >= 0)) || unit=${#latest[@]}
    bases[unit]=$base latest[unit]=$header
    echo "#include <$header>" >>"$unit.cpp"
done < <(sort -n sizes)

for unit in "${!bases[@]}"; do
    exits 0 "${compile[@]}" -fsyntax-only ${bases[unit]:+-include "${bases[unit]##*/}.hpp"} "$unit.cpp"
done
