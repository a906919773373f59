/* Gathers a header's statements into sizes, units and descriptions. */
#include <string.h>

#include "io/text/fact.h"
#include "io/text/text_file.h"

typedef struct {
    hd_fact of[HD_KEYS];
    bool seen[HD_KEYS], contradicted[HD_KEYS];
    bool spip; /* its lengths are in nanometres without saying so */
} facts;

/* The first cell of `value`, without quotes and the apostrophes that guard against formulas. */
static hd_string unquoted(const char *value)
{
    hd_string text;
    value += strspn(value, " \t");
    bool quoted = *value == '"';
    const char *first = quoted ? value + 1 : value;
    size_t size = 0;
    for (const char *c = first; *c; c++) {
        bool quote = quoted && *c == '"';
        bool guard = *c == '\'' && (c == first || c[-1] == ';');
        if (quote || guard) {
            bool doubled = c[1] == *c; /* and so stands for itself */
            if (quote && !doubled)
                break;
            if (!doubled)
                continue;
            c++;
        }
        text.text[size++] = *c;
    }
    while (!quoted && size > 0 && strchr(",;\t ", text.text[size - 1]))
        size--;
    text.text[size] = '\0';
    return text;
}

static void describe(hd_reading *reading, facts *known, const hd_fact *fact)
{
    hd_source *source = &reading->source;
    hd_string text = unquoted(fact->value);
    switch (fact->key) {
    case HD_KEY_FORMAT:
        known->spip = hd_same_word(text.text, "ASCII");
        break;
    case HD_KEY_DATE:
        hd_set_iso_date(reading, text.text);
        break;
    case HD_KEY_CHANNEL:
        hd_set_text(reading, &source->channel, text.text);
        break;
    case HD_KEY_INSTRUMENT:
        hd_set_text(reading, &source->instrument, text.text);
        break;
    case HD_KEY_OPERATOR:
        hd_set_text(reading, &source->operator_name, text.text);
        break;
    default:
        HD_ASSERT(fact->key == HD_KEY_COMMENT);
        hd_set_text(reading, &source->comment, text.text);
    }
}

/* Of two statements that differ, neither is believed. */
static void remember(facts *known, const hd_fact *fact)
{
    HD_ASSERT(fact->key < HD_KEYS);
    hd_fact *first = &known->of[fact->key];
    bool same = first->number == fact->number || (isnan(first->number) && isnan(fact->number));
    if (!known->seen[fact->key])
        *first = *fact;
    else if (!same || first->unit.metres != fact->unit.metres)
        known->contradicted[fact->key] = true;
    known->seen[fact->key] = true;
}

static hd_fact fact_of(const facts *known, hd_fact_key key)
{
    bool sure = known->seen[key] && !known->contradicted[key];
    return sure ? known->of[key] : (hd_fact){.number = NAN, .second = NAN};
}

/* The first that is positive, or 0. */
static double either(double first, double second)
{
    if (first > 0)
        return first;
    return second > 0 ? second : 0;
}

static size_t count_of(const facts *known, hd_fact_key key)
{
    hd_fact fact = fact_of(known, key);
    const double beyond_any_count = 1e12;
    bool whole =
        fact.number >= 1 && fact.number < beyond_any_count && fact.number == floor(fact.number);
    return whole && fact.unit.metres == 0 && isnan(fact.second) ? (size_t)fact.number : 0;
}

/* `unit` is for a number that has none of its own. */
static double length_of(hd_header *header, hd_fact fact, double unit)
{
    double metres = either(fact.number * (*fact.unit.symbol ? fact.unit.metres : unit), 0);
    header->doubtful_comma |= metres > 0 && fact.doubtful_comma;
    return metres;
}

/* The unit in which the first of three facts that is a length is written. */
static double written_unit(const hd_fact stated[3], double unit)
{
    for (int i = 0; i < 3; i++)
        if (stated[i].number > 0 && (*stated[i].unit.symbol || unit > 0))
            return *stated[i].unit.symbol ? stated[i].unit.metres : unit;
    return 0;
}

/* `given` is the unit for numbers that the header leaves without one, or 0. */
static void settle_lengths(hd_header *header, const facts *known, double given)
{
    double both = fact_of(known, HD_KEY_XY_UNIT).unit.metres;
    header->x_unit = either(fact_of(known, HD_KEY_X_UNIT).unit.metres, both);
    header->y_unit = either(fact_of(known, HD_KEY_Y_UNIT).unit.metres, both);
    header->any_unit = fact_of(known, HD_KEY_UNIT).unit.metres;
    double x = either(header->x_unit, given);
    double y = known->seen[HD_KEY_Y_UNIT] ? either(header->y_unit, given) : x;

    hd_fact dx = fact_of(known, HD_KEY_DX), dy = fact_of(known, HD_KEY_DY);
    hd_fact spacing = fact_of(known, HD_KEY_SPACING);
    header->dx = either(length_of(header, dx, x), length_of(header, spacing, x));
    if (header->dx == 0 && !*dx.unit.symbol && !*spacing.unit.symbol)
        header->bare_step = either(dx.number, spacing.number);
    if (!isnan(spacing.number) && !isnan(spacing.second)) /* "2 x 3 µm" */
        spacing.number = spacing.second;
    header->dy = either(length_of(header, dy, y), length_of(header, spacing, y));
    header->has_resolution = fact_of(known, HD_KEY_RESOLUTION).unit.metres > 0;

    bool nanometres = known->spip && !known->seen[HD_KEY_X_UNIT];
    hd_fact width = fact_of(known, HD_KEY_WIDTH), height = fact_of(known, HD_KEY_HEIGHT);
    header->width = length_of(header, width, nanometres ? 1e-9 : x);
    header->height = length_of(header, height, nanometres ? 1e-9 : y);
    header->length = length_of(header, fact_of(known, HD_KEY_LENGTH), x);
    header->dx_unit = written_unit((hd_fact[]){dx, spacing, width}, nanometres ? 1e-9 : x);
    header->dy_unit = written_unit((hd_fact[]){dy, spacing, height}, nanometres ? 1e-9 : y);
}

static void settle_heights(hd_text_file *file, const facts *known)
{
    hd_header *header = &file->header;
    header->z_unit = fact_of(known, known->seen[HD_KEY_Z_UNIT] ? HD_KEY_Z_UNIT : HD_KEY_UNIT).unit;
    hd_fact factor = fact_of(known, HD_KEY_TO_METRES);
    double bit = fact_of(known, HD_KEY_TO_NANOMETRES).number;
    if (known->seen[HD_KEY_TO_METRES])
        header->z_unit = (hd_stated_unit){.metres = length_of(header, factor, 0)};
    else if (bit > 0 && (bit != 1 || !*header->z_unit.symbol))
        header->z_unit = (hd_stated_unit){.metres = bit * 1e-9};

    double scale = fact_of(known, HD_KEY_OTHER_SCALE).number;
    if (!isnan(scale) && scale != 1)
        hd_warn(file->reading->job, HD_DOUBT_SCALE_ASSUMED,
                "The header gives a scale of %g for the heights. It was not applied, since the "
                "values may include it already.",
                scale);
    if (fact_of(known, HD_KEY_VOIDS).number > 0)
        hd_warn(file->reading->job, HD_DOUBT_GAPS_ASSUMED,
                "The header counts %g void pixels; only those that the table marks are gaps.",
                fact_of(known, HD_KEY_VOIDS).number);
    header->gap = fact_of(known, HD_KEY_GAP).number;
    header->has_gap = !isnan(header->gap);
}

void hd_read_header(hd_text_file *file)
{
    facts known = {0};
    for (hd_span head = file->head; head.at < head.end;) {
        hd_string line = hd_plain(hd_next_line(&head));
        hd_fact fact = {.key = HD_KEY_UNIT, .number = NAN, .second = NAN};
        fact.unit = hd_unit_in(line.text + strspn(line.text, "#% "));
        if (fact.unit.metres > 0) { /* a line with nothing but a unit */
            remember(&known, &fact);
            continue;
        }
        for (const char *rest = line.text; *rest && hd_take_fact(&rest, &fact);) {
            if (hd_is_description_key(fact.key))
                describe(file->reading, &known, &fact);
            else
                remember(&known, &fact);
        }
    }
    hd_header *header = &file->header;
    header->nx = count_of(&known, HD_KEY_NX);
    header->ny = count_of(&known, HD_KEY_NY);
    header->points = count_of(&known, HD_KEY_POINTS);
    header->matrix |= known.spip;
    settle_lengths(header, &known, file->reading->options->xy_unit);
    settle_heights(file, &known);
}
