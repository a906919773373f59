#include <gsl/gsl_statistics_double.h>

#include "base/memory.h"
#include "quality/lot/lot.h"

static hd_lot_statistics describe(const hd_lot_column *column, const double *values, size_t count)
{
    hd_lot_statistics s = {count, 0, NAN, NAN, NAN, NAN, NAN, NAN};
    if (count == 0)
        return s;
    gsl_stats_minmax(&s.min, &s.max, values, 1, count);
    s.mean = gsl_stats_mean(values, 1, count);
    if (count > 1)
        s.deviation = gsl_stats_sd_m(values, 1, count, s.mean);
    if (s.deviation > 0) {
        s.cp = (column->upper - column->lower) / (6 * s.deviation);
        /* fmin() passes over the side that has no limit. */
        s.cpk = fmin(column->upper - s.mean, s.mean - column->lower) / (3 * s.deviation);
    }
    return s;
}

static void warn_of_gaps(hd_lot *lot, const hd_lot_column *column)
{
    size_t analysed = lot->part_count - lot->outcomes[HD_LOT_ERROR];
    size_t count = column->statistics.count;
    if (count < analysed && !(isnan(column->lower) && isnan(column->upper)))
        hd_doubt_bears_on(
            &lot->doubts,
            hd_doubts_add(&lot->doubts, HD_DOUBT_INCOMPLETE_LOT,
                          "%s has no value on %zu of %zu parts; its statistics omit them.",
                          column->key, analysed - count, analysed),
            column->key);
}

hd_status hd_lot_summarise(hd_job *job, hd_lot *lot)
{
    double *values = hd_alloc(lot->part_count, sizeof *values);
    if (!values)
        return hd_no_memory(job);
    for (size_t i = 0; i < lot->part_count; i++)
        lot->outcomes[lot->parts[i].outcome]++;
    for (size_t c = 0; c < lot->column_count; c++) {
        size_t count = 0, outside = 0;
        for (size_t i = 0; i < lot->part_count; i++) {
            const hd_lot_part *part = &lot->parts[i];
            if (!isnan(hd_lot_value(part, c)))
                values[count++] = hd_lot_value(part, c);
            outside += hd_lot_is_outside(part, c);
        }
        lot->columns[c].statistics = describe(&lot->columns[c], values, count);
        lot->columns[c].statistics.outside = outside;
        warn_of_gaps(lot, &lot->columns[c]);
    }
    free(values);
    return lot->doubts.sentences.failed ? hd_no_memory(job) : HD_OK;
}
