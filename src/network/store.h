/* The network file: a full graph with its lines, from which any level can be taken again.
   docs/network.md gives the layout. */
#ifndef HD_NETWORK_STORE_H
#define HD_NETWORK_STORE_H

#include "base/file.h"
#include "io/bytes.h"
#include "network/graph.h"

typedef struct {
    hd_graph *graph; /* not contracted */
    double sz;
    char *record; /* JSON that says how the graph was obtained */
} hd_stored_network;

bool hd_is_stored_network(hd_bytes file);
hd_status hd_store_write(hd_job *job, hd_output *out, const hd_stored_network *network);

/* Checks everything, the rules P0 to P8 included. The caller frees the graph and the record. */
hd_status hd_store_read(hd_job *job, hd_bytes file, hd_stored_network *network);

#endif
