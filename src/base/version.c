/* Public, but here because every record and report names the version. */
#include "config.h"
#include "hilldale.h"

const char *hd_version(void)
{
    return PACKAGE_VERSION;
}
