/* Bruker Vision64 and Dektak OPDx: a tree of named, typed items, with profiles under 1D_Data and
   maps under 2D_Data. Rows run from the bottom, and an extent spans n − 1 steps. */
#include <math.h>
#include <string.h>

#include "base/units.h"
#include "io/raster.h"

enum { SIGNATURE_SIZE = 12, UNIT_TAIL = 12 };

enum {
    MATRIX = 0x00,
    BOOLEAN = 0x01,
    INT32 = 0x06,
    UINT32 = 0x07,
    INT64 = 0x0A,
    UINT64 = 0x0B,
    FLOAT = 0x0C,
    DOUBLE = 0x0D,
    ENUMERATION = 0x0E,
    TEXT = 0x12,
    QUANTITY = 0x13,
    TIME_STAMP = 0x15,
    UNIT = 0x18,
    ARRAY = 0x40,
    TEXT_LIST = 0x42,
    PLAIN_MATRIX = 0x45,
    PROFILE_CHANNEL = 0x46,
    AREAL_CHANNEL = 0x47,
    POSITIONS = 0x7C,
    GROUP = 0x7D,
    END = 0x7F
};

typedef struct {
    hd_bytes name, value;
    unsigned type;
} opdx_item;

static hd_score score_opdx(hd_bytes file)
{
    return hd_has(file, 0, "VCA DATA\1") ? HD_SCORE_SIGNATURE : HD_SCORE_NO;
}

static hd_bytes take_name(hd_bytes *from)
{
    return hd_take(from, hd_u32(from));
}

/* A value after its length, whose own size comes first. */
static hd_bytes take_sized(hd_bytes *from)
{
    unsigned size = hd_u8(from);
    return hd_take(from, size == 1   ? hd_u8(from)
                         : size == 2 ? hd_u16(from)
                         : size == 4 ? hd_u32(from)
                                     : UINT64_MAX);
}

static hd_bytes take_value(hd_bytes *from, unsigned type)
{
    switch (type) {
    case BOOLEAN:
        return hd_take(from, 1);
    case INT32:
    case UINT32:
    case FLOAT:
        return hd_take(from, 4);
    case INT64:
    case UINT64:
    case DOUBLE:
        return hd_take(from, 8);
    case TIME_STAMP:
        return hd_take(from, 9);
    case MATRIX:
        take_name(from);
        take_name(hd_skip(from, 4));
        return take_sized(from);
    case ENUMERATION:
    case ARRAY:
    case TEXT_LIST:
    case PLAIN_MATRIX:
    case POSITIONS:
        take_name(from);
        return take_sized(from);
    case TEXT:
    case QUANTITY:
    case UNIT:
    case PROFILE_CHANNEL:
    case AREAL_CHANNEL:
    case GROUP:
        return take_sized(from);
    default: /* its length is unknown, so the rest of its group is lost */
        return hd_take(from, hd_left(from));
    }
}

static bool next_item(hd_bytes *group, opdx_item *item)
{
    item->name = take_name(group);
    item->type = hd_u8(group);
    item->value = take_value(group, item->type);
    return !group->overrun && item->type != END;
}

/* Empty if there is no such item. */
static hd_bytes find(hd_bytes group, const char *name)
{
    for (opdx_item item; next_item(&group, &item);)
        if (item.name.size == strlen(name) && hd_has(item.name, 0, name))
            return item.value;
    return (hd_bytes){0};
}

typedef struct {
    hd_string symbol;
    double metres; /* 0 unless it is a unit of length */
} opdx_unit;

static opdx_unit take_unit(hd_bytes *from)
{
    double by_name = hd_length_unit(hd_string_of(take_name(from)).text);
    opdx_unit unit = {.symbol = hd_string_of(take_name(from))};
    unit.metres = by_name > 0 ? by_name : hd_length_unit(unit.symbol.text);
    hd_skip(from, sizeof(double) + UNIT_TAIL);
    return unit;
}

static double take_length(hd_bytes *from)
{
    double number = hd_f64(from);
    return number * take_unit(from).metres;
}

static hd_channel_kind kind_of(hd_bytes channel)
{
    hd_string kind = hd_string_of(find(channel, "DataKind"));
    if (strstr(kind.text, "Intensity") || strstr(kind.text, "Image") ||
        strstr(kind.text, "Modulation"))
        return HD_CHANNEL_IMAGE;
    hd_bytes scale = find(channel, "DataScale");
    return take_length(&scale) != 0 ? HD_CHANNEL_HEIGHT : HD_CHANNEL_UNKNOWN;
}

/* Offers the channel called `primary`, or all the others. */
static void offer(hd_reading *reading, hd_bytes group, const char *primary, bool others,
                  opdx_item *chosen)
{
    for (opdx_item item; next_item(&group, &item);) {
        hd_string name = hd_string_of(item.name);
        if ((item.type == PROFILE_CHANNEL || item.type == AREAL_CHANNEL) &&
            (strcmp(name.text, primary) != 0) == others &&
            hd_offer_channel(reading, name.text, kind_of(item.value)))
            *chosen = item;
    }
}

static void read_metadata(hd_reading *reading, hd_bytes meta)
{
    hd_bytes settings = find(meta, "MeasurementSettings"), stamp = find(meta, "TimeStamp");
    hd_set_text(reading, &reading->source.instrument,
                hd_string_of(find(settings, "InstrumentName")).text);
    /* In steps of 100 ns since 1601. The date as text follows the instrument's locale. */
    uint64_t seconds = hd_u64(hd_skip(&stamp, 1)) / 10000000 - 11644473600u;
    if (seconds <= UINT32_MAX)
        hd_set_unix_date(reading, (uint32_t)seconds);
}

/* The extents say which axis they belong to; the two stored spacings do not, but are exact. */
static double areal_spacing(hd_bytes channel, const char *extent_name, size_t points, size_t order)
{
    hd_bytes extent = find(channel, extent_name), positions = find(channel, "PositionFunction");
    double stored[2];
    stored[0] = take_length(&positions);
    stored[1] = take_length(&positions);
    double spacing = points > 1 ? take_length(&extent) / (double)(points - 1) : 0;
    if (spacing == 0)
        return stored[order];
    double nearest = stored[fabs(stored[1] - spacing) < fabs(stored[0] - spacing)];
    return fabs(nearest - spacing) <= 1.01 * spacing / (double)points ? nearest : spacing;
}

static hd_status profile_spacing(hd_reading *reading, hd_bytes channel, hd_grid *grid)
{
    hd_bytes positions = find(channel, "PositionFunction"), extent = find(channel, "Extent");
    double unit = take_unit(&positions).metres, steps = (double)grid->nx - 1;
    if (grid->nx < 2)
        return HD_OK;
    if (hd_u64(&positions) != grid->nx || hd_left(&positions) / sizeof(double) < grid->nx) {
        grid->dx = take_length(&extent) / steps;
        return HD_OK;
    }
    hd_bytes last = positions;
    double first = hd_f64(&positions);
    double step = (hd_f64(hd_skip(&last, (grid->nx - 1) * sizeof(double))) - first) / steps;
    for (size_t i = 1; i < grid->nx; i++)
        if (!(fabs(hd_f64(&positions) - first - (double)i * step) <= 0.25 * fabs(step)))
            return hd_unsupported(reading, "the points of the profile are not evenly spaced");
    grid->dx = step * unit;
    return HD_OK;
}

static hd_status read_channel(hd_reading *reading, opdx_item channel)
{
    hd_bytes scale = find(channel.value, "DataScale");
    hd_raster raster = {.scale = scale.size ? hd_f64(&scale) : 1,
                        .gaps = HD_GAPS(0.99e38, INFINITY),
                        .bottom_up = true};
    opdx_unit unit = take_unit(&scale);
    hd_grid grid = {.ny = 1, .z_unit = unit.metres, .z_symbol = unit.symbol.text};
    hd_bytes values = find(channel.value, channel.type == AREAL_CHANNEL ? "Matrix" : "Array");
    if (channel.type == AREAL_CHANNEL) {
        grid.ny = hd_u32(&values);
        grid.nx = hd_u32(&values);
        grid.dy = areal_spacing(channel.value, "Dimension1Extent", grid.ny, 0);
        grid.dx = areal_spacing(channel.value, "Dimension2Extent", grid.nx, 1);
        raster.type = hd_left(&values) / 8 == (uint64_t)grid.nx * grid.ny ? HD_F64 : HD_F32;
        return hd_read_raster(reading, grid, raster, &values);
    }
    raster.type = hd_u8(&values) == FLOAT ? HD_F32 : HD_F64;
    grid.nx = hd_left(hd_skip(&values, 4)) / hd_sample_size(raster.type);
    hd_status status = profile_spacing(reading, channel.value, &grid);
    return status == HD_OK ? hd_read_raster(reading, grid, raster, &values) : status;
}

static hd_status read_opdx(hd_reading *reading)
{
    hd_bytes file = reading->file, root = *hd_skip(&file, SIGNATURE_SIZE);
    opdx_item item, channel = {0};
    while (next_item(&file, &item))
        continue;
    if (file.overrun)
        return hd_truncated(reading, "its tree of items");

    hd_bytes meta = find(root, "MetaData");
    hd_string primary = hd_string_of(find(meta, "PrimaryData2D"));
    offer(reading, find(root, "2D_Data"), primary.text, false, &channel);
    offer(reading, find(root, "2D_Data"), primary.text, true, &channel);
    offer(reading, find(root, "1D_Data"), "", true, &channel);
    hd_status status = hd_settle_channel(reading);
    if (status != HD_OK)
        return status;
    read_metadata(reading, meta);
    return read_channel(reading, channel);
}

const hd_file_format hd_opdx_format = {
    .name = "opdx",
    .title = "Bruker Vision64 and Dektak",
    .extensions = ".opdx",
    .score = score_opdx,
    .read = read_opdx,
};
