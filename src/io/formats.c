/* The table of formats. */
#include "base/memory.h"
#include "io/format.h"

extern const hd_file_format hd_x3p_format;
extern const hd_file_format hd_sdf_format;
extern const hd_file_format hd_sur_format;
extern const hd_file_format hd_gsf_format;

const hd_file_format *hd_file_format_at(size_t index)
{
    static const hd_file_format *const formats[] = {
        &hd_x3p_format, &hd_sdf_format, &hd_sur_format, &hd_gsf_format, NULL,
    };
    return index < HD_COUNT(formats) ? formats[index] : NULL;
}
