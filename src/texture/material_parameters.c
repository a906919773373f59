/* Parameters of the material ratio curve. */
#include <math.h>

#include "base/memory.h"
#include "texture/parameters.h"

enum { RATIO, HEIGHT, HEIGHT_STEP, MATERIAL, VOID, MATERIAL_STEP, VOID_STEP };

static double at_ratio(const hd_material_curve *curve, int variant, double percent)
{
    double height = hd_material_height(curve, percent);
    return variant == MATERIAL || variant == MATERIAL_STEP ? hd_material_volume(curve, height)
           : variant == VOID || variant == VOID_STEP       ? hd_void_volume(curve, height)
                                                           : height;
}

/* Drawings to the older standards give c as a depth below the highest peak. */
static void doubt_level(hd_job *job, const char *name, double level)
{
    hd_argument_words height =
                          hd_argument_text(&(hd_argument){"c", HD_UNIT_LENGTH, .number = level}),
                      depth = hd_argument_text(
                          &(hd_argument){"c", HD_UNIT_LENGTH, .number = 0 - fabs(level)});
    hd_raised_doubt *doubt =
        hd_warn(job, HD_DOUBT_OLDER_MEANING,
                "%s(%s) counts from the mean line, but older drawings count down from the highest "
                "peak. Write %s(%s,0%%) for that, or else %s(%s,mean).",
                name, height.text, name, depth.text, name, height.text);
    if (doubt)
        doubt->blocks = true;
}

static hd_status read_off(hd_job *job, hd_surface *surface, const hd_parameter *parameter,
                          hd_value *value)
{
    hd_status status = hd_surface_sort(job, surface);
    if (status != HD_OK)
        return status;
    const hd_material_curve *curve = &surface->material;
    double first = value->arguments.items[0].number, second = value->arguments.items[1].number;
    int variant = parameter->variant;
    if (variant == RATIO && value->arguments.given == 1 &&
        hd_standards[surface->standard].has_sampling_lengths)
        doubt_level(job, parameter->name, first);
    if (variant == RATIO)
        value->number = hd_material_ratio(
            curve, first + (isnan(second) ? 0 : hd_material_height(curve, second)));
    else if (value->arguments.count == 1)
        value->number = at_ratio(curve, variant, first);
    else
        value->number = fabs(at_ratio(curve, variant, first) - at_ratio(curve, variant, second));
    return HD_OK;
}

enum { CORE, PEAK, PIT, PEAK_MAX, PIT_MAX, HILL_RATIO, DALE_RATIO, HILL_AREA, DALE_AREA };

static double of_core(const hd_material_curve *curve, hd_core core, int variant)
{
    /* Points on the core's limits belong to the core. */
    double hills = hd_material_ratio(curve, nextafter(core.upper, INFINITY));
    double dales = 100 - hd_material_ratio(curve, core.lower);
    switch (variant) {
    case PEAK:
        return hills > 0 ? 200 * hd_material_volume(curve, core.upper) / hills : 0;
    case PIT:
        return dales > 0 ? 200 * hd_void_volume(curve, core.lower) / dales : 0;
    case PEAK_MAX:
        return fmax(curve->heights[0] - core.upper, 0);
    case PIT_MAX:
        return fmax(core.lower - curve->heights[curve->count - 1], 0);
    case HILL_RATIO:
        return hills;
    case DALE_RATIO:
        return 100 - dales;
    case HILL_AREA:
        return hd_material_volume(curve, core.upper);
    case DALE_AREA:
        return hd_void_volume(curve, core.lower);
    default:
        return core.upper - core.lower;
    }
}

/* The profile on which the models of a stratified surface are fitted. */
static hd_surface *stratified(hd_job *job, hd_surface *surface, const hd_parameter *parameter)
{
    if (parameter->name[0] != 'R' || !surface->stratified)
        return surface;
    const hd_map *map = surface->stratified->map;
    hd_record_method(
        job, "Rk family: after the double Gaussian filter (ISO 13565-1), over %s from %s on",
        hd_length_shown((double)map->nx * map->dx).text,
        hd_length_shown((double)surface->stratified->before * map->dx).text);
    return surface->stratified;
}

static hd_status core(hd_job *job, hd_surface *surface, const hd_parameter *parameter,
                      hd_value *value)
{
    surface = stratified(job, surface, parameter);
    if (surface->range.measured < 3)
        return hd_undefined(value, "the core needs three measured points");
    if (hd_surface_is_flat(surface) && parameter->unit == HD_UNIT_PERCENT)
        return hd_undefined(value, "the surface is flat, so it has no hills or dales");
    hd_status status = hd_surface_sort(job, surface);
    if (status != HD_OK)
        return status;
    if (parameter->name[0] == 'R' && surface->standard == HD_ISO_21920 &&
        surface->stated_kind != HD_PROFILE_ROUGHNESS)
        hd_record_method(job,
                         "Rk family: on the roughness profile as filtered above; ISO 21920 intends "
                         "--l-filter-type robust");
    if (!surface->has_core)
        surface->core = hd_core_fit(&surface->material);
    surface->has_core = true;
    value->number = of_core(&surface->material, surface->core, parameter->variant);
    return HD_OK;
}

enum { PLATEAU_RMS, DALE_RMS, KNEE };

static hd_status probability(hd_job *job, hd_surface *surface, const hd_parameter *parameter,
                             hd_value *value)
{
    surface = stratified(job, surface, parameter);
    hd_status status = hd_surface_sort(job, surface);
    if (status != HD_OK)
        return status;
    hd_processes fit;
    const char *reason = hd_processes_fit(&surface->material, &fit);
    if (reason)
        return hd_undefined(value, "%s", reason);
    hd_record_method(
        job,
        "%cpq, %cvq, %cmq: lines fitted at material ratios of %.2f to %.2f %% and %.2f to "
        "%.2f %%",
        parameter->name[0], parameter->name[0], parameter->name[0], fit.plateau[0], fit.plateau[1],
        fit.dales[0], fit.dales[1]);
    value->number = parameter->variant == PLATEAU_RMS ? fit.plateau_rms
                    : parameter->variant == DALE_RMS  ? fit.dale_rms
                                                      : fit.percent;
    return HD_OK;
}

static const hd_signature at_height = {
    "0um,mean", {{"c", HD_UNIT_LENGTH, .number = 0}, {"from", HD_UNIT_PERCENT, .number = NAN}}};
static const hd_signature at_peak_ratio = {"10%", {{"p", HD_UNIT_PERCENT, .number = 0}}};
static const hd_signature at_dale_ratio = {"80%", {{"p", HD_UNIT_PERCENT, .number = 0}}};
static const hd_signature between_ratios = {
    "10%,90%", {{"p", HD_UNIT_PERCENT, .number = 0}, {"q", HD_UNIT_PERCENT, .number = 0}}};
static const hd_signature extreme_ratios = {
    "2.5%,50%", {{"p", HD_UNIT_PERCENT, .number = 0}, {"q", HD_UNIT_PERCENT, .number = 0}}};
static const hd_signature core_ratios = {
    "10%,80%", {{"p", HD_UNIT_PERCENT, .number = 0}, {"q", HD_UNIT_PERCENT, .number = 0}}};

// clang-format off
#define CURVE_ROWS(letter, inverse) \
    {letter "mr", HD_UNIT_PERCENT, false, "material ratio at height c", read_off, \
     .variant = RATIO, .signature = &at_height}, \
    {letter inverse, HD_UNIT_LENGTH, false, "height at material ratio p", read_off, \
     .variant = HEIGHT, .signature = &at_peak_ratio}, \
    {letter "dc", HD_UNIT_LENGTH, false, "height from ratio p to q", read_off, \
     .variant = HEIGHT_STEP, .signature = &between_ratios}

#define STRATIFIED_ROWS(letter, usual) \
    {letter "k", HD_UNIT_LENGTH, usual, "core height", core, .variant = CORE}, \
    {letter "pk", HD_UNIT_LENGTH, usual, "reduced peak height", core, .variant = PEAK}, \
    {letter "vk", HD_UNIT_LENGTH, usual, "reduced pit depth", core, .variant = PIT}, \
    {letter "pkx", HD_UNIT_LENGTH, false, "maximum peak height above the core", core, \
     .variant = PEAK_MAX}, \
    {letter "vkx", HD_UNIT_LENGTH, false, "maximum pit depth below the core", core, \
     .variant = PIT_MAX}, \
    {letter "mrk1", HD_UNIT_PERCENT, usual, "material ratio of the hills", core, \
     .variant = HILL_RATIO}, \
    {letter "mrk2", HD_UNIT_PERCENT, usual, "material ratio of the dales", core, \
     .variant = DALE_RATIO}, \
    {letter "ak1", HD_UNIT_VOLUME_PER_AREA, false, "area of the hills", core, \
     .variant = HILL_AREA}, \
    {letter "ak2", HD_UNIT_VOLUME_PER_AREA, false, "area of the dales", core, \
     .variant = DALE_AREA}, \
    {letter "pq", HD_UNIT_LENGTH, false, "plateau rms deviation", probability, \
     .variant = PLATEAU_RMS}, \
    {letter "vq", HD_UNIT_LENGTH, false, "dale rms deviation", probability, .variant = DALE_RMS}, \
    {letter "mq", HD_UNIT_PERCENT, false, "material ratio from plateau to dale", probability, \
     .variant = KNEE}

#define VOLUME_ROWS(prefix) \
    {prefix "mp", HD_UNIT_VOLUME_PER_AREA, false, "peak material volume", read_off, \
     .variant = MATERIAL, .signature = &at_peak_ratio}, \
    {prefix "mc", HD_UNIT_VOLUME_PER_AREA, false, "core material volume", read_off, \
     .variant = MATERIAL_STEP, .signature = &core_ratios}, \
    {prefix "vc", HD_UNIT_VOLUME_PER_AREA, false, "core void volume", read_off, \
     .variant = VOID_STEP, .signature = &core_ratios}, \
    {prefix "vv", HD_UNIT_VOLUME_PER_AREA, false, "dale void volume", read_off, \
     .variant = VOID, .signature = &at_dale_ratio}
// clang-format on

static const hd_parameter rows[] = {
    CURVE_ROWS("S", "mc"),
    {"Sxp", HD_UNIT_LENGTH, false, "peak extreme height", read_off, .variant = HEIGHT_STEP,
     .signature = &extreme_ratios},
    STRATIFIED_ROWS("S", false),
    {"Smr1", HD_UNIT_PERCENT, false, "Smrk1 by its name of 2012", core, .variant = HILL_RATIO},
    {"Smr2", HD_UNIT_PERCENT, false, "Smrk2 by its name of 2012", core, .variant = DALE_RATIO},
    {"Vm", HD_UNIT_VOLUME_PER_AREA, false, "material volume", read_off, .variant = MATERIAL,
     .signature = &at_peak_ratio},
    {"Vv", HD_UNIT_VOLUME_PER_AREA, false, "void volume", read_off, .variant = VOID,
     .signature = &at_peak_ratio},
    VOLUME_ROWS("V"),
};

const hd_parameter_family hd_material_parameters = {"Material ratio parameters", rows,
                                                    HD_COUNT(rows), HD_ON_AMPLITUDE};

static const hd_parameter profile_rows[] = {
    CURVE_ROWS("R", "cm"),       STRATIFIED_ROWS("R", false), CURVE_ROWS("P", "cm"),
    STRATIFIED_ROWS("P", false), CURVE_ROWS("W", "cm"),       VOLUME_ROWS("Rv"),
    VOLUME_ROWS("Pv"),
};

const hd_parameter_family hd_profile_material_parameters = {
    "Profile material ratio parameters", profile_rows, HD_COUNT(profile_rows), HD_ON_AMPLITUDE};
