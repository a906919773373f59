#include "settings/lengths.h"

#include <math.h>
#include <string.h>

#include "base/units.h"

static const double LEAST_SIZE = 1e-30, GREATEST_LENGTH = 1e30;

static hd_status parse_item(hd_job *job, const char *list, const char *item, double *metres)
{
    if (!hd_parse_number(item, metres, NULL))
        return hd_parse_length(item, metres) && fabs(*metres) <= GREATEST_LENGTH ? HD_OK
                                                                                 : HD_EINVAL;
    if (*metres == 0)
        return HD_OK;
    return hd_fail(job, HD_EINVAL,
                   "'%.200s' is not valid: %s has no unit; write each length as in 2.5um or 0.8mm",
                   list, item);
}

hd_status hd_parse_lengths(hd_job *job, const char *text, size_t count, double *metres)
{
    const char *at = text;
    hd_status status = HD_OK;
    for (size_t i = 0; i < count && status == HD_OK; i++, at++) {
        char item[64];
        at += strspn(at, " ");
        size_t size = strcspn(at, ",");
        if (size >= sizeof item || (at[size] == ',') != (i + 1 < count))
            return HD_EINVAL;
        memcpy(item, at, size);
        at += size;
        while (size > 0 && item[size - 1] == ' ')
            size--;
        item[size] = '\0';
        status = parse_item(job, text, item, &metres[i]);
    }
    return status;
}

hd_status hd_parse_sizes(hd_job *job, const char *text, double metres[2])
{
    size_t count = strchr(text, ',') ? 2 : 1;
    hd_status status = hd_parse_lengths(job, text, count, metres);
    if (status != HD_OK)
        return status;
    metres[1] = metres[count - 1];
    return fmin(metres[0], metres[1]) >= LEAST_SIZE ? HD_OK : HD_EINVAL;
}

hd_status hd_parse_rectangle(hd_job *job, const char *text, hd_rectangle *box)
{
    double at[4];
    hd_status status = hd_parse_lengths(job, text, 4, at);
    if (status == HD_OK)
        *box = (hd_rectangle){fmin(at[0], at[2]), fmin(at[1], at[3]), fmax(at[0], at[2]),
                              fmax(at[1], at[3])};
    return status;
}
