#include "report/pages/flow.h"

#include <math.h>
#include <string.h>

static const double side_margin = 51, top_margin = 46, bottom_margin = 60;
static const double section_gap = 12, heading_height = 21, column_gap = 8, row_padding = 1.5;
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
    hd_canvas *canvas = flow->canvas;
    const char *page = hd_say(canvas, PAGE_NUMBER, hd_count(canvas, (size_t)flow->page),
                              hd_count(canvas, (size_t)flow->pages));
    hd_type_shortened(canvas, HD_FONT_CAPTION, body.x, y + 9, 0.45 * body.width,
                      flow->document->name);
    hd_type_shortened(canvas, HD_FONT_CAPTION, body.x + 0.5 * body.width, y + 9,
                      0.5 * body.width - hd_type_width(canvas, HD_FONT_CAPTION, page) - 12,
                      hd_say(canvas, FOOTER_IDENTIFIER, flow->identifier));
    hd_type_at(canvas, HD_FONT_CAPTION, body.x + body.width, y + 9, HD_RIGHT, page);
    cairo_show_page(flow->canvas->cairo);
}

static void draw_heading(hd_flow *flow)
{
    hd_canvas *canvas = flow->canvas;
    double x = flow->body.x, y = flow->y + 7;
    if (flow->heading_waits)
        hd_canvas_bookmark(canvas, flow->heading, flow->page, flow->y);
    hd_type_shortened(canvas, HD_FONT_HEADING, x, y, flow->body.width,
                      flow->heading_waits ? flow->heading
                                          : hd_say(canvas, CONTINUED, flow->heading));
    draw_rule(flow, y + 9, (hd_pen){HD_ACCENT, 0.6, false});
    flow->y += heading_height;
    flow->heading_waits = false;
}

void hd_flow_section(hd_flow *flow, const char *heading)
{
    heading = heading && *heading ? heading : NULL;
    if (heading && flow->heading && strcmp(heading, flow->heading) == 0)
        return;
    flow->heading = heading;
    flow->remark = NULL;
    flow->heading_waits = heading != NULL;
}

double hd_flow_height_left(const hd_flow *flow)
{
    return flow->body.y + flow->body.height - flow->y - flow->reserved -
           (flow->heading_waits ? section_gap + heading_height : 0);
}

hd_flow hd_flow_endless(const hd_flow *flow)
{
    hd_flow endless = *flow;
    endless.body.height = INFINITY;
    return endless;
}

void hd_flow_turn(hd_flow *flow)
{
    if (flow->y == flow->body.y)
        return;
    end_page(flow);
    flow->page++;
    flow->y = flow->body.y;
}

void hd_flow_keep(hd_flow *flow, double height)
{
    bool fresh = flow->y == flow->body.y;
    if (flow->heading_waits && !fresh)
        flow->y += section_gap;
    double needed = height + (flow->heading_waits ? heading_height : 0);
    bool turn = !fresh && flow->y + needed > flow->body.y + flow->body.height;
    if (turn)
        hd_flow_turn(flow);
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

double hd_flow_column_x(const hd_flow *flow, const hd_flow_table *table, size_t column)
{
    double spare = flow->body.width + column_gap, sharers = 0, x = flow->body.x;
    for (size_t i = 0; i < table->count; i++) {
        spare -= table->columns[i].width;
        sharers += table->columns[i].width == 0;
    }
    for (size_t i = 0; i < column; i++)
        x += table->columns[i].width > 0 ? table->columns[i].width : spare / sharers;
    return x;
}

static row wrap_row(hd_flow *flow, const hd_flow_table *table, const char *const *texts)
{
    row wrapped = {.count = table->count};
    for (size_t i = 0; i < table->count; i++) {
        const hd_column *column = &table->columns[i];
        double x = hd_flow_column_x(flow, table, i);
        double width = hd_flow_column_x(flow, table, i + 1) - x;
        hd_font font = texts ? column->font : HD_FONT_CAPTION;
        const char *text = texts ? texts[i] : column->title;
        wrapped.cells[i] =
            hd_paragraph_new(flow->canvas, font, width - column_gap, text ? text : "");
        wrapped.x[i] = x;
        wrapped.lines = MAX(wrapped.lines, wrapped.cells[i].lines);
        wrapped.line_height = fmax(wrapped.line_height, hd_line_height(font));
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

double hd_flow_row(hd_flow *flow, hd_flow_table *table, const char *const *cells)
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
    double middle = flow->y + row_padding + wrapped.line_height / 2;
    place_row(flow, table, &wrapped);
    return fmin(middle, flow->y - row_padding - wrapped.line_height / 2);
}

void hd_flow_text(hd_flow *flow, hd_font font, const char *text)
{
    hd_flow_row(flow, &(hd_flow_table){{{.font = font}}, .count = 1}, &text);
}

void hd_flow_remark(hd_flow *flow, const char *text)
{
    if (text != flow->remark)
        hd_flow_text(flow, HD_FONT_BODY, text);
    flow->remark = text;
}

static double measure(hd_flow *flow, hd_rect box, hd_figure *figure, const void *subject)
{
    hd_measuring_begin(flow->canvas);
    double height = figure(flow->canvas, box, subject);
    hd_measuring_end(flow->canvas);
    return height;
}

void hd_flow_figure(hd_flow *flow, double most_height, hd_figure *figure, const void *subject)
{
    const double padding = 4;
    hd_rect box = {flow->body.x, 0, flow->body.width, most_height};
    double height = measure(flow, box, figure, subject),
           available = hd_flow_height_left(flow) - 2 * padding;
    if (height > available && available > 0.75 * height) {
        hd_rect smaller = box;
        double lower = height;
        for (int tries = 0; tries < 3 && lower > available; tries++) {
            smaller.height =
                fmin(smaller.height - (lower - available), available + (tries == 0) * 30) - 1;
            lower = measure(flow, smaller, figure, subject);
        }
        box = lower <= available ? smaller : box;
        height = lower <= available ? lower : height;
    }
    box.y = hd_flow_take(flow, height + 2 * padding).y + padding;
    if (!flow->canvas->measuring)
        figure(flow->canvas, box, subject);
}

/* Sixteen hex digits, in fours. */
static const char *make_identifier(hd_canvas *canvas, const char *fingerprint)
{
    gchar *sum = g_compute_checksum_for_string(
        G_CHECKSUM_SHA256, hd_print(canvas, "%s\n%s", fingerprint ? fingerprint : "", canvas->date),
        -1);
    const char *identifier =
        hd_print(canvas, "%.4s-%.4s-%.4s-%.4s", sum, sum + 4, sum + 8, sum + 12);
    g_free(sum);
    return identifier;
}

/* Returns the number of pages. */
static int compose(hd_canvas *canvas, const hd_pages *document, int pages)
{
    hd_rect body = {side_margin, top_margin, document->paper.width - 2 * side_margin,
                    document->paper.height - top_margin - bottom_margin};
    hd_flow flow = {canvas, document, body, body.y, .page = 1, .pages = pages};
    flow.identifier = document->identifier ? document->identifier
                                           : make_identifier(canvas, document->fingerprint);
    document->compose(&flow, document->subject);
    end_page(&flow);
    return flow.page;
}

hd_status hd_pages_write(hd_job *job, const hd_pages *document, const char *path)
{
    hd_canvas canvas;
    hd_status status =
        hd_canvas_open(job, path, HD_PDF, document->paper.width, document->paper.height, &canvas);
    if (status != HD_OK)
        return status;
    hd_canvas_speak(&canvas, document->wording);
    hd_canvas_title(&canvas, document->name);
    hd_measuring_begin(&canvas);
    int pages = compose(&canvas, document, 0);
    hd_measuring_end(&canvas);
    hd_advance(job, 0.5);
    compose(&canvas, document, pages);
    return hd_canvas_close(&canvas, hd_complete(job, HD_OK));
}
