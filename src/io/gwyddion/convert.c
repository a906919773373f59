#include "io/gwyddion/convert.h"

#include <string.h>

#include "base/memory.h"
#include "io/format.h"
#include "io/gwyddion/protocol.h"
#include "io/helper.h"

/* Gwyddion holds packed counts as doubles, and a second time while it writes them. */
static uint64_t memory_for(size_t file_size)
{
    enum { WORKING_BYTES = 1 << 30, GROWTH = 32 };
    return WORKING_BYTES + GROWTH * (uint64_t)file_size;
}

static hd_status explain(hd_job *job, const hd_gwyddion_request *request, hd_gwyddion_reply *reply)
{
    char cause[128], *complaint = reply->complaint;
    complaint[sizeof reply->complaint - 1] = '\0';
    hd_clean_in_place(complaint);
    const char *colon = *complaint ? ": " : "";
    switch (reply->outcome) {
    case HD_GWYDDION_ABSENT:
        return hd_fail(job, HD_EIO,
                       "--reader gwyddion cannot start the program gwyddion; install the package "
                       "gwyddion, or put its folder in PATH%s%s",
                       colon, complaint);
    case HD_GWYDDION_NO_ROOM:
        return hd_fail(job, HD_EIO, "cannot run Gwyddion in a temporary folder (see TMPDIR): %s",
                       strerror_r((int)reply->detail, cause, sizeof cause));
    case HD_GWYDDION_TOO_SLOW:
        return hd_fail(job, HD_EFORMAT, "Gwyddion did not finish within the limit of %u s",
                       (unsigned)request->seconds);
    case HD_GWYDDION_CRASHED:
        return hd_fail(job, HD_EFORMAT,
                       "Gwyddion crashed with signal %d; the file is damaged, or needs more than "
                       "the limit of %.0f MiB",
                       (int)reply->detail, (double)request->memory / (1 << 20));
    default:
        return hd_fail(job, HD_EFORMAT, "Gwyddion cannot read it%s%s", colon, complaint);
    }
}

/* Without the date that follows it in brackets. */
static hd_short_text version_of(const hd_gwyddion_reply *reply)
{
    hd_string line = hd_string_of(hd_bytes_of(reply->version, sizeof reply->version));
    line.text[strcspn(line.text, "(")] = '\0';
    line = hd_string_of(hd_bytes_of(line.text, sizeof line.text));
    hd_short_text version;
    hd_format(version.text, sizeof version.text, "%s", *line.text ? line.text : "Gwyddion");
    hd_clean_in_place(version.text);
    return version;
}

/* The status means nothing once the helper is broken. */
static hd_status converse(hd_helper *helper, const hd_gwyddion_request *request, hd_bytes file,
                          hd_converted *out)
{
    char greeting[sizeof HD_GWYDDION_GREETING];
    if (hd_helper_receive(helper, greeting, sizeof greeting) &&
        memcmp(greeting, HD_GWYDDION_GREETING, sizeof greeting) != 0)
        helper->broken = true;
    hd_gwyddion_reply reply;
    if (!hd_helper_send(helper, request, sizeof *request) ||
        !hd_helper_send(helper, file.data, file.size) ||
        !hd_helper_receive(helper, &reply, sizeof reply))
        return HD_EIO;
    if (reply.outcome != HD_GWYDDION_DONE)
        return explain(helper->job, request, &reply);
    if (reply.size > HD_MAX_FILE_BYTES)
        return hd_fail(helper->job, HD_EUNSUPPORTED,
                       "what Gwyddion made of it is beyond the limit");
    out->version = version_of(&reply);
    out->size = (size_t)reply.size;
    out->data = hd_alloc(out->size, 1);
    if (!out->data)
        return hd_no_memory(helper->job);
    if (hd_helper_receive(helper, out->data, out->size) &&
        !hd_has(hd_bytes_of(out->data, out->size), 0, "GWYP"))
        return hd_fail(helper->job, HD_EFORMAT, "what Gwyddion made of it is no GWY file");
    return HD_OK;
}

hd_status hd_gwyddion_convert(hd_job *job, hd_bytes file, const char *extension, unsigned seconds,
                              hd_converted *out)
{
    enum { SPARE_SECONDS = 60 }; /* the helper keeps the time; this is for one that hangs */
    *out = (hd_converted){0};
    hd_gwyddion_request request = {file.size, seconds, memory_for(file.size), ""};
    hd_format(request.extension, sizeof request.extension, "%s", extension);
    hd_helper helper;
    hd_status status = hd_helper_start(job, HD_GWYDDION_HELPER, seconds + SPARE_SECONDS, &helper);
    if (status != HD_OK)
        return status;
    status = converse(&helper, &request, file, out);
    hd_helper_hang_up(&helper);
    hd_helper_stop(&helper);
    if (hd_is_cancelled(job))
        return hd_checkpoint(job);
    return helper.broken
               ? hd_fail(job, HD_EIO,
                         HD_GWYDDION_HELPER " was stopped from outside, or is of another version")
               : status;
}
