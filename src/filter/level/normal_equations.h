/* Least squares with a few unknowns. Inline, because the regression filter solves one such system
   for each of its nodes. */
#ifndef HD_FILTER_LEVEL_NORMAL_EQUATIONS_H
#define HD_FILTER_LEVEL_NORMAL_EQUATIONS_H

enum { HD_UNKNOWNS = 6 };

/* Only the upper triangle of `a` is used. */
typedef struct {
    double a[HD_UNKNOWNS][HD_UNKNOWNS], b[HD_UNKNOWNS];
} hd_normal_equations;

static inline void hd_add_observation(hd_normal_equations *system, const double *terms,
                                      double value)
{
    for (int i = 0; i < HD_UNKNOWNS; i++) {
        for (int j = i; j < HD_UNKNOWNS; j++)
            system->a[i][j] += terms[i] * terms[j];
        system->b[i] += terms[i] * value;
    }
}

/* Leaves the solution in `b`. `ridge` is added to the diagonal but for its first item, which draws
   the unknowns that the data do not determine to zero. */
static inline void hd_solve_normal_equations(hd_normal_equations *system, double ridge)
{
    double inverse[HD_UNKNOWNS];
#pragma GCC unroll 6
    for (int i = 0; i < HD_UNKNOWNS; i++) {
        double pivot = system->a[i][i] + (i ? ridge : 0);
        inverse[i] = pivot > ridge / 2 ? 1 / pivot : 0;
#pragma GCC unroll 6
        for (int j = i + 1; j < HD_UNKNOWNS; j++) {
            double factor = system->a[i][j] * inverse[i];
#pragma GCC unroll 6
            for (int k = j; k < HD_UNKNOWNS; k++)
                system->a[j][k] -= factor * system->a[i][k];
            system->b[j] -= factor * system->b[i];
        }
    }
#pragma GCC unroll 6
    for (int i = HD_UNKNOWNS - 1; i >= 0; i--) {
#pragma GCC unroll 6
        for (int j = i + 1; j < HD_UNKNOWNS; j++)
            system->b[i] -= system->a[i][j] * system->b[j];
        system->b[i] *= inverse[i];
    }
}

#endif
