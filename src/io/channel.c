/* Chooses among the channels of a file. */
#include <stdlib.h>

#include "base/units.h"
#include "io/format.h"

enum { LISTED = 16 };

/* Higher is better. A channel's name counts for more than its number. */
static int rank_of(const char *wanted, const char *name, size_t number, hd_channel_kind kind)
{
    int rank = (int)kind + 1, kinds = HD_CHANNEL_HEIGHT + 1;
    if (!*wanted)
        return rank;
    if (hd_same_word(wanted, name))
        return rank + kinds;
    return hd_count_or_zero(wanted) == number ? rank : 0;
}

bool hd_offer_channel(hd_reading *reading, const char *name, hd_channel_kind kind)
{
    size_t number = ++reading->channels.count;
    if (kind == HD_CHANNEL_HEIGHT)
        reading->channels.heights++;
    char *clean = hd_clean_text(name, sizeof(hd_string));
    if (!clean) {
        reading->out_of_memory = true;
        return false;
    }
    if (number <= LISTED)
        hd_text_format(&reading->channels.list, "%s%zu \"%s\"", number > 1 ? ", " : "", number,
                       clean);
    else if (number == LISTED + 1)
        hd_text_format(&reading->channels.list, " and more");

    int rank = rank_of(reading->options->channel, clean, number, kind);
    bool best = rank > reading->channels.rank;
    if (best) {
        reading->channels.rank = rank;
        reading->channels.kind = kind;
        free(reading->source.channel);
        reading->source.channel = NULL;
        hd_set_text(reading, &reading->source.channel, clean);
    }
    free(clean);
    return best;
}

hd_channel_kind hd_channel_kind_of(const char *symbol)
{
    return hd_length_unit(symbol) > 0 ? HD_CHANNEL_HEIGHT : HD_CHANNEL_UNKNOWN;
}

hd_short_text hd_numbered(const char *word, size_t number)
{
    hd_short_text shown;
    hd_format(shown.text, sizeof shown.text, "%s %zu", word, number);
    return shown;
}

hd_status hd_settle_channel(hd_reading *reading)
{
    const char *wanted = reading->options->channel, *list = reading->channels.list.data;
    if (reading->out_of_memory || reading->channels.list.failed)
        return hd_no_memory(reading->job);
    if (reading->channels.count == 0)
        return hd_unsupported(reading, "the file holds no height map");
    if (reading->channels.rank == 0)
        return hd_fail(reading->job, HD_EINVAL, "there is no channel \"%s\"; the file has %s",
                       wanted, list);
    if (reading->channels.kind == HD_CHANNEL_IMAGE)
        return hd_unsupported(reading,
                              "not a height map: %s intensity or colour; its channels are %s",
                              *wanted ? "the chosen channel holds" : "the file holds only", list);
    if (!*wanted && reading->channels.heights > 1)
        hd_warn(reading->job, HD_DOUBT_CHANNEL,
                "The file has %zu height channels, and the first was read; --channel chooses "
                "among %s.",
                reading->channels.heights, list);
    return HD_OK;
}
