/* A header that states a length but no count still shows whether its table was cut short. */
#include "base/units.h"
#include "io/text/layout/layout.h"

/* A length may count the points or the steps, and is often printed with few digits. */
static bool falls_short(size_t points, double spacing, double stated)
{
    const double rounding = 0.002;
    return spacing > 0 && ((double)points + 0.5) * spacing < stated * (1 - rounding);
}

/* The spacing follows from the field, so the rows of a cut file would be stretched over it. Most
   instruments have square pixels. */
static hd_status check_field(hd_text_file *file, const hd_grid *grid)
{
    const hd_header *header = &file->header;
    double dx = header->width / (double)grid->nx;
    if (header->ny > 0 || !falls_short(grid->ny, dx, header->height))
        return HD_OK;
    if (grid->ny == 1 && file->table.text.end == file->text.end)
        return hd_fail(file->reading->job, HD_ETRUNCATED,
                       "the file is truncated: it states a field of %s × %s, but ends within its "
                       "first row; if that is all, end the line",
                       hd_length_shown(header->width).text, hd_length_shown(header->height).text);
    hd_warn(file->reading->job, HD_DOUBT_DAMAGED_FILE,
            "The file may be cut short: the stated height of %s is spread over %s, where square "
            "pixels would take %.0f. If it is whole, put \"# Rows: %zu\" above them.",
            hd_length_shown(header->height).text, hd_counted(grid->ny, "row").text,
            header->height / dx, grid->ny);
    return HD_OK;
}

static void doubt_cover(hd_text_file *file, double covered, const char *side, double stated)
{
    hd_warn(file->reading->job, HD_DOUBT_DAMAGED_FILE,
            "The file may be cut short: its header states a %s of %s, but the points cover %s.",
            side, hd_length_shown(stated).text, hd_length_shown(covered).text);
}

/* A length beside a step is that of the trace. By itself it may be the workpiece's. */
static hd_status check_length(hd_text_file *file, const hd_grid *grid)
{
    const hd_header *header = &file->header;
    if (header->points > 0 || header->nx > 0 ||
        !falls_short(grid->nx + 1, grid->dx, header->length))
        return HD_OK;
    double covered = (double)grid->nx * grid->dx;
    if (header->dx > 0 || header->has_resolution)
        return hd_fail(file->reading->job, HD_ETRUNCATED,
                       "the file is truncated: its header states a length of %s, but the points "
                       "cover %s; if that is all, remove the length",
                       hd_length_shown(header->length).text, hd_length_shown(covered).text);
    doubt_cover(file, covered, "length", header->length);
    return HD_OK;
}

hd_status hd_check_extent(hd_text_file *file, const hd_grid *grid, bool has_coordinates)
{
    const hd_header *header = &file->header;
    if (hd_states_field(header) && !has_coordinates && header->dy == 0)
        return check_field(file, grid);
    if (grid->ny == 1)
        return check_length(file, grid);
    if (hd_states_field(header) && header->ny == 0 &&
        falls_short(grid->ny, grid->dy, header->height))
        doubt_cover(file, (double)grid->ny * grid->dy, "height", header->height);
    if (hd_states_field(header) && header->nx == 0 &&
        falls_short(grid->nx, grid->dx, header->width))
        doubt_cover(file, (double)grid->nx * grid->dx, "width", header->width);
    return HD_OK;
}
