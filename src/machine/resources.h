/* What the process may use of the machine. */
#ifndef HD_MACHINE_RESOURCES_H
#define HD_MACHINE_RESOURCES_H

#include <stddef.h>

/* The tightest limits of the process's control groups, of version 1 or 2, and of all groups above
   them; infinite where there is none. Every path that is read starts with `root`, normally "". */
double hd_cgroup_cores(const char *root); /* the quota of processor time */
double hd_cgroup_bytes(const char *root);

/* `cores`, or fewer if they suffice to use up the quota. That is read once. */
int hd_cores_within_quota(int cores);

/* The stack that OpenMP gives each of its threads, in bytes. */
size_t hd_openmp_stack_bytes(void);

#endif
