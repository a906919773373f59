#include "export/curves.h"

#include <math.h>

#include "export/csv.h"

static json_t *curve_json(const hd_curve *curve)
{
    if (curve->reason)
        return json_pack("{s:s}", "reason", curve->reason);
    json_t *columns = json_object();
    for (size_t c = 0; c < curve->columns; c++) {
        json_t *values = json_array();
        for (size_t i = 0; i < curve->points; i++)
            values = hd_json_then(values, hd_json_number(curve->rows[i][c]));
        columns =
            hd_json_with(columns, curve->column[c].name,
                         json_pack("{s:s, s:o}", "unit", curve->column[c].unit, "values", values));
    }
    return columns;
}

json_t *hd_curves_json(json_t *document, const hd_result *result)
{
    json_t *curves = json_object();
    for (size_t kind = 0; kind < HD_CURVE_KINDS; kind++)
        if (result->curves[kind].rows || result->curves[kind].reason)
            curves = hd_json_with(curves, hd_curve_names[kind], curve_json(&result->curves[kind]));
    if (!curves || json_object_size(curves) > 0)
        return hd_json_with(document, "curves", curves);
    json_decref(curves);
    return document;
}

static hd_status check_curve(hd_job *job, const hd_result *result, hd_curve_kind kind,
                             const char *path)
{
    const hd_curve *curve = &result->curves[kind];
    const char *name = hd_curve_names[kind];
    if (curve->reason)
        return hd_fail(job, HD_EUNDEFINED, "%s: there is no %s curve: %s", path, name,
                       curve->reason);
    if (!curve->rows)
        return hd_fail(job, HD_EINVAL,
                       "the result has no %s curve; ask for it with the setting 'curve'", name);
    return HD_OK;
}

hd_status hd_curve_write(hd_job *job, const hd_result *result, hd_curve_kind kind, const char *path)
{
    const hd_curve *curve = &result->curves[kind];
    hd_output out;
    hd_status status = check_curve(job, result, kind, path);
    if (status == HD_OK)
        status = hd_output_open(job, path, HD_KIND_TABLE, &out);
    if (status != HD_OK)
        return status;
    hd_csv csv = hd_csv_start(&out, hd_wants_semicolons(result->settings));
    for (size_t c = 0; c < curve->columns; c++)
        hd_csv_format(&csv, "%s [%s]%s", curve->column[c].name, curve->column[c].unit,
                      c + 1 < curve->columns ? "," : "\n");
    for (size_t i = 0; i < curve->points; i++)
        for (size_t c = 0; c < curve->columns; c++)
            hd_csv_format(&csv, "%s%s",
                          isfinite(curve->rows[i][c]) ? hd_exact(curve->rows[i][c]).text : "",
                          c + 1 < curve->columns ? "," : "\n");
    return hd_output_close(job, &out, HD_OK);
}

hd_status hd_autocorrelation_2d_write(hd_job *job, const hd_result *result, const char *path)
{
    const hd_autocorrelation *acf = &result->surface.autocorrelation;
    hd_output out;
    hd_status status = check_curve(job, result, HD_CURVE_AUTOCORRELATION, path);
    if (status == HD_OK)
        status = hd_output_open(job, path, HD_KIND_TABLE, &out);
    if (status != HD_OK)
        return status;
    hd_csv csv = hd_csv_start(&out, hd_wants_semicolons(result->settings));
    ptrdiff_t right = (ptrdiff_t)acf->reach_x, top = (ptrdiff_t)acf->reach_y;
    hd_csv_format(&csv, "y\\x [m]");
    for (ptrdiff_t i = -right; i <= right; i++)
        hd_csv_format(&csv, ",%s", hd_exact((double)i * acf->dx).text);
    for (ptrdiff_t j = top; j >= -top; j--) {
        hd_csv_format(&csv, "\n%s", hd_exact((double)j * acf->dy).text);
        for (ptrdiff_t i = -right; i <= right; i++) {
            double value = hd_autocorrelation_at(acf, (double)i * acf->dx, (double)j * acf->dy);
            hd_csv_format(&csv, ",%s", isfinite(value) ? hd_exact(value).text : "");
        }
    }
    hd_csv_format(&csv, "\n");
    return hd_output_close(job, &out, HD_OK);
}
