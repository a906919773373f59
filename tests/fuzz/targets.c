#include "fuzz/targets.h"

#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "base/memory.h"
#include "io/format.h"

static const fuzz_target others[] = {
    {"archive", fuzz_archive},
    {"xml", fuzz_xml},
    {"network", fuzz_network},
    {"recipe", fuzz_recipe},
    {"result", fuzz_result},
    {"layout", fuzz_layout},
    {"instrument", fuzz_instrument},
    {"softgauges", fuzz_softgauges},
    {"lot", fuzz_lot},
    {"path-list", fuzz_path_list},
    {"output-kind", fuzz_output_kind},
    {"feature-string", fuzz_feature_string},
    {"parameters", fuzz_parameters},
    {"limit", fuzz_limit},
    {"callout", fuzz_callout},
    {"setting", fuzz_setting},
};

fuzz_target fuzz_target_at(size_t index)
{
    size_t formats = 0;
    while (hd_file_format_at(formats))
        formats++;
    if (index < formats)
        return (fuzz_target){hd_file_format_at(index)->name, fuzz_format};
    return index - formats < HD_COUNT(others) ? others[index - formats] : (fuzz_target){0};
}

fuzz_target fuzz_target_called(const char *name)
{
    fuzz_target target;
    for (size_t i = 0; (target = fuzz_target_at(i)).name; i++)
        if (strcmp(target.name, name) == 0)
            break;
    return target;
}

static hd_error error;

void fuzz_abort(const char *file, int line, const char *condition)
{
    fprintf(stderr, "%s:%d: %s does not hold (%s)\n", file, line, condition, error.message);
    abort();
}

hd_short_text fuzz_file(int slot, const void *bytes, size_t size)
{
    static int files[2];
    if (!files[slot])
        files[slot] = memfd_create("input", MFD_CLOEXEC);
    promise(pwrite(files[slot], bytes, size, 0) == (ssize_t)size);
    promise(ftruncate(files[slot], (off_t)size) == 0);
    hd_short_text path;
    hd_format(path.text, sizeof path.text, "/proc/self/fd/%d", files[slot]);
    return path;
}

static void check_failure(hd_status status)
{
    /* Inputs are small, so a lack of memory would be a misjudged fault or a huge claim. */
    promise(status != HD_ENOMEM);
    promise(error.status == status && *error.message);
    char clean[sizeof error.message];
    memcpy(clean, error.message, sizeof clean);
    hd_clean_in_place(clean);
    promise(strcmp(clean, error.message) == 0);
}

const char *fuzz_run(fuzz_target target, const unsigned char *data, size_t size)
{
    if (size == 0)
        return "no mode";
    hd_job job = hd_job_start(1, &error);
    fuzz_input input = {target.name, data[0], hd_bytes_of(data + 1, size - 1), malloc(size), &job};
    promise(input.text);
    memcpy(input.text, data + 1, size - 1);
    input.text[size - 1] = '\0';
    hd_status status = hd_job_end(&job, target.parse(&input));
    if (status != HD_OK)
        check_failure(status);
    free(input.text);
    return status == HD_OK ? "" : error.message;
}
