#include "core/arena.h"

#include <fcntl.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#ifndef __has_feature
#define __has_feature(feature) 0 // NOLINT: Clang's own name, which GCC before 14 lacks
#endif
#if defined(__SANITIZE_ADDRESS__) || __has_feature(address_sanitizer)
#include <sanitizer/asan_interface.h>
#else
#define ASAN_POISON_MEMORY_REGION(start, size) ((void)(start), (void)(size))
#endif

/* Sits just before the array that it describes. */
struct horo_arena_block {
    horo_arena_block *older, *newer;
    void *allocation;
    size_t bytes;
    void (*clear)(void *array);
};

static size_t within_ulimits(size_t bytes)
{
    struct rlimit limits[3];
    if (getrlimit(RLIMIT_AS, &limits[0]) != 0 || getrlimit(RLIMIT_DATA, &limits[1]) != 0 ||
        getrlimit(RLIMIT_RSS, &limits[2]) != 0)
        return bytes;
    for (size_t i = 0; i < 3; i++)
        bytes = limits[i].rlim_cur < bytes ? limits[i].rlim_cur : bytes;
    return bytes;
}

/* A container shows its own cap here. Without one the file says "max", or is not there. */
static size_t within_container(size_t bytes)
{
    char digits[32] = "";
    const int file = open("/sys/fs/cgroup/memory.max", O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return bytes;
    const size_t cap = read(file, digits, sizeof digits - 1) > 0 ? strtoull(digits, NULL, 10) : 0;
    close(file);
    return cap > 0 && cap < bytes ? cap : bytes;
}

size_t horo_machine_memory(void)
{
    static atomic_size_t bytes;
    if (bytes == 0) {
        const long pages = sysconf(_SC_PHYS_PAGES);
        const size_t physical =
            pages > 0 ? (size_t)pages * (size_t)sysconf(_SC_PAGESIZE) : SIZE_MAX / 2;
        bytes = within_ulimits(within_container(physical));
    }
    return bytes;
}

static horo_arena_block *block_of(void *array)
{
    return (horo_arena_block *)array - 1;
}

/* Linux promises more memory than it has and kills the process later, so we refuse early. */
static bool fits_machine(const horo_arena *arena, size_t count, size_t size)
{
    return count <= (horo_machine_memory() - arena->bytes) / size;
}

/* A large array then costs far fewer page faults, and fewer misses when it is read at random. */
static void ask_for_huge_pages(char *array, size_t bytes)
{
#ifdef MADV_HUGEPAGE
    const size_t huge_page = (size_t)2 << 20, skipped = -(uintptr_t)array % huge_page;
    if (bytes >= 2 * huge_page)
        (void)madvise(array + skipped, (bytes - skipped) / huge_page * huge_page, MADV_HUGEPAGE);
#else
    (void)array, (void)bytes;
#endif
}

void *horo_take(horo_arena *arena, size_t count, size_t size)
{
    const size_t bytes = count * size;
    const size_t padded = bytes + sizeof(horo_arena_block) + HORO_CACHE_LINE;
    char *allocation = fits_machine(arena, count, size) ? calloc(1, padded) : NULL;
    if (!allocation) {
        arena->failed = true;
        return NULL;
    }
    char *array = allocation + sizeof(horo_arena_block);
    array += -(uintptr_t)array % HORO_CACHE_LINE;
    ASAN_POISON_MEMORY_REGION(array + bytes, (size_t)(allocation + padded - array) - bytes);
    ask_for_huge_pages(array, bytes);

    horo_arena_block *block = block_of(array);
    *block = (horo_arena_block){.older = arena->newest, .allocation = allocation, .bytes = bytes};
    if (arena->newest)
        arena->newest->newer = block;
    arena->newest = block;
    arena->bytes += bytes;
    return array;
}

void *horo_grow(horo_arena *arena, void *array, size_t count, size_t size)
{
    if (!array)
        return horo_take(arena, count, size);
    const size_t bytes = block_of(array)->bytes;
    size_t needed = 0;
    if (!__builtin_mul_overflow(count, size, &needed) && needed <= bytes)
        return array;
    const size_t doubled = 2 * (bytes / size);
    void *larger = horo_take(arena, count > doubled ? count : doubled, size);
    if (larger) {
        memcpy(larger, array, bytes);
        block_of(larger)->clear = block_of(array)->clear;
        block_of(array)->clear = NULL;
        horo_give_back(arena, array);
    }
    return larger;
}

size_t horo_array_bytes(void *array)
{
    return array ? block_of(array)->bytes : 0;
}

void horo_clear_with(void *array, void (*clear)(void *array))
{
    block_of(array)->clear = clear;
}

static void free_block(horo_arena_block *block)
{
    if (block->clear)
        block->clear(block + 1);
    free(block->allocation);
}

void horo_give_back(horo_arena *arena, void *array)
{
    if (!array)
        return;
    const horo_arena_block block = *block_of(array);
    if (block.older)
        block.older->newer = block.newer;
    if (block.newer)
        block.newer->older = block.older;
    else
        arena->newest = block.older;
    arena->bytes -= block.bytes;
    free_block(block_of(array));
}

void horo_arena_release(horo_arena *arena)
{
    for (horo_arena_block *block = arena->newest; block;) {
        horo_arena_block *older = block->older;
        free_block(block);
        block = older;
    }
    *arena = (horo_arena){0};
}
