#ifndef HD_EXPORT_VERIFICATION_H
#define HD_EXPORT_VERIFICATION_H

#include "base/file.h"
#include "quality/verification/verification.h"

hd_status hd_verification_text(hd_job *job, hd_output *out, const hd_verification *verification);

static inline const char *hd_isa_name(hd_isa isa)
{
    return isa == HD_ISA_AVX512 ? "avx512" : isa == HD_ISA_AVX2 ? "avx2" : "portable";
}

/* The work of hd_verification_write(). */
hd_status hd_export_verification(hd_job *job, const hd_verification *verification,
                                 const char *format, const char *path);

#endif
