#!/usr/bin/env bash
# SPDX-License-Identifier: BSL-1.0
# Code that the manual quotes is in the example that it names, and its links lead somewhere.
# A quotation is a code block after a line such as <!-- example/visitor.cpp -->.
# shellcheck source=test/support/check.sh
source "$(dirname "$0")/../support/check.sh"

quotations=0
for page in "$root"/README.md "$root"/doc/*.md "$root"/doc/*/*.md; do
    while IFS=: read -r line marker; do
        read -r _ example _ <<<"$marker"
        quoted=$(tail -n "+$((line + 2))" "$page" | sed -n '/^```/,$!s/^ *//p')
        [[ -n $quoted && $(sed 's/^ *//' "$root/$example") == *"$quoted"* ]] ||
            fail "$page:$line does not match $example"
        quotations=$((quotations + 1))
    done < <(grep -n '^<!-- example/' "$page")

    while read -r target; do
        [[ -e $(dirname "$page")/$target ]] || fail "$page links to the missing $target"
    done < <(grep -oE '\]\([a-zA-Z_./0-9-]+[#)]' "$page" | sed 's/^](//; s/.$//')
done
((quotations > 0)) || fail "the manual quotes no example"
