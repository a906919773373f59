#include "io/hdf5_file.h"

#include <pthread.h>
#include <string.h>

#include "base/memory.h"

enum { MAX_TABLE_ROWS = 1 << 16 };

static herr_t refuse_link(const char *parent_file, const char *parent_group, const char *file,
                          const char *object, unsigned *flags, hid_t access, void *context)
{
    (void)parent_file, (void)parent_group, (void)file, (void)object;
    (void)flags, (void)access, (void)context;
    return -1;
}

static hd_status open_and_read(hd_reading *reading,
                               hd_status (*read)(hd_reading *, const hd_hdf5 *))
{
    hd_hdf5 file = {.link_access = H5Pcreate(H5P_LINK_ACCESS)};
    hid_t access = H5Pcreate(H5P_FILE_ACCESS);
    bool ready = H5Pset_elink_cb(file.link_access, refuse_link, NULL) >= 0 &&
                 H5Pset_fapl_core(access, 1 << 16, false) >= 0 &&
                 H5Pset_fclose_degree(access, H5F_CLOSE_STRONG) >= 0 &&
                 H5Pset_file_image(access, (void *)reading->file.data, reading->file.size) >= 0;
    /* HDF5 wants a name that no file has, and takes images of the same name for one. */
    hd_label name;
    hd_format(name.text, sizeof name.text, "/dev/null/%p", (void *)reading);
    file.id = ready ? H5Fopen(name.text, H5F_ACC_RDONLY, access) : H5I_INVALID_HID;
    H5Pclose(access);
    hd_status status = !ready ? hd_no_memory(reading->job)
                       : file.id < 0
                           ? hd_malformed(reading, "the HDF5 file is truncated or damaged")
                           : read(reading, &file);
    H5Fclose(file.id);
    H5Pclose(file.link_access);
    return status;
}

hd_status hd_with_hdf5(hd_reading *reading, hd_status (*read)(hd_reading *, const hd_hdf5 *))
{
#ifndef H5_HAVE_THREADSAFE
    static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
    pthread_mutex_lock(&lock);
#endif
    hd_status status;
    H5E_BEGIN_TRY
    {
        status = open_and_read(reading, read);
    }
    H5E_END_TRY
#ifndef H5_HAVE_THREADSAFE
    pthread_mutex_unlock(&lock);
#endif
    return status;
}

static bool is_self_contained(hid_t dataset)
{
    hid_t creation = H5Dget_create_plist(dataset);
    bool plain = H5Pget_external_count(creation) == 0 && H5Pget_layout(creation) != H5D_VIRTUAL;
    for (int i = 0; plain && i < H5Pget_nfilters(creation); i++) {
        H5Z_filter_t filter =
            H5Pget_filter2(creation, (unsigned)i, NULL, NULL, NULL, 0, NULL, NULL);
        plain = filter >= H5Z_FILTER_DEFLATE && filter <= H5Z_FILTER_FLETCHER32;
    }
    H5Pclose(creation);
    return plain;
}

hid_t hd_hdf5_object(const hd_hdf5 *file, const char *path)
{
    hid_t object = H5Oopen(file->id, path, file->link_access);
    if (object >= 0 && H5Iget_type(object) == H5I_DATASET && !is_self_contained(object)) {
        H5Oclose(object);
        return H5I_INVALID_HID;
    }
    return object;
}

hd_string hd_hdf5_member(const hd_hdf5 *file, const char *group, size_t index)
{
    char name[256];
    hd_string path = {""};
    if (H5Lget_name_by_idx(file->id, group, H5_INDEX_NAME, H5_ITER_INC, index, name, sizeof name,
                           file->link_access) > 0)
        hd_format(path.text, sizeof path.text, "%s/%s", group, name);
    return path;
}

/* Reads an attribute with one value as `type`, or as a record with one `field` of that type. */
static bool read_attribute(hid_t object, const char *name, const char *field, hid_t type, void *to)
{
    hid_t attribute = H5Aopen(object, name, H5P_DEFAULT), space = H5Aget_space(attribute);
    hid_t record = field ? H5Tcreate(H5T_COMPOUND, H5Tget_size(type)) : H5I_INVALID_HID;
    bool done = H5Sget_simple_extent_npoints(space) == 1 &&
                (!field || H5Tinsert(record, field, 0, type) >= 0) &&
                H5Aread(attribute, field ? record : type, to) >= 0;
    H5Tclose(record);
    H5Sclose(space);
    H5Aclose(attribute);
    return done;
}

/* HDF5 converts neither between the two character sets nor between fixed and variable lengths. */
static hid_t text_type(size_t size, H5T_cset_t set)
{
    hid_t type = H5Tcopy(H5T_C_S1);
    H5Tset_size(type, size);
    H5Tset_cset(type, set);
    return type;
}

hd_string hd_hdf5_text(hid_t object, const char *name, const char *field)
{
    hd_string string = {""};
    for (H5T_cset_t set = H5T_CSET_ASCII; set <= H5T_CSET_UTF8 && !*string.text; set++) {
        hid_t variable = text_type(H5T_VARIABLE, set), fixed = text_type(sizeof string, set);
        char *text = NULL;
        if (read_attribute(object, name, field, variable, &text) && text)
            string = hd_string_of(hd_bytes_of(text, strlen(text)));
        else if (!read_attribute(object, name, field, fixed, string.text))
            string.text[0] = '\0';
        H5free_memory(text);
        H5Tclose(variable);
        H5Tclose(fixed);
    }
    return string;
}

double hd_hdf5_number(hid_t object, const char *name, const char *field, double absent)
{
    double value = absent;
    return read_attribute(object, name, field, H5T_NATIVE_DOUBLE, &value) ? value : absent;
}

double hd_hdf5_element(hid_t object, const char *name, const char *field, size_t index)
{
    hid_t type = H5Tvlen_create(H5T_NATIVE_DOUBLE);
    hvl_t list = {0};
    bool found = read_attribute(object, name, field, type, &list) && list.p && index < list.len;
    double value = found ? ((const double *)list.p)[index] : 0;
    H5free_memory(list.p);
    H5Tclose(type);
    return value;
}

void hd_hdf5_table(const hd_hdf5 *file, const char *path, const char *const columns[3],
                   hd_text *lines)
{
    hid_t table = hd_hdf5_object(file, path), space = H5Dget_space(table);
    hid_t text = text_type(H5T_VARIABLE, H5T_CSET_ASCII);
    hid_t row = H5Tcreate(H5T_COMPOUND, 3 * sizeof(char *));
    for (size_t i = 0; i < 3; i++)
        H5Tinsert(row, columns[i], i * sizeof(char *), text);
    hssize_t rows = H5Sget_simple_extent_npoints(space);
    size_t count = rows > 0 && rows <= MAX_TABLE_ROWS ? 3 * (size_t)rows : 0;
    char **cells = hd_alloc_zero(count, sizeof *cells);
    lines->failed |= !cells;
    if (cells && count > 0 && H5Dread(table, row, H5S_ALL, H5S_ALL, H5P_DEFAULT, cells) >= 0)
        for (size_t i = 0; i < count; i++) {
            hd_text_format(lines, "%s%c", cells[i] ? cells[i] : "", "\t=\n"[i % 3]);
            H5free_memory(cells[i]);
        }
    free(cells);
    H5Tclose(row);
    H5Tclose(text);
    H5Sclose(space);
    H5Oclose(table);
}

hd_status hd_hdf5_matrix_size(hd_reading *reading, hid_t dataset, size_t *nx, size_t *ny)
{
    hsize_t size[2];
    hid_t space = H5Dget_space(dataset);
    bool matrix =
        H5Sget_simple_extent_ndims(space) == 2 && H5Sget_simple_extent_dims(space, size, NULL) == 2;
    H5Sclose(space);
    if (!matrix)
        return hd_malformed(reading, "the heights are no matrix");
    /* HDF5 would supply zeros for heights that were never written. */
    if ((double)size[0] * (double)size[1] / HD_MAX_PACKING > (double)reading->file.size ||
        H5Dget_storage_size(dataset) == 0)
        return hd_truncated(reading, "the heights");
    *ny = (size_t)size[0];
    *nx = (size_t)size[1];
    return HD_OK;
}
