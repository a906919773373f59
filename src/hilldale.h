/* Hilldale: surface-texture metrology. SPDX-License-Identifier: GPL-3.0-or-later
 *
 * Units      Lengths are metres; every value is in SI base units, % or degrees.
 * Errors     A function that can fail returns a status and, if `error` is not NULL, explains
 *            itself there. Its outputs are set only on success. Nothing is printed.
 * Ownership  What a function returns through a `**` belongs to the caller, who frees it with the
 *            matching _free(); these accept NULL. Objects may be freed in any order.
 * Threads    Maps and results never change, so threads may share them. Settings may be shared
 *            while no thread sets them.
 * Files      The path "-" is standard input or output. A file is written under a temporary name
 *            and then renamed, so a failure leaves an older file as it was.
 */
#ifndef HILLDALE_H
#define HILLDALE_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#if defined(__GNUC__)
#define HD_API __attribute__((visibility("default")))
#else
#define HD_API
#endif

typedef enum hd_status {
    HD_OK = 0,
    HD_ENOMEM = 1,       /* out of memory */
    HD_EINVAL = 2,       /* a bad argument or setting */
    HD_EIO = 3,          /* a file could not be read or written */
    HD_EFORMAT = 4,      /* a file is of no known format, or malformed */
    HD_ETRUNCATED = 5,   /* a file ends too early */
    HD_EUNSUPPORTED = 6, /* a valid file that holds no height map, or is beyond a limit */
    HD_EUNDEFINED = 7    /* the quantity has no value on this surface */
} hd_status;

typedef struct hd_error {
    hd_status status;
    char message[1024]; /* UTF-8, one sentence: the file, the cause and any remedy */
} hd_error;

typedef struct hd_map hd_map;

HD_API void hd_map_free(hd_map *map);

#ifdef __cplusplus
}
#endif
#endif
