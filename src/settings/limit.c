#include "settings/limit.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "base/tolerance.h"
#include "texture/feature/language.h"
#include "texture/parameters.h"

/* A density is per area on maps and per length on profiles: `bound` tells which is meant. */
static hd_status parse_feature_string(hd_job *job, const char *text, const char *bound,
                                      hd_limit *limit)
{
    hd_fc fc, of_profile;
    hd_status status = hd_fc_check(job, text, &fc);
    if (status != HD_OK)
        return status;
    if (fc.statistic == HD_FC_HISTOGRAM)
        return hd_fail(job, HD_EINVAL, "a histogram is no single number, so it takes no limit");
    if (hd_format(limit->key, sizeof limit->key, "%s", text) >= HD_MAX_LIMIT_KEY)
        return hd_fail(job, HD_EINVAL, "the string is longer than %d bytes", HD_MAX_LIMIT_KEY - 1);
    hd_job quiet = hd_job_start(1, NULL);
    double value;
    if (!hd_parse_quantity(bound, fc.unit, &value) &&
        hd_fc_parse(&quiet, text, HD_FC_PROFILE, &of_profile) == HD_OK &&
        hd_parse_quantity(bound, of_profile.unit, &value))
        fc = of_profile;
    limit->unit = fc.unit;
    return hd_job_end(&quiet, HD_OK);
}

static hd_status parse_parameter(hd_job *job, const char *text, hd_limit *limit)
{
    hd_term term;
    hd_status status = hd_term_parse(job, text, &term);
    if (status != HD_OK)
        return status;
    hd_format(limit->key, sizeof limit->key, "%s", term.key);
    limit->unit = term.parameter->unit;
    limit->is_direction = term.parameter->is_direction;
    return HD_OK;
}

static hd_status parse_amount(hd_job *job, const char *text, const hd_limit *limit, double *value)
{
    if (hd_parse_quantity(text, limit->unit, value))
        return HD_OK;
    static const char *const examples[] = {[HD_UNIT_ONE] = "a number without a unit",
                                           [HD_UNIT_COUNT] = "a number without a unit",
                                           [HD_UNIT_PERCENT] = "a percentage, such as 40%",
                                           [HD_UNIT_DEGREE] = "an angle, such as 30deg",
                                           [HD_UNIT_LENGTH] = "a length, such as 0.8um",
                                           [HD_UNIT_AREA] = "an area, such as 200um2",
                                           [HD_UNIT_VOLUME] = "a volume, such as 50um3",
                                           [HD_UNIT_PER_LENGTH] = "per length, such as 20/mm",
                                           [HD_UNIT_PER_AREA] = "per area, such as 500/mm2",
                                           [HD_UNIT_VOLUME_PER_AREA] =
                                               "a volume per area, such as 0.5um3/um2"};
    return hd_fail(job, HD_EINVAL, "'%.60s' does not suit %s, which is %s", text, limit->key,
                   examples[limit->unit]);
}

static hd_status parse_uncertainty(hd_job *job, const hd_limit_words *words, hd_limit *limit)
{
    hd_status status = parse_amount(job, words->uncertainty, limit, &limit->uncertainty);
    if (status == HD_OK && limit->uncertainty <= 0)
        return hd_fail(job, HD_EINVAL, "an uncertainty must be above zero");
    if (words->is_expanded)
        limit->uncertainty /= 2;
    return status;
}

static hd_status check_order(hd_job *job, const hd_limit *limit)
{
    double lower = limit->bounds[HD_LOWER], upper = limit->bounds[HD_UPPER];
    if (lower > upper)
        return hd_fail(job, HD_EINVAL, "the lower limit is above the upper one");
    if (lower == upper && (limit->strict[HD_LOWER] || limit->strict[HD_UPPER]))
        return hd_fail(job, HD_EINVAL, "no value lies between the two limits");
    return HD_OK;
}

static hd_status parse_words(hd_job *job, const hd_limit_words *words, hd_limit *limit)
{
    const char *bound = words->bounds[words->bounds[HD_UPPER] ? HD_UPPER : HD_LOWER];
    hd_status status = hd_is_feature_string(words->subject)
                           ? parse_feature_string(job, words->subject, bound, limit)
                           : parse_parameter(job, words->subject, limit);
    for (int side = HD_LOWER; side <= HD_UPPER && status == HD_OK; side++) {
        limit->strict[side] = words->strict[side];
        if (!words->bounds[side])
            continue;
        status = parse_amount(job, words->bounds[side], limit, &limit->bounds[side]);
        hd_limit_keep_unit(limit, words->bounds[side]);
    }
    if (status == HD_OK && words->uncertainty)
        status = parse_uncertainty(job, words, limit);
    if (status == HD_OK && words->rule && !hd_parse_acceptance_rule(words->rule, &limit->rule))
        return hd_fail(job, HD_EINVAL, "the rule is max, 16%% or median, not '%.60s'", words->rule);
    return status == HD_OK ? check_order(job, limit) : status;
}

hd_status hd_limit_parse(hd_job *job, const char *text, hd_limit *limit)
{
    *limit = (hd_limit){.bounds = {-INFINITY, INFINITY}, .uncertainty = NAN};
    char *copy = hd_strdup(text);
    if (!copy)
        return hd_no_memory(job);
    hd_limit_words words;
    hd_status status = hd_limit_split(job, copy, &words);
    if (status == HD_OK)
        status = parse_words(job, &words, limit);
    free(copy);
    char quoted[HD_MAX_LIMIT_KEY];
    hd_format(quoted, sizeof quoted, "'%.200s'", text);
    return hd_blame(job, status, quoted);
}

static const struct {
    const char *name, *shown;
} rules[HD_RULES] = {[HD_RULE_AS_SET] = {"max", "maximum"},
                     [HD_RULE_MAXIMUM] = {"max", "maximum"},
                     [HD_RULE_16_PERCENT] = {"16%", "16 %"},
                     [HD_RULE_MEDIAN] = {"median", "median"}};

const char *hd_acceptance_rule_name(hd_acceptance_rule rule)
{
    return rules[rule].name;
}

const char *hd_acceptance_rule_shown(hd_acceptance_rule rule)
{
    return rules[rule].shown;
}

bool hd_parse_acceptance_rule(const char *text, hd_acceptance_rule *rule)
{
    for (hd_acceptance_rule each = HD_RULE_MAXIMUM; each < HD_RULES; each++) {
        if (hd_same_word(text, rules[each].name)) {
            *rule = each;
            return true;
        }
    }
    return false;
}

/* "um3/um2" as "µm³/µm²", and "/cm" as "1/cm". False if it has no room. */
static bool print_symbol(const char *typed, hd_typed_unit *unit)
{
    static const char *const signs[][2] = {{"^", ""},  {"-1", "⁻¹"}, {"-", "⁻"}, {"2", "²"},
                                           {"3", "³"}, {"u", "µ"},   {"μ", "µ"}};
    size_t used = *typed == '/';
    unit->symbol[0] = '1';
    while (*typed && used < sizeof unit->symbol) {
        size_t k = 0;
        while (k < HD_COUNT(signs) && strncmp(typed, signs[k][0], strlen(signs[k][0])) != 0)
            k++;
        bool is_sign = k < HD_COUNT(signs);
        const char byte[] = {*typed, '\0'}, *printed = is_sign ? signs[k][1] : byte;
        used += (size_t)hd_format(unit->symbol + used, sizeof unit->symbol - used, "%s", printed);
        typed += is_sign ? strlen(signs[k][0]) : 1;
    }
    return used < sizeof unit->symbol;
}

void hd_limit_keep_unit(hd_limit *limit, const char *bound)
{
    static const char *const lengths[] = {"m", "mm", "µm", "nm", "in", "µin"};
    double number, one;
    const char *symbol;
    if (limit->unit == HD_UNIT_PERCENT || limit->unit == HD_UNIT_DEGREE ||
        !hd_parse_number(bound, &number, &symbol) || !*symbol)
        return;
    for (size_t i = 0; i < HD_COUNT(lengths); i++) /* "micron" and "UM" are µm */
        if (hd_length_unit(symbol) == hd_length_unit(lengths[i]))
            symbol = lengths[i];
    hd_short_text unit;
    hd_typed_unit typed = {0};
    hd_format(unit.text, sizeof unit.text, "1 %s", symbol);
    if (!print_symbol(symbol, &typed) || !hd_parse_quantity(unit.text, limit->unit, &one))
        return;
    /* 1 / 1e-9 is not the double nearest 1e9. */
    typed.factor = 1 / one;
    double decade = pow(10, round(log10(typed.factor)));
    if (fabs(typed.factor / decade - 1) < 1e-12)
        typed.factor = decade;
    limit->typed = typed;
}

hd_shown_unit hd_limit_unit(const hd_limit *limit)
{
    return *limit->typed.symbol ? (hd_shown_unit){limit->typed.symbol, limit->typed.factor, false}
                                : hd_usual_unit(limit->unit);
}

hd_limit_phrase hd_limit_shown(const hd_limit *limit)
{
    hd_shown_unit unit = hd_limit_unit(limit);
    hd_short_text lower = hd_shown_bound(limit->bounds[HD_LOWER], unit);
    hd_short_text upper = hd_shown_bound(limit->bounds[HD_UPPER], unit);
    const char *symbol = unit.symbol;
    const char *space = *symbol && limit->unit != HD_UNIT_DEGREE ? " " : "";
    const bool *strict = limit->strict;
    hd_limit_phrase shown;
    if (isinf(limit->bounds[HD_LOWER]))
        hd_format(shown.text, sizeof shown.text, "%s %s%s%s", strict[HD_UPPER] ? "<" : "≤",
                  upper.text, space, symbol);
    else if (isinf(limit->bounds[HD_UPPER]))
        hd_format(shown.text, sizeof shown.text, "%s %s%s%s", strict[HD_LOWER] ? ">" : "≥",
                  lower.text, space, symbol);
    else
        hd_format(shown.text, sizeof shown.text, "%s%s to %s%s%s%s", strict[HD_LOWER] ? "> " : "",
                  lower.text, strict[HD_UPPER] ? "< " : "", upper.text, space, symbol);
    return shown;
}
