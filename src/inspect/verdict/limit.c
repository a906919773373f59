#include "inspect/verdict/limit.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "base/tolerance.h"
#include "texture/feature/language.h"
#include "texture/parameters.h"

typedef struct {
    const char *sign;
    bool less, strict;
} relation;

/* A limit's text, cut at its relations. The last operand is followed by the clauses. */
typedef struct {
    char *operands[3], *clauses;
    relation relations[2];
    size_t count; /* of relations */
} sentence;

static char *trim(char *text)
{
    text += strspn(text, " ");
    for (size_t end = strlen(text); end > 0 && text[end - 1] == ' '; end--)
        text[end - 1] = '\0';
    return text;
}

/* Ends `text` at its first `mark`, and returns what follows; NULL if it has none. */
static char *cut_at(char *text, char mark)
{
    char *at = strchr(text, mark);
    if (at)
        *at++ = '\0';
    return at;
}

static const relation *relation_at(const char *text)
{
    static const relation relations[] = {{"<=", true, false}, {">=", false, false},
                                         {"≤", true, false},  {"≥", false, false},
                                         {"<", true, true},   {">", false, true}};
    for (size_t i = 0; i < HD_COUNT(relations); i++)
        if (strncmp(text, relations[i].sign, strlen(relations[i].sign)) == 0)
            return &relations[i];
    return NULL;
}

static bool cut_up(char *text, sentence *s)
{
    *s = (sentence){.operands = {text}};
    for (char *at = text; *at;) {
        const relation *found = relation_at(at);
        if (!found) {
            at++;
            continue;
        }
        if (s->count == HD_COUNT(s->relations))
            return false;
        *at = '\0';
        at += strlen(found->sign);
        s->relations[s->count++] = *found;
        s->operands[s->count] = at;
    }
    s->clauses = cut_at(s->operands[s->count], ',');
    for (size_t i = 0; i <= s->count; i++)
        if (!*(s->operands[i] = trim(s->operands[i])))
            return false;
    double number;
    const char *rest;
    return s->count > 0 && !hd_parse_number(s->operands[s->count - 1], &number, &rest) &&
           (s->count == 1 || s->relations[0].less == s->relations[1].less);
}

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
    limit->is_feature_string = true;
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
    limit->is_direction = strcmp(term.parameter->name, "Std") == 0;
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

static hd_status parse_bound(hd_job *job, const char *text, bool upper, bool strict,
                             hd_limit *limit)
{
    limit->strict[upper] = strict;
    return parse_amount(job, text, limit, &limit->bounds[upper]);
}

static hd_status parse_clause(hd_job *job, char *clause, hd_limit *limit)
{
    char *value = cut_at(clause, '=');
    const char *name = trim(clause);
    if (value && strcmp(name, "rule") == 0 && limit->rule == HD_RULE_AS_SET &&
        hd_parse_acceptance_rule(trim(value), &limit->rule))
        return HD_OK;
    if (!value || !hd_same_word(name, "u") || !isnan(limit->uncertainty))
        return hd_fail(job, HD_EINVAL,
                       "a comma may be followed once by u=VALUE or U=VALUE, and once by rule=max "
                       "or rule=16%%; numbers have a decimal point");
    hd_status status = parse_amount(job, trim(value), limit, &limit->uncertainty);
    if (status == HD_OK && limit->uncertainty <= 0)
        return hd_fail(job, HD_EINVAL, "an uncertainty must be above zero");
    if (name[0] == 'U')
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

static hd_status parse_sentence(hd_job *job, const sentence *s, hd_limit *limit)
{
    const char *subject = s->operands[s->count - 1], *last = s->operands[s->count];
    relation after = s->relations[s->count - 1], before = s->relations[0];
    hd_status status = strchr(subject, ';') ? parse_feature_string(job, subject, last, limit)
                                            : parse_parameter(job, subject, limit);
    for (char *clause = s->clauses, *next; clause && status == HD_OK; clause = next) {
        next = cut_at(clause, ',');
        status = parse_clause(job, clause, limit);
    }
    if (status == HD_OK)
        status = parse_bound(job, last, after.less, after.strict, limit);
    if (status == HD_OK && s->count == 2)
        status = parse_bound(job, s->operands[0], !before.less, before.strict, limit);
    return status == HD_OK ? check_order(job, limit) : status;
}

hd_status hd_limit_parse(hd_job *job, const char *text, hd_limit *limit)
{
    *limit = (hd_limit){.bounds = {-INFINITY, INFINITY}, .uncertainty = NAN};
    char *copy = hd_strdup(text);
    if (!copy)
        return hd_no_memory(job);
    sentence s;
    hd_status status =
        cut_up(copy, &s)
            ? parse_sentence(job, &s, limit)
            : hd_fail(job, HD_EINVAL,
                      "a limit reads like 'Sa<=0.8um', 'Ssk>=-1' or '0.2um<=Sk<=0.6um', and a "
                      "shell needs the quotes");
    free(copy);
    return hd_blame(job, status, text);
}

const char *hd_acceptance_rule_name(hd_acceptance_rule rule)
{
    return rule == HD_RULE_16_PERCENT ? "16%" : "max";
}

bool hd_parse_acceptance_rule(const char *text, hd_acceptance_rule *rule)
{
    *rule = hd_same_word(text, "max") ? HD_RULE_MAXIMUM : HD_RULE_16_PERCENT;
    return hd_same_word(text, hd_acceptance_rule_name(*rule));
}

hd_limit_label hd_limit_shown(const hd_limit *limit)
{
    hd_label lower = hd_shown_bound(limit->bounds[HD_LOWER], limit->unit);
    hd_label upper = hd_shown_bound(limit->bounds[HD_UPPER], limit->unit);
    const char *symbol = hd_unit_of(limit->unit)->shown;
    const char *space = *symbol && limit->unit != HD_UNIT_DEGREE ? " " : "";
    const bool *strict = limit->strict;
    hd_limit_label label;
    if (isinf(limit->bounds[HD_LOWER]))
        hd_format(label.text, sizeof label.text, "%s %s%s%s", strict[HD_UPPER] ? "<" : "≤",
                  upper.text, space, symbol);
    else if (isinf(limit->bounds[HD_UPPER]))
        hd_format(label.text, sizeof label.text, "%s %s%s%s", strict[HD_LOWER] ? ">" : "≥",
                  lower.text, space, symbol);
    else
        hd_format(label.text, sizeof label.text, "%s%s to %s%s%s%s", strict[HD_LOWER] ? "> " : "",
                  lower.text, strict[HD_UPPER] ? "< " : "", upper.text, space, symbol);
    return label;
}
