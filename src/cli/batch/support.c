#include "cli/batch/support.h"

#include <errno.h>
#include <fcntl.h>
#define OPENSSL_API_COMPAT 0x10100000L /* for the functions that need no set-up */
#include <openssl/sha.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "base/replace.h"

enum { BLOCK = 65536 };

void *must_have(void *block)
{
    if (!block)
        _exit(cli_fail("out of memory"));
    return block;
}

static void *must_allocate(size_t size)
{
    return must_have(malloc(size));
}

void insist_on_json_memory(void)
{
    json_set_alloc_funcs(must_allocate, free);
}

void *grown(void *array, size_t count, size_t size)
{
    return count & (count - 1) ? array
                               : must_have(reallocarray(array, count ? 2 * count : 1, size));
}

char *text_of(const char *format, ...)
{
    char *text;
    va_list arguments;
    va_start(arguments, format);
    int length = vasprintf(&text, format, arguments);
    va_end(arguments);
    return must_have(length < 0 ? NULL : text);
}

int fail_on(const char *path, const char *action)
{
    cli_fail("%s: cannot %s: %s", path, action, strerror(errno));
    return CLI_BAD;
}

json_t *printable(const char *bytes)
{
    char *text = must_have(strdup(bytes));
    json_t *valid = json_string(text);
    for (char *c = text; *c; c++)
        if ((unsigned char)*c < ' ' || *c == 0x7F || (!valid && (*c & 0x80)))
            *c = '?';
    json_decref(valid);
    json_t *string = must_have(json_string(text));
    free(text);
    return string;
}

static hd_status join_line(void *stream, const char *line, size_t size, size_t number)
{
    (void)number;
    must_have(fwrite(line, 1, size, stream) == size ? stream : NULL);
    return HD_OK;
}

json_t *load_document(const char *path)
{
    char *text = NULL;
    size_t size = 0;
    FILE *joined = must_have(open_memstream(&text, &size));
    hd_status status = hd_read_saved_lines(path, join_line, joined, NULL);
    must_have(fclose(joined) == 0 && status != HD_ENOMEM ? text : NULL);
    json_t *document = status == HD_OK ? json_loadb(text, size, 0, NULL) : NULL;
    free(text);
    return document;
}

const char *text_at(const json_t *object, const char *key)
{
    const char *text = json_string_value(json_object_get(object, key));
    return text ? text : "";
}

const char *base_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

bool write_all(int fd, const void *bytes, size_t size)
{
    for (size_t done = 0; done < size;) {
        ssize_t written = write(fd, (const char *)bytes + done, size - done);
        if (written < 0)
            return false;
        done += (size_t)written;
    }
    return true;
}

bool copy_range(int from, off_t offset, size_t size, int to)
{
    char block[BLOCK];
    while (size > 0) {
        ssize_t got = pread(from, block, size < BLOCK ? size : BLOCK, offset);
        if (got == 0)
            errno = ENODATA;
        if (got <= 0 || !write_all(to, block, (size_t)got))
            return false;
        offset += got;
        size -= (size_t)got;
    }
    return true;
}

bool make_folders(const char *path)
{
    char *partial = must_have(strdup(path));
    for (char *slash = partial; *slash && (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        if (mkdir(partial, 0777) == 0)
            (void)hd_sync_folder_of(partial);
        *slash = '/';
    }
    free(partial);
    return mkdir(path, 0777) == 0 ? hd_sync_folder_of(path) : errno == EEXIST;
}

static void finish_digest(SHA256_CTX *hash, char digest[DIGEST_TEXT])
{
    unsigned char bytes[SHA256_DIGEST_LENGTH];
    SHA256_Final(bytes, hash);
    for (size_t i = 0; i < sizeof bytes; i++)
        snprintf(digest + 2 * i, 3, "%02x", bytes[i]);
}

bool digest_file(const char *path, char digest[DIGEST_TEXT])
{
    int fd = open(path, O_RDONLY);
    if (fd < 0)
        return false;
    SHA256_CTX hash;
    SHA256_Init(&hash);
    uint8_t block[BLOCK];
    ssize_t got;
    while ((got = read(fd, block, sizeof block)) > 0)
        SHA256_Update(&hash, block, (size_t)got);
    finish_digest(&hash, digest);
    close(fd);
    return got == 0;
}

void digest_text(const char *text, char digest[DIGEST_TEXT])
{
    SHA256_CTX hash;
    SHA256_Init(&hash);
    SHA256_Update(&hash, text, strlen(text));
    finish_digest(&hash, digest);
}

file_stamp stamp_of(const struct stat *file)
{
    return (file_stamp){file->st_size, file->st_mtim, file->st_ctim};
}

static bool same_time(struct timespec a, struct timespec b)
{
    return a.tv_sec == b.tv_sec && a.tv_nsec == b.tv_nsec;
}

bool same_stamp(file_stamp a, file_stamp b)
{
    return a.size == b.size && same_time(a.written, b.written) && same_time(a.changed, b.changed);
}
