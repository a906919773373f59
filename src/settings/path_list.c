/* Lists of paths, as find, PowerShell, Explorer and editors write them. */
#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#include "base/file.h"
#include "base/memory.h"
#include "io/text/saved.h"

enum { MAX_BYTES = 1 << 30 };

typedef struct {
    void (*add)(void *context, const char *path);
    void *context;
    hd_text path;
} list_reader;

/* Where that cannot be told, the path counts as existing, and whoever opens it learns the cause. */
static bool exists(const char *path)
{
    struct stat file;
    return lstat(path, &file) == 0 ||
           (errno != ENOENT && errno != ENOTDIR && errno != ENAMETOOLONG);
}

/* Without the spaces and quotes around it. */
static hd_span bare(hd_span line)
{
    line = hd_trim(line);
    if (hd_span_size(line) >= 2 && (*line.at == '"' || *line.at == '\'') &&
        line.end[-1] == *line.at)
        return (hd_span){line.at + 1, line.end - 1};
    return line;
}

/* Sets `path` to one way of reading the text, and returns whether that exists. */
static bool try_reading(hd_text *path, hd_span text, bool as_utf8, bool from_windows)
{
    path->size = 0;
    if (as_utf8)
        hd_text_append_utf8(path, text.at, hd_span_size(text));
    else
        hd_text_append(path, text.at, hd_span_size(text));
    if (path->failed)
        return false;
    /* A stray backslash must not become the root folder. */
    if (from_windows && path->data[strspn(path->data, "\\/")])
        for (char *at = path->data; (at = strchr(at, '\\'));)
            *at = '/';
    return exists(path->data);
}

/* The first reading that exists counts, from the most literal on. */
static void take_line(list_reader *reader, hd_span line)
{
    if (hd_span_starts(line, HD_UTF8_MARK))
        line.at += strlen(HD_UTF8_MARK);
    hd_text *path = &reader->path;
    hd_span inner = bare(line);
    bool found = false;
    for (int as_utf8 = 0; as_utf8 <= 1 && !found; as_utf8++)
        found = try_reading(path, line, as_utf8, false) ||
                try_reading(path, inner, as_utf8, false) || try_reading(path, inner, as_utf8, true);
    if (!found)
        try_reading(path, inner, true, false);
    if (!path->failed && path->size > 0)
        reader->add(reader->context, path->data);
}

/* Entries that end with a NUL come from a program, and are taken literally. */
static void take_entries(list_reader *reader, hd_span text)
{
    for (const char *end; (end = memchr(text.at, '\0', hd_span_size(text))); text.at = end + 1)
        if (end > text.at)
            reader->add(reader->context, text.at);
    while (text.at < text.end)
        take_line(reader, hd_next_line(&text));
}

/* Split at its NULs, UTF-16 gives single letters, among them "." and "/". So two such entries in a
   row mean UTF-16, unless all entries are names that exist. Returns the mark that the list lacks,
   or NULL. */
static const char *missing_mark(const char *list, size_t size)
{
    const char *mark = NULL;
    bool all_exist = true;
    for (size_t at = 0, length, before = 0; at < size; at += length + 1, before = length) {
        length = strlen(list + at);
        if (!mark && length == 1 && before == 1)
            mark = at % 2 == 0 ? "\xFF\xFE" : "\xFE\xFF";
        if (all_exist && length > 0)
            all_exist = strcmp(list + at, "/") != 0 && exists(list + at);
    }
    return all_exist ? NULL : mark;
}

/* A NUL follows `list`. */
static hd_status take_list(hd_job *job, list_reader *reader, const char *list, size_t size)
{
    hd_text marked = {0}, decoded = {0};
    bool has_mark = strncmp(list, "\xFF\xFE", 2) == 0 || strncmp(list, "\xFE\xFF", 2) == 0;
    const char *mark = has_mark ? "" : missing_mark(list, size);
    hd_span text = {list, list + size};
    if (mark) {
        hd_text_format(&marked, "%s", mark);
        hd_text_append(&marked, list, size);
        if (!marked.failed)
            hd_append_decoded(&decoded, marked.data, marked.size);
    }
    hd_status status = marked.failed || decoded.failed ? hd_no_memory(job) : HD_OK;
    if (status == HD_OK && mark)
        text = (hd_span){decoded.data, decoded.data + decoded.size};
    bool is_binary = memmem(list, size, "\0\0\0", 3) || (mark && hd_span_has(text, '\0'));
    if (status == HD_OK && is_binary)
        status = hd_fail(job, HD_EFORMAT,
                         "this is no list of paths; save it as text in UTF-8 or UTF-16");
    if (status == HD_OK)
        take_entries(reader, text);
    free(marked.data);
    free(decoded.data);
    return status == HD_OK && reader->path.failed ? hd_no_memory(job) : status;
}

hd_status hd_read_path_list(const char *list, void (*add)(void *context, const char *path),
                            void *context, hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    list_reader reader = {add, context, {0}};
    unsigned char *bytes = NULL;
    size_t size = 0;
    hd_status status = hd_file_read(&job, list, MAX_BYTES, &bytes, &size);
    if (status == HD_OK)
        status = take_list(&job, &reader, (const char *)bytes, size);
    free(bytes);
    free(reader.path.data);
    return hd_job_end(&job, hd_blame(&job, status, list));
}
