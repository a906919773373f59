/* The table of parameters. Each family declares its rows in its own file. */
#ifndef HD_TEXTURE_PARAMETERS_H
#define HD_TEXTURE_PARAMETERS_H

#include "texture/arguments.h"
#include "texture/options.h"
#include "texture/surface.h"

enum { HD_MAX_BINS = 64 };

/* Bin k counts the values from edges[k] up to edges[k + 1]; the last includes its upper edge. */
typedef struct {
    size_t bins;
    double edges[HD_MAX_BINS + 1];
    size_t counts[HD_MAX_BINS];
} hd_histogram;

/* A parameter's values on parallel profiles. The statistics are of those that are defined. */
typedef struct {
    size_t count; /* of the profiles; 0 for a value of one surface */
    size_t undefined;
    double deviation; /* with n - 1, so NaN for a single value */
    double least, greatest;
    double values[HD_MAX_PROFILES]; /* in their order on the map */
} hd_spread;

/* By a doubt of its own evaluation, a value may as well be these multiples of itself. The doubt
   blocks a limit whose verdict differs at either. */
typedef struct {
    hd_doubt_code code;
    double factors[2];
} hd_leeway;

enum { HD_MAX_LEEWAYS = 2 };

/* A number in SI units, or NaN with the reason and any remedy, or NaN with a histogram. */
typedef struct {
    double number;
    char reason[200];
    unsigned topics;         /* HD_ON_...: by these a doubt finds the parameters that it bears on */
    hd_histogram *histogram; /* from hd_alloc(); hd_measurands_add() takes it over */
    hd_arguments arguments;  /* set before the parameter is evaluated */
    hd_spread spread;        /* of which `number` is the mean */
    hd_leeway leeways[HD_MAX_LEEWAYS];
    size_t leeway_count;
} hd_value;

/* Sets an undefined value, which is no failure: yields HD_OK. */
hd_status hd_undefined(hd_value *value, const char *format, ...) HD_PRINTF(2, 3);

/* Adds a leeway, or widens that of the same code. */
void hd_add_leeway(hd_value *value, hd_leeway leeway);

typedef struct hd_parameter hd_parameter;
struct hd_parameter {
    const char *name; /* its first letter chooses the surface: see hd_surface_called() */
    hd_unit unit;
    bool by_default;
    const char *definition;
    hd_status (*evaluate)(hd_job *job, hd_surface *surface, const hd_parameter *parameter,
                          hd_value *value);
    /* A row names these, and leaves out those that it does not need. */
    int variant;                   /* tells apart the rows that share `evaluate` */
    uint16_t topics;               /* beyond those of its family */
    bool is_direction : 1;         /* an angle that is the same every 180° */
    bool is_averaged : 1;          /* over sampling lengths, where the standard does that */
    bool ignores_letter : 1;       /* it takes a map or a profile, whole, whatever its name */
    const hd_signature *signature; /* NULL if it takes no arguments */
};

typedef struct {
    const char *title;
    const hd_parameter *rows;
    size_t count;
    unsigned topics; /* a feature parameter gets those of its string */
} hd_parameter_family;

extern const hd_parameter_family hd_height_parameters, hd_spatial_parameters, hd_hybrid_parameters,
    hd_material_parameters, hd_feature_parameters, hd_imperfection_parameters, hd_step_parameters,
    hd_profile_height_parameters, hd_profile_section_parameters, hd_profile_element_parameters,
    hd_profile_spatial_parameters, hd_profile_hybrid_parameters, hd_profile_material_parameters,
    hd_profile_feature_parameters;

/* The rows that a macro makes of a letter, and of whether its usual rows are in the default set. */
#define HD_EACH_PROFILE(ROWS) ROWS("R", true), ROWS("P", false), ROWS("W", false)

/* The parameters of all families in order, and NULL after the last. `family` may be NULL. */
const hd_parameter *hd_parameter_at(size_t index, const hd_parameter_family **family);

/* From Monte Carlo trials, in the unit of the value. With `trials` 0, none was asked for.
   With a `reason`, there is none, and the numbers are NaN. */
typedef struct {
    size_t trials, undefined; /* all trials, and those in which the parameter had no value */
    double standard;
    double low, high; /* the 95 % interval: the spread of the trials, placed about the value */
    double shift;     /* the mean change that added noise causes; no part of the three above */
    /* What the measurement's own noise has added to the value, and that estimate's uncertainty. */
    double bias, bias_uncertainty;
    bool is_ruled_by_noise;
    const char *reason; /* static */
    double of_extremes; /* standard, of the least or the greatest of parallel profiles; else 0 */
} hd_uncertainty;

/* One line of a result. */
typedef struct {
    char *key;
    const char *family, *definition;
    hd_unit unit;
    bool is_direction;
    hd_value value;
    hd_uncertainty uncertainty;
} hd_measurand;

typedef struct {
    hd_measurand *items;
    size_t count, capacity;
} hd_measurands;

/* A parameter with its arguments. */
typedef struct {
    const hd_parameter *parameter; /* gives the unit */
    const hd_parameter_family *family;
    hd_arguments arguments;
    /* The name and the given arguments in one spelling: "Smr(1um)" for "smr(1000 nm)". */
    char key[256];
    const char *older_name; /* static; NULL unless it was asked for by one */
} hd_term;

/* A key of a result is a term or a feature string, and only the latter has semicolons. */
bool hd_is_feature_string(const char *key);

/* Checks one term, such as "Sa" or "Sdc(10%,90%)". */
hd_status hd_term_parse(hd_job *job, const char *text, hd_term *term);

/* Makes sure that `results` has the term, under its key. */
hd_status hd_term_evaluate(hd_job *job, hd_surface *surface, const hd_term *term,
                           hd_measurands *results);

/* Evaluates a list of terms and the words "default" and "all", which stand for parameters of the
   surface's own kind, and appends what `results` lacks. With `surface` NULL, only checks it. */
hd_status hd_evaluate(hd_job *job, hd_surface *surface, const char *list, hd_measurands *results);

/* Appends `item` under a copy of `key`, unless that key is there. Its texts must be static. */
hd_status hd_measurands_add(hd_job *job, hd_measurands *results, const char *key,
                            hd_measurand item);

/* NULL if there is none. Letter case counts: feature strings that differ in it are separate keys.
 */
HD_SHARED const hd_measurand *hd_measurand_find(const hd_measurands *results, const char *key);

void hd_measurands_clear(hd_measurands *results);

#endif
