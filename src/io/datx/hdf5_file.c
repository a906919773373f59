#include "io/datx/hdf5_file.h"

#include <errno.h>
#include <math.h>

#include "base/memory.h"
#include "base/number.h"

enum { MAX_TABLE_ROWS = 1 << 16 };

bool hd_hdf5_did(hd_hdf5 *file, int64_t result)
{
    file->starved |= result < 0 && errno == ENOMEM;
    return result >= 0;
}

static herr_t refuse_link(const char *parent_file, const char *parent_group, const char *file,
                          const char *object, unsigned *flags, hid_t access, void *context)
{
    (void)parent_file, (void)parent_group, (void)file, (void)object;
    (void)flags, (void)access, (void)context;
    return -1;
}

/* HDF5 would copy the file several times. With these, each copy is the original. */
static void *lend(size_t size, H5FD_file_image_op_t step, void *bytes)
{
    (void)size, (void)step;
    return bytes;
}

static void *skip_copy(void *to, const void *from, size_t size, H5FD_file_image_op_t step,
                       void *bytes)
{
    (void)from, (void)size, (void)step, (void)bytes;
    return to;
}

static herr_t skip_free(void *block, H5FD_file_image_op_t step, void *bytes)
{
    (void)block, (void)step, (void)bytes;
    return 0;
}

static void *share(void *bytes)
{
    return bytes;
}

static herr_t keep(void *bytes)
{
    (void)bytes;
    return 0;
}

hd_hdf5 hd_hdf5_open(void *bytes, size_t size)
{
    errno = 0;
    H5Eset_auto2(H5E_DEFAULT, NULL, NULL);
    H5FD_file_image_callbacks_t lending = {lend, skip_copy, NULL, skip_free, share, keep, bytes};
    hd_hdf5 file = {.id = H5I_INVALID_HID, .link_access = H5Pcreate(H5P_LINK_ACCESS)};
    hid_t access = H5Pcreate(H5P_FILE_ACCESS);
    file.starved = H5Pset_elink_cb(file.link_access, refuse_link, NULL) < 0 ||
                   H5Pset_fapl_core(access, 1 << 16, false) < 0 ||
                   H5Pset_file_image_callbacks(access, &lending) < 0 ||
                   H5Pset_file_image(access, bytes, size) < 0;
    /* HDF5 wants a name that no file has. */
    if (!file.starved)
        file.id = H5Fopen("/dev/null/image", H5F_ACC_RDONLY, access);
    hd_hdf5_did(&file, file.id);
    return file;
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
    return plain;
}

hid_t hd_hdf5_object(hd_hdf5 *file, const char *path)
{
    hid_t object = H5Oopen(file->id, path, file->link_access);
    bool usable = object >= 0 && (H5Iget_type(object) != H5I_DATASET || is_self_contained(object));
    return hd_hdf5_did(file, usable ? object : -1) ? object : H5I_INVALID_HID;
}

hd_string hd_hdf5_member(hd_hdf5 *file, const char *group, size_t index)
{
    char name[256];
    hd_string path = {""};
    if (hd_hdf5_did(file, H5Lget_name_by_idx(file->id, group, H5_INDEX_NAME, H5_ITER_INC, index,
                                             name, sizeof name, file->link_access)))
        hd_format(path.text, sizeof path.text, "%s/%s", group, name);
    return path;
}

/* Reads an attribute with one value as `type`, or as a record with one `field` of that type. */
static bool read_attribute(hd_hdf5 *file, hid_t object, const char *name, const char *field,
                           hid_t type, void *to)
{
    hid_t attribute = H5Aopen(object, name, H5P_DEFAULT), space = H5Aget_space(attribute);
    hid_t record = field ? H5Tcreate(H5T_COMPOUND, H5Tget_size(type)) : type;
    bool ready = H5Sget_simple_extent_npoints(space) == 1 &&
                 (!field || H5Tinsert(record, field, 0, type) >= 0);
    return hd_hdf5_did(file, ready ? H5Aread(attribute, record, to) : -1);
}

/* A scale that is damaged must not pass for one that is absent. */
static bool read_numbers(hd_hdf5 *file, hid_t object, const char *name, const char *field,
                         hid_t type, void *to)
{
    bool done = read_attribute(file, object, name, field, type, to);
    file->unreadable |= !done && H5Aexists(object, name) != 0;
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

hd_string hd_hdf5_text(hd_hdf5 *file, hid_t object, const char *name, const char *field)
{
    hd_string string = {""};
    for (H5T_cset_t set = H5T_CSET_ASCII; set <= H5T_CSET_UTF8 && !*string.text; set++) {
        hid_t variable = text_type(H5T_VARIABLE, set), fixed = text_type(sizeof string, set);
        char *text = NULL;
        if (read_attribute(file, object, name, field, variable, &text) && text)
            hd_format(string.text, sizeof string.text, "%s", text);
        else if (!read_attribute(file, object, name, field, fixed, string.text))
            string.text[0] = '\0';
    }
    return string;
}

double hd_hdf5_number(hd_hdf5 *file, hid_t object, const char *name, const char *field,
                      double absent)
{
    double value = absent;
    return read_numbers(file, object, name, field, H5T_NATIVE_DOUBLE, &value) ? value : absent;
}

double hd_hdf5_element(hd_hdf5 *file, hid_t object, const char *name, const char *field,
                       size_t index)
{
    hvl_t list = {0};
    bool found = read_numbers(file, object, name, field, H5Tvlen_create(H5T_NATIVE_DOUBLE), &list);
    return found && list.p && index < list.len ? ((const double *)list.p)[index] : 0;
}

hd_hdf5_table hd_hdf5_read_table(hd_hdf5 *file, const char *path, const char *const columns[3])
{
    hd_hdf5_table table = {0};
    hid_t dataset = hd_hdf5_object(file, path), text = text_type(H5T_VARIABLE, H5T_CSET_ASCII);
    hid_t row = H5Tcreate(H5T_COMPOUND, sizeof *table.rows);
    for (size_t i = 0; i < 3; i++)
        H5Tinsert(row, columns[i], i * sizeof(char *), text);
    hssize_t count = H5Sget_simple_extent_npoints(H5Dget_space(dataset));
    if (!hd_hdf5_did(file, count) || count > MAX_TABLE_ROWS)
        return table;
    table.rows = hd_alloc_zero((size_t)count, sizeof *table.rows);
    file->starved |= !table.rows;
    if (table.rows &&
        hd_hdf5_did(file, H5Dread(dataset, row, H5S_ALL, H5S_ALL, H5P_DEFAULT, table.rows)))
        table.count = (size_t)count;
    return table;
}

bool hd_hdf5_is_complete(hid_t dataset, const hsize_t size[2])
{
    if (H5Dget_storage_size(dataset) == 0)
        return false;
#if H5_VERSION_GE(1, 10, 5)
    hid_t creation = H5Dget_create_plist(dataset);
    H5D_fill_value_t fill = H5D_FILL_VALUE_ERROR;
    H5Pfill_value_defined(creation, &fill);
    double filler = 0;
    if (fill == H5D_FILL_VALUE_USER_DEFINED)
        H5Pget_fill_value(creation, H5T_NATIVE_DOUBLE, &filler);
    /* A writer that chose a marker for them may leave chunks out. */
    hsize_t chunk[2], stored = 0;
    if (filler == 0 && H5Pget_chunk(creation, 2, chunk) == 2)
        return H5Dget_num_chunks(dataset, H5Dget_space(dataset), &stored) >= 0 &&
               (double)stored >= ceil((double)size[0] / (double)chunk[0]) *
                                     ceil((double)size[1] / (double)chunk[1]);
#endif
    (void)size;
    return true;
}
