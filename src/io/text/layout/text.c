/* Tables of heights as text. docs/text-files.md gives the rules; text_file.h lists the stages. */
#include <string.h>

#include "base/memory.h"
#include "io/text/encoding.h"
#include "io/text/layout/layout.h"

static hd_score score_text(hd_bytes file)
{
    enum { EXAMINED = 1 << 20, EXAMINED_OF_UTF16 = 1 << 15 }; /* bytes */
    char buffer[EXAMINED_OF_UTF16];
    hd_span text = hd_decode_text(file, buffer, sizeof buffer);
    if (hd_span_size(text) > EXAMINED)
        text.end = text.at + EXAMINED;
    if (!hd_is_text(text))
        return HD_SCORE_NO;
    if (hd_has_vendor_header(text))
        return HD_SCORE_SIGNATURE;
    /* Half a number at the end of the part examined would look like text. */
    if (hd_span_size(text) == EXAMINED || hd_span_size(text) + HD_UTF8_MAX_BYTES > sizeof buffer)
        while (text.end > text.at && !hd_is_digit(text.end[-1]))
            text.end--;
    return hd_holds_table(text) || hd_has_units_in_cells(text) ? HD_SCORE_FALLBACK : HD_SCORE_NO;
}

static hd_status run_stages(hd_text_file *file)
{
    hd_status status = hd_read_vendor_header(file);
    bool vendor = file->body.at != NULL;
    if (status == HD_OK)
        status = hd_locate_table(file);
    if (status != HD_OK)
        return status;
    if (!vendor)
        hd_read_header(file);
    status = hd_read_table(file);
    double *values = file->table.values; /* the layout may move that pointer past empty columns */
    if (status == HD_OK && file->with_units)
        status = hd_read_units_in_cells(file);
    if (status == HD_OK)
        status = hd_check_numbers(file);
    if (status == HD_OK && !vendor)
        status = hd_take_lead_rows(file);
    if (status == HD_OK)
        status = hd_read_layout(file);
    free(values);
    return status;
}

static hd_status run_without_units(hd_text_file *file)
{
    size_t size = hd_span_size(file->text);
    char *copy = hd_alloc(size, 1);
    if (!copy)
        return hd_no_memory(file->reading->job);
    memcpy(copy, file->text.at, size);
    hd_blank_units(copy, size);
    file->with_units = file->text.at;
    file->text = (hd_span){copy, copy + size};
    hd_status status = run_stages(file);
    free(copy);
    return status;
}

static hd_status read_text(hd_reading *reading)
{
    if (hd_is_utf16(reading->file) && reading->file.size % 2 != 0)
        return hd_truncated(reading, "a UTF-16 character");
    size_t capacity = hd_decoding_capacity(reading->file);
    char *buffer = hd_alloc(capacity, 1);
    if (!buffer)
        return hd_no_memory(reading->job);
    hd_text_file file = {.reading = reading,
                         .text = hd_decode_text(reading->file, buffer, capacity)};
    hd_status status =
        hd_has_units_in_cells(file.text) ? run_without_units(&file) : run_stages(&file);
    free(buffer);
    return status;
}

const hd_file_format hd_text_format_row = {
    .name = "text",
    .title = "Text: matrix, x,y,z list or profile",
    .extensions = ".csv .txt .xyz .asc",
    .score = score_text,
    .read = read_text,
    .written_extension = "csv",
    .write = hd_write_csv,
};
