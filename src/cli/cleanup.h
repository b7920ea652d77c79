/* Removes temporary files when a signal ends the program. */
#ifndef WSCS_CLI_CLEANUP_H
#define WSCS_CLI_CLEANUP_H

#include <stdbool.h>

void cleanup_install(void);

/* As mkstemp. `name` must stay valid until cleanup_forget. Like the other functions here, it may
 * be called only while the program has one thread. */
int cleanup_create_file(char *name);
void cleanup_forget(const char *name);

/* While they are held, the signals wait. */
void cleanup_hold_signals(bool hold);

#endif
