/* What older standards, drawings and instruments call the parameters. */
#ifndef HD_TEXTURE_OLDER_NAMES_H
#define HD_TEXTURE_OLDER_NAMES_H

#include <stdbool.h>

typedef struct {
    const char *name;
    const char *today;   /* the parameter that it stands for; NULL if there is no single one */
    const char *meaning; /* then what it is, to follow "NAME is" */
    const char *of_map, *of_profile; /* if it stands for one of these two */
    bool takes_depth; /* its argument is a depth below the highest peak, and not a height */
} hd_older_name;

/* In any letter case; NULL if there is none. A parameter's own name is never one. */
const hd_older_name *hd_older_name_called(const char *name);

#endif
