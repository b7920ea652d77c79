# shellcheck shell=bash
# Motif files for the command-line tests, written on standard output.
# shellcheck source=tests/support/check.sh
source "$(dirname "${BASH_SOURCE[0]}")/../support/check.sh"

BUILD=${BUILD:-$ROOT/build}

# word_motif HEADER WORD: a JASPAR motif whose only site is WORD.
word_motif() {
    printf '>%s\n' "$1"
    awk -v word="$2" 'BEGIN {
        for (row = 1; row <= 4; row++) {
            letter = substr("ACGT", row, 1)
            printf "%s [", letter
            for (i = 1; i <= length(word); i++) printf " %d", 10 * (substr(word, i, 1) == letter)
            print " ]"
        }
    }'
}

three_words() {
    word_motif 'M1.2 alpha' AACCG
    word_motif 'M2.1 beta' CCGTT
    word_motif 'M3.1 gamma::delta' GAGAG
}

# The only sites of X are AAC (probability 3/4) and AGC (1/4); those of Y are GCT and GTT, likewise.
uneven_pair() {
    printf '>X ex\nA [ 4 3 0 ]\nC [ 0 0 4 ]\nG [ 0 1 0 ]\nT [ 0 0 0 ]\n'
    printf '>Y why\nA [ 0 0 0 ]\nC [ 0 3 0 ]\nG [ 4 0 0 ]\nT [ 0 1 4 ]\n'
}

# random_motifs COUNT [WIDTH]: R1, R2, ..., the same under any awk; by default 5 to 16 wide.
random_motifs() {
    awk -v count="$1" -v fixed="${2:-0}" '
        function below(limit) { state = state * 48271 % 2147483647; return state % limit }
        BEGIN {
            state = 1
            for (motif = 1; motif <= count; motif++) {
                print ">R" motif " name" motif
                width = fixed ? fixed : 5 + below(12)
                for (i = 1; i <= width; i++) heavy[i] = 1 + below(4)
                for (row = 1; row <= 4; row++) {
                    printf "%s [", substr("ACGT", row, 1)
                    for (i = 1; i <= width; i++) printf " %d", below(12) + 40 * (heavy[i] == row)
                    print " ]"
                }
            }
        }'
}

# record_ids [FASTA]: on one line.
record_ids() { awk '/^>/ { printf "%s%s", count++ ? " " : "", substr($1, 2) }' "$@"; }

# expect_refusal STATUS TEXT ARGUMENT...: wscs fails so, and writes nothing on standard output.
expect_refusal() {
    expect_status "$1" wscs "${@:3}"
    expect_text stderr "$2"
    [[ ! -s stdout ]] || fail "wscs ${*:3} wrote: $(head -c 200 stdout)"
}

# expect_no_match PATTERN FILE...
expect_no_match() { ! grep -E -- "$@" >&2 || fail "unwanted: $1"; }

# expect_files NAME...: the directory holds just these, hidden files included, and the two that
# expect_status leaves.
expect_files() {
    expect_equal "$(find . -mindepth 1 ! -name stdout ! -name stderr -printf '%P\n' | sort)" \
        "$(printf '%s\n' "$@" | sort)"
}
