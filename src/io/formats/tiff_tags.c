#include "io/formats/tiff_tags.h"

#include <math.h>
#include <string.h>

#include "base/units.h"

enum {
    PIXEL_SCALE = 33550,
    TRANSFORMATION = 34264,
    GEO_KEYS = 34735,
    GDAL_METADATA = 42112,
    GDAL_NO_DATA = 42113,
    PARK_VERSION = 50433,
    PARK_VALUES = 50434,
    PARK_HEADER = 50435
};

/* In memory, where libtiff before 4.4 keeps a fraction as a float. */
static size_t value_size(const TIFFField *field)
{
#if TIFFLIB_VERSION >= 20220520 && !defined(HD_OLD_LIBTIFF)
    return (size_t)TIFFFieldSetGetSize(field);
#else
    TIFFDataType type = TIFFFieldDataType(field);
    bool fraction = type == TIFF_RATIONAL || type == TIFF_SRATIONAL;
    return fraction ? sizeof(float) : (size_t)TIFFDataWidth(type);
#endif
}

/* A tag's values in the host's byte order; empty if it is absent. How libtiff hands them over
   depends on whether the host program has registered the tag. */
static hd_bytes tag_bytes(TIFF *tiff, uint32_t tag)
{
    const TIFFField *field = TIFFFindField(tiff, tag, TIFF_ANY);
    void *data = NULL;
    uint32_t count = 0;
    uint16_t short_count = 0;
    if (!field)
        return (hd_bytes){0};
    if (!TIFFFieldPassCount(field)) {
        if (TIFFFieldDataType(field) == TIFF_ASCII && TIFFGetField(tiff, tag, &data) && data)
            count = (uint32_t)strlen(data);
    } else if (TIFFFieldReadCount(field) == TIFF_VARIABLE2) {
        TIFFGetField(tiff, tag, &count, &data);
    } else if (TIFFGetField(tiff, tag, &short_count, &data)) {
        count = short_count;
    }
    return (hd_bytes){.data = data,
                      .size = data ? (size_t)count * value_size(field) : 0,
                      .big_endian = HD_HOST_BIG_ENDIAN};
}

/* The value of a short key in the GeoTIFF directory, or 0. */
static unsigned geo_key(TIFF *tiff, unsigned wanted)
{
    hd_bytes keys = tag_bytes(tiff, GEO_KEYS);
    for (hd_skip(&keys, 8); hd_left(&keys) >= 8;) {
        unsigned key = hd_u16(&keys), location = hd_u16(&keys), value = hd_u16(hd_skip(&keys, 2));
        if (key == wanted && location == 0)
            return value;
    }
    return 0;
}

static double metres_per_epsg_unit(unsigned code)
{
    return code == 9001 ? 1 : code == 9002 ? 0.3048 : code == 9003 ? 1200 / 3937.0 : 0;
}

static void take_spacing(hd_reading *reading, TIFF *tiff, hd_grid *grid)
{
    enum { MODEL_KEY = 1024, GEOGRAPHIC = 2, LINEAR_UNIT_KEY = 3076 };
    hd_bytes scale = tag_bytes(tiff, PIXEL_SCALE), matrix = tag_bytes(tiff, TRANSFORMATION);
    double dx = hd_f64(&scale), dy = hd_f64(&scale);
    if (scale.overrun) {
        dx = hd_f64(&matrix);
        bool rotated = hd_f64(&matrix) != 0 || hd_f64(hd_seek(&matrix, 4 * sizeof dx)) != 0;
        dy = rotated ? 0 : -hd_f64(&matrix);
    }
    if (dx == 0 || dy == 0 || geo_key(tiff, MODEL_KEY) == GEOGRAPHIC) /* degrees are no length */
        return;
    unsigned code = geo_key(tiff, LINEAR_UNIT_KEY);
    if (code == 0 && reading->options->dx > 0)
        return;
    if (code == 0)
        hd_warn(reading->job, HD_DOUBT_SCALE_ASSUMED,
                "The pixel scale names no unit and was read as metres; --spacing "
                "overrides that.");
    grid->dx = dx * (code ? metres_per_epsg_unit(code) : 1);
    grid->dy = dy * (code ? metres_per_epsg_unit(code) : 1);
}

/* The text of <Item ... role="scale">0.01</Item>. */
static hd_string gdal_item(TIFF *tiff, const char *role)
{
    hd_bytes xml = tag_bytes(tiff, GDAL_METADATA);
    hd_short_text attribute;
    hd_format(attribute.text, sizeof attribute.text, "role=\"%s\"", role);
    const unsigned char *found =
        xml.size ? memmem(xml.data, xml.size, attribute.text, strlen(attribute.text)) : NULL;
    if (!found)
        return (hd_string){""};
    hd_take_until(hd_seek(&xml, (size_t)(found - xml.data)), '>');
    return hd_string_of(hd_take_until(&xml, '<'));
}

void hd_apply_geotiff(hd_reading *reading, TIFF *tiff, hd_grid *grid, hd_raster *raster)
{
    enum { VERTICAL_UNIT_KEY = 4099 };
    take_spacing(reading, tiff, grid);
    grid->z_unit = metres_per_epsg_unit(geo_key(tiff, VERTICAL_UNIT_KEY));
    if (grid->z_unit == 0)
        grid->z_unit = hd_length_unit(gdal_item(tiff, "unittype").text);
    raster->scale = hd_number_or(gdal_item(tiff, "scale").text, 1);
    raster->offset = hd_number_or(gdal_item(tiff, "offset").text, 0);

    /* A float's marker is printed with any number of digits. */
    double gap = hd_number_or(hd_string_of(tag_bytes(tiff, GDAL_NO_DATA)).text, NAN);
    double margin = raster->type < HD_F32    ? 0
                    : fabs(gap) > 1e30       ? fabs(gap) * 1e-5
                    : raster->type == HD_F32 ? fabs((float)gap - gap)
                                             : 0;
    raster->gaps = HD_GAPS(gap - margin, gap + margin);
}

bool hd_is_park_tiff(TIFF *tiff)
{
    return tag_bytes(tiff, PARK_VERSION).size > 0 || tag_bytes(tiff, PARK_HEADER).size > 0;
}

hd_status hd_read_park_tiff(hd_reading *reading, TIFF *tiff)
{
    enum { SIZES = 100, EXTENTS = 140, GAIN = 220, SAMPLE_TYPE = 348, SECOND_VERSION = 0x1000002 };
    hd_bytes version = tag_bytes(tiff, PARK_VERSION);
    hd_bytes header = tag_bytes(tiff, PARK_HEADER), values = tag_bytes(tiff, PARK_VALUES);
    header.big_endian = values.big_endian = false;
    if (hd_u32(&header) != 0)
        return hd_unsupported(reading, "not a height map: it holds spectra or line data");
    hd_set_text(reading, &reading->source.channel, hd_take_utf16(&header, 32).text);

    hd_grid grid = {.nx = hd_u32(hd_seek(&header, SIZES))};
    grid.ny = hd_u32(&header);
    grid.dx = hd_f64(hd_seek(&header, EXTENTS)) * 1e-6 / (double)grid.nx;
    grid.dy = hd_f64(&header) * 1e-6 / (double)grid.ny;
    double gain = hd_f64(hd_seek(&header, GAIN)), scale = hd_f64(&header);
    hd_raster raster = {.scale = gain * (scale != 0 ? scale : 1),
                        .offset = gain * hd_f64(&header),
                        .bottom_up = true};
    hd_string symbol = hd_take_utf16(&header, 8);
    grid.z_symbol = symbol.text;
    grid.z_unit = hd_length_unit(symbol.text);
    uint32_t type = hd_u32(&version) >= SECOND_VERSION ? hd_u32(hd_seek(&header, SAMPLE_TYPE)) : 0;
    if (header.overrun || type > 2)
        return hd_malformed(reading, "the Park Systems header is damaged");
    raster.type = type == 0 ? HD_I16 : type == 1 ? HD_I32 : HD_F32;
    return hd_read_raster(reading, grid, raster, &values);
}
