#!/bin/bash
# update_docs.sh RESULTS DOCS SECTION...: replaces the text of DOCS/performance.md that lies between
# "<!-- bench SECTION -->" and "<!-- end -->" with RESULTS/SECTION.md.
set -euo pipefail

results=$1
docs=$2
for section in "${@:3}"; do
    awk -v marker="<!-- bench $section -->" -v table="$results/$section.md" '
        $0 == "<!-- end -->" { replacing = 0 }
        !replacing { print }
        $0 == marker {
            print ""
            while ((getline line <table) > 0) print line
            print ""
            replacing = found = 1
        }
        END {
            if (found && !replacing) exit
            print "performance.md lacks " marker " or its end" >"/dev/stderr"
            exit 1
        }' "$docs/performance.md" >"$results/performance.new"
    cp "$results/performance.new" "$docs/performance.md"
    [[ $section != ladder ]] || cp "$results/scaling.svg" "$docs/scaling.svg"
done
