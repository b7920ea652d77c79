/* Counts, probabilities or log-odds. Each motif decides for itself if it can; one that cannot
 * follows the rest of its file. */
#include "read/reading.h"
#include "read/totals.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    size_t kinds[WSCS_VALUES_LOG_ODDS + 1], bases[LOG_CENTIBITS + 1];
    bool warned_of_background;
} votes;

static size_t cell_count(const wscs_motif *motif)
{
    return motif->width * motif->alphabet.size;
}

static bool is_whole(const wscs_motif *motif)
{
    for (size_t i = 0; i < cell_count(motif); i++)
        if (motif->matrix[i] != floor(motif->matrix[i])) return false;
    return true;
}

static bool has_format(const wscs_motif *motif, format kind)
{
    return motif->format == wscs_format_names[kind];
}

/* Left open for the zeros and ones of a single site. */
static wscs_values kind_without_negatives(const wscs_motif *motif)
{
    double highest = 0;
    for (size_t i = 0; i < cell_count(motif); i++) highest = fmax(highest, motif->matrix[i]);
    if (highest == 0) return WSCS_VALUES_AUTO;
    if (highest > 1.05 || wscs_share_summing_to_one(view_of_motif(motif)) <= 0.5)
        return WSCS_VALUES_COUNTS;
    return is_whole(motif) ? WSCS_VALUES_AUTO : WSCS_VALUES_PROBABILITIES;
}

static bool fit_base(reading *self, wscs_motif *motif, votes *seen)
{
    log_reference reference = AGAINST_BACKGROUND;
    motif->base = wscs_fit_log_base(view_of_motif(motif), motif->background, &reference);
    if (reference == AGAINST_OTHER && !seen->warned_of_background) {
        seen->warned_of_background = true;
        wscs_report_motif(&self->report, motif->id);
        wscs_warn(&self->report, motif->line,
                  "the log-odds were taken against a background that is not uniform; --background "
                  "should give it");
    }
    if (reference != AGAINST_NOTHING) return true;
    /* Any equal weights turn log-probabilities back into themselves. */
    if (!motif->background) motif->background = calloc(motif->alphabet.size, sizeof(double));
    if (!motif->background) return NO_MEMORY(&self->report);
    for (unsigned letter = 0; letter < motif->alphabet.size; letter++)
        motif->background[letter] = 1;
    return true;
}

static bool decide_alone(reading *self, wscs_motif *motif, bool has_negative, votes *seen)
{
    const wscs_reader *settings = self->settings;
    bool is_declared = motif->values != WSCS_VALUES_AUTO;
    if (!is_declared) motif->values = settings->values;
    if (motif->values == WSCS_VALUES_PROBABILITIES && settings->values == WSCS_VALUES_COUNTS &&
        wscs_share_summing_to_one(view_of_motif(motif)) < 1)
        motif->values = WSCS_VALUES_COUNTS;
    if (!motif->values && !has_negative) motif->values = kind_without_negatives(motif);

    if (motif->values == WSCS_VALUES_LOG_ODDS || (!motif->values && has_negative)) {
        motif->base = settings->base;
        if (!motif->base && is_declared && is_whole(motif)) motif->base = LOG_CENTIBITS;
        if (!motif->base && !fit_base(self, motif, seen)) return false;
        if (motif->base) motif->values = WSCS_VALUES_LOG_ODDS;
    }
    seen->kinds[motif->values]++;
    seen->bases[motif->base]++;
    return true;
}

/* The one base of the file's other log-odds, if they have just one. */
static log_base shared_base(const votes *seen)
{
    log_base shared = LOG_UNKNOWN;
    for (log_base base = LOG_2; base <= LOG_CENTIBITS; base++) {
        if (seen->bases[base] && shared) return LOG_UNKNOWN;
        if (seen->bases[base]) shared = base;
    }
    return shared;
}

static bool follow_the_rest(reading *self, wscs_motif *motif, size_t negative_line,
                            const votes *seen)
{
    size_t counts = seen->kinds[WSCS_VALUES_COUNTS],
           shares = seen->kinds[WSCS_VALUES_PROBABILITIES];
    bool among_log_odds = seen->kinds[WSCS_VALUES_LOG_ODDS] > counts + shares;
    if (!motif->values && among_log_odds &&
        (negative_line || wscs_share_summing_to_one(view_of_motif(motif)) == 0))
        motif->values = WSCS_VALUES_LOG_ODDS;
    if (!motif->values && !negative_line) {
        bool is_counted = counts == shares ? !has_format(motif, FORMAT_PWM) : counts > shares;
        motif->values = is_counted ? WSCS_VALUES_COUNTS : WSCS_VALUES_PROBABILITIES;
    }
    if (motif->values == WSCS_VALUES_LOG_ODDS && !motif->base) motif->base = shared_base(seen);
    if (motif->values == WSCS_VALUES_LOG_ODDS && !motif->base && self->settings->values) {
        wscs_warn(&self->report, motif->line,
                  "the log-odds fit no base, so they are taken as bits; --values ln-odds, "
                  "log10-odds or centibits says otherwise");
        motif->base = LOG_2;
    }
    if (motif->base || (motif->values != WSCS_VALUES_LOG_ODDS && !negative_line)) return true;
    if (self->settings->values)
        return REFUSE_AT(&self->report, negative_line, "a negative value among %s",
                         wscs_values_name(motif->values));
    return REFUSE_AT(&self->report, negative_line ? negative_line : motif->line,
                     "%sthe values are not log-odds in any usual base; if they are scores, give "
                     "--values log2-odds, ln-odds, log10-odds or centibits",
                     motif->values ? "" : "a negative value is no count or probability, and ");
}

static bool check_cells(reading *self, wscs_motif *motif)
{
    double bits = wscs_bits_per_unit(motif->base);
    for (size_t i = 0; i < cell_count(motif); i++) {
        const char *fault = wscs_cell_fault(motif->matrix[i] *= bits, motif->values);
        if (fault)
            return REFUSE_AT(&self->report, motif->line, "the value of %c at position %zu %s",
                             motif->alphabet.letters[i % motif->alphabet.size],
                             i / motif->alphabet.size + 1, fault);
    }
    return true;
}

static void warn_of_totals(reading *self, const wscs_motif *motif)
{
    if (motif->values == WSCS_VALUES_LOG_ODDS) return;
    for (size_t position = 0; position < motif->width; position++) {
        double total = wscs_position_total(view_of_motif(motif), position);
        if (total == 0)
            wscs_warn(&self->report, motif->line,
                      "position %zu has no counts, so it is read as uniform", position + 1);
        else if (motif->values == WSCS_VALUES_PROBABILITIES && fabs(total - 1) > 0.1 + 1e-9)
            wscs_warn(&self->report, motif->line,
                      "the probabilities of position %zu sum to %.4g, and are scaled to 1",
                      position + 1, total);
    }
}

bool wscs_infer_values(reading *self)
{
    const size_t *negative_lines = (const size_t *)self->negative_lines.bytes;
    votes seen = {0};
    for (size_t i = 0; i < self->motifs->count; i++)
        if (!decide_alone(self, self->motifs->items[i], negative_lines[i] > 0, &seen)) return false;
    for (size_t i = 0; i < self->motifs->count; i++) {
        wscs_motif *motif = self->motifs->items[i];
        wscs_report_motif(&self->report, motif->id);
        if (!follow_the_rest(self, motif, negative_lines[i], &seen) || !check_cells(self, motif))
            return false;
        warn_of_totals(self, motif);
    }
    wscs_report_motif(&self->report, "");
    return true;
}
