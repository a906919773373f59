/* Fails each allocation of a task in turn, those of other libraries too. A program that links
   failing_alloc.c has its malloc() replaced, with or without AddressSanitizer. */
#ifndef HD_TESTS_FAILING_ALLOC_H
#define HD_TESTS_FAILING_ALLOC_H

#include "support/support.h"

/* Frees all that it makes, explains a failure in test_error, and checks its own result when it
   succeeds. It must allocate the same each time, so it uses one thread. */
typedef hd_status allocating_task(void *context);

/* Runs the task until no allocation is left to fail. Each run must give HD_OK, or HD_ENOMEM with a
   message, and leak nothing. Libraries whose file name contains one of `spared`, a list that ends
   with NULL, get all that they ask for; so do FFTW and OpenMP, which end the process otherwise.
   Returns the number of runs that gave HD_ENOMEM. */
size_t fail_each_allocation(allocating_task *task, void *context, const char *const *spared);

/* Libraries, named as in `spared`, that are excused a leak after their own allocation failed. */
extern const char *const *leaking_libraries;

/* The bytes on the heap now. */
size_t allocated_bytes(void);

#endif
