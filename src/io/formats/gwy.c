/* Gwyddion's own format: a container of named, typed components. "/N/data" is a channel, and
   "/N/mask" marks its gaps. Numbers are in base SI units, rows run from the top, and sizes span
   whole cells. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/units.h"
#include "io/characters.h"
#include "io/raster.h"

enum { MAX_CHANNELS = 1024 };

typedef struct {
    hd_bytes components;
    bool numbered_types; /* a container of Gwyddion 1 */
} gwy_object;

typedef struct {
    hd_bytes name, value;
    char type;
} gwy_component;

static hd_score score_gwy(hd_bytes file)
{
    return hd_has(file, 0, "GWYP") || hd_has(file, 0, "GWYO") ? HD_SCORE_SIGNATURE : HD_SCORE_NO;
}

static hd_bytes take_object(hd_bytes *from)
{
    hd_take_until(from, 0);
    return hd_take(from, hd_u32(from));
}

static char type_of_number(uint32_t number)
{
    static const uint32_t numbers[] = {16, 20, 24, 40, 60, 64, 80};
    for (size_t i = 0; i < HD_COUNT(numbers); i++)
        if (number == numbers[i])
            return "cbiqdso"[i];
    return '?';
}

/* An object's value is its components; an array's is its elements. Arrays have capital types. */
static hd_bytes take_value(hd_bytes *from, char type)
{
    uint64_t count = hd_is_capital(type) ? hd_u32(from) : 1;
    char element = hd_lower_case(type);
    hd_bytes last = {0};
    switch (element) {
    case 'b':
    case 'c':
        return hd_take(from, count);
    case 'i':
        return hd_take(from, 4 * count);
    case 'q':
    case 'd':
        return hd_take(from, 8 * count);
    case 's':
    case 'o':
        for (; count > 0 && !from->overrun; count--)
            last = element == 's' ? hd_take_until(from, 0) : take_object(from);
        return last;
    default:
        return hd_take(from, UINT64_MAX);
    }
}

static bool next_component(gwy_object *object, gwy_component *component)
{
    hd_bytes *from = &object->components;
    if (hd_left(from) == 0)
        return false;
    if (object->numbered_types)
        component->type = type_of_number(hd_u32(from));
    component->name = hd_take_until(from, 0);
    if (!object->numbered_types)
        component->type = (char)hd_u8(from);
    component->value = take_value(from, component->type);
    return !from->overrun;
}

/* Empty and overrun if there is no such component. */
static hd_bytes find(gwy_object object, const char *name, char type)
{
    for (gwy_component c; next_component(&object, &c);)
        if (c.type == type && c.name.size == strlen(name) && hd_has(c.name, 0, name))
            return c.value;
    return (hd_bytes){.overrun = true};
}

static hd_bytes find_in(hd_bytes components, const char *name, char type)
{
    return find((gwy_object){components, false}, name, type);
}

static hd_bytes find_for_channel(gwy_object root, size_t channel, const char *name, char type)
{
    hd_short_text key;
    hd_format(key.text, sizeof key.text, "/%zu/%s", channel, name);
    return find(root, key.text, type);
}

static hd_string unit_of(hd_bytes field, const char *name)
{
    return hd_string_of(find_in(find_in(field, name, 'o'), "unitstr", 's'));
}

typedef struct {
    size_t number;
    hd_bytes field, title;
} gwy_channel;

static int by_number(const void *a, const void *b)
{
    size_t first = ((const gwy_channel *)a)->number, second = ((const gwy_channel *)b)->number;
    return (first > second) - (first < second);
}

/* Whether the component is "/NUMBER/`name`". */
static bool is_of_channel(gwy_component c, const char *name, char type, size_t *number)
{
    hd_bytes digits = hd_take_until(hd_skip(&c.name, 1), '/');
    return c.type == type && strcmp(hd_string_of(c.name).text, name) == 0 &&
           hd_parse_count(hd_string_of(digits).text, 0, INT32_MAX, number);
}

/* A probe microscope's file gives the motion of its cantilever in metres too, often before the
   heights. In a GWY file of the user's own, the order is the user's. */
static hd_channel_kind kind_of(const hd_reading *reading, const gwy_channel *channel)
{
    static const char *const motions[] = {"amplitude", "deflection", "deformation", "error"};
    hd_string title = hd_string_of(channel->title);
    for (char *c = title.text; *c; c++)
        *c = hd_lower_case(*c);
    for (size_t i = 0; reading->options->gwyddion && i < HD_COUNT(motions); i++)
        if (strstr(title.text, motions[i]))
            return HD_CHANNEL_UNKNOWN;
    return hd_channel_kind_of(unit_of(channel->field, "si_unit_z").text);
}

static hd_status choose_channel(hd_reading *reading, gwy_object root, size_t *chosen)
{
    gwy_channel *channels = hd_alloc_zero(MAX_CHANNELS, sizeof *channels), key = {0};
    if (!channels)
        return hd_no_memory(reading->job);
    size_t count = 0;
    gwy_object rest = root;
    for (gwy_component c; next_component(&rest, &c);)
        if (count < MAX_CHANNELS && is_of_channel(c, "data", 'o', &channels[count].number))
            channels[count++].field = c.value;
    qsort(channels, count, sizeof key, by_number);
    for (gwy_component c; next_component(&root, &c);) {
        if (!is_of_channel(c, "data/title", 's', &key.number))
            continue;
        gwy_channel *found = bsearch(&key, channels, count, sizeof key, by_number);
        if (found)
            found->title = c.value;
    }
    for (const gwy_channel *c = channels; c < channels + count; c++)
        if (hd_offer_channel(reading, hd_string_of(c->title).text, kind_of(reading, c)))
            *chosen = c->number;
    free(channels);
    return rest.components.overrun
               ? hd_malformed(reading, "a component is damaged or of an unknown type")
               : hd_settle_channel(reading);
}

/* The keys are those of whichever instrument's file Gwyddion imported. */
static void read_metadata(hd_reading *reading, hd_bytes meta)
{
    hd_source *source = &reading->source;
    const struct {
        const char *key;
        char **field;
    } texts[] = {{"MicroscopeModel", &source->instrument},
                 {"Instrument", &source->instrument},
                 {"User", &source->operator_name},
                 {"Operator", &source->operator_name},
                 {"Comment", &source->comment}};
    for (size_t i = 0; i < HD_COUNT(texts); i++)
        hd_set_text(reading, texts[i].field, hd_string_of(find_in(meta, texts[i].key, 's')).text);
    hd_set_date_and_time(reading, hd_string_of(find_in(meta, "Date", 's')).text,
                         hd_string_of(find_in(meta, "Time", 's')).text);
}

static void apply_mask(hd_reading *reading, hd_bytes mask)
{
    hd_map *map = reading->map;
    size_t points = hd_map_points(map), masked = 0;
    if (mask.size != points * sizeof(double))
        return;
    for (size_t i = 0; i < points; i++)
        if (hd_f64(&mask) > 0) {
            map->z[i] = NAN;
            masked++;
        }
    if (masked > 0)
        hd_warn(reading->job, HD_DOUBT_GAPS_ASSUMED,
                "The points under Gwyddion's mask (%zu) were taken as not measured.", masked);
}

/* Gwyddion ignores a prefix: old files say "nm" where their numbers are metres. */
static double metres_per(hd_reading *reading, gwy_object root, const char *symbol)
{
    double stated = hd_length_unit(symbol);
    if (stated > 0 && stated != 1 && !root.numbered_types)
        hd_warn(reading->job, HD_DOUBT_SCALE_ASSUMED,
                "The unit \"%s\" was read as metres, as Gwyddion reads it.", symbol);
    return stated > 0;
}

static double spacing(hd_bytes field, const char *name, size_t points)
{
    hd_bytes size = find_in(field, name, 'd');
    return points ? hd_f64(&size) / (double)points : 0;
}

static hd_status read_gwy(hd_reading *reading)
{
    hd_bytes file = reading->file;
    gwy_object root = {take_object(hd_skip(&file, 4)), hd_has(reading->file, 0, "GWYO")};
    if (file.overrun)
        return hd_truncated(reading, "its container");
    size_t channel = 0;
    hd_status status = choose_channel(reading, root, &channel);
    if (status != HD_OK)
        return status;
    read_metadata(reading, find_for_channel(root, channel, "meta", 'o'));

    hd_bytes field = find_for_channel(root, channel, "data", 'o');
    hd_bytes nx = find_in(field, "xres", 'i'), ny = find_in(field, "yres", 'i');
    hd_bytes values = find_in(field, "data", 'D');
    hd_string symbol = unit_of(field, "si_unit_z");
    hd_grid grid = {.nx = hd_u32(&nx), .ny = hd_u32(&ny), .z_symbol = symbol.text};
    double lateral_unit =
        hd_lateral_unit(reading, metres_per(reading, root, unit_of(field, "si_unit_xy").text));
    grid.z_unit = metres_per(reading, root, symbol.text);
    grid.dx = spacing(field, "xreal", grid.nx) * lateral_unit;
    grid.dy = spacing(field, "yreal", grid.ny) * lateral_unit;
    if (values.size / sizeof(double) != (uint64_t)grid.nx * grid.ny)
        return hd_malformed(reading, "the channel has %zu values for %zu × %zu points",
                            values.size / sizeof(double), grid.nx, grid.ny);
    status = hd_read_raster(reading, grid, (hd_raster){.type = HD_F64, .scale = 1}, &values);
    if (status == HD_OK)
        apply_mask(reading, find_in(find_for_channel(root, channel, "mask", 'o'), "data", 'D'));
    return status;
}

const hd_file_format hd_gwy_format = {
    .name = "gwy",
    .title = "Gwyddion",
    .extensions = ".gwy",
    .score = score_gwy,
    .read = read_gwy,
};
