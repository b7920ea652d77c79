#include "cleanup.h"

#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <unistd.h>

enum { MAX_FILES = 8 };

static const int fatal_signals[] = {SIGHUP,  SIGINT,  SIGQUIT, SIGPIPE, SIGALRM,
                                    SIGTERM, SIGUSR1, SIGUSR2, SIGXCPU};
enum { SIGNAL_COUNT = sizeof fatal_signals / sizeof *fatal_signals };

static _Atomic(const char *) names[MAX_FILES];

static void remove_files_and_die(int number)
{
    for (size_t i = 0; i < MAX_FILES; i++) {
        const char *name = names[i];
        if (name) unlink(name);
    }
    /* Not SA_RESETHAND: a second signal, taken by another thread, would cut the loop short. */
    signal(number, SIG_DFL);
    raise(number);
}

static sigset_t fatal_set(void)
{
    sigset_t set;
    sigemptyset(&set);
    for (size_t i = 0; i < SIGNAL_COUNT; i++) sigaddset(&set, fatal_signals[i]);
    return set;
}

void cleanup_install(void)
{
    struct sigaction action = {.sa_handler = remove_files_and_die, .sa_mask = fatal_set()};
    for (size_t i = 0; i < SIGNAL_COUNT; i++) {
        /* What nohup ignores stays ignored, but `| head` ends quietly whoever started us. */
        struct sigaction inherited;
        sigaction(fatal_signals[i], NULL, &inherited);
        if (inherited.sa_handler != SIG_IGN || fatal_signals[i] == SIGPIPE)
            sigaction(fatal_signals[i], &action, NULL);
    }
    signal(SIGXFSZ, SIG_IGN); /* the write fails instead, and is reported */
    cleanup_hold_signals(false);
}

void cleanup_hold_signals(bool hold)
{
    sigset_t set = fatal_set();
    pthread_sigmask(hold ? SIG_BLOCK : SIG_UNBLOCK, &set, NULL);
}

int cleanup_create_file(char *name)
{
    for (size_t i = 0; i < MAX_FILES; i++) {
        if (names[i]) continue;
        cleanup_hold_signals(true);
        int descriptor = mkstemp(name);
        if (descriptor >= 0) names[i] = name;
        cleanup_hold_signals(false);
        return descriptor;
    }
    errno = EMFILE;
    return -1;
}

void cleanup_forget(const char *name)
{
    for (size_t i = 0; i < MAX_FILES; i++)
        if (names[i] == name) names[i] = NULL;
}
