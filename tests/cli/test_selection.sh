#!/bin/bash
# Which pairs are solved, and in what order: files, --id and --pairs.
# shellcheck source=tests/cli/common.sh
source "$(dirname "$0")/common.sh"

# expect_pairs 'ID1__ID2...' ARGUMENT...
expect_pairs() {
    expect_status 0 wscs solve "${@:2}"
    expect_equal "$(record_ids stdout)" "$1"
}

test_one_file_and_two() {
    three_words >words
    uneven_pair >pair
    expect_pairs 'M1.2__M2.1 M1.2__M3.1 M2.1__M3.1' words
    expect_pairs 'X__M1.2 X__M2.1 X__M3.1 Y__M1.2 Y__M2.1 Y__M3.1' pair words
    expect_pairs 'X__X X__Y Y__X Y__Y' pair pair
}

test_no_pair_is_explained() {
    word_motif only ACG >one
    three_words >words
    expect_refusal 1 'only one motif' solve one
    expect_refusal 1 'only one motif' solve --id alpha words
    expect_refusal 1 'no motif of one' solve --id alpha,beta words one
}

test_id_keeps_the_order_given() {
    three_words >words
    uneven_pair >pair
    expect_pairs 'M3.1__M1.2 M3.1__M2.1 M1.2__M2.1' --id M3.1,alpha,beta words
    expect_pairs M2.1__M1.2 --id beta --id alpha words
    expect_pairs M2.1__M1.2 --id ' BETA, M1,' words
    expect_pairs M1.2__M1.2 --id alpha,alpha words
    expect_pairs 'Y__M2.1 Y__M1.2' --id beta,why,alpha pair words
}

test_an_id_wins_over_a_name_and_the_same_case_over_another() {
    { word_motif 'A B' ACG && word_motif 'B sox' CGT && word_motif 'C SOX' GTA; } >motifs
    expect_pairs B__C --id B,SOX motifs
    expect_pairs A__B --id A,sox motifs
}

test_a_shared_name_keeps_every_motif_and_says_so() {
    { word_motif 'A same' ACG && word_motif 'B same' CGT && word_motif C GTA; } >motifs
    expect_pairs 'C__A C__B A__B' --id C,same motifs
    expect_text stderr "'same' stands for 2 motifs"
}

test_a_name_may_hold_commas_and_spaces() {
    { word_motif 'A one, two' ACG && word_motif 'B one' CGT && word_motif 'C x y' GTA; } >motifs
    expect_pairs A__C --id 'one, two,x y' motifs
    printf 'one, two\tx y\nx y,one\n"one, two",B\n' >pairs
    expect_pairs 'A__C C__B A__B' --pairs pairs motifs
}

test_an_unknown_id_names_near_matches() {
    three_words >words
    expect_refusal 1 'near matches: M1.2 (alpha)' solve --id alhpa,beta words
    expect_refusal 1 'near matches: M3.1 (gamma::delta)' solve --id delta,beta words
    expect_refusal 1 'near matches: M2.1 (beta)' solve --id M2.7,alpha words
    expect_refusal 1 'wscs list' solve --id unheard-of,beta words
}

test_repeated_and_missing_ids_give_unique_records() {
    local header
    for header in A A A_2 '' '' a__b c a b__c; do word_motif "$header" ACGTA; done >motifs
    expect_status 0 wscs solve motifs
    expect_equal "$(record_ids stdout | tr ' ' '\n' | sort -u | wc -l)" 36
}

test_a_renamed_motif_answers_to_both_ids() {
    local header
    for header in A A A__B; do word_motif "$header" ACGTA; done >motifs
    expect_pairs A_2__A --id A_2,A motifs
    expect_pairs A_B_3__A --id A__B,A motifs
}

test_pairs_are_done_as_listed() {
    three_words >words
    printf 'beta alpha\nM1.2\tM1.2\nbeta alpha\n' >pairs
    expect_pairs 'M2.1__M1.2 M1.2__M1.2 M2.1__M1.2' --pairs pairs words
    expect_pairs 'M2.1__M1.2 M1.2__M1.2 M2.1__M1.2' --pairs - words <pairs
}

test_pairs_as_people_save_them() {
    local text
    three_words >words
    for text in 'beta,alpha' 'sep=;\nbeta;alpha' '\xef\xbb\xbfbeta;alpha\r\n;\r\n' '# note\n\n beta   alpha # why\n' \
        'Motif 1,Motif 2\r"beta","alpha"\r' 'id1\tid2\tscore\nbeta\talpha\t3\n'; do
        printf %b "$text" >pairs
        expect_pairs M2.1__M1.2 --pairs pairs words
    done
    printf 'beta\talpha\r\n' | iconv -t UTF-16 | gzip >pairs
    expect_pairs M2.1__M1.2 --pairs pairs words
}

test_a_table_can_be_given_back_as_pairs() {
    { three_words && word_motif '=1' ACG && word_motif '#hash' CGT && word_motif Z GTA; } >motifs
    wscs solve --tsv table motifs >expected
    wscs solve --pairs table motifs | cmp - expected
}

test_pairs_across_two_files() {
    three_words >words
    uneven_pair >pair
    echo 'Y beta' >pairs
    expect_pairs Y__M2.1 --pairs pairs pair words
    expect_refusal 1 'column 1 names the motifs of words' solve --pairs pairs words pair
}

test_a_faulty_pair_file_is_refused_before_any_output() {
    three_words >words
    printf 'alpha beta\nalpha\n' >pairs
    expect_refusal 1 'pairs:2: expected two' solve --pairs pairs words
    printf 'alpha beta\n\nalpha beta beta\n' >pairs
    expect_refusal 1 'pairs:3: expected two' solve --pairs pairs words
    printf 'alhpa betta\nalpha beta\n' >pairs
    expect_refusal 1 'pairs:1: no motif' solve --pairs pairs words
    printf 'alpha beta\nalpha betta\n' >pairs
    expect_refusal 1 'pairs:2: no motif' solve --pairs pairs --shard 1/2 words
    expect_refusal 1 missing solve --pairs missing words
    echo '# nothing' >pairs
    expect_refusal 1 'no pair' solve --pairs pairs words
}

run_tests
