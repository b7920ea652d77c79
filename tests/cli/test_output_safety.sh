#!/bin/bash
# Outputs appear whole or not at all, and never at the cost of another file.
# shellcheck source=tests/cli/common.sh
source "$(dirname "$0")/common.sh"

# Leaves ./motifs, whose FASTA is far larger than a pipe's buffer, and an earlier output, ./old.
prepare() {
    random_motifs 100 >motifs
    echo earlier >old
}

# expect_untouched [OTHER FILE...]
expect_untouched() {
    expect_equal "$(<old)" earlier
    expect_files motifs old "$@"
}

test_bad_input_keeps_earlier_files() {
    prepare
    printf '>cut\nA [ 1 2 ]\nC [ 1\n' >>motifs
    expect_refusal 1 motifs: solve -o old --tsv new --svg new.svg motifs
    expect_untouched
}

test_a_full_device() {
    prepare
    expect_refusal 1 '/dev/full: No space' solve -o /dev/full --tsv old -t 2 motifs
    expect_refusal 1 '/dev/full: No space' solve -o old --tsv /dev/full motifs
    expect_refusal 1 '/dev/full: No space' solve -o old --svg /dev/full motifs
    expect_refusal 1 '/dev/full: No space' list -o /dev/full motifs
    expect_untouched
}

to_full_device() { wscs "$@" >/dev/full; }
to_closed_descriptor() { wscs "$@" >&-; }

test_a_failing_standard_output() {
    local run
    prepare
    for run in to_full_device to_closed_descriptor; do
        expect_status 1 "$run" solve --tsv old motifs
        expect_text stderr 'cannot write to standard output'
        expect_status 1 "$run" --version
        expect_status 1 "$run" solve --help
    done
    expect_untouched
}

with_small_files() (ulimit -f 8 && wscs "$@")

test_a_file_that_cannot_grow() {
    prepare
    expect_status 1 with_small_files solve -o old motifs
    expect_text stderr 'old: File too large'
    expect_status 1 with_small_files solve -t 2 -o new.gz motifs
    expect_text stderr 'new.gz: File too large'
    expect_untouched
}

test_a_failed_close_or_rename_undoes_every_output() {
    local fault
    prepare
    for fault in FAIL_{CLOSE,RENAME}={1,2,3}; do
        expect_status 1 env "$fault" "$BUILD/wscs-with-faults" solve -o old --tsv new.gz --svg new motifs
        expect_text stderr 'cannot write to'
        expect_untouched
    done
    expect_status 1 env FAIL_CLOSE=1 "$BUILD/wscs-with-faults" solve motifs
    expect_text stderr 'standard output'
}

test_running_out_of_memory_at_any_point() {
    local call status failures=0 successes_in_a_row=0
    three_words >motifs
    echo 'alpha beta' >pairs
    wscs solve --pairs pairs motifs >expected
    for ((call = 1; successes_in_a_row < 20; call++)); do
        status=0
        FAIL_ALLOCATION=$call "$BUILD/wscs-with-faults" solve --pairs pairs -o out.gz --svg figure \
            motifs 2>stderr || status=$?
        successes_in_a_row=$((status == 0 ? successes_in_a_row + 1 : 0))
        case $status in
        0) gunzip <out.gz | cmp - expected ;;
        1) expect_files motifs pairs expected ;;
        3) ;;
        *) fail "allocation $call: exit $status: $(<stderr)" ;;
        esac
        ((status == 0)) || { expect_text stderr memory && failures=$((failures + 1)); }
        rm -f out.gz figure
    done
    ((failures > 10))
}

# stall_mid_run COMMAND...: starts it as $running, and returns once it has written part of a table
# to descriptor 3.
stall_mid_run() {
    exec 3< <(exec "$@" solve -t 2 -o old --tsv - --svg new motifs 2>stderr)
    running=$!
    head -c 100000 <&3 >/dev/null
}

test_a_signal_leaves_no_partial_file() {
    local signal status
    prepare
    for signal in INT TERM HUP; do
        stall_mid_run env --default-signal "$WSCS"
        [[ -n $(find . -name '.wscs-*' -size +0) ]]
        kill -s "$signal" "$running"
        status=0
        wait "$running" 2>/dev/null || status=$?
        exec 3<&-
        expect_equal "$(kill -l "$status")" "$signal"
        expect_untouched
    done
}

test_an_ignored_hangup_stays_ignored() {
    prepare
    stall_mid_run env --ignore-signal=HUP "$WSCS"
    kill -s HUP "$running"
    cat <&3 >/dev/null
    wait "$running"
    wscs solve motifs | cmp - old
}

test_head_ends_the_run_quietly() {
    local handling
    prepare
    for handling in --default-signal=PIPE --ignore-signal=PIPE; do
        { env "$handling" "$WSCS" solve -t 2 --tsv old motifs 2>stderr || true; } | head -n 1 >stdout
        expect_equal "$(record_ids stdout)" R1__R2
        [[ ! -s stderr ]]
        expect_untouched
    done
}

test_descriptors_and_pipes() {
    local path
    prepare
    wscs solve motifs >expected
    for path in - /dev/stdout /dev/fd/1; do
        wscs solve -o "$path" motifs | cmp - expected
        echo earlier >old
        wscs solve -o "$path" motifs >>old
        { echo earlier && cat expected; } | cmp - old
    done
    mkfifo pipe
    timeout 60 cmp pipe expected &
    timeout 60 "$WSCS" solve -o pipe motifs
    wait $!
    wscs solve -o /dev/null --tsv /dev/null motifs
    [[ -p pipe && -c /dev/null ]]
}

test_symbolic_links_are_followed() {
    prepare
    mkdir links
    ln -s ../old links/near
    ln -s near links/far
    ln -s ../made links/dangling
    expect_status 1 wscs solve -o links/far missing
    expect_equal "$(<old)" earlier
    wscs solve -o links/far --tsv links/dangling motifs
    [[ -L links/far && -L links/near && -L links/dangling ]]
    wscs solve motifs | cmp - old
    expect_text made positions1
    ln -s loop loop
    expect_refusal 1 'symbolic links' solve -o loop motifs
}

test_permissions() {
    prepare
    chmod 604 old
    umask 027
    wscs solve -o old --tsv new motifs
    expect_equal "$(stat -c %a old new)" $'604\n640'
}

# Root ignores permissions unless it gives up its capabilities.
obeying_permissions() {
    if ((EUID == 0)); then setpriv --inh-caps=-all --bounding-set=-all "$@"; else "$@"; fi
}

test_write_protection() {
    prepare
    chmod a-w old
    expect_status 1 obeying_permissions "$WSCS" solve -o old motifs
    expect_text stderr 'old: Permission denied'
    expect_untouched

    mkdir locked temporary
    echo earlier >locked/out
    chmod a-w locked
    export TMPDIR=$PWD/temporary
    expect_status 1 obeying_permissions "$WSCS" solve -o locked/out --tsv /dev/full motifs
    expect_equal "$(<locked/out)" earlier
    expect_status 0 obeying_permissions "$WSCS" solve -o locked/out motifs
    chmod u+w locked
    wscs solve motifs | cmp - locked/out
    expect_untouched locked locked/out temporary
}

test_an_unusable_path_is_refused_before_the_work() {
    prepare
    mkdir folder
    expect_refusal 1 'nowhere/out: No such file' solve --tsv nowhere/out motifs
    expect_refusal 1 'folder: Is a directory' solve --tsv new --svg folder motifs
    expect_untouched folder
}

appending_to_motifs() { wscs "$@" >>motifs; }

test_an_output_that_is_an_input_is_refused() {
    local path
    prepare
    cp motifs copy
    ln -s motifs soft
    ln motifs hard
    for path in motifs ./motifs "$PWD/motifs" soft hard; do
        expect_refusal 2 'same file as an input' solve -o "$path" motifs
    done
    expect_refusal 2 'same file as an input' solve --svg motifs copy motifs
    expect_refusal 2 'same file as an input' list -o hard - <motifs
    expect_refusal 2 'same file as an input' solve --pairs old --tsv old motifs
    expect_refusal 2 'same file as an input' solve --background old -o old motifs
    expect_status 2 appending_to_motifs solve motifs
    cmp motifs copy
    expect_untouched copy soft hard
}

test_two_outputs_to_one_place_are_refused() {
    prepare
    expect_refusal 2 'both go to' solve -o new --tsv ./new motifs
    expect_refusal 2 'both go to' solve -o old --svg old motifs
    expect_refusal 2 'both go to' solve --show --tsv - motifs
    expect_refusal 2 'both go to' solve --tsv stdout motifs
    expect_untouched
}

test_names_stay_text() {
    local name
    for name in '=1+2 @SUM(A1)' '+a -b' '"q "=x' $'x>y a\tb >c' $'e\e[2J <b>&\v\xe2\x80\xa8z'; do
        word_motif "$name" ACGTA
    done >motifs
    wscs solve -o fasta --tsv table --svg figure --svg-max 10 --show motifs >shown
    wscs list motifs >listing
    expect_equal "$(grep -cE '^>[^ >]+ name1=[^ >]+ name2=[^ >]+ length=5 ' fasta) $(wc -l <fasta)" '10 20'
    expect_equal "$(awk -F'\t' '{ print NF }' table | uniq -c | xargs)" '11 14'
    { columns id1 id2 name1 name2 <table && columns id name <listing; } >cells
    expect_no_match $'(^|\t)[-=+@"]' cells
    expect_no_match $'[\e\v]' fasta table figure shown listing
    expect_text figure '&lt;b&gt;&amp;'
}

run_tests
