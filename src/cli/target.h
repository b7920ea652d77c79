/* What the path of an output leads to. Finding out changes nothing on disk. */
#ifndef WSCS_CLI_TARGET_H
#define WSCS_CLI_TARGET_H

#include <limits.h>
#include <stdbool.h>
#include <sys/stat.h>

typedef enum {
    TARGET_FILE,       /* a regular file, or none yet: to be replaced whole */
    TARGET_DESCRIPTOR, /* "-", /dev/stdout or /dev/fd/N: written where the caller left it */
    TARGET_STREAM      /* a device or a named pipe */
} target_kind;

typedef struct {
    target_kind kind;
    int descriptor;
    char path[PATH_MAX]; /* of a file: with any symbolic links at its end followed */
    bool exists;
    struct stat status; /* of its directory, if it does not exist */
} target;

/* Returns 0 or an errno. */
int target_find(target *self, const char *path);

/* Whether writing to both would mix or lose data. */
bool targets_collide(const target *a, const target *b);

/* Whether it is the regular file that the input `path` names. */
bool target_is_input(const target *self, const char *path);

/* The path of `name` in the target's directory. Returns 0 or an errno. */
int target_sibling(const target *self, const char *name, char path[PATH_MAX]);

#endif
