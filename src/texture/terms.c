/* Lists of parameters as users write them: "Sa,Smr(1um),Sdc(10%,90%)". */
#include <math.h>
#include <string.h>

#include "base/assert.h"
#include "base/guess.h"
#include "base/memory.h"
#include "texture/older_names.h"
#include "texture/profile.h"
#include "texture/spread.h"

static hd_status find_row(hd_job *job, const char *name, hd_term *term)
{
    hd_guess guess = {.word = name};
    hd_guess_consider(&guess, "default");
    for (size_t i = 0; (term->parameter = hd_parameter_at(i, &term->family)); i++) {
        if (hd_same_word(name, term->parameter->name))
            return HD_OK;
        hd_guess_consider(&guess, term->parameter->name);
    }
    return hd_fail(
        job, HD_EINVAL,
        "no parameter is called '%s'; the nearest is %s, and 'hilldale parameters' lists all", name,
        guess.nearest);
}

static void spell_key(hd_term *term)
{
    const hd_arguments *arguments = &term->arguments;
    char *key = term->key;
    size_t size = sizeof term->key;
    size_t used = (size_t)hd_format(key, size, "%s", term->parameter->name);
    for (size_t i = 0; i < arguments->given; i++) {
        const char *before = i == 0 ? "(" : ",";
        const char *after = i + 1 == arguments->given ? ")" : "";
        hd_argument_words argument = hd_argument_text(&arguments->items[i]);
        used += (size_t)hd_format(key + used, size - used, "%s%s%s", before, argument.text, after);
        HD_ASSERT(used < size);
    }
}

/* tp(1um) is Rmr(-1um,0%). */
static void depth_to_height(hd_arguments *arguments)
{
    if (arguments->given == 0)
        return;
    arguments->items[0].number = 0 - fabs(arguments->items[0].number);
    if (arguments->given == 1)
        arguments->items[1].number = 0;
    arguments->given = 2;
}

/* Cuts up `text`, which has no space at either end. */
static hd_status parse_clean(hd_job *job, char *text, hd_term *term)
{
    char *list = strchr(text, '('), *close = strchr(text, ')');
    bool ends_in_brackets = list && close && list < close && close[1] == '\0';
    if ((list || close) && !ends_in_brackets)
        return hd_fail(job, HD_EINVAL,
                       "the brackets of '%.200s' do not enclose its end, as in Sdc(10%%,90%%)",
                       text);
    if (list) {
        *close = '\0';
        char *end = list++;
        while (end > text && end[-1] == ' ')
            end--;
        *end = '\0';
    }
    const hd_older_name *older = hd_older_name_called(text);
    if (older && !older->today)
        return hd_fail(job, HD_EINVAL, "%s is %s", older->name, older->meaning);
    term->older_name = older ? older->name : NULL;
    hd_status status = find_row(job, older ? older->today : text, term);
    if (status == HD_OK)
        status = hd_arguments_parse(job, term->parameter->name, term->parameter->signature, list,
                                    &term->arguments);
    if (status == HD_OK && older && older->takes_depth)
        depth_to_height(&term->arguments);
    if (status == HD_OK)
        spell_key(term);
    return status;
}

bool hd_is_feature_string(const char *key)
{
    return strchr(key, ';') != NULL;
}

hd_status hd_term_parse(hd_job *job, const char *text, hd_term *term)
{
    char *clean = hd_clean_text(text, strlen(text));
    hd_status status = clean ? parse_clean(job, clean, term) : hd_no_memory(job);
    free(clean);
    return status;
}

static hd_status evaluate_row(hd_job *job, hd_surface *surface, const void *row, hd_value *value)
{
    const hd_parameter *parameter = row;
    if (parameter->ignores_letter)
        return parameter->evaluate(job, surface, parameter, value);
    hd_surface *called = hd_surface_called(job, surface, parameter->name[0], value);
    hd_status status = hd_checkpoint(job);
    if (status == HD_OK && called)
        status = hd_evaluate_by_standard(job, called, parameter, value);
    if (called && called != surface)
        value->topics = HD_ON_WAVINESS;
    return status;
}

hd_status hd_term_evaluate(hd_job *job, hd_surface *surface, const hd_term *term,
                           hd_measurands *results)
{
    if (hd_measurand_find(results, term->key))
        return HD_OK;
    const hd_parameter *parameter = term->parameter;
    hd_measurand item = {.family = term->family->title,
                         .definition = hd_definition_under(surface->standard, parameter),
                         .unit = parameter->unit,
                         .is_direction = parameter->is_direction,
                         .value = {.number = NAN, .arguments = term->arguments}};
    item.value.topics = term->family->topics | parameter->topics;
    job->subject = term->key;
    hd_status status = hd_evaluate_on_each(job, surface, evaluate_row, parameter, &item.value);
    job->subject = NULL;
    return status == HD_OK ? hd_measurands_add(job, results, term->key, item) : status;
}

/* Each parameter of geometry needs a search of its own, so it is in neither set. */
static hd_status evaluate_set(hd_job *job, hd_surface *surface, bool all, hd_measurands *results)
{
    hd_status status = HD_OK;
    hd_term term = {0};
    for (size_t i = 0; status == HD_OK && (term.parameter = hd_parameter_at(i, &term.family));
         i++) {
        if (hd_is_profile_letter(term.parameter->name[0]) != hd_surface_is_profile(surface) ||
            !(all || term.parameter->by_default) || term.family->topics & HD_ON_GEOMETRY)
            continue;
        status = hd_arguments_parse(job, term.parameter->name, term.parameter->signature, NULL,
                                    &term.arguments);
        spell_key(&term);
        if (status == HD_OK)
            status = hd_term_evaluate(job, surface, &term, results);
    }
    return status;
}

static hd_status evaluate_word(hd_job *job, hd_surface *surface, char *word, hd_measurands *results)
{
    bool all = hd_same_word(word, "all");
    if (all || hd_same_word(word, "default"))
        return surface ? evaluate_set(job, surface, all, results) : HD_OK;
    const hd_older_name *older = hd_older_name_called(word);
    hd_term term;
    hd_status status;
    if (older && older->of_map) {
        bool is_profile = surface && hd_surface_is_profile(surface);
        status = hd_term_parse(job, is_profile ? older->of_profile : older->of_map, &term);
        term.older_name = older->name;
    } else {
        status = parse_clean(job, word, &term);
    }
    if (status != HD_OK || !surface)
        return status;
    if (term.older_name)
        hd_record_method(job, "Name: %s is given as %s", term.older_name, term.key);
    return hd_term_evaluate(job, surface, &term, results);
}

/* Up to the next comma that is not within brackets. */
static size_t first_term_length(const char *list)
{
    size_t length = strcspn(list, ",(");
    if (list[length] == '(')
        length += strcspn(list + length, ")");
    return length + strcspn(list + length, ",");
}

hd_status hd_evaluate(hd_job *job, hd_surface *surface, const char *list, hd_measurands *results)
{
    for (;; list++) {
        size_t length = first_term_length(list);
        char *word = hd_clean_text(list, length);
        hd_status status = word ? evaluate_word(job, surface, word, results) : hd_no_memory(job);
        free(word);
        list += length;
        if (status != HD_OK || !*list)
            return status;
    }
}
