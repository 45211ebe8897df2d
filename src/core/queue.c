#include "core/queue.h"

horo_queue horo_queue_new(horo_arena *arena, size_t capacity, horo_precedes *precedes,
                          const void *context)
{
    return (horo_queue){0, horo_take(arena, capacity, sizeof(horo_queue_entry)),
                        horo_take(arena, capacity, sizeof(uint32_t)), precedes, context};
}

static bool is_before(const horo_queue *queue, horo_queue_entry a, horo_queue_entry b)
{
    return a.key != b.key ? a.key < b.key : queue->precedes(queue->context, a.item, b.item);
}

static void put(horo_queue *queue, size_t index, horo_queue_entry entry)
{
    queue->entries[index] = entry;
    queue->place[entry.item] = (uint32_t)index + 1;
}

/* Moves a hole up or down to where the entry belongs, and fills it. */
static void settle(horo_queue *queue, size_t hole, horo_queue_entry entry)
{
    const horo_queue_entry *entries = queue->entries;
    for (; hole > 0 && is_before(queue, entry, entries[(hole - 1) / 2]); hole = (hole - 1) / 2)
        put(queue, hole, entries[(hole - 1) / 2]);
    for (size_t child = 2 * hole + 1; child < queue->count; child = 2 * hole + 1) {
        child += child + 1 < queue->count && is_before(queue, entries[child + 1], entries[child]);
        if (!is_before(queue, entries[child], entry))
            break;
        put(queue, hole, entries[child]);
        hole = child;
    }
    put(queue, hole, entry);
}

void horo_queue_set(horo_queue *queue, int32_t item, double key)
{
    const size_t hole = queue->place[item] > 0 ? queue->place[item] - 1 : queue->count++;
    settle(queue, hole, (horo_queue_entry){key, item});
}

void horo_queue_remove(horo_queue *queue, int32_t item)
{
    if (queue->place[item] == 0)
        return;
    const size_t hole = queue->place[item] - 1;
    queue->place[item] = 0;
    if (hole < --queue->count)
        settle(queue, hole, queue->entries[queue->count]);
}

int32_t horo_queue_pop(horo_queue *queue)
{
    const int32_t item = queue->entries[0].item;
    horo_queue_remove(queue, item);
    return item;
}

void horo_queue_clear(horo_queue *queue)
{
    while (queue->count > 0)
        queue->place[queue->entries[--queue->count].item] = 0;
}
