#include "base/file.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/memory.h"
#include "base/replace.h"

static hd_status fail_errno(hd_job *job, const char *action, int number)
{
    if (number == ENOMEM)
        return hd_no_memory(job);
    char buffer[128];
    return hd_fail(job, HD_EIO, "cannot %s: %s", action, strerror_r(number, buffer, sizeof buffer));
}

static hd_status read_all(hd_job *job, int fd, size_t limit, unsigned char **data, size_t *size)
{
    struct stat file;
    size_t expected = fstat(fd, &file) == 0 && S_ISREG(file.st_mode) ? (size_t)file.st_size : 0;
    /* One spare byte to see the end without growing, and one for the NUL. */
    size_t capacity = (expected > limit ? 0 : expected) + 2, used = 0;
    unsigned char *bytes = hd_alloc(capacity, 1);
    hd_status status = bytes ? HD_OK : hd_no_memory(job);
    while (status == HD_OK) {
        if (expected > limit || used > limit) {
            status = hd_fail(job, HD_EUNSUPPORTED, "larger than the limit of %zu bytes", limit);
        } else if (used + 1 == capacity && !hd_reserve(&bytes, &capacity, used + 65536, 1)) {
            status = hd_no_memory(job);
        } else {
            ssize_t got = read(fd, bytes + used, capacity - used - 1);
            if (got == 0)
                break;
            if (got > 0)
                used += (size_t)got;
            else if (errno != EINTR)
                status = fail_errno(job, "read", errno);
        }
    }
    if (status != HD_OK) {
        free(bytes);
        return status;
    }
    bytes[used] = '\0';
    *data = bytes;
    *size = used;
    return HD_OK;
}

hd_status hd_file_read(hd_job *job, const char *path, size_t limit, unsigned char **data,
                       size_t *size)
{
    if (strcmp(path, "-") == 0)
        return read_all(job, STDIN_FILENO, limit, data, size);
    int fd = open(path, O_RDONLY | O_CLOEXEC);
    if (fd < 0)
        return fail_errno(job, "open", errno);
    hd_status status = read_all(job, fd, limit, data, size);
    close(fd);
    return status;
}

/* Takes over `fd`, which may be -1. */
static FILE *stream_on(int fd)
{
    FILE *stream = fd < 0 ? NULL : fdopen(fd, "wb");
    if (!stream && fd >= 0) {
        int cause = errno;
        close(fd);
        errno = cause;
    }
    return stream;
}

/* Creates a hidden file in the target's folder, so that renaming it is atomic. */
static FILE *open_temporary(hd_output *out, bool replaces)
{
    /* Through a symbolic link, replace the file and keep the link. */
    out->target = replaces ? realpath(out->path, NULL) : hd_strdup(out->path);
    if (!out->target && replaces)
        return NULL;
    size_t size = out->target ? strlen(out->target) + 64 : 0;
    out->temporary = out->target ? hd_alloc(size, 1) : NULL;
    if (!out->temporary) {
        errno = ENOMEM;
        return NULL;
    }
    const char *slash = strrchr(out->target, '/');
    int folder = slash ? (int)(slash - out->target) + 1 : 0;
    for (unsigned attempt = 0; attempt < 10000; attempt++) {
        hd_format(out->temporary, size, "%.*s.hilldale-%ld-%u.tmp", folder, out->target,
                  (long)getpid(), attempt);
        int fd =
            open(out->temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, replaces ? 0600 : 0666);
        if (fd < 0 && errno == EEXIST)
            continue;
        if (fd >= 0 && replaces)
            hd_inherit_access(fd, out->target);
        FILE *stream = stream_on(fd);
        if (!stream && fd >= 0)
            unlink(out->temporary);
        return stream;
    }
    return NULL;
}

hd_status hd_output_open(hd_job *job, const char *path, hd_kind kind, hd_output *out)
{
    *out = (hd_output){.path = path, .kind = kind};
    hd_status status = hd_check_output(path, kind, job->error);
    if (status != HD_OK)
        return status;
    /* To open a descriptor's name anew would lose its position, and fails for a socket. */
    int fd = hd_descriptor_named(path);
    struct stat older;
    if (strcmp(path, "-") == 0) {
        out->stream = stdout;
        out->path = "standard output";
    } else if (fd >= 0) {
        out->stream = fd == STDOUT_FILENO ? stdout : stream_on(fcntl(fd, F_DUPFD_CLOEXEC, 0));
    } else if (stat(path, &older) != 0) {
        out->stream = open_temporary(out, false);
    } else if (!S_ISREG(older.st_mode)) {
        out->stream = fopen(path, "wbe");
    } else if (access(path, W_OK) == 0) {
        out->stream = open_temporary(out, true);
    }
    if (out->stream)
        return HD_OK;
    int number = errno;
    free(out->target);
    free(out->temporary);
    return hd_blame(job, fail_errno(job, "write", number), path);
}

static void note_error(hd_output *out, bool failed)
{
    if (failed && out->error_number == 0)
        out->error_number = errno ? errno : EIO;
}

void hd_output_write(hd_output *out, const void *bytes, size_t size)
{
    if (size > 0 && out->error_number == 0)
        note_error(out, fwrite(bytes, 1, size, out->stream) != size);
}

void hd_output_text(hd_output *out, const char *text)
{
    hd_output_write(out, text, strlen(text));
}

void hd_output_format(hd_output *out, const char *format, ...)
{
    char line[512];
    va_list arguments;
    va_start(arguments, format);
    int length = hd_vformat(line, sizeof line, format, arguments);
    va_end(arguments);
    if (length >= 0 && (size_t)length < sizeof line) {
        hd_output_write(out, line, (size_t)length);
        return;
    }
    hd_text text = {0};
    va_start(arguments, format);
    hd_text_vformat(&text, format, arguments);
    va_end(arguments);
    if (text.failed)
        out->error_number = ENOMEM;
    hd_output_write(out, text.data, text.size);
    free(text.data);
}

hd_status hd_output_close(hd_job *job, hd_output *out, hd_status status)
{
    note_error(out, fflush(out->stream) != 0);
    if (out->temporary && status == HD_OK)
        note_error(out, fsync(fileno(out->stream)) != 0 && errno != EINVAL);
    if (out->stream != stdout)
        note_error(out, fclose(out->stream) != 0);
    if (out->temporary && status == HD_OK && out->error_number == 0) {
        /* Or the next run could not replace it: kind.c lacks its signature. */
        HD_ASSERT(hd_check_output(out->temporary, out->kind, NULL) != HD_EINVAL);
        note_error(out,
                   rename(out->temporary, out->target) != 0 || !hd_sync_folder_of(out->target));
    }
    if (status == HD_OK && out->error_number != 0)
        status = fail_errno(job, "write", out->error_number);
    if (out->temporary && status != HD_OK)
        unlink(out->temporary);
    free(out->target);
    free(out->temporary);
    return hd_blame(job, status, out->path);
}

hd_status hd_file_write(hd_job *job, const char *path, hd_kind kind, const void *bytes, size_t size)
{
    hd_output out;
    hd_status status = hd_output_open(job, path, kind, &out);
    if (status != HD_OK)
        return status;
    hd_output_write(&out, bytes, size);
    return hd_output_close(job, &out, HD_OK);
}
