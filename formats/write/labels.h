/* Short texts for people to read, in the text view and the figure. */
#ifndef WSCS_WRITE_LABELS_H
#define WSCS_WRITE_LABELS_H

#include "wscs.h"

/* Valid UTF-8 of one line, returned by value so that it can be an argument of a format. */
typedef struct {
    char text[768];
} label;

/* For strings and integers only: printf spells fractions as the locale says. */
label wscs_label(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* With at most `places` decimals, from 0 to 6, and no trailing zero. */
label wscs_label_decimal(double value, unsigned places);

/* The id and the name, each cut short if it is long. Characters that would control a terminal,
 * reorder the text or be illegal in XML become U+FFFD. */
label wscs_label_motif(const wscs_motif *motif);

/* The same for the name alone, or for the id if there is no name. */
label wscs_label_name(const wscs_motif *motif);

/* What the model asks of a site. */
label wscs_label_threshold(const wscs_model *model);

/* The site's strand if it is the reverse, and its probability or its score and p-value. */
label wscs_label_site(const wscs_site *site);

/* The least z that a result needs, rounded up to four digits. It may exceed a double. */
label wscs_label_z(const wscs_result *result);

#endif
