/* --reader gwyddion: that program turns the file into GWY, which is then read as usual. */
#include <stdlib.h>
#include <string.h>

#include "io/characters.h"
#include "io/format.h"
#include "io/gwyddion/convert.h"

extern const hd_file_format hd_gwy_format;

/* With its dot, and before any ".gz" that was unpacked. Empty if it has odd characters. */
static hd_short_text extension_of(const hd_reading *reading)
{
    const char *path = reading->name ? reading->name : "", *slash = strrchr(path, '/');
    hd_string name;
    hd_format(name.text, sizeof name.text, "%s", slash ? slash + 1 : path);
    char *dot = strrchr(name.text, '.');
    if (dot && reading->wrappers > 0 && hd_same_word(dot, ".gz")) {
        *dot = '\0';
        dot = strrchr(name.text, '.');
    }
    hd_short_text extension = {""};
    for (const char *at = dot ? dot + 1 : ""; *at; at++)
        if (!hd_is_capital(*at) && !(*at >= 'a' && *at <= 'z') && !hd_is_digit(*at) &&
            !strchr("-_", *at))
            return extension;
    hd_format(extension.text, sizeof extension.text, "%s", dot ? dot : "");
    return extension;
}

static hd_status read_through_gwyddion(hd_reading *reading)
{
    enum { LEAST_SECONDS = 30, BYTES_A_SECOND = 1000000 };
    hd_bytes file = reading->file;
    unsigned seconds = LEAST_SECONDS + (unsigned)(file.size / BYTES_A_SECOND);
    hd_converted converted;
    hd_status status =
        hd_gwyddion_convert(reading->job, file, extension_of(reading).text, seconds, &converted);
    if (status == HD_OK) {
        hd_source *source = &reading->source;
        hd_format(source->reader, sizeof source->reader, "%s", converted.version.text);
        hd_record(reading->job, "Converted: by %s", source->reader);
        reading->file = hd_bytes_of(converted.data, converted.size);
        status = hd_blame(reading->job, hd_gwy_format.read(reading), "as Gwyddion converted it");
        reading->file = file;
    }
    free(converted.data);
    return status;
}

const hd_file_format hd_gwyddion_reader = {.name = "gwyddion", .read = read_through_gwyddion};
