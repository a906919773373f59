#include "base/data.h"

#include <dlfcn.h>
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "data_paths.h"

/* The real path of the folder with the library or program that holds this code; "" if unknown. */
static void find_own_folder(char folder[PATH_MAX])
{
    static const char anchor = 0;
    Dl_info info;
    char *slash = dladdr(&anchor, &info) && info.dli_fname && realpath(info.dli_fname, folder)
                      ? strrchr(folder, '/')
                      : NULL;
    *(slash ? slash : folder) = '\0';
}

static bool is_in_build_tree(const char *folder)
{
    char build[PATH_MAX];
    if (!realpath(HD_BUILD_DIR, build))
        return false;
    size_t length = strlen(build);
    return strncmp(folder, build, length) == 0 && (folder[length] == '/' || !folder[length]);
}

static const char *find_root(char beside[PATH_MAX])
{
    const char *override = getenv("HILLDALE_DATA");
    if (override && *override)
        return override;
    char own[PATH_MAX], share[PATH_MAX + 32];
    find_own_folder(own);
    /* An installation may have been moved as a whole. */
    hd_format(share, sizeof share, "%s/../share/hilldale", own);
    if (*own && realpath(share, beside))
        return beside;
    return is_in_build_tree(own) ? HD_SOURCE_DIR : HD_INSTALLED_DATA_DIR;
}

hd_status hd_data_folder(hd_job *job, const char *name, char **path)
{
    char beside[PATH_MAX], wanted[2 * PATH_MAX], real[PATH_MAX];
    hd_format(wanted, sizeof wanted, "%s/%s", find_root(beside), name);
    if (!realpath(wanted, real))
        return hd_fail(job, HD_EIO, "%s: %s; HILLDALE_DATA can name the folder that holds %s",
                       wanted, strerror(errno), name);
    *path = hd_strdup(real);
    return *path ? HD_OK : hd_no_memory(job);
}
