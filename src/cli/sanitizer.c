/* For programs that draw, in the sanitizer build only: Fontconfig keeps its configuration for the
   life of the process, by offsets that LeakSanitizer cannot follow. No part of the libraries. */
#include "hilldale.h"

#ifdef __SANITIZE_ADDRESS__
HD_API const char *__lsan_default_suppressions(void);
HD_API const char *__lsan_default_options(void);

const char *__lsan_default_suppressions(void)
{
    return "leak:libfontconfig.so\n";
}

const char *__lsan_default_options(void)
{
    return "print_suppressions=0";
}
#endif
