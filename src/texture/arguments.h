/* The arguments of parameters, as in Sdc(10%,90%). */
#ifndef HD_TEXTURE_ARGUMENTS_H
#define HD_TEXTURE_ARGUMENTS_H

#include "base/job.h"
#include "base/units.h"
#include "filter/level/region.h"

enum { HD_MAX_ARGUMENTS = 2 };

typedef struct {
    const char *name;
    hd_unit unit;   /* a length, an angle, a percentage, or a fraction between 0 and 1 */
    double number;  /* NaN for a level that is the mean plane */
    bool is_region; /* then `region` holds it; an interval of x has no bounds in y */
    hd_mask region;
} hd_argument;

typedef struct {
    size_t count, given; /* those after the given ones have their defaults */
    hd_argument items[HD_MAX_ARGUMENTS];
} hd_arguments;

/* What a parameter takes. Its row points to one. */
typedef struct {
    /* Of all its arguments, as users write them: "10%,90%". NULL if it takes all or none. */
    const char *defaults;
    /* Their names and units. A `number` of NaN marks a level, which may also be "mean". */
    hd_argument items[HD_MAX_ARGUMENTS];
} hd_signature;

/* The defaults of the parameter `name`, replaced by those in `list`, which may be NULL and is cut
   up. `signature` is NULL if the parameter takes no arguments. */
hd_status hd_arguments_parse(hd_job *job, const char *name, const hd_signature *signature,
                             char *list, hd_arguments *arguments);

typedef struct {
    char text[112];
} hd_argument_words;

/* An argument as hd_arguments_parse() reads it: "1um", "10%", "0.2" or "mean". */
HD_SHARED hd_argument_words hd_argument_text(const hd_argument *argument);

#endif
