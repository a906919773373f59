#include "base/memory.h"
#include "report/figures/figures.h"

hd_status hd_figure_write(hd_job *job, const hd_wording *wording, const char *path, double width,
                          double most_height, hd_figure *figure, const void *subject)
{
    const double margin = 10;
    hd_rect box = {margin, margin, width - 2 * margin, most_height - 2 * margin};
    hd_medium medium;
    hd_status status = hd_medium_of(job, path, &medium);
    if (status != HD_OK)
        return status;
    hd_canvas canvas;
    if (!hd_has_spare_memory(HD_DRAWING_MEMORY))
        return hd_blame(job, hd_no_memory(job), path);
    hd_canvas_open_measuring(job, &canvas);
    hd_canvas_speak(&canvas, wording);
    double height = figure(&canvas, box, subject);
    hd_canvas_close_measuring(&canvas);
    status = hd_canvas_open(job, path, medium, width, height + 2 * margin, &canvas);
    if (status != HD_OK)
        return status;
    hd_canvas_speak(&canvas, wording);
    figure(&canvas, box, subject);
    return hd_canvas_close(&canvas, HD_OK);
}
