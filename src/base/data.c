#include "base/data.h"

#include <dlfcn.h>
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/memory.h"
#include "install_paths.h"

enum { JOINED_MAX = 2 * PATH_MAX };

/* The real path of the folder with the library or program that holds this code; "" if unknown. */
static char own_folder[PATH_MAX];

/* At load time, since the loader's path may be relative to a folder that the host then leaves. */
__attribute__((constructor)) static void find_own_folder(void)
{
    Dl_info info;
    bool found =
        dladdr(own_folder, &info) && info.dli_fname && realpath(info.dli_fname, own_folder);
    char *slash = found ? strrchr(own_folder, '/') : NULL;
    *(slash ? slash : own_folder) = '\0';
}

static bool join_if_there(char path[JOINED_MAX], const char *folder, const char *name)
{
    hd_format(path, JOINED_MAX, "%s/%s", folder, name);
    return *folder && access(path, F_OK) == 0;
}

/* Libraries are built in TOP/.libs and test programs in TOP/tests/FOLDER. Recognising them by that,
   and by the links to the data in TOP, keeps the checkout's path out of what is installed. */
static bool find_build_tree(char top[PATH_MAX])
{
    hd_format(top, PATH_MAX, "%s", own_folder);
    char links[JOINED_MAX], *last = strrchr(top, '/');
    if (last && strcmp(last, "/.libs") == 0)
        *last = '\0';
    if (join_if_there(links, top, HD_BUILD_DATA))
        return true;
    last = strrchr(top, '/');
    char *parent = last ? memrchr(top, '/', (size_t)(last - top)) : NULL;
    if (!parent || strncmp(parent, "/tests/", strlen("/tests/")) != 0)
        return false;
    *parent = '\0';
    return join_if_there(links, top, HD_BUILD_DATA);
}

typedef struct {
    const char *from_build_tree, *from_library, *configured;
} place;

static const char *find_place(const place *where, char buffer[JOINED_MAX])
{
    char top[PATH_MAX];
    bool found = find_build_tree(top) ? join_if_there(buffer, top, where->from_build_tree)
                                      : join_if_there(buffer, own_folder, where->from_library);
    return found ? buffer : where->configured;
}

static hd_status resolve(hd_job *job, const char *folder, const char *name, const char *advice,
                         char **path)
{
    char wanted[JOINED_MAX], real[PATH_MAX];
    hd_format(wanted, sizeof wanted, "%s/%s", folder, name);
    if (!realpath(wanted, real))
        return errno == ENOMEM
                   ? hd_no_memory(job)
                   : hd_fail(job, HD_EIO, "%s: %s; %s %s", wanted, strerror(errno), advice, name);
    *path = hd_strdup(real);
    return *path ? HD_OK : hd_no_memory(job);
}

hd_status hd_data_folder(hd_job *job, const char *name, char **path)
{
    static const place data = {HD_BUILD_DATA, HD_DATA_FROM_LIBRARY, HD_DATA};
    char buffer[JOINED_MAX];
    const char *folder = getenv("HILLDALE_DATA");
    if (!folder || !*folder)
        folder = find_place(&data, buffer);
    return resolve(job, folder, name, "HILLDALE_DATA can name the folder that holds", path);
}

hd_status hd_helper_path(hd_job *job, const char *name, char **path)
{
    static const place helpers = {".", HD_HELPERS_FROM_LIBRARY, HD_HELPERS};
    char buffer[JOINED_MAX];
    return resolve(job, find_place(&helpers, buffer), name, "this installation lacks", path);
}
