/* The blocks and the parts of blocks that all kinds of report share. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "report/pages/report.h"

/* Of a column of labels: `least`, or more where a translation makes its longest label need it. */
static double label_width(hd_canvas *canvas, double least, hd_phrase longest)
{
    return fmin(fmax(least, hd_type_width(canvas, HD_FONT_QUIET, hd_words(canvas, longest)) + 9),
                120);
}

const char *hd_base_name(const char *path)
{
    const char *slash = path ? strrchr(path, '/') : NULL;
    return slash ? slash + 1 : path;
}

double hd_key_width(hd_canvas *canvas, double width, const char *key)
{
    return fmin(fmax(width, hd_type_width(canvas, HD_FONT_STRONG, key) + 9), 130);
}

static void draw_logo(hd_canvas *canvas, cairo_surface_t *logo, hd_rect rect)
{
    if (canvas->measuring)
        return;
    double scale = rect.width / cairo_image_surface_get_width(logo);
    cairo_save(canvas->cairo);
    cairo_transform(canvas->cairo, &(cairo_matrix_t){scale, 0, 0, scale, rect.x, rect.y});
    cairo_set_source_surface(canvas->cairo, logo, 0, 0);
    cairo_paint(canvas->cairo);
    cairo_restore(canvas->cairo);
}

void hd_title_block(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    const double most_width = 140, most_height = 42;
    hd_flow_section(flow, NULL);
    hd_flow_keep(flow, 2 * most_height);
    hd_rect place = {flow->body.x + flow->body.width, flow->y, 0, 0};
    cairo_surface_t *logo = report->layout.logo;
    if (logo) {
        double aspect =
            (double)cairo_image_surface_get_width(logo) / cairo_image_surface_get_height(logo);
        place.width = fmin(most_width, most_height * aspect);
        place.x -= place.width;
        draw_logo(flow->canvas, logo, place);
    }
    hd_flow_table table = {{{.font = HD_FONT_TITLE}, {place.width + 12, .font = HD_FONT_BODY}},
                           .count = 2};
    hd_flow_row(flow, &table, (const char *const[]){hd_words(flow->canvas, report->title), ""});
    table.columns[0].font = (hd_font){11, HD_INK, false};
    if (report->name || logo) /* a logo needs the room of both lines */
        hd_flow_row(flow, &table, (const char *const[]){report->name, ""});
    hd_rect rule = hd_flow_take(flow, 10);
    hd_draw_line(flow->canvas, rule.x, rule.y + 4, rule.x + rule.width, rule.y + 4,
                 (hd_pen){HD_ACCENT, 1.2, false});
}

/* Labels and values, two pairs to a row. */
typedef struct {
    hd_flow *flow;
    const char *cells[4];
    size_t filled;
} pairs;

static double pair_label_width(hd_canvas *canvas)
{
    return label_width(canvas, 72, HD_SAY_LAMBDA_C);
}

static void flush_pairs(pairs *row)
{
    double width = pair_label_width(row->flow->canvas);
    hd_flow_table table = {{{width, .font = HD_FONT_QUIET},
                            {.font = HD_FONT_BODY},
                            {width, .font = HD_FONT_QUIET},
                            {.font = HD_FONT_BODY}},
                           .count = 4};
    if (row->filled > 0)
        hd_flow_row(row->flow, &table, row->cells);
    *row = (pairs){.flow = row->flow};
}

static void add_pair(pairs *row, const char *label, const char *value)
{
    if (!value || !*value)
        return;
    row->cells[row->filled++] = label;
    row->cells[row->filled++] = value;
    if (row->filled == HD_COUNT(row->cells))
        flush_pairs(row);
}

void hd_add_pairs(hd_flow *flow, const char *const (*items)[2], size_t count)
{
    pairs row = {.flow = flow};
    for (size_t i = 0; i < count; i++)
        add_pair(&row, items[i][0], items[i][1]);
    flush_pairs(&row);
}

void hd_add_wide_pair(hd_flow *flow, const char *label, const char *value)
{
    double width = pair_label_width(flow->canvas);
    hd_flow_table table = {{{width, .font = HD_FONT_QUIET}, {.font = HD_FONT_BODY}}, .count = 2};
    if (value && *value)
        hd_flow_row(flow, &table, (const char *const[]){label, value});
}

static bool is_iso_date(const char *text)
{
    return strspn(text, "0123456789") == 4 && text[4] == '-' && !strchr(text, ' ');
}

void hd_add_identity(hd_flow *flow, const hd_report *report, const char *const (*more)[2],
                     size_t count)
{
    static const struct {
        const char *key;
        hd_phrase label; /* HD_PHRASES if another block prints it */
    } known[] = {{"part", HD_SAY_PART},         {"lot", HD_SAY_LOT},
                 {"customer", HD_SAY_CUSTOMER}, {"laboratory", HD_SAY_LABORATORY},
                 {"operator", HD_SAY_OPERATOR}, {"instrument", HD_SAY_INSTRUMENT},
                 {"date", HD_SAY_MEASURED},     {"report", HD_PHRASES},
                 {"authorised-by", HD_PHRASES}};
    hd_flow_section(flow, NULL);
    pairs row = {.flow = flow};
    for (size_t k = 0; k < HD_COUNT(known); k++) {
        const char *value = hd_report_fact(report, known[k].key);
        if (known[k].label == HD_SAY_MEASURED && value && is_iso_date(value))
            value = hd_in_language(flow->canvas, value);
        if (known[k].label != HD_PHRASES)
            add_pair(&row, hd_words(flow->canvas, known[k].label), value);
    }
    for (size_t i = 0; i < report->fact_count; i++) {
        bool is_known = false;
        for (size_t k = 0; k < HD_COUNT(known); k++)
            is_known |= hd_same_word(report->facts[i].key, known[k].key);
        if (!is_known)
            add_pair(&row, report->facts[i].key, report->facts[i].value);
    }
    for (size_t i = 0; i < count; i++)
        add_pair(&row, more[i][0], more[i][1]);
    flush_pairs(&row);
}

void hd_text_block(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)report;
    if (block->heading)
        hd_flow_section(flow, block->heading);
    else
        hd_flow_take(flow, 4);
    hd_flow_text(flow, HD_FONT_BODY, block->text);
}

void hd_page_break_block(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)report;
    hd_flow_section(flow, NULL);
    if (flow->page == 1 || !block->ends_first_page)
        hd_flow_turn(flow);
}

void hd_signature_block(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    hd_canvas *canvas = flow->canvas;
    const char *labels[] = {hd_say(canvas, AUTHORISED_BY), hd_say(canvas, SIGNATURE)};
    const char *name = hd_report_fact(report, "authorised-by");
    hd_rect box = hd_column_of(flow->body, 0, 2);
    hd_measuring_begin(canvas);
    double height = hd_type_wrapped(canvas, HD_FONT_BODY, box, HD_LEFT, name ? name : " ");
    hd_measuring_end(canvas);
    hd_rect band = hd_flow_take(flow, height + 26);
    box.y = band.y + 10;
    hd_type_wrapped(canvas, HD_FONT_BODY, box, HD_LEFT, name ? name : "");
    for (int i = 0; i < 2; i++) {
        hd_rect field = hd_column_of(band, i, 2);
        double y = box.y + height + 1;
        hd_draw_line(canvas, field.x, y, field.x + field.width, y, (hd_pen){HD_MUTED, 0.5, false});
        hd_type_shortened(canvas, HD_FONT_CAPTION, field.x, y + 7, field.width, labels[i]);
    }
}

static void add_labelled(hd_flow *flow, const char *label, const char *value, double size)
{
    hd_flow_table table = {
        {{label_width(flow->canvas, 86, HD_SAY_DECISION_RULE), .font = {size, HD_MUTED, false}},
         {.font = {size, HD_INK, false}}},
        .count = 2};
    if (value && *value)
        hd_flow_row(flow, &table, (const char *const[]){label, value});
}

void hd_add_fact(hd_flow *flow, const char *label, const char *value)
{
    add_labelled(flow, label, value, HD_FONT_BODY.size);
}

void hd_add_fine_print(hd_flow *flow, const char *label, const char *value)
{
    add_labelled(flow, label, value, HD_FONT_CAPTION.size);
}

void hd_add_file(hd_flow *flow, const char *file, const char *sha256)
{
    hd_add_fine_print(flow, hd_say(flow->canvas, FILE),
                      file ? hd_print(flow->canvas, "%s\nSHA-256 %s", file, sha256) : NULL);
}

void hd_add_list(hd_flow *flow, const hd_notes *notes, size_t first, hd_colour colour)
{
    hd_flow_table table = {
        {{24, HD_RIGHT, .font = {HD_FONT_BODY.size, colour, true}}, {.font = HD_FONT_BODY}},
        .count = 2};
    for (size_t i = 0; i < notes->count; i++)
        hd_flow_row(flow, &table,
                    (const char *const[]){hd_count(flow->canvas, first + i),
                                          hd_translate(flow->canvas, notes->items[i])});
}

void hd_add_issue(hd_flow *flow, const hd_report *report)
{
    hd_canvas *canvas = flow->canvas;
    hd_add_fact(flow, hd_say(canvas, SOFTWARE),
                hd_say(canvas, SOFTWARE_AND_LAYOUT, hd_print(canvas, "Hilldale %s", hd_version()),
                       hd_base_name(report->layout.name)));
    hd_add_fact(flow, hd_say(canvas, IDENTIFIER),
                hd_say(canvas, ISSUED, flow->identifier, hd_translate(canvas, canvas->date)));
}

const char *hd_verdict_word(const hd_canvas *canvas, hd_verdict verdict)
{
    static const hd_phrase words[] = {[HD_VERDICT_NONE] = HD_SAY_NOT_JUDGED,
                                      [HD_VERDICT_PASS] = HD_SAY_PASS,
                                      [HD_VERDICT_FAIL] = HD_SAY_FAIL,
                                      [HD_VERDICT_UNDECIDED] = HD_SAY_UNDECIDED};
    return hd_words(canvas, words[verdict]);
}

hd_colour hd_verdict_colour(hd_verdict verdict)
{
    static const hd_colour colours[] = {[HD_VERDICT_NONE] = HD_MUTED,
                                        [HD_VERDICT_PASS] = HD_GOOD,
                                        [HD_VERDICT_FAIL] = HD_BAD,
                                        [HD_VERDICT_UNDECIDED] = HD_CAUTION};
    return colours[verdict];
}

/* A failure is set white on dark, so that it stands out in greyscale too. */
void hd_add_banner(hd_flow *flow, hd_verdict verdict, const char *word, const char *text)
{
    const double padding = 7, gap = 8;
    hd_canvas *canvas = flow->canvas;
    hd_colour colour = hd_verdict_colour(verdict);
    bool inverse = verdict == HD_VERDICT_FAIL;
    hd_font font = {verdict == HD_VERDICT_NONE ? 11 : 16, inverse ? HD_PAPER : colour, true};
    double left = fmin(fmax(hd_type_width(canvas, font, word) + 26, 86), flow->body.width / 2);
    hd_rect words = {flow->body.x + left + 10, 0, flow->body.width - left - 10 - padding, 0};
    hd_measuring_begin(canvas);
    words.height = hd_type_wrapped(canvas, HD_FONT_BODY, words, HD_LEFT, text);
    hd_measuring_end(canvas);

    hd_flow_section(flow, NULL);
    hd_rect band =
        hd_flow_take(flow, fmax(words.height, hd_line_height(font)) + 2 * padding + gap + 4);
    band.y += gap;
    band.height -= gap + 4;
    hd_draw_box(canvas, band, hd_paled(colour, 0.93));
    hd_draw_box(canvas, (hd_rect){band.x, band.y, left, band.height},
                inverse ? colour : hd_paled(colour, 0.82));
    double width = fmin(hd_type_width(canvas, font, word) + 1, left - 8);
    hd_type_shortened(canvas, font, band.x + (left - width) / 2, band.y + band.height / 2, width,
                      word);
    words.y = band.y + (band.height - words.height) / 2;
    hd_type_wrapped(canvas, HD_FONT_BODY, words, HD_LEFT, text);
}

/* The values that a bar spans. With one bound, the other end is zero if that suits. */
static hd_axis span_of(hd_tolerance t)
{
    double low = t.lower, high = t.upper;
    if (isinf(low) || isinf(high) || low == high) {
        double bound = isinf(low) ? high : low;
        double reach = fmax(fabs(bound), bound == 0 ? 2 * fabs(t.value) : 0);
        reach = reach > 0 ? reach : 1;
        low = isinf(t.upper) ? bound : bound - reach;
        high = isinf(t.lower) ? bound : bound + reach;
    }
    double margin = (high - low) * 0.3;
    return (hd_axis){.min = low - (isinf(t.lower) ? 0 : margin),
                     .max = high + (isinf(t.upper) ? 0 : margin)};
}

static double along(const hd_axis *span, double value)
{
    return fmin(fmax(hd_axis_share(span, value), 0), 1);
}

void hd_draw_tolerance(hd_canvas *canvas, double x, double y, double width, hd_tolerance t)
{
    hd_axis span = span_of(t);
    double band = t.guard_band > 0 ? t.guard_band : 0;
    const struct {
        double from, to;
        hd_colour colour;
    } zones[] = {{-INFINITY, INFINITY, 0xF1F2F4},
                 {t.lower, t.upper, hd_paled(HD_GOOD, 0.66)},
                 {t.lower - band, t.lower + band, 0xF3D9A4},
                 {t.upper - band, t.upper + band, 0xF3D9A4}};
    for (size_t i = 0; i < HD_COUNT(zones); i++) {
        double from = along(&span, zones[i].from), to = along(&span, zones[i].to);
        if (to > from)
            hd_draw_box(canvas, (hd_rect){x + from * width, y - 3, (to - from) * width, 6},
                        zones[i].colour);
    }
    hd_pen pen = {HD_INK, 0.7, false};
    const double bounds[] = {t.lower, t.upper};
    for (int i = 0; i < 2; i++) {
        double at = x + along(&span, bounds[i]) * width;
        if (isfinite(bounds[i]))
            hd_draw_line(canvas, at, y - 4.5, at, y + 4.5, pen);
    }
    if (isnan(t.value))
        return;
    if (t.low < t.high)
        hd_draw_line(canvas, x + along(&span, t.low) * width, y, x + along(&span, t.high) * width,
                     y, pen);
    /* Beyond the bar, an arrow points to where the value is. */
    int beyond = (t.value > span.max) - (t.value < span.min);
    cairo_save(canvas->cairo);
    cairo_translate(canvas->cairo, x + along(&span, t.value) * width, y);
    cairo_rotate(canvas->cairo, beyond * M_PI / 2);
    hd_draw_marker(
        canvas, 0, 0,
        (hd_marker){beyond ? HD_TRIANGLE_UP : HD_DOT, 5.5, hd_verdict_colour(t.verdict), HD_PAPER});
    cairo_restore(canvas->cairo);
}
