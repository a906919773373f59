/* Small things that batch, watch and merge share. */
#ifndef HD_CLI_BATCH_SUPPORT_H
#define HD_CLI_BATCH_SUPPORT_H

#include <jansson.h>
#include <sys/stat.h>

#include "cli/cli.h"

enum { DIGEST_TEXT = 65 }; /* a SHA-256 in hexadecimal, with its NUL */

/* Lack of memory ends the process, which a run survives as it survives a kill. */
void *must_have(void *block) __attribute__((returns_nonnull));
char *text_of(const char *format, ...) __attribute__((format(printf, 1, 2), returns_nonnull));

/* Reserves one more item in an array whose capacity is a power of two. */
void *grown(void *array, size_t count, size_t size) __attribute__((returns_nonnull));

/* Jansson may drop characters unnoticed when it gets no memory; this ends the process instead. */
void insist_on_json_memory(void);

/* Prints "path: cannot `action`: " and errno's text. Returns CLI_BAD. */
int fail_on(const char *path, const char *action);

/* A remark on standard error that is no failure. */
#define remark(...) ((void)cli_fail(__VA_ARGS__))

/* Any bytes as a JSON string, with '?' for control characters and for what is not UTF-8. */
json_t *printable(const char *bytes);

/* The JSON in a file of any common encoding, or NULL. */
json_t *load_document(const char *path);

/* The string at `key`, or "". */
const char *text_at(const json_t *object, const char *key);

const char *base_name(const char *path);

/* Seconds on a steady clock. */
double now(void);

/* These return false and set errno on failure. */
bool write_all(int fd, const void *bytes, size_t size);
bool copy_range(int from, off_t offset, size_t size, int to);
bool make_folders(const char *path);
bool digest_file(const char *path, char digest[DIGEST_TEXT]);

void digest_text(const char *text, char digest[DIGEST_TEXT]);

/* What tells, without reading a file, that it has changed. */
typedef struct {
    off_t size;
    struct timespec written, changed;
} file_stamp;

file_stamp stamp_of(const struct stat *file);
bool same_stamp(file_stamp a, file_stamp b);

#endif
