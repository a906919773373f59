/* The table of settings. Each is declared once, in its group's file, and that row serves the
   command line, hd_settings_set(), the help and the record in a result.

   An hd_settings holds values as clean text, but paths as their bytes (path.h).
   The stages read an hd_config, which is parsed from it. */
#ifndef HD_SETTINGS_SETTINGS_H
#define HD_SETTINGS_SETTINGS_H

#include "filter/operators.h"
#include "geometry/contours/options.h"
#include "geometry/imperfections/imperfections.h"
#include "hilldale-command.h"
#include "io/read.h"
#include "map/synth/synth.h"
#include "pruning/pruning.h"
#include "settings/calibration_options.h"
#include "settings/limit.h"
#include "texture/feature_options.h"
#include "texture/options.h"

/* What only a network has. */
typedef struct {
    bool has_detail, check;
    double detail[4]; /* the least x and y, and the greatest */
    hd_pruning detail_prune;
} hd_graph_options;

typedef struct {
    hd_read_options input;
    hd_operators operators;
    hd_network_options network;
    hd_graph_options graph;
    hd_contour_options contours;
    const char *parameters; /* borrowed from the settings */
    hd_texture_options texture;
    hd_feature_options features;
    hd_imperfection_options imperfections;
    hd_calibration_options calibration;
    hd_artefact_options artefact;
    hd_verdict_options verdict;
    hd_synth_options synth;
    int threads;
    bool timings;
} hd_config;

/* A row gives the first four in order, and names those of the rest that it needs. */
typedef struct {
    const char *name;
    const char *values;   /* what it takes, for people */
    const char *fallback; /* the default; NULL if it repeats */
    const char *help;
    /* May return HD_EINVAL without a message: the error then lists `values`. */
    hd_status (*parse)(hd_job *job, const char *value, hd_config *config);
    unsigned flags;    /* HD_SETTING_..., from hilldale-command.h */
    bool reads_commas; /* its parser takes decimal commas by itself */
    /* For a default that follows from other settings; `fallback` is then the usual one. */
    const char *(*default_for)(const hd_settings *settings);
    /* If it repeats: whether two values are about the same thing, so that one given directly
       replaces that of a recipe. Without this, only equal texts are. */
    hd_status (*same_subject)(hd_job *job, const char *a, const char *b, bool *same);
    /* Unless it is "none": given directly, it also replaces these settings of a recipe. */
    const char *replaces[2];
    const char *serves_as; /* another setting, for those that need that one */
    const char *needs;     /* the setting without which it has no effect */
    /* For any other reason to have no effect: NULL, or words such as "without --pdf". */
    const char *(*why_idle)(const hd_usage *usage);
} hd_setting;

typedef struct {
    const char *name;
    const hd_setting *rows;
    size_t count;
    bool recorded; /* in the result of an analysis */
} hd_setting_group;

/* Whether the record in a result lists the setting. */
static inline bool hd_is_recorded(const hd_setting *row, const hd_setting_group *group)
{
    return group->recorded && !(row->flags & HD_SETTING_UNRECORDED);
}

extern const hd_setting_group hd_input_settings, hd_operator_settings, hd_network_settings,
    hd_graph_settings, hd_parameter_settings, hd_feature_settings, hd_calibration_settings,
    hd_artefact_settings, hd_verdict_settings, hd_synth_settings, hd_report_settings,
    hd_run_settings;

extern const hd_setting_group hd_recipe_settings;

/* The settings of all groups in order, and NULL after the last. `group` may be NULL. */
HD_SHARED const hd_setting *hd_setting_at(size_t index, const hd_setting_group **group);

/* NULL if there is none of exactly that name. */
const hd_setting *hd_setting_called(const char *name);

typedef struct {
    const hd_setting *row;
    char *value;
    bool from_recipe;
    bool is_chosen; /* by the user, in an option or a recipe; not worked out from a default */
} hd_given;

struct hd_settings {
    hd_given *given;
    size_t count, capacity;
    hd_progress *progress; /* a copy of the settings has none */
    void *progress_context;
};

/* Hands the job of a public call to the settings' progress callback, and begins its first stage. */
HD_SHARED hd_status hd_settings_watch(const hd_settings *settings, hd_job *job, const char *stage);

/* In all of these, `settings` NULL stands for the defaults. */

bool hd_settings_has(const hd_settings *settings, const char *name);
bool hd_settings_chose(const hd_settings *settings, const char *name);
bool hd_settings_agree(const hd_settings *a, const hd_settings *b, const char *name);
hd_status hd_settings_copy(hd_job *job, const hd_settings *settings, hd_settings **out);

hd_status hd_settings_parse(hd_job *job, const hd_settings *settings, hd_config *config);

/* Starts the job of a public call, with the settings' threads, and parses them. */
HD_SHARED hd_status hd_settings_start(const hd_settings *settings, hd_error *error, hd_job *job,
                                      hd_config *config);

/* hd_settings_set() within a job, except that "recipe" is only recorded and not read. */
hd_status hd_settings_put(hd_job *job, hd_settings *settings, const char *name, const char *value);

/* The same for a value that was worked out, as for "auto". It is no choice, but keeps one. */
hd_status hd_settings_settle(hd_job *job, hd_settings *settings, const char *name,
                             const char *value);

/* Returns a setting to its default. */
void hd_settings_drop(hd_settings *settings, const char *name);

/* The generator's options, as the settings give them. */
hd_status hd_synth_options_of(hd_job *job, const hd_settings *settings, hd_synth_options *out);

/* The work of hd_settings_digest(). */
hd_status hd_settings_hash(hd_job *job, const hd_settings *settings, char digest[65]);

/* For why_idle: whether a setting is switched off, or was neither typed nor may be in a recipe. */
bool hd_usage_lacks(const hd_usage *usage, const char *name);

/* For parsers: the index of `value` among words that end with NULL, or -1. */
int hd_choice(const char *value, const char *const *words);

/* For parsers: "yes" or "no". */
hd_status hd_parse_switch(const char *value, bool *on);

/* For parsers: "none" as 0, or a length above zero. */
hd_status hd_parse_length_or_none(const char *value, double *metres);

#endif
