/* The settings of feature characterization. */
#ifndef HD_TEXTURE_FEATURE_OPTIONS_H
#define HD_TEXTURE_FEATURE_OPTIONS_H

#include <stdbool.h>
#include <stddef.h>

enum { HD_MAX_FEATURE_STRINGS = 100 };

typedef struct {
    const char *strings[HD_MAX_FEATURE_STRINGS]; /* borrowed from the settings */
    size_t count;
    bool local_peak_height; /* Top and Bot rank by local height, and S5p and its kin average it */
} hd_feature_options;

#endif
