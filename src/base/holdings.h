/* Holdings: the one owner of many things that are made one after another.

   They are a list that only grows at its head. So two owners can share all that is held so far,
   and each go on adding things of its own, on any thread. A thing is cleared when the last owner
   that can reach it is freed, and before the things that were held earlier. */
#ifndef HD_BASE_HOLDINGS_H
#define HD_BASE_HOLDINGS_H

#include <stddef.h>

/* NULL holds nothing. */
typedef struct hd_holdings hd_holdings;

/* Adds a thing of `size` bytes, all zero, for the caller to fill in; NULL for lack of memory.
   `clear` will free what the thing points to, so it must accept one that was left half filled.
   It may be NULL. */
void *hd_hold(hd_holdings **holdings, size_t size, void (*clear)(void *thing));

/* Adds an owner, who must free them too. */
hd_holdings *hd_holdings_share(hd_holdings *holdings);
void hd_holdings_free(hd_holdings *holdings);

#endif
