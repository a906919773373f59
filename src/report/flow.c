#include "report/flow.h"

#include <math.h>

static const double side_margin = 51, top_margin = 46, bottom_margin = 60;
static const double section_gap = 12, heading_height = 21, column_gap = 8, row_padding = 1.5;
static const double figure_gap = 14;
static const hd_pen hairline = {HD_RULE, 0.4, false};

static void draw_rule(hd_flow *flow, double y, hd_pen pen)
{
    hd_draw_line(flow->canvas, flow->body.x, y, flow->body.x + flow->body.width, y, pen);
}

static void end_page(hd_flow *flow)
{
    if (flow->canvas->measuring)
        return;
    hd_rect body = flow->body;
    double y = body.y + body.height + 14;
    draw_rule(flow, y, hairline);
    hd_type_shortened(flow->canvas, HD_FONT_CAPTION, body.x, y + 9, body.width - 80,
                      flow->document->name);
    hd_label number;
    hd_format(number.text, sizeof number.text, "Page %d of %d", flow->page, flow->pages);
    hd_type_label(flow->canvas, HD_FONT_CAPTION, body.x + body.width, y + 9, HD_RIGHT, number.text);
    cairo_show_page(flow->canvas->cairo);
}

static void draw_heading(hd_flow *flow)
{
    hd_canvas *canvas = flow->canvas;
    double x = flow->body.x, y = flow->y + 7;
    hd_type_label(canvas, HD_FONT_HEADING, x, y, HD_LEFT, flow->heading);
    if (!flow->heading_waits)
        hd_type_label(canvas, (hd_font){HD_FONT_HEADING.size, HD_MUTED, false},
                      x + hd_type_width(canvas, HD_FONT_HEADING, flow->heading) + 4, y, HD_LEFT,
                      "(continued)");
    draw_rule(flow, y + 9, (hd_pen){HD_ACCENT, 0.6, false});
    flow->y += heading_height;
    flow->heading_waits = false;
}

void hd_flow_section(hd_flow *flow, const char *heading)
{
    flow->heading = heading;
    flow->heading_waits = true;
}

void hd_flow_keep(hd_flow *flow, double height)
{
    bool fresh = flow->y == flow->body.y;
    if (flow->heading_waits && !fresh)
        flow->y += section_gap;
    double needed = height + (flow->heading_waits ? heading_height : 0);
    bool turn = !fresh && flow->y + needed > flow->body.y + flow->body.height;
    if (turn) {
        end_page(flow);
        flow->page++;
        flow->y = flow->body.y;
    }
    if (flow->heading && (turn || flow->heading_waits))
        draw_heading(flow);
}

hd_rect hd_flow_take(hd_flow *flow, double height)
{
    hd_flow_keep(flow, height);
    hd_rect taken = {flow->body.x, flow->y, flow->body.width, height};
    flow->y += height;
    return taken;
}

/* The cells of a row, wrapped to their columns. */
typedef struct {
    hd_paragraph cells[HD_MAX_COLUMNS];
    double x[HD_MAX_COLUMNS], line_height;
    size_t count;
    int lines;
} row;

static row wrap_row(hd_flow *flow, const hd_flow_table *table, const char *const *texts)
{
    double spare = flow->body.width + column_gap, x = flow->body.x;
    for (size_t i = 0; i < table->count; i++)
        spare -= table->columns[i].width;
    row wrapped = {.count = table->count};
    for (size_t i = 0; i < table->count; i++) {
        const hd_column *column = &table->columns[i];
        double width = column->width > 0 ? column->width : spare;
        hd_font font = texts ? column->font : HD_FONT_CAPTION;
        const char *text = texts ? texts[i] : column->title;
        wrapped.cells[i] =
            hd_paragraph_new(flow->canvas, font, width - column_gap, text ? text : "");
        wrapped.x[i] = x;
        wrapped.lines = MAX(wrapped.lines, wrapped.cells[i].lines);
        wrapped.line_height = fmax(wrapped.line_height, hd_line_height(font));
        x += width;
    }
    return wrapped;
}

/* Draws and frees a row. */
static void place_row(hd_flow *flow, const hd_flow_table *table, row *wrapped)
{
    flow->y += row_padding;
    for (int line = 0; line < wrapped->lines; line++) {
        double top = hd_flow_take(flow, wrapped->line_height).y;
        for (size_t i = 0; i < wrapped->count; i++)
            hd_paragraph_line(flow->canvas, &wrapped->cells[i], line, wrapped->x[i], top,
                              table->columns[i].align);
    }
    flow->y += row_padding;
    if (table->ruled)
        draw_rule(flow, flow->y, hairline);
    for (size_t i = 0; i < wrapped->count; i++)
        hd_paragraph_clear(&wrapped->cells[i]);
}

void hd_flow_row(hd_flow *flow, hd_flow_table *table, const char *const *cells)
{
    enum { LINES_KEPT_TOGETHER = 8 };
    row wrapped = wrap_row(flow, table, cells);
    double height = MIN(wrapped.lines, LINES_KEPT_TOGETHER) * wrapped.line_height + 2 * row_padding;
    hd_flow_keep(flow, height);
    if (table->columns[0].title && table->titled_page != flow->page) {
        row titles = wrap_row(flow, table, NULL);
        hd_flow_keep(flow, height + titles.lines * titles.line_height + 2 * row_padding);
        place_row(flow, table, &titles);
        table->titled_page = flow->page;
    }
    place_row(flow, table, &wrapped);
}

void hd_flow_text(hd_flow *flow, hd_font font, const char *text)
{
    hd_flow_row(flow, &(hd_flow_table){{{.font = font}}, .count = 1}, &text);
}

static double draw_figures(hd_flow *flow, hd_rect band, hd_figure *figure,
                           const void *const *subjects, size_t count)
{
    double pitch = (band.width + figure_gap) / (double)count, height = 0;
    for (size_t i = 0; i < count; i++) {
        hd_rect box = {band.x + (double)i * pitch, band.y, pitch - figure_gap, band.height};
        height = fmax(height, figure(flow->canvas, box, subjects[i]));
    }
    return height;
}

void hd_flow_figures(hd_flow *flow, double most_height, hd_figure *figure,
                     const void *const *subjects, size_t count)
{
    const double padding = 4;
    hd_rect band = {flow->body.x, 0, flow->body.width, most_height};
    hd_measuring_begin(flow->canvas);
    double height = draw_figures(flow, band, figure, subjects, count);
    hd_measuring_end(flow->canvas);
    band.y = hd_flow_take(flow, height + 2 * padding).y + padding;
    if (!flow->canvas->measuring)
        draw_figures(flow, band, figure, subjects, count);
}

/* Returns the number of pages. */
static int compose(hd_canvas *canvas, const hd_document *document, int pages)
{
    hd_rect body = {side_margin, top_margin, document->paper.width - 2 * side_margin,
                    document->paper.height - top_margin - bottom_margin};
    hd_flow flow = {canvas, document, body, body.y, .page = 1, .pages = pages};
    document->compose(&flow, document->subject);
    end_page(&flow);
    return flow.page;
}

hd_status hd_document_write(hd_job *job, const hd_document *document, const char *path)
{
    hd_canvas canvas;
    hd_status status =
        hd_canvas_open(job, path, HD_PDF, document->paper.width, document->paper.height, &canvas);
    if (status != HD_OK)
        return status;
    hd_canvas_title(&canvas, document->name);
    hd_measuring_begin(&canvas);
    int pages = compose(&canvas, document, 0);
    hd_measuring_end(&canvas);
    compose(&canvas, document, pages);
    return hd_canvas_close(&canvas, HD_OK);
}
