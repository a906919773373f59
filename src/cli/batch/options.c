#include "cli/batch/options.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "hilldale-report.h"

enum { MOST_CORES = 1024, MOST_SHARDS = 1000000, UNIT_SIZE = 8 };

static bool parse_count(const char *text, unsigned long most, unsigned long *value, char **end)
{
    *value = strtoul(text, end, 10);
    return isdigit((unsigned char)*text) && *value >= 1 && *value <= most;
}

bool parse_shard(const char *text, unsigned long *number, unsigned long *count)
{
    char *end;
    return parse_count(text, MOST_SHARDS, number, &end) && *end == '/' &&
           parse_count(end + 1, MOST_SHARDS, count, &end) && !*end && *number <= *count;
}

/* The number that an option's text starts with. `unit` gets what follows, cut to its size. */
static int read_amount(const char *name, const char *text, double *number, char unit[UNIT_SIZE])
{
    char *plain, *end;
    hd_error error;
    if (hd_plain_number(text, &plain, &error) != HD_OK) {
        cli_fail("--%s: %s", name, error.message);
        return CLI_BAD;
    }
    *number = strtod(plain, &end);
    snprintf(unit, UNIT_SIZE, "%s", end + strspn(end, " "));
    free(plain);
    return CLI_DONE;
}

int read_seconds(const cli_call *call, const char *name, double *seconds)
{
    const char *text = cli_option_value(call, name);
    if (!text)
        return CLI_DONE;
    char unit[UNIT_SIZE];
    if (read_amount(name, text, seconds, unit) != CLI_DONE)
        return CLI_BAD;
    if (*seconds > 0 && *seconds < 1e9 && (!*unit || strcmp(unit, "s") == 0))
        return CLI_DONE;
    return cli_fail("--%s: '%s' is not valid; it takes seconds above zero", name, text);
}

static int read_cores(const char *text, int *cores)
{
    if (!text || strcasecmp(text, "all") == 0) {
        int usable = hd_usable_cores();
        *cores = usable < MOST_CORES ? usable : MOST_CORES;
        return CLI_DONE;
    }
    unsigned long count;
    char *end;
    if (!parse_count(text, MOST_CORES, &count, &end) || *end)
        return cli_fail("--threads: '%s' is not valid; it takes all, or a number up to %d", text,
                        MOST_CORES);
    *cores = (int)count;
    return CLI_DONE;
}

static int read_memory(const char *text, double *bytes)
{
    if (!text) {
        *bytes = 0.75 * hd_usable_bytes();
        return CLI_DONE;
    }
    static const char prefixes[] = "MGT";
    char unit[UNIT_SIZE];
    if (read_amount("memory", text, bytes, unit) != CLI_DONE)
        return CLI_BAD;
    const char *end = unit;
    const char *prefix = *end ? strchr(prefixes, toupper((unsigned char)*end++)) : NULL;
    if (!prefix || !(*bytes > 0 && *bytes < 1e6) ||
        (*end && strcasecmp(end, "B") != 0 && strcasecmp(end, "iB") != 0))
        return cli_fail("--memory: '%s' is not valid; it takes a size such as 500M or 8G", text);
    *bytes *= (double)(1ULL << (20 + 10 * (prefix - prefixes)));
    return CLI_DONE;
}

int read_run_options(const cli_call *call, run_options *options)
{
    *options = (run_options){.out = cli_option_value(call, "out"),
                             .match = cli_option_value(call, "match"),
                             .pdf = cli_option_value(call, "pdf") != NULL,
                             .timeout = 3600,
                             .settings = call->settings};
    if (!options->out)
        return cli_fail("%s needs --out DIR, the folder for the results", call->command->name);
    if (read_cores(cli_option_value(call, "threads"), &options->cores) != CLI_DONE ||
        read_memory(cli_option_value(call, "memory"), &options->memory) != CLI_DONE ||
        read_seconds(call, "timeout", &options->timeout) != CLI_DONE)
        return CLI_BAD;
    hd_error error;
    if (hd_settings_digest(call->settings, options->digest, &error) != HD_OK ||
        (options->pdf && hd_report_check(call->settings, &error) != HD_OK))
        return cli_report(&error);
    return CLI_DONE;
}
