/* The disk of a random hyperbolic graph: how large it is, and how far out its points lie. */
#ifndef HORO_GENERATE_HYPERBOLIC_DISK_H
#define HORO_GENERATE_HYPERBOLIC_DISK_H

#include "graph/graph.h"

enum {
    HORO_LARGEST_DISK = 128 /* no radius is above this */
};

typedef struct {
    horo_vertex n;
    double degree;      /* the expected mean: 0 to (n - 1) / 2 */
    double gamma;       /* the exponent of the degrees' power law: 2 to 20 */
    double temperature; /* from 0 to below 1 */
} horo_hyperbolic_model;

/* The radius of the disk in which the model's mean degree is expected. It comes from numerical
 * integration, as the usual formula is far off for small n or gamma near 2. O(1).
 */
double horo_disk_radius(horo_hyperbolic_model model);

/* The radius within which this share of the points lies. Their density is proportional to
 * sinh(alpha r), with alpha = (gamma - 1) / 2. O(1).
 */
double horo_radius_quantile(double gamma, double disk_radius, double share);

#endif
