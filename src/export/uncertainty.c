#include <math.h>

#include "export/calibration.h"
#include "export/wrap.h"
#include "pipeline/propagate.h"

json_t *hd_with_uncertainty(json_t *entry, const hd_uncertainty *u)
{
    if (u->trials == 0)
        return entry;
    json_t *interval = u->reason ? json_null() : json_pack("[f, f]", u->low, u->high);
    json_t *object =
        json_pack("{s:o, s:o, s:o, s:o, s:o, s:b, s:I, s:I}", "standard",
                  hd_json_number(u->standard), "interval", interval, "shift",
                  hd_json_number(u->shift), "bias", hd_json_number(u->bias), "bias_uncertainty",
                  hd_json_number(u->bias_uncertainty), "ruled_by_noise", u->is_ruled_by_noise,
                  "trials", (json_int_t)u->trials, "undefined", (json_int_t)u->undefined);
    object = hd_json_with(object, "expanded", hd_json_number(HD_COVERAGE * u->standard));
    object = hd_json_with(object, "coverage_factor", json_integer(HD_COVERAGE));
    return hd_json_with(entry, "uncertainty", hd_json_with_text(object, "reason", u->reason));
}

static void write_row(hd_output *out, const hd_measurand *item, hd_units units)
{
    enum { KEY_WIDTH = 14 };
    const hd_uncertainty *u = &item->uncertainty;
    size_t width = hd_text_width(item->key);
    hd_output_format(out, "  %s%s%*s", item->key, width > KEY_WIDTH ? "\n  " : "",
                     KEY_WIDTH - (int)(width > KEY_WIDTH ? 0 : width), "");
    if (u->reason) {
        hd_output_format(out, " %12s %s\n", "none", u->reason);
        return;
    }
    hd_shown_unit unit = hd_parameter_unit(units, item->key, item->unit);
    hd_output_format(
        out, " %12s %12s to %12s %12s %11s%s%s\n",
        hd_rounded(HD_COVERAGE * u->standard * unit.factor, 2).text,
        hd_rounded(u->low * unit.factor, 5).text, hd_rounded(u->high * unit.factor, 5).text,
        hd_rounded(u->shift * unit.factor, 2).text, hd_rounded(u->bias * unit.factor, 2).text,
        *unit.symbol ? " " : "", unit.symbol);
}

void hd_uncertainties_text(hd_output *out, const hd_measurands *parameters, hd_units units)
{
    if (parameters->count == 0 || parameters->items[0].uncertainty.trials == 0)
        return;
    hd_output_format(out, "\n%-16s %12s %28s %12s %11s\n", "Uncertainty", "U (k = 2)",
                     "95 % interval", "noise shift", "noise bias");
    for (size_t i = 0; i < parameters->count; i++)
        if (!isnan(parameters->items[i].value.number))
            write_row(out, &parameters->items[i], units);
    hd_wrap_paragraph(
        out, " ", 2,
        "U is the expanded uncertainty, from the sources under Processing. It leaves "
        "out the bias from noise, the instrument's resolution, flatness and drift, and "
        "how the surface varies from place to place.");
}
