#include "motif/result.h"
#include "write/svg_canvas.h"

wscs_status wscs_write_svg(const wscs_result *const *results, size_t count, uint64_t total,
                           wscs_write_fn write, void *context, wscs_error *error)
{
    const text_style style = {.size = 12, .colour = INK};
    canvas page;
    wscs_svg_begin(&page, write, context, (box){0, 0, 800, 40 * (double)count + 40}, "wscs");
    for (size_t i = 0; i < count; i++) {
        const wscs_site *sites = results[i]->sites;
        label title = wscs_label("%s with %s", wscs_label_motif(sites[0].model->motif).text,
                                 wscs_label_motif(sites[1].model->motif).text);
        wscs_svg_text(&page, (point){10, 40 * (double)i + 20}, style, title.text);
        wscs_svg_text(&page, (point){10, 40 * (double)i + 36}, style, results[i]->sequence);
    }
    if (total > count)
        wscs_svg_text(&page, (point){10, 40 * (double)count + 20}, style,
                      wscs_label("%zu of %llu answers", count, (unsigned long long)total).text);
    return wscs_svg_finish(&page, error);
}
