/* The standards for profiles, and their tables of cut-offs. */
#ifndef HD_TEXTURE_STANDARD_H
#define HD_TEXTURE_STANDARD_H

#include <stdbool.h>

typedef enum { HD_ISO_21920, HD_ISO_4287, HD_ASME, HD_JIS, HD_STANDARDS } hd_standard;

typedef struct {
    const char *name;            /* as --standard takes it */
    const char *title;           /* for people: "ISO 4287" */
    const char *acceptance_rule; /* its default, as --acceptance-rule takes it */
    const char *cutoff_title;    /* of the standard that has its table of cut-offs */
    /* Sampling lengths of one cut-off each, laid from the left after a run-in. Otherwise the
       evaluation length is divided into sections. */
    bool has_sampling_lengths;
    /* Ra, Rq, Rsk, Rku, Rp, Rv, slopes and elements are means over the sampling lengths. Otherwise
       only Rz and Rpm are. */
    bool averages_all;
} hd_standard_row;

extern const hd_standard_row hd_standards[HD_STANDARDS];

/* HD_STANDARDS if there is none of that name. */
hd_standard hd_standard_called(const char *name);

/* The sampling lengths, or sections, of an evaluation length unless something says otherwise. */
enum { HD_USUAL_LENGTHS = 5 };

/* The five cut-offs of every table, from the shortest on, in metres. Row k is the setting class
   Sc(k + 1) of ISO 21920-3. */
enum { HD_CUTOFFS = 5, HD_USUAL_CUTOFF = 2 };
typedef struct {
    double l_filter, s_filter, spacing; /* λc, its λs, and the greatest spacing */
} hd_cutoff_row;

extern const hd_cutoff_row hd_cutoffs[HD_CUTOFFS];

/* The cut-off that the standard's table gives for a specified or estimated value of Ra, Rz, Rsm or
   their kin; 0 if the parameter has no table. The name is a parameter's own, in any letter case. */
double hd_cutoff_for(hd_standard standard, const char *parameter, double value_in_metres);

/* The λs of the first row that has at least this cut-off, or else of the last. */
double hd_s_filter_for(double cutoff);

/* 1 to 5, or 0 if no setting class has this cut-off. */
int hd_setting_class_of(double cutoff);

#endif
