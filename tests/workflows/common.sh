# shellcheck shell=bash
# shellcheck source=tests/support/check.sh
source "$(dirname "${BASH_SOURCE[0]}")/../support/check.sh"

VENVS=${BUILD:-$ROOT/build}/venv
PATH=$(dirname "$WSCS"):$VENVS/snakemake/bin:$PATH

# wait_until SECONDS COMMAND...
wait_until() {
    local deadline=$((SECONDS + $1))
    until "${@:2}"; do
        ((SECONDS < deadline)) || return 1
        sleep 0.5
    done
}

# Every listening TCP socket must be on loopback, and there must be one.
expect_only_loopback() {
    expect_equal "$(ss -Hltn | awk '{ sub(/:[0-9]+$/, "", $4); print $4 }' | sort -u)" 127.0.0.1
}
