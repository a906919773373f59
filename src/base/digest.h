/* SHA-256 and MD5 from libcrypto. Its plain functions need no set-up, configuration or memory,
   unlike those that it now prefers, so they cannot fail or disturb a host. */
#ifndef HD_BASE_DIGEST_H
#define HD_BASE_DIGEST_H

#define OPENSSL_API_COMPAT 0x10100000L
#include <openssl/md5.h>
#include <openssl/sha.h>

#include "base/number.h"

/* `hex` gets two digits a byte and a NUL. */
static inline void hd_hex(const unsigned char *bytes, size_t size, char *hex)
{
    for (size_t i = 0; i < size; i++)
        hd_format(hex + 2 * i, 3, "%02x", bytes[i]);
}

static inline void hd_sha256_finish(SHA256_CTX *context, char hex[65])
{
    unsigned char digest[SHA256_DIGEST_LENGTH];
    SHA256_Final(digest, context);
    hd_hex(digest, sizeof digest, hex);
}

#endif
