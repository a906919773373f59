/* Allocation. All of the library's own memory comes from here and goes back through free(). */
#ifndef HD_BASE_MEMORY_H
#define HD_BASE_MEMORY_H

#include <stdbool.h>
#include <stdlib.h>

#define HD_COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* An array aligned for any vector unit. NULL only for lack of memory or an overflowing size;
   a count of 0 is fine. */
void *hd_alloc(size_t count, size_t size);
void *hd_alloc_zero(size_t count, size_t size);

/* Whether `bytes`, and a few megabytes more, could be had now. FFTW, OpenMP and GLib end the
   process when an allocation fails, so ours must be the ones that do: a large one succeeds only if
   it leaves those megabytes. */
bool hd_has_spare_memory(size_t bytes);

/* After a call into another library has failed, and errno was 0 before it: whether that was for
   lack of memory. Those libraries often blame their input. Never ask after a success. */
bool hd_failed_for_memory(void);

/* Makes the array at *(void **)array hold `needed` items, growing it geometrically.
   On failure it stays as it was. */
bool hd_reserve(void *array, size_t *capacity, size_t needed, size_t size);

char *hd_strdup(const char *text);

#endif
