/* An HDF5 file in memory. No other file or plug-in is opened. This runs in the helper, which ends
   after one file, so what it opens is not always closed. */
#ifndef HD_IO_DATX_HDF5_FILE_H
#define HD_IO_DATX_HDF5_FILE_H

#include <hdf5.h>

#include "io/bytes.h"

typedef struct {
    hid_t id, link_access;
    bool starved;    /* an allocation has failed within HDF5 */
    bool unreadable; /* an attribute is there, but gave no number */
} hd_hdf5;

/* The bytes stay in use. `id` is negative after a failure. */
hd_hdf5 hd_hdf5_open(void *bytes, size_t size);

/* Call this after HDF5's own functions too: it passes on whether one succeeded, and notes a lack
   of memory. */
bool hd_hdf5_did(hd_hdf5 *file, int64_t result);

/* A group or dataset; negative if it is absent, or not stored in this file. */
hid_t hd_hdf5_object(hd_hdf5 *file, const char *path);

/* The path of a group's member; empty past the last. */
hd_string hd_hdf5_member(hd_hdf5 *file, const char *group, size_t index);

/* Attributes with one value: a text, a number, and an element of a list of numbers (or 0).
   Unless `field` is NULL, the value is that member of a record. */
hd_string hd_hdf5_text(hd_hdf5 *file, hid_t object, const char *name, const char *field);
double hd_hdf5_number(hd_hdf5 *file, hid_t object, const char *name, const char *field,
                      double absent);
double hd_hdf5_element(hd_hdf5 *file, hid_t object, const char *name, const char *field,
                       size_t index);

typedef struct {
    char *(*rows)[3]; /* a cell may be NULL */
    size_t count;
} hd_hdf5_table;

/* Three columns of text; no rows if they cannot be read. */
hd_hdf5_table hd_hdf5_read_table(hd_hdf5 *file, const char *path, const char *const columns[3]);

/* Whether all values of a matrix were written. HDF5 would supply zeros for the others. */
bool hd_hdf5_is_complete(hid_t dataset, const hsize_t size[2]);

#endif
