#include "texture/lines/between.h"

#include <math.h>

enum { REACH = HD_SHIFT_REACH, TAPS = HD_SHIFT_TAPS };

hd_shift_series hd_shift_series_make(void)
{
    /* The central difference of eighth order: the weight of z[k] - z[-k]. */
    static const double difference[] = {0, 4.0 / 5, -1.0 / 5, 4.0 / 105, -1.0 / 280};
    hd_shift_series series = {0};
    series.terms[0][REACH] = 1;
    for (int n = 1; n < HD_SHIFT_TERMS; n++) {
        const double *last = series.terms[n - 1];
        for (int tap = 0; tap < TAPS; tap++) {
            for (int k = 1; k <= 4; k++) {
                double before = tap >= k ? last[tap - k] : 0;
                double after = tap + k < TAPS ? last[tap + k] : 0;
                series.terms[n][tap] += difference[k] * (before - after) / n;
            }
        }
    }
    return series;
}

typedef struct {
    double distance; /* from the nearest point, in spacings */
    double weights[TAPS];
} shift;

static shift shift_to(const hd_shift_series *series, double position)
{
    shift made = {.distance = position - round(position)};
    for (int n = HD_SHIFT_TERMS - 1; n >= 0; n--)
        for (int tap = 0; tap < TAPS; tap++)
            made.weights[tap] = made.weights[tap] * made.distance + series->terms[n][tap];
    return made;
}

/* A missing neighbour is taken to lie on the best line through the middle point. */
static double shifted(const shift *by, const double z[TAPS])
{
    double middle = z[REACH], moment = 0, squares = 0, rises = 0, runs = 0;
    for (int tap = 0; tap < TAPS; tap++) {
        double run = tap - REACH, rise = z[tap] - middle;
        if (isnan(rise))
            continue;
        moment += run * rise;
        squares += run * run;
        rises += by->weights[tap] * rise;
        runs += by->weights[tap] * run;
    }
    return squares > 0 ? middle + rises + (by->distance - runs) * moment / squares : middle;
}

static double height_of(const hd_map *map, double column, double row)
{
    bool is_inside = column >= 0 && column < (double)map->nx && row >= 0 && row < (double)map->ny;
    return is_inside ? map->z[(size_t)row * map->nx + (size_t)column] : NAN;
}

double hd_nearest_height(const hd_map *map, hd_spot at)
{
    return height_of(map, round(at.column), round(at.row));
}

double hd_height_between(const hd_shift_series *series, const hd_map *map, hd_spot at)
{
    double column = round(at.column), row = round(at.row), nearest = height_of(map, column, row);
    if (isnan(nearest) || (column == at.column && row == at.row))
        return nearest;
    shift sideways = shift_to(series, at.column), down = shift_to(series, at.row);
    double of_rows[TAPS], z[TAPS];
    for (int j = 0; j < TAPS; j++) {
        for (int i = 0; i < TAPS; i++)
            z[i] = height_of(map, column + i - REACH, row + j - REACH);
        of_rows[j] = shifted(&sideways, z);
    }
    return shifted(&down, of_rows);
}
