/* From the words of a command line to a call. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "cli/suggest.h"

int cli_fail(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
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

bool cli_has_option(const cli_command *command, const char *name)
{
    return find_option(command, name) >= 0;
}

const char *cli_setting_value(const cli_call *call, const char *name)
{
    const char *value = NULL;
    for (const cli_given *given = call->given; given->name; given++)
        if (strcmp(given->name, name) == 0)
            value = given->value;
    return value;
}

static bool lists(const char *words, const char *word)
{
    char spaced[64];
    snprintf(spaced, sizeof spaced, " %s ", word);
    return words && strstr(words, spaced);
}

bool cli_takes_setting(const cli_command *command, const hd_entry *setting)
{
    /* Every command that segments a surface takes a recipe. */
    if (strcmp(setting->name, "recipe") == 0 &&
        (lists(command->settings, "network") || lists(command->settings, "prune")))
        return true;
    return lists(command->settings, setting->group) || lists(command->settings, setting->name);
}

static int unknown_option(const cli_command *command, const char *word)
{
    const char *name = word + strspn(word, "-");
    cli_guess guess = {.word = name};
    hd_entry setting;
    bool exists = false;
    for (size_t i = 0; hd_list(HD_SETTINGS, i, &setting); i++) {
        if (cli_takes_setting(command, &setting))
            cli_consider(&guess, setting.name);
        else
            exists |= strcmp(setting.name, name) == 0;
    }
    for (int i = 0; i < CLI_MAX_OPTIONS && command->options[i].name; i++)
        cli_consider(&guess, command->options[i].name);
    cli_consider(&guess, "help");
    if (*guess.best && !exists)
        return cli_fail("%s has no option %s; did you mean --%s?", command->name, word, guess.best);
    return cli_fail("%s has no option %s; see 'hilldale %s --help'", command->name, word,
                    command->name);
}

static bool find_setting(const cli_command *command, const char *name, hd_entry *setting)
{
    for (size_t i = 0; hd_list(HD_SETTINGS, i, setting); i++)
        if (strcmp(setting->name, name) == 0)
            return cli_takes_setting(command, setting);
    return false;
}

static int take_setting(cli_call *call, const hd_entry *setting, const char *value)
{
    const char *name = setting->name;
    if (strcmp(name, "recipe") == 0 && cli_setting_value(call, name))
        return cli_fail("--recipe is given twice");
    cli_given *last = call->given;
    while (last->name)
        last++;
    *last = (cli_given){name, value};
    hd_error error;
    hd_status status = hd_settings_set(call->settings, name, value, &error);
    /* A layout's name can be checked now; its file is read when a report is written. */
    if (status == HD_OK && strcmp(name, "layout") == 0 && !strpbrk(value, "/."))
        status = cli_try_setting(name, value, &error);
    if (status == HD_OK)
        return CLI_DONE;
    return cli_fail("%s%s%s", strncmp(error.message, name, strlen(name)) ? "" : "--", error.message,
                    cli_value_hint(setting, value).text);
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
    if (takes && !value && (*words)[1] && strncmp((*words)[1], "--", 2) != 0)
        value = *++*words;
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

bool cli_same_file(const char *a, const char *b)
{
    struct stat first, second;
    if (stat(a, &first) != 0 || stat(b, &second) != 0)
        return strcmp(a, b) == 0;
    return S_ISREG(first.st_mode) && first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

static const char *output_path(const cli_call *call, int option)
{
    return call->command->options[option].role == CLI_OUTPUT ? call->options[option] : NULL;
}

bool cli_writes_standard_output(const cli_call *call)
{
    for (int i = 0; i < CLI_MAX_OPTIONS; i++) {
        const char *path = output_path(call, i);
        if (path && (strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0))
            return true;
    }
    return false;
}

/* A value without / or . is a name such as "none", and no file. */
static const char *setting_that_reads(const cli_call *call, const char *path)
{
    static const char *const names[] = {"recipe", "instrument", "layout", "logo", NULL};
    for (const char *const *name = names; *name; name++) {
        const char *value = cli_setting_value(call, *name);
        if (value && strpbrk(value, "/.") && cli_same_file(path, value))
            return *name;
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
        if (only_operands || (*word)[0] != '-' || !(*word)[1])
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
    return check_outputs(call);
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
        .command = command, .operands = argv, .given = calloc((size_t)argc + 1, sizeof(cli_given))};
    int status = call.given && hd_settings_new(&call.settings, NULL) == HD_OK
                     ? parse(&call, argv)
                     : cli_fail("out of memory");
    if (status == CLI_DONE) {
        cli_warn_of_idle_settings(&call);
        status = command->run(&call);
    }
    hd_settings_free(call.settings);
    free(call.given);
    return status;
}
