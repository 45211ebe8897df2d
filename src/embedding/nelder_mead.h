/* The downhill simplex (Nelder and Mead, A Simplex Method for Function Minimization, 1965), with
 * coefficients 1, 2, 1/2 and 1/2. rigel_place_simd.c runs the same steps in 16 lanes.
 */
#ifndef HORO_EMBEDDING_NELDER_MEAD_H
#define HORO_EMBEDDING_NELDER_MEAD_H

#include "core/run.h"

/* A search stops when its corners' values span less than this, or its evaluations are spent. */
#define HORO_SIMPLEX_SPAN 1e-6
#define HORO_EVALUATIONS_PER_UNKNOWN 200

typedef double horo_objective(void *context, const double *point);

/* Moves `point` towards a local minimum, from a first simplex of unit steps along each axis.
 * O(unknowns) evaluations, each with O(unknowns) other work; scratch O(unknowns^2).
 */
horo_status horo_nelder_mead(horo_objective *objective, void *context, size_t unknowns,
                             horo_run *run, double *point);

#endif
