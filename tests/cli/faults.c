/* Linked into a copy of the program with --wrap, to fail calls that no file can make fail.
 * FAIL_CLOSE, FAIL_RENAME or FAIL_ALLOCATION in the environment gives the call's number, from 1. */
#include <errno.h>
#include <fcntl.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdlib.h>

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names. */
int __real_close(int descriptor), __wrap_close(int descriptor);
int __real_rename(const char *from, const char *to),
    __wrap_rename(const char *from, const char *to);
void *__real_malloc(size_t size), *__wrap_malloc(size_t size);
void *__real_calloc(size_t count, size_t size), *__wrap_calloc(size_t count, size_t size);

static bool fails(const char *variable, atomic_long *calls, int fault)
{
    const char *number = getenv(variable);
    if (!number || ++*calls != strtol(number, NULL, 10)) return false;
    errno = fault;
    return true;
}

/* Counts only descriptors open for writing. */
int __wrap_close(int descriptor)
{
    static atomic_long calls;
    bool written = (fcntl(descriptor, F_GETFL) & O_ACCMODE) != O_RDONLY;
    int result = __real_close(descriptor);
    return written && fails("FAIL_CLOSE", &calls, EDQUOT) ? -1 : result;
}

int __wrap_rename(const char *from, const char *to)
{
    static atomic_long calls;
    return fails("FAIL_RENAME", &calls, EIO) ? -1 : __real_rename(from, to);
}

static bool allocation_fails(void)
{
    static atomic_long calls;
    return fails("FAIL_ALLOCATION", &calls, ENOMEM);
}

void *__wrap_malloc(size_t size)
{
    return allocation_fails() ? NULL : __real_malloc(size);
}

void *__wrap_calloc(size_t count, size_t size)
{
    return allocation_fails() ? NULL : __real_calloc(count, size);
}
/* NOLINTEND(bugprone-reserved-identifier) */
