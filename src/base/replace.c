#include "base/replace.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "base/number.h"

/* Under an access list, the mode's bits for the group are only a mask. Returns whether they mean
   for `fd` what they meant for `older`. */
static bool inherit_list(int fd, const char *older)
{
    static const char name[] = "system.posix_acl_access";
    char list[4096];
    ssize_t size = getxattr(older, name, list, sizeof list);
    if (size >= 0)
        return fsetxattr(fd, name, list, (size_t)size, 0) == 0;
    bool has_none = errno != ERANGE;
    (void)fremovexattr(fd, name); /* the folder's default */
    return has_none;
}

void hd_inherit_access(int fd, const char *older)
{
    struct stat file, own;
    if (stat(older, &file) != 0 || fstat(fd, &own) != 0)
        return;
    mode_t mode = file.st_mode & (S_IRWXU | S_IRWXG | S_IRWXO);
    bool has_group = own.st_gid == file.st_gid || fchown(fd, (uid_t)-1, file.st_gid) == 0;
    if (!has_group || !inherit_list(fd, older))
        mode = (mode & (S_IRWXU | S_IRWXO)) | (mode & S_IRWXO) << 3;
    (void)fchmod(fd, mode);
    /* Last, since only the owner may set the rest. Only root may give a file away. */
    (void)!fchown(fd, file.st_uid, (gid_t)-1);
}

bool hd_sync_folder_of(const char *path)
{
    const char *slash = strrchr(path, '/');
    char folder[PATH_MAX];
    hd_format(folder, sizeof folder, "%.*s.", slash ? (int)(slash + 1 - path) : 0, path);
    int fd = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (fd < 0)
        return true;
    int cause = fsync(fd) == 0 ? 0 : errno;
    close(fd);
    errno = cause;
    return cause != EIO && cause != ENOSPC && cause != EDQUOT;
}
