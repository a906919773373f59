#include "figures/question.h"

#include <math.h>
#include <string.h>
#include <strings.h>

#include "figures/marks.h"
#include "texture/standard.h"

/* Whether a list with commas has the word, in any letter case. */
static bool lists(const char *list, const char *word)
{
    size_t length = strlen(word);
    for (const char *at = list; *(at += strspn(at, ", ")); at += strcspn(at, ", "))
        if (strcspn(at, ", ") == length && strncasecmp(at, word, length) == 0)
            return true;
    return false;
}

static bool is_in_default_set(const char *key)
{
    const hd_parameter *row;
    for (size_t i = 0; (row = hd_parameter_at(i, NULL)); i++)
        if (row->by_default && strcmp(row->name, key) == 0)
            return true;
    return false;
}

bool hd_is_named(const hd_result *result, const char *key)
{
    for (size_t i = 0; i < result->judgements.count; i++)
        if (strcmp(result->judgements.items[i].limit.key, key) == 0)
            return true;
    const char *list = hd_settings_value(result->settings, "parameters", 0);
    return !lists(list, "default") || lists(list, key) || !is_in_default_set(key);
}

static unsigned subjects_of(const hd_measurand *item)
{
    unsigned topics = item->value.topics;
    for (hd_mark_kind kind = 0; kind < HD_MARK_KINDS; kind++)
        if (hd_is_marked_by(item, kind))
            return (unsigned)HD_ABOUT_STEP << kind;
    if (strcmp(item->family, hd_material_parameters.title) == 0 ||
        strcmp(item->family, hd_profile_material_parameters.title) == 0)
        return HD_ABOUT_MATERIAL;
    return (topics & HD_ON_AMPLITUDE ? HD_ABOUT_HEIGHTS : 0) |
           (topics & HD_ON_SLOPES ? HD_ABOUT_SLOPES : 0) |
           (topics & HD_ON_WAVES ? HD_ABOUT_WAVES : 0) |
           (topics & HD_ON_IMPERFECTIONS ? HD_ABOUT_IMPERFECTIONS : 0) |
           (topics & HD_ON_HILLS ? HD_ABOUT_HILLS : 0) |
           (topics & HD_ON_DALES ? HD_ABOUT_DALES : 0) |
           (topics & HD_ON_PASSES ? HD_ABOUT_PASSES : 0);
}

hd_question hd_question_of(const hd_result *result)
{
    const hd_surface *surface = &result->surface;
    hd_question question = {.named =
                                (result->judgements.count > 0 ? HD_ABOUT_LIMITS : 0) |
                                (hd_surface_is_profile(surface) ? HD_ABOUT_PROFILE : HD_ABOUT_MAP) |
                                (surface->waviness ? HD_ABOUT_WAVINESS : 0)};
    unsigned by_default = 0;
    for (size_t i = 0; i < result->parameters.count; i++) {
        const hd_measurand *item = &result->parameters.items[i];
        if (hd_is_named(result, item->key)) {
            question.named |= subjects_of(item);
            question.names_any = true;
        } else if (fabs(item->value.number) > 0) { /* else there is nothing of it to show */
            by_default |= subjects_of(item);
        }
    }
    question.asked = question.named | (question.names_any ? 0 : by_default);
    return question;
}

const char *hd_standard_title(const hd_settings *settings, bool is_profile)
{
    if (!is_profile)
        return "ISO 25178-2";
    return hd_standards[hd_standard_called(hd_settings_value(settings, "standard", 0))].title;
}
