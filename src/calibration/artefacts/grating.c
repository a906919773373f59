/* Lateral amplification, squareness and mapping deviation, from a cross grating. */
#include <math.h>
#include <stdlib.h>

#include "calibration/artefacts/artefacts.h"
#include "calibration/artefacts/marks.h"

enum { LEAST_MARKS = 9, LEAST_POINTS_PER_PITCH = 6 };

/* An instrument seldom stretches one direction by more than this share beyond another. */
static const double USUAL_DISTORTION = 0.05;

/* Pitches that differ by less than this share are not refused for their order. */
static const double NEARLY_EQUAL = 0.005;

/* Cell (i, j) lies at origin + i * steps[0] + j * steps[1]. Pairs are x, y. */
typedef struct {
    double origin[2], steps[2][2];
    double count, mean_cell[2]; /* of the marks that it was fitted to */
    double cell_variances[2];   /* of each step, per unit variance of a mark */
} lattice;

static double determinant(const lattice *l)
{
    return l->steps[0][0] * l->steps[1][1] - l->steps[0][1] * l->steps[1][0];
}

/* The cell nearest to a mark. False if the mark is too far from it to belong there. */
static bool cell_of(const lattice *l, const hd_mark *mark, double cell[2])
{
    double x = mark->x - l->origin[0], y = mark->y - l->origin[1];
    double i = (x * l->steps[1][1] - y * l->steps[1][0]) / determinant(l);
    double j = (y * l->steps[0][0] - x * l->steps[0][1]) / determinant(l);
    cell[0] = round(i);
    cell[1] = round(j);
    return hypot(i - cell[0], j - cell[1]) < 0.2;
}

/* From one mark and its nearest neighbours along x and y. */
static lattice first_lattice(const hd_marks *marks, const hd_mark *first)
{
    lattice l = {.origin = {first->x, first->y}};
    double nearest[2] = {INFINITY, INFINITY};
    for (int pass = 0; pass < 2; pass++)
        for (const hd_mark *m = marks->items; m < marks->items + marks->count; m++) {
            double d[2] = {m->x - first->x, m->y - first->y}, length = hypot(d[0], d[1]);
            /* The second neighbour lies across the direction of the first. */
            bool across =
                fabs(d[0] * l.steps[0][0] + d[1] * l.steps[0][1]) < 0.5 * length * nearest[0];
            if (m == first || length >= nearest[pass] || (pass == 1 && !across))
                continue;
            nearest[pass] = length;
            l.steps[pass][0] = d[0];
            l.steps[pass][1] = d[1];
        }
    lattice found = l;
    int along_x = fabs(l.steps[1][0]) / nearest[1] > fabs(l.steps[0][0]) / nearest[0];
    for (int axis = 0; axis < 2; axis++)
        for (int k = 0; k < 2; k++)
            found.steps[axis][k] =
                l.steps[axis ^ along_x][k] * copysign(1, l.steps[axis ^ along_x][axis]);
    return found;
}

/* Least squares over the marks within `reach` cells of the origin. */
static lattice refit(const lattice *l, const hd_marks *marks, double reach)
{
    double n = 0, c[2] = {0}, p[2] = {0}, cc[2][2] = {{0}}, cp[2][2] = {{0}}, cell[2];
    for (const hd_mark *m = marks->items; m < marks->items + marks->count; m++) {
        if (!cell_of(l, m, cell) || fmax(fabs(cell[0]), fabs(cell[1])) > reach)
            continue;
        double at[2] = {m->x, m->y};
        n++;
        for (int a = 0; a < 2; a++) {
            c[a] += cell[a];
            p[a] += at[a];
            for (int b = 0; b < 2; b++) {
                cc[a][b] += cell[a] * cell[b];
                cp[a][b] += cell[a] * at[b];
            }
        }
    }
    for (int k = 0; k < 4; k++) {
        cc[k / 2][k % 2] -= c[k / 2] * c[k % 2] / n;
        cp[k / 2][k % 2] -= c[k / 2] * p[k % 2] / n;
    }
    double d = cc[0][0] * cc[1][1] - cc[0][1] * cc[0][1];
    if (!(d > 0.1))
        return (lattice){0};
    lattice fitted = {.count = n,
                      .mean_cell = {c[0] / n, c[1] / n},
                      .cell_variances = {cc[1][1] / d, cc[0][0] / d}};
    for (int b = 0; b < 2; b++) {
        fitted.steps[0][b] = (cc[1][1] * cp[0][b] - cc[0][1] * cp[1][b]) / d;
        fitted.steps[1][b] = (cc[0][0] * cp[1][b] - cc[0][1] * cp[0][b]) / d;
        fitted.origin[b] = (p[b] - fitted.steps[0][b] * c[0] - fitted.steps[1][b] * c[1]) / n;
    }
    return fitted;
}

/* Grows a lattice from each of a few marks, since one may lie beside a blemish. */
static lattice best_lattice(const hd_marks *marks)
{
    enum { STARTS = 7, DOUBLINGS = 15 };
    lattice best = {0};
    for (size_t start = 1; start <= STARTS && marks->count >= LEAST_MARKS; start++) {
        lattice l = first_lattice(marks, &marks->items[marks->count * start / (STARTS + 1)]);
        for (int k = 0; k < DOUBLINGS && determinant(&l) > 0; k++)
            l = refit(&l, marks, ldexp(1, k));
        if (l.count > best.count)
            best = l;
    }
    return best;
}

typedef struct {
    double scatter; /* of one coordinate about the lattice */
    double mapping; /* the largest distance from the certified grid, turned and moved to fit */
} deviations;

static deviations deviations_of(const lattice *l, const hd_marks *marks, const double pitch[2])
{
    double squares = 0, dot = 0, cross = 0, largest = 0, cell[2];
    for (int pass = 0; pass < 2; pass++) {
        double turn = atan2(cross, dot);
        for (const hd_mark *m = marks->items; m < marks->items + marks->count; m++) {
            if (!cell_of(l, m, cell))
                continue;
            double at[2] = {m->x, m->y}, truth[2];
            for (int a = 0; a < 2; a++) {
                at[a] -= l->origin[a] + l->mean_cell[0] * l->steps[0][a] +
                         l->mean_cell[1] * l->steps[1][a];
                cell[a] -= l->mean_cell[a];
                truth[a] = cell[a] * pitch[a];
            }
            for (int a = 0; a < 2 && pass == 0; a++)
                squares += pow(at[a] - cell[0] * l->steps[0][a] - cell[1] * l->steps[1][a], 2);
            dot += truth[0] * at[0] + truth[1] * at[1];
            cross += truth[0] * at[1] - truth[1] * at[0];
            if (pass == 1)
                largest = fmax(largest, hypot(at[0] - truth[0] * cos(turn) + truth[1] * sin(turn),
                                              at[1] - truth[0] * sin(turn) - truth[1] * cos(turn)));
        }
    }
    return (deviations){sqrt(squares / (2 * l->count - 6)), largest};
}

/* By what share the instrument would stretch one direction beyond another, if the lattice's steps
   had these pitches. Any linear map is the sum of a turn and a reflection, each with a scale; the
   reflection is the distortion. So it counts errors of scale and of squareness alike, and the
   wrong order of pitches passes from one into the other as the grating is turned by 45°. */
static double distortion(const lattice *l, double first, double second)
{
    double xx = l->steps[0][0] / first, xy = l->steps[1][0] / second;
    double yx = l->steps[0][1] / first, yy = l->steps[1][1] / second;
    return 2 * hypot(xx - yy, xy + yx) / hypot(xx + yy, xy - yx);
}

/* A grating that is turned by 90° looks like one under a distorting instrument. Only the user can
   tell them apart, so the pitches are never exchanged here. */
static hd_status check_order(hd_job *job, const lattice *l, const double pitch[2])
{
    double given = distortion(l, pitch[0], pitch[1]), exchanged = distortion(l, pitch[1], pitch[0]);
    double difference = fabs(pitch[0] - pitch[1]) / fmin(pitch[0], pitch[1]);
    double scale = sqrt(determinant(l) / (pitch[0] * pitch[1]));
    if (difference <= NEARLY_EQUAL || exchanged >= given || fabs(scale - 1) > HD_MOST_SCALE_ERROR)
        return HD_OK;
    return hd_fail(job, HD_EUNDEFINED,
                   "the pitches fit better in the other order: the rows at %.1f° from x have %s, "
                   "and those across them %s. Give --certified %.10gum,%.10gum; if the order was "
                   "right, turn the grating by 90° and measure again",
                   atan2(l->steps[0][1], l->steps[0][0]) * 180 / M_PI,
                   hd_length_shown(hypot(l->steps[0][0], l->steps[0][1])).text,
                   hd_length_shown(hypot(l->steps[1][0], l->steps[1][1])).text, pitch[1] * 1e6,
                   pitch[0] * 1e6);
}

/* `standard` is the relative uncertainty of an amplification. */
static void doubt_pitches(hd_job *job, const lattice *l, const double pitch[2], double standard)
{
    double given = distortion(l, pitch[0], pitch[1]);
    double difference = fabs(pitch[0] - pitch[1]) / fmin(pitch[0], pitch[1]);
    if (given > USUAL_DISTORTION)
        hd_warn(job, HD_DOUBT_CALIBRATION_QUALITY,
                "The instrument seems to stretch one direction %.1f %% more than another; check "
                "both certified pitches.",
                100 * given);
    else if (difference > 2 * standard && distortion(l, pitch[1], pitch[0]) <= USUAL_DISTORTION)
        hd_warn(job, HD_DOUBT_CALIBRATION_QUALITY,
                "The pitches are too nearly equal to confirm their order. If %.10g µm is not that "
                "of the rows at %.1f° from x, the scales are wrong by up to %.2g %%.",
                pitch[0] * 1e6, atan2(l->steps[0][1], l->steps[0][0]) * 180 / M_PI,
                100 * difference);
}

/* The instrument's x is the product of a true position with one vector, and its y with another.
   Their lengths are the amplifications, and neither those nor their angle depend on how the
   grating is turned. */
static hd_status set_findings(hd_job *job, const lattice *l, deviations d,
                              const hd_artefact_options *options, hd_calibration *out)
{
    const double *pitch = options->certified;
    double axes[2][2], gains[2];
    for (int a = 0; a < 2; a++) {
        axes[a][0] = l->steps[0][a] / pitch[0];
        axes[a][1] = l->steps[1][a] / pitch[1];
        gains[a] = hypot(axes[a][0], axes[a][1]);
    }
    double skew = (axes[0][0] * axes[1][0] + axes[0][1] * axes[1][1]) / (gains[0] * gains[1]);
    if (fmax(fabs(gains[0] - 1), fabs(gains[1] - 1)) > HD_MOST_SCALE_ERROR || fabs(skew) > 0.1)
        return hd_fail(job, HD_EUNDEFINED,
                       "the grating has pitches of %s and %s and is %.1f° out of square, too far "
                       "from the certified %s and %s to be the same artefact",
                       hd_length_shown(hypot(l->steps[0][0], l->steps[0][1])).text,
                       hd_length_shown(hypot(l->steps[1][0], l->steps[1][1])).text,
                       fabs(asin(skew)) * 180 / M_PI, hd_length_shown(pitch[0]).text,
                       hd_length_shown(pitch[1]).text);
    double fitted[2], certificate = options->certified_standard;
    for (size_t a = 0; a < 2; a++) {
        fitted[a] = d.scatter * sqrt(l->cell_variances[a]) / pitch[a];
        hd_set_finding(out, HD_AMPLIFICATION_X + a, gains[a],
                       hypot(fitted[a], gains[a] * certificate / pitch[a]));
        hd_set_finding(out, HD_PITCH_X + a, pitch[a], certificate);
    }
    doubt_pitches(job, l, pitch, hypot(fitted[0], certificate / pitch[0]));
    hd_set_finding(out, HD_SQUARENESS, -asin(skew) * 180 / M_PI,
                   hypot(fitted[0], fitted[1]) * 180 / M_PI);
    hd_set_finding(out, HD_MAPPING, d.mapping, hypot(d.scatter, certificate * sqrt(l->count / 2)));
    return HD_OK;
}

static hd_status fit_grating(hd_job *job, const hd_marks *marks, const hd_artefact_options *options,
                             hd_calibration *out)
{
    lattice l = best_lattice(marks);
    bool found = l.count >= LEAST_MARKS && l.count >= 0.8 * (double)marks->count;
    deviations d = found ? deviations_of(&l, marks, options->certified) : (deviations){0};
    if (!found || d.scatter > 0.03 * sqrt(determinant(&l)))
        return hd_fail(job, HD_EUNDEFINED,
                       "no cross grating of about the certified pitch was found; the field must "
                       "hold at least 3 × 3 whole pits or pillars on a regular grid");
    hd_record_method(
        job,
        "Affine least-squares fit to the centroids of %.0f %s, which scatter about it by %s; "
        "the mapping deviation is after rigid alignment alone.",
        l.count, marks->raised ? "pillars" : "pits", hd_length_shown(d.scatter).text);
    hd_status status = check_order(job, &l, options->certified);
    return status == HD_OK ? set_findings(job, &l, d, options, out) : status;
}

hd_status hd_find_lateral_scale(hd_job *job, const hd_measurements *m, hd_calibration *out)
{
    const hd_map *map = m->maps[0];
    double pitch = fmin(m->options->certified[0], m->options->certified[1]);
    if (pitch == 0)
        return hd_fail(job, HD_EINVAL, "a grating needs its pitch, such as --certified 20um");
    hd_marks marks = {0};
    hd_status status = HD_OK;
    if (pitch < LEAST_POINTS_PER_PITCH * fmax(map->dx, map->dy))
        status = hd_fail(job, HD_EUNDEFINED, "a pitch of %s spans fewer than %d points",
                         hd_length_shown(pitch).text, LEAST_POINTS_PER_PITCH);
    else if (2 * pitch < fmin(hd_map_x(map, map->nx - 1), hd_map_y(map, 0)))
        status = hd_find_marks(job, map, pitch, &marks);
    if (status == HD_OK)
        status = fit_grating(job, &marks, m->options, out);
    free(marks.items);
    return hd_blame(job, status, m->names[0]);
}
