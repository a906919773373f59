/* Usage: damage FILE CUTS EDITS [--spacing DX,DY] [--z-unit UNIT] [--channel NAME]
          [--copy FILE]
   Reads a good file cut short at CUTS places, which must fail or give the whole map, and then with
   EDITS seeded changes of its bytes, which must not crash or print. One process does all this,
   where the command line would need thousands. Prints the seconds of the slowest read.
   --copy writes the whole map, and first prints its descriptions and warnings as KEY=TEXT. */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include "base/file.h"
#include "base/memory.h"
#include "base/units.h"
#include "io/read.h"
#include "io/write.h"

static hd_read_options options;
static hd_error error;
static double slowest;
static const char *copy_path;

static void set_option(const char *name, char *value)
{
    char *comma = strchr(value, ',');
    if (strcmp(name, "--spacing") == 0 && comma) {
        *comma = '\0';
        hd_parse_length(value, &options.dx);
        hd_parse_length(comma + 1, &options.dy);
    } else if (strcmp(name, "--z-unit") == 0) {
        options.z_unit = hd_length_unit(value);
    } else if (strcmp(name, "--copy") == 0) {
        copy_path = value;
    } else {
        hd_format(options.channel, sizeof options.channel, "%s", value);
    }
}

/* From a block of exactly that size, so that a sanitizer sees any read beyond it. */
static hd_map *read_copy(const unsigned char *bytes, size_t size)
{
    unsigned char *copy = hd_alloc(size, 1);
    if (!copy)
        abort();
    memcpy(copy, bytes, size);
    hd_job job = hd_job_start(1, &error);
    hd_map *map = NULL;
    double start = hd_seconds();
    hd_job_end(&job, hd_read_memory(&job, "part", copy, size, &options, &map));
    slowest = fmax(slowest, hd_seconds() - start);
    free(copy);
    return map;
}

static bool same_map(const hd_map *a, const hd_map *b)
{
    return a->nx == b->nx && a->ny == b->ny && a->dx == b->dx && a->dy == b->dy &&
           memcmp((const void *)a->z, (const void *)b->z, hd_map_points(a) * sizeof *a->z) == 0;
}

/* Most cuts are spread evenly; every fifth is among the last bytes, where they are hardest to see.
 */
static bool survives_cuts(const unsigned char *bytes, size_t size, size_t cuts, const hd_map *whole)
{
    bool good = true;
    for (size_t i = 0; good && i < cuts && i < size; i++) {
        size_t kept = cuts >= size ? i : i % 5 == 4 ? size - 1 - i / 5 : size * i / cuts;
        hd_map *map = read_copy(bytes, kept);
        good = map ? same_map(map, whole)
                   : error.status != HD_ENOMEM && strncmp(error.message, "part: ", 6) == 0;
        if (!good)
            fprintf(stderr, "%zu of %zu bytes: %s\n", kept, size,
                    map ? "another map" : error.message);
        hd_map_free(map);
    }
    return good;
}

static void edit(unsigned char *bytes, size_t size, size_t edits)
{
    static const unsigned char values[] = {0, 1, 0x7F, 0x80, 0xFF, '9', '-', '\n'};
    unsigned short seed[3] = {1, 2, 3};
    for (size_t i = 0; i < edits; i++) {
        unsigned char saved[8];
        size_t at = (size_t)nrand48(seed) % (i % 2 && size > 1024 ? 1024 : size);
        size_t length = (size_t)1 << nrand48(seed) % 4;
        length = length < size - at ? length : size - at;
        memcpy(saved, bytes + at, length);
        memset(bytes + at, values[(size_t)nrand48(seed) % sizeof values], length);
        hd_map_free(read_copy(bytes, size));
        memcpy(bytes + at, saved, length);
    }
}

static bool show(hd_job *job, const hd_map *map)
{
    const hd_source *source = &map->source;
    const char *facts[][2] = {{"format", source->format},          {"channel", source->channel},
                              {"instrument", source->instrument},  {"date", source->date},
                              {"operator", source->operator_name}, {"comment", source->comment}};
    for (size_t i = 0; i < HD_COUNT(facts); i++)
        if (facts[i][1])
            printf("%s=%s\n", facts[i][0], facts[i][1]);
    for (size_t i = 0; i < source->doubts.sentences.count; i++)
        printf("warning=%s\n", source->doubts.sentences.items[i]);
    return hd_job_end(job, hd_write_file(job, map, NULL, copy_path)) == HD_OK;
}

int main(int count, char **arguments)
{
    hd_job job = hd_job_start(1, &error);
    unsigned char *bytes;
    size_t size, cuts, edits;
    if (count < 4 || !hd_parse_count(arguments[2], 0, SIZE_MAX, &cuts) ||
        !hd_parse_count(arguments[3], 0, SIZE_MAX, &edits) ||
        hd_file_read(&job, arguments[1], SIZE_MAX / 2, &bytes, &size) != HD_OK)
        return 2;
    for (int i = 4; i + 1 < count; i += 2)
        set_option(arguments[i], arguments[i + 1]);
    hd_map *whole = read_copy(bytes, size);
    if (!whole)
        fprintf(stderr, "%s\n", error.message);
    bool good = whole && size > 0 && (!copy_path || show(&job, whole)) &&
                survives_cuts(bytes, size, cuts, whole);
    if (good)
        edit(bytes, size, edits);
    printf("%.3f\n", slowest);
    hd_map_free(whole);
    free(bytes);
    return !good;
}
