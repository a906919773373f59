#include "calibration/artefacts/calibrate.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <math.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "base/memory.h"
#include "calibration/artefacts/artefacts.h"

typedef struct {
    const char *name, *needs;
    hd_calibration_kind kind;
    bool is_certified;
    size_t least, most; /* measurements */
    hd_status (*find)(hd_job *job, const hd_measurements *m, hd_calibration *out);
} artefact;

static const artefact artefacts[] = {
    {"noise", "two or more measurements of one place on a flat", HD_CAL_NOISE, false, 2, SIZE_MAX,
     hd_find_noise},
    {"flatness", "measurements of two or more places on a flat, best ten", HD_CAL_FLATNESS, false,
     2, SIZE_MAX, hd_find_flatness},
    {"step", "one or more measurements of one step", HD_CAL_STEP, true, 1, SIZE_MAX, hd_find_step},
    {"grating", "one measurement of a cross grating", HD_CAL_LATERAL_SCALE, true, 1, 1,
     hd_find_lateral_scale},
};

static hd_status choose(hd_job *job, const char *name, size_t count,
                        const hd_artefact_options *options, const artefact **out)
{
    const artefact *a = artefacts;
    while (strcmp(a->name, name) != 0)
        if (++a == artefacts + HD_COUNT(artefacts))
            return hd_fail(job, HD_EINVAL,
                           "'%.200s' cannot be calibrated; choose noise, flatness, step or grating",
                           name);
    if (count < a->least || count > a->most)
        return hd_fail(job, HD_EINVAL, "calibrate %s needs %s", name, a->needs);
    if (!a->is_certified && options->certified[0] > 0)
        return hd_fail(job, HD_EINVAL, "--certified is for a step or a grating");
    if (options->certified_standard > fmin(options->certified[0], options->certified[1]) / 20)
        return hd_fail(
            job, HD_EINVAL,
            "--certified-uncertainty needs a --certified value at least 20 times as large");
    if (a->kind != HD_CAL_NOISE && options->noise_method != HD_METHOD_AUTO)
        return hd_fail(job, HD_EINVAL, "--noise-method is for calibrate noise");
    *out = a;
    return HD_OK;
}

static const char *name_of(const hd_map *map)
{
    return map->source.file ? map->source.file : "a map in memory";
}

static hd_status check_repeat(hd_job *job, const hd_map *const *maps, size_t k)
{
    const hd_map *map = maps[k], *first = maps[0];
    if (map->nx != first->nx || map->ny != first->ny || fabs(map->dx / first->dx - 1) > 1e-4 ||
        fabs(map->dy / first->dy - 1) > 1e-4)
        return hd_fail(job, HD_EINVAL, "its grid differs from that of %s", name_of(first));
    for (size_t i = 0; i < k; i++)
        if (memcmp(map->z, maps[i]->z, hd_map_points(map) * sizeof *map->z) == 0)
            return hd_fail(job, HD_EINVAL, "it is the same measurement as %s", name_of(maps[i]));
    return HD_OK;
}

static hd_status take_copy(hd_job *job, const hd_map *map, const hd_operators *operators,
                           hd_map **out)
{
    hd_doubts_add_all(&job->doubts, &map->source.doubts);
    hd_grid_window window = operators->cropped ? hd_window_of(map, operators->crop)
                                               : (hd_grid_window){0, 0, map->nx, map->ny};
    if (window.nx == 0 || window.ny == 0)
        return hd_fail(job, HD_EINVAL, "--crop holds no point of the map");
    if (operators->cropped)
        hd_record_method(job,
                         "Cropped to %zu × %zu points from column %zu and row %zu from the bottom.",
                         window.nx, window.ny, window.left + 1, window.bottom + 1);
    hd_status status = hd_crop(job, map, window, out);
    if (status == HD_OK && hd_map_range(job, *out).measured == 0)
        return hd_fail(job, HD_EUNSUPPORTED, "no point was measured");
    return status;
}

static hd_status evaluate(hd_job *job, const artefact *a, const hd_map *const *maps, size_t count,
                          const hd_config *config, hd_calibration *out)
{
    hd_measurements m = {hd_alloc_zero(count, sizeof(hd_map *)), hd_alloc(count, sizeof(char *)),
                         count, &config->artefact};
    hd_status status = m.maps && m.names ? HD_OK : hd_no_memory(job);
    for (size_t k = 0; k < count && status == HD_OK; k++) {
        m.names[k] = name_of(maps[k]);
        status = check_repeat(job, maps, k);
        if (status == HD_OK)
            status = take_copy(job, maps[k], &config->operators, &m.maps[k]);
        if (status == HD_OK)
            status = hd_calibration_add_input(job, out, m.names[k], maps[k]->source.sha256);
        status = hd_blame(job, status, m.names[k]);
    }
    if (status == HD_OK)
        status = a->find(job, &m, out);
    for (size_t k = 0; m.maps && k < count; k++)
        hd_map_free(m.maps[k]);
    free(m.maps);
    free(m.names);
    return status;
}

/* Moves the job's notes into the calibration, and that into the instrument. What the reader would
   refuse is refused here, so that the file stays readable. */
static hd_status enter(hd_job *job, hd_calibration *calibration, hd_instrument *instrument)
{
    const hd_calibration *before = hd_in_force(instrument, calibration->kind);
    if (before && strcmp(before->date, calibration->date) > 0)
        return hd_fail(job, HD_EINVAL,
                       "%s holds a %s calibration of %s, later than today; check the clock",
                       instrument->file, before->name, before->date);
    hd_text method = {0}, software = {0};
    for (size_t i = 0; i < job->steps.count; i++)
        hd_text_format(&method, "%s%s", i ? " " : "", job->steps.items[i]);
    hd_text_format(&software, "hilldale %s", hd_version());
    calibration->method = method.data;
    calibration->software = software.data;
    hd_notes_add_all(&calibration->warnings, &job->doubts.sentences);
    hd_doubts_clear(&job->doubts);
    hd_status status =
        method.failed || software.failed || job->steps.failed ? hd_no_memory(job) : HD_OK;
    hd_notes_clear(&job->steps);
    for (size_t i = 0; i < HD_MAX_FINDINGS && status == HD_OK; i++)
        status = hd_blame(job, hd_finding_check(job, calibration, i), "an implausible result");
    return status == HD_OK ? hd_instrument_add(job, instrument, calibration) : status;
}

static hd_status add(hd_job *job, const hd_artefact_options *options, hd_calibration *calibration,
                     hd_instrument *instrument)
{
    const char *name = options->instrument_name;
    if (name && instrument->name && strcmp(name, instrument->name) != 0)
        return hd_fail(job, HD_EINVAL, "%s is the file of '%s', not of '%s'", instrument->file,
                       instrument->name, name);
    if ((name && !instrument->name && !(instrument->name = hd_strdup(name))) ||
        (options->artefact && !(calibration->artefact = hd_strdup(options->artefact))))
        return hd_no_memory(job);
    bool certified = options->certified[0] > 0;
    if (certified && options->certified_standard == 0)
        hd_warn(job, HD_DOUBT_CALIBRATION_QUALITY,
                "The certified value was taken as exact; see --certified-uncertainty.");
    hd_calibration scale = hd_calibration_start(HD_CAL_HEIGHT_SCALE);
    memcpy(scale.date, calibration->date, sizeof scale.date);
    hd_status status = enter(job, calibration, instrument);
    if (status != HD_OK || calibration->kind != HD_CAL_STEP || !certified)
        return status;
    status = hd_fit_height_scale(job, instrument, &scale);
    if (status == HD_OK)
        status = enter(job, &scale, instrument);
    hd_calibration_clear(&scale);
    return status;
}

/* Calibrations that run at once take turns, or one would be lost. The folder is locked because the
   file is replaced. Returns what to close, or -1 where there are no locks. */
static int lock_folder(const char *path)
{
    char *copy = hd_strdup(path);
    int folder = copy ? open(dirname(copy), O_RDONLY | O_DIRECTORY | O_CLOEXEC) : -1;
    free(copy);
    if (folder >= 0)
        (void)flock(folder, LOCK_EX);
    return folder;
}

static hd_status update(hd_job *job, const hd_config *config, hd_calibration *calibration,
                        hd_instrument **out)
{
    const char *path = config->calibration.instrument;
    int lock = path ? lock_folder(path) : -1;
    hd_document document = {0};
    hd_instrument *instrument = NULL;
    hd_status status = HD_OK;
    if (path && (access(path, F_OK) == 0 || errno != ENOENT))
        status = hd_instrument_load(job, path, &document, &instrument);
    else if (!(instrument = hd_alloc_zero(1, sizeof *instrument)))
        status = hd_no_memory(job);
    size_t first = instrument ? instrument->count : 0;
    if (instrument)
        status = add(job, &config->artefact, calibration, instrument);
    if (status == HD_OK && path)
        status = hd_instrument_save(job, instrument, first, &document, path);
    if (status == HD_OK && path) {
        status = hd_instrument_load(job, path, NULL, out);
    } else if (status == HD_OK) {
        *out = instrument;
        instrument = NULL;
    }
    hd_instrument_free(instrument);
    hd_document_clear(&document);
    if (lock >= 0)
        close(lock);
    return status;
}

hd_status hd_calibration_run(hd_job *job, const char *what, const hd_map *const *maps, size_t count,
                             const hd_config *config, hd_instrument **out)
{
    const artefact *a = NULL;
    hd_status status = choose(job, what, count, &config->artefact, &a);
    if (status != HD_OK)
        return status;
    hd_calibration calibration = hd_calibration_start(a->kind);
    calibration.dx = maps[0]->dx;
    calibration.dy = maps[0]->dy;
    status = hd_day(job, 0, calibration.date);
    if (status == HD_OK)
        status = hd_day(job, config->artefact.valid_days, calibration.expires);
    if (status == HD_OK)
        status = evaluate(job, a, maps, count, config, &calibration);
    if (status == HD_OK)
        status = update(job, config, &calibration, out);
    hd_calibration_clear(&calibration);
    return status;
}
