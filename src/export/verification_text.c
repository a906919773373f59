/* A verification as a table to file. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "export/verification.h"

enum { LINE_WIDTH = 100, HEADING_WIDTH = 14, NAME_WIDTH = 16 };

/* `text` wrapped, beside a heading. */
static void write_row(hd_output *out, const char *heading, const char *text)
{
    hd_output_format(out, "%-*s", HEADING_WIDTH - 1, heading);
    size_t column = HEADING_WIDTH - 1;
    for (text += strspn(text, " "); *text; text += strspn(text, " ")) {
        size_t length = strcspn(text, " ");
        if (column >= HEADING_WIDTH && column + 1 + length > LINE_WIDTH) {
            column = HEADING_WIDTH - 1;
            hd_output_format(out, "\n%*s", (int)column, "");
        }
        hd_output_format(out, " %.*s", (int)length, text);
        column += 1 + length;
        text += length;
    }
    hd_output_text(out, "\n");
}

static void write_check(hd_output *out, const hd_check *check)
{
    const hd_unit_info *unit = hd_unit_of(check->unit);
    bool long_name = strlen(check->parameter) > NAME_WIDTH;
    if (long_name)
        hd_output_format(out, "    %s\n", check->parameter);
    hd_output_format(out, "    %-*s %15.9g ", NAME_WIDTH, long_name ? "" : check->parameter,
                     check->expected * unit->factor);
    if (check->problem)
        hd_output_format(out, "%15s %10s", "undefined", "");
    else
        hd_output_format(out, "%15.9g %+10.1e", check->got * unit->factor,
                         (check->got - check->expected) * unit->factor);
    hd_output_format(out, " %10.1e  %s%*s %4zu  %s\n", check->tolerance * unit->factor, unit->shown,
                     (int)(8 - hd_text_width(unit->shown)), "", check->reason + 1,
                     check->passed ? "pass" : "FAIL");
    if (check->problem)
        write_row(out, "", check->problem);
}

static bool write_trial(hd_output *out, const hd_trial *trial)
{
    hd_text options = {0};
    hd_settings_as_options(trial->settings, &options);
    if (!options.failed)
        write_row(out, "  Settings", options.size ? options.data : "the defaults");
    free(options.data);
    for (size_t i = 0; i < trial->count; i++)
        write_check(out, &trial->checks[i]);
    return !options.failed;
}

static bool write_gauge(hd_output *out, const hd_softgauge *gauge)
{
    hd_output_text(out, "\n");
    write_row(out, "Softgauge", gauge->name);
    write_row(out, "", gauge->description);
    for (size_t i = 0; i < gauge->surfaces.count; i++)
        write_row(out, i ? "" : "  Surface", gauge->surfaces.items[i]);
    hd_output_format(out, "    %-*s %15s %15s %10s %10s  %-8s %4s  %s\n", NAME_WIDTH, "Parameter",
                     "Expected", "Got", "Deviation", "Tolerance", "Unit", "Note", "Verdict");
    bool done = true;
    for (size_t t = 0; t < gauge->count; t++)
        done = write_trial(out, &gauge->trials[t]) && done;
    return done;
}

static void write_verdict(hd_output *out, const hd_verification *v)
{
    hd_output_format(out, "%-*s%s: %zu of %zu checks on %zu softgauges are within tolerance\n",
                     HEADING_WIDTH, "Verdict", v->failures ? "FAIL" : "PASS",
                     v->checks - v->failures, v->checks, v->count);
}

static void write_failures(hd_output *out, const hd_softgauge *gauge)
{
    for (size_t t = 0; t < gauge->count; t++)
        for (size_t i = 0; i < gauge->trials[t].count; i++)
            if (!gauge->trials[t].checks[i].passed)
                hd_output_format(out, "%-*s%s, analysis %zu: %s\n", HEADING_WIDTH, "Failed",
                                 gauge->name, t + 1, gauge->trials[t].checks[i].parameter);
}

hd_status hd_verification_text(hd_job *job, hd_output *out, const hd_verification *v)
{
    hd_output_format(out, "Verification against softgauges\n\n%-*shilldale %s, with %s kernels\n",
                     HEADING_WIDTH, "Software", hd_version(), hd_isa_name(v->isa));
    write_row(out, "Date", v->date);
    for (size_t g = 0; g < v->count; g++)
        if (g == 0 || v->gauges[g].file != v->gauges[g - 1].file)
            hd_output_format(out, "%-*s%s\n%*sSHA-256 %s\n", HEADING_WIDTH, "File",
                             v->gauges[g].file, HEADING_WIDTH, "", v->gauges[g].sha256);
    write_verdict(out, v);
    for (size_t g = 0; g < v->count; g++)
        if (!write_gauge(out, &v->gauges[g]))
            return hd_no_memory(job);
    hd_output_text(out, "\nNotes: the reasons for the tolerances\n");
    for (size_t i = 0; i < v->reasons.count; i++) {
        char number[24];
        hd_format(number, sizeof number, "%*zu", HEADING_WIDTH - 2, i + 1);
        write_row(out, number, v->reasons.items[i]);
    }
    hd_output_text(out, "\n");
    for (size_t g = 0; g < v->count; g++)
        write_failures(out, &v->gauges[g]);
    write_verdict(out, v);
    return HD_OK;
}
