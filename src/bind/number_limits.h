/* How large a rational or a bigfloat may be. docs/numbers.md explains this to users.
 *
 * GMP aborts when an allocation fails, so no request may come near the size of memory.
 */
#ifndef HORO_BIND_NUMBER_LIMITS_H
#define HORO_BIND_NUMBER_LIMITS_H

/* Of a bigfloat's precision, and of each of a rational's two parts. */
#define HORO_MAX_NUMBER_BITS (1L << 24)

#endif
