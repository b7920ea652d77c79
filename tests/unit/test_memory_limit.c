/* The default memory cap, from control groups laid out in a temporary directory. */
#include "base/memory_limit.h"
#include "support/unit.h"

#include <ftw.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

static char directory[] = "/tmp/wscs-groups-XXXXXX";

static void write_file(const char *path, const char *text)
{
    FILE *file = fopen(path, "w");
    require(file && fputs(text, file) >= 0 && fclose(file) == 0);
}

static int enter_directory(void **state)
{
    (void)state;
    return !mkdtemp(directory) || chdir(directory);
}

static int remove_entry(const char *path, const struct stat *info, int kind, struct FTW *walk)
{
    (void)info, (void)kind, (void)walk;
    return remove(path);
}

static int remove_directory(void **state)
{
    (void)state;
    return nftw(directory, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
}

static void version_2_takes_the_least_of_the_ancestors(void **state)
{
    (void)state;
    require(!mkdir("v2", 0700) && !mkdir("v2/job", 0700) && !mkdir("v2/job/step", 0700));
    write_file("groups", "0::/job/step\n");
    write_file("v2/job/step/memory.max", "max\n");
    assert_int_equal(wscs_cgroup_memory_limit("groups", "v2"), SIZE_MAX);
    write_file("v2/job/memory.max", "5000000\n");
    write_file("v2/memory.max", "7000000\n");
    assert_int_equal(wscs_cgroup_memory_limit("groups", "v2"), 5000000);
}

/* A container sees its own group mounted at the root, under the host's name for it. */
static void version_1_in_a_container(void **state)
{
    (void)state;
    require(!mkdir("v1", 0700) && !mkdir("v1/memory", 0700));
    write_file("groups", "5:cpu,cpuacct:/other\n4:memory:/docker/0123\n");
    write_file("v1/memory/memory.limit_in_bytes", "3000000\n");
    assert_int_equal(wscs_cgroup_memory_limit("groups", "v1"), 3000000);
    assert_int_equal(wscs_cgroup_memory_limit("missing", "v1"), SIZE_MAX);
}

static void the_default_is_below_physical_memory(void **state)
{
    (void)state;
    assert_in_range(wscs_default_memory_limit(), 1 << 20,
                    (size_t)sysconf(_SC_PHYS_PAGES) * (size_t)sysconf(_SC_PAGESIZE) - 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(version_2_takes_the_least_of_the_ancestors),
        cmocka_unit_test(version_1_in_a_container),
        cmocka_unit_test(the_default_is_below_physical_memory),
    };
    return cmocka_run_group_tests(tests, enter_directory, remove_directory);
}
