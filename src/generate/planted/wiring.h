/* Random simple graphs with given degrees, inside communities and between them. Both functions
 * write into zeroed `pairs`, with room for half the stubs, and leave out the stubs that find no
 * partner. Expected time O(stubs).
 */
#ifndef HORO_GENERATE_PLANTED_WIRING_H
#define HORO_GENERATE_PLANTED_WIRING_H

#include "core/random.h"
#include "generate/planted/pairs.h"

/* How many edges a vertex is to have inside its community, and out of it. */
typedef struct {
    horo_vertex vertex, inner, outer;
} horo_stubs;

/* Joins the inner stubs of one community's members, which come by falling inner degree. Havel and
 * Hakimi's construction succeeds however dense the community is, and swaps then make it random.
 * Safe on a worker thread.
 */
horo_status horo_wire_inside(const horo_stubs *members, horo_vertex size, horo_random *random,
                             horo_pair *pairs);

/* Joins the outer stubs of all vertices at random, never two of one community. */
horo_status horo_wire_between(const horo_stubs *vertices, horo_vertex count,
                              const int32_t *community, horo_random *random, horo_run *run,
                              horo_pair *pairs);

#endif
