#!/bin/bash
# run.sh JASPAR SECTION...: prints each section's Markdown and keeps it as $BENCH/SECTION.md.
# bench.mk sets the environment. A wrong answer or a failed run stops it; a missed goal does not.
set -euo pipefail
shopt -s inherit_errexit
export LC_ALL=C

HERE=$(dirname "$0")
# shellcheck source=tests/bench/common.sh
. "$HERE/common.sh"

JASPAR=$1
[[ -f $JASPAR ]] || die "no JASPAR file '$JASPAR': run make bench JASPAR=file, in bracketed format"
for section in "${@:2}"; do
    [[ -f $HERE/sections/$section.sh ]] ||
        die "no section '$section'; there are: $(basename -s .sh "$HERE"/sections/*.sh | xargs)"
done

gzip -dcf <"$JASPAR" >"$BENCH/motifs.jaspar"
$CC -O2 "$FLOOR" -o "$BENCH/floor"

for section in "${@:2}"; do
    printf '\n## %s\n\n' "$section"
    (
        # shellcheck source=/dev/null
        . "$HERE/sections/$section.sh"
    ) | tee "$BENCH/$section.md"
done
echo "Finished in $SECONDS s." >&2
