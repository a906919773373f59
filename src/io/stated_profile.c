#include "io/stated_profile.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/units.h"

/* Stored files hold these words, so they are permanent. */
static const char lead[] = "Stated profile: ", sections_name[] = "sampling lengths";
static const char *const kinds[] = {[HD_PROFILE_PRIMARY] = "primary",
                                    [HD_PROFILE_ROUGHNESS] = "roughness",
                                    [HD_PROFILE_WAVINESS] = "waviness"};
static const char *const length_names[] = {"S-filter", "L-filter", "pre-travel", "post-travel"};

static double *length_at(hd_stated_profile *profile, size_t index)
{
    double *const lengths[HD_COUNT(length_names)] = {&profile->s_filter, &profile->l_filter,
                                                     &profile->pre_travel, &profile->post_travel};
    return lengths[index];
}

const char *hd_stated_kind_name(hd_profile_kind kind)
{
    HD_ASSERT(kind < HD_COUNT(kinds));
    return kinds[kind];
}

static void add_item(hd_string *list, const char *name, const char *value)
{
    size_t used = strlen(list->text);
    hd_format(list->text + used, sizeof list->text - used, "%s%s%s%s", used ? ", " : "", name,
              *value ? " " : "", value);
}

static hd_string list_items(hd_stated_profile profile, hd_short_text (*spell)(double metres))
{
    hd_string list = {""};
    if (profile.kind != HD_PROFILE_UNSTATED)
        add_item(&list, hd_stated_kind_name(profile.kind), "");
    for (size_t i = 0; i < HD_COUNT(length_names); i++)
        if (*length_at(&profile, i) > 0)
            add_item(&list, length_names[i], spell(*length_at(&profile, i)).text);
    if (profile.sections > 0)
        add_item(&list, sections_name, hd_exact((double)profile.sections).text);
    return list;
}

hd_string hd_stated_profile_shown(const hd_stated_profile *profile)
{
    return list_items(*profile, hd_length_shown);
}

hd_string hd_stated_profile_comment(const hd_stated_profile *profile)
{
    hd_string list = list_items(*profile, hd_length_setting), comment = {""};
    if (*list.text)
        hd_format(comment.text, sizeof comment.text, "%s%s", lead, list.text);
    return comment;
}

/* What follows `name` and a space at the start of `item`, or NULL. */
static const char *value_of(const char *item, const char *name)
{
    size_t size = strlen(name);
    return strncmp(item, name, size) == 0 && item[size] == ' ' ? item + size + 1 : NULL;
}

static bool read_item(const char *item, hd_stated_profile *profile)
{
    for (size_t kind = HD_PROFILE_PRIMARY; kind < HD_COUNT(kinds); kind++) {
        if (strcmp(item, kinds[kind]) == 0) {
            profile->kind = (hd_profile_kind)kind;
            return true;
        }
    }
    for (size_t i = 0; i < HD_COUNT(length_names); i++) {
        const char *value = value_of(item, length_names[i]);
        double *metres = length_at(profile, i);
        if (value)
            return hd_parse_length(value, metres) && hd_is_spacing(*metres);
    }
    const char *count = value_of(item, sections_name);
    return count && hd_parse_count(count, 1, HD_MAX_POINTS, &profile->sections);
}

void hd_restore_stated_profile(hd_source *source, const hd_map *map)
{
    if (map->ny != 1 || !source->comment || strncmp(source->comment, lead, strlen(lead)) != 0)
        return;
    hd_stated_profile profile = {0};
    const char *rest = source->comment + strlen(lead);
    for (bool more = true; more;) {
        size_t size = strcspn(rest, ",;");
        if (!read_item(hd_string_of(hd_bytes_of(rest, size)).text, &profile))
            return;
        more = rest[size] == ',';
        rest += rest[size] ? size + 1 : size;
    }
    if (profile.pre_travel + profile.post_travel >= (double)map->nx * map->dx)
        return;
    source->profile = profile;
    rest += strspn(rest, " ");
    memmove(source->comment, rest, strlen(rest) + 1);
    if (!*source->comment) {
        free(source->comment);
        source->comment = NULL;
    }
}
