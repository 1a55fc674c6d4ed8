#!/usr/bin/env bash
# SPDX-License-Identifier: BSL-1.0
# Builds and runs a consumer outside the checkout. The argument is the build folder.
build=$1
# shellcheck source=test/support/check.sh
source "$(dirname "$0")/../support/check.sh"

cp -R "$root/test/checks/consumer" .
cp "$root/example/first_enumeration.cpp" consumer

configure() {
    rm -rf binary
    exits 0 cmake -S consumer -B binary -DCMAKE_EXPORT_COMPILE_COMMANDS=ON "$@"
}

consume() {
    configure "$@"
    exits 0 cmake --build binary
    exits 0 binary/consumer
    equal "$(lines out)" 14
}

compiles_the_kernels() {
    grep -q boost_mintri_src binary/compile_commands.json
}

exits 0 cmake --install "$build" --prefix "$PWD/installed"
mv installed moved
exits 0 moved/bin/mintri --version
if grep -q '^BOOST_MINTRI_NATIVE:BOOL=OFF' "$build/CMakeCache.txt" && [[ $(uname -m) == x86_64 ]]; then
    exits 0 objdump -d --no-show-raw-insn "$(find moved -name libboost_mintri_compiled.a)"
    holds out %xmm
    ! grep -qE '%[yz]mm|\s(lzcnt|pdep|shlx|andn) ' out || fail "the library needs a newer processor"
fi
folder=$(dirname "$(find "$PWD/moved" -name libmintri.so)")
read -ra flags < <(PKG_CONFIG_PATH=$folder/pkgconfig pkg-config --cflags --libs mintri)
exits 0 cc -std=c89 -Wall -Wextra -Werror "$root/example/c/order.c" "${flags[@]}" -o from_c
exits 0 env LD_LIBRARY_PATH="$folder" ./from_c
equal "$(nm -D --defined-only "$folder/libmintri.so" | cut -d ' ' -f 3 | xargs)" 'mintri_last_error mintri_order'

installed=(-DCMAKE_PREFIX_PATH="$PWD/moved" -DLIBRARY=compiled)
# The built library suits the compiler and the flags that built it, in any standard and build type.
CXX=$(sed -n 's/^CMAKE_CXX_COMPILER:[A-Z]*=//p' "$build/CMakeCache.txt")
CXXFLAGS=$(sed -n 's/^CMAKE_CXX_FLAGS:[A-Z]*=//p' "$build/CMakeCache.txt")
export CXX CXXFLAGS
consume "${installed[@]}" -DCMAKE_CXX_STANDARD=20 -DCMAKE_BUILD_TYPE=Debug
! compiles_the_kernels || fail "the consumer compiles src.hpp"
for option in -DCMAKE_CXX_FLAGS=-D_GLIBCXX_DEBUG -DBOOST_MINTRI_FROM_SOURCE=ON; do
    configure "${installed[@]}" "$option"
    compiles_the_kernels || fail "the built library is used with $option"
done

exits 0 cpack --config "$build/CPackConfig.cmake" -B archive
mkdir unpacked
tar -xzf archive/*.tar.gz -C unpacked --strip-components 1
exits 0 diff -r moved unpacked

exits 0 cmake -S "$root" -B bare -DBOOST_MINTRI_PROGRAM=OFF
exits 0 cmake --install bare --prefix "$PWD/headers"
[[ -f headers/include/boost_mintri/mintri.hpp && ! -e headers/bin ]] || fail "not the library alone"
configure -DCMAKE_PREFIX_PATH="$PWD/headers" -DLIBRARY=compiled
compiles_the_kernels || fail "a library that was never built is used"

exits 0 cmake -S "$root" -B crossed -DCMAKE_SYSTEM_NAME="$(uname -s)" -DBUILD_TESTING=OFF

mkdir graph_headers
exits 0 cmake -S consumer -B modular -DSUBDIRECTORY="$root" -DGRAPH_FOLDER="$PWD/graph_headers" \
    -DLIBRARY=compiled -DCMAKE_EXPORT_COMPILE_COMMANDS=ON
holds modular/compile_commands.json graph_headers

# A repository of the files as they are now. CMake fetches it and adds it as a subdirectory, as the
# Python package does with the compiled library.
mkdir repository
cp -R "$root"/{boost_mintri,CMakeLists.txt} repository
git -C repository init -q
git -C repository checkout -q -b main
git -C repository add .
git -C repository -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false \
    commit -q -m Library
consume -DGIT_URL="file://$PWD/repository"
