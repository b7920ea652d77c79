#include "write/fasta.h"

#include "write/number.h"

/* For the keys, the numbers and the excess of fixed-size moves. */
enum { RECORD_OVERHEAD = 256 };

void wscs_write_fasta(buffer *out, const wscs_result *result, const caption *first,
                      const caption *second)
{
    for (; result; result = result->next) {
        char *start = buffer_reserve(out, first->storage.size + second->storage.size +
                                              result->length + RECORD_OVERHEAD);
        if (!start) return;
        char *at = put_snippet(PUT_LITERAL(start, ">"), first->fasta_id);
        at = put_snippet(PUT_LITERAL(at, "__"), second->fasta_id);
        if (result->problem == WSCS_PROBLEM_CURVE)
            at = put_count(PUT_LITERAL(at, "__"), result->length);
        if (first->fasta_name.size) at = put_snippet(PUT_LITERAL(at, " name1="), first->fasta_name);
        if (second->fasta_name.size)
            at = put_snippet(PUT_LITERAL(at, " name2="), second->fasta_name);
        at = put_count(PUT_LITERAL(at, " length="), result->length);
        at = put_decimal(PUT_LITERAL(at, " log2p1="), result->sites[0].log2p);
        at = put_decimal(PUT_LITERAL(at, " log2p2="), result->sites[1].log2p);
        if (result->sites[1].model->strand_count > 1) {
            at = PUT_LITERAL(at, " strand2=");
            *at++ = result->sites[1].reverse ? '-' : '+';
        }
        *at++ = '\n';
        at = copy_run(at, result->sequence, result->length);
        *at++ = '\n';
        out->size += (size_t)(at - start);
    }
}
