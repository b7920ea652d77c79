#!/bin/bash
# planemo's linters, less the two that ask bio.tools and the Tool Shed, and the pinned versions.
# shellcheck source=tests/workflows/common.sh
source "$(dirname "$0")/common.sh"

# A home of its own keeps the user's settings out, and planemo's files in.
planemo() { HOME=$PWD "$VENVS/planemo/bin/planemo" "$@"; }

test_tool() {
    expect_exit 0 planemo lint --fail_level warn --skip BioToolsValid "$ROOT/workflows/galaxy"
    expect_text log 'test(s) found'
}

test_shed_repository() {
    expect_exit 0 planemo shed_lint --fail_level warn --skip version_bumped "$ROOT/workflows/galaxy"
    expect_text log '.shed.yml found'
}

test_pinned_versions_are_this_one() {
    local version
    version=$(wscs --version | cut -d' ' -f2)
    expect_text "$ROOT/workflows/galaxy/macros.xml" "\"@TOOL_VERSION@\">$version<"
    expect_text "$ROOT/workflows/snakemake/wrapper/environment.yaml" "wscs =$version"
}

run_tests
