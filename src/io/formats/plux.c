/* Sensofar PLUX: a ZIP archive in which index.xml describes layers of floats in µm, top row
   first. */
#include "io/containers/xml.h"

enum { MAX_LAYERS = 64, MAX_ITEMS = 64 };

static hd_score score_plux(hd_bytes file)
{
    return hd_archive_mentions(file, "index.xml") || hd_archive_mentions(file, "LAYER_0.")
               ? HD_SCORE_PLAUSIBLE
               : HD_SCORE_NO;
}

static void read_metadata(hd_reading *reading, const hd_xml *xml)
{
    hd_source *source = &reading->source;
    hd_set_text(reading, &source->operator_name, hd_xml_text(xml, "GENERAL/AUTHOR").text);
    hd_set_iso_date(reading, hd_xml_text(xml, "GENERAL/DATE").text);
    hd_set_text(reading, &source->instrument, "Sensofar");
    for (int i = 0; i < MAX_ITEMS; i++) {
        hd_string name = hd_xml_text(xml, "INFO/ITEM_%d/NAME", i);
        hd_string value = hd_xml_text(xml, "INFO/ITEM_%d/VALUE", i);
        if (!*name.text)
            break;
        if (hd_same_word(name.text, "Device"))
            hd_add_text(reading, &source->instrument, " ", value.text);
        if (hd_same_word(name.text, "Comment"))
            hd_set_text(reading, &source->comment, value.text);
    }
}

static hd_status read_layer(hd_reading *reading, hd_archive *archive, const hd_xml *xml)
{
    hd_string member = {""};
    for (size_t i = 0; i < MAX_LAYERS; i++) {
        hd_string name = hd_xml_text(xml, "LAYER_%zu/FILENAME_Z", i);
        if (*name.text &&
            hd_offer_channel(reading, hd_numbered("Layer", i + 1).text, HD_CHANNEL_HEIGHT))
            member = name;
    }
    hd_status status = hd_settle_channel(reading);
    if (status != HD_OK)
        return status;
    read_metadata(reading, xml);
    /* Despite its name, FOV is the spacing. */
    hd_grid grid = {.nx = hd_count_or_zero(hd_xml_text(xml, "GENERAL/IMAGE_SIZE_X").text),
                    .ny = hd_count_or_zero(hd_xml_text(xml, "GENERAL/IMAGE_SIZE_Y").text),
                    .dx = hd_number_or(hd_xml_text(xml, "GENERAL/FOV_X").text, 0) * 1e-6,
                    .dy = hd_number_or(hd_xml_text(xml, "GENERAL/FOV_Y").text, 0) * 1e-6,
                    .z_unit = 1e-6};
    static const hd_raster floats = {.type = HD_F32, .scale = 1};
    return hd_archive_raster(archive, member.text, "", grid, &floats, 0, 1);
}

static hd_status read_plux(hd_reading *reading)
{
    hd_archive archive;
    hd_status status = hd_archive_open(reading, reading->file, "index.xml", &archive);
    if (status != HD_OK)
        return status;
    hd_xml xml;
    status = hd_xml_load(&archive, "index.xml", "", NULL, &xml);
    if (status == HD_OK)
        status = read_layer(reading, &archive, &xml);
    hd_xml_free(&xml);
    hd_archive_close(&archive);
    return status;
}

const hd_file_format hd_plux_format = {
    .name = "plux",
    .title = "Sensofar PLUX",
    .extensions = ".plux",
    .score = score_plux,
    .read = read_plux,
};
