#include "cli/batch/lines.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

bool lines_open(line_file *file, const out_folder *folder, const char *name)
{
    int fd = openat(folder->fd, name, O_RDWR | O_CREAT | O_APPEND, 0666);
    *file = (line_file){.folder = folder, .name = name, .fd = fd, .twin = -1};
    /* Named like the other temporary files, so that the next run sweeps it away. */
    snprintf(file->twin_name, sizeof file->twin_name, ".hilldale-%s.tmp", name);
    off_t end = fd < 0 ? -1 : lseek(fd, 0, SEEK_END), size = end;
    char last = '\0';
    while (size > 0 && pread(fd, &last, 1, size - 1) == 1 && last != '\n')
        size--;
    file->size = size;
    return (size == 0 || last == '\n') && (size == end || ftruncate(fd, size) == 0);
}

void lines_drop_twin(line_file *file)
{
    if (file->twin < 0)
        return;
    close(file->twin);
    file->twin = -1;
    unlinkat(file->folder->fd, file->twin_name, 0);
}

void lines_close(line_file *file)
{
    lines_drop_twin(file);
    if (file->fd >= 0)
        close(file->fd);
    file->fd = -1;
}

/* It is synced, since a power cut may leave it under the file's name. */
static bool make_twin(line_file *file)
{
    file->twin = folder_create(file->folder, file->twin_name, file->name);
    return file->twin >= 0 && copy_range(file->fd, 0, (size_t)file->size, file->twin) &&
           (file->size == 0 || fdatasync(file->twin) == 0);
}

static bool exchange_names(const line_file *file)
{
    int folder = file->folder->fd;
    return renameat2(folder, file->twin_name, folder, file->name, RENAME_EXCHANGE) == 0;
}

static bool let_twin_stand_in(line_file *file, const char *text, size_t size)
{
    if (file->twin_failed)
        return false;
    if ((file->twin >= 0 || make_twin(file)) && write_all(file->twin, text, size) &&
        exchange_names(file))
        return true;
    file->twin_failed = true;
    lines_drop_twin(file);
    return false;
}

bool lines_append(line_file *file, const char *text, size_t size)
{
    bool hidden = let_twin_stand_in(file, text, size);
    bool written = write_all(file->fd, text, size);
    int cause = errno;
    if (!written && ftruncate(file->fd, file->size) != 0)
        folder_fail(file->folder, file->name, "cut off its last line");
    if (hidden && !exchange_names(file))
        return false;
    if (written)
        file->size += (off_t)size;
    else
        lines_drop_twin(file);
    errno = cause;
    return written;
}

bool lines_sync(const line_file *file)
{
    return (file->twin < 0 || fdatasync(file->twin) == 0) && fdatasync(file->fd) == 0;
}
