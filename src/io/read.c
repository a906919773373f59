/* Finds a file's format, runs its reader and checks what came out. */
#include "io/read.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "io/foreign.h"
#include "io/format.h"
#include "io/hash.h"
#include "io/stated_profile.h"
#include "map/plausibility.h"

size_t hd_unpacking_limit(size_t packed)
{
    double modest = fmin((double)packed * HD_MAX_PACKING, HD_MODEST_BYTES);
    double limit = fmax(modest, (double)packed * HD_MAX_LARGE_PACKING);
    return limit < (double)HD_MAX_FILE_BYTES ? (size_t)limit : HD_MAX_FILE_BYTES;
}

static const hd_file_format *recognise(hd_bytes file, hd_score *best_score)
{
    const hd_file_format *best = NULL;
    *best_score = HD_SCORE_NO;
    for (size_t i = 0; *best_score < HD_SCORE_SIGNATURE && hd_file_format_at(i); i++) {
        const hd_file_format *format = hd_file_format_at(i);
        hd_score score = format->score(file);
        if (score > *best_score) {
            best = format;
            *best_score = score;
        }
    }
    return best;
}

static hd_status read_any_format(hd_reading *reading)
{
    if (reading->file.size == 0)
        return hd_fail(reading->job, HD_ETRUNCATED, "the file is empty");
    hd_score score;
    const hd_file_format *format = recognise(reading->file, &score);
    if (reading->options->gwyddion && !(format && format->is_wrapper)) {
        format = &hd_gwyddion_reader;
        score = HD_SCORE_SIGNATURE;
    }
    const hd_foreign_format *foreign =
        score <= HD_SCORE_FALLBACK ? hd_foreign_format_of(reading->file) : NULL;
    if (!format && foreign)
        return hd_refuse_foreign(reading, foreign);
    if (!format)
        return hd_malformed(reading, "not in a known format; \"hilldale formats\" lists them, and "
                                     "--reader gwyddion opens many more");
    reading->source.format = format->name;
    hd_status status = format->read(reading);
    /* Many vendors put the same header above binary data and above a table that we can read. */
    bool unreadable = status == HD_EFORMAT || status == HD_EUNSUPPORTED || status == HD_ETRUNCATED;
    return foreign && unreadable ? hd_refuse_foreign(reading, foreign) : status;
}

hd_status hd_read_content(hd_reading *reading, hd_bytes content)
{
    hd_bytes outer = reading->file;
    reading->file = content;
    hd_status status = read_any_format(reading);
    reading->file = outer;
    return status;
}

static void mirror(const hd_reading *reading, hd_map *map)
{
    if (reading->mirror_y)
        hd_map_flip_rows(map);
    for (size_t row = 0; reading->mirror_x && row < map->ny; row++)
        for (double *left = map->z + row * map->nx, *right = left + map->nx - 1; left < right;) {
            double z = *left;
            *left++ = *right;
            *right-- = z;
        }
}

static hd_status decode(hd_reading *reading)
{
    reading->stored_size = reading->file.size;
    hd_status status = read_any_format(reading);
    if (status == HD_OK && reading->channels.count == 0 && *reading->options->channel) {
        hd_offer_channel(reading, reading->source.channel ? reading->source.channel : "Height",
                         HD_CHANNEL_HEIGHT);
        status = hd_settle_channel(reading);
    }
    if (status != HD_OK)
        return status;
    HD_ASSERT(reading->map); /* a reader that succeeds has made one */
    mirror(reading, reading->map);
    hd_restore_stated_profile(&reading->source, reading->map);
    double gap = hd_missing_height(reading->options->missing, reading->source.z_unit);
    if (!isnan(gap))
        hd_drop_height(reading->job, reading->map, gap, reading->map);
    return hd_check_heights(reading->job, reading->map);
}

static const char *shown_name(const char *name)
{
    return name && strcmp(name, "-") == 0 ? "standard input" : name;
}

/* Reads the file that is being hashed, and finishes the hash. */
static hd_status read_hashed(hd_job *job, const char *name, hd_hash *hash, double start,
                             const hd_read_options *options, hd_map **out)
{
    static const hd_read_options defaults = {0};
    hd_job own = hd_job_within(job);
    if (hash->beside)
        own.threads--; /* that one is hashing */
    HD_ASSERT(own.threads >= 1);
    hd_reading reading = {
        .job = &own, .file = hash->file, .name = name, .options = options ? options : &defaults};
    hd_status status = decode(&reading);
    hd_hash_finish(hash, status == HD_OK);
    free(reading.channels.list.data);

    hd_source *source = &reading.source;
    source->file = name ? hd_clean_text(name, strlen(name)) : NULL;
    memcpy(source->sha256, hash->text, sizeof source->sha256);
    source->doubts = own.doubts;
    source->steps = own.steps;
    source->read_seconds = hd_seconds() - start;
    if (status == HD_OK && (reading.out_of_memory || own.doubts.sentences.failed ||
                            own.steps.failed || (name && !source->file)))
        status = hd_no_memory(job);
    if (status == HD_OK) {
        reading.map->source = *source;
        *out = reading.map;
        return HD_OK;
    }
    hd_source_clear(source);
    hd_map_free(reading.map);
    return hd_blame(job, status, shown_name(name));
}

hd_status hd_read_memory(hd_job *job, const char *name, const void *bytes, size_t size,
                         const hd_read_options *options, hd_map **out)
{
    hd_hash hash;
    hd_hash_start(job, hd_bytes_of(bytes, size), &hash);
    return read_hashed(job, name, &hash, hd_seconds(), options, out);
}

hd_status hd_read_file(hd_job *job, const char *path, const hd_read_options *options, hd_map **out)
{
    double start = hd_seconds();
    unsigned char *bytes;
    hd_hash hash;
    hd_status status = hd_hash_load(job, path, HD_MAX_FILE_BYTES, &bytes, &hash);
    if (status != HD_OK)
        return hd_blame(job, status, shown_name(path));
    status = read_hashed(job, path, &hash, start, options, out);
    free(bytes);
    return status;
}
