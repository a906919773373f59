#include "io/datx_file.h"

#include <float.h>
#include <hdf5.h>

#include "base/memory.h"

#define require(condition) ((condition) ? (void)0 : abort())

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
static void put_surface(hid_t file, const char *path, double first, datx_variant kind)
{
    double values[DATX_NX * DATX_NY];
    for (int i = 0; i < DATX_NX * DATX_NY; i++)
        values[i] = i == DATX_HOLE ? DBL_MAX : first + i * i;
    hid_t space = H5Screate_simple(2, (hsize_t[]){DATX_NY, DATX_NX}, NULL);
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
    if (kind.partial)
        H5Sselect_hyperslab(space, H5S_SELECT_SET, (hsize_t[]){0, 0}, NULL, (hsize_t[]){2, 2},
                            NULL);
    require(kind.external ||
            H5Dwrite(surface, H5T_NATIVE_DOUBLE, space, space, H5P_DEFAULT, values) >= 0);
    put_attribute(surface, "Unit", text_type(), &kind.unit);
    if (kind.wordy_marker)
        put_attribute(surface, "No Data", text_type(), &(const char *){"large"});
    else
        put_number(surface, "No Data", DBL_MAX);
    put_number(surface, "Wavelength", 600e-9);
    put_number(surface, "Interferometric Scale Factor", 0.5);
    put_number(surface, "Obliquity Factor", 1.1);
    put_converter(surface, "X Converter", DATX_DX);
    put_converter(surface, "Y Converter", DATX_DY);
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

hd_bytes make_datx(datx_variant kind)
{
    static char image[1 << 16];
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
    return hd_bytes_of(image, (size_t)size);
}
