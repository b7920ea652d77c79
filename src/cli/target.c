#include "target.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MAX_LINKS = 40, MAX_DESCRIPTOR_DIGITS = 9 };

static const char *base_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

static bool same_inode(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static int copy_path(char to[PATH_MAX], const char *from)
{
    size_t size = strlen(from) + 1;
    if (size > PATH_MAX) return ENAMETOOLONG;
    memcpy(to, from, size);
    return 0;
}

int target_sibling(const target *self, const char *name, char path[PATH_MAX])
{
    int directory_length = (int)(base_name(self->path) - self->path);
    int length = snprintf(path, PATH_MAX, "%.*s%s", directory_length, self->path, name);
    return length < PATH_MAX ? 0 : ENAMETOOLONG;
}

static int stat_directory(const target *self, struct stat *status)
{
    char directory[PATH_MAX];
    int fault = target_sibling(self, ".", directory);
    return fault ? fault : stat(directory, status) == 0 ? 0 : errno;
}

/* The descriptor that the path names, or -1. */
static int named_descriptor(const target *self)
{
    if (strcmp(self->path, "/dev/stdout") == 0) return STDOUT_FILENO;
    if (strcmp(self->path, "/dev/stderr") == 0) return STDERR_FILENO;
    const char *name = base_name(self->path);
    size_t digits = strspn(name, "0123456789");
    if (digits == 0 || digits > MAX_DESCRIPTOR_DIGITS || name[digits]) return -1;
    struct stat directory, descriptors;
    bool listed = stat_directory(self, &directory) == 0 && stat("/dev/fd", &descriptors) == 0 &&
                  same_inode(&directory, &descriptors);
    return listed ? (int)strtol(name, NULL, 10) : -1;
}

/* Stops at a descriptor's name. Unlike realpath, it follows a link to a file yet to be made. */
static int follow_links(target *self)
{
    for (int links = 0; links < MAX_LINKS; links++) {
        self->descriptor = named_descriptor(self);
        char link[PATH_MAX] = "", joined[PATH_MAX];
        if (self->descriptor >= 0 || readlink(self->path, link, sizeof link - 1) < 0) return 0;
        int fault = link[0] == '/' ? copy_path(joined, link) : target_sibling(self, link, joined);
        if (fault) return fault;
        memcpy(self->path, joined, strlen(joined) + 1);
    }
    return ELOOP;
}

int target_find(target *self, const char *path)
{
    *self = (target){.kind = TARGET_FILE};
    int fault = copy_path(self->path, strcmp(path, "-") == 0 ? "/dev/stdout" : path);
    if (!fault) fault = follow_links(self);
    if (fault) return fault;
    if (self->descriptor >= 0) {
        self->kind = TARGET_DESCRIPTOR;
        self->exists = true;
        return fstat(self->descriptor, &self->status) == 0 ? 0 : errno;
    }
    self->exists = stat(path, &self->status) == 0;
    if (!self->exists) return errno == ENOENT ? stat_directory(self, &self->status) : errno;
    if (S_ISDIR(self->status.st_mode)) return EISDIR;
    /* A link under /proc can lead to a file that has no name to replace. */
    struct stat end;
    bool named = stat(self->path, &end) == 0 && same_inode(&end, &self->status);
    if (!S_ISREG(self->status.st_mode) || !named) self->kind = TARGET_STREAM;
    return 0;
}

bool targets_collide(const target *a, const target *b)
{
    if (a->kind == TARGET_DESCRIPTOR && a->descriptor == b->descriptor) return true;
    if (a->exists != b->exists || !same_inode(&a->status, &b->status)) return false;
    if (!a->exists) return strcmp(base_name(a->path), base_name(b->path)) == 0;
    return !S_ISCHR(a->status.st_mode);
}

bool target_is_input(const target *self, const char *path)
{
    struct stat input;
    if (!self->exists || !S_ISREG(self->status.st_mode)) return false;
    int failed = strcmp(path, "-") == 0 ? fstat(STDIN_FILENO, &input) : stat(path, &input);
    return !failed && same_inode(&input, &self->status);
}
