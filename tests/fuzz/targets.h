/* The fuzz targets: one for each parser. docs/hardening.md says how to run them.
   The first byte of an input is a mode, which picks options; the rest is what gets parsed. */
#ifndef HD_TESTS_FUZZ_TARGETS_H
#define HD_TESTS_FUZZ_TARGETS_H

#include "base/job.h"
#include "io/bytes.h"

typedef struct {
    const char *target;
    unsigned mode;
    hd_bytes bytes; /* they end where their block does, so a sanitizer sees a read beyond */
    char *text;     /* a copy with a NUL, which a target may cut up */
    hd_job *job;
} fuzz_input;

/* Returns the parser's status, and aborts if it broke a promise. */
typedef hd_status fuzz_parser(fuzz_input *input);

typedef struct {
    const char *name;
    fuzz_parser *parse;
} fuzz_target;

/* Each instrument format, and then the other parsers; `name` is NULL after the last. */
fuzz_target fuzz_target_at(size_t index);
fuzz_target fuzz_target_called(const char *name);

/* Runs one input, and checks the message of a failure. Returns it; empty after a success. */
const char *fuzz_run(fuzz_target target, const unsigned char *data, size_t size);

fuzz_parser fuzz_format, fuzz_archive, fuzz_xml, fuzz_network;
fuzz_parser fuzz_recipe, fuzz_result, fuzz_layout, fuzz_instrument, fuzz_softgauges, fuzz_lot;
fuzz_parser fuzz_path_list, fuzz_output_kind;
fuzz_parser fuzz_feature_string, fuzz_parameters, fuzz_limit, fuzz_callout, fuzz_setting;

#define promise(condition) ((condition) ? (void)0 : fuzz_abort(__FILE__, __LINE__, #condition))
_Noreturn void fuzz_abort(const char *file, int line, const char *condition);

/* The path of a file in memory that now holds these bytes. There are two, `slot` 0 and 1. */
hd_short_text fuzz_file(int slot, const void *bytes, size_t size);

#endif
