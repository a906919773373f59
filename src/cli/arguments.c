/* From the words of a command line to a call. */
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli/suggest.h"

int cli_fail(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    cli_progress_hide();
    fputs("hilldale: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    return CLI_BAD;
}

int cli_report(const hd_error *error)
{
    return cli_fail("%s", error->message);
}

int cli_verdict_status(hd_verdict verdict)
{
    return verdict == HD_VERDICT_FAIL        ? CLI_OUT_OF_TOLERANCE
           : verdict == HD_VERDICT_UNDECIDED ? CLI_UNDECIDED
                                             : CLI_DONE;
}

static int find_option(const cli_command *command, const char *name)
{
    for (int i = 0; i < CLI_MAX_OPTIONS && command->options[i].name; i++)
        if (strcmp(command->options[i].name, name) == 0)
            return i;
    return -1;
}

const char *cli_option_value(const cli_call *call, const char *name)
{
    int option = find_option(call->command, name);
    return option < 0 ? NULL : call->options[option];
}

const char *cli_setting_value(const cli_call *call, const char *name)
{
    return hd_typed_value(call->typed, name);
}

static bool lists(const char *words, const char *word)
{
    char spaced[64];
    snprintf(spaced, sizeof spaced, " %s ", word);
    return words && strstr(words, spaced);
}

bool cli_lists_setting(const char *list, const hd_entry *setting)
{
    return lists(list, setting->group) || lists(list, setting->name);
}

static bool find_setting(const cli_command *command, const char *name, hd_entry *setting)
{
    for (size_t i = 0; hd_list(HD_SETTINGS, i, setting); i++)
        if (strcmp(setting->name, name) == 0)
            return cli_lists_setting(command->settings, setting);
    return false;
}

static int unknown_option(const cli_command *command, const char *word)
{
    const char *name = word + strspn(word, "-");
    hd_guess guess = {.word = name};
    hd_entry setting;
    bool exists = false;
    for (size_t i = 0; hd_list(HD_SETTINGS, i, &setting); i++) {
        if (cli_lists_setting(command->settings, &setting))
            hd_guess_consider(&guess, setting.name);
        else
            exists |= strcmp(setting.name, name) == 0;
    }
    for (int i = 0; i < CLI_MAX_OPTIONS && command->options[i].name; i++)
        hd_guess_consider(&guess, command->options[i].name);
    hd_guess_consider(&guess, "help");
    const cli_synonym *synonym = cli_synonym_of(name);
    bool is_offered = synonym && (find_option(command, synonym->option) >= 0 ||
                                  find_setting(command, synonym->option, &setting));
    if (is_offered)
        guess.likely = synonym->option;
    if (synonym && synonym->caution && find_setting(command, "z-unit", &setting))
        return is_offered
                   ? cli_fail("%s has no option %s; did you mean --%s? %s", command->name, word,
                              synonym->option, synonym->caution)
                   : cli_fail("%s has no option %s, and %s", command->name, word, synonym->caution);
    if (guess.likely && !exists)
        return cli_fail("%s has no option %s; did you mean --%s?", command->name, word,
                        guess.likely);
    return cli_fail("%s has no option %s; see 'hilldale %s --help'", command->name, word,
                    command->name);
}

/* A value without / or . is a name such as "none", and no file. */
static bool is_path(const char *value)
{
    return strpbrk(value, "/.") != NULL;
}

static int take_setting(cli_call *call, const hd_entry *setting, const char *value)
{
    const char *name = setting->name;
    unsigned flags = hd_setting_flags(name);
    if ((flags & HD_SETTING_LOADS) && cli_setting_value(call, name))
        return cli_fail("--%s is given twice", name);
    hd_typed *last = call->typed;
    while (last->name)
        last++;
    *last = (hd_typed){name, value};
    hd_error error;
    hd_status status = hd_settings_set(call->settings, name, value, &error);
    /* A name can be checked now; a file is read when a report is written. */
    if (status == HD_OK && (flags & HD_SETTING_REPORT_CHECKS) && !is_path(value))
        status = cli_try_setting(name, value, &error);
    if (status == HD_OK)
        return CLI_DONE;
    bool starts_with_name = strncmp(error.message, name, strlen(name)) == 0;
    return cli_fail("%s%s%s", starts_with_name ? "--" : "", error.message,
                    strstr(error.message, "the nearest is") ? ""
                                                            : cli_value_hint(setting, value).text);
}

/* Reads "--name value" or "--name=value" at **words, and leaves *words at its last word. */
static int take_option(cli_call *call, char ***words)
{
    char *name = **words + 2, *equals = strchr(name, '=');
    const char *value = equals ? equals + 1 : NULL;
    if (equals)
        *equals = '\0';
    hd_entry setting = {0};
    int option = find_option(call->command, name);
    if (option < 0 && !find_setting(call->command, name, &setting))
        return unknown_option(call->command, **words);
    const char *takes = option < 0 ? setting.values : call->command->options[option].value;
    const char *next = (*words)[1];
    if (takes && !value && next && strncmp(next, "--", 2) != 0) {
        value = next;
        (*words)++;
    }
    if (takes && (!value || !*value))
        return cli_fail("--%s needs a value: %s", name, takes);
    if (option >= 0) {
        if (!takes && value)
            return cli_fail("--%s takes no value", name);
        if (call->options[option])
            return cli_fail("--%s is given twice", name);
        call->options[option] = value ? value : "";
        return CLI_DONE;
    }
    return take_setting(call, &setting, value ? value : "yes");
}

/* Returns the name within the folder, or NULL if there is no such folder. */
static const char *stat_folder(const char *path, struct stat *folder)
{
    const char *slash = strrchr(path, '/'), *name = slash ? slash + 1 : path;
    char text[PATH_MAX];
    snprintf(text, sizeof text, "%.*s.", (int)(name - path), path);
    return stat(text, folder) == 0 ? name : NULL;
}

bool cli_same_file(const char *a, const char *b)
{
    struct stat first, second;
    if (stat(a, &first) != 0 || stat(b, &second) != 0) {
        const char *one = stat_folder(a, &first), *other = stat_folder(b, &second);
        if (!one || !other || strcmp(one, other) != 0)
            return strcmp(a, b) == 0;
    } else if (!S_ISREG(first.st_mode)) {
        return false;
    }
    return first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

const char *cli_extension(const char *path)
{
    const char *dot = strrchr(path, '.');
    return dot ? dot + 1 : "";
}

bool cli_is_standard_output(const char *path)
{
    return strcmp(path, "-") == 0 || hd_descriptor_named(path) == STDOUT_FILENO;
}

int cli_check_output(const char *path, hd_kind kind)
{
    hd_kind named = hd_kind_of_extension(cli_extension(path));
    if (kind == CLI_PICTURE && (named == HD_KIND_PDF || named == HD_KIND_SVG))
        kind = named;
    hd_error error;
    return hd_check_output(path, kind, &error) == HD_EINVAL ? cli_report(&error) : CLI_DONE;
}

static const char *output_path(const cli_call *call, int option)
{
    return call->command->options[option].writes != CLI_PLAIN ? call->options[option] : NULL;
}

bool cli_writes_standard_output(const cli_call *call)
{
    for (int i = 0; i < CLI_MAX_OPTIONS; i++) {
        const char *path = output_path(call, i);
        if (path && cli_is_standard_output(path))
            return true;
    }
    return false;
}

static const char *setting_that_reads(const cli_call *call, const char *path)
{
    hd_entry setting;
    for (size_t i = 0; hd_list(HD_SETTINGS, i, &setting); i++) {
        const char *value = cli_setting_value(call, setting.name);
        bool names_file = value && (hd_setting_flags(setting.name) & HD_SETTING_NAMES_FILE);
        if (names_file && is_path(value) && cli_same_file(path, value))
            return setting.name;
    }
    return NULL;
}

static int check_outputs(const cli_call *call)
{
    const cli_option *options = call->command->options;
    for (int i = 0; i < CLI_MAX_OPTIONS; i++) {
        const char *path = output_path(call, i);
        for (int k = 0; path && k < call->operand_count; k++)
            if (strcmp(path, "-") != 0 && cli_same_file(path, call->operands[k]))
                return cli_fail("%s: --%s would overwrite the input", path, options[i].name);
        const char *setting = path ? setting_that_reads(call, path) : NULL;
        if (setting)
            return cli_fail("%s: --%s would overwrite the %s", path, options[i].name, setting);
        for (int k = 0; path && k < i; k++)
            if (output_path(call, k) && cli_same_file(path, output_path(call, k)))
                return cli_fail("%s: both --%s and --%s would write there", path, options[k].name,
                                options[i].name);
        if (path && cli_check_output(path, options[i].writes) != CLI_DONE)
            return CLI_BAD;
    }
    return CLI_DONE;
}

/* Word processors make a long dash of two hyphens. */
static bool is_pasted_option(const char *word)
{
    bool has_dash = strncmp(word, "–", strlen("–")) == 0 || strncmp(word, "—", strlen("—")) == 0;
    return has_dash && access(word, F_OK) != 0;
}

static int check_no_folder(const cli_call *call)
{
    struct stat file;
    for (int i = 0; i < call->operand_count; i++) {
        const char *path = call->operands[i];
        if (strcmp(path, "-") != 0 && stat(path, &file) == 0 && S_ISDIR(file.st_mode))
            return cli_fail("%s: this is a folder; to analyse each file in it, run 'hilldale batch "
                            "%s --out DIR'",
                            path, path);
    }
    return CLI_DONE;
}

/* Operands are gathered at the front of `argv`. */
static int parse(cli_call *call, char **argv)
{
    const cli_command *command = call->command;
    bool only_operands = false;
    for (char **word = argv; *word; word++) {
        int status = CLI_DONE;
        if (!only_operands && is_pasted_option(*word))
            status = cli_fail("%s starts with a dash; an option needs two hyphens, --", *word);
        else if (only_operands || (*word)[0] != '-' || !(*word)[1])
            argv[call->operand_count++] = *word;
        else if (strcmp(*word, "--") == 0)
            only_operands = true;
        else if ((*word)[1] == '-')
            status = take_option(call, &word);
        else
            status = unknown_option(command, *word);
        if (status != CLI_DONE)
            return status;
    }
    if (call->operand_count < command->least_operands)
        return cli_fail("%s needs %s; see 'hilldale %s --help'", command->name, command->operands,
                        command->name);
    if (call->operand_count > command->most_operands)
        return cli_fail("%s does not expect '%s'; see 'hilldale %s --help'", command->name,
                        argv[command->most_operands], command->name);
    if (command->use == CLI_JUDGES_WORKPIECE && check_no_folder(call) != CLI_DONE)
        return CLI_BAD;
    return check_outputs(call);
}

static void warn_of_idle_setting(const char *setting, const char *why)
{
    cli_warn("--%s has no effect %s", setting, why);
}

static void warn_of_idle_settings(const cli_call *call)
{
    cli_use use = call->command->use;
    int pdf = find_option(call->command, "pdf");
    hd_usage usage = {.typed = call->typed,
                      .omits_report = pdf >= 0 && !call->options[pdf],
                      .only_reports = use == CLI_ONLY_REPORTS,
                      .only_typed_operators = use == CLI_ONLY_TYPED_OPERATORS,
                      .is_workpiece = use == CLI_JUDGES_WORKPIECE && call->operand_count > 1};
    if (use != CLI_STORES)
        hd_find_idle_settings(&usage, warn_of_idle_setting);
}

int cli_run(const cli_command *command, int argc, char **argv)
{
    for (int i = 0; i < argc && strcmp(argv[i], "--") != 0; i++) {
        if (strcmp(argv[i], "--help") == 0 || strcmp(argv[i], "-h") == 0) {
            cli_help(command);
            return CLI_DONE;
        }
    }
    cli_call call = {
        .command = command, .operands = argv, .typed = calloc((size_t)argc + 1, sizeof(hd_typed))};
    int status = call.typed && hd_settings_new(&call.settings, NULL) == HD_OK
                     ? parse(&call, argv)
                     : cli_fail("out of memory");
    if (status == CLI_DONE) {
        warn_of_idle_settings(&call);
        cli_progress_start(call.settings);
        status = command->run(&call);
        cli_progress_hide();
    }
    hd_settings_free(call.settings);
    free(call.typed);
    return status;
}
