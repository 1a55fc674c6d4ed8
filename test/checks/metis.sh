#!/usr/bin/env bash
# SPDX-License-Identifier: BSL-1.0
# The build takes a METIS that links, adds GKlib to one that needs it, and leaves out any other.
# The libraries are mocks. The argument is the compiler.
export CXX=$1
# shellcheck source=test/support/check.sh
source "$(dirname "$0")/../support/check.sh"

mkdir -p project mock/{include,lib}
cat >project/CMakeLists.txt <<END
cmake_minimum_required(VERSION 3.16...3.30)
project(user LANGUAGES CXX)
include("$root/boost_mintri/cmake/optional_metis.cmake")
add_executable(user user.cpp)
target_link_libraries(user PRIVATE optional_metis)
END
cat >project/user.cpp <<'END'
#ifdef MINTRI_HAS_METIS
#include <metis.h>
int main() { return METIS_SetDefaultOptions(nullptr); }
#else
int main() {}
#endif
END
cat >mock/include/metis.h <<'END'
int METIS_SetDefaultOptions(int*);
int METIS_ComputeVertexSeparator(int*, int*, int*, int*, int*, int*, int*);
END

# Makes a static library of the given name from the code on standard input.
mock_library() {
    "$CXX" -x c++ -c - -o "$1.o"
    ar rcs "mock/lib/lib$1.a" "$1.o"
}

# The argument is what its functions return.
mock_metis() {
    mock_library metis <<END
int gk_answer();
int METIS_SetDefaultOptions(int*) { return $1; }
int METIS_ComputeVertexSeparator(int*, int*, int*, int*, int*, int*, int*) { return $1; }
END
}

# One build folder serves throughout, so no answer may be kept. Only the mocks can be found.
builds_and_returns() {
    exits 0 cmake -S project -B binary -DCMAKE_FIND_ROOT_PATH="$PWD/mock" -DCMAKE_PREFIX_PATH=/ \
        -DCMAKE_FIND_ROOT_PATH_MODE_{INCLUDE,LIBRARY}=ONLY
    mv err warnings
    exits 0 cmake --build binary
    exits "$1" binary/user
}

builds_and_returns 0

mock_metis 5
builds_and_returns 5

mock_metis 'gk_answer()'
builds_and_returns 0
holds warnings GKLIB_LIBRARY

mock_library GKlib <<<'int gk_answer() { return 7; }'
builds_and_returns 7
equal "$(lines warnings)" 0
