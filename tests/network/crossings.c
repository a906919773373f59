#include "network/crossings.h"

#include "support/support.h"

/* In eighths of a turn, anticlockwise from east. */
static int bearing(const hd_graph *graph, uint32_t from, uint32_t to)
{
    static const int bearings[3][3] = {{3, 2, 1}, {4, -1, 0}, {5, 6, 7}};
    long nx = (long)graph->nx, x = to % nx - from % nx, y = to / nx - from / nx;
    require(labs(x) <= 1 && labs(y) <= 1 && from != to);
    return bearings[y + 1][x + 1];
}

/* Whether, turning anticlockwise at `centre` from `base`, one meets `a` before `b`. */
static bool comes_first(const hd_graph *graph, uint32_t centre, uint32_t base, uint32_t a,
                        uint32_t b)
{
    int from = bearing(graph, centre, base);
    return (bearing(graph, centre, a) - from + 8) % 8 < (bearing(graph, centre, b) - from + 8) % 8;
}

static uint32_t at(const hd_path *path, long i)
{
    return i >= 0 && i < (long)path->count ? path->places[i].point : HD_NONE;
}

/* Whether the lines, which meet at a[i] = b[j], with b read in the sense `way`, part on the other
   side than they came from. */
static bool change_sides(const hd_graph *graph, const hd_path *a, long i, const hd_path *b, long j,
                         long way)
{
    uint32_t met = at(a, i), a_from = at(a, i - 1), b_from = at(b, j - way);
    long shared = 0;
    while (at(a, i + shared + 1) != HD_NONE &&
           at(a, i + shared + 1) == at(b, j + way * (shared + 1)))
        shared++;
    uint32_t a_to = at(a, i + shared + 1), b_to = at(b, j + way * (shared + 1));
    if (a_from == HD_NONE || b_from == HD_NONE || a_to == HD_NONE || b_to == HD_NONE ||
        a_from == b_from)
        return false;
    if (shared == 0)
        return a_from != b_to && a_to != b_from &&
               comes_first(graph, met, a_from, b_from, a_to) !=
                   comes_first(graph, met, a_from, b_to, a_to);
    return comes_first(graph, met, at(a, i + 1), a_from, b_from) ==
           comes_first(graph, at(a, i + shared), at(a, i + shared - 1), a_to, b_to);
}

bool lines_cross(const hd_graph *graph, const hd_path *a, const hd_path *b)
{
    for (long i = 0; i < (long)a->count; i++) {
        for (long j = 0; j < (long)b->count; j++) {
            uint32_t p = at(a, i), q = at(b, j);
            if (p == q &&
                (change_sides(graph, a, i, b, j, 1) || change_sides(graph, a, i, b, j, -1)))
                return true;
            /* The two diagonals of one cell have the same middle. */
            uint32_t p2 = at(a, i + 1), q2 = at(b, j + 1);
            if (p2 != HD_NONE && q2 != HD_NONE && p + p2 == q + q2 && p != q && p != q2 &&
                p % graph->nx + p2 % graph->nx == q % graph->nx + q2 % graph->nx)
                return true;
        }
    }
    return false;
}

static hd_path copy_of_line(hd_paths *paths, uint32_t edge)
{
    const hd_graph *graph = paths->graph;
    assert_ok(hd_paths_line(job, paths, edge));
    hd_path line = paths->path;
    line.places = hd_alloc(line.count, sizeof *line.places);
    require(line.places);
    for (size_t i = 0; i < line.count; i++) {
        line.places[i] = paths->path.places[i];
        require(i == 0 || bearing(graph, at(&line, (long)i - 1), at(&line, (long)i)) >= 0);
    }
    uint32_t end = graph->extrema[hd_edge_side(edge)].point[graph->end[edge]];
    assert_int_equal(at(&line, 0), graph->passes.point[edge / 4]);
    require(end == HD_NONE || line.count == 0 || at(&line, (long)line.count - 1) == end);
    return line;
}

void assert_sound_lines(const hd_graph *graph)
{
    uint32_t edges = 4 * graph->passes.count;
    hd_path *lines = hd_alloc_zero(edges, sizeof *lines);
    hd_paths paths;
    require(lines);
    assert_ok(hd_paths_start(job, graph, &paths));
    for (uint32_t edge = 0; edge < edges; edge++)
        if (!graph->passes.removed[edge / 4])
            lines[edge] = copy_of_line(&paths, edge);
    for (uint32_t course = 0; course < edges; course += 2)
        for (uint32_t ridge = 1; ridge < edges && lines[course].count > 0; ridge += 2)
            require(!lines_cross(graph, &lines[course], &lines[ridge]));
    for (uint32_t edge = 0; edge < edges; edge++)
        free(lines[edge].places);
    free(lines);
    hd_paths_clear(&paths);
}
