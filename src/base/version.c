#include "wscs.h"

const char *wscs_version(void)
{
    return WSCS_VERSION;
}
