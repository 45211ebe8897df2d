/* Arenas, the radix sort and UTF-8. */
#include "../support/tap.h"
#include "core/random.h"
#include "core/sort.h"
#include "core/utf8.h"

static void test_arena(void)
{
    horo_arena arena HORO_SCOPED = {0};
    int32_t *numbers = NULL;
    bool kept = true;
    for (int32_t i = 0; i < 5000; i++) {
        numbers = horo_grow(&arena, numbers, (size_t)i + 1, sizeof *numbers);
        kept &= numbers[i] == 0 && (uintptr_t)numbers % 64 == 0 &&
                numbers[i / 2] == (i > 0 ? i / 2 : 0);
        numbers[i] = i;
    }
    tap_ok(kept && !arena.failed,
           "a growing array stays aligned, keeps its items and zeroes new ones");
    tap_ok(!horo_take(&arena, SIZE_MAX / 2, 4) && arena.failed, "a size that overflows is refused");
    tap_ok(!horo_take(&arena, horo_machine_memory(), 1), "so is more than the machine has");
}

static void test_sort(void)
{
    enum {
        COUNT = 3000
    };
    static double values[COUNT];
    static int32_t order[COUNT];
    horo_random random = horo_random_stream(1, 0);
    for (size_t i = 0; i < COUNT; i++)
        values[i] = ((double)horo_random_below(&random, 101) - 50) / 7 * (i % 2 == 0 ? 1 : -1);
    bool sorted = horo_order_descending(values, COUNT, order) == HORO_OK;
    for (size_t i = 1; i < COUNT; i++) {
        const double before = values[order[i - 1]], after = values[order[i]];
        sorted &= before > after || (before == after && order[i - 1] < order[i]);
    }
    tap_ok(sorted, "values of both signs descend, and equal ones, -0 too, keep their order");
}

static void test_utf8(void)
{
    horo_arena arena HORO_SCOPED = {0};
    horo_buffer buffer = {.arena = &arena};
    bool all_return = true;
    for (uint32_t code = 1; code <= 0x10FFFF; code += 37) {
        size_t at = buffer.length = 0;
        if (horo_utf8_add(&buffer, code))
            all_return &= horo_utf8_next(horo_buffer_span(&buffer), &at) == (int32_t)code &&
                          at == buffer.length;
        else
            all_return &= code >= 0xD800 && code <= 0xDFFF;
    }
    tap_ok(all_return, "every character but a surrogate is encoded and decoded");
    const char *const faulty[] = {"\x80",         "\xC0\xAF",         "\xE2\x82",
                                  "\xED\xA0\x80", "\xF4\x90\x80\x80", "caf\xE9"};
    bool all_refused = true;
    for (size_t i = 0; i < sizeof faulty / sizeof *faulty; i++)
        all_refused &= !horo_is_text(horo_span_of(faulty[i]));
    tap_ok(all_refused, "stray, overlong, cut and out-of-range sequences are not text");
}

int main(void)
{
    test_arena();
    test_sort();
    test_utf8();
    return tap_done();
}
