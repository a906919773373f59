#include "io/text/layout/edges.h"

#include <math.h>
#include <string.h>

#include "map/missing_value.h"

/* A map as parallel lines: its rows, its columns, or the single points of a profile. */
typedef struct {
    const double *z;
    size_t count, across; /* of lines */
    size_t length, along; /* of each */
    double missing;
} lines;

enum { DEEPEST = 3, FEWEST_LINES = 8 };

/* The mean distance between two lines, at some of their points; NaN if gaps leave none. */
static double distance(const lines *all, size_t a, size_t b)
{
    enum { SAMPLED = 128 };
    double sum = 0, count = 0;
    for (size_t i = 0; i < all->length; i += all->length / SAMPLED + 1) {
        const double *z = all->z + i * all->along;
        double from = z[a * all->across], to = z[b * all->across], step = fabs(from - to);
        if (!isnan(step) && !hd_is_height(from, all->missing) && !hd_is_height(to, all->missing)) {
            sum += step;
            count++;
        }
    }
    return count > 0 ? sum / count : NAN;
}

/* Whether hardly any step between the inner lines comes near `jump`. Means over a line scatter
   less than single steps, so a smaller ratio tells. */
static bool is_outstanding(const lines *all, size_t depth, double jump)
{
    enum { OF_POINTS = 10, OF_LINES = 5, LONG_LINE = 8, NEAR = 3, STEPS_FOR_ONE_NEAR = 200 };
    double sum = 0;
    size_t steps = 0, near = 0;
    for (size_t i = depth; i + depth + 1 < all->count; i++) {
        double step = distance(all, i, i + 1);
        if (step > 0) {
            sum += step;
            steps++;
            near += NEAR * step > jump ? 1 : 0;
        }
    }
    double times = all->length < LONG_LINE ? OF_POINTS : OF_LINES;
    return steps > 1 && near <= steps / STEPS_FOR_ONE_NEAR && jump > times * sum / (double)steps;
}

/* How many lines at one end lie beyond an outstanding jump. Gaps may lie between them and the
   heights; the jump across those is shared among its steps, but for a few. */
static size_t odd_lines(const lines *all, bool at_end)
{
    if (all->count < FEWEST_LINES)
        return 0;
    size_t deepest = all->count < 2 * (size_t)FEWEST_LINES ? 1 : DEEPEST, last = all->count - 1;
    for (size_t depth = deepest; depth > 0; depth--) {
        double jump = NAN;
        size_t inner = depth;
        for (; isnan(jump) && inner < all->count / 2; inner++)
            jump = at_end ? distance(all, last - depth + 1, last - inner)
                          : distance(all, depth - 1, inner);
        if (jump > 0 && is_outstanding(all, deepest, jump / (double)(inner - depth)))
            return depth;
    }
    return 0;
}

hd_odd_edges hd_find_odd_edges(const hd_map *map, double missing)
{
    lines columns = {map->z, map->nx, 1, map->ny, map->nx, missing};
    lines rows = {map->z, map->ny, map->nx, map->nx, 1, missing};
    return (hd_odd_edges){odd_lines(&columns, false), odd_lines(&columns, true),
                          odd_lines(&rows, false), odd_lines(&rows, true)};
}

static void name_edge(char *list, size_t size, size_t count, const char *side, const char *noun)
{
    size_t used = strlen(list);
    if (count > 0)
        hd_format(list + used, size - used, "%sthe %s %s", used > 0 ? " and " : "", side,
                  count == 1 ? noun : hd_counted(count, noun).text);
}

void hd_doubt_odd_edges(hd_job *job, const hd_map *map, double missing)
{
    hd_odd_edges odd = hd_find_odd_edges(map, missing);
    size_t count = odd.left + odd.right + odd.top + odd.bottom;
    if (count == 0)
        return;
    char list[128] = "", crop[128];
    name_edge(list, sizeof list, odd.left, "first", map->ny == 1 ? "value" : "column");
    name_edge(list, sizeof list, odd.right, "last", map->ny == 1 ? "value" : "column");
    name_edge(list, sizeof list, odd.top, "top", "row");
    name_edge(list, sizeof list, odd.bottom, "bottom", "row");
    hd_raised_doubt *doubt =
        hd_warn(job, HD_DOUBT_ODD_EDGE,
                "In the file, %s %s far out of character with the rest, as a count or a coordinate "
                "would be.",
                list, count == 1 ? "is" : "are");
    /* Its sides run midway between points, so rounding them moves no point in or out. */
    double dx = map->dx * 1e6, dy = map->dy * 1e6;
    hd_format(crop, sizeof crop, "--crop %.9gum,%.9gum,%.9gum,%.9gum",
              fmax((double)odd.left - 0.5, 0) * dx, fmax((double)odd.bottom - 0.5, 0) * dy,
              ((double)(map->nx - odd.right) - 0.5) * dx, ((double)(map->ny - odd.top) - 0.5) * dy);
    hd_doubt_set_remedy(&job->doubts, doubt, crop);
}
