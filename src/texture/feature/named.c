/* The named feature parameters. Each is a feature string, or the sum of two. */
#include <math.h>

#include "base/memory.h"
#include "texture/feature/evaluate.h"

#define STRING(type, rest) "FC; " type "; Wolfprune:X%; " rest

/* The mean, maximum and standard deviation of an attribute. */
#define FAMILY(X, name, unit, by_default, words, type, attribute)                                  \
    X(name, unit, by_default, "mean " words, STRING(type, "All; " attribute "; Mean"))             \
    X(name##x, unit, false, "maximum " words, STRING(type, "All; " attribute "; Max"))             \
    X(name##q, unit, false, "standard deviation of " words,                                        \
      STRING(type, "All; " attribute "; StdDev"))

/* A row without a string is the sum of the two before it. */
#define AREAL(X)                                                                                   \
    X(Spd, PER_AREA, true, "density of peaks", STRING("H", "All; Count; Density"))                 \
    X(Svd, PER_AREA, true, "density of pits", STRING("D", "All; Count; Density"))                  \
    X(Spc, PER_LENGTH, true, "mean peak curvature", STRING("P", "All; Curvature; Mean"))           \
    X(Svc, PER_LENGTH, true, "mean pit curvature", STRING("V", "All; Curvature; Mean"))            \
    X(S5p, LENGTH, true, "five-point peak height", STRING("P", "Top:5; PVh; Mean"))                \
    X(S5v, LENGTH, true, "five-point pit depth", STRING("V", "Bot:5; PVh; Mean"))                  \
    X(S10z, LENGTH, true, "ten-point height", NULL)                                                \
    X(Shn, COUNT, true, "number of hills", STRING("H", "All; Count; Sum"))                         \
    X(Sdn, COUNT, true, "number of dales", STRING("D", "All; Count; Sum"))                         \
    FAMILY(X, Shh, LENGTH, true, "hill local height", "H", "Lpvh")                                 \
    FAMILY(X, Sdd, LENGTH, true, "dale local depth", "D", "Lpvh")                                  \
    FAMILY(X, Sha, AREA, true, "hill area", "H", "Area")                                           \
    FAMILY(X, Sda, AREA, true, "dale area", "D", "Area")                                           \
    FAMILY(X, Shv, VOLUME, true, "hill local volume", "H", "VolS")                                 \
    FAMILY(X, Sdv, VOLUME, true, "dale local volume", "D", "VolS")                                 \
    FAMILY(X, Shed, LENGTH, false, "hill equivalent diameter", "H", "Diameter")                    \
    FAMILY(X, Sded, LENGTH, false, "dale equivalent diameter", "D", "Diameter")                    \
    FAMILY(X, Shrn, ONE, false, "hill roundness", "H", "Roundness")                                \
    FAMILY(X, Sdrn, ONE, false, "dale roundness", "D", "Roundness")                                \
    FAMILY(X, Shff, ONE, false, "hill form factor", "H", "FormFactor")                             \
    FAMILY(X, Sdff, ONE, false, "dale form factor", "D", "FormFactor")                             \
    FAMILY(X, Shar, ONE, false, "hill aspect ratio", "H", "AspectRatio")                           \
    FAMILY(X, Sdar, ONE, false, "dale aspect ratio", "D", "AspectRatio")

#define OF_PROFILE(X, letter)                                                                      \
    X(letter##pd, PER_LENGTH, false, "density of peaks", STRING("P", "All; Count; Density"))       \
    X(letter##vd, PER_LENGTH, false, "density of pits", STRING("V", "All; Count; Density"))        \
    X(letter##mpc, PER_LENGTH, false, "mean peak curvature", STRING("P", "All; Curvature; Mean"))  \
    X(letter##mvc, PER_LENGTH, false, "mean pit curvature", STRING("V", "All; Curvature; Mean"))   \
    X(letter##5p, LENGTH, false, "five-point peak height", STRING("P", "Top:5; PVh; Mean"))        \
    X(letter##5v, LENGTH, false, "five-point pit depth", STRING("V", "Bot:5; PVh; Mean"))          \
    X(letter##10z, LENGTH, false, "ten-point height", NULL)

#define PROFILES(X) OF_PROFILE(X, R) OF_PROFILE(X, P) OF_PROFILE(X, W)

#define AS_INDEX(name, ...) INDEX_##name,
#define AS_STRING(name, unit, by_default, words, string) string,
#define AS_ROW(name, unit, by_default, words, string)                                              \
    {#name,                                                                                        \
     HD_UNIT_##unit,                                                                               \
     by_default,                                                                                   \
     words,                                                                                        \
     evaluate,                                                                                     \
     .variant = INDEX_##name,                                                                      \
     .signature = INDEX_##name == INDEX_Spc || INDEX_##name == INDEX_Svc ? &at_scale : NULL},

enum { AREAL(AS_INDEX) PROFILES(AS_INDEX) };
static const char *const strings[] = {AREAL(AS_STRING) PROFILES(AS_STRING)};

static const hd_signature at_scale = {"0um", {{.name = "window", .unit = HD_UNIT_LENGTH}}};

static hd_status evaluate_string(hd_job *job, hd_surface *surface, const hd_parameter *row,
                                 hd_value *value)
{
    hd_fc fc;
    hd_status status = hd_fc_parse(job, strings[row->variant], hd_fc_domain_of(surface), &fc);
    if (status != HD_OK)
        return status;
    if (fc.attribute == HD_FC_HEIGHT && surface->feature_options.local_peak_height)
        fc.attribute = HD_FC_LOCAL_HEIGHT;
    fc.scale = row->signature ? value->arguments.items[0].number : 0;
    if (fc.scale < 0)
        return hd_undefined(value, "a window cannot be negative");
    return hd_fc_evaluate(job, surface, &fc, row->name, value);
}

static hd_status evaluate(hd_job *job, hd_surface *surface, const hd_parameter *parameter,
                          hd_value *value);

static const hd_parameter rows[] = {AREAL(AS_ROW) PROFILES(AS_ROW)};

static hd_status evaluate(hd_job *job, hd_surface *surface, const hd_parameter *parameter,
                          hd_value *value)
{
    const hd_parameter *row = &rows[parameter->variant];
    if (strings[row->variant])
        return evaluate_string(job, surface, row, value);
    hd_status status = evaluate_string(job, surface, row - 2, value);
    double peaks = value->number;
    if (status == HD_OK && !isnan(peaks))
        status = evaluate_string(job, surface, row - 1, value);
    value->number += peaks;
    return status;
}

const hd_parameter_family hd_feature_parameters = {"Feature parameters", rows, INDEX_Rpd,
                                                   .topics = 0};
const hd_parameter_family hd_profile_feature_parameters = {
    "Profile feature parameters", rows + INDEX_Rpd, HD_COUNT(rows) - INDEX_Rpd, .topics = 0};
