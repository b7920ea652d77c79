#include "motif/pvalue_exact.h"

#include <stdlib.h>

#include "motif/alphabet.h"

enum {
    MOST_HALF_LEVELS = 1 << 20, /* every half of a 20-column DNA motif */
    MOST_HALF_WORK = 1 << 26,   /* levels times letters, over the columns of a half */
    MOST_INTERPOLATIONS = 24
};

/* Kahan's compensated sum: a million masses add up with the error of one addition. */
typedef struct {
    double value, excess;
} careful_sum;

static void add(careful_sum *sum, double term)
{
    double corrected = term - sum->excess, value = sum->value + corrected;
    sum->excess = (value - sum->value) - corrected;
    sum->value = value;
}

/* ---- Sorted lists, a column at a time ---- */

/* A list ends with a level at COST_BANNED, which `count` leaves out. */
typedef struct {
    level_list list;
    cost limit;
    size_t most;
} list_builder;

/* The column's letters within `limit`, with those that tie joined. Returns how many. */
static size_t column_levels(const word_model *words, size_t position, cost limit,
                            regret_level levels[MAX_LETTERS])
{
    size_t count = 0;
    for (size_t letter = 0; letter < words->letters; letter++) {
        cost regret = cost_or_banned(word_column(words, position)[letter]);
        if (regret > limit) continue;
        size_t at = 0;
        while (at < count && levels[at].regret != regret) at++;
        if (at == count) levels[count++] = (regret_level){regret, 0};
        levels[at].mass += words->background[letter];
    }
    return count;
}

/* Appends a column by merging one shifted copy of the list for each of its levels. */
static bool extend(list_builder *builder, const word_model *words, size_t position)
{
    regret_level column[MAX_LETTERS];
    size_t copies = column_levels(words, position, builder->limit, column);
    size_t room = builder->list.count * copies, count = 0;
    if (room > builder->most) room = builder->most;
    regret_level *merged = malloc((room + 1) * sizeof *merged);
    if (!merged) return false;

    const regret_level *heads[MAX_LETTERS];
    for (size_t i = 0; i < copies; i++) heads[i] = builder->list.levels;
    for (;;) {
        regret_level next = {COST_BANNED, 0};
        size_t from = 0;
        for (size_t i = 0; i < copies; i++) {
            cost regret = heads[i]->regret + column[i].regret;
            from = regret < next.regret ? i : from;
            next.regret = regret < next.regret ? regret : next.regret;
        }
        if (copies == 0 || next.regret > builder->limit) break;
        next.mass = heads[from]++->mass * column[from].mass;
        if (count > 0 && merged[count - 1].regret == next.regret) {
            merged[count - 1].mass += next.mass;
        } else if (count < room) {
            merged[count++] = next;
        } else {
            builder->list.complete = false;
            builder->limit = next.regret - 1;
            break;
        }
    }
    merged[count] = (regret_level){COST_BANNED, 0};
    free(builder->list.levels);
    builder->list.levels = merged;
    builder->list.count = count;
    return true;
}

/* Begins with the empty word. */
static bool start(list_builder *builder, double mass, double limit, size_t most)
{
    regret_level *levels = malloc(2 * sizeof *levels);
    *builder = (list_builder){{levels, 1, true}, cost_or_banned(limit), most};
    if (!levels) return false;
    levels[0] = (regret_level){0, mass};
    levels[1] = (regret_level){COST_BANNED, 0};
    if (builder->limit == COST_BANNED) {
        builder->limit = COST_MAX_BUDGET;
        builder->list.complete = false;
    }
    return true;
}

static void accumulate(level_list *list)
{
    careful_sum sum = {0, 0};
    for (size_t i = 0; i < list->count; i++) {
        add(&sum, list->levels[i].mass);
        list->levels[i].mass = sum.value;
    }
}

bool wscs_levels_of_best(const word_model *words, double limit, size_t most, level_list *list)
{
    list_builder builder;
    bool ok = start(&builder, MASS_OF_ALL, limit, most);
    for (size_t position = 0; ok && position < words->width; position++)
        ok = extend(&builder, words, position);
    *list = builder.list;
    if (ok) accumulate(list);
    return ok;
}

static bool build_half(const word_model *words, size_t first, size_t end, double limit,
                       level_list *list)
{
    list_builder builder;
    bool ok = start(&builder, MASS_OF_HALF, limit, MOST_HALF_LEVELS);
    size_t work = 0;
    for (size_t position = first; ok && builder.list.complete && position < end; position++) {
        work += builder.list.count * words->letters;
        if (work > MOST_HALF_WORK)
            builder.list.complete = false;
        else
            ok = extend(&builder, words, position);
    }
    *list = builder.list;
    return ok;
}

bool wscs_halves_build(const word_model *words, double limit, word_halves *halves)
{
    size_t middle = words->width / 2;
    *halves = (word_halves){.limit = cost_or_banned(limit)};
    if (!build_half(words, middle, words->width, limit, &halves->right)) return false;
    if (!halves->right.complete) return true;
    if (!build_half(words, 0, middle, limit, &halves->left)) return false;
    accumulate(&halves->right);
    halves->complete = halves->left.complete;
    return true;
}

void wscs_halves_free(word_halves *halves)
{
    free(halves->left.levels);
    free(halves->right.levels);
}

/* ---- Meeting in the middle ---- */

/* The words on either side of a regret. */
typedef struct {
    double mass;       /* of those at or below it */
    cost below, above; /* the nearest regrets that words have; `below` is -1 if none has */
} word_split;

static word_split split_at(const word_halves *halves, cost regret)
{
    const regret_level *left = halves->left.levels, *right = halves->right.levels;
    careful_sum sum = {0, 0};
    cost below = -1, above = COST_BANNED;
    size_t fitting = halves->right.count;
    for (size_t i = 0; i < halves->left.count; i++) {
        while (fitting > 0 && left[i].regret + right[fitting - 1].regret > regret) fitting--;
        cost over = left[i].regret + right[fitting].regret;
        if (over < above) above = over;
        if (fitting == 0) break;
        cost under = left[i].regret + right[fitting - 1].regret;
        if (under > below) below = under;
        add(&sum, left[i].mass * right[fitting - 1].mass);
    }
    return (word_split){sum.value, below, above};
}

double wscs_halves_mass(const word_halves *halves, cost regret)
{
    return split_at(halves, regret).mass;
}

/* False position in its Illinois form, on the logarithm of the mass, which is nearly straight.
 * Both ends move to regrets that words have, so they meet at the answer wherever the guesses
 * fall. Bisection takes over if the guesses are poor. */
cost wscs_halves_first_above(const word_halves *halves, double mass)
{
    word_split top = split_at(halves, halves->limit);
    if (top.mass <= mass) return -1;
    cost low = 0, high = top.below;
    double high_weight = log(top.mass / mass), low_weight = 16 * high_weight;
    bool was_above = false;
    for (unsigned step = 0; low < high; step++) {
        double share = low_weight / (low_weight + high_weight);
        if (step >= MOST_INTERPOLATIONS || !(share >= 0 && share <= 1)) share = 0.5;
        cost guess = low + (cost)(share * (double)(high - low));
        word_split split = split_at(halves, guess < high ? guess : high - 1);
        bool is_above = split.mass > mass;
        double weight = fabs(log(split.mass / mass)), fade = is_above == was_above ? 0.5 : 1;
        low_weight = is_above ? low_weight * fade : weight;
        high_weight = is_above ? weight : high_weight * fade;
        if (is_above)
            high = split.below;
        else
            low = split.above;
        was_above = is_above;
    }
    return high;
}
