#!/usr/bin/env bash
# SPDX-License-Identifier: BSL-1.0
# Each header compiles alone, and two translation units that include them all link.
# The MPI headers are left to mintri-mpi. The arguments are the compiler and its flags.
# shellcheck source=test/support/check.sh
source "$(dirname "$0")/../support/check.sh"

# Separate compilation shows what a header takes for granted from an .ipp file.
compile=("$@" -I"$root" -DBOOST_MINTRI_SEPARATE_COMPILATION)

# Most headers include one of these, which is then read precompiled. The largest come first.
common=(io/detail/format_reader triangulation detail/enumeration/engines detail/graph/numbered_graph
    detail/chordal/clique_tree detail/control/run_control)
for base in "${common[@]}"; do
    echo "#include <boost_mintri/$base.hpp>" >"${base##*/}.hpp"
    exits 0 "${compile[@]}" -x c++-header "${base##*/}.hpp" -o "${base##*/}.hpp.gch"
done

while read -r header; do
    echo "#include <$header>" | tee -a all.hpp >"${header//\//-}.cpp"
    included=$("$1" -MM -MG -nostdinc -I"$root" -DBOOST_MINTRI_SEPARATE_COMPILATION "$root/$header")
    for base in "${common[@]}"; do
        if [[ $included == *"boost_mintri/$base.hpp"* ]]; then
            printf -- '-include %s ' "${base##*/}.hpp"
            break
        fi
    done
    echo "${header//\//-}.cpp"
done < <(cd "$root" && find boost_mintri -name '*.hpp' -not -name 'mpi*' -not -name src.hpp | sort) >units
exits 0 xargs -P 2 -L 1 "${compile[@]}" -fsyntax-only <units

printf '#include "all.hpp"\nint other();\nint main() { return other(); }\n' >first.cpp
printf '#include "all.hpp"\nint other() { return 0; }\n' >second.cpp
exits 0 "$@" -I"$root" -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Werror first.cpp \
    second.cpp -o linked
exits 0 ./linked
