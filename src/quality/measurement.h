/* What a part keeps of one of its measurements for its report: the values, and a small picture. */
#ifndef HD_QUALITY_MEASUREMENT_H
#define HD_QUALITY_MEASUREMENT_H

#include "pipeline/result.h"

/* With these, the pictures of a part take at most 50 MiB. */
enum { HD_MOST_PICTURES = 100, HD_PICTURE_SIDE = 256 };

typedef struct {
    char *file;              /* NULL if it has none */
    char *instrument, *date; /* likewise; the date is that of its file */
    size_t nx, ny;           /* of the input */
    size_t missing;          /* points of it */
    double length;           /* of a profile, as evaluated; 0 for a map */
    hd_map *picture;         /* the evaluated surface, reduced; NULL beyond HD_MOST_PICTURES */
    hd_range range;          /* of that surface itself */
    bool is_reduced;
    hd_measurands parameters; /* without histograms */
    hd_judgements judgements; /* without their texts */
    bool raised[HD_DOUBT_CODES];
} hd_measurement;

/* Without a picture. Clear it after a failure too. */
hd_status hd_measurement_of(hd_job *job, const hd_result *result, hd_measurement *out);
void hd_measurement_clear(hd_measurement *measurement);

/* A parameter's value as it was judged; NaN if it has none. */
HD_SHARED double hd_measured_value(const hd_measurement *measurement, const char *key);

/* Of the measurements that have a value. What they are too few for is NaN. */
typedef struct {
    size_t count;
    double mean, deviation, least, greatest; /* the deviation is a sample's, with n − 1 */
} hd_scatter;

/* Directions are first turned towards the first of them. */
HD_SHARED hd_scatter hd_scatter_of(const hd_measurement *measurements, size_t count,
                                   const hd_measurand *parameter);

#endif
