/* A helper program, for parsing that could crash or hang the host. It has a socket as its standard
   input and no other descriptor. The host needs no particular handling of signals for it. */
#ifndef HD_IO_HELPER_H
#define HD_IO_HELPER_H

#include <sys/types.h>

#include "base/job.h"

typedef struct {
    hd_job *job;
    pid_t pid;
    int socket;
    unsigned patience, waits; /* in steps, between which the job can be cancelled */
    bool broken;              /* a transfer failed, and all later ones will */
    bool silent;              /* it failed because the helper neither answered nor ended */
} hd_helper;

/* `patience` is the seconds to wait in each transfer. After a success, call hd_helper_stop(). */
hd_status hd_helper_start(hd_job *job, const char *name, unsigned patience, hd_helper *out);

/* All of the bytes, or false; which a cancelled job gives too. */
bool hd_helper_send(hd_helper *helper, const void *bytes, size_t size);
bool hd_helper_receive(hd_helper *helper, void *bytes, size_t size);

/* Closes the connection, and gives a helper that tidies up a few seconds to end by itself. */
void hd_helper_hang_up(hd_helper *helper);

/* Ends the helper if it still runs. Returns the signal that ended it; 0 if none did, or if the
   host's handling of SIGCHLD took that knowledge away. */
int hd_helper_stop(hd_helper *helper);

#endif
