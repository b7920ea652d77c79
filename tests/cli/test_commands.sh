#!/bin/bash
# Each command and threshold, on motifs small enough to solve by hand.
# shellcheck source=tests/cli/common.sh
source "$(dirname "$0")/common.sh"

# expect_cells 'COLUMN...' EXPECTED ARGUMENT...: of the table, with spaces and | between the cells
# and the rows.
expect_cells() {
    local names
    read -ra names <<<"$1"
    expect_status 0 wscs "${@:3}" --tsv table
    expect_equal "$(columns "${names[@]}" <table | tr '\t' ' ' | paste -sd'|')" "$2"
}

test_fasta_record() {
    uneven_pair >motifs
    expect_status 0 wscs solve motifs
    expect_equal "$(<stdout)" \
        $'>X__Y name1=ex name2=why length=4 log2p1=-2.000000 log2p2=-0.415037\nAGCT'
    [[ ! -s stderr ]]
}

test_table_row() {
    uneven_pair >motifs
    expect_cells 'id1 id2 name1 name2 status length sequence' 'X Y ex why ok 4 AGCT' solve motifs
    expect_cells 'site1 site2 positions1 positions2 strand2' 'AGC GCT 1,2,3 2,3,4 +' solve motifs
    expect_equal "$(record_ids stdout)" X__Y
}

test_a_site_on_the_threshold_passes() {
    uneven_pair >motifs
    expect_cells length 4 solve -z 4 motifs
    expect_cells length 5 solve -z 3.999 motifs
    expect_cells length 4 solve --fold 3 motifs
    expect_cells length 5 solve --fold 2.999 motifs
}

test_z_in_every_notation() {
    local z
    uneven_pair >motifs
    for z in 4.0 +4 40e-1 2^2 1e400 2^5000; do expect_cells length 4 solve -z "$z" motifs; done
    expect_cells length 5 solve -z 2^1.99 motifs
}

test_contiguous_and_strands() {
    uneven_pair >motifs
    expect_cells 'sequence positions1' 'AAGCT 1,2,4' solve --fold 1 --id X,Y motifs
    expect_cells length 6 solve --fold 1 --contiguous motifs
    expect_cells 'sequence site2 strand2' 'AAC GTT -' solve -z 4 --strand both --id X,Y --contiguous motifs
    expect_text stdout strand2=-
}

test_pseudocount_makes_a_zero_possible() {
    { word_motif P AAA && word_motif Q AAC; } >motifs
    expect_cells length 4 solve --fold 1e9 motifs
    expect_cells length 3 solve --fold 11 --pseudocount 4 motifs
    expect_cells length 4 solve --fold 10.9 --pseudocount 4 motifs
}

test_scored_thresholds() {
    uneven_pair >motifs
    expect_cells 'length rel_score1' '5 1.000000' solve --rel-score 1 motifs
    expect_cells 'length pvalue1 pvalue2' '4 0.03125 0.015625' solve --pvalue 0.03125 motifs
    expect_cells status infeasible solve --pvalue 1e-4 motifs
    expect_text stderr 0.015625
}

test_background_in_every_form() {
    local background
    uneven_pair >motifs
    printf '# order 0\nA 0.4\nC 0.1\nG 0.2\nT 0.3\n# order 1\nAA 0.16\n' >file.bg
    for background in 0.4,0.1,0.2,0.3 '4, 1, 2, 3' '4 1 2 3' T=0.3,g=0.2,C=0.1,A=0.4 file.bg; do
        # GCT is the best site of Y, and a random word is GCT with probability 0.2 * 0.1 * 0.3.
        expect_cells 'site2 pvalue2' 'GCT 0.006' solve --rel-score 1 --background "$background" motifs
    done
    expect_cells pvalue2 0.015625 solve --rel-score 1 --background uniform motifs
    expect_refusal 1 '3 frequencies' solve --background 1,1,1 motifs
    expect_refusal 1 missing.bg solve --background missing.bg motifs
}

test_every_algorithm() {
    local algorithm
    uneven_pair >motifs
    for algorithm in auto sqrtz mitm banded dp naive; do
        expect_cells sequence AGCT solve -z 4 --algorithm "$algorithm" motifs
    done
}

test_lcs() {
    uneven_pair >motifs
    expect_cells 'sequence positions1 positions2' 'GC 2,3 1,2' lcs motifs
    expect_cells sequence C lcs -z 2 motifs
}

test_consensus() {
    { uneven_pair && word_motif Z AGC && word_motif W AGCT; } >motifs
    expect_cells 'id2 status sequence' 'Z ok AGC' consensus --id X,Z motifs
    expect_cells 'id2 status sequence' 'W infeasible ' consensus --id X,W motifs
    expect_text stderr 'equal widths'
}

test_curve() {
    uneven_pair >motifs
    expect_cells 'id1 id2 length z sequence' 'X Y 5 1.33333333333 AAGCT|X Y 4 4 AGCT' curve motifs
    cmp stdout table
}

test_a_curves_z_gives_its_length() {
    local mode length z
    random_motifs 2 12 >motifs
    for mode in --strand=forward --strand=both --contiguous; do
        wscs curve "$mode" motifs | columns length z >steps
        (($(wc -l <steps) > 2))
        while read -r length z; do expect_cells length "$length" solve -z "$z" "$mode" motifs; done <steps
    done
}

test_list() {
    uneven_pair >pair
    three_words >words
    wscs list pair words >table
    expect_equal "$(head -n 2 table | columns index id name width alphabet format values consensus best_log2p)" \
        $'1\tX\tex\t3\tdna\tjaspar\tcounts\tAAC\t-0.415037'
    expect_equal "$(columns id <table | paste -sd' ')" 'X Y M1.2 M2.1 M3.1'
    expect_equal "$(wscs list --id beta,alpha words | columns index | paste -sd' ')" '2 1'
}

test_an_infeasible_pair_is_an_answer() {
    { uneven_pair && word_motif Z AGC && word_motif W GCA; } >motifs
    expect_cells 'status length' 'infeasible |infeasible |ok 4' solve -z 1.1 --id X,Z,W motifs
    expect_equal "$(record_ids stdout)" Z__W
    expect_equal "$(wc -l <stderr)" 1
    expect_text stderr '2 of 3 pairs'
    expect_text stderr 'X (ex)'
    expect_text stderr 'z = 1.33334'
    expect_status 0 wscs solve -q -z 1.1 motifs
    [[ ! -s stderr ]]
}

test_a_limit_leaves_the_other_pairs_written() {
    { three_words && random_motifs 2 600; } >motifs
    printf 'alpha beta\nR1 R2\nbeta alpha\n' >pairs
    expect_status 3 wscs solve --fold 1e6 --max-memory 1M --pairs pairs -o out --tsv table -q motifs
    expect_text stderr --max-memory
    expect_equal "$(columns status <table | paste -sd' ')" 'ok limit ok'
    expect_equal "$(record_ids out)" 'M1.2__M2.1 M2.1__M1.2'
}

test_show_takes_standard_output() {
    uneven_pair >motifs
    expect_status 0 wscs solve --fold 1 --show motifs
    expect_text stdout AAGCT
    expect_text stdout AA-C
    expect_equal "$(record_ids stdout)" ''
    wscs solve --fold 1 --show -o out motifs | cmp - stdout
    expect_equal "$(record_ids out)" X__Y
}

test_svg_draws_a_stated_number() {
    local command
    random_motifs 5 6 >motifs
    for command in solve lcs curve 'consensus --fold 1e9'; do
        # shellcheck disable=SC2086 # a command with its options
        expect_status 0 wscs $command --svg figure --svg-max 2 motifs
        expect_text figure '</svg>'
        expect_text figure '2 of 10'
        expect_text figure name3
        expect_no_match name4 figure
        expect_text stderr 'first 2 of 10'
    done
}

test_svg_of_no_answers_is_still_a_figure() {
    uneven_pair >motifs
    expect_status 0 wscs solve -z 1 --svg figure motifs
    expect_text figure '</svg>'
}

test_standard_input_and_gzip() {
    three_words >motifs
    wscs solve motifs >expected
    three_words | wscs solve - | cmp - expected
    three_words | gzip | wscs solve - | cmp - expected
    wscs solve <(three_words) | cmp - expected
}

test_unsuitable_motifs_are_bad_input() {
    three_words >dna
    printf 'MEME version 4\nALPHABET= ACDEFGHIKLMNPQRSTVWY\nMOTIF P\nletter-probability matrix:\n' >protein
    echo "1$(printf ' 0%.0s' {1..19})" >>protein
    expect_refusal 1 protein solve dna protein
    expect_refusal 1 complements solve --strand both protein protein
    expect_refusal 1 missing solve missing
    expect_refusal 1 missing list dna missing
}

test_example_program() {
    three_words >motifs
    expect_status 0 "$BUILD/example" motifs
    expect_equal "$(head -n 1 stdout)" $'AACCGTT\tM1.2\tAACCG\tM2.1\tCCGTT'
    expect_equal "$(cut -f1 stdout)" "$(wscs solve -z 1000 --tsv - motifs | columns sequence | sed 2q)"
    expect_status 1 "$BUILD/example" missing
    expect_text stderr missing
}

run_tests
