#include "io/containers/archive.h"

#include <errno.h>
#include <string.h>

#include "base/digest.h"
#include "base/memory.h"

enum { CHUNK = 1 << 17 };

bool hd_archive_mentions(hd_bytes file, const char *name)
{
    if (!hd_has(file, 0, "PK\3\4"))
        return false;
    /* The directory is at the end, but a truncated archive has only the names at its start. */
    size_t window = file.size < CHUNK ? file.size : CHUNK, length = strlen(name);
    return memmem(file.data + file.size - window, window, name, length) ||
           memmem(file.data, window, name, length);
}

static hd_status fail_zip(hd_job *job, zip_error_t *error, const char *part)
{
    int code = zip_error_code_zip(error);
    if (code == ZIP_ER_MEMORY || hd_failed_for_memory())
        return hd_no_memory(job);
    if (code == ZIP_ER_NOZIP)
        return hd_fail(job, HD_ETRUNCATED, "the file is truncated: its ZIP directory is missing");
    return hd_fail(job, HD_EFORMAT, "cannot unpack %s: %s", part, zip_error_strerror(error));
}

static hd_string plain_name(const char *name)
{
    hd_string plain = hd_string_of(hd_bytes_of(name, name ? strlen(name) : 0));
    for (char *c = strchr(plain.text, '\\'); c; c = strchr(c, '\\'))
        *c = '/';
    size_t start = plain.text[0] == '/' ? 1 : strncmp(plain.text, "./", 2) == 0 ? 2 : 0;
    memmove(plain.text, plain.text + start, strlen(plain.text + start) + 1);
    return plain;
}

static hd_string member_name(const hd_archive *archive, zip_int64_t index)
{
    return plain_name(zip_get_name(archive->zip, (zip_uint64_t)index, ZIP_FL_ENC_RAW));
}

/* False if no member has that name. */
static bool find_folder(hd_archive *archive, const char *anchor)
{
    size_t shortest = SIZE_MAX;
    for (zip_int64_t i = 0, n = zip_get_num_entries(archive->zip, 0); i < n; i++) {
        hd_string name = member_name(archive, i);
        const char *slash = strrchr(name.text, '/');
        size_t length = slash ? (size_t)(slash - name.text) + 1 : 0;
        if (length < shortest && hd_same_word(name.text + length, anchor)) {
            name.text[length] = '\0';
            archive->folder = name;
            shortest = length;
        }
    }
    return shortest != SIZE_MAX;
}

hd_status hd_archive_open(hd_reading *reading, hd_bytes file, const char *anchor, hd_archive *out)
{
    zip_error_t error;
    zip_error_init(&error);
    errno = 0;
    zip_source_t *source = zip_source_buffer_create(file.data, file.size, 0, &error);
    *out = (hd_archive){.reading = reading, .size = file.size, .allowance = SIZE_MAX};
    if (reading->wrappers > 0)
        out->allowance = hd_unpacking_limit(reading->stored_size);
    out->zip = source ? zip_open_from_source(source, ZIP_RDONLY, &error) : NULL;
    /* Short of memory, libzip may settle for the directory of an archive within this one. */
    if (out->zip && !find_folder(out, anchor) && hd_failed_for_memory()) {
        zip_discard(out->zip);
        out->zip = NULL;
        source = NULL;
    }
    hd_status status = out->zip ? HD_OK : fail_zip(reading->job, &error, "the ZIP archive");
    zip_error_fini(&error);
    if (status != HD_OK)
        zip_source_free(source);
    return status;
}

void hd_archive_close(hd_archive *archive)
{
    zip_discard(archive->zip);
}

static zip_int64_t locate(const hd_archive *archive, const char *name)
{
    char wanted[2 * sizeof(hd_string)];
    hd_format(wanted, sizeof wanted, "%s%s", archive->folder.text, plain_name(name).text);
    for (zip_int64_t i = 0, n = zip_get_num_entries(archive->zip, 0); i < n; i++)
        if (hd_same_word(member_name(archive, i).text, wanted))
            return i;
    return -1;
}

bool hd_archive_has(const hd_archive *archive, const char *name)
{
    return locate(archive, name) >= 0;
}

/* A member being unpacked. */
typedef struct {
    hd_job *job;
    const char *name, *expected_md5;
    zip_file_t *file;
    size_t size;
    MD5_CTX md5;
} member;

static hd_status open_member(hd_archive *archive, const char *name, const char *md5, member *out)
{
    hd_reading *reading = archive->reading;
    zip_int64_t index = locate(archive, name);
    zip_stat_t stat;
    if (index < 0 || zip_stat_index(archive->zip, (zip_uint64_t)index, 0, &stat) != 0)
        return hd_malformed(reading, "the member \"%s\" is missing from the archive", name);
    if (stat.comp_size > archive->size || stat.size / HD_MAX_PACKING > stat.comp_size ||
        stat.size > HD_MAX_FILE_BYTES || stat.size > archive->allowance)
        return hd_unsupported(reading, "\"%s\" claims to unpack to %.0f bytes, beyond the limit",
                              name, (double)stat.size);
    archive->allowance -= stat.size;
    *out = (member){.job = reading->job, .name = name, .expected_md5 = md5, .size = stat.size};
    MD5_Init(&out->md5);
    errno = 0;
    out->file = zip_fopen_index(archive->zip, (zip_uint64_t)index, 0);
    return out->file ? HD_OK : fail_zip(reading->job, zip_get_error(archive->zip), name);
}

static hd_status read_member(member *m, unsigned char *to, size_t size)
{
    for (size_t done = 0; done < size;) {
        errno = 0;
        zip_int64_t got = zip_fread(m->file, to + done, size - done < CHUNK ? size - done : CHUNK);
        if (got < 0)
            return fail_zip(m->job, zip_file_get_error(m->file), m->name);
        if (got == 0)
            return hd_fail(m->job, HD_ETRUNCATED, "the member \"%s\" is truncated", m->name);
        if (*m->expected_md5)
            MD5_Update(&m->md5, to + done, (size_t)got);
        done += (size_t)got;
        if (hd_is_cancelled(m->job))
            return hd_checkpoint(m->job);
    }
    return HD_OK;
}

static hd_status skip_member(member *m, unsigned char *chunk, size_t size)
{
    hd_status status = HD_OK;
    for (size_t done = 0; status == HD_OK && done < size; done += CHUNK)
        status = read_member(m, chunk, size - done < CHUNK ? size - done : CHUNK);
    return status;
}

static hd_short_text finish_md5(MD5_CTX *context)
{
    unsigned char digest[MD5_DIGEST_LENGTH];
    MD5_Final(digest, context);
    hd_short_text shown;
    hd_hex(digest, sizeof digest, shown.text);
    return shown;
}

hd_short_text hd_md5_text(const void *bytes, size_t size)
{
    MD5_CTX context;
    MD5_Init(&context);
    MD5_Update(&context, bytes, size);
    return finish_md5(&context);
}

/* After the whole member was read, or after a failure. libzip checks the CRC at the end. */
static hd_status close_member(member *m, hd_status status)
{
    char beyond;
    if (status == HD_OK &&
        (zip_fread(m->file, &beyond, 1) != 0 ||
         (*m->expected_md5 && !hd_same_word(finish_md5(&m->md5).text, m->expected_md5))))
        hd_warn(m->job, HD_DOUBT_DAMAGED_FILE,
                "The checksum of %s is wrong: the file was edited or is damaged.", m->name);
    zip_fclose(m->file);
    return status;
}

hd_status hd_archive_load(hd_archive *archive, const char *name, const char *md5, hd_bytes *out)
{
    member m;
    hd_status status = open_member(archive, name, md5, &m);
    if (status != HD_OK)
        return status;
    unsigned char *data = hd_alloc(m.size, 1);
    status = close_member(&m, data ? read_member(&m, data, m.size) : hd_no_memory(m.job));
    if (status == HD_OK)
        *out = hd_bytes_of(data, m.size);
    else
        free(data);
    return status;
}

void hd_archive_free(hd_bytes loaded)
{
    free((void *)loaded.data);
}

static hd_status check_size(const member *m, const hd_grid *grid, size_t sample, size_t layers)
{
    /* A few spare bytes are padding; a spare column means that the description is wrong. */
    double column = (double)grid->ny * (double)sample * (double)layers;
    double needed = (double)grid->nx * column, spare = (double)m->size - needed;
    if (needed == 0 || (spare >= 0 && spare < column))
        return HD_OK;
    return hd_fail(m->job, spare < 0 ? HD_ETRUNCATED : HD_EFORMAT,
                   "\"%s\" is %s: it has %zu bytes, but %zu × %zu points need %.0f", m->name,
                   spare < 0 ? "truncated" : "too long", m->size, grid->nx, grid->ny, needed);
}

static hd_status decode_member(member *m, unsigned char *chunk, const hd_raster *raster,
                               double z_unit, hd_map *map)
{
    size_t sample = hd_sample_size(raster->type), step = CHUNK / sample;
    for (size_t row = 0; row < map->ny; row++) {
        double *z = map->z + (raster->bottom_up ? map->ny - 1 - row : row) * map->nx;
        for (size_t x = 0; x < map->nx; x += step) {
            size_t n = map->nx - x < step ? map->nx - x : step;
            hd_status status = read_member(m, chunk, n * sample);
            if (status != HD_OK)
                return status;
            hd_decode(hd_bytes_of(chunk, n * sample), n, raster, z_unit, z + x);
        }
    }
    return HD_OK;
}

hd_status hd_archive_raster(hd_archive *archive, const char *name, const char *md5, hd_grid grid,
                            const hd_raster *raster, size_t layer, size_t layers)
{
    member m;
    hd_status status = open_member(archive, name, md5, &m);
    if (status != HD_OK)
        return status;
    size_t sample = hd_sample_size(raster->type), layer_size = grid.nx * grid.ny * sample;
    unsigned char *chunk = hd_alloc(CHUNK, 1);
    status = chunk ? check_size(&m, &grid, sample, layers) : hd_no_memory(m.job);
    if (status == HD_OK)
        status = hd_start_raster(archive->reading, &grid, raster);
    if (status == HD_OK)
        status = skip_member(&m, chunk, layer * layer_size);
    if (status == HD_OK)
        status = decode_member(&m, chunk, raster, grid.z_unit, archive->reading->map);
    if (status == HD_OK)
        status = skip_member(&m, chunk, m.size - (layer + 1) * layer_size);
    free(chunk);
    return close_member(&m, status);
}

static bool add_entry(zip_t *zip, const hd_archive_entry *entry)
{
    /* A DOS date has the day in its lowest bits, then the month, then the years since 1980. */
    enum { DAY_BITS = 5, JANUARY = 1 << DAY_BITS, FIRST_OF_JANUARY_1980 = JANUARY + 1 };
    zip_source_t *source = zip_source_buffer(zip, entry->bytes, entry->size, 0);
    zip_int64_t index = source ? zip_file_add(zip, entry->name, source, 0) : -1;
    if (index < 0) {
        zip_source_free(source);
        return false;
    }
    return zip_set_file_compression(zip, (zip_uint64_t)index, ZIP_CM_STORE, 0) == 0 &&
           zip_file_set_dostime(zip, (zip_uint64_t)index, 0, FIRST_OF_JANUARY_1980, 0) == 0;
}

static bool build_archive(zip_source_t *memory, const hd_archive_entry *entries, size_t count)
{
    zip_t *zip = zip_open_from_source(memory, ZIP_TRUNCATE, NULL);
    if (!zip)
        return false;
    zip_source_keep(memory); /* the archive now owns one reference */
    bool done = true;
    for (size_t i = 0; done && i < count; i++)
        done = add_entry(zip, &entries[i]);
    if (done && zip_close(zip) == 0)
        return true;
    zip_discard(zip);
    return false;
}

hd_status hd_archive_write(hd_job *job, const hd_archive_entry *entries, size_t count,
                           hd_output *out)
{
    zip_source_t *memory = zip_source_buffer_create(NULL, 0, 0, NULL);
    unsigned char *chunk = hd_alloc(CHUNK, 1);
    zip_int64_t got = -1;
    if (memory && chunk && build_archive(memory, entries, count) && zip_source_open(memory) == 0) {
        do {
            got = zip_source_read(memory, chunk, CHUNK);
            if (got > 0)
                hd_output_write(out, chunk, (size_t)got);
        } while (got > 0);
        zip_source_close(memory);
    }
    free(chunk);
    zip_source_free(memory);
    return got == 0 ? HD_OK : hd_no_memory(job);
}
