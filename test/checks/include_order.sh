#!/usr/bin/env bash
# SPDX-License-Identifier: BSL-1.0
# The library compiles and instantiates before and after BGL's headers. The arguments are Boost's
# include folder, and the compiler with its flags. The headers are tried all together, or, with
# MINTRI_EACH_HEADER=1, one by one, which takes a quarter of an hour.
boost=$1
shift
# shellcheck source=test/support/check.sh
source "$(dirname "$0")/../support/check.sh"

compile=("$@" -I"$root" -fsyntax-only -w)
program=$root/test/checks/include_order.cpp

# Takes the compiler's options that include some of BGL's headers.
check_with() {
    exits 0 "${compile[@]}" "$@" "$program"
    exits 0 "${compile[@]}" -include "$root/test/checks/whole_library.hpp" "$@" "$program"
}

together=()
for header in "$boost"/boost/graph/*.hpp; do
    if [[ -n ${MINTRI_EACH_HEADER:-} ]]; then
        if "${compile[@]}" -x c++ - <<<"#include \"$header\"" 2>err; then
            check_with -include "$header"
        fi
    elif ! grep -qx "$(basename "$header" .hpp)" "$root/test/checks/broken_bgl_headers.txt"; then
        together+=(-include "$header")
    fi
done
# Some systems define this macro in <sys/types.h>.
check_with '-Dminor(device)=(device & 255)' "${together[@]}"
# The kernels have met these two among the others, and use nothing of BGL.
for header in graphviz compressed_sparse_row_graph; do
    check_with -DBOOST_MINTRI_SEPARATE_COMPILATION -include "boost/graph/$header.hpp"
done
