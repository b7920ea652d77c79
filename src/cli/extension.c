#include "extension.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

bool extension_asks_for_gzip(const char *path)
{
    const char *dot = strrchr(path, '.');
    return dot && strcasecmp(dot, ".gz") == 0;
}

bool extension_is_among(const char *path, const char *extensions)
{
    const char *end = path + strlen(path) - (extension_asks_for_gzip(path) ? strlen(".gz") : 0);
    const char *start = end;
    while (start > path && isalnum((unsigned char)start[-1])) start--;
    char key[16];
    if (start == path || start[-1] != '.' ||
        snprintf(key, sizeof key, "|%.*s|", (int)(end - start), start) >= (int)sizeof key)
        return false;
    for (char *at = key; *at; at++) *at = (char)tolower((unsigned char)*at);
    return strstr(extensions, key) != NULL;
}
