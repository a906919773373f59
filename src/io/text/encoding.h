/* From a file's bytes to text in which ASCII stands for itself. Other bytes stay UTF-8 or
   Windows-1252: units are known in both, and descriptions go through hd_clean_text(). */
#ifndef HD_IO_TEXT_ENCODING_H
#define HD_IO_TEXT_ENCODING_H

#include "io/span.h"

/* By its byte-order mark, or by the zero bytes of its first characters. */
bool hd_is_utf16(hd_bytes file);

/* The text without its byte-order mark. Only UTF-16 uses `buffer`, and is cut where that is full.
 */
hd_span hd_decode_text(hd_bytes file, char *buffer, size_t capacity);

/* The capacity with which hd_decode_text() cuts nothing. */
size_t hd_decoding_capacity(hd_bytes file);

/* False if the start of `text` has control characters that no text file has. */
bool hd_is_text(hd_span text);

#endif
