#include "io/write.h"

#include <string.h>

#include "io/format.h"

static hd_status refuse_format(hd_job *job, const char *name)
{
    char known[128] = "";
    for (size_t i = 0; hd_file_format_at(i); i++) {
        const hd_file_format *format = hd_file_format_at(i);
        size_t used = strlen(known);
        if (format->write)
            hd_format(known + used, sizeof known - used, "%s%s", used ? ", " : "",
                      format->written_extension);
    }
    if (!*name)
        return hd_fail(job, HD_EINVAL, "no extension says which format to write: %s", known);
    return hd_fail(job, HD_EINVAL, "cannot write \"%s\"; the formats written are %s", name, known);
}

static const hd_file_format *find_writer(const char *name)
{
    for (size_t i = 0; hd_file_format_at(i); i++) {
        const hd_file_format *format = hd_file_format_at(i);
        if (format->write &&
            (hd_same_word(name, format->name) || hd_same_word(name, format->written_extension)))
            return format;
    }
    return NULL;
}

/* Without its dot; empty if there is none. */
static const char *extension_of(const char *path)
{
    const char *dot = strrchr(path, '.');
    return dot && !strchr(dot, '/') ? dot + 1 : "";
}

hd_status hd_write_file(hd_job *job, const hd_map *map, const char *format, const char *path)
{
    const char *name = format ? format : extension_of(path);
    const hd_file_format *writer = find_writer(name);
    if (!writer)
        return hd_blame(job, refuse_format(job, name), path);
    hd_output out;
    hd_status status =
        hd_output_open(job, path, hd_kind_of_extension(writer->written_extension), &out);
    if (status != HD_OK)
        return status;
    return hd_output_close(job, &out, writer->write(job, map, &out));
}
