/* What it takes to replace a file by renaming a new one, beyond the renaming. */
#ifndef HD_BASE_REPLACE_H
#define HD_BASE_REPLACE_H

#include <stdbool.h>

/* Gives the new file `fd` the owner, group, mode and access list of `older`, as far as the process
   and the file system may. A group that cannot be kept passes no rights on to the new one. */
void hd_inherit_access(int fd, const char *older);

/* Puts the names in the folder of `path` beyond the reach of a power cut, which fsync() of a file
   does not. False, with errno, for an error of the device; a folder that cannot be opened and a
   file system that syncs none pass. */
bool hd_sync_folder_of(const char *path);

#endif
