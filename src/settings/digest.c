/* The fingerprint by which a batch knows that a result is still good. */
#include <string.h>
#include <sys/stat.h>

#include "base/digest.h"
#include "base/file.h"
#include "base/memory.h"
#include "settings/settings.h"

enum { LARGEST_FILE = 256 << 20 };

static void add_text(SHA256_CTX *hash, const char *text)
{
    SHA256_Update(hash, text, strlen(text) + 1);
}

/* A name such as "none" or that of a supplied layout is no file. */
static bool names_file(const hd_setting *row, const char *value)
{
    struct stat file;
    return (row->flags & HD_SETTING_NAMES_FILE) && stat(value, &file) == 0 && S_ISREG(file.st_mode);
}

static hd_status add_content(hd_job *job, SHA256_CTX *hash, const char *path)
{
    unsigned char *bytes = NULL;
    size_t size = 0;
    hd_status status = hd_file_read(job, path, LARGEST_FILE, &bytes, &size);
    if (status == HD_OK)
        SHA256_Update(hash, bytes, size);
    free(bytes);
    return hd_blame(job, status, path);
}

static hd_status add_setting(hd_job *job, SHA256_CTX *hash, const hd_settings *settings,
                             const hd_setting *row)
{
    hd_status status = HD_OK;
    /* A default that was chosen lifts blocks that the same default would raise. */
    if (hd_settings_chose(settings, row->name) && !(row->flags & HD_SETTING_LOADS))
        add_text(hash, "chosen");
    const char *value;
    for (size_t k = 0; status == HD_OK && (value = hd_settings_value(settings, row->name, k));
         k++) {
        add_text(hash, row->name);
        if (names_file(row, value))
            status = add_content(job, hash, value);
        else
            add_text(hash, value);
    }
    return status;
}

hd_status hd_settings_hash(hd_job *job, const hd_settings *settings, char digest[65])
{
    SHA256_CTX hash;
    SHA256_Init(&hash);
    add_text(&hash, hd_version());
    hd_status status = HD_OK;
    const hd_setting *row;
    for (size_t i = 0; status == HD_OK && (row = hd_setting_at(i, NULL)); i++)
        if (!(row->flags & HD_SETTING_UNRECORDED))
            status = add_setting(job, &hash, settings, row);
    if (status == HD_OK)
        hd_sha256_finish(&hash, digest);
    return status;
}
