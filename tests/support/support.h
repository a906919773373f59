/* What all C tests share: cmocka, a job, seeded maps and comparisons of doubles. */
#ifndef HD_TESTS_SUPPORT_H
#define HD_TESTS_SUPPORT_H

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>

#include "base/memory.h"
#include "map/map.h"

/* Ends the test unless `condition` holds, in a way that static analysers follow. */
#define require(condition)                                                                         \
    ((condition) ? (void)0 : stop_test(__FILE__, __LINE__, "%s does not hold", #condition))
_Noreturn void stop_test(const char *file, int line, const char *format, ...) HD_PRINTF(3, 4);

/* The call succeeds; otherwise the test ends with the message in test_error. */
#define assert_ok(call)                                                                            \
    ((call) == HD_OK ? (void)0 : stop_test(__FILE__, __LINE__, "%s: %s", #call, test_error.message))

/* The call fails with `status`, and its message contains `words`. */
#define assert_fails(call, status, words) check_failure(call, status, words, __FILE__, __LINE__)
void check_failure(hd_status got, hd_status status, const char *words, const char *file, int line);

/* Within an absolute, or a relative, tolerance. NaN equals only NaN. */
#define assert_near(got, expected, tolerance)                                                      \
    check_near(got, expected, tolerance, 0, #got, __FILE__, __LINE__)
#define assert_relative(got, expected, tolerance)                                                  \
    check_near(got, expected, 0, tolerance, #got, __FILE__, __LINE__)
void check_near(double got, double expected, double absolute, double relative, const char *what,
                const char *file, int line);

/* A job for the whole test program, which reports to test_error. fresh_job() empties its notes
   and restores its threads and instruction set. */
extern hd_error test_error;
extern hd_job *const job;
void fresh_job(void);
bool has_note(const hd_notes *notes, const char *words);

/* A small seeded generator, independent of the library's. Start it as {seed}. */
typedef struct {
    uint64_t state;
} test_random;
double random_uniform(test_random *random); /* in [0, 1) */
double random_normal(test_random *random);
size_t random_below(test_random *random, size_t n);

/* A map of zeros. */
hd_map *new_map(size_t nx, size_t ny, double dx, double dy);

/* A non-square map of 2 to `largest` points a side with dx ≠ dy: noise, smoothed for some seeds.
   With RANDOM_TIES it has few distinct heights; with RANDOM_HOLES, single gaps and patches. */
enum { RANDOM_TIES = 1, RANDOM_HOLES = 2 };
hd_map *random_map(uint64_t seed, size_t largest, unsigned flags);

#endif
