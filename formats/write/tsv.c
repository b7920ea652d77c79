#include "write/tsv.h"

#include "write/number.h"

enum {
    ROW_OVERHEAD = 512,
    BYTES_PER_SITE_LETTER = 12, /* the letter, its position and a comma */
    Z_DIGITS = 12,              /* off by far less than the tolerance, so z can be passed back */
    PVALUE_DIGITS = 6,
    SITE_CELLS = 7,
    SCORE_CELLS = 6
};

void wscs_write_tsv_header(buffer *out, wscs_problem problem, bool scored)
{
    wscs_buffer_append_text(out, problem == WSCS_PROBLEM_CURVE
                                     ? "id1\tid2\tlength\tz\tsequence\tname1\tname2\tstatus"
                                     : "id1\tid2\tname1\tname2\tstatus\tlength\tsequence");
    wscs_buffer_append_text(out, "\tlog2p1\tlog2p2\tsite1\tsite2\tpositions1\tpositions2\tstrand2");
    if (scored)
        wscs_buffer_append_text(out, "\tscore1\tscore2\trel_score1\trel_score2\tpvalue1\tpvalue2");
    wscs_buffer_append_text(out, "\n");
}

/* Each put_ function below starts its cells with a tab. */

static char *tab(char *at)
{
    *at = '\t';
    return at + 1;
}

static char *put_empty(char *at, size_t cells)
{
    return (char *)memset(at, '\t', cells) + cells;
}

static char *put_names_and_status(char *at, wscs_status status, const caption *first,
                                  const caption *second)
{
    at = put_snippet(tab(at), first->tsv_name);
    at = put_snippet(tab(at), second->tsv_name);
    if (status == WSCS_OK) return PUT_LITERAL(at, "\tok");
    return status == WSCS_INFEASIBLE ? PUT_LITERAL(at, "\tinfeasible") : PUT_LITERAL(at, "\tlimit");
}

static char *put_answer(char *at, const wscs_result *result)
{
    bool with_z = result->problem == WSCS_PROBLEM_CURVE;
    if (result->status != WSCS_OK) return put_empty(at, with_z ? 3 : 2);
    at = put_count(tab(at), result->length);
    if (with_z) at = wscs_put_power(tab(at), wscs_result_log2z(result), Z_DIGITS, ROUND_NEAREST);
    return copy_run(tab(at), result->sequence, result->length);
}

static char *put_sites(char *at, const wscs_site sites[2])
{
    for (int side = 0; side < 2; side++) at = put_decimal(tab(at), sites[side].log2p);
    for (int side = 0; side < 2; side++)
        at = (char *)memcpy(tab(at), sites[side].letters, sites[side].length) + sites[side].length;
    for (int side = 0; side < 2; side++) {
        at = tab(at);
        for (size_t index = 0; index < sites[side].length; index++) {
            if (index) *at++ = ',';
            at = put_count(at, (uint64_t)sites[side].positions[index] + 1);
        }
    }
    return sites[1].reverse ? PUT_LITERAL(at, "\t-") : PUT_LITERAL(at, "\t+");
}

static char *put_scores(char *at, const wscs_site sites[2])
{
    for (int side = 0; side < 2; side++) at = put_decimal(tab(at), wscs_site_score(&sites[side]));
    for (int side = 0; side < 2; side++)
        at = put_decimal(tab(at), wscs_site_rel_score(&sites[side]));
    for (int side = 0; side < 2; side++)
        at = wscs_put_power(tab(at), log2(wscs_site_pvalue(&sites[side])), PVALUE_DIGITS,
                            ROUND_NEAREST);
    return at;
}

void wscs_write_tsv(buffer *out, const wscs_result *result, const caption *first,
                    const caption *second)
{
    for (; result; result = result->next) {
        const wscs_site *sites = result->sites;
        char *start = buffer_reserve(
            out, first->storage.size + second->storage.size + result->length + ROW_OVERHEAD +
                     (sites[0].length + sites[1].length) * BYTES_PER_SITE_LETTER);
        if (!start) return;
        char *at = put_snippet(tab(put_snippet(start, first->tsv_id)), second->tsv_id);
        if (result->problem == WSCS_PROBLEM_CURVE)
            at = put_names_and_status(put_answer(at, result), result->status, first, second);
        else
            at = put_answer(put_names_and_status(at, result->status, first, second), result);

        bool answered = result->status == WSCS_OK;
        at = answered ? put_sites(at, sites) : put_empty(at, SITE_CELLS);
        if (sites[0].model->scored)
            at = answered ? put_scores(at, sites) : put_empty(at, SCORE_CELLS);
        *at++ = '\n';
        out->size += (size_t)(at - start);
    }
}
