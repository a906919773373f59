/* gzip round a file of any other format, which is the one that a result names. */
#include <stdlib.h>

#include "io/containers/unpack.h"

enum { MAX_WRAPPERS = 3 };

static hd_score score_gzip(hd_bytes file)
{
    return hd_is_gzip(file) ? HD_SCORE_SIGNATURE : HD_SCORE_NO;
}

static hd_status read_gzip(hd_reading *reading)
{
    if (++reading->wrappers > MAX_WRAPPERS)
        return hd_unsupported(reading, "gzip nests deeper than the limit of %d", MAX_WRAPPERS);
    hd_text content = {0};
    hd_status status = hd_unpack_gzip(reading, reading->file, &content);
    if (status == HD_OK) {
        hd_record(reading->job, "Unpacked: %zu bytes from gzip", content.size);
        status = hd_read_content(reading, hd_bytes_of(content.data, content.size));
    }
    free(content.data);
    return status;
}

const hd_file_format hd_gzip_format = {
    .name = "gzip",
    .title = "Any of these, packed with gzip",
    .extensions = ".gz",
    .score = score_gzip,
    .read = read_gzip,
    .is_wrapper = true,
};
