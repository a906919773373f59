/* Zygo Mx: an HDF5 file, top row first. The helper in datx/ parses it, and this checks and scales
   what the helper says. */
#include <config.h>

#include "io/raster.h"

static hd_score score_datx(hd_bytes file)
{
    return hd_has(file, 0, "\x89HDF\r\n\x1A\n") ? HD_SCORE_SIGNATURE : HD_SCORE_NO;
}

#ifdef HAVE_HDF5
#include <math.h>
#include <signal.h>
#include <string.h>

#include "base/units.h"
#include "io/datx/protocol.h"
#include "io/helper.h"

static hd_status garbled(hd_reading *reading)
{
    return hd_malformed(reading, "the file is damaged: HDF5 made no sense of it");
}

/* Sends a request and takes the reply, which starts with an outcome. */
static hd_status ask(hd_reading *reading, hd_helper *helper, hd_bytes request, void *reply,
                     size_t size)
{
    static const struct {
        hd_status status;
        const char *cause;
    } failures[HD_DATX_OUTCOMES] = {
        [HD_DATX_NO_MEMORY] = {HD_ENOMEM, "out of memory"},
        [HD_DATX_GREEDY] = {HD_EFORMAT, "the file is damaged: HDF5 wanted far too much memory"},
        [HD_DATX_NO_HDF5] = {HD_EFORMAT, "the HDF5 file is truncated or damaged"},
        [HD_DATX_NO_SURFACE] = {HD_EFORMAT, "the surface is damaged, or stored in another file"},
        [HD_DATX_BAD_ATTRIBUTE] = {HD_EFORMAT, "a scale or the marker for gaps is damaged"},
        [HD_DATX_NO_MATRIX] = {HD_EFORMAT, "the heights are no matrix"},
        [HD_DATX_INCOMPLETE] = {HD_ETRUNCATED, "the file is truncated: heights are missing"},
        [HD_DATX_BAD_HEIGHTS] = {HD_EFORMAT, "the heights are damaged"}};
    hd_datx_outcome outcome = HD_DATX_OUTCOMES;
    if (hd_helper_send(helper, request.data, request.size) &&
        hd_helper_receive(helper, reply, size))
        memcpy(&outcome, reply, sizeof outcome);
    if (outcome >= HD_DATX_OUTCOMES)
        return garbled(reading);
    return outcome == HD_DATX_DONE
               ? HD_OK
               : hd_fail(reading->job, failures[outcome].status, "%s", failures[outcome].cause);
}

/* The helper's texts may lack their end. */
static hd_string ended(const hd_string *text)
{
    return hd_string_of(hd_bytes_of(text->text, sizeof text->text));
}

static void take_metadata(hd_reading *reading, const hd_datx_contents *contents)
{
    hd_source *source = &reading->source;
    hd_set_text(reading, &source->instrument, "Zygo");
    hd_add_text(reading, &source->instrument, " ", ended(&contents->system).text);
    hd_add_text(reading, &source->instrument, ", serial ", ended(&contents->serial).text);
    hd_set_text(reading, &source->comment, ended(&contents->comment).text);
    if (contents->seconds > 0 && contents->seconds < UINT32_MAX)
        hd_set_unix_date(reading, (uint32_t)contents->seconds);
}

static hd_status choose_surface(hd_reading *reading, hd_helper *helper, uint64_t *chosen)
{
    uint64_t size = reading->file.size;
    hd_helper_send(helper, &size, sizeof size);
    hd_datx_contents contents;
    hd_status status = ask(reading, helper, reading->file, &contents, sizeof contents);
    if (status != HD_OK)
        return status;
    if (contents.surfaces > HD_DATX_MAX_SURFACES)
        return garbled(reading);
    if (contents.surfaces == 0)
        return hd_unsupported(reading,
                              "an HDF5 file without Zygo's /Data/Surface is not supported; "
                              "if an instrument wrote it, try --reader gwyddion");
    take_metadata(reading, &contents);
    for (size_t i = 0; i < contents.surfaces; i++)
        if (hd_offer_channel(reading, hd_numbered("Surface", i + 1).text, HD_CHANNEL_HEIGHT))
            *chosen = i;
    return hd_settle_channel(reading);
}

static hd_status take_heights(hd_reading *reading, hd_helper *helper, double gap, double z_unit)
{
    double *z = reading->map->z;
    size_t points = hd_map_points(reading->map);
    hd_datx_outcome outcome;
    hd_status status = ask(reading, helper, hd_bytes_of("", 1), &outcome, sizeof outcome);
    if (status != HD_OK)
        return status;
    if (!hd_helper_receive(helper, z, points * sizeof *z))
        return garbled(reading);
    hd_raster raster = {.scale = 1, .gaps = HD_GAPS(gap, gap > 0 ? INFINITY : gap)};
    for (size_t i = 0; i < points; i++)
        z[i] = hd_height(z[i], &raster, z_unit);
    return HD_OK;
}

static hd_status take_surface(hd_reading *reading, hd_helper *helper, uint64_t chosen)
{
    hd_datx_surface surface;
    hd_status status =
        ask(reading, helper, hd_bytes_of(&chosen, sizeof chosen), &surface, sizeof surface);
    if (status != HD_OK)
        return status;
    if (surface.nx > HD_MAX_POINTS || surface.ny > HD_MAX_POINTS ||
        (double)surface.nx * (double)surface.ny / HD_MAX_PACKING > (double)reading->file.size)
        return hd_truncated(reading, "the heights");
    hd_string unit = ended(&surface.unit);
    hd_grid grid = {.nx = (size_t)surface.nx,
                    .ny = (size_t)surface.ny,
                    .dx = surface.dx,
                    .dy = surface.dy,
                    .z_unit = hd_same_word(unit.text, "Fringes") ? surface.metres_per_fringe
                                                                 : hd_length_unit(unit.text),
                    .z_symbol = unit.text};
    status = hd_start_map(reading, &grid);
    return status == HD_OK ? take_heights(reading, helper, surface.no_data, grid.z_unit) : status;
}

/* Why the helper stopped answering. */
static hd_status explain(hd_reading *reading, const hd_helper *helper, int signal_number)
{
    if (helper->silent || signal_number == SIGXCPU)
        return hd_malformed(reading, "the file is damaged: HDF5 did not finish reading it");
    if (signal_number == SIGKILL || signal_number == SIGTERM)
        return hd_fail(reading->job, HD_EIO,
                       HD_DATX_HELPER " was stopped from outside, perhaps for lack of memory");
    return hd_malformed(reading, "the file is damaged: HDF5 crashed on it");
}

static hd_status read_datx(hd_reading *reading)
{
    /* The helper limits its own processor time. This is for one that sleeps, on a busy machine. */
    unsigned patience = 30 * hd_datx_seconds((double)reading->file.size);
    hd_helper helper;
    hd_status status = hd_helper_start(reading->job, HD_DATX_HELPER, patience, &helper);
    if (status != HD_OK)
        return status;
    char greeting[sizeof HD_DATX_GREETING];
    bool greeted = hd_helper_receive(&helper, greeting, sizeof greeting) &&
                   memcmp(greeting, HD_DATX_GREETING, sizeof greeting) == 0;
    uint64_t chosen = 0;
    if (greeted)
        status = choose_surface(reading, &helper, &chosen);
    if (greeted && status == HD_OK)
        status = take_surface(reading, &helper, chosen);
    int signal_number = hd_helper_stop(&helper);
    if (hd_is_cancelled(reading->job))
        return hd_checkpoint(reading->job);
    if (!greeted)
        return hd_fail(reading->job, HD_EIO,
                       HD_DATX_HELPER " does not start, or is of another version; check that it "
                                      "and the HDF5 library are installed");
    return helper.broken ? explain(reading, &helper, signal_number) : status;
}

#define TITLE "Zygo Mx"
#else
static hd_status read_datx(hd_reading *reading)
{
    return hd_unsupported(reading, "Zygo DATX needs HDF5, which this build was made without");
}

#define TITLE "Zygo Mx (not in this build, which lacks HDF5)"
#endif

const hd_file_format hd_zygo_datx_format = {
    .name = "zygo-datx",
    .title = TITLE,
    .extensions = ".datx",
    .score = score_datx,
    .read = read_datx,
};
