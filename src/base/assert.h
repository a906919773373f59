/* Invariants. Only a build with sanitizers checks them, since the library never ends its host.
   Elsewhere the condition is compiled but not run, so it must have no side effect.
   An assertion states what our own code guarantees; bad input gets an error instead. */
#ifndef HD_BASE_ASSERT_H
#define HD_BASE_ASSERT_H

#ifdef HD_CHECK_INVARIANTS
#undef NDEBUG
#include <assert.h>
#define HD_ASSERT(condition) assert(condition)
#else
#define HD_ASSERT(condition) ((void)(0 && (condition)))
#endif

#endif
