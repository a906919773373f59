/* An HDF5 file in memory. Nothing is printed, and no other file or plug-in is opened. */
#ifndef HD_IO_HDF5_FILE_H
#define HD_IO_HDF5_FILE_H

#include <hdf5.h>

#include "io/format.h"

typedef struct {
    hid_t id, link_access;
} hd_hdf5;

/* Opens reading->file for the duration of `read`. */
hd_status hd_with_hdf5(hd_reading *reading, hd_status (*read)(hd_reading *, const hd_hdf5 *));

/* A group or dataset for H5Oclose(); negative if it is absent, or not stored in this file. */
hid_t hd_hdf5_object(const hd_hdf5 *file, const char *path);

/* The path of a group's member; empty past the last. */
hd_string hd_hdf5_member(const hd_hdf5 *file, const char *group, size_t index);

/* Attributes with one value: a text, a number, and an element of a list of numbers (or 0).
   Unless `field` is NULL, the value is that member of a record. */
hd_string hd_hdf5_text(hid_t object, const char *name, const char *field);
double hd_hdf5_number(hid_t object, const char *name, const char *field, double absent);
double hd_hdf5_element(hid_t object, const char *name, const char *field, size_t index);

/* Appends a line "first<tab>second=third" for each row of three columns of text. */
void hd_hdf5_table(const hd_hdf5 *file, const char *path, const char *const columns[3],
                   hd_text *lines);

/* Fails unless the dataset has two dimensions, and the file can hold it. */
hd_status hd_hdf5_matrix_size(hd_reading *reading, hid_t dataset, size_t *nx, size_t *ny);

#endif
