/* libhilldale-report, loaded when it is first needed. Loading Cairo, Pango and all that they need
   takes longer than a small analysis, so the command does not link to it. These stand in for its
   functions, in a program whose main thread alone calls them. */
#include <dlfcn.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "hilldale-report.h"

/* Sets *function from the library that lies beside libhilldale. */
static hd_status load(const char *name, void *function, hd_error *error)
{
    Dl_info core = {0};
    const char *slash = dladdr(hd_version(), &core) ? strrchr(core.dli_fname, '/') : NULL;
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%.*slibhilldale-report.so.1",
             slash ? (int)(slash + 1 - core.dli_fname) : 0, slash ? core.dli_fname : "");
    void *library = dlopen(path, RTLD_LAZY), *symbol = library ? dlsym(library, name) : NULL;
    memcpy(function, &symbol, sizeof symbol);
    if (symbol)
        return HD_OK;
    snprintf(error->message, sizeof error->message,
             "the library for reports is missing, or there is no memory for it: %s", dlerror());
    return error->status = HD_EIO;
}

#define FORWARD(name, ...)                                                                         \
    __typeof__(name) *function;                                                                    \
    return load(#name, &function, error) == HD_OK ? function(__VA_ARGS__, error) : HD_EIO

hd_status hd_report_write(const hd_result *result, const hd_settings *settings, const char *path,
                          hd_error *error)
{
    FORWARD(hd_report_write, result, settings, path);
}

hd_status hd_report_write_workpiece(const hd_workpiece *part, const hd_settings *settings,
                                    const char *path, hd_error *error)
{
    FORWARD(hd_report_write_workpiece, part, settings, path);
}

hd_status hd_report_write_lot(const hd_lot *lot, const hd_settings *settings, const char *path,
                              hd_error *error)
{
    FORWARD(hd_report_write_lot, lot, settings, path);
}

hd_status hd_report_write_validation(const hd_verification *verification,
                                     const hd_settings *settings, const char *path, hd_error *error)
{
    FORWARD(hd_report_write_validation, verification, settings, path);
}

hd_status hd_report_write_calibration(const hd_instrument *instrument, const hd_settings *settings,
                                      const char *path, hd_error *error)
{
    FORWARD(hd_report_write_calibration, instrument, settings, path);
}

hd_status hd_report_check(const hd_settings *settings, hd_error *error)
{
    FORWARD(hd_report_check, settings);
}

hd_status hd_result_draw(const hd_result *result, const char *figure, const char *path,
                         hd_error *error)
{
    FORWARD(hd_result_draw, result, figure, path);
}

hd_status hd_network_draw(const hd_network *network, const char *figure, const char *path,
                          hd_error *error)
{
    FORWARD(hd_network_draw, network, figure, path);
}

/* Without the library there is no figure. */
const char *hd_figure_name(size_t index)
{
    __typeof__(hd_figure_name) *function;
    return load("hd_figure_name", &function, &(hd_error){0}) == HD_OK ? function(index) : NULL;
}
