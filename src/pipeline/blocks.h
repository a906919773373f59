/* The end of the weighing: which doubts are raised, what they bear on, and what they block. */
#ifndef HD_PIPELINE_BLOCKS_H
#define HD_PIPELINE_BLOCKS_H

#include "pipeline/weighing.h"

/* Whether one of the settings that decide a kind of doubt was chosen. */
bool hd_is_decided(const hd_settings *settings, hd_doubt_code code);

/* Whether such a doubt may not block: it is decided, or accepted. */
bool hd_is_lifted(const hd_result *result, hd_doubt_code code);

hd_status hd_raise_and_block(hd_weighing *w);

#endif
