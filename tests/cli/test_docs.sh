#!/bin/bash
# The pages' console blocks show what their commands really print.
# shellcheck source=tests/cli/common.sh
source "$(dirname "$0")/common.sh"

# transcript PAGE: "$ " starts a command, "> " continues it, and the other lines are its output.
transcript() { awk '/^```/ { inside = $0 == "```console"; next } inside' "$ROOT/$1"; }

# replay PAGE: the transcript with the output of today.
replay() {
    local line command=''
    while IFS= read -r line; do
        [[ $line == '$ '* || -n $command ]] || continue
        printf '%s\n' "$line"
        command+=${line:2}$'\n'
        [[ $line != *\\ ]] || continue
        eval "$command" </dev/null 2>&1
        command=''
    done < <(transcript "$1")
}

# A page leaves out the empty line that ends --show.
expect_page() {
    ln -s "$ROOT/data" data
    replay "$1" >replayed
    expect_text replayed 'wscs solve'
    diff <(transcript "$1") <(grep -v '^$' replayed)
}

test_tutorial() {
    expect_page docs/tutorial.md
    expect_text curve.svg 'shortest length at each z'
    cmp design.svg "$ROOT/docs/example.svg" || fail "docs/example.svg is not the tutorial's design.svg"
}

test_readme() {
    ln -s "$(dirname "$WSCS")" build
    expect_page README.md
    cmp design.svg "$ROOT/docs/example.svg" || fail "docs/example.svg is not the README's design.svg"
}

test_thresholds() { expect_page docs/thresholds.md; }

run_tests
