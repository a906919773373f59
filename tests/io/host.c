/* Usage: host FILE...
   A program with handlers of its own for libxml2 and libtiff. It reads the files, good or bad,
   first alone and then in several threads at once. Fails if an outcome differs, or if its handlers
   were called or changed, or missed a message of its own, or if a good file cannot be cancelled.
 A file called *.xml is a recipe. */
#include <libxml/parser.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <tiffio.h>
#include <zlib.h>

#include "base/progress.h"
#include "io/formats/tiff_file.h"
#include "io/read.h"

enum { THREADS = 4 };

#define demand(condition) ((condition) ? (void)0 : give_up(#condition))

_Noreturn static void give_up(const char *condition)
{
    fprintf(stderr, "%s does not hold\n", condition);
    abort();
}

static atomic_int messages;

static void on_xml(void *context, const char *format, ...)
{
    (void)context, (void)format;
    messages++;
}

static void on_xml_error(void *context, xmlError *error)
{
    (void)context, (void)error;
    messages++;
}

static void on_tiff(const char *module, const char *format, va_list arguments)
{
    (void)module, (void)format, (void)arguments;
    messages++;
}

static void on_tiff_ext(thandle_t file, const char *module, const char *format, va_list arguments)
{
    (void)file;
    on_tiff(module, format, arguments);
}

/* Returns whether they were set already. */
static bool set_tiff_handlers(void)
{
    int kept = TIFFSetErrorHandler(on_tiff) == on_tiff;
    kept += TIFFSetWarningHandler(on_tiff) == on_tiff;
    kept += TIFFSetErrorHandlerExt(on_tiff_ext) == on_tiff_ext;
    kept += TIFFSetWarningHandlerExt(on_tiff_ext) == on_tiff_ext;
    return kept == 4;
}

typedef struct {
    hd_error error;
    uLong heights; /* their CRC */
} outcome;

static outcome read_one(const char *path, hd_progress *progress)
{
    static const hd_read_options scaled = {.dx = 1e-6, .dy = 1e-6, .z_unit = 1e-6};
    outcome got = {0};
    if (strstr(path, ".xml")) {
        hd_recipe_check(path, &got.error);
        return got;
    }
    hd_job job = hd_job_start(1, &got.error);
    hd_job_watch(&job, progress, NULL);
    job.own_watch.stage = "read";
    hd_map *map = NULL;
    if (hd_job_end(&job, hd_read_file(&job, path, &scaled, &map)) == HD_OK)
        got.heights = crc32_z(0, (const Bytef *)map->z, hd_map_points(map) * sizeof *map->z);
    hd_map_free(map);
    return got;
}

static int files;
static char **paths;
static outcome *expected;

static void *read_all(void *compare)
{
    xmlSetGenericErrorFunc(&files, on_xml);
    xmlSetStructuredErrorFunc(&paths, (xmlStructuredErrorFunc)on_xml_error);
    for (int i = 0; i < files; i++) {
        outcome got = read_one(paths[i], NULL);
        if (!compare)
            expected[i] = got;
        demand(got.heights == expected[i].heights);
        demand(strcmp(got.error.message, expected[i].error.message) == 0);
    }
    demand(xmlGenericError == on_xml && xmlGenericErrorContext == &files);
    demand(xmlStructuredError == (xmlStructuredErrorFunc)on_xml_error &&
           xmlStructuredErrorContext == &paths);
    return NULL;
}

static void *complain(void *nothing)
{
    TIFFError("host", "its own error");
    TIFFWarning("host", "its own warning");
    return nothing;
}

static void complain_during_a_read(void)
{
    hd_tiff_file file;
    hd_tiff_open(hd_bytes_of("no TIFF at all", 14), &file);
    pthread_t thread;
    demand(pthread_create(&thread, NULL, complain, NULL) == 0);
    pthread_join(thread, NULL);
    hd_tiff_close(&file);
    demand(*file.complaint && messages == 4);
}

static int cancel(void *context, const char *stage, double done)
{
    (void)context, (void)stage, (void)done;
    return 1;
}

/* A recipe replaces settings, but not their callback. */
static hd_status read_cancelled(const char *path)
{
    if (!strstr(path, ".xml"))
        return read_one(path, cancel).error.status;
    hd_settings *settings = NULL;
    hd_map *map = NULL;
    demand(hd_settings_new(&settings, NULL) == HD_OK);
    hd_settings_set_progress(settings, cancel, NULL);
    demand(hd_settings_set(settings, "recipe", path, NULL) == HD_OK);
    hd_status status = hd_map_read(paths[0], settings, &map, NULL);
    hd_map_free(map);
    hd_settings_free(settings);
    return status;
}

int main(int count, char **arguments)
{
    files = count - 1;
    paths = arguments + 1;
    expected = calloc((size_t)count, sizeof *expected);
    demand(expected);
    set_tiff_handlers();
    read_all(NULL);
    pthread_t threads[THREADS];
    for (int i = 0; i < THREADS; i++)
        demand(pthread_create(&threads[i], NULL, read_all, expected) == 0);
    for (int i = 0; i < THREADS; i++)
        pthread_join(threads[i], NULL);
    for (int i = 0; i < files; i++)
        demand(expected[i].error.status != HD_OK || read_cancelled(paths[i]) == HD_ECANCELLED);
    demand(messages == 0);
    complain_during_a_read();
    demand(set_tiff_handlers());
    for (int i = 0; i < files; i++)
        printf("%d\n", (int)expected[i].error.status);
    free(expected);
    return 0;
}
