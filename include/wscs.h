/* libwscs: exact shortest common supersequences of weighted strings (motifs).
 *
 *     wscs_reader -> wscs_motif -> wscs_model -> wscs_solver -> wscs_result
 *                    as read       under a threshold
 *
 * wscs_batch does the last three steps for many pairs, on threads, and formats the answers.
 *
 * Throughout:
 * - The library never prints or exits, and has no mutable globals. Threads may share any object
 *   that they pass as const; any other object belongs to one thread at a time.
 * - A function that can fail returns a status. Its last argument may be NULL; otherwise it
 *   receives a message fit to show a user.
 * - A _create function returns NULL when memory runs out. A _destroy function accepts NULL.
 * - Indices and positions count from 0. Text is UTF-8. Logarithms are to base 2.
 * - Enumerations may gain values in later releases.
 */
#ifndef WSCS_H
#define WSCS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define WSCS_VERSION "0.1.0"

#ifdef __GNUC__
#define WSCS_API __attribute__((visibility("default")))
#define WSCS_NODISCARD __attribute__((warn_unused_result))
#else
#define WSCS_API
#define WSCS_NODISCARD
#endif

/* The version of the library in use, which may be later than WSCS_VERSION. */
WSCS_API const char *wscs_version(void);

/* ---- Statuses and callbacks ---- */

typedef enum wscs_status {
    WSCS_OK = 0,
    WSCS_INFEASIBLE = 1, /* no string meets the threshold: an answer, not a fault */
    WSCS_ELIMIT = 2,     /* a pair needs more memory than it may or can have */
    WSCS_EINPUT = 3,     /* a damaged, ambiguous or unsuitable file or motif */
    WSCS_EUSAGE = 4,     /* an argument out of range, or options that do not go together */
    WSCS_EIO = 5,        /* a read or a write failed */
    WSCS_ENOMEM = 6,
    WSCS_ECANCELLED = 7 /* a progress callback stopped the run */
} wscs_status;

typedef struct wscs_error {
    char message[1024];
} wscs_error;

/* Takes `size` bytes of output. Returns false if they could not be written. */
typedef bool (*wscs_write_fn)(void *context, const char *bytes, size_t size);

/* Takes one line of text, with no newline. */
typedef void (*wscs_message_fn)(void *context, const char *message);

/* ---- Motifs ---- */

typedef struct wscs_motif wscs_motif;
typedef struct wscs_motifs wscs_motifs; /* the motifs of one file, in order */

typedef enum wscs_values {
    WSCS_VALUES_AUTO = 0,
    WSCS_VALUES_COUNTS = 1,
    WSCS_VALUES_PROBABILITIES = 2,
    WSCS_VALUES_LOG_ODDS = 3
} wscs_values;

/* Makes a motif from `width` rows of counts or probabilities, one number per letter of `letters`
 * ("ACGT", "ACGU", the 20 amino acids or any other symbols). `name` may be NULL. */
WSCS_API WSCS_NODISCARD wscs_status wscs_motif_from_matrix(const char *id, const char *name,
                                                           const char *letters, size_t width,
                                                           const double *matrix, wscs_values values,
                                                           wscs_motif **motif, wscs_error *error);
/* Only for motifs from wscs_motif_from_matrix. */
WSCS_API void wscs_motif_destroy(wscs_motif *motif);

/* Never empty, and unique among the motifs of its file: a repeated id gets a suffix. */
WSCS_API const char *wscs_motif_id(const wscs_motif *motif);
/* The id as the file gives it. */
WSCS_API const char *wscs_motif_source_id(const wscs_motif *motif);
/* Empty if the file gives none. */
WSCS_API const char *wscs_motif_name(const wscs_motif *motif);
WSCS_API size_t wscs_motif_width(const wscs_motif *motif);
/* The alphabet, in the order of the matrix's columns. */
WSCS_API const char *wscs_motif_letters(const wscs_motif *motif);

WSCS_API size_t wscs_motifs_count(const wscs_motifs *motifs);
/* Valid until `motifs` is destroyed; NULL past the end. */
WSCS_API const wscs_motif *wscs_motifs_get(const wscs_motifs *motifs, size_t index);
WSCS_API void wscs_motifs_destroy(wscs_motifs *motifs);

/* ---- Reading: see wscs-formats(5) ---- */

typedef struct wscs_reader wscs_reader;

WSCS_API wscs_reader *wscs_reader_create(void);
WSCS_API void wscs_reader_destroy(wscs_reader *reader);

/* Overrides what would be inferred. `setting` is "format", "values", "orientation" or "alphabet",
 * and `value` is what the command-line option of that name takes. */
WSCS_API WSCS_NODISCARD wscs_status wscs_reader_set(wscs_reader *reader, const char *setting,
                                                    const char *value, wscs_error *error);
WSCS_API void wscs_reader_on_warning(wscs_reader *reader, wscs_message_fn warn, void *context);

/* Reads every motif of a file, or none. The path "-" is standard input. */
WSCS_API WSCS_NODISCARD wscs_status wscs_read_file(const wscs_reader *reader, const char *path,
                                                   wscs_motifs **motifs, wscs_error *error);
/* The same for bytes in memory. `name` stands for the file's name. */
WSCS_API WSCS_NODISCARD wscs_status wscs_read_memory(const wscs_reader *reader, const char *name,
                                                     const void *bytes, size_t size,
                                                     wscs_motifs **motifs, wscs_error *error);

/* Passes each line of a text file to `take`, decoded and unpacked as a motif file would be.
 * Lines count from 1. Stops at the first status other than WSCS_OK, and returns it. */
typedef wscs_status (*wscs_line_fn)(void *context, size_t number, const char *line,
                                    wscs_error *error);
WSCS_API WSCS_NODISCARD wscs_status wscs_read_lines(const char *path, wscs_line_fn take,
                                                    void *context, wscs_error *error);

/* ---- Options ---- */

typedef struct wscs_options wscs_options;

typedef enum wscs_problem {
    WSCS_PROBLEM_SUPERSEQUENCE = 0, /* the default */
    WSCS_PROBLEM_SUBSEQUENCE = 1,   /* longest common subsequence; thresholds on z only */
    WSCS_PROBLEM_CONSENSUS = 2,     /* one string that matches both motifs, of equal width */
    WSCS_PROBLEM_CURVE = 3          /* the least z for each length; takes no threshold */
} wscs_problem;

/* What each motif's site must do. It may miss by 1e-9 bits, so that a tie passes. */
typedef enum wscs_threshold {
    WSCS_THRESHOLD_FOLD = 0,      /* be at least 1/value as probable as the best site */
    WSCS_THRESHOLD_Z = 1,         /* have a probability of at least 1/value */
    WSCS_THRESHOLD_LOG2_Z = 2,    /* the same for z = 2^value, which may exceed a double */
    WSCS_THRESHOLD_REL_SCORE = 3, /* reach this relative score, from 0 to 1 */
    WSCS_THRESHOLD_PVALUE = 4     /* have at most this p-value */
} wscs_threshold;

/* All are exact. All but AUTO are for the gapped supersequence only. The last four also need a
 * threshold on z, and find a shortest string but not always the most probable. */
typedef enum wscs_algorithm {
    WSCS_ALGORITHM_AUTO = 0,
    WSCS_ALGORITHM_SQRTZ = 1,
    WSCS_ALGORITHM_MITM = 2,
    WSCS_ALGORITHM_BANDED = 3,
    WSCS_ALGORITHM_DP = 4,
    WSCS_ALGORITHM_NAIVE = 5
} wscs_algorithm;

/* The defaults are those of the command line. */
WSCS_API wscs_options *wscs_options_create(void);
WSCS_API void wscs_options_destroy(wscs_options *options);

WSCS_API void wscs_options_set_problem(wscs_options *options, wscs_problem problem);
WSCS_API void wscs_options_set_algorithm(wscs_options *options, wscs_algorithm algorithm);
/* Default: a fold of 10, or z = 10 for the subsequence. */
WSCS_API void wscs_options_set_threshold(wscs_options *options, wscs_threshold kind, double value);
/* In all per position. Default: 0.8 for a relative score and 0.1 for a p-value, unless the motif
 * was read as log-odds; otherwise 0. */
WSCS_API void wscs_options_set_pseudocount(wscs_options *options, double pseudocount);
/* Allows no gap inside a site. */
WSCS_API void wscs_options_set_contiguous(wscs_options *options, bool contiguous);
/* Lets each motif after the first lie on either strand. */
WSCS_API void wscs_options_set_both_strands(wscs_options *options, bool both_strands);
/* Caps the working memory of a solver, or of all the solvers of a batch. The default, 0, is most
 * of what the machine, the control group and the address-space limit allow. */
WSCS_API void wscs_options_set_max_memory(wscs_options *options, size_t bytes);
/* Lets the solver use AVX2 where the processor has it (default). The answers are the same. */
WSCS_API void wscs_options_set_simd(wscs_options *options, bool simd);

/* Sets `count` positive frequencies, which are scaled to sum to 1. `letters` names them; if it is
 * NULL they are in the order of each motif's alphabet. Default: uniform. */
WSCS_API WSCS_NODISCARD wscs_status wscs_options_set_background(wscs_options *options,
                                                                const char *letters,
                                                                const double *frequencies,
                                                                size_t count, wscs_error *error);
/* The same from the single-letter frequencies of a MEME background file. */
WSCS_API WSCS_NODISCARD wscs_status wscs_options_read_background(wscs_options *options,
                                                                 const char *path,
                                                                 wscs_error *error);

/* WSCS_EUSAGE if a value is out of range or two do not go together. Every function that takes
 * options checks them so, and copies what it needs. */
WSCS_API WSCS_NODISCARD wscs_status wscs_options_check(const wscs_options *options,
                                                       wscs_error *error);

/* ---- Models: a motif prepared once, for any number of pairs ---- */

typedef struct wscs_model wscs_model;

/* `motif` must outlive the model. */
WSCS_API WSCS_NODISCARD wscs_status wscs_model_build(const wscs_motif *motif,
                                                     const wscs_options *options,
                                                     wscs_model **model, wscs_error *error);
WSCS_API void wscs_model_destroy(wscs_model *model);

WSCS_API const wscs_motif *wscs_model_motif(const wscs_model *model);
/* Of letter number `letter` at `position`, both in range; -INFINITY if it is impossible. */
WSCS_API double wscs_model_log2p(const wscs_model *model, size_t position, size_t letter);

/* ---- Solving ---- */

typedef struct wscs_solver wscs_solver; /* one per thread; keeps its buffers between runs */
typedef struct wscs_result wscs_result;
typedef struct wscs_site wscs_site; /* where one motif sits in a result */

WSCS_API WSCS_NODISCARD wscs_status wscs_solver_build(const wscs_options *options,
                                                      wscs_solver **solver, wscs_error *error);
WSCS_API void wscs_solver_destroy(wscs_solver *solver);

/* Solves for `count` models, which must be 2. They need the solver's problem and strands, but may
 * differ in threshold. On WSCS_OK, WSCS_INFEASIBLE and WSCS_ELIMIT, *result is valid until the
 * next call on the solver; otherwise it is NULL. The solver stays usable after any status. */
WSCS_API WSCS_NODISCARD wscs_status wscs_solver_run(wscs_solver *solver,
                                                    const wscs_model *const *models, size_t count,
                                                    const wscs_result **result, wscs_error *error);

/* WSCS_OK, WSCS_INFEASIBLE or WSCS_ELIMIT. The last two have an empty sequence and empty sites. */
WSCS_API wscs_status wscs_result_status(const wscs_result *result);
WSCS_API const char *wscs_result_sequence(const wscs_result *result);
WSCS_API size_t wscs_result_length(const wscs_result *result);
/* log2 of the least z under which every site passes. */
WSCS_API double wscs_result_log2z(const wscs_result *result);
/* A curve's next step, which is shorter and needs a higher z; otherwise NULL. */
WSCS_API const wscs_result *wscs_result_next(const wscs_result *result);
/* One site per model, in the same order; NULL past the end. */
WSCS_API size_t wscs_result_site_count(const wscs_result *result);
WSCS_API const wscs_site *wscs_result_site(const wscs_result *result, size_t index);

/* A copy, later steps included, that lasts as long as its models. NULL when memory runs out. */
WSCS_API wscs_result *wscs_result_copy(const wscs_result *result);
/* Only for copies. */
WSCS_API void wscs_result_destroy(wscs_result *result);

WSCS_API const wscs_model *wscs_site_model(const wscs_site *site);
WSCS_API bool wscs_site_is_reverse(const wscs_site *site);
WSCS_API size_t wscs_site_length(const wscs_site *site);
/* As the motif reads them: a reverse site is the reverse complement of the sequence's letters. */
WSCS_API const char *wscs_site_letters(const wscs_site *site);
/* The site's place number `index` in the sequence, rising with `index` on either strand. For a
 * subsequence, the places are those of the motif that it uses. */
WSCS_API size_t wscs_site_position(const wscs_site *site, size_t index);
WSCS_API double wscs_site_log2p(const wscs_site *site);
/* These three are NAN unless the threshold is a relative score or a p-value. */
WSCS_API double wscs_site_score(const wscs_site *site); /* log-odds, in bits */
WSCS_API double wscs_site_rel_score(const wscs_site *site);
WSCS_API double wscs_site_pvalue(const wscs_site *site);

/* ---- Batches: many pairs, on threads, in order ---- */

typedef struct wscs_batch wscs_batch;

typedef enum wscs_output {
    WSCS_OUTPUT_FASTA = 0,
    WSCS_OUTPUT_TSV = 1,      /* a header, then a row per pair, or per step of a curve */
    WSCS_OUTPUT_ALIGNMENT = 2 /* each answer above its sites, for a terminal */
} wscs_output;

/* Takes a result that is valid during the call. Returns false to be given no more. */
typedef bool (*wscs_result_fn)(void *context, const wscs_result *result);
/* Returns false to cancel the run. */
typedef bool (*wscs_progress_fn)(void *context, uint64_t done, uint64_t total);

WSCS_API WSCS_NODISCARD wscs_status wscs_batch_build(const wscs_options *options,
                                                     wscs_batch **batch, wscs_error *error);
WSCS_API void wscs_batch_destroy(wscs_batch *batch);

/* These append pairs: each (i, j) with i < j, or each of `first` with each of `second`.
 * The arrays are copied. The motifs must outlive the batch. */
WSCS_API WSCS_NODISCARD wscs_status wscs_batch_add_within(wscs_batch *batch,
                                                          const wscs_motif *const *motifs,
                                                          size_t count, wscs_error *error);
WSCS_API WSCS_NODISCARD wscs_status wscs_batch_add_across(wscs_batch *batch,
                                                          const wscs_motif *const *first,
                                                          size_t first_count,
                                                          const wscs_motif *const *second,
                                                          size_t second_count, wscs_error *error);

/* Keeps slice `index` of `count` even slices of the pairs. */
WSCS_API WSCS_NODISCARD wscs_status wscs_batch_set_shard(wscs_batch *batch, uint64_t index,
                                                         uint64_t count, wscs_error *error);
WSCS_API void wscs_batch_set_threads(wscs_batch *batch, unsigned threads);

/* Callbacks run one at a time and in the pairs' order, but on any of the batch's threads.
 * Each kind has one callback; NULL removes it. */
WSCS_API void wscs_batch_set_output(wscs_batch *batch, wscs_output kind, wscs_write_fn write,
                                    void *context);
WSCS_API void wscs_batch_on_result(wscs_batch *batch, wscs_result_fn take, void *context);
WSCS_API void wscs_batch_on_progress(wscs_batch *batch, wscs_progress_fn report, void *context);

/* WSCS_OK even if some pairs were infeasible or hit the limit: see wscs_batch_count. Motifs that
 * cannot be paired are refused before any output. */
WSCS_API WSCS_NODISCARD wscs_status wscs_batch_run(wscs_batch *batch, wscs_error *error);

/* How many pairs of the last run ended with WSCS_OK, WSCS_INFEASIBLE or WSCS_ELIMIT. */
WSCS_API uint64_t wscs_batch_count(const wscs_batch *batch, wscs_status status);
/* For the last two, one line that says how many, why, and what would help; empty if none did. */
WSCS_API const char *wscs_batch_summary(const wscs_batch *batch, wscs_status status);

/* ---- Other writers ---- */

/* Writes what was read as TSV, a row per motif, after a header line if `header` is set. */
WSCS_API WSCS_NODISCARD wscs_status wscs_write_motif_table(const wscs_motifs *motifs,
                                                           const wscs_options *options, bool header,
                                                           wscs_write_fn write, void *context,
                                                           wscs_error *error);

/* Draws `count` results of status WSCS_OK, one below the other: logos around an answer, or a
 * curve's staircase. If `total` is greater, the figure says that it shows `count` of `total`. */
WSCS_API WSCS_NODISCARD wscs_status wscs_write_svg(const wscs_result *const *results, size_t count,
                                                   uint64_t total, wscs_write_fn write,
                                                   void *context, wscs_error *error);

#ifdef __cplusplus
}
#endif

#endif
