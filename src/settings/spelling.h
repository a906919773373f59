/* Values as people type and paste them: with typographic signs, or with decimal commas. */
#ifndef HD_SETTINGS_SPELLING_H
#define HD_SETTINGS_SPELLING_H

#include "base/job.h"

/* Clean text in which spaces, dashes, relations and wide letters are their ASCII kin. NULL for lack
   of memory. */
char *hd_plain_spelling(const char *text);

/* Whether a comma stands between two digits. */
bool hd_has_comma_in_number(const char *text);

/* Makes a point of each such comma, except among arguments in brackets. Fails, with a message
   that names it, if one may separate thousands. */
hd_status hd_point_decimals(hd_job *job, char *text);

#endif
