/* The SHA-256 of a file. It takes longer than most decoding, so a large file is hashed on a thread
   of its own, beside its loading and decoding. */
#ifndef HD_IO_HASH_H
#define HD_IO_HASH_H

#include <pthread.h>
#include <semaphore.h>
#include <stdatomic.h>

#include "base/job.h"
#include "io/bytes.h"

typedef struct {
    hd_bytes file;
    bool beside; /* on its own thread */
    pthread_t thread;
    sem_t steps_loaded;
    atomic_bool abandoned;
    char text[65];
} hd_hash;

/* For bytes that are in memory. */
void hd_hash_start(const hd_job *job, hd_bytes file, hd_hash *hash);

/* hd_file_read() and hd_hash_start() at once. The caller frees *bytes after hd_hash_finish(). */
hd_status hd_hash_load(hd_job *job, const char *path, size_t limit, unsigned char **bytes,
                       hd_hash *hash);

/* Waits for hash->text; unless it is `wanted`, stops early. */
void hd_hash_finish(hd_hash *hash, bool wanted);

#endif
