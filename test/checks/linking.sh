#!/usr/bin/env bash
# SPDX-License-Identifier: BSL-1.0
# Two translation units that include every header link, and give no warning. The arguments are the
# compiler and its flags.
# shellcheck source=test/support/check.sh
source "$(dirname "$0")/../support/check.sh"

library_headers | sed 's/.*/#include <&>/' >all.cpp
echo 'int main() {}' >main.cpp
exits 0 "$@" -I"$root" -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Werror -c all.cpp
exits 0 "$@" main.cpp all.o all.o -o linked
exits 0 ./linked
