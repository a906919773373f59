/* The last two steps of feature characterization, which maps and profiles share. */
#ifndef HD_TEXTURE_FEATURE_SAMPLE_H
#define HD_TEXTURE_FEATURE_SAMPLE_H

#include "texture/feature/language.h"
#include "texture/parameters.h"

/* One attribute of the significant features, before Top or Bot chooses among them. */
typedef struct {
    double *values; /* NaN where a feature lacks the attribute */
    double *ranks;  /* Top and Bot keep the greatest; NULL for other rules */
    size_t count;
    double extent;  /* the area or length that a density divides by */
    char none[120]; /* why there is no feature, if so */
} hd_sample;

/* Allocates for `most` features. */
hd_status hd_sample_start(hd_job *job, const hd_fc *fc, size_t most, hd_sample *sample);
void hd_sample_clear(hd_sample *sample);

static inline void hd_sample_add(hd_sample *sample, double value, double rank)
{
    if (sample->ranks)
        sample->ranks[sample->count] = rank;
    sample->values[sample->count++] = value;
}

/* Applies Top or Bot and takes the statistic, using up the sample. Warnings speak of `name`. */
hd_status hd_sample_summarise(hd_job *job, const hd_fc *fc, const char *name, hd_sample *sample,
                              hd_value *value);

/* The height from the mean plane that Open or Closed asks for. */
hd_status hd_fc_level(hd_job *job, hd_surface *surface, const hd_fc *fc, double *height);

/* The first three steps. Each starts the sample, which the caller clears even after a failure. */
hd_status hd_sample_motifs(hd_job *job, hd_surface *surface, const hd_fc *fc, hd_sample *sample);
hd_status hd_sample_network(hd_job *job, hd_surface *surface, const hd_fc *fc, hd_sample *sample);
hd_status hd_sample_profile(hd_job *job, hd_surface *profile, const hd_fc *fc, hd_sample *sample);

#endif
