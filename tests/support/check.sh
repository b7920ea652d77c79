# shellcheck shell=bash
# Sourced by each shell test, which defines functions named test_* and ends with run_tests.
# Each function runs under `set -e` in an empty directory of its own.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
WSCS=${WSCS:-$ROOT/build/wscs}
SHARED=${SHARED:-$ROOT/../shared}

wscs() { "$WSCS" "$@"; }

fail() {
    echo "$*" >&2
    exit 1
}

# expect_equal ACTUAL EXPECTED
expect_equal() { [[ $1 == "$2" ]] || fail "got '$1', expected '$2'"; }

# expect_text FILE TEXT
expect_text() { grep -qF -- "$2" "$1" || fail "no '$2' in $1: $(head -c 2000 "$1")"; }

# expect_status STATUS COMMAND...: leaves the command's output in ./stdout and ./stderr.
expect_status() {
    local status=0
    "${@:2}" >stdout 2>stderr || status=$?
    [[ $status == "$1" ]] || fail "exit $status, expected $1: ${*:2}: $(head -c 2000 stderr)"
}

# columns NAME... <TSV: those columns, without the header.
columns() {
    awk -F'\t' -v OFS='\t' -v names="$*" '
        NR == 1 {
            for (i = 1; i <= NF; i++) at[$i] = i
            count = split(names, wanted, " ")
            for (i = 1; i <= count; i++)
                if (!(wanted[i] in at)) { print "no column " wanted[i] >"/dev/stderr"; exit 1 }
            next
        }
        { for (i = 1; i <= count; i++) printf "%s%s", $at[wanted[i]], i < count ? OFS : ORS }'
}

run_tests() {
    local name directory status passed=0 failed=0
    for name in $(compgen -A function test_); do
        directory=$(mktemp -d)
        # Not in a condition: that would turn `set -e` off inside.
        (
            set -eEuo pipefail
            trap 'echo "line $LINENO: $BASH_COMMAND" >&2' ERR
            cd "$directory"
            "$name"
        )
        status=$?
        rm -rf "$directory"
        if ((status == 0)); then
            passed=$((passed + 1))
        else
            echo "FAILED $name"
            failed=$((failed + 1))
        fi
    done
    echo "$passed passed, $failed failed"
    ((failed == 0 && passed > 0))
}
