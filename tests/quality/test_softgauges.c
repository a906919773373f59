/* Every parameter and every operator has a softgauge. */
#include "support/support.h"

#include <glob.h>

#include "base/data.h"
#include "quality/verification/verification.h"

static int read_supplied(void **state)
{
    char *folder = NULL, pattern[4200];
    hd_verification *v = hd_alloc_zero(1, sizeof *v);
    *state = v;
    require(v);
    assert_ok(hd_data_folder(job, "calibration_data/softgauges", &folder));
    hd_format(pattern, sizeof pattern, "%s/*.xml", folder);
    free(folder);
    glob_t files;
    require(glob(pattern, 0, NULL, &files) == 0);
    for (size_t i = 0; i < files.gl_pathc; i++)
        assert_ok(hd_softgauges_read(job, files.gl_pathv[i], v));
    globfree(&files);
    return 0;
}

static int release(void **state)
{
    hd_verification_free(*state);
    return 0;
}

/* The index-th trial of all gauges; NULL after the last. */
static const hd_trial *trial_at(const hd_verification *v, size_t index)
{
    for (size_t g = 0; g < v->count; index -= v->gauges[g++].count)
        if (index < v->gauges[g].count)
            return &v->gauges[g].trials[index];
    return NULL;
}

/* Whether `text` is `word`, alone or with arguments. */
static bool is_use_of(const char *text, const char *word)
{
    size_t length = strlen(word);
    return strncmp(text, word, length) == 0 && strchr("(:", text[length]);
}

static bool checks_parameter(const hd_verification *v, const char *name)
{
    const hd_trial *trial;
    for (size_t t = 0; (trial = trial_at(v, t)); t++)
        for (size_t i = 0; i < trial->count; i++)
            if (is_use_of(trial->checks[i].parameter, name))
                return true;
    return false;
}

static void every_parameter_is_checked(void **state)
{
    hd_entry entry;
    require(!checks_parameter(*state, "S"));
    for (size_t i = 0; hd_list(HD_PARAMETERS, i, &entry); i++)
        if (!checks_parameter(*state, entry.name))
            stop_test(__FILE__, __LINE__, "calibration_data/softgauges lacks %s", entry.name);
}

/* With `choice` NULL, any value but the default will do. */
static bool uses_setting(const hd_verification *v, const hd_entry *setting, const char *choice)
{
    const hd_trial *trial;
    for (size_t t = 0; (trial = trial_at(v, t)); t++) {
        const char *value = hd_settings_value(trial->settings, setting->name, 0);
        if (value && (choice ? is_use_of(value, choice)
                             : !setting->fallback || strcmp(value, setting->fallback) != 0))
            return true;
    }
    return false;
}

/* A word of the help is a choice if the setting takes it, or if a colon follows. */
static void check_choices(const hd_verification *v, const hd_entry *setting)
{
    hd_settings *scratch = NULL;
    assert_ok(hd_settings_new(&scratch, &test_error));
    for (const char *at = setting->values; *at;) {
        size_t length = strspn(at, "abcdefghijklmnopqrstuvwxyz-");
        char word[64];
        hd_format(word, sizeof word, "%.*s", (int)length, at);
        bool is_choice = length > 0 && (at[length] == ':' || hd_settings_set(scratch, setting->name,
                                                                             word, NULL) == HD_OK);
        bool uses = !is_choice || uses_setting(v, setting, word);
        if (!uses)
            stop_test(__FILE__, __LINE__, "calibration_data/softgauges lacks --%s %s",
                      setting->name, word);
        at += length ? length : 1;
    }
    hd_settings_free(scratch);
}

static void every_operator_is_checked(void **state)
{
    hd_entry entry;
    size_t operators = 0;
    for (size_t i = 0; hd_list(HD_SETTINGS, i, &entry); i++) {
        if (strcmp(entry.group, "operators") != 0)
            continue;
        operators++;
        if (!uses_setting(*state, &entry, NULL))
            stop_test(__FILE__, __LINE__, "calibration_data/softgauges lacks --%s", entry.name);
        if (entry.values)
            check_choices(*state, &entry);
    }
    require(operators >= 10);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_parameter_is_checked),
                                       cmocka_unit_test(every_operator_is_checked)};
    return cmocka_run_group_tests(tests, read_supplied, release);
}
