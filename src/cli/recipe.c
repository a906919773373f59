#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "cli/suggest.h"
#include "hilldale-report.h"

static int list(const cli_call *call)
{
    (void)call;
    hd_error error;
    return hd_recipe_describe(NULL, "-", &error) == HD_OK ? CLI_DONE : cli_report(&error);
}

static int show(const cli_call *call)
{
    hd_error error;
    return hd_recipe_describe(call->operands[1], "-", &error) == HD_OK ? CLI_DONE
                                                                       : cli_report(&error);
}

/* The report library knows layouts and logos. A stream cannot be read again for it. */
static int check_report(const cli_call *call, const char *name)
{
    if (strcmp(name, "-") == 0 || strncmp(name, "/dev/", 5) == 0)
        return CLI_DONE;
    hd_error error;
    if (hd_settings_set(call->settings, "recipe", name, &error) != HD_OK ||
        hd_report_check(call->settings, &error) != HD_OK)
        return cli_fail("%s: %s", name, error.message);
    return CLI_DONE;
}

static int check(const cli_call *call)
{
    int status = CLI_DONE;
    for (int i = 1; i < call->operand_count; i++) {
        hd_error error;
        if (hd_recipe_check(call->operands[i], &error) != HD_OK)
            status = cli_report(&error);
        else if (check_report(call, call->operands[i]) != CLI_DONE)
            status = CLI_BAD;
        else
            printf("%s: valid\n", call->operands[i]);
    }
    return status;
}

static int save(const cli_call *call)
{
    const char *path = call->operand_count > 1 ? call->operands[1] : "-";
    const char *recipe = cli_setting_value(call, "recipe");
    if (recipe && strcmp(path, "-") != 0 && cli_same_file(path, recipe))
        return cli_fail("%s: the output would overwrite the recipe that it starts from", path);
    hd_error error;
    return hd_recipe_write(call->settings, cli_option_value(call, "title"),
                           cli_option_value(call, "description"), path, &error) == HD_OK
               ? CLI_DONE
               : cli_report(&error);
}

static const struct action {
    const char *name, *usage, *help;
    int least, most; /* operands after the action's name */
    int (*run)(const cli_call *call);
} actions[] = {
    {"list", "list", "the supplied recipes", 0, 0, list},
    {"show", "show RECIPE", "what a recipe or a result sets", 1, 1, show},
    {"check", "check RECIPE...", "finds mistakes, and files that a recipe names but lacks", 1,
     INT_MAX, check},
    {"write", "write [FILE]",
     "saves the settings given here as a recipe, or prints it; --recipe starts from another, or "
     "from a result",
     0, 1, save},
    {0},
};

static int run(const cli_call *call)
{
    const struct action *action = actions;
    hd_guess guess = {.word = call->operands[0]};
    while (action->name && strcmp(action->name, guess.word) != 0)
        hd_guess_consider(&guess, action++->name);
    if (!action->name)
        return cli_fail("recipe has no action '%s'%s", guess.word,
                        cli_hint_or(&guess, "; use list, show, check or write").text);
    bool has_options = call->typed->name || cli_option_value(call, "title") ||
                       cli_option_value(call, "description");
    int count = call->operand_count - 1;
    if (has_options && action->run != save)
        return cli_fail("only 'recipe write' takes options; use 'hilldale recipe %s'",
                        action->usage);
    if (count < action->least || count > action->most)
        return cli_fail("use 'hilldale recipe %s'", action->usage);
    return action->run(call);
}

static void more_help(void)
{
    puts("\nActions");
    for (const struct action *action = actions; action->name; action++)
        cli_print_row(action->usage, action->help);
}

const cli_command cli_recipe = {
    .name = "recipe",
    .operands = "ACTION [RECIPE...]",
    .least_operands = 1,
    .most_operands = INT_MAX,
    .summary = "List, show, check and write recipes",
    .settings =
        " recipe input operators network graph parameters features calibration verdict report run ",
    .use = CLI_STORES,
    .options = {{"title", "TEXT", "the title of the recipe that is written", CLI_PLAIN},
                {"description", "TEXT", "its purpose, revision or author", CLI_PLAIN}},
    .run = run,
    .more_help = more_help,
};
