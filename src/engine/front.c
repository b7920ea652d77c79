#include "engine/front.h"

size_t wscs_front_union(front kept, front added, label shift, label *out)
{
    static const label EXHAUSTED = {{INT64_MAX, INT64_MAX}};
    size_t count = 0;
    cost least_second = INT64_MAX;
    for (size_t a = 0, b = 0; a < kept.count || b < added.count;) {
        label x = a < kept.count ? kept.labels[a] : EXHAUSTED, y = EXHAUSTED;
        if (b < added.count)
            y = (label){{added.labels[b].spent[0] + shift.spent[0],
                         added.labels[b].spent[1] + shift.spent[1]}};
        /* No branch depends on the order of the labels: it is as good as random. */
        bool take_x = x.spent[0] <= y.spent[0], take_y = y.spent[0] <= x.spent[0];
        cost second = cost_min(take_x ? x.spent[1] : INT64_MAX, take_y ? y.spent[1] : INT64_MAX);
        out[count] = (label){{cost_min(x.spent[0], y.spent[0]), second}};
        count += second < least_second;
        least_second = cost_min(least_second, second);
        a += take_x;
        b += take_y;
    }
    return count;
}

front wscs_front_up_to(front labels, cost most)
{
    size_t low = 0, high = labels.count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (labels.labels[middle].spent[0] <= most)
            low = middle + 1;
        else
            high = middle;
    }
    return (front){labels.labels, low};
}

bool wscs_front_holds(front labels, label sought)
{
    size_t count = wscs_front_up_to(labels, sought.spent[0]).count;
    return count && labels.labels[count - 1].spent[0] == sought.spent[0] &&
           labels.labels[count - 1].spent[1] == sought.spent[1];
}

static cost label_sum(label spent)
{
    return spent.spent[0] + spent.spent[1];
}

/* Going down `first`, the partners that fit are a window that slides up `second`. The queue holds
 * those of the window that no later one undercuts, so its head is the cheapest. */
bool wscs_meet_cheapest(front first, front second, const cost budgets[2], size_t *queue,
                        meeting *best)
{
    size_t head = 0, tail = 0, next = 0;
    best->value = INT64_MAX;
    for (size_t at = first.count; at-- > 0;) {
        label own = first.labels[at];
        for (; next < second.count && second.labels[next].spent[0] <= budgets[0] - own.spent[0];
             next++) {
            while (tail > head &&
                   label_sum(second.labels[queue[tail - 1]]) >= label_sum(second.labels[next]))
                tail--;
            queue[tail++] = next;
        }
        while (head < tail && second.labels[queue[head]].spent[1] > budgets[1] - own.spent[1])
            head++;
        if (head == tail) continue;
        label partner = second.labels[queue[head]];
        if (label_sum(own) + label_sum(partner) < best->value)
            *best = (meeting){{own, partner}, label_sum(own) + label_sum(partner)};
    }
    return best->value != INT64_MAX;
}

/* If motif 0 is the worse off, no dearer label of `first` can do better with this partner, so the
 * search moves down `first`; otherwise it moves up `second`. */
bool wscs_meet_most_even(front first, front second, const cost budgets[2], meeting *best)
{
    best->value = INT64_MAX;
    for (size_t left = first.count, next = 0; left && next < second.count;) {
        label own = first.labels[left - 1], partner = second.labels[next];
        cost excess[2] = {own.spent[0] + partner.spent[0] - budgets[0],
                          own.spent[1] + partner.spent[1] - budgets[1]};
        if (cost_max(excess[0], excess[1]) < best->value)
            *best = (meeting){{own, partner}, cost_max(excess[0], excess[1])};
        if (excess[0] > excess[1])
            left--;
        else
            next++;
    }
    return best->value <= 0;
}
