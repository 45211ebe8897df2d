/* Choosing among the builds of a vector kernel at run time.
 *
 * A file named *_simd.c is written once against core/lanes.h and compiled once per path.
 * It defines HORO_SIMD_NAME(f); its header says HORO_SIMD_DECLARE(function_type, f); and callers
 * write HORO_SIMD_PICK(run->simd, f)(arguments).
 */
#ifndef HORO_CORE_SIMD_H
#define HORO_CORE_SIMD_H

#include <stdbool.h>

typedef enum {
    HORO_SIMD_SCALAR,
    HORO_SIMD_AVX2,
    HORO_SIMD_AVX512,
    HORO_SIMD_PATHS
} horo_simd;

/* Every path works on this many doubles at once, so that all paths give the same bits. */
enum {
    HORO_LANES = 16
};

/* One double per lane. Arrays of these from an arena are aligned for every path. */
typedef struct {
    _Alignas(64) double lane[HORO_LANES];
} horo_row;

#ifdef __x86_64__
#define HORO_SIMD_DECLARE(type, name) type name##_scalar, name##_avx2, name##_avx512
#define HORO_SIMD_PICK(simd, name)              \
    ((simd) == HORO_SIMD_AVX512 ? name##_avx512 \
     : (simd) == HORO_SIMD_AVX2 ? name##_avx2   \
                                : name##_scalar)
#else
#define HORO_SIMD_DECLARE(type, name) type name##_scalar
#define HORO_SIMD_PICK(simd, name) ((void)(simd), name##_scalar)
#endif

/* "scalar", "avx2" or "avx512". */
const char *horo_simd_name(horo_simd simd);

/* Whether this processor can run the path. */
bool horo_simd_available(horo_simd simd);

/* The widest path that this processor can run. */
horo_simd horo_simd_best(void);

#endif
