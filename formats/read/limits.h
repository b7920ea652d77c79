/* Past these a file is refused. They are far above real use, and keep the worst file within a few
 * seconds and 2 GiB. wscs-formats(5) states them; MAX_WIDTH is in motif/motif.h. */
#ifndef WSCS_READ_LIMITS_H
#define WSCS_READ_LIMITS_H

enum {
    MEBIBYTE = 1 << 20,
    MAX_FILE_BYTES = 1024 * MEBIBYTE, /* unpacked */
    MAX_LINE_BYTES = 32 * MEBIBYTE,
    MAX_LINES = 50000000,     /* and XML elements */
    MAX_IDLE_LINES = 5000000, /* and elements, with no row of numbers among them */
    MAX_MOTIFS = 1000000,
    MAX_VALUES = 50000000,
    MAX_RUN_ROWS = 5000000,  /* of numbers, with no heading between them */
    MAX_TEXT_LINES = 100000, /* between a table's matrices, comments aside */
    MAX_GZIP_LAYERS = 4,
    MAX_XML_DEPTH = 64,
    MAX_XML_ATTRIBUTES = 256,
    MAX_XML_NAMES = 10000,
    MAX_XML_MARKUP_BYTES = 256 * 1024, /* of a tag, a comment or the document type */
    MAX_WARNINGS = 20,
};

#endif
