/* The syntax of a limit: [BOUND <=] SUBJECT <= BOUND [, u=VALUE] [, rule=RULE]. */
#include <string.h>

#include "base/memory.h"
#include "settings/limit.h"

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
    if (s->count == 0)
        return false;
    double number;
    const char *rest;
    bool subject_is_number = hd_parse_number(s->operands[s->count - 1], &number, &rest);
    bool point_one_way = s->count == 1 || s->relations[0].less == s->relations[1].less;
    return !subject_is_number && point_one_way;
}

static bool take_clause(char *clause, hd_limit_words *words)
{
    char *value = cut_at(clause, '=');
    const char *name = trim(clause);
    const char **word = strcmp(name, "rule") == 0 ? &words->rule
                        : hd_same_word(name, "u") ? &words->uncertainty
                                                  : NULL;
    if (!value || !word || *word)
        return false;
    *word = trim(value);
    words->is_expanded = words->is_expanded || name[0] == 'U';
    return true;
}

hd_status hd_limit_split(hd_job *job, char *text, hd_limit_words *words)
{
    sentence s;
    if (!cut_up(text, &s))
        return hd_fail(job, HD_EINVAL,
                       "a limit reads like 'Sa<=0.8um', 'Ssk>=-1' or '0.2um<=Sk<=0.6um', and a "
                       "shell needs the quotes");
    *words = (hd_limit_words){.subject = s.operands[s.count - 1]};
    relation after = s.relations[s.count - 1];
    int last = after.less ? HD_UPPER : HD_LOWER;
    words->bounds[last] = s.operands[s.count];
    words->strict[last] = after.strict;
    if (s.count == 2) {
        int first = after.less ? HD_LOWER : HD_UPPER;
        words->bounds[first] = s.operands[0];
        words->strict[first] = s.relations[0].strict;
    }
    for (char *clause = s.clauses, *next; clause; clause = next) {
        next = cut_at(clause, ',');
        if (!take_clause(clause, words))
            return hd_fail(job, HD_EINVAL,
                           "after a comma, only u=VALUE or U=VALUE and rule=RULE may stand; "
                           "each limit has its own --limit");
    }
    return HD_OK;
}

void hd_limit_join(const hd_limit_words *words, hd_text *text)
{
    const char *lower = words->bounds[HD_LOWER], *upper = words->bounds[HD_UPPER];
    const char *at_lower = words->strict[HD_LOWER] ? "" : "=";
    if (lower && upper)
        hd_text_format(text, "%s<%s", lower, at_lower);
    if (upper)
        hd_text_format(text, "%s<%s%s", words->subject, words->strict[HD_UPPER] ? "" : "=", upper);
    else
        hd_text_format(text, "%s>%s%s", words->subject, at_lower, lower);
    if (words->uncertainty)
        hd_text_format(text, ", %c=%s", words->is_expanded ? 'U' : 'u', words->uncertainty);
    if (words->rule)
        hd_text_format(text, ", rule=%s", words->rule);
}
