#include "base/memory_limit.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

enum { PATH_BYTES = 4096 };

static size_t lesser(size_t limit, unsigned long long other)
{
    return other < limit ? (size_t)other : limit;
}

/* SIZE_MAX if the file is missing or says "max". */
static size_t read_limit(const char *path)
{
    FILE *file = fopen(path, "r");
    if (!file) return SIZE_MAX;
    char text[32];
    unsigned long long bytes = fgets(text, sizeof text, file) ? strtoull(text, NULL, 10) : 0;
    fclose(file);
    return bytes ? lesser(SIZE_MAX, bytes) : SIZE_MAX;
}

/* Cuts `group` back to the root as it goes. */
static size_t least_up_from(char *group, const char *root, const char *controller, const char *file)
{
    size_t limit = SIZE_MAX;
    for (;;) {
        char path[2 * PATH_BYTES];
        snprintf(path, sizeof path, "%s%s%s/%s", root, controller, group, file);
        limit = lesser(limit, read_limit(path));
        char *slash = strrchr(group, '/');
        if (!slash) return limit;
        *slash = '\0';
    }
}

size_t wscs_cgroup_memory_limit(const char *membership, const char *root)
{
    FILE *groups = fopen(membership, "r");
    if (!groups) return SIZE_MAX;
    size_t limit = SIZE_MAX;
    char line[PATH_BYTES]; /* "number:controllers:/group", with no controllers in version 2 */
    while (fgets(line, sizeof line, groups)) {
        line[strcspn(line, "\n")] = '\0';
        char *controllers = strchr(line, ':');
        char *group = controllers ? strchr(++controllers, ':') : NULL;
        if (!group) continue;
        *group++ = '\0';
        if (!*controllers)
            limit = lesser(limit, least_up_from(group, root, "", "memory.max"));
        else if (strstr(controllers, "memory"))
            limit = lesser(limit, least_up_from(group, root, "/memory", "memory.limit_in_bytes"));
    }
    fclose(groups);
    return limit;
}

size_t wscs_default_memory_limit(void)
{
    size_t limit = wscs_cgroup_memory_limit("/proc/self/cgroup", "/sys/fs/cgroup");
    long pages = sysconf(_SC_PHYS_PAGES), page_bytes = sysconf(_SC_PAGESIZE);
    if (pages > 0 && page_bytes > 0)
        limit = lesser(limit, (unsigned long long)pages * (unsigned long long)page_bytes);
    struct rlimit resource;
    if (getrlimit(RLIMIT_AS, &resource) == 0) limit = lesser(limit, resource.rlim_cur);
    if (getrlimit(RLIMIT_DATA, &resource) == 0) limit = lesser(limit, resource.rlim_cur);
    return limit / 4 * 3;
}
