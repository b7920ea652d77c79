#include "interface.h"

#include <string.h>

#define QUOTED(text) #text
#define TEXT_OF(macro) QUOTED(macro)
#define EXAMPLES_HEADING "\nExamples (jaspar.jaspar is in data/, or installed in share/wscs/):\n"

enum {
    ANY_THRESHOLD = 1 << SOLVE | 1 << CONSENSUS,
    PAIRING = ANY_THRESHOLD | 1 << LCS | 1 << CURVE,
    EVERY = PAIRING | 1 << LIST,
    HELP_COLUMN = 24
};

const command_spec command_specs[COMMAND_COUNT] = {
    [SOLVE] = {"solve", "shortest common supersequence of each pair of motifs",
               "Writes as FASTA the shortest sequence that holds a site of both motifs, and\n"
               "among the shortest the most probable. A site may be split by inserted letters\n"
               "unless --contiguous is given. The default threshold is --fold 10.\n",
               "  wscs solve --id GATA1,SOX2 --show jaspar.jaspar\n"
               "  wscs solve --contiguous --strand both --pvalue 1e-3 \\\n"
               "      --id GATA1,SOX2 --svg design.svg jaspar.jaspar\n"
               "  wscs solve -z 1000 -t 2 -o pairs.fa.gz --tsv pairs.tsv jaspar.jaspar\n",
               WSCS_PROBLEM_SUPERSEQUENCE},
    [LCS] = {"lcs", "longest common subsequence of each pair",
             "Writes as FASTA the longest sequence that is a subsequence of both motifs with\n"
             "probability at least 1/Z in each. The default threshold is -z 10.\n",
             "  wscs lcs -z 100 --id SOX2,POU5F1 jaspar.jaspar\n", WSCS_PROBLEM_SUBSEQUENCE},
    [CONSENSUS] =
        {"consensus", "one string that matches both motifs, of equal width",
         "Writes as FASTA the most probable string that is a site of both motifs. Motifs\n"
         "of unequal width have none. The default threshold is --fold 10.\n",
         "  wscs consensus --fold 1e6 --strand both jaspar.jaspar\n", WSCS_PROBLEM_CONSENSUS},
    [CURVE] = {"curve", "for each length that can be reached, the least z that reaches it",
               "Writes as TSV each length that a common supersequence can have, with the least\n"
               "z that allows it and a sequence. Give a row's z to 'wscs solve -z'.\n",
               "  wscs curve --id GATA1,SOX2 jaspar.jaspar\n"
               "  wscs curve --contiguous --id GATA1,SOX2 --svg curve.svg jaspar.jaspar\n",
               WSCS_PROBLEM_CURVE},
    [LIST] = {"list", "what was read from each file, as TSV",
              "Writes as TSV a row for each motif: its id, name, width and consensus, and the\n"
              "format, alphabet and kind of values that it was read as.\n",
              "  wscs list jaspar.jaspar\n"
              "  wscs list --id CTCF jaspar.jaspar\n",
              WSCS_PROBLEM_SUPERSEQUENCE},
};

static const char threshold[] = "Threshold (one of these); each motif's site must",
                  model[] = "Sites and probabilities", choice[] = "Choosing motifs",
                  output[] = "Output (a FILE that ends in .gz is gzipped; - is standard output)",
                  input[] = "Input (inferred unless given; see wscs-formats(5))",
                  running[] = "Running";

const option_spec option_specs[OPTION_COUNT] = {
    [OPTION_Z] = {threshold, "-z", "Z", "have probability at least 1/Z", ANY_THRESHOLD | 1 << LCS,
                  'z'},
    [OPTION_FOLD] = {threshold, "--fold", "F", "be at least 1/F as probable as its best site",
                     ANY_THRESHOLD, 0},
    [OPTION_REL_SCORE] = {threshold, "--rel-score", "S", "reach JASPAR's relative score S (0 to 1)",
                          ANY_THRESHOLD, 0},
    [OPTION_PVALUE] = {threshold, "--pvalue", "P", "have a p-value, as in FIMO, of at most P",
                       ANY_THRESHOLD, 0},
    [OPTION_PSEUDOCOUNT] = {model, "--pseudocount", "K",
                            "add K in all to each position (default 0; 0.8 for\n"
                            "a relative score, 0.1 for a p-value)",
                            EVERY, 0},
    [OPTION_BACKGROUND] = {model, "--background", "B",
                           "uniform (default), 0.3,0.2,0.2,0.3, A=0.3,C=0.2,...\n"
                           "or a MEME background file",
                           EVERY, 0},
    [OPTION_CONTIGUOUS] = {model, "--contiguous", NULL, "allow no gap inside a site",
                           1 << SOLVE | 1 << CURVE, 0},
    [OPTION_STRAND] = {model, "--strand", "S",
                       "forward (default), or both: motif 2 may be\nreverse-complemented", PAIRING,
                       0},
    [OPTION_ID] = {choice, "--id", "A,B,...", "keep only these, by id or name, in this order",
                   EVERY, 0},
    [OPTION_PAIRS] = {choice, "--pairs", "FILE", "do only these pairs: two ids or names a line",
                      PAIRING, 0},
    [OPTION_SHARD] = {choice, "--shard", "I/N", "do slice I of N even slices of the pairs", PAIRING,
                      0},
    [OPTION_OUTPUT] = {output, "--output", "FILE", "write to FILE, not to standard output", EVERY,
                       'o'},
    [OPTION_TSV] = {output, "--tsv", "FILE", "write a table with every pair and its sites", PAIRING,
                    0},
    [OPTION_SHOW] = {output, "--show", NULL, "print each answer with its sites aligned under it",
                     PAIRING, 0},
    [OPTION_SVG] = {output, "--svg", "FILE", "draw the first answers", PAIRING, 0},
    [OPTION_SVG_MAX] = {output, "--svg-max", "N",
                        "draw at most N answers (default " TEXT_OF(DEFAULT_SVG_MAX) ")", PAIRING,
                        0},
    [OPTION_FORMAT] = {input, "--format", "F", "meme, meme-xml, jaspar, transfac or pwm", EVERY, 0},
    [OPTION_VALUES] = {input, "--values", "V",
                       "counts, probabilities, log-odds; or, with the base,\nlog2-odds, ln-odds, "
                       "log10-odds or centibits",
                       EVERY, 0},
    [OPTION_ORIENTATION] = {input, "--orientation", "O",
                            "positions or letters: what a table's lines are", EVERY, 0},
    [OPTION_ALPHABET] = {input, "--alphabet", "A", "dna, rna, protein or the letters, as in ATGC",
                         EVERY, 0},
    [OPTION_THREADS] = {running, "--threads", "N", "use N threads (default 1)", PAIRING, 't'},
    [OPTION_MAX_MEMORY] = {running, "--max-memory", "SIZE",
                           "cap the solvers' memory, as in 500M or 4G\n"
                           "(default: most of what is available)",
                           PAIRING, 0},
    [OPTION_ALGORITHM] = {running, "--algorithm", "A",
                          "auto (default), sqrtz, mitm, banded, dp or naive", 1 << SOLVE, 0},
    [OPTION_NO_SIMD] = {running, "--no-simd", NULL, "do without AVX2; the output is the same",
                        PAIRING, 0},
    [OPTION_QUIET] = {running, "--quiet", NULL, "print no warnings, notes or progress", EVERY, 'q'},
    [OPTION_HELP] = {running, "--help", NULL, "print this help", EVERY, 'h'},
    [OPTION_VERSION] = {running, "--version", NULL, "print the version", EVERY, 'V'},
};

void print_overview(FILE *stream)
{
    fputs("Usage: wscs COMMAND [options] FILE...\n\n"
          "Finds the exact shortest sequence that holds a site of each of two motifs.\n"
          "Reads MEME (text, XML), JASPAR, TRANSFAC, HOMER and plain tables, also gzipped.\n\n"
          "Commands:\n",
          stream);
    for (command_id id = 0; id < COMMAND_COUNT; id++)
        fprintf(stream, "  %-11s %s\n", command_specs[id].name, command_specs[id].summary);
    fprintf(stream, EXAMPLES_HEADING "%s%s\n", command_specs[LIST].examples,
            command_specs[SOLVE].examples);
    fputs("'wscs COMMAND --help' gives a command's options, and 'man wscs' the manual.\n", stream);
}

static void print_option(const option_spec *option)
{
    int column = printf("  ");
    if (option->letter && option->flag[1] == '-') column += printf("-%c, ", option->letter);
    column += printf("%s %s", option->flag, option->value ? option->value : "");
    for (const char *line = option->help; *line; column = 0) {
        int length = (int)strcspn(line, "\n");
        printf("%*s%.*s\n", HELP_COLUMN - column, "", length, line);
        line += length + (line[length] == '\n');
    }
}

void print_command_help(command_id command)
{
    const command_spec *spec = &command_specs[command];
    printf("Usage: wscs %s [options] %s\n\n%s", spec->name,
           command == LIST ? "FILE..." : "FILE [FILE2]", spec->description);
    if (command != LIST)
        fputs("\nOne file gives every pair of its motifs; two give each of the first with each\n"
              "of the second. ",
              stdout);
    puts("The FILE - is standard input.");
    const char *group = NULL;
    for (option_id id = 0; id < OPTION_COUNT; id++) {
        if (!command_takes(command, id)) continue;
        if (option_specs[id].group != group) printf("\n%s:\n", group = option_specs[id].group);
        print_option(&option_specs[id]);
    }
    printf(EXAMPLES_HEADING "%s\n", spec->examples);
    puts("Exit status: 0 done; 1 bad input or a failed write; 2 bad usage; 3 a limit hit.");
}
