/* hilldale-datx: reads one Zygo DATX file for the library, as protocol.h says. HDF5 can crash,
   loop or exhaust memory on a corrupt file, so it runs here, within limits.

   The heights are under /Data/Surface, with their scales as attributes. The table /MetaData links
   the measurement to its surface and its settings. */
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/memory.h"
#include "base/text.h"
#include "io/datx/hdf5_file.h"
#include "io/datx/protocol.h"

#if defined(__has_feature)
#define HAS_FEATURE __has_feature
#else
#define HAS_FEATURE(feature) 0
#endif
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__) ||                               \
    HAS_FEATURE(address_sanitizer) || HAS_FEATURE(thread_sanitizer)
enum { SANITIZED = true };
#else
enum { SANITIZED = false };
#endif

/* ---- Limits ---- */

/* False if a lower limit came from the host. */
static bool set_limit(int resource, double most)
{
    struct rlimit limit = {0};
    getrlimit(resource, &limit);
    bool ours = most < (double)limit.rlim_max;
    limit.rlim_cur = ours ? (rlim_t)most : limit.rlim_max;
    setrlimit(resource, &limit);
    return ours;
}

static bool host_limits_memory(void)
{
    struct rlimit all = {0};
    getrlimit(RLIMIT_AS, &all);
    return all.rlim_cur != RLIM_INFINITY;
}

/* Allows time and memory for so many bytes of file and of heights. Unpacking holds the heights up
   to four times. Returns what a lack of memory will mean. */
static hd_datx_outcome allow(double file_bytes, double height_bytes)
{
    enum { WORKING_BYTES = 256 << 20 };
    set_limit(RLIMIT_CORE, 0);
    set_limit(RLIMIT_CPU, hd_datx_seconds(file_bytes + height_bytes));
    if (SANITIZED) /* which reserves terabytes, and opens files */
        return HD_DATX_GREEDY;
    set_limit(RLIMIT_NOFILE, 0);
    bool ours = set_limit(RLIMIT_DATA, WORKING_BYTES + 2 * file_bytes + 5 * height_bytes);
    return ours && !host_limits_memory() ? HD_DATX_GREEDY : HD_DATX_NO_MEMORY;
}

/* ---- The conversation, which ends with the program when the library hangs up ---- */

static void receive(void *bytes, size_t size)
{
    for (size_t done = 0; done < size;) {
        ssize_t got = read(STDIN_FILENO, (char *)bytes + done, size - done);
        if (got <= 0)
            _exit(0);
        done += (size_t)got;
    }
}

static void reply(const void *bytes, size_t size)
{
    for (size_t done = 0; done < size;) {
        ssize_t put = write(STDIN_FILENO, (const char *)bytes + done, size - done);
        if (put <= 0)
            _exit(0);
        done += (size_t)put;
    }
}

static uint64_t receive_number(void)
{
    uint64_t number = 0;
    receive(&number, sizeof number);
    return number;
}

/* NULL for lack of memory, after the bytes were passed over. */
static void *receive_file(size_t size)
{
    char *bytes = hd_alloc(size, 1), waste[1 << 16];
    if (bytes)
        receive(bytes, size);
    for (size_t done = 0; !bytes && done < size; done += sizeof waste)
        receive(waste, size - done < sizeof waste ? size - done : sizeof waste);
    return bytes;
}

/* ---- The file ---- */

typedef struct {
    hd_hdf5 hdf5;
    size_t size;
    hd_datx_outcome starvation;
    hd_string surfaces[HD_DATX_MAX_SURFACES]; /* their paths */
} datx;

/* Where the table's row from `source` by `link` leads; empty if there is none. */
static const char *follow(hd_hdf5_table links, const char *source, const char *link)
{
    for (size_t i = 0; i < links.count; i++) {
        char *const *row = links.rows[i];
        if (row[0] && row[1] && row[2] && hd_same_word(row[0], source) &&
            hd_same_word(row[1], link))
            return row[2];
    }
    return "";
}

static void read_metadata(hd_hdf5 *file, const char *path, hd_datx_contents *contents)
{
    hid_t group = hd_hdf5_object(file, path);
    if (group < 0)
        return;
#define SETTING "Data Context.Data Attributes."
    contents->system = hd_hdf5_text(file, group, SETTING "System Type", NULL);
    contents->serial = hd_hdf5_text(file, group, SETTING "System Serial Number", NULL);
    contents->comment = hd_hdf5_text(file, group, SETTING "Comment", NULL);
    contents->seconds = hd_hdf5_number(file, group, SETTING "Time Stamp", "time", 0);
    file->unreadable = false; /* an odd date blocks no heights */
}

static hd_datx_outcome read_contents(datx *file, hd_datx_contents *contents)
{
    static const char *const columns[] = {"Source", "Link", "Destination"};
    if (file->hdf5.id < 0)
        return HD_DATX_NO_HDF5;
    hd_hdf5_table links = hd_hdf5_read_table(&file->hdf5, "/MetaData", columns);
    const char *measurement = follow(links, "Root", "Measurement");
    const char *primary = follow(links, follow(links, measurement, "Surface"), "Path");
    read_metadata(&file->hdf5, follow(links, measurement, "Attributes"), contents);
    for (size_t i = 0; i < HD_DATX_MAX_SURFACES; i++) {
        hd_string path = hd_hdf5_member(&file->hdf5, "/Data/Surface", i);
        if (!*path.text)
            break;
        size_t place = strcmp(path.text, primary) == 0 ? 0 : i;
        memmove(file->surfaces + place + 1, file->surfaces + place, (i - place) * sizeof path);
        file->surfaces[place] = path;
        contents->surfaces++;
    }
    return HD_DATX_DONE;
}

/* A converter's parameters 1 to 3 repeat the three attributes. */
static double metres_per_fringe(hd_hdf5 *file, hid_t dataset)
{
    static const char *const factors[] = {"Wavelength", "Interferometric Scale Factor",
                                          "Obliquity Factor"};
    double product = 1;
    for (size_t i = 0; i < HD_COUNT(factors); i++) {
        double factor = hd_hdf5_number(file, dataset, factors[i], NULL, NAN);
        product *= isnan(factor)
                       ? hd_hdf5_element(file, dataset, "Z Converter", "Parameters", i + 1)
                       : factor;
    }
    return product;
}

static hd_datx_outcome read_surface(hd_hdf5 *file, hid_t dataset, hd_datx_surface *surface)
{
    if (dataset < 0)
        return HD_DATX_NO_SURFACE;
    surface->unit = hd_hdf5_text(file, dataset, "Unit", NULL);
    if (!*surface->unit.text)
        surface->unit = hd_hdf5_text(file, dataset, "Z Converter", "BaseUnit");
    if (hd_same_word(surface->unit.text, "Fringes"))
        surface->metres_per_fringe = metres_per_fringe(file, dataset);
    surface->dx = hd_hdf5_element(file, dataset, "X Converter", "Parameters", 1);
    surface->dy = hd_hdf5_element(file, dataset, "Y Converter", "Parameters", 1);
    surface->no_data = hd_hdf5_number(file, dataset, "No Data", NULL, NAN);
    if (file->unreadable)
        return HD_DATX_BAD_ATTRIBUTE;

    hsize_t size[2];
    hid_t space = H5Dget_space(dataset);
    if (H5Sget_simple_extent_ndims(space) != 2 || H5Sget_simple_extent_dims(space, size, NULL) != 2)
        return HD_DATX_NO_MATRIX;
    surface->ny = size[0];
    surface->nx = size[1];
    return hd_hdf5_is_complete(dataset, size) ? HD_DATX_DONE : HD_DATX_INCOMPLETE;
}

/* A lack of memory spoils even a success, since HDF5 then takes what it cannot load for absent. */
static hd_datx_outcome judged(datx *file, hd_datx_outcome outcome)
{
    hd_hdf5_did(&file->hdf5, 0);
    return file->hdf5.starved ? file->starvation : outcome;
}

static void send_heights(datx *file, hid_t dataset, size_t points)
{
    file->starvation = allow((double)file->size, (double)points * sizeof(double));
    double *z = hd_alloc(points, sizeof *z);
    hd_datx_outcome outcome = HD_DATX_NO_MEMORY;
    if (z) {
        bool done = H5Dread(dataset, H5T_NATIVE_DOUBLE, H5S_ALL, H5S_ALL, H5P_DEFAULT, z) >= 0;
        outcome = judged(file, done ? HD_DATX_DONE : HD_DATX_BAD_HEIGHTS);
    }
    reply(&outcome, sizeof outcome);
    if (outcome == HD_DATX_DONE)
        reply(z, points * sizeof *z);
    free(z);
}

static void converse(datx *file)
{
    reply(HD_DATX_GREETING, sizeof HD_DATX_GREETING);
    file->size = (size_t)receive_number();
    file->starvation = allow((double)file->size, 0);
    void *bytes = receive_file(file->size);
    hd_datx_contents contents = {.outcome = HD_DATX_NO_MEMORY};
    if (bytes) {
        file->hdf5 = hd_hdf5_open(bytes, file->size);
        contents.outcome = judged(file, read_contents(file, &contents));
    }
    reply(&contents, sizeof contents);

    uint64_t chosen = receive_number();
    if (chosen >= contents.surfaces)
        return;
    hid_t dataset = hd_hdf5_object(&file->hdf5, file->surfaces[chosen].text);
    hd_datx_surface surface = {0};
    surface.outcome = judged(file, read_surface(&file->hdf5, dataset, &surface));
    reply(&surface, sizeof surface);

    receive(&(char){0}, 1);
    send_heights(file, dataset, (size_t)(surface.nx * surface.ny));
}

int main(void)
{
    struct stat input;
    if (fstat(STDIN_FILENO, &input) != 0 || !S_ISSOCK(input.st_mode)) {
        fputs(HD_DATX_HELPER " is for Hilldale's own use; try: hilldale info FILE\n", stderr);
        return 2;
    }
    static datx file;
    converse(&file);
    _exit(0); /* without HDF5's clean-up, which a corrupt file can break */
}
