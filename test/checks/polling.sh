#!/usr/bin/env bash
# SPDX-License-Identifier: BSL-1.0
# Builds polling.cpp with a count of its basic blocks, and runs it. The arguments are the compiler.
# shellcheck source=test/support/check.sh
source "$(dirname "$0")/../support/check.sh"

cat >counter.cpp <<'END'
#include <cstdint>
static thread_local std::uint64_t blocks;
extern "C" void __sanitizer_cov_trace_pc() { ++blocks; }
extern "C" std::uint64_t blocks_so_far() { return blocks; }
END
exits 0 "$@" -O1 -DNDEBUG -fsanitize-coverage=trace-pc -I"$root" -c "$root/test/checks/polling.cpp"
exits 0 "$@" -O1 counter.cpp polling.o -o polling
./polling
