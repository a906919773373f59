#include "export/calibration.h"

#include <math.h>
#include <string.h>

#include "pipeline/propagate.h"

static json_t *findings_json(const hd_calibration *calibration)
{
    json_t *object = json_object();
    for (size_t i = 0; i < HD_MAX_FINDINGS; i++) {
        const hd_finding *f = &calibration->findings[i];
        if (!isnan(f->value))
            object = hd_json_with(object, f->name,
                                  json_pack("{s:f, s:s, s:{s:f}}", "value", f->value, "unit",
                                            hd_unit_of(f->unit)->si, "uncertainty", "standard",
                                            f->standard));
    }
    return object;
}

static json_t *with_spectrum(json_t *entry, const hd_noise_spectrum *spectrum)
{
    if (!spectrum)
        return entry;
    json_t *edges = json_array(), *shares = json_array();
    for (size_t band = 0; band <= HD_BANDS; band++)
        edges = hd_json_then(edges, json_real(hd_band_edge(band)));
    for (size_t j = 0; j < HD_BANDS; j++) {
        json_t *row = json_array();
        for (size_t i = 0; i < HD_BANDS; i++)
            row = hd_json_then(row, json_real(spectrum->shares[j][i]));
        shares = hd_json_then(shares, row);
    }
    return hd_json_with(entry, "spectrum",
                        json_pack("{s:o, s:o}", "edges", edges, "shares", shares));
}

static json_t *calibration_json(const hd_calibration *c)
{
    json_t *inputs = json_array();
    for (size_t i = 0; i < c->input_count; i++) {
        const hd_calibration_input *input = &c->inputs[i];
        inputs = hd_json_then(inputs, json_pack("{s:s, s:s?}", "file", input->file, "sha256",
                                                input->sha256[0] ? input->sha256 : NULL));
    }
    return json_pack("{s:s, s:b, s:s, s:s, s:s?, s:s?, s:o, s:o, s:s, s:o, s:o, s:o}", "kind",
                     c->name, "current", c->in_force, "date", c->date, "expires", c->expires,
                     "artefact", c->artefact, "software", c->software, "dx",
                     hd_json_number(c->dx > 0 ? c->dx : NAN), "dy",
                     hd_json_number(c->dy > 0 ? c->dy : NAN), "method", c->method, "figures",
                     findings_json(c), "inputs", inputs, "warnings", hd_json_notes(&c->warnings));
}

static json_t *identity_json(const hd_instrument *instrument)
{
    return json_pack("{s:s?, s:s?, s:s?}", "file", instrument->file, "sha256",
                     instrument->file ? instrument->sha256 : NULL, "name", instrument->name);
}

json_t *hd_with_instrument(json_t *document, const hd_instrument *instrument)
{
    return instrument ? hd_json_with(document, "instrument", identity_json(instrument)) : document;
}

static json_t *instrument_json(const hd_instrument *instrument)
{
    json_t *calibrations = json_array();
    for (size_t i = 0; i < instrument->count; i++) {
        const hd_calibration *c = &instrument->calibrations[i];
        calibrations = hd_json_then(calibrations, with_spectrum(calibration_json(c), c->spectrum));
    }
    return json_pack("{s:s, s:s+, s:o, s:o}", "schema", "hilldale.instrument/1", "software",
                     "hilldale ", hd_version(), "instrument", identity_json(instrument),
                     "calibrations", calibrations);
}

static void write_finding(hd_output *out, const hd_finding *f)
{
    bool is_length = f->unit == HD_UNIT_LENGTH, is_small = fabs(f->value) < 1e-7;
    double factor = !is_length ? 1 : is_small ? 1e9 : 1e6;
    const char *unit = is_length ? (is_small ? " nm" : " µm") : f->unit == HD_UNIT_ONE ? "" : "°";
    /* As many decimals as give the uncertainty two digits. */
    double expanded = HD_COVERAGE * f->standard * factor;
    int decimals = expanded > 0 ? (int)fmin(fmax(1 - floor(log10(expanded)), 0), 7) : 4;
    char line[160];
    hd_format(line, sizeof line, "  %-32s %.*f%s, U = %.*f%s\n", f->title, decimals,
              f->value * factor, unit, decimals, expanded, unit);
    hd_output_text(out, line);
}

static void write_calibration(hd_output *out, const hd_calibration *c)
{
    hd_output_format(out, "\n%s: calibrated on %s, valid until %s\n", c->title, c->date,
                     c->expires);
    if (c->artefact)
        hd_output_format(out, "  %-32s %s\n", "Artefact", c->artefact);
    for (size_t i = 0; i < HD_MAX_FINDINGS; i++)
        if (!isnan(c->findings[i].value))
            write_finding(out, &c->findings[i]);
    for (size_t i = 0; i < c->warnings.count; i++)
        hd_output_format(out, "  Warning: %s\n", c->warnings.items[i]);
}

static void write_text(hd_output *out, const hd_instrument *instrument)
{
    if (instrument->name)
        hd_output_format(out, "%s\n", instrument->name);
    if (instrument->file)
        hd_output_format(out, "Instrument file %s\n", instrument->file);
    else
        hd_output_text(out, "Not saved, since no --instrument FILE was given\n");
    size_t superseded = 0;
    for (hd_calibration_kind kind = 0; kind < HD_CAL_KINDS; kind++)
        for (size_t i = 0; i < instrument->count; i++) {
            const hd_calibration *c = &instrument->calibrations[i];
            if (c->kind == kind && !c->in_force)
                superseded++;
            if (c->kind == kind && c->in_force)
                write_calibration(out, c);
        }
    hd_output_text(out, instrument->count ? "\nU is the expanded uncertainty (k = 2). It leaves "
                                            "out drift and changes of temperature.\n"
                                          : "\nIt holds no calibration.\n");
    if (superseded > 0)
        hd_output_format(out, "Superseded calibrations on record: %zu\n", superseded);
}

hd_status hd_export_instrument(hd_job *job, const hd_instrument *instrument, const char *format,
                               const char *path)
{
    if (strcmp(format, "json") == 0)
        return hd_json_write(job, path, instrument_json(instrument));
    if (strcmp(format, "text") != 0)
        return hd_fail(job, HD_EINVAL, "an instrument is written as json or text, not '%.200s'",
                       format);
    hd_output out;
    hd_status status = hd_output_open(job, path, HD_KIND_TEXT, &out);
    if (status != HD_OK)
        return status;
    write_text(&out, instrument);
    return hd_output_close(job, &out, HD_OK);
}
