/* The syntax of a callout:
   [PROCESS] [U|L] ["FILTER"] [S-L|S-F] [SHORT-LONG/]PARAMETER[LENGTHS][max] VALUE [UNIT] [MORE] */
#include "settings/callout.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "base/tolerance.h"
#include "io/characters.h"
#include "texture/parameters.h"

typedef struct {
    hd_job *job;
    const char *at;
    hd_callout *callout;
    int side;           /* HD_LOWER, HD_UPPER, or NO_SIDE */
    bool names_surface; /* it has S-L or S-F */
} scanner;

enum { NO_SIDE = -1, MOST_LENGTHS = 99 };

#define refuse(s, ...) hd_fail((s)->job, HD_EINVAL, __VA_ARGS__)
#define DIGITS "0123456789"

static bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static bool starts_number(const char *at)
{
    return hd_is_digit(*at) || ((*at == '.' || *at == ',') && hd_is_digit(at[1]));
}

static bool starts_with(const char *text, const char *start)
{
    char head[24] = "";
    size_t size = strnlen(text, strlen(start));
    memcpy(head, text, size);
    return hd_same_word(head, start);
}

/* Passes over `sign` and the spaces after it, if it comes next. */
static bool take(scanner *s, const char *sign)
{
    if (!starts_with(s->at, sign))
        return false;
    s->at += strlen(sign);
    s->at += strspn(s->at, " ");
    return true;
}

/* The same, unless it is only the start of a longer word. */
static bool take_word(scanner *s, const char *word)
{
    return starts_with(s->at, word) && !is_letter(s->at[strlen(word)]) && take(s, word);
}

/* Copies a number without a sign, with a decimal point for its comma. */
static bool take_number(scanner *s, hd_short_text *number)
{
    if (!starts_number(s->at))
        return false;
    size_t whole = strspn(s->at, DIGITS), size = whole;
    if ((s->at[whole] == ',' || s->at[whole] == '.') && hd_is_digit(s->at[whole + 1]))
        size += 1 + strspn(s->at + whole + 1, DIGITS);
    if (size > 20)
        return false;
    hd_format(number->text, sizeof number->text, "%.*s", (int)size, s->at);
    if (size > whole)
        number->text[whole] = '.';
    s->at += size + strspn(s->at + size, " ");
    return true;
}

/* ---- Before the parameter ---- */

static void take_process(scanner *s)
{
    static const char *const processes[][2] = {{"APA", "any process is allowed"},
                                               {"MRR", "material must be removed"},
                                               {"NMR", "no material may be removed"}};
    take(s, "√");
    for (size_t i = 0; i < HD_COUNT(processes) && !s->callout->process; i++)
        if (take_word(s, processes[i][0]))
            s->callout->process = processes[i][1];
}

static const char *filter_called(const char *name)
{
    static const char *const filters[][2] = {
        {"G", "gaussian"}, {"Gauss", "gaussian"}, {"Gaussian", "gaussian"}, {"Gauß", "gaussian"},
        {"RG", "robust"},  {"robust", "robust"},  {"S", "spline"},          {"spline", "spline"}};
    for (size_t i = 0; i < HD_COUNT(filters); i++)
        if (hd_same_word(name, filters[i][0]))
            return filters[i][1];
    return NULL;
}

static hd_status take_filter(scanner *s, size_t size, const char **type)
{
    hd_short_text name;
    hd_format(name.text, sizeof name.text, "%.*s", (int)size, s->at);
    hd_clean_in_place(name.text);
    s->at += size;
    if (!(*type = filter_called(name.text)))
        return refuse(s,
                      "the filter \"%s\" is not available; there are G or Gaussian, RG for the "
                      "robust Gaussian, and S for the spline",
                      name.text);
    return HD_OK;
}

static hd_status take_quoted_filter(scanner *s)
{
    if (!take(s, "\""))
        return HD_OK;
    hd_status status = take_filter(s, strcspn(s->at, "\""), &s->callout->filter_type);
    return status != HD_OK || take(s, "\"") ? status : refuse(s, "a quotation mark is missing");
}

/* One end of a band in millimetres, which may be absent, and may have a filter's code. */
static hd_status take_cutoff(scanner *s, const char **type, double *metres)
{
    size_t letters = 0;
    while (is_letter(s->at[letters]))
        letters++;
    hd_status status =
        letters > 0 && starts_number(s->at + letters) ? take_filter(s, letters, type) : HD_OK;
    hd_short_text number, length;
    if (status != HD_OK || !take_number(s, &number))
        return status;
    take_word(s, "mm");
    hd_format(length.text, sizeof length.text, "%.24smm", number.text);
    if (!hd_parse_length(length.text, metres) || *metres < 1e-9 || *metres > 1)
        return refuse(s, "a cut-off of %s mm is impossible; a band is in millimetres", number.text);
    return HD_OK;
}

static hd_status take_band(scanner *s)
{
    hd_callout *c = s->callout;
    const char *short_type = NULL;
    hd_status status = take_cutoff(s, &short_type, &c->short_cutoff);
    if (status != HD_OK)
        return status;
    if (short_type && strcmp(short_type, "gaussian") != 0)
        return refuse(s, "the short end of a band takes the Gaussian filter only");
    if (!take(s, "-"))
        return c->is_s_f ? HD_OK
                         : refuse(s, "one cut-off alone could be either end of the band; write "
                                     "-0,8/ for the long end, or 0,008-/ for the short one");
    status = take_cutoff(s, &c->filter_type, &c->long_cutoff);
    if (status == HD_OK && c->long_cutoff > 0 && c->long_cutoff <= c->short_cutoff)
        return refuse(s, "a band has its short cut-off first, as in 0,008-0,8/");
    return status;
}

static hd_status refuse_motif(scanner *s, const char *name)
{
    return refuse(s,
                  "%s is a motif parameter of ISO 12085, and those are not computed; Rz, Rsm or Wt "
                  "are no substitutes",
                  name);
}

/* The name of a motif parameter that the text starts with, or NULL. */
static const char *motif_at(const char *at)
{
    static const char *const names[] = {"R", "AR", "Rx", "W", "AW", "Wx", "Wte"};
    for (size_t i = 0; i < HD_COUNT(names); i++) {
        const char *after = starts_with(at, names[i]) ? at + strlen(names[i]) : "x";
        if (!is_letter(after[strspn(after, DIGITS)]) && (unsigned char)*after < 0x80)
            return names[i];
    }
    return NULL;
}

/* Whether a band stands here. A slash may also belong to a unit, as in "RPc 50/cm". */
static bool starts_band(const scanner *s)
{
    size_t letters = 0;
    while (letters < 2 && is_letter(s->at[letters]))
        letters++;
    hd_short_text code;
    hd_format(code.text, sizeof code.text, "%.*s", (int)letters, s->at);
    bool has_code = filter_called(code.text) && starts_number(s->at + letters);
    return strchr(s->at, '/') && (*s->at == '-' || starts_number(s->at) || has_code);
}

static hd_status take_surface_and_band(scanner *s)
{
    s->callout->is_s_f = take_word(s, "S-F");
    s->names_surface = s->callout->is_s_f || take_word(s, "S-L");
    if (!starts_band(s))
        return s->names_surface ? refuse(s, "S-L and S-F need their indices in millimetres, as in "
                                            "S-L 0,008-2,5/Sq 0,7")
                                : HD_OK;
    /* A motif callout has an evaluation length between two slashes. */
    const char *last = strrchr(s->at, '/') + 1, *motif = motif_at(last + strspn(last, " "));
    if (motif)
        return refuse_motif(s, motif);
    hd_status status = take_band(s);
    if (status == HD_OK && !take(s, "/"))
        return refuse(s, "a band reads like 0,008-0,8/ in millimetres");
    return status;
}

/* ---- The parameter ---- */

static bool ends_with(const char *text, const char *end)
{
    return strlen(text) > strlen(end) && hd_same_word(text + strlen(text) - strlen(end), end);
}

/* Sets *found. That `name` is no parameter is no failure. */
static hd_status try_term(const char *name, const char *arguments, hd_term *term, bool *found)
{
    char text[2 * HD_MAX_LIMIT_KEY];
    hd_format(text, sizeof text, "%s%s", name, arguments);
    hd_job quiet = hd_job_start(1, NULL);
    hd_status status = hd_job_end(&quiet, hd_term_parse(&quiet, text, term));
    *found = status == HD_OK;
    return status == HD_ENOMEM ? status : HD_OK;
}

/* "Rz8max" is Rz over eight sampling lengths under the maximum rule. A name that is a parameter's
   own, such as Rz1max or Mr1, is never taken apart. */
static hd_status find_term(scanner *s, char *name, const char *arguments, hd_term *term)
{
    bool found = false;
    if (try_term(name, arguments, term, &found) != HD_OK)
        return hd_no_memory(s->job);
    if (ends_with(name, "max")) {
        s->callout->limit.rule = HD_RULE_MAXIMUM;
        if (!found && strlen(name) > strlen("Rmax"))
            name[strlen(name) - strlen("max")] = '\0';
    }
    if (!found && try_term(name, arguments, term, &found) != HD_OK)
        return hd_no_memory(s->job);
    if (found)
        return HD_OK;
    char *digits = name + strlen(name);
    while (digits > name && hd_is_digit(digits[-1]))
        digits--;
    if (*digits && !hd_parse_count(digits, 1, MOST_LENGTHS, &s->callout->sampling_lengths))
        return refuse(s, "there are 1 to %d sampling lengths, and a space comes before the value",
                      MOST_LENGTHS);
    char text[2 * HD_MAX_LIMIT_KEY];
    hd_format(text, sizeof text, "%.*s%s", (int)(digits - name), name, arguments);
    return hd_term_parse(s->job, text, term);
}

/* The size of the name that `at` starts with. Bytes beyond ASCII count for the Δ of RΔq. */
static size_t name_size(const char *at)
{
    size_t size = 0;
    while (is_letter(at[size]) || hd_is_digit(at[size]) || at[size] == '*' ||
           (unsigned char)at[size] >= 0x80)
        size++;
    return size;
}

/* In "Ra0,8" the value touches the name. With a second digit, as in "Rz36,3", the first might
   count sampling lengths. So might a whole number at the end. */
static hd_status part_from_value(scanner *s, size_t *size)
{
    size_t digits = 0;
    while (digits < *size && hd_is_digit(s->at[*size - 1 - digits]))
        digits++;
    const char *after = s->at + *size;
    bool touches = digits > 0 && starts_number(after);
    if ((touches && digits > 1) || (digits > 0 && !*after))
        return refuse(s, "digits that touch a name count sampling lengths, so this is ambiguous; "
                         "put a space before the value, as in Rz 10 or Rz3 10");
    *size -= touches;
    return HD_OK;
}

static hd_status take_parameter(scanner *s)
{
    const char *motif = motif_at(s->at);
    if (motif)
        return refuse_motif(s, motif);
    size_t size = name_size(s->at);
    if (size == 0 || hd_is_digit(*s->at))
        return refuse(s, "it names no parameter; a callout reads like Ra 0,8 or -0,8/Rz3 6,3");
    hd_status status = part_from_value(s, &size);
    if (status != HD_OK)
        return status;
    char name[HD_MAX_LIMIT_KEY], arguments[HD_MAX_LIMIT_KEY] = "";
    hd_format(name, sizeof name, "%.*s", (int)size, s->at);
    s->at += size + strspn(s->at + size, " ");
    if (*s->at == '(' && strchr(s->at, ')')) {
        size = strcspn(s->at, ")") + 1;
        hd_format(arguments, sizeof arguments, "%.*s", (int)size, s->at);
        s->at += size + strspn(s->at + size, " ");
    }
    if (take_word(s, "max"))
        hd_format(name + strlen(name), sizeof name - strlen(name), "max");
    hd_term term;
    if ((status = find_term(s, name, arguments, &term)) != HD_OK)
        return status;
    hd_callout *c = s->callout;
    c->says_ry = starts_with(name, "Ry");
    const hd_argument *level = term.arguments.items;
    if (hd_same_word(term.parameter->name + 1, "mr") && level[0].number > 0 &&
        !isnan(level[1].number) && *term.key != 'S')
        return refuse(s, "drawings count that level downwards, but here it counts upwards; give it "
                         "a minus sign for a depth");
    hd_format(c->parameter, sizeof c->parameter, "%s", term.key);
    c->limit.unit = term.parameter->unit;
    c->limit.is_direction = term.parameter->is_direction;
    return HD_OK;
}

/* N1 to N12, the old grades of Ra. */
static bool take_grade(scanner *s)
{
    static const double ra[] = {0.025, 0.05, 0.1, 0.2, 0.4, 0.8, 1.6, 3.2, 6.3, 12.5, 25, 50};
    size_t grade;
    if (!starts_with(s->at, "N") ||
        !hd_parse_count(s->at + 1 + strspn(s->at + 1, " "), 1, HD_COUNT(ra), &grade))
        return false;
    hd_callout *c = s->callout;
    hd_format(c->parameter, sizeof c->parameter, "Ra");
    c->limit.unit = HD_UNIT_LENGTH;
    c->limit.bounds[s->side == HD_LOWER ? HD_LOWER : HD_UPPER] = ra[grade - 1] / 1e6;
    return true;
}

/* ---- The value, and what follows it ---- */

static hd_status set_side(scanner *s, int side)
{
    if (s->side != NO_SIDE && s->side != side)
        return refuse(s, "it is marked both as an upper and as a lower limit");
    s->side = side;
    return HD_OK;
}

static hd_status take_relation(scanner *s)
{
    if (take(s, "<="))
        return set_side(s, HD_UPPER);
    if (take(s, ">=") || take_word(s, "min"))
        return set_side(s, HD_LOWER);
    int side = take(s, "<") ? HD_UPPER : take(s, ">") ? HD_LOWER : NO_SIDE;
    if (side == NO_SIDE) {
        take(s, "=");
        return HD_OK;
    }
    s->callout->limit.strict[side] = true;
    return set_side(s, side);
}

static hd_status take_value(scanner *s, hd_short_text *value)
{
    const char *sign = take(s, "-") ? "-" : "", *start = s->at;
    hd_short_text number;
    if (!take_number(s, &number))
        return refuse(s, "a value must follow the parameter, as in Ra 0,8");
    size_t whole = strspn(start, DIGITS);
    if (whole > 0 && *start != '0' && start[whole] == ',' && strspn(start + whole + 1, DIGITS) == 3)
        return refuse(s, "its comma could also mark thousands; write a decimal point, or no comma");
    hd_format(value->text, sizeof value->text, "%s%.24s", sign, number.text);
    return HD_OK;
}

/* Leaves `unit` empty unless the next word is one for the parameter. */
static void take_unit(scanner *s, hd_short_text *unit)
{
    size_t size = strcspn(s->at, " ");
    hd_short_text one;
    double value;
    hd_format(one.text, sizeof one.text, "1 %.*s", (int)size, s->at);
    /* M is the lay of many directions, and never metres. */
    if (size == 0 || size > 20 || (size == 1 && is_letter(*s->at)) ||
        !hd_parse_quantity(one.text, s->callout->limit.unit, &value))
        return;
    hd_format(unit->text, sizeof unit->text, "%.*s", (int)size, s->at);
    s->at += size + strspn(s->at + size, " ");
}

/* Whether drawings give the parameter in millimetres as well as in micrometres. */
static bool is_a_spacing(const char *parameter)
{
    return starts_with(parameter + 1, "sm") || starts_with(parameter + 1, "al") ||
           starts_with(parameter + 1, "sw");
}

static hd_status supply_unit(scanner *s, hd_short_text *unit)
{
    static const char *const usual[HD_UNIT_VOLUME_PER_AREA + 1] = {[HD_UNIT_ONE] = "",
                                                                   [HD_UNIT_COUNT] = "",
                                                                   [HD_UNIT_PERCENT] = "%",
                                                                   [HD_UNIT_DEGREE] = "deg",
                                                                   [HD_UNIT_LENGTH] = "um"};
    hd_callout *c = s->callout;
    if (!usual[c->limit.unit] || is_a_spacing(c->parameter))
        return refuse(s,
                      "drawings give %s in several units, so write one after the value, such as %s",
                      c->parameter, hd_unit_of(c->limit.unit)->shown);
    hd_format(unit->text, sizeof unit->text, "%s", usual[c->limit.unit]);
    return HD_OK;
}

static hd_status convert(scanner *s, const hd_short_text *value, const hd_short_text *unit,
                         double *si)
{
    char text[2 * sizeof *value];
    hd_format(text, sizeof text, "%s %s", value->text, unit->text);
    hd_unit kind = s->callout->limit.unit;
    return hd_parse_quantity(*unit->text ? text : value->text, kind, si)
               ? HD_OK
               : refuse(s, "%s does not suit %s", text, s->callout->parameter);
}

/* ISO 21920-1 puts the rule, the class and the band after the value. */
static hd_status take_supplement(scanner *s, const hd_short_text *unit)
{
    static const char *const rules[][2] = {{"Tmax", "max"}, {"T16%", "16%"}, {"Tmed", "median"}};
    hd_callout *c = s->callout;
    if (take_word(s, "min"))
        return set_side(s, HD_LOWER);
    if (take_word(s, "max")) {
        c->ends_in_max = true;
        return set_side(s, HD_UPPER);
    }
    static const char *const lays[] = {"=", "⊥", "⟂", "X", "M", "C", "R", "P"};
    for (size_t i = 0; i < HD_COUNT(lays) && !c->states_lay; i++) {
        if (strcspn(s->at, " ") == strlen(lays[i]) && take(s, lays[i])) {
            c->states_lay = true;
            return HD_OK;
        }
    }
    hd_short_text number;
    if (*s->at == 'U' && take(s, "U=")) {
        hd_short_text own_unit = *unit;
        hd_status status = take_value(s, &number);
        take_unit(s, &own_unit);
        if (status == HD_OK)
            status = convert(s, &number, &own_unit, &c->limit.uncertainty);
        c->limit.uncertainty /= 2;
        return status != HD_OK || c->limit.uncertainty > 0
                   ? status
                   : refuse(s, "an uncertainty must be above zero");
    }
    c->is_of_iso_21920 = true;
    for (size_t i = 0; i < HD_COUNT(rules) && c->limit.rule == HD_RULE_AS_SET; i++)
        if (take_word(s, rules[i][0]) && hd_parse_acceptance_rule(rules[i][1], &c->limit.rule))
            return HD_OK;
    if (!c->setting_class && starts_with(s->at, "Sc") && s->at[2] >= '1' && s->at[2] <= '5' &&
        !hd_is_digit(s->at[3])) {
        c->setting_class = s->at[2] - '0';
        s->at += 3 + strspn(s->at + 3, " ");
        return HD_OK;
    }
    if (c->short_cutoff + c->long_cutoff == 0 && memchr(s->at, '-', strcspn(s->at, " ")))
        return take_band(s);
    return refuse(s, "'%.40s' after the value is not understood; a semicolon parts two callouts",
                  s->at);
}

/* A material ratio or a peak count is usually limited from below, though a bare value is an upper
   limit. */
static bool needs_side(const hd_callout *c)
{
    return (c->limit.unit == HD_UNIT_PERCENT && starts_with(c->parameter + 1, "mr")) ||
           (c->limit.unit == HD_UNIT_PER_LENGTH && strncmp(c->parameter + 1, "Pc", 2) == 0);
}

static hd_status take_limit(scanner *s)
{
    hd_limit *limit = &s->callout->limit;
    hd_short_text first, second = {""}, unit = {""};
    hd_status status = take_relation(s);
    if (status == HD_OK)
        status = take_value(s, &first);
    if (status == HD_OK && (take(s, "-") || take(s, "~") || take(s, "...")))
        status = take_value(s, &second);
    if (status != HD_OK)
        return status;
    take_unit(s, &unit);
    s->callout->is_bare_whole_number = !*unit.text && limit->unit == HD_UNIT_LENGTH &&
                                       !strchr(first.text, '.') && !strchr(second.text, '.');
    if (!*unit.text)
        status = supply_unit(s, &unit);
    while (status == HD_OK && (take(s, "/") || take(s, ", ") || *s->at))
        status = *s->at ? take_supplement(s, &unit) : HD_OK;
    if (status != HD_OK)
        return status;
    if (*second.text ? s->side != NO_SIDE : s->side == NO_SIDE && needs_side(s->callout))
        return refuse(s, *second.text ? "a range has both limits, so it takes no U, L, min or max"
                                      : "drawings limit this parameter from either side; put U "
                                        "or L before it");
    char one[sizeof unit.text + 2];
    hd_format(one, sizeof one, "1 %s", unit.text);
    hd_limit_keep_unit(limit, one);
    bool is_lower = *second.text || s->side == HD_LOWER;
    status = convert(s, &first, &unit, &limit->bounds[is_lower ? HD_LOWER : HD_UPPER]);
    if (status == HD_OK && *second.text)
        status = convert(s, &second, &unit, &limit->bounds[HD_UPPER]);
    if (status == HD_OK && limit->bounds[HD_LOWER] > limit->bounds[HD_UPPER])
        return refuse(s, "a range has its lower limit first");
    return status;
}

/* ---- The whole ---- */

static hd_status check_band(scanner *s)
{
    const hd_callout *c = s->callout;
    bool has_band = c->short_cutoff + c->long_cutoff > 0;
    if (hd_callout_is_areal(c)) {
        if (c->sampling_lengths || c->setting_class)
            return refuse(s, "an areal parameter has no sampling lengths and no setting class");
        if (has_band && !s->names_surface)
            return refuse(s, "an areal band needs S-L or S-F before it");
        return s->names_surface && !c->is_s_f && c->long_cutoff == 0
                   ? refuse(s, "an S-L surface needs the index of its L-filter")
                   : HD_OK;
    }
    if (s->names_surface)
        return refuse(s, "S-L and S-F are for areal parameters such as Sa");
    if (*c->parameter == 'P' && (c->long_cutoff > 0 || c->sampling_lengths))
        return refuse(s, "a primary profile has no long cut-off and no sampling lengths, as in "
                         "0,008-/Pt 25");
    bool has_lengths = c->long_cutoff > 0 || strcmp(c->parameter, "Wt") == 0;
    if (*c->parameter == 'W' && !c->setting_class && (c->short_cutoff == 0 || !has_lengths))
        return refuse(s, "waviness has no default band; state both ends, as in 0,8-25/Wz 10; only "
                         "Wt does with one, as in 0,8-/Wt 10");
    return HD_OK;
}

static hd_status scan(scanner *s)
{
    take_process(s);
    s->side = take_word(s, "U") ? HD_UPPER : take_word(s, "L") ? HD_LOWER : NO_SIDE;
    hd_status status = take_quoted_filter(s);
    if (status == HD_OK)
        status = take_surface_and_band(s);
    if (status == HD_OK && !take_grade(s)) {
        status = take_parameter(s);
        if (status == HD_OK)
            status = take_limit(s);
    }
    return status == HD_OK ? check_band(s) : status;
}

/* What a word processor or a drawing's font makes of spaces, dashes and quotation marks. No
   replacement is longer than its original. */
static void make_plain(const char *text, char *plain)
{
    static const char *const signs[][2] = {{"\xC2\xA0", " "},
                                           {"\xE2\x80\xAF", " "},
                                           {"\xE2\x80\x89", " "},
                                           {"–", "-"},
                                           {"−", "-"},
                                           {"‐", "-"},
                                           {"‑", "-"},
                                           {"“", "\""},
                                           {"”", "\""},
                                           {"„", "\""},
                                           {"≤", "<="},
                                           {"≦", "<="},
                                           {"≥", ">="},
                                           {"≧", ">="},
                                           {"…", "..."},
                                           {"～", "~"},
                                           {"µ\"", "uin"}};
    while (*text) {
        size_t i = 0;
        while (i < HD_COUNT(signs) && strncmp(text, signs[i][0], strlen(signs[i][0])) != 0)
            i++;
        if (i == HD_COUNT(signs)) {
            *plain++ = *text++;
            continue;
        }
        plain = stpcpy(plain, signs[i][1]);
        text += strlen(signs[i][0]);
    }
    *plain = '\0';
}

hd_status hd_callout_parse(hd_job *job, const char *text, hd_callout *callout)
{
    *callout = (hd_callout){.limit = {.bounds = {-INFINITY, INFINITY}, .uncertainty = NAN}};
    if (strlen(text) >= HD_MAX_LIMIT_KEY)
        return hd_fail(job, HD_EINVAL, "a callout has at most %d bytes", HD_MAX_LIMIT_KEY - 1);
    hd_format(callout->limit.key, sizeof callout->limit.key, "%s", text);
    char plain[HD_MAX_LIMIT_KEY], quoted[HD_MAX_LIMIT_KEY + 2];
    make_plain(text, plain);
    scanner s = {.job = job, .at = plain + strspn(plain, " "), .callout = callout};
    hd_format(quoted, sizeof quoted, "'%s'", text);
    hd_status status = scan(&s);
    const double *bounds = callout->limit.bounds;
    callout->value_for_table = bounds[isfinite(bounds[HD_UPPER]) ? HD_UPPER : HD_LOWER];
    return hd_blame(job, status, quoted);
}

hd_status hd_callout_take(hd_job *job, const char **list, hd_callout *callout)
{
    size_t size = strcspn(*list, ";");
    char *text = hd_clean_text(*list, size);
    *list += size;
    *list += strspn(*list, "; ");
    if (!**list)
        *list = NULL;
    hd_status status = text ? hd_callout_parse(job, text, callout) : hd_no_memory(job);
    free(text);
    return status;
}
