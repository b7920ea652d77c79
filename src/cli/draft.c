#include "draft.h"

#include "cleanup.h"
#include "sink.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#define DRAFT_NAME ".wscs-XXXXXX"

/* Best effort: only root may give a file away, and some file systems have no modes. */
static void inherit_permissions(int descriptor, const target *place)
{
    mode_t mask = umask(0), mode = 0666 & ~mask;
    umask(mask);
    if (place->exists) {
        mode = place->status.st_mode & 0777;
        bool same_group = fchown(descriptor, place->status.st_uid, place->status.st_gid) == 0 ||
                          fchown(descriptor, (uid_t)-1, place->status.st_gid) == 0;
        if (!same_group) mode &= ~(mask & S_IRWXG);
    }
    fchmod(descriptor, mode);
}

static int create_file(draft *self, int *descriptor)
{
    *descriptor = cleanup_create_file(self->path);
    return *descriptor < 0 ? errno : 0;
}

static int create_elsewhere(draft *self, int *descriptor)
{
    const char *directory = getenv("TMPDIR");
    if (!directory || !*directory) directory = "/tmp";
    self->elsewhere = true;
    if (snprintf(self->path, PATH_MAX, "%s/" DRAFT_NAME, directory) >= PATH_MAX)
        return ENAMETOOLONG;
    return create_file(self, descriptor);
}

int draft_create(draft *self, const target *place, int *descriptor)
{
    /* A rename would replace even a write-protected file. */
    if (place->exists && access(place->path, W_OK) != 0) return errno;
    int fault = target_sibling(place, DRAFT_NAME, self->path);
    if (!fault) fault = create_file(self, descriptor);
    if (!fault) inherit_permissions(*descriptor, place);
    if (place->exists && (fault == EACCES || fault == EPERM || fault == EROFS))
        fault = create_elsewhere(self, descriptor);
    if (fault) self->path[0] = '\0';
    return fault;
}

static int copy_over(FILE *source, const char *path)
{
    int descriptor = open(path, O_WRONLY | O_TRUNC);
    if (descriptor < 0) return errno;
    sink copy = sink_open(descriptor);
    char bytes[1 << 16];
    size_t size;
    do size = fread(bytes, 1, sizeof bytes, source);
    while (size > 0 && sink_write(&copy, bytes, size));
    sink_close(&copy);
    return ferror(source) ? EIO : copy.fault;
}

static void remove_backup(draft *self)
{
    if (self->backup[0]) unlink(self->backup);
    self->backup[0] = '\0';
}

static int rename_over(draft *self, const target *place)
{
    /* In a sticky directory, a link to another user's file could not be removed again. */
    struct stat status;
    bool may_link = stat(self->path, &status) == 0 && status.st_uid == place->status.st_uid;
    if (!place->exists || !may_link ||
        snprintf(self->backup, PATH_MAX, "%s.old", self->path) >= PATH_MAX ||
        link(place->path, self->backup) != 0)
        self->backup[0] = '\0';
    if (rename(self->path, place->path) != 0) return errno;
    cleanup_forget(self->path);
    self->path[0] = '\0';
    self->renamed = true;
    return 0;
}

int draft_publish(draft *self, const target *place)
{
    int fault = self->elsewhere ? EXDEV : rename_over(self, place);
    /* A file can be writable yet not replaceable, as when it is mounted into a container. */
    if (!place->exists || (fault != EXDEV && fault != EBUSY && fault != EPERM)) return fault;
    FILE *source = fopen(self->path, "rb");
    if (!source) return errno;
    fault = copy_over(source, place->path);
    fclose(source);
    return fault;
}

void draft_retract(draft *self, const target *place)
{
    if (!self->renamed) return;
    if (!place->exists) unlink(place->path);
    if (self->backup[0]) rename(self->backup, place->path);
    self->backup[0] = '\0'; /* if that failed, it is the only copy */
}

void draft_discard(draft *self)
{
    remove_backup(self);
    if (self->path[0]) unlink(self->path);
    cleanup_forget(self->path);
    self->path[0] = '\0';
}
