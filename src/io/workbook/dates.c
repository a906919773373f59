#include "io/workbook/dates.h"

#include <math.h>
#include <string.h>
#include <time.h>

#include "base/memory.h"

enum { MAX_FORMATS = 1024 }; /* Excel allows about 250 of the user's own */

typedef struct {
    bool is_date[MAX_FORMATS];
    hd_date_styles *out;
} style_walk;

/* Whether a code such as "dd.mm.yyyy" has a field of a date, outside of literals and brackets. */
static bool shows_date(const char *code)
{
    for (; *code; code++) {
        if (strchr("dmyhDMYH", *code))
            return true;
        const char *last = code;
        if (*code == '"' || *code == '[')
            last = strchr(code + 1, *code == '[' ? ']' : '"');
        else if (strchr("\\_*", *code))
            last = code + 1;
        if (!last || !*last)
            return false;
        code = last;
    }
    return false;
}

static hd_status start_style(void *context, const char *path, hd_xml_attributes attributes)
{
    style_walk *walk = context;
    bool defines = strcmp(path, "numFmts/numFmt") == 0;
    if (!defines && strcmp(path, "cellXfs/xf") != 0)
        return HD_OK;
    size_t format = hd_count_or_zero(hd_xml_attribute(attributes, "numFmtId").text);
    if (!defines)
        hd_text_append(&walk->out->styles, &(char){format < MAX_FORMATS && walk->is_date[format]},
                       1);
    else if (format < MAX_FORMATS)
        walk->is_date[format] = shows_date(hd_xml_attribute(attributes, "formatCode").text);
    return HD_OK;
}

hd_status hd_read_date_styles(hd_job *job, hd_bytes xml, hd_date_styles *out)
{
    /* The formats that need no definition, with those of East Asia. */
    static const size_t built_in[][2] = {{14, 22}, {27, 36}, {45, 47}, {50, 58}};
    style_walk walk = {.out = out};
    for (size_t i = 0; i < HD_COUNT(built_in); i++)
        for (size_t format = built_in[i][0]; format <= built_in[i][1]; format++)
            walk.is_date[format] = true;
    hd_status status = hd_xml_walk(job, xml, &(hd_xml_visitor){start_style, .context = &walk});
    return status == HD_OK && out->styles.failed ? hd_no_memory(job) : status;
}

hd_short_text hd_date_of_days(const hd_date_styles *dates, double days)
{
    enum { DAY = 86400, FROM_1900_TO_1970 = 25569, FROM_1904_TO_1970 = 24107, LAST_DAY = 2958465 };
    hd_short_text shown = {""};
    if (!(days >= 0 && days <= LAST_DAY))
        return shown;
    days -= dates->from_1904 ? FROM_1904_TO_1970 : FROM_1900_TO_1970;
    time_t seconds = (time_t)llround(days * DAY);
    struct tm t;
    if (gmtime_r(&seconds, &t))
        hd_format(shown.text, sizeof shown.text, "%04d-%02d-%02dT%02d:%02d:%02d", t.tm_year + 1900,
                  t.tm_mon + 1, t.tm_mday, t.tm_hour, t.tm_min, t.tm_sec);
    return shown;
}
