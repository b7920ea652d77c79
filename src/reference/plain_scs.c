#include "reference/plain_scs.h"

bool wscs_plain_scs_init(plain_scs *table, const profile motifs[2], ledger *memory)
{
    size_t cells = 1;
    for (int k = 0; k < 2; k++) {
        table->width[k] = motifs[k].width;
        table->letters[k] = wscs_ledger_take(memory, motifs[k].width, sizeof(uint32_t));
        if (!table->letters[k]) return false;
        cells = saturating_product(cells, (size_t)motifs[k].width + 1);
    }
    table->shared = wscs_ledger_take(memory, cells, sizeof(uint32_t));
    return table->shared != NULL;
}

void wscs_plain_scs_fill(plain_scs *table)
{
    size_t columns = (size_t)table->width[1] + 1;
    for (size_t i = 0; i < table->width[0]; i++) {
        const uint32_t *above = table->shared + i * columns;
        uint32_t *row = table->shared + (i + 1) * columns;
        for (size_t j = 1; j < columns; j++) {
            uint32_t apart = above[j] > row[j - 1] ? above[j] : row[j - 1];
            row[j] = table->letters[0][i] == table->letters[1][j - 1] ? above[j - 1] + 1 : apart;
        }
    }
}

void wscs_plain_scs_trace(const plain_scs *table, chain *answer)
{
    uint32_t i = table->width[0], j = table->width[1];
    while (i > 0 && j > 0) {
        if (table->letters[0][i - 1] == table->letters[1][j - 1]) {
            i--;
            j--;
            answer->links[answer->length++] = (chain_link){{i, j}, table->letters[0][i]};
        } else if (plain_scs_length(table, i - 1, j) <= plain_scs_length(table, i, j - 1)) {
            i--;
        } else {
            j--;
        }
    }
}
