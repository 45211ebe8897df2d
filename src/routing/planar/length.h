/* Lengths as 128-bit integers. Slacks are changed thousands of times and then tested for ties,
 * which rounding would spoil.
 */
#ifndef HORO_ROUTING_PLANAR_LENGTH_H
#define HORO_ROUTING_PLANAR_LENGTH_H

__extension__ typedef __int128 horo_length;

enum {
    HORO_LENGTH_BITS = 89 /* all real lengths together are scaled to fit in as many */
};

/* The length of a dart that no arc runs along: more than any real path's. */
#define HORO_NO_ARC ((horo_length)1 << (HORO_LENGTH_BITS + 1))

/* More than 2^31 such darts come to, with as much room left above. */
#define HORO_ENDLESS ((horo_length)1 << 125)

#endif
