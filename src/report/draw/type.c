#include "report/draw/type.h"

#include <string.h>

/* In bytes. Pango's time grows with the cube of a word's length, and the square of a run's. */
enum { LONG_WORD = 400, LONG_RUN = 1000 };

static bool has_long_word(const char *text)
{
    for (size_t length; *text; text += length + (text[length] != '\0'))
        if ((length = strcspn(text, " \n")) > LONG_WORD)
            return true;
    return false;
}

/* A ligature would hide its letters from a search, and a hyphen would change a file's name.
   The features are set piece by piece, since each piece is then a run of its own. */
static PangoAttrList *new_attributes(const char *text, size_t piece)
{
    PangoAttrList *attributes = pango_attr_list_new();
    pango_attr_list_insert(attributes, pango_attr_insert_hyphens_new(FALSE));
    for (const char *at = text; *at;) {
        PangoAttribute *features = pango_attr_font_features_new("liga=0,tnum=1");
        features->start_index = (guint)(at - text);
        at += strnlen(at, piece);
        while (*at && ((*at & 0xC0) == 0x80 || g_unichar_ismark(g_utf8_get_char(at))))
            at++;
        features->end_index = (guint)(at - text);
        pango_attr_list_insert(attributes, features);
    }
    return attributes;
}

/* A line would otherwise end after the dashes of an option. */
static void keep_options_whole(PangoAttrList *attributes, const char *text)
{
    enum { LONGEST_OPTION = 24 };
    for (const char *at = text; (at = strstr(at, "--"));) {
        size_t size = strspn(at, "-abcdefghijklmnopqrstuvwxyz");
        if (size <= LONGEST_OPTION) {
            PangoAttribute *whole = pango_attr_allow_breaks_new(FALSE);
            whole->start_index = (guint)(at - text);
            whole->end_index = whole->start_index + (guint)size;
            pango_attr_list_insert(attributes, whole);
        }
        at += size;
    }
}

/* A `width` of 0 does not wrap. */
hd_paragraph hd_paragraph_new(hd_canvas *canvas, hd_font font, double width, const char *text)
{
    PangoLayout *layout = pango_layout_new(canvas->pango);
    PangoFontDescription *face = pango_font_description_new();
    pango_font_description_set_family_static(face, HD_FONT_FAMILIES);
    pango_font_description_set_absolute_size(face, font.size * PANGO_SCALE);
    pango_font_description_set_weight(face, font.bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
    pango_layout_set_font_description(layout, face);
    pango_font_description_free(face);

    gchar *valid = g_utf8_make_valid(text, -1);
    bool breaks_words = has_long_word(valid);
    PangoAttrList *attributes = new_attributes(valid, breaks_words ? LONG_WORD : LONG_RUN);
    keep_options_whole(attributes, valid);
    pango_layout_set_attributes(layout, attributes);
    pango_attr_list_unref(attributes);

    pango_layout_set_auto_dir(layout, FALSE);
    pango_layout_set_wrap(layout, breaks_words ? PANGO_WRAP_CHAR : PANGO_WRAP_WORD_CHAR);
    pango_layout_set_width(layout, width > 0 ? pango_units_from_double(width) : -1);
    pango_layout_set_text(layout, valid, -1);
    g_free(valid);
    return (hd_paragraph){layout, font, width, pango_layout_get_line_count(layout)};
}

void hd_paragraph_clear(hd_paragraph *paragraph)
{
    g_clear_object(&paragraph->layout);
}

static double line_width(PangoLayoutLine *line)
{
    PangoRectangle extent;
    pango_layout_line_get_extents(line, NULL, &extent);
    return pango_units_to_double(extent.width);
}

void hd_paragraph_line(hd_canvas *canvas, const hd_paragraph *paragraph, int line, double x,
                       double top, hd_align align)
{
    if (canvas->measuring || line >= paragraph->lines)
        return;
    const double digit_height = 0.72 * paragraph->font.size;
    PangoLayoutLine *glyphs = pango_layout_get_line_readonly(paragraph->layout, line);
    hd_use_colour(canvas, paragraph->font.colour);
    cairo_move_to(canvas->cairo, x + (paragraph->width - line_width(glyphs)) * align / HD_RIGHT,
                  top + (hd_line_height(paragraph->font) + digit_height) / 2);
    pango_cairo_show_layout_line(canvas->cairo, glyphs);
    cairo_new_path(canvas->cairo);
}

double hd_type_width(hd_canvas *canvas, hd_font font, const char *text)
{
    hd_paragraph paragraph = hd_paragraph_new(canvas, font, 0, text);
    double width = line_width(pango_layout_get_line_readonly(paragraph.layout, 0));
    hd_paragraph_clear(&paragraph);
    return width;
}

void hd_type_at(hd_canvas *canvas, hd_font font, double x, double y, hd_align align,
                const char *text)
{
    if (canvas->measuring)
        return;
    hd_paragraph paragraph = hd_paragraph_new(canvas, font, 0, text);
    hd_paragraph_line(canvas, &paragraph, 0, x, y - hd_line_height(font) / 2, align);
    hd_paragraph_clear(&paragraph);
}

void hd_type_upwards(hd_canvas *canvas, hd_font font, double x, double y, const char *text)
{
    cairo_save(canvas->cairo);
    cairo_transform(canvas->cairo, &(cairo_matrix_t){0, -1, 1, 0, x, y});
    hd_type_at(canvas, font, 0, 0, HD_CENTRE, text);
    cairo_restore(canvas->cairo);
}

void hd_type_shortened(hd_canvas *canvas, hd_font font, double x, double y, double width,
                       const char *text)
{
    hd_paragraph paragraph = hd_paragraph_new(canvas, font, width, text);
    pango_layout_set_ellipsize(paragraph.layout, PANGO_ELLIPSIZE_MIDDLE);
    hd_paragraph_line(canvas, &paragraph, 0, x, y - hd_line_height(font) / 2, HD_LEFT);
    hd_paragraph_clear(&paragraph);
}

double hd_type_wrapped(hd_canvas *canvas, hd_font font, hd_rect box, hd_align align,
                       const char *text)
{
    if (!*text)
        return 0;
    hd_paragraph paragraph = hd_paragraph_new(canvas, font, box.width, text);
    int lines = paragraph.lines;
    for (int line = 0; line < lines; line++)
        hd_paragraph_line(canvas, &paragraph, line, box.x, box.y + line * hd_line_height(font),
                          align);
    hd_paragraph_clear(&paragraph);
    return lines * hd_line_height(font);
}
