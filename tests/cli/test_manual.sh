#!/bin/bash
# --help, the manual pages and bash completion agree with each other and with the program.
# shellcheck source=tests/cli/common.sh
source "$(dirname "$0")/common.sh"
# shellcheck source=workflows/package/wscs.bash
source "$ROOT/workflows/package/wscs.bash"

COMMANDS=(solve lcs consensus curve list)

# completions WORD...: what bash offers for the last word.
completions() {
    COMP_WORDS=("$WSCS" "$@")
    COMP_CWORD=$#
    _wscs "$WSCS" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
    printf '%s\n' "${COMPREPLY[@]}"
}

options_in_help() { wscs "$1" --help | grep -oE '^  (-., )?-[-a-z]+' | grep -oE -- '-[-a-zA-Z]+'; }

test_help_manual_and_completion_name_the_same_options() {
    local command
    for command in "${COMMANDS[@]}"; do
        options_in_help "$command" | sort | tee -a all >options
        completions "$command" - | sort | diff - options
    done
    expect_text all --contiguous
    grep '^\.It Fl' "$ROOT/man/wscs.1" | grep -oE 'Fl [^ ]+' | sed 's/Fl /-/' | sort | diff - <(sort -u all)
}

test_they_name_the_same_commands() {
    expect_equal "$(completions '' | grep -v '^-' | xargs)" "${COMMANDS[*]}"
    expect_equal "$(sed -n 's/^\.It Cm //p' "$ROOT/man/wscs.1" | xargs)" "${COMMANDS[*]}"
}

test_completed_values_are_accepted() {
    local option value
    three_words >motifs
    for option in --algorithm --strand --format --values --orientation --alphabet; do
        completions solve "$option" '' >values
        (($(wc -l <values) > 1))
        while read -r value; do
            wscs solve -z 9 "$option" "$value" motifs >stdout 2>stderr || [[ $? == 1 ]] || fail "$(<stderr)"
        done <values
    done
    expect_equal "$(completions solve --strand = b)" both
}

test_completion_of_ids_offers_nothing_that_a_shell_would_run() {
    # shellcheck disable=SC2016 # a name, not a command
    { three_words && word_motif 'b$(touch${IFS}made) b;c' ACG; } >motifs
    expect_equal "$(completions solve motifs --id alpha,b)" alpha,beta
    expect_files motifs
}

# Runs the commands on standard input as a reader would, each of which must give an answer.
run_examples() {
    local line count=0
    cp "$ROOT/data/jaspar.jaspar" .
    while read -r line; do
        expect_status 0 eval "$line" </dev/null
        [[ -s stdout || $line == *' -o '* || $line == *'>'* ]] || fail "no answer from: $line"
        count=$((count + 1))
    done
    ((count > 5))
}

test_examples_in_help() {
    local command
    wscs --help >text
    for command in "${COMMANDS[@]}"; do wscs "$command" --help; done >>text
    expect_equal "$(awk 'length > 80' text)" ''
    sed -e ':more' -e '/\\$/ { N; s/\\\n//; b more }' text | grep '^  wscs ' | sort -u | run_examples
}

test_examples_in_the_manual() {
    sed -n '/^\.Sh EXAMPLES/,/^\.Sh SEE/p' "$ROOT/man/wscs.1" |
        sed -e 's/^\.Dl //' -e '/\\e$/ { N; s/\\e\n// }' | grep -E '^(wscs|cat) ' | run_examples
}

test_examples_of_formats() {
    awk '/^\.Ed/ { file = "" } file { print >file } /^\.It Cm/ { format = $3 } /^\.Bd/ { file = format }' \
        "$ROOT/man/wscs-formats.5"
    expect_files jaspar meme pwm transfac
    local format
    for format in *; do
        expect_equal "$(wscs list "$format" | columns format id name consensus best_log2p | xargs)" \
            "$format M1 GATA-like GAT -0.304006"
    done
}

test_the_manual_describes_every_column() {
    local column
    uneven_pair >motifs
    wscs solve --pvalue 1 --tsv solved -o /dev/null motifs
    wscs curve -o curve motifs
    wscs list -o listed motifs
    for column in $(head -qn 1 solved curve listed); do
        grep -qE "^\.It (.* )?$column(,|$)" "$ROOT/man/wscs.1" || fail "no column $column"
    done
}

test_the_librarys_page_names_only_real_functions() {
    local function
    sed -n 's/^\.Fn \([a-z0-9_]*\).*/\1/p' "$ROOT/man/libwscs.3" >functions
    expect_text functions wscs_solver_run
    while read -r function; do expect_text "$ROOT/include/wscs.h" "$function("; done <functions
}

run_tests
