#include "texture/standard.h"

#include <math.h>

#include "base/memory.h"
#include "base/text.h"

const hd_standard_row hd_standards[HD_STANDARDS] = {
    [HD_ISO_21920] = {"iso21920", "ISO 21920", "max", "ISO 21920-3", false, false},
    [HD_ISO_4287] = {"iso4287", "ISO 4287", "16%", "ISO 4288", true, true},
    [HD_ASME] = {"asme", "ASME B46.1", "max", "ASME B46.1", true, false},
    [HD_JIS] = {"jis", "JIS B 0601", "16%", "JIS B 0633", true, true},
};

const hd_cutoff_row hd_cutoffs[HD_CUTOFFS] = {{0.08e-3, 2.5e-6, 0.5e-6},
                                              {0.25e-3, 2.5e-6, 0.5e-6},
                                              {0.8e-3, 2.5e-6, 0.5e-6},
                                              {2.5e-3, 8e-6, 1.5e-6},
                                              {8e-3, 25e-6, 5e-6}};

/* Values and lengths that were typed in other units are a little off. */
static const double SLACK = 1 + 1e-9;

/* The greatest value of each row but the last, in µm; all zero where there is no table. */
typedef double bounds[HD_CUTOFFS - 1];

static const struct {
    const char *const *parameters;
    bounds of_classes, of_iso_4288;
} tables[] = {
    {(const char *const[]){"Ra", "Rq", NULL}, {0.02, 0.1, 2, 10}, {0.02, 0.1, 2, 10}},
    {(const char *const[]){"Rz", "Rz1max", "Rmax", "Rzx", "RzJIS", "Rt", NULL},
     {0.16, 0.8, 16, 80},
     {0.1, 0.5, 10, 50}},
    {(const char *const[]){"Rsm", NULL}, {0}, {40, 130, 400, 1300}},
};

hd_standard hd_standard_called(const char *name)
{
    hd_standard standard = 0;
    while (standard < HD_STANDARDS && !hd_same_word(name, hd_standards[standard].name))
        standard++;
    return standard;
}

static const double *bounds_of(hd_standard standard, const char *parameter)
{
    for (size_t t = 0; t < HD_COUNT(tables); t++)
        for (const char *const *name = tables[t].parameters; *name; name++)
            if (hd_same_word(parameter, *name))
                return standard == HD_ISO_21920 ? tables[t].of_classes : tables[t].of_iso_4288;
    return NULL;
}

double hd_cutoff_for(hd_standard standard, const char *parameter, double value_in_metres)
{
    const double *greatest = bounds_of(standard, parameter);
    if (!greatest || greatest[0] == 0)
        return 0;
    size_t row = 0;
    while (row + 1 < HD_CUTOFFS && value_in_metres * 1e6 > greatest[row] * SLACK)
        row++;
    return hd_cutoffs[row].l_filter;
}

double hd_s_filter_for(double cutoff)
{
    size_t row = 0;
    while (row + 1 < HD_CUTOFFS && cutoff > hd_cutoffs[row].l_filter * SLACK)
        row++;
    return hd_cutoffs[row].s_filter;
}

int hd_setting_class_of(double cutoff)
{
    for (int row = 0; row < HD_CUTOFFS; row++)
        if (fabs(cutoff / hd_cutoffs[row].l_filter - 1) <= SLACK - 1)
            return row + 1;
    return 0;
}
