/* Zygo Mx: an HDF5 file with the heights under /Data/Surface, top row first, and their scales as
   attributes. The table /MetaData links the measurement to its surface and its settings. */
#include <config.h>

#include "io/raster.h"

static hd_score score_datx(hd_bytes file)
{
    return hd_has(file, 0, "\x89HDF\r\n\x1A\n") ? HD_SCORE_SIGNATURE : HD_SCORE_NO;
}

#ifdef HAVE_HDF5
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/units.h"
#include "io/hdf5_file.h"

enum { MAX_SURFACES = 256 };

/* Where the table's row from `source` by `link` leads; empty if there is none. */
static hd_string follow(const hd_text *links, const char *source, const char *link)
{
    char key[2 * sizeof(hd_string)];
    hd_format(key, sizeof key, "%s\t%s", source, link);
    return hd_header_text(hd_bytes_of(links->data, links->size), key);
}

static void read_metadata(hd_reading *reading, const hd_hdf5 *file, const char *path)
{
    hd_source *source = &reading->source;
    hd_set_text(reading, &source->instrument, "Zygo");
    hid_t group = hd_hdf5_object(file, path);
    if (group < 0)
        return;
#define SETTING "Data Context.Data Attributes."
    hd_add_text(reading, &source->instrument, " ",
                hd_hdf5_text(group, SETTING "System Type", NULL).text);
    hd_add_text(reading, &source->instrument, ", serial ",
                hd_hdf5_text(group, SETTING "System Serial Number", NULL).text);
    hd_set_text(reading, &source->comment, hd_hdf5_text(group, SETTING "Comment", NULL).text);
    double seconds = hd_hdf5_number(group, SETTING "Time Stamp", "time", 0);
    if (seconds > 0 && seconds < UINT32_MAX)
        hd_set_unix_date(reading, (uint32_t)seconds);
    H5Oclose(group);
}

/* The measurement's own surface comes first. */
static hd_status choose_surface(hd_reading *reading, const hd_hdf5 *file, hd_string *chosen)
{
    static const char *const columns[] = {"Source", "Link", "Destination"};
    hd_text links = {0};
    hd_hdf5_table(file, "/MetaData", columns, &links);
    hd_string measurement = follow(&links, "Root", "Measurement");
    hd_string primary = follow(&links, follow(&links, measurement.text, "Surface").text, "Path");
    read_metadata(reading, file, follow(&links, measurement.text, "Attributes").text);
    free(links.data);
    if (links.failed)
        return hd_no_memory(reading->job);

    size_t count = 0;
    for (int others = 0; others <= 1; others++)
        for (size_t i = 0; i < MAX_SURFACES; i++) {
            hd_string path = hd_hdf5_member(file, "/Data/Surface", i);
            if (!*path.text)
                break;
            if ((strcmp(path.text, primary.text) != 0) == others &&
                hd_offer_channel(reading, hd_numbered("Surface", ++count).text, HD_CHANNEL_HEIGHT))
                *chosen = path;
        }
    if (count == 0)
        return hd_unsupported(reading,
                              "an HDF5 file without Zygo's /Data/Surface is not supported");
    return hd_settle_channel(reading);
}

/* A converter's parameters 1 to 3 repeat the three attributes. */
static double metres_per_fringe(hid_t surface)
{
    static const char *const factors[] = {"Wavelength", "Interferometric Scale Factor",
                                          "Obliquity Factor"};
    double product = 1;
    for (size_t i = 0; i < 3; i++)
        product *= hd_hdf5_number(surface, factors[i], NULL,
                                  hd_hdf5_element(surface, "Z Converter", "Parameters", i + 1));
    return product;
}

static hd_status read_surface(hd_reading *reading, hid_t surface)
{
    hd_string unit = hd_hdf5_text(surface, "Unit", NULL);
    if (!*unit.text)
        unit = hd_hdf5_text(surface, "Z Converter", "BaseUnit");
    hd_grid grid = {.dx = hd_hdf5_element(surface, "X Converter", "Parameters", 1),
                    .dy = hd_hdf5_element(surface, "Y Converter", "Parameters", 1),
                    .z_unit = hd_same_word(unit.text, "Fringes") ? metres_per_fringe(surface)
                                                                 : hd_length_unit(unit.text),
                    .z_symbol = unit.text};
    hd_status status = hd_hdf5_matrix_size(reading, surface, &grid.nx, &grid.ny);
    if (status == HD_OK)
        status = hd_start_map(reading, &grid);
    if (status != HD_OK)
        return status;
    double *z = reading->map->z, gap = hd_hdf5_number(surface, "No Data", NULL, NAN);
    if (H5Dread(surface, H5T_NATIVE_DOUBLE, H5S_ALL, H5S_ALL, H5P_DEFAULT, z) < 0)
        return hd_malformed(reading, "the heights are damaged");
    hd_raster raster = {.scale = 1, .gaps = HD_GAPS(gap, gap > 0 ? INFINITY : gap)};
    for (size_t i = 0, n = hd_map_points(reading->map); i < n; i++)
        z[i] = hd_height(z[i], &raster, grid.z_unit);
    return HD_OK;
}

static hd_status read_file(hd_reading *reading, const hd_hdf5 *file)
{
    hd_string path = {""};
    hd_status status = choose_surface(reading, file, &path);
    if (status != HD_OK)
        return status;
    hid_t surface = hd_hdf5_object(file, path.text);
    if (surface < 0)
        return hd_malformed(reading, "the surface is damaged, or stored in another file");
    status = read_surface(reading, surface);
    H5Oclose(surface);
    return status;
}

static hd_status read_datx(hd_reading *reading)
{
    return hd_with_hdf5(reading, read_file);
}

#define TITLE "Zygo Mx"
#else
static hd_status read_datx(hd_reading *reading)
{
    return hd_unsupported(reading, "Zygo DATX needs HDF5, which this build was made without");
}

#define TITLE "Zygo Mx (not in this build, which lacks HDF5)"
#endif

const hd_file_format hd_zygo_datx_format = {
    .name = "zygo-datx",
    .title = TITLE,
    .extensions = ".datx",
    .score = score_datx,
    .read = read_datx,
};
