/* Targets for the files that people write or keep. What was read is written again, since a
   reader's omissions show in its users. */
#include <string.h>

#include "base/kind.h"
#include "base/memory.h"
#include "fuzz/targets.h"
#include "hilldale-command.h"
#include "quality/verification/verification.h"
#include "report/pages/layout.h"

static hd_short_text file_of(const fuzz_input *input)
{
    return fuzz_file(0, input->bytes.data, input->bytes.size);
}

hd_status fuzz_recipe(fuzz_input *input)
{
    hd_error *error = input->job->error;
    hd_short_text path = file_of(input);
    if (input->mode & 1)
        return hd_recipe_describe(path.text, "/dev/null", error);
    hd_settings *settings = NULL;
    promise(hd_settings_new(&settings, error) == HD_OK);
    if (input->mode & 2)
        promise(hd_settings_set(settings, "limit", "Sa<=1um", error) == HD_OK &&
                hd_settings_set(settings, "meta", "part=1", error) == HD_OK);
    hd_status status = hd_settings_set(settings, "recipe", path.text, error);
    if (status == HD_OK)
        status = hd_recipe_write(settings, NULL, NULL, "/dev/null", error);
    hd_settings_free(settings);
    return status;
}

hd_status fuzz_result(fuzz_input *input)
{
    return strchr(input->text, '{') ? fuzz_recipe(input)
                                    : hd_fail(input->job, HD_EFORMAT, "no JSON");
}

/* With an odd mode, the input is the file of labels that a layout names. */
hd_status fuzz_layout(fuzz_input *input)
{
    hd_short_text path = file_of(input);
    if (input->mode & 1) {
        char text[256];
        hd_format(text, sizeof text,
                  "<layout version='1'><labels file='%s'/><part><warnings/></part>"
                  "<lot><warnings/></lot></layout>",
                  path.text);
        path = fuzz_file(1, text, strlen(text));
    }
    hd_settings *settings = NULL;
    promise(hd_settings_copy(input->job, NULL, &settings) == HD_OK &&
            hd_settings_put(input->job, settings, "layout", path.text) == HD_OK);
    hd_layout layout;
    hd_status status = hd_layout_read(input->job, settings, &layout);
    hd_layout_clear(&layout);
    hd_settings_free(settings);
    return status;
}

hd_status fuzz_instrument(fuzz_input *input)
{
    hd_error *error = input->job->error;
    hd_instrument *instrument = NULL;
    hd_status status = hd_instrument_read(file_of(input).text, &instrument, error);
    if (status == HD_OK)
        promise(hd_instrument_write(instrument, input->mode & 1 ? "json" : "text", "/dev/null",
                                    error) == HD_OK);
    hd_instrument_free(instrument);
    return status;
}

/* The linker puts this between the reader of softgauges and the generators, so that the fuzzer's
   time goes to the reader and not to large surfaces. */
/* NOLINTBEGIN(bugprone-reserved-identifier) */
hd_status __real_hd_synth_options_of(hd_job *, const hd_settings *, hd_synth_options *);
hd_status __wrap_hd_synth_options_of(hd_job *, const hd_settings *, hd_synth_options *);

hd_status __wrap_hd_synth_options_of(hd_job *job, const hd_settings *settings,
                                     hd_synth_options *out)
{
    enum { MOST = 48 };
    hd_status status = __real_hd_synth_options_of(job, settings, out);
    if (status == HD_OK) {
        out->nx = out->nx < MOST ? out->nx : MOST;
        out->ny = out->ny < MOST ? out->ny : MOST;
    }
    return status;
}
/* NOLINTEND(bugprone-reserved-identifier) */

hd_status fuzz_softgauges(fuzz_input *input)
{
    hd_verification *verification = hd_alloc_zero(1, sizeof *verification);
    promise(verification);
    hd_status status = hd_softgauges_read(input->job, file_of(input).text, verification);
    hd_verification_free(verification);
    return status;
}

hd_status fuzz_lot(fuzz_input *input)
{
    static const char *const formats[] = {"csv", "dfq", "json", "text"};
    hd_error *error = input->job->error;
    hd_lot *lot = NULL;
    hd_status status = hd_lot_read(file_of(input).text, &lot, error);
    if (status == HD_OK)
        status = hd_lot_write(lot, formats[input->mode & 3], "/dev/null", error);
    hd_lot_free(lot);
    return status;
}

static void check_path(void *context, const char *path)
{
    const fuzz_input *input = context;
    promise(*path && strlen(path) <= 3 * input->bytes.size);
}

hd_status fuzz_path_list(fuzz_input *input)
{
    return hd_read_path_list(file_of(input).text, check_path, input, input->job->error);
}

/* What guards a file against being overwritten. Labels have no NUL, except in UTF-16. */
hd_status fuzz_output_kind(fuzz_input *input)
{
    size_t size = input->bytes.size;
    bool is_binary = strlen(input->text) < size && (unsigned char)input->text[0] < 0xFE;
    hd_kind kind = hd_kind_of_content(input->text, size);
    promise(!is_binary || kind != HD_KIND_LABELS);
    return kind != HD_KIND_UNKNOWN ? HD_OK : hd_fail(input->job, HD_EFORMAT, "not one of ours");
}
