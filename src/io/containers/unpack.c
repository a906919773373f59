#include "io/containers/unpack.h"

#define ZLIB_CONST
#include <zlib.h>
#include <zstd.h>
#include <zstd_errors.h>

#include "base/memory.h"

enum { STEP = 1 << 16 }; /* bytes */

bool hd_is_gzip(hd_bytes bytes)
{
    return hd_has(bytes, bytes.at, "\x1F\x8B\x08");
}

bool hd_is_zstandard(hd_bytes bytes)
{
    return hd_has(bytes, bytes.at, "\x28\xB5\x2F\xFD");
}

/* Makes room for another STEP, unless what came of `consumed` bytes is too much already. */
static hd_status make_room(hd_reading *reading, size_t consumed, hd_text *out)
{
    bool bomb = out->size > HD_MODEST_BYTES && out->size > hd_unpacking_limit(consumed);
    if (bomb || out->size > hd_unpacking_limit(reading->stored_size))
        return hd_unsupported(reading,
                              "%zu bytes unpack to %zu or more, beyond the limit on unpacked size",
                              consumed, out->size);
    if (!hd_reserve(&out->data, &out->capacity, out->size + STEP, 1))
        return hd_no_memory(reading->job);
    return hd_checkpoint(reading->job);
}

static hd_status inflate_member(hd_reading *reading, z_stream *stream, hd_bytes *packed,
                                hd_text *out)
{
    int result = inflateReset(stream);
    while (result == Z_OK) {
        hd_status status = make_room(reading, packed->at, out);
        if (status != HD_OK)
            return status;
        uInt offered = hd_left(packed) < STEP ? (uInt)hd_left(packed) : STEP;
        stream->next_in = packed->data + packed->at;
        stream->avail_in = offered;
        stream->next_out = (Bytef *)out->data + out->size;
        stream->avail_out = STEP;
        result = inflate(stream, Z_NO_FLUSH);
        hd_skip(packed, offered - stream->avail_in);
        out->size += STEP - stream->avail_out;
    }
    if (result == Z_STREAM_END)
        return HD_OK;
    if (result == Z_MEM_ERROR)
        return hd_no_memory(reading->job);
    if (result == Z_BUF_ERROR)
        return hd_truncated(reading, "the gzip stream");
    return hd_malformed(reading, "the gzip stream is damaged: %s",
                        stream->msg ? stream->msg : "it cannot be unpacked");
}

hd_status hd_unpack_gzip(hd_reading *reading, hd_bytes packed, hd_text *out)
{
    enum { GZIP_WRAPPER = 16 };
    z_stream stream = {0};
    if (inflateInit2(&stream, MAX_WBITS + GZIP_WRAPPER) != Z_OK)
        return hd_no_memory(reading->job);
    hd_status status = inflate_member(reading, &stream, &packed, out);
    while (status == HD_OK && hd_is_gzip(packed))
        status = inflate_member(reading, &stream, &packed, out);
    inflateEnd(&stream);
    /* Zeros are padding. Anything else may be the remains of a member. */
    while (status == HD_OK && hd_left(&packed) > 0)
        if (hd_u8(&packed) != 0)
            status = hd_malformed(reading, "the gzip stream is damaged: other bytes follow it");
    return status;
}

static hd_status decompress_frames(hd_reading *reading, ZSTD_DCtx *context, hd_bytes packed,
                                   hd_text *out)
{
    ZSTD_inBuffer from = {packed.data, packed.size, 0};
    for (;;) {
        hd_status status = make_room(reading, from.pos, out);
        if (status != HD_OK)
            return status;
        ZSTD_outBuffer to = {out->data + out->size, STEP, 0};
        size_t pending = ZSTD_decompressStream(context, &to, &from);
        out->size += to.pos;
        if (ZSTD_getErrorCode(pending) == ZSTD_error_memory_allocation)
            return hd_no_memory(reading->job);
        if (ZSTD_isError(pending))
            return hd_malformed(reading, "a Zstandard stream is damaged: %s",
                                ZSTD_getErrorName(pending));
        if (from.pos == from.size && pending == 0)
            return HD_OK;
        if (from.pos == from.size && to.pos < to.size)
            return hd_truncated(reading, "a Zstandard stream");
    }
}

hd_status hd_unpack_zstandard(hd_reading *reading, hd_bytes packed, hd_text *out)
{
    ZSTD_DCtx *context = ZSTD_createDCtx();
    if (!context)
        return hd_no_memory(reading->job);
    hd_status status = decompress_frames(reading, context, packed, out);
    ZSTD_freeDCtx(context);
    return status;
}
