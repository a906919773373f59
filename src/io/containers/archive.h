/* ZIP archives in memory, through libzip. */
#ifndef HD_IO_CONTAINERS_ARCHIVE_H
#define HD_IO_CONTAINERS_ARCHIVE_H

#include <zip.h>

#include "io/raster.h"

typedef struct {
    hd_reading *reading;
    zip_t *zip;
    size_t size;
    size_t allowance; /* bytes that may still be unpacked; a reader may lower it */
    hd_string folder; /* put before each name: archives are often zipped with their folder */
} hd_archive;

/* Whether `file` is a ZIP archive, whole or not, in which `name` occurs. */
bool hd_archive_mentions(hd_bytes file, const char *name);

/* Opens the archive, and takes the folder of the member `anchor` as its root. */
hd_status hd_archive_open(hd_reading *reading, hd_bytes file, const char *anchor, hd_archive *out);
void hd_archive_close(hd_archive *archive);

/* Names match in any case, with either kind of slash. */
bool hd_archive_has(const hd_archive *archive, const char *name);

/* Unpacks a member; the caller frees out->data with hd_archive_free(). Unless `md5` is empty, it
   is the member's checksum in hexadecimal, and a mismatch is a warning. */
hd_status hd_archive_load(hd_archive *archive, const char *name, const char *md5, hd_bytes *out);
void hd_archive_free(hd_bytes loaded);

/* Like hd_read_raster() for one of the `layers` equal layers that fill a member, which is
   decoded while it is unpacked. */
hd_status hd_archive_raster(hd_archive *archive, const char *name, const char *md5, hd_grid grid,
                            const hd_raster *raster, size_t layer, size_t layers);

hd_short_text hd_md5_text(const void *bytes, size_t size);

typedef struct {
    const char *name;
    const void *bytes;
    size_t size;
} hd_archive_entry;

/* Writes the entries unpacked and with a fixed date. */
hd_status hd_archive_write(hd_job *job, const hd_archive_entry *entries, size_t count,
                           hd_output *out);

#endif
