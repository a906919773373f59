/* Streams that do not state their unpacked size: gzip through zlib, and Zstandard. */
#ifndef HD_IO_CONTAINERS_UNPACK_H
#define HD_IO_CONTAINERS_UNPACK_H

#include "io/format.h"

bool hd_is_gzip(hd_bytes bytes);
bool hd_is_zstandard(hd_bytes bytes);

/* Each unpacks all members or frames of `packed`, and checks their sums. It stops at
   hd_unpacking_limit(). The caller frees out->data, after a failure too. */
hd_status hd_unpack_gzip(hd_reading *reading, hd_bytes packed, hd_text *out);
hd_status hd_unpack_zstandard(hd_reading *reading, hd_bytes packed, hd_text *out);

#endif
