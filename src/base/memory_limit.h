#ifndef WSCS_BASE_MEMORY_LIMIT_H
#define WSCS_BASE_MEMORY_LIMIT_H

#include <stddef.h>

/* Three quarters of the least of physical memory, the control group's limit and the process's
 * resource limits. The rest is left for the motifs, the output and the allocator's waste. */
size_t wscs_default_memory_limit(void);

/* The least memory limit of the groups that the file `membership` lists, as /proc/self/cgroup
 * does, and of their ancestors, in the hierarchy mounted at `root`. SIZE_MAX if there is none. */
size_t wscs_cgroup_memory_limit(const char *membership, const char *root);

#endif
