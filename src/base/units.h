/* Units: SI inside the library and in JSON, µm and mm for people. */
#ifndef HD_BASE_UNITS_H
#define HD_BASE_UNITS_H

#include "base/number.h"

typedef enum {
    HD_UNIT_ONE,
    HD_UNIT_COUNT, /* a whole number; "1" in JSON */
    HD_UNIT_PERCENT,
    HD_UNIT_DEGREE,
    HD_UNIT_LENGTH,
    HD_UNIT_AREA,
    HD_UNIT_VOLUME,
    HD_UNIT_PER_LENGTH,
    HD_UNIT_PER_AREA,
    HD_UNIT_VOLUME_PER_AREA
} hd_unit;

typedef struct {
    const char *si;    /* "1/m2" */
    const char *shown; /* "1/mm²"; empty for a pure number */
    double factor;     /* shown value = SI value × factor */
} hd_unit_info;

const hd_unit_info *hd_unit_of(hd_unit unit);

/* An SI value in its shown unit, to five digits, without the unit's symbol. */
hd_short_text hd_shown(double value, hd_unit unit);

/* Metres per `symbol`, or 0 if it is no unit of length. Micro is u, µ or μ, in UTF-8 or as the
   byte B5; spelled-out names are known too. */
double hd_length_unit(const char *symbol);

/* A number and a unit, such as "2.5um" or "0.8 mm", in metres. */
bool hd_parse_length(const char *text, double *metres);

/* A length as a setting, "2.5um", which hd_parse_length() reads back exactly. */
hd_short_text hd_length_setting(double metres);

/* A length for people, "2.28 µm", in the unit that suits it. */
hd_short_text hd_length_shown(double metres);

#endif
