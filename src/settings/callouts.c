/* The callouts of the settings, checked against their standard. */
#include "settings/callouts.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "texture/standard.h"

#define refuse(job, callout, format, ...)                                                          \
    hd_fail(job, HD_EINVAL, "callout: '%s': " format, (callout)->limit.key, __VA_ARGS__)

hd_standard hd_standard_of(const hd_settings *settings)
{
    return hd_standard_called(hd_settings_value(settings, "standard", 0));
}

static bool is_near(double a, double b)
{
    return fabs(a - b) < 1e-9 * b;
}

/* The cut-offs of drawings in inches, if they are read as millimetres. */
static bool may_be_inches(double cutoff)
{
    static const double inches[] = {0.003, 0.01, 0.03, 0.1, 0.3};
    for (size_t i = 0; i < HD_COUNT(inches); i++)
        if (is_near(1e3 * cutoff, inches[i]))
            return true;
    return false;
}

double hd_cutoff_by_table(const hd_callout *callout, hd_standard standard)
{
    return hd_cutoff_for(standard, callout->parameter, callout->value_for_table);
}

static hd_status check_asme(hd_job *job, const hd_callout *c)
{
    if (c->is_bare_whole_number)
        return refuse(job, c, "on an ASME drawing %g may be µin or µm; write the unit after it",
                      1e6 * c->value_for_table);
    if (may_be_inches(c->long_cutoff))
        return refuse(job, c,
                      "a cut-off of %g may be in inches; write it in millimetres, such as 0,8 for "
                      "0.030 in",
                      1e3 * c->long_cutoff);
    return HD_OK;
}

static hd_status check_callout(hd_job *job, const hd_settings *settings, const hd_callout *c)
{
    if (hd_callout_is_areal(c))
        return HD_OK;
    if (!hd_settings_chose(settings, "standard"))
        return refuse(
            job, c, "%s",
            "a profile callout needs --standard, since the standards read it differently. "
            "See what the drawing's title block cites: iso4287 for ISO 1302, iso21920 for "
            "ISO 21920-1, asme for ASME Y14.36 or B46.1, jis for JIS B 0031. A drawing "
            "from before 2022 is not iso21920");
    hd_standard standard = hd_standard_of(settings);
    const hd_standard_row *row = &hd_standards[standard];
    if (c->is_of_iso_21920 && standard != HD_ISO_21920)
        return refuse(job, c, "what follows its value is a notation of ISO 21920-1, not of %s",
                      row->title);
    if (standard == HD_ISO_21920 && *c->parameter == 'R' && c->long_cutoff == 0 &&
        c->setting_class == 0 && hd_cutoff_by_table(c, standard) == 0)
        return refuse(job, c,
                      "the value of %s sets no cut-off; add the drawing's setting class, such as "
                      "Sc3, after it",
                      c->parameter);
    if (c->ends_in_max && strcmp(row->acceptance_rule, "max") != 0)
        return refuse(job, c, "%s",
                      "max after the value may mean an upper limit or the maximum rule; write "
                      "U Ra 0,8 for the first, or Ramax 0,8 for the second");
    if (standard != HD_JIS && c->says_ry)
        return refuse(job, c, "%s",
                      "outside JIS, Ry may mean the mean or the greatest height of the sampling "
                      "lengths; write Rz for the first, or Rz1max for the second");
    if (standard == HD_JIS && strcmp(c->parameter, "Rmax") == 0)
        return refuse(job, c, "%s",
                      "Rmax of JIS B 0601:1982 is the height of the unfiltered profile; write Pt "
                      "for that, or Rz1max for the greatest Rz");
    return standard == HD_ASME ? check_asme(job, c) : HD_OK;
}

/* Calls `visit` for each callout, repeats too. */
typedef hd_status visitor(hd_job *job, const hd_callout *callout, const void *context);

static hd_status each_callout(hd_job *job, const hd_settings *settings, visitor *visit,
                              const void *context)
{
    hd_status status = HD_OK;
    const char *list;
    size_t count = 0;
    for (size_t i = 0; status == HD_OK && (list = hd_settings_value(settings, "callout", i)); i++) {
        while (status == HD_OK && list) {
            if (++count > HD_MAX_CALLOUTS)
                return hd_fail(job, HD_EINVAL, "callout: one analysis takes at most %d",
                               HD_MAX_CALLOUTS);
            hd_callout callout;
            status = hd_callout_take(job, &list, &callout);
            if (status == HD_OK)
                status = visit(job, &callout, context);
        }
    }
    return status;
}

static hd_status check_one(hd_job *job, const hd_callout *callout, const void *settings)
{
    return check_callout(job, settings, callout);
}

hd_status hd_check_callouts(hd_job *job, const hd_settings *settings)
{
    return each_callout(job, settings, check_one, settings);
}

typedef struct {
    hd_callout *items;
    size_t *count;
} callout_list;

static hd_status list_one(hd_job *job, const hd_callout *callout, const void *context)
{
    (void)job;
    const callout_list *list = context;
    for (size_t i = 0; i < *list->count; i++)
        if (strcmp(list->items[i].limit.key, callout->limit.key) == 0)
            return HD_OK;
    list->items[(*list->count)++] = *callout;
    return HD_OK;
}

/* A lower limit beside an upper one is about the same value, so it takes that one's cut-off. */
static void pair_limits(hd_callout *lower, const hd_callout *upper)
{
    if (isinf(lower->limit.bounds[HD_UPPER]) && isinf(upper->limit.bounds[HD_LOWER]) &&
        upper->long_cutoff == 0 && strcmp(lower->parameter, upper->parameter) == 0)
        lower->value_for_table = upper->value_for_table;
}

hd_status hd_list_callouts(hd_job *job, const hd_settings *settings, hd_callout *callouts,
                           size_t *count)
{
    *count = 0;
    hd_status status = each_callout(job, settings, list_one, &(callout_list){callouts, count});
    for (size_t i = 1; i < *count; i++) {
        pair_limits(&callouts[i - 1], &callouts[i]);
        pair_limits(&callouts[i], &callouts[i - 1]);
    }
    return status;
}
