#include "texture/feature/language.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"

enum { LONGEST_FIELD = 60 };

/* Sets of types. */
enum {
    DALES = 1 << HD_FC_DALE | 1 << HD_FC_PIT,
    HILLS = 1 << HD_FC_HILL | 1 << HD_FC_PEAK,
    AREAS = 1 << HD_FC_DALE | 1 << HD_FC_HILL,
    MOTIFS = DALES | HILLS,
    PASSES = 1 << HD_FC_PASS,
    POINTS = 1 << HD_FC_PIT | 1 << HD_FC_PEAK | PASSES,
    LINES = 1 << HD_FC_RIDGE | 1 << HD_FC_COURSE,
    ANY = MOTIFS | PASSES | LINES
};

typedef struct {
    const char *name; /* NULL ends a list */
    int meaning;
    unsigned types[2]; /* by domain: those that it applies to */
} word;

static const word types[] = {
    {"H", HD_FC_HILL, {ANY, ANY}}, {"D", HD_FC_DALE, {ANY, ANY}},
    {"P", HD_FC_PEAK, {ANY, ANY}}, {"V", HD_FC_PIT, {ANY, ANY}},
    {"S", HD_FC_PASS, {ANY, 0}},   {"R", HD_FC_RIDGE, {ANY, 0}},
    {"C", HD_FC_COURSE, {ANY, 0}}, {0},
};

static const word criteria[] = {
    {"Wolfprune", HD_FC_LOCAL_HEIGHT, {ANY, ANY}},
    {"VolS", HD_FC_VOLUME, {ANY, ANY}},
    {"Area", HD_FC_AREA, {ANY, 0}},
    {"Circ", HD_FC_CIRCUMFERENCE, {ANY, 0}},
    {"Width", HD_FC_WIDTH, {0, ANY}},
    {"DevLength", HD_FC_LENGTH, {0, ANY}},
    {"None", HD_FC_COUNT, {ANY, ANY}},
    {0},
};

static const word significances[] = {
    {"All", HD_FC_ALL, {ANY, ANY}},
    {"Open", HD_FC_OPEN, {AREAS, MOTIFS}},
    {"Closed", HD_FC_CLOSED, {AREAS, MOTIFS}},
    {"Edge", HD_FC_OPEN, {AREAS, 0}},
    {"Top", HD_FC_FOREMOST, {HILLS, HILLS}},
    {"Bot", HD_FC_FOREMOST, {DALES, DALES}},
    {0},
};

static const word attributes[] = {
    {"Lpvh", HD_FC_LOCAL_HEIGHT, {MOTIFS, MOTIFS}},
    {"HDh", HD_FC_LOCAL_HEIGHT, {MOTIFS, MOTIFS}},
    {"PVh", HD_FC_HEIGHT, {MOTIFS | PASSES, MOTIFS}},
    {"VolS", HD_FC_VOLUME, {AREAS, AREAS}},
    {"HDv", HD_FC_VOLUME, {AREAS, MOTIFS}},
    {"VolE", HD_FC_EDGE_VOLUME, {AREAS, 0}},
    {"Area", HD_FC_AREA, {AREAS, 0}},
    {"Circ", HD_FC_CIRCUMFERENCE, {AREAS, 0}},
    {"Diameter", HD_FC_DIAMETER, {AREAS, 0}},
    {"FormFactor", HD_FC_FORM_FACTOR, {AREAS, 0}},
    {"Roundness", HD_FC_ROUNDNESS, {AREAS, 0}},
    {"AspectRatio", HD_FC_ASPECT_RATIO, {AREAS, 0}},
    {"Leng", HD_FC_LENGTH, {LINES, 0}},
    {"HDw", HD_FC_WIDTH, {0, MOTIFS}},
    {"HDl", HD_FC_LENGTH, {0, MOTIFS}},
    {"Curvature", HD_FC_CURVATURE, {POINTS, MOTIFS}},
    {"Count", HD_FC_COUNT, {ANY, ANY}},
    {0},
};

static const word statistics[] = {
    {"Mean", HD_FC_MEAN, {ANY, ANY}},       {"Max", HD_FC_MAX, {ANY, ANY}},
    {"Min", HD_FC_MIN, {ANY, ANY}},         {"Sum", HD_FC_SUM, {ANY, ANY}},
    {"RMS", HD_FC_RMS, {ANY, ANY}},         {"StdDev", HD_FC_DEVIATION, {ANY, ANY}},
    {"Perc", HD_FC_SHARE, {ANY, ANY}},      {"Hist", HD_FC_HISTOGRAM, {ANY, ANY}},
    {"Density", HD_FC_DENSITY, {ANY, ANY}}, {0},
};

const char *hd_fc_noun(hd_fc_type type)
{
    static const char *const nouns[] = {"dale", "hill",       "pit",        "peak",
                                        "pass", "ridge line", "course line"};
    return nouns[type];
}

hd_unit hd_fc_unit_of(hd_fc_attribute attribute, hd_fc_domain domain)
{
    switch (attribute) {
    case HD_FC_COUNT:
    case HD_FC_FORM_FACTOR:
    case HD_FC_ROUNDNESS:
    case HD_FC_ASPECT_RATIO:
        return HD_UNIT_ONE;
    case HD_FC_CURVATURE:
        return HD_UNIT_PER_LENGTH;
    case HD_FC_AREA:
        return HD_UNIT_AREA;
    case HD_FC_VOLUME:
    case HD_FC_EDGE_VOLUME:
        return domain == HD_FC_MAP ? HD_UNIT_VOLUME : HD_UNIT_VOLUME_PER_AREA;
    default:
        return HD_UNIT_LENGTH;
    }
}

/* The reader's place: one field, split into its word and the amount after that. */
typedef struct {
    hd_job *job;
    const char *text, *end;
    hd_fc_domain domain;
    bool warns;
    const char *next; /* NULL after the last field */
    const char *word_at, *amount_at;
    char word[LONGEST_FIELD + 1], amount[LONGEST_FIELD + 1];
    const char *fault; /* where reading failed */
} reader;

HD_PRINTF(3, 4) static void explain(reader *in, const char *at, const char *format, ...)
{
    char cause[320];
    va_list arguments;
    va_start(arguments, format);
    hd_vformat(cause, sizeof cause, format, arguments);
    va_end(arguments);
    in->fault = at;
    hd_set_error(in->job, HD_EINVAL, "at character %zu of '%.120s': %s",
                 hd_text_width(in->text) - hd_text_width(at) + 1, in->text, cause);
}

#define refuse(...) (explain(__VA_ARGS__), HD_EINVAL)

static void copy_trimmed(char *to, const char *from, const char *end)
{
    while (end > from && end[-1] == ' ')
        end--;
    memcpy(to, from, (size_t)(end - from));
    to[end - from] = '\0';
}

static hd_status read_field(reader *in, const char *what)
{
    if (!in->next)
        return refuse(in, in->end,
                      "the %s is missing; the form is FC; type; pruning; significance; "
                      "attribute; statistic",
                      what);
    const char *at = in->word_at = in->next + strspn(in->next, " ");
    const char *end = at + strcspn(at, ";");
    in->next = *end ? end + 1 : NULL;
    if (end == at)
        return refuse(in, at, "the %s is missing", what);
    if (end - at > LONGEST_FIELD)
        return refuse(in, at, "this is too long for the %s; a ';' ends each field", what);
    at += 1 + strcspn(at + 1, " :;");
    copy_trimmed(in->word, in->word_at, at);
    at += strspn(at, " ");
    bool colon = *at == ':';
    in->amount_at = colon ? at + 1 + strspn(at + 1, " ") : at;
    copy_trimmed(in->amount, in->amount_at, end);
    if (colon && !in->amount[0])
        return refuse(in, in->amount_at, "no value follows '%s:'", in->word);
    return HD_OK;
}

/* Reads a field whose word is in `list` and applies to `type`. */
static hd_status read_word(reader *in, const char *what, const word *list, hd_fc_type type,
                           int *meaning)
{
    hd_status status = read_field(in, what);
    if (status != HD_OK)
        return status;
    const word *found = NULL;
    char choices[160] = "";
    for (const word *row = list; row->name; row++) {
        bool applies = row->types[in->domain] >> type & 1;
        if (hd_same_word(in->word, row->name))
            found = row;
        if (found == row && applies) {
            *meaning = row->meaning;
            return HD_OK;
        }
        size_t used = strlen(choices);
        if (applies)
            hd_format(choices + used, sizeof choices - used, "%s%s", used ? ", " : "", row->name);
    }
    if (!found)
        return refuse(in, in->word_at, "'%s' is no %s; the choices are %s", in->word, what,
                      choices);
    const char *subject = found->types[in->domain]  ? hd_fc_noun(type)
                          : in->domain == HD_FC_MAP ? "map"
                                                    : "profile";
    return refuse(in, in->word_at, "'%s' does not apply to a %s; the choices are %s", in->word,
                  subject, choices);
}

static hd_status read_nothing(reader *in)
{
    if (!in->amount[0])
        return HD_OK;
    return refuse(in, in->amount_at, "'%s' is out of place: %s takes no value", in->amount,
                  in->word);
}

static hd_status read_count(reader *in, size_t most, hd_fc_amount *amount)
{
    size_t count;
    if (!hd_parse_count(in->amount, 1, most, &count))
        return refuse(in, in->amount_at, "%s takes a whole number from 1 to %zu, not '%s'",
                      in->word, most, in->amount);
    *amount = (hd_fc_amount){HD_FC_ABSOLUTE, (double)count};
    return HD_OK;
}

/* The size of a unit of length raised to 2 or 3, as in um2, µm² and mm^2; 0 if it is none. */
static double raised_unit(const char *symbol, int power)
{
    static const char *const endings[2][3] = {{"^2", "2", "²"}, {"^3", "3", "³"}};
    for (int i = 0; i < 3; i++) {
        const char *ending = strstr(symbol, endings[power - 2][i]);
        if (ending && strcmp(ending, endings[power - 2][i]) == 0) {
            char base[LONGEST_FIELD + 1];
            copy_trimmed(base, symbol, ending);
            return pow(hd_length_unit(base), power);
        }
    }
    return 0;
}

/* The size of `symbol` in SI units; 0 unless it measures what `unit` does. */
static double size_of_unit(const char *symbol, hd_unit unit)
{
    if (unit == HD_UNIT_AREA || unit == HD_UNIT_VOLUME)
        return raised_unit(symbol, unit == HD_UNIT_AREA ? 2 : 3);
    const char *slash = strchr(symbol, '/');
    if (!slash)
        return unit == HD_UNIT_LENGTH ? hd_length_unit(symbol) : 0;
    char above[LONGEST_FIELD + 1];
    copy_trimmed(above, symbol, slash);
    double top = 0, bottom = 0;
    if (unit == HD_UNIT_PER_LENGTH) {
        top = !above[0] || strcmp(above, "1") == 0;
        bottom = hd_length_unit(slash + 1);
    } else if (unit == HD_UNIT_VOLUME_PER_AREA) {
        top = hd_same_word(above, "ml") ? 1e-6 : raised_unit(above, 3);
        bottom = raised_unit(slash + 1, 2);
    }
    return bottom > 0 ? top / bottom : 0;
}

/* The unit of a number that states none. On profiles it is that of ISO 21920-2. */
static const char *implied_unit(hd_fc_attribute attribute, hd_fc_domain domain)
{
    if (domain == HD_FC_PROFILE && (attribute == HD_FC_WIDTH || attribute == HD_FC_LENGTH))
        return "mm";
    if (domain == HD_FC_PROFILE && attribute == HD_FC_CURVATURE)
        return "1/µm";
    hd_unit unit = hd_fc_unit_of(attribute, domain);
    return unit == HD_UNIT_VOLUME_PER_AREA ? "ml/m²" : hd_unit_of(unit)->shown;
}

/* A value of `attribute`, or where `relative` a percentage. */
static hd_status read_amount(reader *in, hd_fc_attribute attribute, bool relative,
                             hd_fc_amount *amount)
{
    double number;
    const char *symbol, *implied = implied_unit(attribute, in->domain);
    hd_unit unit = hd_fc_unit_of(attribute, in->domain);
    char example[64];
    hd_format(example, sizeof example, "%s2%s%s", relative ? "5% or " : "", *implied ? " " : "",
              implied);
    if (!in->amount[0])
        return refuse(in, in->word_at, "'%s' needs a value such as %s", in->word, example);
    if (!hd_parse_number(in->amount, &number, &symbol))
        return refuse(in, in->amount_at, "'%s' is no number; %s takes a value such as %s",
                      in->amount, in->word, example);
    if (relative && strcmp(symbol, "%") == 0) {
        *amount = (hd_fc_amount){HD_FC_PERCENT, number};
        return number >= 0 && number <= 100
                   ? HD_OK
                   : refuse(in, in->amount_at, "'%s' is not from 0 to 100 %%", in->amount);
    }
    /* Areal strings mean percent where profile strings mean µm. */
    if (!*symbol && relative && in->domain == HD_FC_MAP)
        return refuse(in, in->amount_at, "'%s' needs %% or a unit, as in %s", in->amount, example);
    if (!*symbol && *implied && number != 0 && in->warns)
        hd_warn(in->job, HD_DOUBT_FEATURE_STRING,
                "A feature string gives %s %s without a unit; it is read as %s %s.", in->word,
                in->amount, in->amount, implied);
    double size = unit == HD_UNIT_ONE ? !*symbol : size_of_unit(*symbol ? symbol : implied, unit);
    if (size == 0)
        return refuse(in, in->amount_at, "'%s' has the wrong unit; %s takes a value such as %s",
                      in->amount, in->word, example);
    *amount = (hd_fc_amount){HD_FC_ABSOLUTE, number * size};
    /* The very number that a setting gives, so that equal thresholds share their motifs. */
    if (unit == HD_UNIT_LENGTH && *symbol)
        (void)hd_parse_length(in->amount, &amount->value);
    return HD_OK;
}

static hd_status read_type(reader *in, hd_fc *fc)
{
    int meaning = 0;
    hd_status status = read_field(in, "prefix FC");
    if (status == HD_OK && hd_same_word(in->word, "FC"))
        status = read_nothing(in);
    else
        in->next = in->text;
    if (status == HD_OK)
        status = read_word(in, "feature type", types, HD_FC_DALE, &meaning);
    fc->type = (hd_fc_type)meaning;
    return status == HD_OK ? read_nothing(in) : status;
}

static hd_status read_pruning(reader *in, hd_fc *fc)
{
    int meaning;
    hd_status status = read_word(in, "pruning criterion", criteria, fc->type, &meaning);
    if (status != HD_OK)
        return status;
    fc->criterion = HD_FC_LOCAL_HEIGHT;
    if (meaning == HD_FC_COUNT || (meaning == HD_FC_LOCAL_HEIGHT && strcmp(in->amount, "0") == 0)) {
        fc->threshold = (hd_fc_amount){HD_FC_ABSOLUTE, 0};
        return meaning == HD_FC_COUNT ? read_nothing(in) : HD_OK;
    }
    if (meaning == HD_FC_LOCAL_HEIGHT && (!in->amount[0] || hd_same_word(in->amount, "X%")))
        return HD_OK;
    fc->criterion = (hd_fc_attribute)meaning;
    bool relative =
        meaning == HD_FC_LOCAL_HEIGHT || meaning == HD_FC_AREA || meaning == HD_FC_WIDTH;
    status = read_amount(in, fc->criterion, relative, &fc->threshold);
    if (status == HD_OK && fc->threshold.value < 0)
        return refuse(in, in->amount_at, "'%s' is negative", in->amount);
    return status;
}

static hd_status read_significance(reader *in, hd_fc *fc)
{
    int meaning;
    hd_status status = read_word(in, "rule of significance", significances, fc->type, &meaning);
    if (status != HD_OK)
        return status;
    fc->significance = (hd_fc_significance)meaning;
    if (meaning == HD_FC_ALL)
        return read_nothing(in);
    if (meaning == HD_FC_FOREMOST)
        return read_count(in, 1000000000, &fc->level);
    if (in->warns && hd_same_word(in->word, "Edge"))
        hd_warn(in->job, HD_DOUBT_FEATURE_STRING, "Edge in a feature string is read as Open.");
    fc->level = (hd_fc_amount){HD_FC_PERCENT, 50};
    return in->amount[0] ? read_amount(in, HD_FC_HEIGHT, true, &fc->level) : HD_OK;
}

static hd_status read_attribute(reader *in, hd_fc *fc)
{
    int meaning;
    hd_status status = read_word(in, "attribute", attributes, fc->type, &meaning);
    if (status != HD_OK)
        return status;
    fc->attribute = (hd_fc_attribute)meaning;
    fc->unit = hd_fc_unit_of(fc->attribute, in->domain);
    return read_nothing(in);
}

/* The unit over an area or, on a profile, over a length. */
static hd_unit density_unit(hd_unit unit, hd_fc_domain domain)
{
    if (domain == HD_FC_PROFILE)
        return unit == HD_UNIT_ONE ? HD_UNIT_PER_LENGTH : HD_UNIT_ONE;
    return unit == HD_UNIT_ONE      ? HD_UNIT_PER_AREA
           : unit == HD_UNIT_LENGTH ? HD_UNIT_PER_LENGTH
           : unit == HD_UNIT_AREA   ? HD_UNIT_ONE
                                    : HD_UNIT_VOLUME_PER_AREA;
}

static hd_status read_statistic(reader *in, hd_fc *fc)
{
    int meaning;
    hd_status status = read_word(in, "statistic", statistics, fc->type, &meaning);
    if (status != HD_OK)
        return status;
    fc->statistic = (hd_fc_statistic)meaning;
    if (meaning == HD_FC_SHARE) {
        fc->unit = HD_UNIT_PERCENT;
        return read_amount(in, fc->attribute, false, &fc->argument);
    }
    if (meaning == HD_FC_HISTOGRAM && in->amount[0])
        return read_count(in, HD_FC_MOST_BINS, &fc->argument);
    if (meaning == HD_FC_DENSITY && fc->attribute == HD_FC_CURVATURE)
        return refuse(in, in->word_at, "'%s' does not apply to a curvature", in->word);
    if (meaning == HD_FC_DENSITY)
        fc->unit = density_unit(fc->unit, in->domain);
    if (meaning == HD_FC_SUM && fc->attribute == HD_FC_COUNT)
        fc->unit = HD_UNIT_COUNT;
    return read_nothing(in);
}

static hd_status read_string(reader *in, hd_fc *fc)
{
    static hd_status (*const fields[])(reader *, hd_fc *) = {
        read_type, read_pruning, read_significance, read_attribute, read_statistic};
    *fc = (hd_fc){0};
    in->next = in->text;
    in->end = in->text + strlen(in->text);
    for (size_t i = 0; i < HD_COUNT(fields); i++) {
        hd_status status = fields[i](in, fc);
        if (status != HD_OK)
            return status;
    }
    const char *rest = in->next ? in->next + strspn(in->next, " ") : "";
    return *rest ? refuse(in, rest, "'%.60s' follows the statistic, which is the last field", rest)
                 : HD_OK;
}

hd_status hd_fc_parse(hd_job *job, const char *text, hd_fc_domain domain, hd_fc *fc)
{
    return read_string(&(reader){.job = job, .text = text, .domain = domain, .warns = true}, fc);
}

hd_status hd_fc_check(hd_job *job, const char *text, hd_fc *fc)
{
    hd_job silent = {0};
    reader map = {.job = &silent, .text = text, .domain = HD_FC_MAP};
    reader profile = {.job = &silent, .text = text, .domain = HD_FC_PROFILE};
    if (read_string(&map, fc) == HD_OK || read_string(&profile, fc) == HD_OK)
        return HD_OK;
    /* The reading that got further is the one that was meant. */
    reader *meant = profile.fault > map.fault ? &profile : &map;
    meant->job = job;
    return read_string(meant, fc);
}
