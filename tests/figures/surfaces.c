#include "surfaces.h"

const known_extremum roof_extrema[ROOF_EXTREMA] = {
    {20, 20, 11.3, 10.3, HD_PEAK}, {70, 20, 15.3, -INFINITY, HD_PEAK},
    {104, 20, 12.8, 7.3, HD_PEAK}, {20, 64, 10.1, 9.1, HD_PEAK},
    {70, 64, 14.1, 11.1, HD_PEAK}, {104, 64, 11.6, 8.6, HD_PEAK},
    {38, 48, 6.1, 7.1, HD_PIT},    {92, 48, 3.1, 6.1, HD_PIT}};

static double between_corners(const double *at, const double *value, size_t count, double place)
{
    size_t i = 1;
    while (i + 1 < count && at[i] < place)
        i++;
    return value[i - 1] + (value[i] - value[i - 1]) * (place - at[i - 1]) / (at[i] - at[i - 1]);
}

double roof_height(double x_um, double y_um)
{
    static const double x[] = {0, 20, 38, 70, 92, 104, 120}, f[] = {0, 5, 4, 9, 1, 6.5, 0};
    static const double y[] = {0, 20, 48, 64, 80}, g[] = {0, 6.3, 2.1, 5.1, 0};
    return between_corners(x, f, HD_COUNT(x), x_um) + between_corners(y, g, HD_COUNT(y), y_um);
}

hd_map *roofs(void)
{
    hd_map *map = new_map(121, 41, 1 * UM, 2 * UM);
    for (size_t row = 0; row < map->ny; row++)
        for (size_t column = 0; column < map->nx; column++)
            map->z[row * map->nx + column] = UM * roof_height((double)column, 80 - 2 * (double)row);
    return map;
}

hd_figure_data data_of(hd_map *map, const char *const *settings)
{
    hd_settings *chosen;
    assert_ok(hd_settings_new(&chosen, &test_error));
    assert_ok(hd_settings_set(chosen, "form", "none", &test_error));
    assert_ok(hd_settings_set(chosen, "s-filter", "none", &test_error));
    for (; *settings; settings += 2)
        assert_ok(hd_settings_set(chosen, settings[0], settings[1], &test_error));
    hd_result *result;
    assert_ok(hd_analyze(map, chosen, &result, &test_error));
    hd_settings_free(chosen);
    hd_map_free(map);
    hd_figure_data data;
    assert_ok(hd_figure_data_start(job, result, ~0u, &data));
    return data;
}

void free_data(hd_figure_data *data)
{
    hd_result *result = (hd_result *)data->result;
    hd_figure_data_clear(data);
    hd_result_free(result);
}
