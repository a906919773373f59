/* What the library and its helper hilldale-gwyddion say to each other, in the machine's own layout:

     helper   HD_GWYDDION_GREETING
     library  an hd_gwyddion_request, and the bytes of the file
     helper   an hd_gwyddion_reply, and the bytes of the GWY file

   If the library hangs up or its process dies, the helper ends Gwyddion and removes its files. */
#ifndef HD_IO_GWYDDION_PROTOCOL_H
#define HD_IO_GWYDDION_PROTOCOL_H

#include <stdint.h>

#define HD_GWYDDION_HELPER "hilldale-gwyddion"
#define HD_GWYDDION_GREETING "hilldale-gwyddion 1"

typedef struct {
    uint64_t size;
    uint64_t seconds;   /* on the clock */
    uint64_t memory;    /* in bytes; also the largest file that Gwyddion may write */
    char extension[24]; /* with its dot, or empty: some formats have no other mark */
} hd_gwyddion_request;

enum {
    HD_GWYDDION_DONE,
    HD_GWYDDION_ABSENT,
    HD_GWYDDION_NO_ROOM, /* for temporary files, or for a process; `detail` is errno */
    HD_GWYDDION_REFUSED,
    HD_GWYDDION_CRASHED, /* `detail` is the signal */
    HD_GWYDDION_TOO_SLOW
};

typedef struct {
    uint64_t outcome, detail, size;
    char version[48];    /* the first line of "gwyddion --version" */
    char complaint[256]; /* what Gwyddion printed about the file */
} hd_gwyddion_reply;

#endif
