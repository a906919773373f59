/* One statement in a header, such as "Width: 12.3 µm", in the words of whichever program. */
#ifndef HD_IO_TEXT_FACT_H
#define HD_IO_TEXT_FACT_H

#include "io/text/heading.h"

/* The units stand together, and the descriptions last; see the two functions below. */
typedef enum {
    HD_KEY_NX,
    HD_KEY_NY,
    HD_KEY_POINTS,
    HD_KEY_DX,
    HD_KEY_DY,
    HD_KEY_SPACING,
    HD_KEY_RESOLUTION, /* rounded, or not the spacing at all */
    HD_KEY_WIDTH,
    HD_KEY_HEIGHT,
    HD_KEY_LENGTH,
    HD_KEY_X_UNIT,
    HD_KEY_Y_UNIT,
    HD_KEY_XY_UNIT,
    HD_KEY_Z_UNIT,
    HD_KEY_UNIT,
    HD_KEY_TO_METRES,
    HD_KEY_TO_NANOMETRES,
    HD_KEY_OTHER_SCALE, /* may or may not have been applied to the values */
    HD_KEY_GAP,
    HD_KEY_VOIDS,
    HD_KEY_FORMAT,
    HD_KEY_CHANNEL,
    HD_KEY_INSTRUMENT,
    HD_KEY_OPERATOR,
    HD_KEY_DATE,
    HD_KEY_COMMENT,
    HD_KEYS
} hd_fact_key; /* HD_KEYS also stands for an unknown key */

static inline bool hd_is_unit_key(hd_fact_key key)
{
    return key >= HD_KEY_X_UNIT && key <= HD_KEY_UNIT;
}

/* Whether its value is free text, up to the end of the line. */
static inline bool hd_is_description_key(hd_fact_key key)
{
    return key >= HD_KEY_FORMAT && key < HD_KEYS;
}

typedef struct {
    hd_fact_key key;
    double number, second; /* NaN if absent; the second as in "2 x 3 µm" */
    bool doubtful_comma;   /* the number may have a comma between thousands: "1,500" */
    hd_stated_unit unit;
    const char *value; /* all that follows the key */
} hd_fact;

/* Reads the statement at *line, which is plain text, and moves on to the next in the same line.
   False if its key is unknown. */
bool hd_take_fact(const char **line, hd_fact *fact);

bool hd_states_fact(hd_span line);

#endif
