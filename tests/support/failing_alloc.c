#include "support/failing_alloc.h"

#include <dlfcn.h>
#include <errno.h>
#include <execinfo.h>
#include <malloc.h>

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-inconsistent-declaration-parameter-name)
 */
#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>
#define REAL(name) __interceptor_##name
size_t __sanitizer_get_current_allocated_bytes(void);
#else
#define REAL(name) __libc_##name
#endif
void *REAL(malloc)(size_t size);
void *REAL(calloc)(size_t count, size_t size);
void *REAL(realloc)(void *block, size_t size);
void *REAL(memalign)(size_t alignment, size_t size);
void REAL(free)(void *block);

/* These run before the sanitizers are ready. */
#define EARLY __attribute__((no_sanitize("address", "undefined")))

static atomic_size_t live_bytes, live_blocks; /* a sanitizer keeps its own count */
static _Thread_local size_t countdown;        /* the allocation that brings it to 0 fails */
static const char *const *also_spared;
const char *const *leaking_libraries;
static const char *failed_in; /* the library whose allocation failed; NULL if none did */

static bool is_among(const char *path, const char *const *names)
{
    const char *slash = strrchr(path, '/');
    for (; names && *names; names++)
        if (strstr(slash ? slash : path, *names))
            return true;
    return false;
}

/* The innermost caller that is not the C runtime; "" for the program. */
__attribute__((noinline)) static const char *asking_library(void)
{
    static const char *const runtime[] = {"libc.so", "ld-linux", "libasan", "libstdc++", NULL};
    enum { DEPTH = 16, OWN = 3 }; /* this function, is_refused() and the allocator */
    void *frames[DEPTH];
    Dl_info caller;
    for (int i = 0, own = 0, count = backtrace(frames, DEPTH); i < count; i++)
        if (dladdr(frames[i], &caller) && !is_among(caller.dli_fname, runtime) && own++ >= OWN)
            return caller.dli_fname;
    return "";
}

EARLY __attribute__((noinline)) static bool is_refused(void)
{
    static const char *const always_spared[] = {"libfftw3", "libgomp", "libomp", NULL};
    if (countdown == 0 || --countdown > 0)
        return false;
    failed_in = asking_library();
    if (is_among(failed_in, always_spared) || is_among(failed_in, also_spared)) {
        failed_in = NULL;
        countdown = 1;
        return false;
    }
    errno = ENOMEM;
    return true;
}

/* `sign` is 1 for a block that was allocated, and -1 for one that goes. */
EARLY static void *counted(void *block, int sign)
{
#ifndef __SANITIZE_ADDRESS__
    if (block) {
        live_bytes += (size_t)sign * malloc_usable_size(block);
        live_blocks += (size_t)sign;
    }
#endif
    (void)sign;
    return block;
}

EARLY HD_API void *malloc(size_t size)
{
    return is_refused() ? NULL : counted(REAL(malloc)(size), 1);
}

EARLY HD_API void *calloc(size_t count, size_t size)
{
    return is_refused() ? NULL : counted(REAL(calloc)(count, size), 1);
}

EARLY HD_API void *realloc(void *block, size_t size)
{
    if (size > 0 && is_refused())
        return NULL;
    void *moved = REAL(realloc)(counted(block, -1), size);
    counted(moved || size == 0 ? moved : block, 1);
    return moved;
}

EARLY HD_API void *memalign(size_t alignment, size_t size)
{
    return is_refused() ? NULL : counted(REAL(memalign)(alignment, size), 1);
}

EARLY HD_API void *aligned_alloc(size_t alignment, size_t size)
{
    return is_refused() ? NULL : counted(REAL(memalign)(alignment, size), 1);
}

EARLY HD_API int posix_memalign(void **block, size_t alignment, size_t size)
{
    *block = is_refused() ? NULL : counted(REAL(memalign)(alignment, size), 1);
    return *block ? 0 : ENOMEM;
}

EARLY HD_API void free(void *block)
{
    REAL(free)(counted(block, -1));
}

size_t allocated_bytes(void)
{
#ifdef __SANITIZE_ADDRESS__
    return live_bytes + __sanitizer_get_current_allocated_bytes();
#else
    return live_bytes;
#endif
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-inconsistent-declaration-parameter-name)
 */

/* The C library rounds sizes differently from run to run, so without a sanitizer blocks count. */
static size_t heap_use(void)
{
    return live_blocks ? live_blocks : allocated_bytes();
}

/* The first backtrace loads a library. LeakSanitizer excuses the loader's blocks by their caller,
   which our malloc() hides. */
static void load_unwinder(void)
{
#ifdef __SANITIZE_ADDRESS__
    __lsan_disable();
#endif
    (void)asking_library();
#ifdef __SANITIZE_ADDRESS__
    __lsan_enable();
#endif
}

/* The time grows with the square of the allocations. So under the sanitizers, which are several
   times as slow, a long task has only every seventh of its later ones failed. */
static size_t step_after(size_t n)
{
#ifdef HD_CHECK_INVARIANTS
    return n < 300 ? 1 : 7;
#else
    (void)n;
    return 1;
#endif
}

size_t fail_each_allocation(allocating_task *task, void *context, const char *const *spared)
{
    /* What is set up once, here or in any library, is no leak. */
    load_unwinder();
    assert_ok(task(context));
    assert_ok(task(context));
    also_spared = spared;
    size_t refusals = 0;
    for (size_t n = 1;; n += step_after(n)) {
        size_t before = heap_use();
        failed_in = NULL;
        countdown = n;
        hd_status status = task(context);
        countdown = 0;
        const char *where = failed_in ? failed_in : "no library";
        if (status != HD_OK &&
            (!failed_in || status != HD_ENOMEM || !strstr(test_error.message, "memory")))
            stop_test(__FILE__, __LINE__, "allocation %zu, in %s, gave status %d: %s", n, where,
                      (int)status, test_error.message);
        /* A good run lets other libraries drop their record of the last error. */
        if (heap_use() > before && !is_among(where, leaking_libraries) &&
            (task(context) != HD_OK || heap_use() > before))
            stop_test(__FILE__, __LINE__, "allocation %zu, in %s, left a leak", n, where);
        if (!failed_in)
            return refusals;
        refusals += status == HD_ENOMEM;
    }
}
