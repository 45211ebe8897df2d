/* Logarithms made of + - * / alone, for generators. The system's libm rounds differently from one
 * machine and release to the next, which would change the graph that a seed gives.
 * Both are within a few units in the last place, and O(1).
 */
#ifndef HORO_CORE_PORTABLE_MATH_H
#define HORO_CORE_PORTABLE_MATH_H

/* The natural logarithm of a finite x > 0. */
double horo_log(double x);

/* log(1 + x) for a finite x > -1, accurate near 0. */
double horo_log1p(double x);

#endif
