#include "report/draw/canvas.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <math.h>
#include <string.h>
#include <time.h>

#include "base/memory.h"
#include "base/progress.h"

bool hd_canvas_goes_on(hd_canvas *canvas)
{
    canvas->failed |= !hd_has_spare_memory(HD_DRAWING_MEMORY / 8);
    return !canvas->failed && !hd_is_cancelled(canvas->job);
}

hd_status hd_medium_of(hd_job *job, const char *path, hd_medium *medium)
{
    static const char *const extensions[] = {
        [HD_PDF] = ".pdf", [HD_SVG] = ".svg", [HD_PNG] = ".png"};
    const char *dot = strrchr(path, '.');
    for (size_t i = 0; dot && i < HD_COUNT(extensions); i++)
        if (hd_same_word(dot, extensions[i])) {
            *medium = (hd_medium)i;
            return HD_OK;
        }
    return hd_fail(job, HD_EINVAL, "%s: a picture's name must end in .png, .svg or .pdf", path);
}

static hd_status set_date(hd_canvas *canvas)
{
    const size_t end_of_9999 = (size_t)MIN(253402300799ULL, SIZE_MAX);
    const char *epoch = getenv("SOURCE_DATE_EPOCH");
    size_t seconds = (size_t)time(NULL);
    bool valid = !epoch || !*epoch || hd_parse_count(epoch, 0, end_of_9999, &seconds);
    struct tm utc;
    if (!valid || !gmtime_r(&(time_t){(time_t)seconds}, &utc))
        return hd_fail(canvas->job, HD_EINVAL,
                       "SOURCE_DATE_EPOCH must be a whole number of seconds since 1970");
    hd_format(canvas->date, sizeof canvas->date, "%04d-%02d-%02dT%02d:%02d:%02dZ",
              utc.tm_year + 1900, utc.tm_mon + 1, utc.tm_mday, utc.tm_hour, utc.tm_min, utc.tm_sec);
    return HD_OK;
}

/* The output remembers an error, and knows its cause better than Cairo would. */
static cairo_status_t write_bytes(void *output, const unsigned char *bytes, unsigned size)
{
    hd_output_write(output, bytes, size);
    return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *new_surface(hd_canvas *canvas, double width, double height)
{
    if (canvas->medium == HD_SVG)
        return cairo_svg_surface_create_for_stream(write_bytes, &canvas->output, width, height);
    cairo_surface_t *surface;
    if (canvas->medium == HD_PNG) {
        double scale = HD_PNG_PIXELS_PER_POINT;
        surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)ceil(width * scale),
                                             (int)ceil(height * scale));
        cairo_surface_set_device_scale(surface, scale, scale);
        return surface;
    }
    surface = cairo_pdf_surface_create_for_stream(write_bytes, &canvas->output, width, height);
    hd_short_text creator;
    hd_format(creator.text, sizeof creator.text, "Hilldale %s", hd_version());
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, creator.text);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE, canvas->date);
    return surface;
}

/* Text takes the same room on every medium, and in every locale. */
static PangoContext *new_text_context(void)
{
    PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(context, FALSE);
    pango_context_set_language(context, pango_language_from_string("en"));
    return context;
}

/* Without a font, Pango would draw a box for each letter, and report success. */
static hd_status check_fonts(hd_job *job)
{
    PangoContext *context = new_text_context();
    PangoFontDescription *face = pango_font_description_from_string(HD_FONT_FAMILIES " 10");
    PangoFont *font = pango_context_load_font(context, face);
    bool found = font && pango_font_has_char(font, 'S') && pango_font_has_char(font, '0');
    g_clear_object(&font);
    pango_font_description_free(face);
    g_object_unref(context);
    return found
               ? HD_OK
               : hd_fail(job, HD_EIO,
                         "cannot be drawn: no font is installed; install Noto Sans or DejaVu Sans");
}

hd_status hd_canvas_open(hd_job *job, const char *path, hd_medium medium, double width,
                         double height, hd_canvas *canvas)
{
    static const hd_kind kinds[] = {
        [HD_PDF] = HD_KIND_PDF, [HD_SVG] = HD_KIND_SVG, [HD_PNG] = HD_KIND_PNG};
    *canvas = (hd_canvas){.job = job, .medium = medium};
    hd_status status = hd_blame(job, set_date(canvas), path);
    if (status == HD_OK && !hd_has_spare_memory(HD_DRAWING_MEMORY))
        status = hd_blame(job, hd_no_memory(job), path);
    if (status == HD_OK)
        status = hd_blame(job, check_fonts(job), path);
    if (status == HD_OK)
        status = hd_output_open(job, path, kinds[medium], &canvas->output);
    if (status != HD_OK)
        return status;
    cairo_surface_t *surface = new_surface(canvas, width, height);
    canvas->cairo = cairo_create(surface);
    cairo_surface_destroy(surface);
    canvas->pango = new_text_context();
    canvas->texts = g_string_chunk_new(4096);
    canvas->translated = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
    cairo_set_line_join(canvas->cairo, CAIRO_LINE_JOIN_ROUND);
    if (medium != HD_PDF)
        hd_draw_box(canvas, (hd_rect){0, 0, width + 1, height + 1}, HD_PAPER);
    return HD_OK;
}

hd_status hd_canvas_close(hd_canvas *canvas, hd_status status)
{
    cairo_surface_t *surface = cairo_get_target(canvas->cairo);
    cairo_status_t drawn = canvas->failed ? CAIRO_STATUS_NO_MEMORY : cairo_status(canvas->cairo);
    if (drawn == CAIRO_STATUS_SUCCESS && canvas->medium == HD_PNG)
        drawn = cairo_surface_write_to_png_stream(surface, write_bytes, &canvas->output);
    cairo_surface_finish(surface);
    if (drawn == CAIRO_STATUS_SUCCESS)
        drawn = cairo_surface_status(surface);
    cairo_destroy(canvas->cairo);
    g_object_unref(canvas->pango);
    g_hash_table_destroy(canvas->translated);
    g_string_chunk_free(canvas->texts);
    if (status == HD_OK && drawn != CAIRO_STATUS_SUCCESS)
        status =
            hd_fail(canvas->job, drawn == CAIRO_STATUS_NO_MEMORY ? HD_ENOMEM : HD_EIO,
                    "%s: cannot be drawn: %s", canvas->output.path, cairo_status_to_string(drawn));
    return hd_output_close(canvas->job, &canvas->output, status);
}

void hd_canvas_open_measuring(hd_job *job, hd_canvas *canvas)
{
    cairo_surface_t *nothing = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 0, 0);
    *canvas =
        (hd_canvas){job,
                    HD_PNG,
                    .cairo = cairo_create(nothing),
                    .pango = new_text_context(),
                    .texts = g_string_chunk_new(4096),
                    .translated = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free),
                    .measuring = 1};
    cairo_surface_destroy(nothing);
}

void hd_canvas_close_measuring(hd_canvas *canvas)
{
    cairo_destroy(canvas->cairo);
    g_object_unref(canvas->pango);
    g_hash_table_destroy(canvas->translated);
    g_string_chunk_free(canvas->texts);
}

void hd_canvas_speak(hd_canvas *canvas, const hd_wording *wording)
{
    canvas->wording = wording;
    if (wording && wording->language[0])
        pango_context_set_language(canvas->pango, pango_language_from_string(wording->language));
}

void hd_canvas_bookmark(hd_canvas *canvas, const char *title, int page, double y)
{
    if (canvas->measuring || canvas->medium != HD_PDF)
        return;
    char link[64];
    hd_format(link, sizeof link, "page=%d pos=[0 %d]", page, (int)y);
    cairo_pdf_surface_add_outline(cairo_get_target(canvas->cairo), CAIRO_PDF_OUTLINE_ROOT, title,
                                  link, 0);
}

void hd_canvas_title(hd_canvas *canvas, const char *title)
{
    if (canvas->medium != HD_PDF)
        return;
    gchar *valid = g_utf8_make_valid(title, -1);
    cairo_pdf_surface_set_metadata(cairo_get_target(canvas->cairo), CAIRO_PDF_METADATA_TITLE,
                                   valid);
    g_free(valid);
}

void hd_measuring_begin(hd_canvas *canvas)
{
    canvas->measuring++;
    cairo_save(canvas->cairo);
    cairo_rectangle(canvas->cairo, 0, 0, 0, 0);
    cairo_clip(canvas->cairo);
}

void hd_measuring_end(hd_canvas *canvas)
{
    cairo_restore(canvas->cairo);
    canvas->measuring--;
}

void hd_use_colour(hd_canvas *canvas, hd_colour colour)
{
    cairo_set_source_rgb(canvas->cairo, (colour >> 16 & 0xFF) / 255.0, (colour >> 8 & 0xFF) / 255.0,
                         (colour & 0xFF) / 255.0);
}

void hd_use_pen(hd_canvas *canvas, hd_pen pen)
{
    hd_use_colour(canvas, pen.colour);
    cairo_set_line_width(canvas->cairo, pen.width);
    cairo_set_dash(canvas->cairo, (const double[]){4 * pen.width, 2.5 * pen.width},
                   pen.dashed ? 2 : 0, 0);
}

void hd_draw_line(hd_canvas *canvas, double x0, double y0, double x1, double y1, hd_pen pen)
{
    hd_use_pen(canvas, pen);
    cairo_move_to(canvas->cairo, x0, y0);
    cairo_line_to(canvas->cairo, x1, y1);
    cairo_stroke(canvas->cairo);
}

void hd_draw_frame(hd_canvas *canvas, hd_rect rect, hd_pen pen)
{
    hd_use_pen(canvas, pen);
    cairo_rectangle(canvas->cairo, rect.x, rect.y, rect.width, rect.height);
    cairo_stroke(canvas->cairo);
}

void hd_draw_box(hd_canvas *canvas, hd_rect rect, hd_colour colour)
{
    hd_use_colour(canvas, colour);
    cairo_rectangle(canvas->cairo, rect.x, rect.y, rect.width, rect.height);
    cairo_fill(canvas->cairo);
}

hd_image hd_image_new(hd_canvas *canvas, size_t width, size_t height)
{
    if (canvas->measuring)
        return (hd_image){0};
    cairo_surface_t *surface =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)width, (int)height);
    if (cairo_surface_status(surface) != CAIRO_STATUS_SUCCESS) {
        cairo_surface_destroy(surface);
        canvas->failed = true;
        return (hd_image){0};
    }
    /* Rows of 32-bit pixels have no padding. */
    return (hd_image){width, height, (void *)cairo_image_surface_get_data(surface), surface};
}

void hd_image_place(hd_canvas *canvas, hd_image *image, hd_rect rect)
{
    if (!image->surface)
        return;
    cairo_t *cairo = canvas->cairo;
    cairo_surface_mark_dirty(image->surface);
    cairo_save(cairo);
    cairo_translate(cairo, rect.x, rect.y);
    cairo_scale(cairo, rect.width / (double)image->width, rect.height / (double)image->height);
    cairo_set_source_surface(cairo, image->surface, 0, 0);
    cairo_pattern_set_filter(cairo_get_source(cairo), CAIRO_FILTER_NEAREST);
    cairo_paint(cairo);
    cairo_restore(cairo);
    cairo_surface_destroy(image->surface);
    *image = (hd_image){0};
}
