#include "report/pages/doubts.h"

#include <string.h>

enum { MOST_KEYS = 8 };

static bool has_limit(const hd_judgements *limits, const char *key)
{
    for (size_t i = 0; limits && i < limits->count; i++)
        if (strcmp(limits->items[i].limit.key, key) == 0)
            return true;
    return !limits;
}

static bool blocks_a_limit(const hd_raised_doubt *doubt, const hd_judgements *limits)
{
    for (size_t k = 0; doubt->blocks && k < doubt->parameters.count; k++)
        if (has_limit(limits, doubt->parameters.items[k]))
            return true;
    return false;
}

hd_doubt_code hd_warning_code(const hd_doubts *doubts, hd_doubt_code code)
{
    return code == HD_DOUBT_SAMPLING_LENGTHS && hd_doubts_find(doubts, HD_DOUBT_SHORT_MAP)
               ? HD_DOUBT_SHORT_MAP
               : code;
}

static bool belongs_to(const hd_warnings *warnings, size_t index, const hd_raised_doubt *doubt)
{
    return hd_warning_code(warnings->doubts, doubt->code) == warnings->codes[index];
}

hd_warnings hd_warnings_of(const hd_doubts *doubts, const hd_judgements *limits,
                           size_t parameter_count)
{
    hd_warnings warnings = {doubts, limits, parameter_count, .first = 1};
    bool is_listed[HD_DOUBT_CODES] = {0};
    for (int blocking = 1; blocking >= 0; blocking--) {
        for (size_t d = 0; d < doubts->count; d++) {
            const hd_raised_doubt *doubt = &doubts->items[d];
            hd_doubt_code code = hd_warning_code(doubts, doubt->code);
            if (is_listed[code] || blocks_a_limit(doubt, limits) != blocking)
                continue;
            is_listed[code] = true;
            warnings.codes[warnings.count++] = code;
        }
    }
    return warnings;
}

/* The first doubt of the index-th warning that names the key, or NULL. */
static const hd_raised_doubt *first_naming(const hd_warnings *warnings, size_t index,
                                           const char *key, bool blocking)
{
    if (blocking && !has_limit(warnings->limits, key))
        return NULL;
    for (size_t d = 0; d < warnings->doubts->count; d++) {
        const hd_raised_doubt *doubt = &warnings->doubts->items[d];
        if (belongs_to(warnings, index, doubt) && (doubt->blocks || !blocking) &&
            hd_notes_have(&doubt->parameters, key))
            return doubt;
    }
    return NULL;
}

bool hd_warning_names(const hd_warnings *warnings, size_t index, const char *key, bool blocking)
{
    return first_naming(warnings, index, key, blocking) != NULL;
}

const char *hd_warning_numbers(hd_canvas *canvas, const hd_warnings *warnings, const char *key,
                               bool blocking)
{
    const char *numbers = "";
    for (size_t i = 0; i < warnings->count; i++)
        if (hd_warning_names(warnings, i, key, blocking))
            hd_enlist(canvas, &numbers, hd_count(canvas, warnings->first + i));
    return numbers;
}

/* The keys that hd_warning_names() holds for, and their count. */
static const char *keys_of(hd_canvas *canvas, const hd_warnings *warnings, size_t index,
                           bool blocking, size_t *count)
{
    const char *list = "";
    *count = 0;
    for (size_t d = 0; d < warnings->doubts->count; d++) {
        const hd_raised_doubt *doubt = &warnings->doubts->items[d];
        for (size_t k = 0; belongs_to(warnings, index, doubt) && k < doubt->parameters.count; k++) {
            const char *key = doubt->parameters.items[k];
            if (first_naming(warnings, index, key, blocking) == doubt && ++*count <= MOST_KEYS)
                hd_enlist(canvas, &list, key);
        }
    }
    return *count > MOST_KEYS ? hd_say(canvas, AND_MORE, list, hd_count(canvas, *count - MOST_KEYS))
                              : list;
}

/* Such a doubt blocks some limits and not others, and stands twice with one sentence. */
static bool repeats_a_sentence(const hd_doubts *doubts, size_t index)
{
    for (size_t d = 0; d < index; d++)
        if (doubts->items[d].text == doubts->items[index].text)
            return true;
    return false;
}

/* The analysis's own sentences. With `whole`, only those that name no option. */
static const char *findings_of(hd_canvas *canvas, const hd_doubts *doubts, hd_doubt_code code,
                               bool whole)
{
    const char *findings = "";
    for (size_t d = 0; d < doubts->count; d++) {
        const char *text = doubts->items[d].text;
        if (hd_warning_code(doubts, doubts->items[d].code) == code &&
            !repeats_a_sentence(doubts, d) && !(whole && hd_names_an_option(text)))
            hd_append(canvas, &findings, hd_without_options(canvas, hd_translate(canvas, text)));
    }
    return findings;
}

static const char *sentence_of(hd_canvas *canvas, const hd_report *report, const hd_doubts *doubts,
                               hd_doubt_code code, bool brief)
{
    const char *sentence = hd_code_meaning(canvas, hd_doubt_kinds[code].name);
    if (!sentence) {
        sentence = findings_of(canvas, doubts, code, false);
        return *sentence ? sentence : hd_words(canvas, HD_SAY_DOUBT_UNCODED);
    }
    if (code == HD_DOUBT_UNCERTAINTY_INCOMPLETE) { /* its label cannot say which source */
        hd_append(canvas, &sentence, findings_of(canvas, doubts, code, false));
        return sentence;
    }
    const char *findings = report->has_appendix ? "" : findings_of(canvas, doubts, code, true);
    if (brief && *findings)
        return findings;
    hd_append(canvas, &sentence, findings);
    return sentence;
}

void hd_add_warning(hd_flow *flow, const hd_report *report, const hd_warnings *warnings,
                    size_t index, bool brief)
{
    hd_canvas *canvas = flow->canvas;
    const char *text = sentence_of(canvas, report, warnings->doubts, warnings->codes[index], brief);
    size_t blocked, affected;
    const char *blocked_keys = keys_of(canvas, warnings, index, true, &blocked);
    const char *affected_keys = keys_of(canvas, warnings, index, false, &affected);
    if (blocked > 0)
        hd_tell(canvas, &text, BLOCKS_VERDICT_ON, blocked_keys);
    if (affected > blocked && warnings->parameter_count > 0) {
        bool is_all = affected >= warnings->parameter_count && affected > 3;
        hd_append(canvas, &text,
                  is_all ? hd_say(canvas, BEARS_ON_ALL) : hd_say(canvas, BEARS_ON, affected_keys));
    }
    hd_font font = brief ? HD_FONT_AXIS : HD_FONT_BODY;
    hd_font number = {font.size, blocked > 0 ? HD_BAD : HD_CAUTION, true};
    hd_flow_table table = {{{20, HD_RIGHT, .font = number}, {.font = font}}, .count = 2};
    hd_flow_row(flow, &table,
                (const char *const[]){hd_count(canvas, warnings->first + index), text});
}

void hd_add_remedy(hd_flow *flow, const char *subject, const char *text)
{
    hd_flow_table table = {
        {{112, .font = {HD_FONT_AXIS.size, HD_CAUTION, true}}, {.font = HD_FONT_AXIS}},
        .count = 2,
        .ruled = true};
    hd_flow_section(flow, hd_words(flow->canvas, HD_SAY_APPENDIX));
    hd_flow_row(flow, &table, (const char *const[]){subject, text});
}

void hd_add_remedies(hd_flow *flow, const hd_warnings *warnings)
{
    hd_canvas *canvas = flow->canvas;
    for (size_t i = 0; i < warnings->count; i++) {
        for (size_t d = 0; d < warnings->doubts->count; d++) {
            const hd_raised_doubt *doubt = &warnings->doubts->items[d];
            if (!belongs_to(warnings, i, doubt) || repeats_a_sentence(warnings->doubts, d))
                continue;
            const char *text = hd_translate(canvas, doubt->text);
            hd_tell(canvas, &text, REMEDY, hd_translate(canvas, hd_doubt_remedy(doubt)));
            hd_add_remedy(
                flow,
                hd_print(canvas, "%zu  %s", warnings->first + i, hd_doubt_kinds[doubt->code].name),
                text);
        }
    }
}

const char *hd_code_meaning(const hd_canvas *canvas, const char *code)
{
    hd_phrase phrase = hd_phrase_called("doubt-", code);
    return phrase == HD_PHRASES ? NULL : hd_words(canvas, phrase);
}

/* The first "--name" that starts a word, or NULL. */
static const char *option_in(const char *text)
{
    for (const char *at = text; (at = strstr(at, "--")); at++)
        if (at[2] >= 'a' && at[2] <= 'z' && (at == text || strchr(" ('", at[-1])))
            return at;
    return NULL;
}

bool hd_names_an_option(const char *text)
{
    return option_in(text) != NULL;
}

/* With the semicolon or the full stop that ends it. */
static size_t clause_length(const char *text)
{
    size_t length = 1;
    while (text[length] && !(text[length] == ' ' && strchr(".;", text[length - 1])))
        length++;
    return length;
}

const char *hd_without_options(hd_canvas *canvas, const char *text)
{
    if (!option_in(text))
        return text;
    const char *kept = "";
    for (const char *at = text; *(at += strspn(at, " ")); at += clause_length(at)) {
        const char *clause = hd_print(canvas, "%.*s", (int)clause_length(at), at);
        if (!option_in(clause))
            hd_append(canvas, &kept, clause);
    }
    size_t length = strlen(kept);
    if (length == 0 || kept[length - 1] != ';')
        return kept;
    return hd_print(canvas, "%.*s%s", (int)length - 1, kept,
                    text[strlen(text) - 1] == '.' ? "." : "");
}

const char *hd_plain_reason(hd_canvas *canvas, const char *reason)
{
    const char *plain = hd_without_options(canvas, hd_translate(canvas, reason));
    return *plain ? plain : hd_words(canvas, HD_SAY_NOT_WITH_THESE_SETTINGS);
}
