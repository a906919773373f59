/* A TIFF file in memory, through libtiff, whose messages come here and not to the host. */
#ifndef HD_IO_FORMATS_TIFF_FILE_H
#define HD_IO_FORMATS_TIFF_FILE_H

#include <setjmp.h>
#include <tiffio.h>

#include "io/bytes.h"

typedef struct {
    hd_bytes bytes;
    TIFF *tiff; /* NULL if it could not be opened, or was given up */
    bool truncated, out_of_memory;
    char complaint[200]; /* libtiff's first error */
    jmp_buf *escape;
} hd_tiff_file;

/* `file` must stay where it is. Close it in the same thread, after a failure too. */
void hd_tiff_open(hd_bytes bytes, hd_tiff_file *file);
void hd_tiff_close(hd_tiff_file *file);

/* These are false at the end, and after a failure. */
bool hd_tiff_next_page(hd_tiff_file *file);
bool hd_tiff_go_to_page(hd_tiff_file *file, tdir_t page);

#endif
