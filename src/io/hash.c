#include "io/hash.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/digest.h"
#include "base/file.h"
#include "base/memory.h"

enum { STEP = 1 << 18 };

static void *hash_steps(void *argument)
{
    hd_hash *hash = argument;
    SHA256_CTX context;
    SHA256_Init(&context);
    for (hd_bytes rest = hash->file; hd_left(&rest) > 0;) {
        while (hash->beside && sem_wait(&hash->steps_loaded) != 0 && errno == EINTR)
            continue;
        if (atomic_load(&hash->abandoned))
            return NULL;
        hd_bytes step = hd_take(&rest, hd_left(&rest) < STEP ? hd_left(&rest) : STEP);
        SHA256_Update(&context, step.data, step.size);
    }
    hd_sha256_finish(&context, hash->text);
    return NULL;
}

/* Without a thread, hd_hash_finish() does the work. */
static void begin(const hd_job *job, hd_bytes file, hd_hash *hash)
{
    *hash = (hd_hash){.file = file, .beside = job->threads > 1 && file.size > STEP};
    sem_init(&hash->steps_loaded, 0, 0);
    if (hash->beside && pthread_create(&hash->thread, NULL, hash_steps, hash) != 0)
        hash->beside = false;
}

void hd_hash_start(const hd_job *job, hd_bytes file, hd_hash *hash)
{
    begin(job, file, hash);
    for (size_t done = 0; done < file.size; done += STEP)
        sem_post(&hash->steps_loaded);
}

void hd_hash_finish(hd_hash *hash, bool wanted)
{
    if (!wanted) {
        atomic_store(&hash->abandoned, true);
        sem_post(&hash->steps_loaded);
    }
    if (hash->beside)
        pthread_join(hash->thread, NULL);
    else
        hash_steps(hash);
    sem_destroy(&hash->steps_loaded);
}

/* NULL unless the file has just that size and all goes well. */
static unsigned char *load_in_steps(const hd_job *job, int fd, size_t size, hd_hash *hash)
{
    unsigned char *bytes = hd_alloc(size, 1), beyond;
    if (!bytes)
        return NULL;
    begin(job, hd_bytes_of(bytes, size), hash);
    size_t done = 0;
    while (done < size) {
        size_t step = size - done < STEP ? size - done : STEP;
        if (read(fd, bytes + done, step) != (ssize_t)step)
            break;
        sem_post(&hash->steps_loaded);
        done += step;
    }
    if (done == size && read(fd, &beyond, 1) == 0)
        return bytes;
    hd_hash_finish(hash, false);
    free(bytes);
    return NULL;
}

hd_status hd_hash_load(hd_job *job, const char *path, size_t limit, unsigned char **bytes,
                       hd_hash *hash)
{
    struct stat file;
    bool large = strcmp(path, "-") != 0 && stat(path, &file) == 0 && S_ISREG(file.st_mode) &&
                 file.st_size > STEP && (uint64_t)file.st_size <= limit;
    int fd = large ? open(path, O_RDONLY | O_CLOEXEC) : -1;
    if (fd >= 0) {
        *bytes = load_in_steps(job, fd, (size_t)file.st_size, hash);
        close(fd);
        if (*bytes)
            return HD_OK;
    }
    /* Small files, pipes, and whatever needs a message. */
    size_t size;
    hd_status status = hd_file_read(job, path, limit, bytes, &size);
    if (status == HD_OK)
        hd_hash_start(job, hd_bytes_of(*bytes, size), hash);
    return status;
}
