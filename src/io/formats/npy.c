/* NumPy's NPY: a Python dictionary as text, then the values. The shape is taken as (ny, nx), with
   the first row on top. It states neither spacing nor unit. */
#include <string.h>

#include "base/memory.h"
#include "io/raster.h"

static hd_score score_npy(hd_bytes file)
{
    return hd_has(file, 0, "\x93NUMPY") ? HD_SCORE_SIGNATURE : HD_SCORE_NO;
}

/* What follows `key` and its colon; empty if there is no such key. */
static const char *value_of(const char *dictionary, const char *key)
{
    const char *at = strstr(dictionary, key);
    return at ? at + strlen(key) + strspn(at + strlen(key), "'\": ") : "";
}

static hd_status read_type(hd_reading *reading, const char *text, hd_raster *raster, hd_bytes *data)
{
    static const char *const codes[] = {
        [HD_U8] = "u1",  [HD_I8] = "i1",  [HD_U16] = "u2", [HD_I16] = "i2",
        [HD_U32] = "u4", [HD_I32] = "i4", [HD_U64] = "u8", [HD_I64] = "i8",
        [HD_F16] = "f2", [HD_F32] = "f4", [HD_F64] = "f8"};
    size_t length = strcspn(text, "'\"");
    for (size_t i = 0; length == strlen("<f8") && strchr("<>|", *text) && i < HD_COUNT(codes); i++)
        if (strncmp(text + 1, codes[i], 2) == 0) {
            raster->type = (hd_number_type)i;
            data->big_endian = *text == '>';
            return HD_OK;
        }
    hd_short_text shown;
    hd_format(shown.text, sizeof shown.text, "%.*s", (int)length, *text == '[' ? "" : text);
    hd_clean_in_place(shown.text);
    return hd_unsupported(reading,
                          "its values are %s%s, not integers or floats of up to 64 bits; save "
                          "the heights with astype(float)",
                          *text == '[' ? "records" : "of the type ", shown.text);
}

/* Axes of length 1 are passed over, so that a row and a column are both profiles. */
static hd_status read_shape(hd_reading *reading, const char *text, hd_grid *grid)
{
    hd_bytes rest = hd_bytes_of(text, strlen(text));
    hd_bytes tuple = hd_take_until(hd_skip(&rest, 1), ')');
    if (*text != '(' || rest.overrun)
        return hd_malformed(reading, "its header gives no shape");
    *grid = (hd_grid){.nx = 1, .ny = 1};
    hd_string lengths = hd_string_of(tuple);
    char *state;
    /* Python 2 put an L after long integers. */
    for (char *word = strtok_r(lengths.text, ", L", &state); word;
         word = strtok_r(NULL, ", L", &state)) {
        size_t length;
        if (!hd_parse_count(word, 1, HD_MAX_POINTS, &length))
            return hd_malformed(reading, "an axis of the array is empty, unreadable or too long");
        if (length == 1)
            continue;
        if (grid->ny > 1)
            return hd_unsupported(reading, "the array has more than two axes; save one layer");
        grid->ny = grid->nx;
        grid->nx = length;
    }
    return HD_OK;
}

static bool is_sorted(const double *z, size_t count, size_t stride)
{
    bool rises = false, falls = false;
    for (size_t i = 1; i < count; i++) {
        rises |= z[i * stride] > z[(i - 1) * stride];
        falls |= z[i * stride] < z[(i - 1) * stride];
    }
    return rises != falls;
}

/* Two or three long rows or columns are more often a list of x, y and z than a map. */
static hd_status check_narrow(hd_reading *reading)
{
    enum { LIST_WIDTH = 3, LIST_LENGTH = 8 };
    const hd_map *map = reading->map;
    bool tall = map->ny > map->nx;
    size_t width = tall ? map->nx : map->ny, length = tall ? map->ny : map->nx;
    if (width == 1 || width > LIST_WIDTH || length < LIST_LENGTH)
        return HD_OK;
    for (size_t line = 0; line < width; line++)
        if (is_sorted(map->z + line * (tall ? 1 : map->nx), length, tall ? map->nx : 1))
            return hd_unsupported(reading,
                                  "the array of %zu × %zu values seems to hold coordinates; save "
                                  "the heights alone, or the list with numpy.savetxt",
                                  map->ny, map->nx);
    hd_warn(reading->job, HD_DOUBT_LAYOUT,
            "The array was read as a map only %zu points wide; check that it is no list of "
            "coordinates.",
            width);
    return HD_OK;
}

static hd_status read_npy(hd_reading *reading)
{
    hd_bytes file = reading->file;
    unsigned version = hd_u8(hd_seek(&file, strlen("\x93NUMPY")));
    hd_skip(&file, 1);
    hd_string dictionary = hd_take_string(&file, version == 1 ? hd_u16(&file) : hd_u32(&file));
    if (file.overrun)
        return hd_truncated(reading, "the header");
    if (version < 1 || version > 3)
        return hd_unsupported(reading, "version %u of NPY is not known", version);
    hd_raster raster = {.scale = 1};
    hd_grid grid;
    hd_status status = read_type(reading, value_of(dictionary.text, "descr"), &raster, &file);
    if (status == HD_OK)
        status = read_shape(reading, value_of(dictionary.text, "shape"), &grid);
    if (status != HD_OK)
        return status;
    const char *order = value_of(dictionary.text, "fortran_order");
    bool fortran = strncmp(order, "True", strlen("True")) == 0;
    if (!fortran && strncmp(order, "False", strlen("False")) != 0)
        return hd_malformed(reading, "its header gives no order of the values");
    raster.by_column = fortran && grid.ny > 1;
    status = hd_read_raster(reading, grid, raster, &file);
    return status == HD_OK ? check_narrow(reading) : status;
}

const hd_file_format hd_npy_format = {
    .name = "npy",
    .title = "NumPy array",
    .extensions = ".npy",
    .score = score_npy,
    .read = read_npy,
};
