#include "core/simd.h"

const char *horo_simd_name(horo_simd simd)
{
    static const char *const names[HORO_SIMD_PATHS] = {"scalar", "avx2", "avx512"};
    return names[simd];
}

/* These tests mirror the -m flags in Makefile.in. */
bool horo_simd_available(horo_simd simd)
{
#ifdef __x86_64__
    if (simd == HORO_SIMD_AVX512)
        return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
               __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vl");
    if (simd == HORO_SIMD_AVX2)
        return __builtin_cpu_supports("avx2");
#endif
    return simd == HORO_SIMD_SCALAR;
}

horo_simd horo_simd_best(void)
{
    if (horo_simd_available(HORO_SIMD_AVX512))
        return HORO_SIMD_AVX512;
    return horo_simd_available(HORO_SIMD_AVX2) ? HORO_SIMD_AVX2 : HORO_SIMD_SCALAR;
}
