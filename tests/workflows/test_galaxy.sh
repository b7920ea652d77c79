#!/bin/bash
# The tool's own tests, in a real Galaxy.
# shellcheck source=tests/workflows/isolate.sh
source "$(dirname "$0")/isolate.sh"
# shellcheck source=tests/workflows/common.sh
source "$(dirname "$0")/common.sh"
# shellcheck source=tests/workflows/galaxy.sh
source "$(dirname "$0")/galaxy.sh"

test_tool() {
    local tool=$ROOT/workflows/galaxy/wscs.xml
    expect_exit 0 "$VENVS/planemo/bin/planemo" test --engine external_galaxy \
        --galaxy_url "$GALAXY_URL" --galaxy_admin_key "$GALAXY_ADMIN_KEY" \
        --summary compact --test_output_json results.json "$tool"
    expect_text log "All $(grep -c '<test ' "$tool") test(s) executed passed"
    expect_text results.json 'GALAXY_SLOTS'
}

test_stayed_on_loopback() { expect_no_attempt_to_leave; }

start_galaxy
run_tests
