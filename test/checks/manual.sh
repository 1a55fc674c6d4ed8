#!/usr/bin/env bash
# SPDX-License-Identifier: BSL-1.0
# Code that the manual quotes is in the example that it names, and its links lead to a page
# and a heading. A quotation is a code block after a line such as <!-- example/visitor.cpp -->.
# shellcheck source=test/support/check.sh
source "$(dirname "$0")/../support/check.sh"

# As GitHub makes them from the headings.
anchors_of() {
    # shellcheck disable=SC2016
    sed -n '/^```/,/^```/!s/^##* //p' "$1" | tr '[:upper:] ' '[:lower:]-' | tr -cd 'a-z0-9_\n-'
}

quotations=0
for page in "$root"/README.md "$root"/doc/*.md "$root"/doc/*/*.md; do
    while IFS=: read -r line marker; do
        read -r _ example _ <<<"$marker"
        quoted=$(tail -n "+$((line + 2))" "$page" | sed -n '/^```/,$!s/^ *//p')
        [[ -n $quoted && $(sed 's/^ *//' "$root/$example") == *"$quoted"* ]] ||
            fail "$page:$line does not match $example"
        quotations=$((quotations + 1))
    done < <(grep -n '^<!-- example/' "$page")

    while IFS='#' read -r file anchor; do
        target=$(dirname "$page")/${file:-$(basename "$page")}
        [[ -e $target ]] || fail "$page links to the missing $file"
        [[ -z $anchor ]] || grep -qxFe "$anchor" <<<"$(anchors_of "$target")" ||
            fail "$page links to the missing heading $file#$anchor"
    done < <(grep -oE '\]\([a-zA-Z_./0-9#-]+\)' "$page" | sed 's/^](//; s/.$//')
done
((quotations > 0)) || fail "the manual quotes no example"
