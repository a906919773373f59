#include "report/draw/translate.h"

#include <string.h>

#include "report/draw/say.h"

/* A longer text is matched in pieces. MOST_STEPS bounds the work on each format. */
enum { LONGEST_MATCH = 800, MOST_STEPS = 20000, MOST_PLACES = 16 };

static const char digits[] = "0123456789";

/* Of several renderings, the best leaves the fewest words in English. */
typedef struct {
    const char *text;
    size_t english_words;
    bool is_known; /* at least a part of it matched */
} rendering;

static rendering render(hd_canvas *canvas, const char *text);

const char *hd_with_decimal_mark(hd_canvas *canvas, const char *text)
{
    if (!canvas->wording || !canvas->wording->has_decimal_comma)
        return text;
    char *marked = g_string_chunk_insert(canvas->texts, text);
    for (char *point = marked; (point = strchr(point, '.')); point++)
        if (point > marked && g_ascii_isdigit(point[-1]) && g_ascii_isdigit(point[1]))
            *point = ',';
    return marked;
}

/* Of a number as printf() writes it; 0 if none stands here. */
static size_t number_length(const char *text)
{
    const char *at = text + (*text == '-');
    if (!g_ascii_isdigit(*at))
        return 0;
    at += strspn(at, digits);
    if (*at == '.' && g_ascii_isdigit(at[1]))
        at += 1 + strspn(at + 1, digits);
    if (*at == 'e' && (at[1] == '-' || at[1] == '+') && g_ascii_isdigit(at[2]))
        at += 2 + strspn(at + 2, digits);
    return (size_t)(at - text);
}

/* "0.8", "12.5°" or "≤ 0.8 µm", but not "0.8um", which is how settings are typed. */
static bool is_quantity(const char *text)
{
    static const char *const relations[] = {"< ", "> ", "≤ ", "≥ "};
    for (size_t i = 0; i < G_N_ELEMENTS(relations); i++)
        if (g_str_has_prefix(text, relations[i]))
            text += strlen(relations[i]);
    const char *unit = text + number_length(text);
    if (unit == text || *unit != ' ')
        return unit > text && (!*unit || strcmp(unit, "°") == 0);
    unit++;
    return !strchr(unit, ' ') &&
           (hd_length_unit(unit) > 0 || strchr(unit, '/') || *unit == '%' || !g_str_is_ascii(unit));
}

/* Names such as Sa and ISO are no words, and neither are the conversions of a format. */
static size_t count_words(const char *text)
{
    size_t words = 0;
    for (const char *at = text; *at; at++) {
        bool starts = at == text || strchr(" (", at[-1]);
        words += starts && g_ascii_isalpha(*at) &&
                 strspn(at + 1, "abcdefghijklmnopqrstuvwxyz") >= (g_ascii_islower(*at) ? 1u : 4u);
    }
    return words;
}

/* Of one text against the wording's formats. */
typedef struct {
    hd_canvas *canvas;
    const hd_translation *sentence;
    const char *from[MOST_PLACES], *to[MOST_PLACES];
    size_t steps;
    rendering best;
    size_t best_length; /* of its format; the longer of two says more */
} matching;

/* Fills the translation's places: {1} with a value that is translated, {1=} with one that is not.
 */
static void consider(matching *m, size_t places)
{
    GString *filled = g_string_new("");
    size_t english_words = 0;
    for (const char *at = m->sentence->text; *at; at++) {
        size_t figures = *at == '{' ? strspn(at + 1, digits) : 0;
        size_t k = figures > 0 ? (size_t)g_ascii_strtoull(at + 1, NULL, 10) - 1 : places;
        bool as_it_is = at[1 + figures] == '=';
        if (k >= places || at[1 + figures + as_it_is] != '}') {
            g_string_append_c(filled, *at);
            continue;
        }
        char *value = g_strndup(m->from[k], (size_t)(m->to[k] - m->from[k]));
        rendering inner = as_it_is ? (rendering){.text = value} : render(m->canvas, value);
        g_string_append(filled, inner.text);
        english_words += inner.english_words;
        g_free(value);
        at += 1 + figures + as_it_is;
    }
    /* "%s to %s" matches much by chance: a format must explain more words than it leaves. */
    size_t length = strlen(m->sentence->name);
    bool is_credible = english_words == 0 || english_words < count_words(m->sentence->name);
    if (is_credible && (english_words < m->best.english_words ||
                        (english_words == m->best.english_words && length >= m->best_length))) {
        m->best =
            (rendering){g_string_chunk_insert(m->canvas->texts, filled->str), english_words, true};
        m->best_length = length;
    }
    g_string_free(filled, TRUE);
}

/* Whether a value may end before `at`: not within a word or a number. */
static bool is_boundary(const char *text, const char *at)
{
    if (at == text || !*at)
        return true;
    bool in_number = (*at == '.' && g_ascii_isdigit(at[1])) || (at[-1] == '.' && *at != ' ');
    return !in_number && (*at & 0xC0) != 0x80 && !(g_ascii_isalnum(at[-1]) && g_ascii_isalnum(*at));
}

/* Tries each way in which the rest of the format gives the rest of the text. */
static void match(matching *m, const char *format, const char *at, size_t places)
{
    for (; *format && (format[0] != '%' || format[1] == '%'); format++, at++) {
        format += *format == '%';
        if (*at != *format)
            return;
    }
    if (!*format && !*at)
        consider(m, places);
    const char *kind = *format ? format + 1 + strspn(format + 1, "-+#.*zl0123456789") : format;
    if (!*kind || places == MOST_PLACES || ++m->steps > MOST_STEPS)
        return;
    m->from[places] = at;
    if (*kind != 's') {
        size_t length = *kind == 'c'   ? *at != '\0'
                        : *kind == 'u' ? strspn(at, digits)
                                       : number_length(at);
        m->to[places] = at + length;
        if (length > 0)
            match(m, kind + 1, at + length, places + 1);
        return;
    }
    /* "%ss" stands for a plural, which is translated whole. */
    bool is_plural = kind[1] == 's' && !g_ascii_isalpha(kind[2]);
    const char *rest = kind + 1 + is_plural;
    for (const char *end = at;; end++) {
        bool may_end = is_plural ? end > at && end[-1] == 's' : is_boundary(at, end);
        m->to[places] = end;
        if (may_end && (*rest == '%' || *rest == *end))
            match(m, rest, end, places + 1);
        if (!*end)
            break;
    }
}

/* As one quantity or by one format. */
static rendering render_whole(hd_canvas *canvas, const char *text)
{
    if (is_quantity(text))
        return (rendering){hd_with_decimal_mark(canvas, text), 0, true};
    const hd_translations *sentences = &canvas->wording->sentences;
    matching m = {canvas, .best = {text, count_words(text), false}};
    bool can_match = *text && strlen(text) <= LONGEST_MATCH;
    for (size_t i = 0; can_match && i < sentences->count; i++) {
        m.sentence = &sentences->items[i];
        m.steps = 0;
        match(&m, m.sentence->name, text, 0);
    }
    return m.best;
}

/* As two pieces, parted before `at`. Either may stay English if punctuation parts them. */
static void try_parting(hd_canvas *canvas, const char *text, const char *at, rendering *best)
{
    const char *head = g_string_chunk_insert_len(canvas->texts, text, at - text);
    rendering first = render_whole(canvas, head);
    size_t gap = *at != ' ' && at[1] == ' ' ? 2 : *at == ' ' && at[-1] == '.' ? 1 : 0;
    for (int skips = 0; skips <= (gap > 0); skips++) {
        if ((!skips && !first.is_known) || first.english_words > best->english_words)
            continue;
        rendering rest = render(canvas, at + (skips ? gap : 0));
        size_t english_words = first.english_words + rest.english_words;
        if ((skips ? first.is_known || rest.is_known : rest.is_known) &&
            (english_words < best->english_words ||
             (english_words == best->english_words && !best->is_known)))
            *best = (rendering){
                hd_print(canvas, "%s%.*s%s", first.text, skips ? (int)gap : 0, at, rest.text),
                english_words, true};
    }
}

static rendering render(hd_canvas *canvas, const char *text)
{
    rendering *best = g_hash_table_lookup(canvas->translated, text);
    if (best)
        return *best;
    /* It is entered at once, since a place may hold the whole text again. */
    char *kept = g_string_chunk_insert(canvas->texts, text);
    best = g_new(rendering, 1);
    *best = (rendering){kept, count_words(kept), false};
    g_hash_table_insert(canvas->translated, kept, best);
    *best = render_whole(canvas, kept);
    for (size_t i = 1; *kept && kept[i] && i <= LONGEST_MATCH; i++)
        if (strchr(" ,;:", kept[i]) && (best->english_words > 0 || !best->is_known))
            try_parting(canvas, kept, kept + i, best);
    return *best;
}

/* The size of a metric quantity such as "0.8 mm" at the start of `text`; 0 if none stands there. */
static size_t convert_quantity(const char *text, hd_short_text *converted)
{
    size_t number = number_length(text);
    if (number == 0 || text[number] != ' ')
        return 0;
    const char *symbol = text + number + 1;
    size_t size = number + 1 + strcspn(symbol, " ,;:.)");
    hd_short_text metric;
    if (size >= sizeof metric.text || !memchr(text, 'm', size)) /* "3 in x" has no inches */
        return 0;
    hd_format(metric.text, sizeof metric.text, "%.*s", (int)size, text);
    double value;
    for (hd_unit kind = HD_UNIT_LENGTH; kind <= HD_UNIT_VOLUME_PER_AREA; kind++) {
        if (!hd_parse_quantity(metric.text, kind, &value))
            continue;
        hd_shown_unit unit =
            kind == HD_UNIT_LENGTH ? hd_inch_unit(value) : hd_unit_under(HD_UNITS_UIN, kind);
        hd_format(converted->text, sizeof converted->text,
                  kind == HD_UNIT_LENGTH ? "%.4g %s" : "%.5g %s", value * unit.factor, unit.symbol);
        return size;
    }
    return 0;
}

/* What stands in quotes was typed by someone, and stays. */
static const char *in_inches(hd_canvas *canvas, const char *text)
{
    GString *converted = g_string_new("");
    for (const char *at = text; *at;) {
        bool starts = at == text || strchr(" (", at[-1]);
        const char *closing = starts && strchr("'\"", *at) ? strchr(at + 1, *at) : NULL;
        hd_short_text inches;
        size_t length = starts ? convert_quantity(at, &inches) : 0;
        if (length > 0) {
            g_string_append(converted, inches.text);
        } else {
            length = closing ? (size_t)(closing + 1 - at) : 1;
            g_string_append_len(converted, at, (gssize)length);
        }
        at += length;
    }
    const char *kept = g_string_chunk_insert(canvas->texts, converted->str);
    g_string_free(converted, TRUE);
    return kept;
}

const char *hd_in_language(hd_canvas *canvas, const char *text)
{
    enum { LONGEST_TEXT = 8 * LONGEST_MATCH }; /* each piece is a level of recursion */
    bool is_english = !canvas->wording || canvas->wording->sentences.count == 0;
    return is_english || !text || strlen(text) > LONGEST_TEXT ? text : render(canvas, text).text;
}

const char *hd_translate(hd_canvas *canvas, const char *text)
{
    bool is_in_inches = text && canvas->wording && canvas->wording->units == HD_UNITS_UIN;
    return hd_in_language(canvas, is_in_inches ? in_inches(canvas, text) : text);
}
