/* The table of formats. */
#include "base/memory.h"
#include "io/format.h"

extern const hd_file_format hd_x3p_format;
extern const hd_file_format hd_sdf_format;
extern const hd_file_format hd_sur_format;
extern const hd_file_format hd_gwy_format;
extern const hd_file_format hd_zygo_dat_format;
extern const hd_file_format hd_zygo_datx_format;
extern const hd_file_format hd_zygo_ascii_format;
extern const hd_file_format hd_opd_format;
extern const hd_file_format hd_opdx_format;
extern const hd_file_format hd_plu_format;
extern const hd_file_format hd_plux_format;
extern const hd_file_format hd_vk_format;
extern const hd_file_format hd_zon_format;
extern const hd_file_format hd_al3d_format;
extern const hd_file_format hd_nms_format;
extern const hd_file_format hd_frt_format;
extern const hd_file_format hd_bcr_format;
extern const hd_file_format hd_tmd_format;
extern const hd_file_format hd_mahr_format;
extern const hd_file_format hd_surfcom_format;
extern const hd_file_format hd_tencor_format;
extern const hd_file_format hd_prf_format;
extern const hd_file_format hd_smd_format;
extern const hd_file_format hd_nist_xml_format;
extern const hd_file_format hd_tiff_format;
extern const hd_file_format hd_png_format;
extern const hd_file_format hd_npy_format;
extern const hd_file_format hd_xlsx_format;
extern const hd_file_format hd_gzip_format;
extern const hd_file_format hd_gsf_format;
extern const hd_file_format hd_text_format_row;

const hd_file_format *hd_file_format_at(size_t index)
{
    static const hd_file_format *const formats[] = {
        &hd_x3p_format,      &hd_sdf_format,       &hd_sur_format,        &hd_gwy_format,
        &hd_zygo_dat_format, &hd_zygo_datx_format, &hd_zygo_ascii_format, &hd_opd_format,
        &hd_opdx_format,     &hd_plu_format,       &hd_plux_format,       &hd_vk_format,
        &hd_zon_format,      &hd_al3d_format,      &hd_nms_format,        &hd_frt_format,
        &hd_bcr_format,      &hd_tmd_format,       &hd_mahr_format,       &hd_surfcom_format,
        &hd_tencor_format,   &hd_prf_format,       &hd_smd_format,        &hd_nist_xml_format,
        &hd_tiff_format,     &hd_png_format,       &hd_npy_format,        &hd_xlsx_format,
        &hd_gzip_format,     &hd_gsf_format,       &hd_text_format_row,   NULL,
    };
    return index < HD_COUNT(formats) ? formats[index] : NULL;
}
