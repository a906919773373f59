#include "base/memory.h"

#include <errno.h>
#include <stdint.h>
#include <string.h>
#include <sys/mman.h>

enum { KIB = 1024, MIB = 1024 * KIB, CACHE_LINE = 64, HUGE_PAGE = 2 * MIB };

/* A block of LARGE bytes or more is granted only if SPARE bytes remain for other libraries. */
enum { LARGE = 64 * KIB, SPARE = 8 * MIB };

static bool too_large(size_t count, size_t size)
{
    return size != 0 && count > PTRDIFF_MAX / size;
}

bool hd_has_spare_memory(size_t bytes)
{
    size_t size = bytes + SPARE;
    void *trial = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    return trial != MAP_FAILED && munmap(trial, size) == 0;
}

bool hd_failed_for_memory(void)
{
    if (errno != ENOMEM)
        return false;
    /* In a thread for which glibc has no room to reserve an arena, even allocations that succeed
       leave ENOMEM behind. One that is too large for the thread's cache shows whether that is so.
     */
    void *(*volatile allocate)(size_t) = malloc; /* compilers assume that it keeps errno */
    errno = 0;
    void *trial = allocate((size_t)4 * KIB);
    bool misleading = trial && errno == ENOMEM && hd_has_spare_memory(0);
    free(trial);
    errno = ENOMEM;
    return !misleading;
}

void *hd_alloc(size_t count, size_t size)
{
    if (too_large(count, size))
        return NULL;
    size_t bytes = count * size;
    bool huge = bytes >= 2 * (size_t)HUGE_PAGE;
    void *block = NULL;
    if (posix_memalign(&block, huge ? HUGE_PAGE : CACHE_LINE, bytes ? bytes : 1) != 0)
        return NULL;
    if (bytes >= LARGE && !hd_has_spare_memory(0)) {
        free(block);
        return NULL;
    }
#ifdef MADV_HUGEPAGE
    /* Faulting a map in by 4 KiB pages costs more than most passes over it. */
    if (huge)
        (void)madvise(block, bytes, MADV_HUGEPAGE);
#endif
    return block;
}

void *hd_alloc_zero(size_t count, size_t size)
{
    void *block = hd_alloc(count, size);
    return block ? memset(block, 0, count * size) : NULL;
}

bool hd_reserve(void *array, size_t *capacity, size_t needed, size_t size)
{
    if (needed <= *capacity)
        return true;
    size_t grown = *capacity + *capacity / 2 + 8;
    if (grown < needed)
        grown = needed;
    if (size == 0 || too_large(grown, size) ||
        (grown * size >= LARGE && !hd_has_spare_memory((grown - *capacity) * size)))
        return false;
    void *block;
    memcpy(&block, array, sizeof block);
    block = realloc(block, grown * size);
    if (!block)
        return false;
    memcpy(array, &block, sizeof block);
    *capacity = grown;
    return true;
}

char *hd_strdup(const char *text)
{
    size_t size = strlen(text) + 1;
    char *copy = hd_alloc(size, 1);
    return copy ? memcpy(copy, text, size) : NULL;
}
