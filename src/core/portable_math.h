/* Elementary functions made of + - * / alone, for generators. The system's libm rounds differently
 * from one machine and release to the next, which would change the graph that a seed gives.
 * All are within a few units in the last place, and O(1).
 */
#ifndef HORO_CORE_PORTABLE_MATH_H
#define HORO_CORE_PORTABLE_MATH_H

/* The natural logarithm of a finite x > 0. */
double horo_log(double x);

/* log(1 + x) for a finite x > -1, accurate near 0. */
double horo_log1p(double x);

/* e^x for any x but NaN. */
double horo_exp(double x);

/* e^x - 1 for any x but NaN, accurate near 0. */
double horo_expm1(double x);

/* sin(2 pi turns) and cos(2 pi turns) for finite `turns`. Whole turns, unlike multiples of pi, can
 * be taken off an angle exactly.
 */
double horo_sin_turns(double turns);
double horo_cos_turns(double turns);

#endif
