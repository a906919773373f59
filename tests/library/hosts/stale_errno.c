/* For LD_PRELOAD: every allocation leaves ENOMEM behind, as glibc's do in a thread without an
   arena. */
#include <errno.h>
#include <stddef.h>

void *__libc_malloc(size_t size); /* NOLINT */

void *malloc(size_t size)
{
    void *block = __libc_malloc(size);
    errno = ENOMEM;
    return block;
}
