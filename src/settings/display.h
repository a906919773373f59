/* The setting "units": in what people read a result. Heights have one unit throughout; under
   microinches, all other lengths are in inches too. */
#ifndef HD_SETTINGS_DISPLAY_H
#define HD_SETTINGS_DISPLAY_H

#include "settings/settings.h"
#include "texture/parameters.h"

typedef enum {
    HD_UNITS_USUAL, /* not set: µm, but each axis takes the unit that suits its range */
    HD_UNITS_AUTO,  /* as HD_UNITS_USUAL until it is settled */
    HD_UNITS_UM,
    HD_UNITS_NM,
    HD_UNITS_UIN
} hd_units;

bool hd_parse_units(const char *text, hd_units *units);
HD_SHARED hd_units hd_units_of(const hd_settings *settings);

/* The heights that settle "auto". Starts as {0}. */
typedef struct {
    size_t all, small;
} hd_height_count;

/* Each passes over values that are no heights. */
HD_SHARED void hd_count_if_height(hd_height_count *count, const char *key, hd_unit unit,
                                  double value);
HD_SHARED hd_height_count hd_count_heights(const hd_measurands *parameters);

/* "auto" becomes nm if a quarter of the heights are below 0.1 µm. Other units stay. */
HD_SHARED hd_units hd_settled_units(hd_units units, hd_height_count count);

/* Of a quantity, where a length is a height; of a length along the surface; and of the parameter,
   feature string or callout `key`, which may be either. */
HD_SHARED hd_shown_unit hd_unit_under(hd_units units, hd_unit unit);
HD_SHARED hd_shown_unit hd_lateral_unit_under(hd_units units);
HD_SHARED hd_shown_unit hd_parameter_unit(hd_units units, const char *key, hd_unit unit);

/* Inches or microinches, whichever suits a length of that size. */
HD_SHARED hd_shown_unit hd_inch_unit(double metres);

/* A length by itself, with the unit that suits it: "0.8 mm", or "0.0315 in". */
HD_SHARED hd_short_text hd_length_in(hd_units units, double metres);

#endif
