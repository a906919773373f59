/* Zygo DATX files made here with HDF5: a map that is asymmetric, with dx ≠ dy and a hole. */
#include "support/support.h"

#include <float.h>
#include <hdf5.h>

#include "io/read.h"

enum { NX = 5, NY = 3, HOLE = 8 };
static const double dx = 0.5e-6, dy = 1.25e-6;

typedef struct {
    const char *unit;
    bool chunked, external;
} variant;

static hid_t text_type(void)
{
    hid_t type = H5Tcopy(H5T_C_S1);
    H5Tset_size(type, H5T_VARIABLE);
    return type;
}

/* Closes `type`. */
static void put_attribute(hid_t object, const char *name, hid_t type, const void *value)
{
    hid_t space = H5Screate_simple(1, (hsize_t[]){1}, NULL);
    hid_t attribute = H5Acreate2(object, name, type, space, H5P_DEFAULT, H5P_DEFAULT);
    require(H5Awrite(attribute, type, value) >= 0);
    H5Aclose(attribute);
    H5Sclose(space);
    H5Tclose(type);
}

static void put_number(hid_t object, const char *name, double value)
{
    put_attribute(object, name, H5Tcopy(H5T_NATIVE_DOUBLE), &value);
}

static void put_converter(hid_t object, const char *name, double step)
{
    typedef struct {
        double further_member;
        hvl_t parameters;
    } converter;
    hid_t type = H5Tcreate(H5T_COMPOUND, sizeof(converter));
    hid_t list = H5Tvlen_create(H5T_NATIVE_DOUBLE);
    H5Tinsert(type, "Further", 0, H5T_NATIVE_DOUBLE);
    H5Tinsert(type, "Parameters", offsetof(converter, parameters), list);
    H5Tclose(list);
    put_attribute(object, name, type, &(converter){7, {4, (double[]){0, step, 0, 0}}});
}

/* Point i holds first + i². */
static void put_surface(hid_t file, const char *path, double first, variant kind)
{
    double values[NX * NY];
    for (int i = 0; i < NX * NY; i++)
        values[i] = i == HOLE ? DBL_MAX : first + i * i;
    hid_t space = H5Screate_simple(2, (hsize_t[]){NY, NX}, NULL);
    hid_t links = H5Pcreate(H5P_LINK_CREATE), storage = H5Pcreate(H5P_DATASET_CREATE);
    H5Pset_create_intermediate_group(links, 1);
    if (kind.chunked) {
        H5Pset_chunk(storage, 2, (hsize_t[]){2, 2});
        H5Pset_shuffle(storage);
        H5Pset_deflate(storage, 6);
    }
    if (kind.external)
        H5Pset_external(storage, "another-file", 0, sizeof values);
    hid_t surface = H5Dcreate2(file, path, H5T_IEEE_F64BE, space, links, storage, H5P_DEFAULT);
    require(kind.external ||
            H5Dwrite(surface, H5T_NATIVE_DOUBLE, H5S_ALL, H5S_ALL, H5P_DEFAULT, values) >= 0);
    put_attribute(surface, "Unit", text_type(), &kind.unit);
    put_number(surface, "No Data", DBL_MAX);
    put_number(surface, "Wavelength", 600e-9);
    put_number(surface, "Interferometric Scale Factor", 0.5);
    put_number(surface, "Obliquity Factor", 1.1);
    put_converter(surface, "X Converter", dx);
    put_converter(surface, "Y Converter", dy);
    H5Dclose(surface);
    H5Pclose(storage);
    H5Pclose(links);
    H5Sclose(space);
}

static void put_links(hid_t file)
{
    static const char *const columns[] = {"Source", "Link", "Destination"};
    static const char *const rows[][3] = {{"Root", "Measurement", "{M}"},
                                          {"{M}", "Attributes", "/Data"},
                                          {"{M}", "Surface", "{B}"},
                                          {"{B}", "Path", "/Data/Surface/{B}"}};
    hid_t text = text_type(), row = H5Tcreate(H5T_COMPOUND, sizeof rows[0]);
    for (size_t i = 0; i < HD_COUNT(columns); i++)
        H5Tinsert(row, columns[i], i * sizeof(char *), text);
    hid_t space = H5Screate_simple(1, (hsize_t[]){HD_COUNT(rows)}, NULL);
    hid_t table = H5Dcreate2(file, "MetaData", row, space, H5P_DEFAULT, H5P_DEFAULT, H5P_DEFAULT);
    require(H5Dwrite(table, row, H5S_ALL, H5S_ALL, H5P_DEFAULT, rows) >= 0);
    hid_t group = H5Gopen2(file, "/Data", H5P_DEFAULT);
    put_attribute(group, "Data Context.Data Attributes.System Type", text, &(const char *){"NX2"});
    H5Gclose(group);
    H5Dclose(table);
    H5Sclose(space);
    H5Tclose(row);
}

static char image[1 << 16];

/* Two surfaces, of which the second is the measurement's. */
static size_t make_file(variant kind)
{
    hid_t access = H5Pcreate(H5P_FILE_ACCESS);
    H5Pset_fapl_core(access, 4096, false);
    hid_t file = H5Fcreate("in-memory", H5F_ACC_TRUNC, H5P_DEFAULT, access);
    put_surface(file, "/Data/Surface/{A}", 1000, kind);
    put_surface(file, "/Data/Surface/{B}", 0, kind);
    put_links(file);
    H5Fflush(file, H5F_SCOPE_GLOBAL);
    ssize_t size = H5Fget_file_image(file, image, sizeof image);
    H5Fclose(file);
    H5Pclose(access);
    require(size > 0);
    return (size_t)size;
}

static void check_map(variant kind, const hd_read_options *options, double first, double unit)
{
    hd_map *map;
    assert_ok(hd_read_memory(job, "a", image, make_file(kind), options, &map));
    assert_string_equal(map->source.format, "zygo-datx");
    assert_string_equal(map->source.instrument, "Zygo NX2");
    require(map->nx == NX && map->ny == NY && map->dx == dx && map->dy == dy);
    for (int i = 0; i < NX * NY; i++)
        assert_relative(map->z[i], i == HOLE ? NAN : (first + i * i) * unit, 1e-14);
    hd_map_free(map);
}

static void units_and_storage(void **state)
{
    (void)state;
    check_map((variant){.unit = "Fringes"}, NULL, 0, 600e-9 * 0.5 * 1.1);
    check_map((variant){.unit = "NanoMeters", .chunked = true}, NULL, 0, 1e-9);
    check_map((variant){.unit = "MicroMeters"}, &(hd_read_options){.channel = "2"}, 1000, 1e-6);
}

static void bad_files_are_refused(void **state)
{
    (void)state;
    hd_map *map;
    size_t size = make_file((variant){.unit = "Radians"});
    assert_fails(hd_read_memory(job, "a", image, size, NULL, &map), HD_EUNSUPPORTED, "Radians");
    size = make_file((variant){.unit = "Fringes", .external = true});
    assert_fails(hd_read_memory(job, "a", image, size, NULL, &map), HD_EFORMAT, "another file");
    size = make_file((variant){.unit = "Fringes"});
    for (size_t kept = 8; kept < size; kept += size / 50)
        assert_fails(hd_read_memory(job, "a", image, kept, NULL, &map), HD_EFORMAT, "truncated");
    assert_int_equal(H5Fget_obj_count((hid_t)H5F_OBJ_ALL, H5F_OBJ_ALL), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(units_and_storage),
        cmocka_unit_test(bad_files_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
