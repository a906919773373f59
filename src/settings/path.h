/* The value of a setting that may name a file. A path is bytes, but a result or a recipe can hold
   it only as clean text (hd_clean_text). */
#ifndef HD_SETTINGS_PATH_H
#define HD_SETTINGS_PATH_H

/* The value to store: `value` itself, byte for byte, unless nothing has that name and it is the
   clean text of the path of one file. The caller frees it; NULL for lack of memory. */
char *hd_path_meant(const char *value);

#endif
