#include "base/holdings.h"

#include <stdatomic.h>

#include "base/memory.h"

struct hd_holdings {
    atomic_size_t owners;
    hd_holdings *earlier; /* this link is one of its owners */
    void (*clear)(void *thing);
    max_align_t thing[];
};

void *hd_hold(hd_holdings **holdings, size_t size, void (*clear)(void *thing))
{
    hd_holdings *link = hd_alloc_zero(1, sizeof *link + size);
    if (!link)
        return NULL;
    atomic_init(&link->owners, 1);
    link->earlier = *holdings;
    link->clear = clear;
    *holdings = link;
    return link->thing;
}

hd_holdings *hd_holdings_share(hd_holdings *holdings)
{
    if (holdings)
        atomic_fetch_add(&holdings->owners, 1);
    return holdings;
}

void hd_holdings_free(hd_holdings *holdings)
{
    while (holdings && atomic_fetch_sub(&holdings->owners, 1) == 1) {
        hd_holdings *earlier = holdings->earlier;
        if (holdings->clear)
            holdings->clear(holdings->thing);
        free(holdings);
        holdings = earlier;
    }
}
