#include "read/foreign.h"

#include "read/text.h"

#include <string.h>

static const char SPREADSHEET[] =
    "this is a spreadsheet (Excel or OpenDocument); save the sheet as CSV or tab-separated text";
static const char DOCUMENT[] = "this is a word-processor document; save it as plain text";
static const char HTML[] = "this is an HTML page; download the raw file, or use the .txt or .xml "
                           "file that MEME, STREME or DREME wrote beside it";
static const char MATCHES[] = "this is a list of matches (FIMO or MAST), not of motifs; give the "
                              "motif file that was searched";

#define BYTES(text) text, sizeof(text) - 1

static const struct {
    size_t offset;
    const char *bytes;
    size_t size;
    const char *advice;
} SIGNATURES[] = {
    {0, BYTES("PK\3\4"), "this is a zip archive; unzip it and give the motif files inside"},
    {0, BYTES("PK\5\6"), "this is an empty zip archive"},
    {0, BYTES("\3757zXZ\0"), "this is an xz file; unpack it, as in: xz -dc FILE | wscs list -"},
    {0, BYTES("\x28\xb5\x2f\xfd"),
     "this is a zstd file; unpack it, as in: zstd -dc FILE | wscs list -"},
    {4, BYTES("1AY&SY"), "this is a bzip2 file; unpack it, as in: bzip2 -dc FILE | wscs list -"},
    {0, BYTES("\x1f\x9d"), "this is a compress (.Z) file; unpack it with gzip -d"},
    {0, BYTES("7z\xbc\xaf\x27\x1c"), "this is a 7-Zip archive; unpack it first"},
    {0, BYTES("Rar!\x1a"), "this is a RAR archive; unpack it first"},
    {257, BYTES("ustar\0"), "this is a tar archive; unpack it and give the motif files inside"},
    {257, BYTES("ustar  \0"), "this is a tar archive; unpack it and give the motif files inside"},
    {0, BYTES("\xd0\xcf\x11\xe0"),
     "this is an Excel spreadsheet (.xls) or another Office file; save it as CSV or plain text"},
    {0, BYTES("{\\rtf"), DOCUMENT},
    {0, BYTES("%PDF-"), "this is a PDF document; give the matrices as text"},
    {0, BYTES("\x89PNG"), "this is a PNG image; give the matrices as text"},
    {0, BYTES("SQLite format 3"), "this is an SQLite database; export the motifs as text"},
    {0, BYTES("\x89HDF"), "this is an HDF5 file; export the motifs as text"},
    {0, BYTES("RDX3\n"), "this is an R data file; export the motifs as text"},
    {0, BYTES("X\n\0\0\0"), "this is an R data file; export the motifs as text"},
};

static bool contains(const unsigned char *bytes, size_t size, const char *text)
{
    size_t length = strlen(text);
    for (size_t at = 0; at + length <= size; at++)
        if (memcmp(bytes + at, text, length) == 0) return true;
    return false;
}

const char *wscs_foreign_bytes(const unsigned char *bytes, size_t size)
{
    if (size > SIGNATURE_BYTES) size = SIGNATURE_BYTES;
    if (size > 4 && memcmp(bytes, "PK\3\4", 4) == 0) {
        if (contains(bytes, size, "word/") || contains(bytes, size, "opendocument.text"))
            return DOCUMENT;
        if (contains(bytes, size, "xl/") || contains(bytes, size, "[Content_Types].xml") ||
            contains(bytes, size, "docProps/") || contains(bytes, size, "opendocument.spreadsheet"))
            return SPREADSHEET;
    }
    for (size_t i = 0; i < sizeof SIGNATURES / sizeof *SIGNATURES; i++)
        if (size >= SIGNATURES[i].offset + SIGNATURES[i].size &&
            memcmp(bytes + SIGNATURES[i].offset, SIGNATURES[i].bytes, SIGNATURES[i].size) == 0)
            return SIGNATURES[i].advice;
    return NULL;
}

static const struct {
    const char *start, *advice;
} OPENINGS[] = {
    {"<!DOCTYPE html", HTML},
    {"<html", HTML},
    {"<head", HTML},
    {"<body", HTML},
    {"<table", HTML},
    {"<?mso-application", SPREADSHEET},
    {"MAST - Motif Alignment", MATCHES},
    {"motif_id\tmotif_alt_id\tsequence_name", MATCHES},
    {"#pattern name\tsequence name", MATCHES},
    {"##gff-version", "this is a GFF file of features; it holds no matrix"},
    {"##fileformat=VCF", "this is a VCF file of variants; it holds no matrix"},
    {"{\"", "this is JSON; download the motifs as JASPAR, MEME or TRANSFAC text"},
    {"[{", "this is JSON; download the motifs as JASPAR, MEME or TRANSFAC text"},
    {"version https://git-lfs", "this is a Git LFS pointer; fetch the file with git lfs pull"},
};

/* chr1 100 200 */
static bool is_region(const char *line)
{
    const char *at = ascii_after(line, "chr");
    if (!at || !(ascii_is_digit(*at) || (*at && strchr("XYMIV", *at)))) return false;
    for (int i = 0; i < 2; i++) {
        at = skip_blanks(skip_word(at));
        if (!*at || at + strspn(at, "0123456789") != skip_word(at)) return false;
    }
    return true;
}

const char *wscs_foreign_line(const char *line)
{
    line = skip_blanks(line);
    for (size_t i = 0; i < sizeof OPENINGS / sizeof *OPENINGS; i++)
        if (ascii_after(line, OPENINGS[i].start)) return OPENINGS[i].advice;
    return is_region(line) ? "this is a BED file of regions; it holds no matrix" : NULL;
}

const char *wscs_foreign_root(const char *name)
{
    if (ascii_same(name, "html")) return HTML;
    if (ascii_same(name, "Workbook")) return SPREADSHEET;
    return ascii_same(name, "mast") || ascii_same(name, "fimo") ? MATCHES : NULL;
}
