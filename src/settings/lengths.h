/* Lists of lengths in the values of settings. The rule is the same everywhere: each length has its
   unit, and only zero may go without. */
#ifndef HD_SETTINGS_LENGTHS_H
#define HD_SETTINGS_LENGTHS_H

#include "base/job.h"
#include "filter/level/region.h"

/* Like a setting's parser, each may return HD_EINVAL without a message. */

/* Exactly `count` lengths with commas between them. */
hd_status hd_parse_lengths(hd_job *job, const char *text, size_t count, double *metres);

/* Sizes above zero in x and y; one stands for both. */
hd_status hd_parse_sizes(hd_job *job, const char *text, double metres[2]);

/* X0,Y0,X1,Y1: any two opposite corners. */
hd_status hd_parse_rectangle(hd_job *job, const char *text, hd_rectangle *box);

#endif
