/* Names the files that get mistaken for motif files. Each function returns what the file is and
 * what to do about it, or NULL. */
#ifndef WSCS_READ_FOREIGN_H
#define WSCS_READ_FOREIGN_H

#include <stddef.h>

enum { SIGNATURE_BYTES = 4096 };

/* By the first SIGNATURE_BYTES, or all if there are fewer. */
const char *wscs_foreign_bytes(const unsigned char *bytes, size_t size);

/* By a line above the first row of numbers. */
const char *wscs_foreign_line(const char *line);

/* By the name of an XML root element. */
const char *wscs_foreign_root(const char *name);

#endif
