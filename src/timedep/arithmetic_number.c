#include "timedep/arithmetic.h"

#ifdef HORO_BUILD_EXACT

static void clear_numbers(void *array)
{
    horo_number *numbers = array;
    const size_t count = horo_array_bytes(array) / sizeof *numbers;
    for (size_t i = 0; i < count; i++)
        mpq_clear(&numbers[i]);
}

void *horo_grow_numbers(horo_arena *arena, void *array, size_t count, size_t size)
{
    const size_t ready = horo_array_bytes(array) / sizeof(horo_number);
    horo_number *numbers = horo_grow(arena, array, count, size);
    if (!numbers)
        return NULL;
    const size_t room = horo_array_bytes(numbers) / sizeof *numbers;
    for (size_t i = ready; i < room; i++)
        mpq_init(&numbers[i]);
    horo_clear_with(numbers, clear_numbers);
    return numbers;
}

#else

void *horo_grow_numbers(horo_arena *arena, void *array, size_t count, size_t size)
{
    return horo_grow(arena, array, count, size);
}

#endif
