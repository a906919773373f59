/* For LD_PRELOAD: a file system that fails on demand, and tells what is renamed and synced.

   FAIL_LISTING=NAME   readdir() fails with EIO where it would give that name
   FAIL_RENAME=NAME    rename() to that name fails with EBUSY, while the file FAIL_WHILE exists
   FAIL_FOLDER_SYNC=N  fsync() of a folder fails with that errno
   TRACE=FILE          gets a line for each renaming, and each sync of a folder */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <dirent.h>
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

static int is_set_to(const char *variable, const char *text)
{
    const char *value = getenv(variable);
    return value && strcmp(value, text) == 0;
}

static void trace(const char *event, const struct stat *folder)
{
    const char *path = getenv("TRACE");
    int fd = path ? open(path, O_WRONLY | O_CREAT | O_APPEND, 0600) : -1;
    if (fd >= 0) {
        dprintf(fd, "%s %lu\n", event, (unsigned long)folder->st_ino);
        close(fd);
    }
}

struct dirent *readdir(DIR *dirp)
{
    struct dirent *(*next)(DIR *);
    void *symbol = dlsym(RTLD_NEXT, "readdir");
    memcpy((void *)&next, (void *)&symbol, sizeof next);
    struct dirent *entry = next(dirp);
    if (!entry || !is_set_to("FAIL_LISTING", entry->d_name))
        return entry;
    errno = EIO;
    return NULL;
}

int renameat(int oldfd, const char *old, int newfd, const char *new)
{
    const char *slash = strrchr(new, '/'), *name = slash ? slash + 1 : new;
    const char *flag = getenv("FAIL_WHILE");
    if (is_set_to("FAIL_RENAME", name) && flag && access(flag, F_OK) == 0) {
        errno = EBUSY;
        return -1;
    }
    char path[4096];
    struct stat folder;
    snprintf(path, sizeof path, "%.*s.", (int)(name - new), new);
    if (fstatat(newfd, path, &folder, 0) == 0)
        trace("renamed", &folder);
    return (int)syscall(SYS_renameat2, oldfd, old, newfd, new, 0);
}

int rename(const char *old, const char *new)
{
    return renameat(AT_FDCWD, old, AT_FDCWD, new);
}

int fsync(int fd)
{
    struct stat file;
    if (fstat(fd, &file) != 0 || !S_ISDIR(file.st_mode))
        return (int)syscall(SYS_fsync, fd);
    trace("synced", &file);
    const char *cause = getenv("FAIL_FOLDER_SYNC");
    if (!cause)
        return (int)syscall(SYS_fsync, fd);
    errno = (int)strtol(cause, NULL, 10);
    return -1;
}
