#include "io/formats/tiff_file.h"

#include <errno.h>
#include <pthread.h>
#include <string.h>

#include "base/memory.h"
#include "io/format.h"

static tmsize_t on_read(thandle_t handle, void *to, tmsize_t size)
{
    hd_tiff_file *file = handle;
    hd_bytes part = hd_take(&file->bytes, (uint64_t)size);
    file->truncated |= part.overrun;
    memcpy(to, part.data, part.size);
    return (tmsize_t)part.size;
}

static toff_t on_seek(thandle_t handle, toff_t offset, int whence)
{
    hd_tiff_file *file = handle;
    if (whence == SEEK_CUR)
        offset += file->bytes.at;
    else if (whence == SEEK_END)
        offset += file->bytes.size;
    file->truncated |= hd_seek(&file->bytes, offset)->overrun;
    return offset;
}

static toff_t on_size(thandle_t handle)
{
    return ((hd_tiff_file *)handle)->bytes.size;
}

static int on_close(thandle_t handle)
{
    (void)handle;
    return 0;
}

/* Not mapped ("m"), so that every read passes on_read(). Nothing is ever written. */
#define CLIENT(file) "TIFF", "rm", file, on_read, on_read, on_seek, on_close, on_size, NULL, NULL

/* libtiff skips a tag that it cannot load, which may be the scale. */
static void note_warning(hd_tiff_file *file, const char *format)
{
    file->truncated |= strstr(format, "IO error") != NULL;
    /* Its other warnings, as of a tag that it does not know, tell of no failure. */
    if (strcasestr(format, "memory") || strcasestr(format, "fail"))
        file->out_of_memory |= hd_failed_for_memory();
}

/* libtiff goes on to crash if it cannot enlarge its lists of tags, and so does closing the file.
   Leaving both behind loses a few kilobytes instead. */
HD_PRINTF(2, 0)
static void note_error(hd_tiff_file *file, const char *format, va_list arguments)
{
    note_warning(file, format);
    file->out_of_memory |= hd_failed_for_memory();
    char text[sizeof file->complaint];
    hd_vformat(text, sizeof text, format, arguments);
    if (!*file->complaint)
        memcpy(file->complaint, text, sizeof text);
    if (file->escape && file->out_of_memory &&
        (strstr(text, "fields array") || strstr(text, "custom values")))
        longjmp(*file->escape, 1);
}

/* The tests define HD_OLD_LIBTIFF to reach the other branch. */
#if TIFFLIB_VERSION >= 20221213 && !defined(HD_OLD_LIBTIFF)

/* Returning 1 keeps the host's handlers out. */
static int on_warning(TIFF *tiff, void *file, const char *module, const char *format,
                      va_list arguments)
{
    (void)tiff, (void)module, (void)arguments;
    note_warning(file, format);
    return 1;
}

HD_PRINTF(4, 0)
static int on_error(TIFF *tiff, void *file, const char *module, const char *format,
                    va_list arguments)
{
    (void)tiff, (void)module;
    note_error(file, format, arguments);
    return 1;
}

static TIFF *start(hd_tiff_file *file)
{
    enum { WORKING_BYTES = 1 << 24 };
    TIFFOpenOptions *options = TIFFOpenOptionsAlloc();
    if (!options)
        return NULL;
    TIFFOpenOptionsSetErrorHandlerExtR(options, on_error, file);
    TIFFOpenOptionsSetWarningHandlerExtR(options, on_warning, file);
    if (file->bytes.size < PTRDIFF_MAX / 2 / HD_MAX_PACKING)
        TIFFOpenOptionsSetMaxSingleMemAlloc(
            options, (tmsize_t)(WORKING_BYTES + HD_MAX_PACKING * file->bytes.size));
    TIFF *tiff = TIFFClientOpenExt(CLIENT(file), options);
    TIFFOpenOptionsFree(options);
    return tiff;
}

static void finish(void)
{
}

#else

/* Before 4.5, libtiff has only handlers for the whole process. Ours stand in for the host's while
   any thread reads, and pass on what the host's own threads cause. */
typedef struct {
    TIFFErrorHandler error, warning;
    TIFFErrorHandlerExt error_ext, warning_ext;
} handlers;

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static size_t readers;
static handlers hosts;
static _Thread_local hd_tiff_file *current;

/* None in a thread that reads for us. */
static handlers to_be_told(void)
{
    pthread_mutex_lock(&lock);
    handlers told = current ? (handlers){0} : hosts;
    pthread_mutex_unlock(&lock);
    return told;
}

HD_PRINTF(2, 0)
static void on_error(const char *module, const char *format, va_list arguments)
{
    TIFFErrorHandler host = to_be_told().error;
    if (current)
        note_error(current, format, arguments);
    if (host)
        host(module, format, arguments);
}

static void on_warning(const char *module, const char *format, va_list arguments)
{
    TIFFErrorHandler host = to_be_told().warning;
    if (current)
        note_warning(current, format);
    if (host)
        host(module, format, arguments);
}

static void on_error_ext(thandle_t file, const char *module, const char *format, va_list arguments)
{
    TIFFErrorHandlerExt host = to_be_told().error_ext;
    if (host)
        host(file, module, format, arguments);
}

static void on_warning_ext(thandle_t file, const char *module, const char *format,
                           va_list arguments)
{
    TIFFErrorHandlerExt host = to_be_told().warning_ext;
    if (host)
        host(file, module, format, arguments);
}

static handlers exchange(handlers set)
{
    return (handlers){TIFFSetErrorHandler(set.error), TIFFSetWarningHandler(set.warning),
                      TIFFSetErrorHandlerExt(set.error_ext),
                      TIFFSetWarningHandlerExt(set.warning_ext)};
}

static TIFF *start(hd_tiff_file *file)
{
    pthread_mutex_lock(&lock);
    if (readers++ == 0)
        hosts = exchange((handlers){on_error, on_warning, on_error_ext, on_warning_ext});
    pthread_mutex_unlock(&lock);
    current = file;
    return TIFFClientOpen(CLIENT(file));
}

static void finish(void)
{
    current = NULL;
    pthread_mutex_lock(&lock);
    if (--readers == 0)
        exchange(hosts);
    pthread_mutex_unlock(&lock);
}

#endif

typedef enum { FIRST_PAGE, NEXT_PAGE, GIVEN_PAGE } page_choice;

static bool load_page(hd_tiff_file *file, page_choice choice, tdir_t page)
{
    if (choice == FIRST_PAGE) {
        file->tiff = start(file);
        return file->tiff != NULL;
    }
    return file->tiff && (choice == NEXT_PAGE ? TIFFReadDirectory(file->tiff)
                                              : TIFFSetDirectory(file->tiff, page));
}

/* If libtiff cannot copy a tag's text, it says nothing and keeps the tag without it. */
static bool has_lost_text(TIFF *tiff)
{
    for (int i = 0; i < TIFFGetTagListCount(tiff); i++) {
        uint32_t tag = TIFFGetTagListEntry(tiff, i), count = 1;
        const TIFFField *field = TIFFFindField(tiff, tag, TIFF_ANY);
        if (!field || TIFFFieldDataType(field) != TIFF_ASCII)
            continue;
        uint16_t short_count = 1;
        const char *text = "";
        if (!TIFFFieldPassCount(field))
            TIFFGetField(tiff, tag, &text);
        else if (TIFFFieldReadCount(field) == TIFF_VARIABLE2)
            TIFFGetField(tiff, tag, &count, &text);
        else
            TIFFGetField(tiff, tag, &short_count, &text);
        if (!text && count > 0 && short_count > 0)
            return true;
    }
    return false;
}

static bool load_page_or_escape(hd_tiff_file *file, page_choice choice, tdir_t page)
{
    jmp_buf escape;
    if (setjmp(escape)) {
        file->tiff = NULL;
        file->escape = NULL;
        return false;
    }
    file->escape = &escape;
    errno = 0;
    bool loaded = load_page(file, choice, page);
    if (loaded ? has_lost_text(file->tiff) : choice != NEXT_PAGE)
        file->out_of_memory |= hd_failed_for_memory();
    file->escape = NULL;
    return loaded;
}

void hd_tiff_open(hd_bytes bytes, hd_tiff_file *file)
{
    *file = (hd_tiff_file){.bytes = bytes};
    load_page_or_escape(file, FIRST_PAGE, 0);
}

bool hd_tiff_next_page(hd_tiff_file *file)
{
    return load_page_or_escape(file, NEXT_PAGE, 0);
}

bool hd_tiff_go_to_page(hd_tiff_file *file, tdir_t page)
{
    return load_page_or_escape(file, GIVEN_PAGE, page);
}

void hd_tiff_close(hd_tiff_file *file)
{
    if (file->tiff)
        TIFFClose(file->tiff);
    finish();
}
