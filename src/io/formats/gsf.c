/* Gwyddion Simple Field: lines of "key = value", NULs up to a multiple of four bytes, then
   32-bit floats from the top row down. Its sizes span whole cells. */
#include <float.h>
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "base/units.h"
#include "io/raster.h"

static const char signature[] = "Gwyddion Simple Field 1.0";
static const hd_raster floats = {.type = HD_F32, .scale = 1};

static hd_score score_gsf(hd_bytes file)
{
    return hd_has(file, 0, signature) ? HD_SCORE_SIGNATURE : HD_SCORE_NO;
}

static double spacing(hd_reading *reading, hd_bytes header, const char *key, size_t points)
{
    double unit = hd_lateral_unit(reading, hd_length_unit(hd_header_text(header, "XYUnits").text));
    return points ? hd_number_or(hd_header_text(header, key).text, 0) * unit / (double)points : 0;
}

static hd_status read_gsf(hd_reading *reading)
{
    hd_bytes file = reading->file, header = hd_take_until(&file, 0);
    if (hd_skip(&file, 3 - header.size % 4)->overrun)
        return hd_truncated(reading, "the header");

    hd_read_descriptions(reading, header);
    hd_string symbol = hd_header_text(header, "ZUnits");
    hd_grid grid = {.nx = hd_count_or_zero(hd_header_text(header, "XRes").text),
                    .ny = hd_count_or_zero(hd_header_text(header, "YRes").text),
                    .z_unit = hd_length_unit(symbol.text),
                    .z_symbol = symbol.text};
    grid.dx = spacing(reading, header, "XReal", grid.nx);
    grid.dy = spacing(reading, header, "YReal", grid.ny);
    hd_status status = hd_read_raster(reading, grid, floats, &file);
    if (status == HD_OK && hd_left(&file) >= sizeof(float) * grid.ny)
        hd_warn(reading->job, HD_DOUBT_DAMAGED_FILE,
                "%zu bytes follow the heights, so XRes or YRes may be wrong.", hd_left(&file));
    return status;
}

/* Single precision cannot hold fine texture on a large offset. */
static hd_status check_precision(hd_job *job, const hd_map *map)
{
    double worst = 0;
    for (size_t i = 0, n = hd_map_points(map); i < n; i++) {
        if (fabs(map->z[i]) > FLT_MAX)
            return hd_fail(job, HD_EUNSUPPORTED, "GSF cannot hold a height of %g m", map->z[i]);
        double error = fabs((float)map->z[i] - map->z[i]);
        worst = error > worst ? error : worst;
    }
    hd_range range = hd_map_range(job, map);
    if (range.max > range.min && worst > 1e-5 * (range.max - range.min))
        hd_warn(job, HD_DOUBT_PRECISION,
                "GSF has single precision, which moved heights by up to %s; X3P keeps them.",
                hd_length_shown(worst).text);
    return HD_OK;
}

static hd_status write_gsf(hd_job *job, const hd_map *map, hd_output *out)
{
    hd_status status = check_precision(job, map);
    if (status != HD_OK)
        return status;
    hd_text header = {0};
    hd_text_format(&header,
                   "%s\nXRes = %zu\nYRes = %zu\nXReal = %s\nYReal = %s\nXYUnits = m\nZUnits = m\n",
                   signature, map->nx, map->ny, hd_exact((double)map->nx * map->dx).text,
                   hd_exact((double)map->ny * map->dy).text);
    hd_write_descriptions(&header, map, "\n");
    hd_text_append(&header, "\0\0\0", 4 - header.size % 4);
    hd_output_write(out, header.data, header.size);
    free(header.data);
    if (header.failed)
        return hd_no_memory(job);
    hd_write_raster(out, map, &floats);
    return HD_OK;
}

const hd_file_format hd_gsf_format = {
    .name = "gsf",
    .title = "Gwyddion Simple Field",
    .extensions = ".gsf",
    .score = score_gsf,
    .read = read_gsf,
    .written_extension = "gsf",
    .write = write_gsf,
};
