#include "timedep/profiles.h"

static horo_status fail_for_size(const horo_profile_query *query, horo_run *run)
{
    return horo_fail(
        run, "the search needs over %zu points; raise max_points, shorten the window, or %s",
        query->max_points, query->slack != 0 ? "raise epsilon" : "take method = \"approximate\"");
}

static double most_unrolled_points(const horo_timed_network *network,
                                   const horo_profile_query *query)
{
    if (!network->period)
        return 0;
    size_t most = 0;
    for (size_t slot = 0; slot < (size_t)network->graph->edge_count; slot++) {
        const size_t count = horo_slot_delay(network, slot).count;
        most = count > most && count > 1 ? count : most;
    }
    HORO_NUMBER(periods);
    horo_subtract(&periods, query->to, query->from);
    horo_divide(&periods, &periods, network->period);
    return (double)most * horo_to_double(&periods);
}

horo_status horo_profiles_start(const horo_timed_network *network, const horo_profile_query *query,
                                horo_run *run, horo_profiles *profiles)
{
    if (network->jumping >= 0)
        return horo_fail_at_arc(network->graph, network->jumping,
                                "its delay jumps, which only method = \"discrete\" allows", run);
    if (most_unrolled_points(network, query) > (double)query->max_points)
        return fail_for_size(query, run);
    const size_t n = (size_t)network->graph->vertex_count;
    profiles->network = network;
    profiles->source = query->source;
    profiles->events = (horo_pwl_buffer){.arena = &profiles->arena};
    profiles->labels = horo_take(&profiles->arena, n, sizeof *profiles->labels);
    if (!profiles->labels)
        return HORO_NO_MEMORY;
    for (size_t v = 0; v < n; v++)
        profiles->labels[v] = (horo_profile_label){profiles->events, profiles->events};
    HORO_NUMBER(zero);
    horo_pwl_buffer *delay = &profiles->labels[query->source].delay;
    HORO_TRY(horo_pwl_append(delay, query->from, &zero));
    return horo_less(query->from, query->to) ? horo_pwl_append(delay, query->to, &zero) : HORO_OK;
}

void horo_profiles_count(horo_profiles *profiles, const horo_pwl_buffer *buffer, size_t first,
                         int sign)
{
    size_t bytes = 0;
    for (size_t i = first; HORO_EXACT && i < buffer->count; i++)
        bytes += horo_number_bytes(&buffer->points[i].time) +
                 horo_number_bytes(&buffer->points[i].value);
    const size_t points = buffer->count > first ? buffer->count - first : 0;
    profiles->counts.points += sign < 0 ? -points : points;
    profiles->counts.bytes_in_numbers += sign < 0 ? -bytes : bytes;
}

horo_status horo_profiles_check_size(const horo_profiles *profiles, const horo_profile_query *query,
                                     horo_run *run)
{
    if (profiles->counts.points > query->max_points)
        return fail_for_size(query, run);
    /* GMP aborts when memory runs out. */
    if (profiles->counts.bytes_in_numbers > horo_machine_memory() / 4)
        return horo_fail(run, "the exact numbers have outgrown a quarter of this machine's memory");
    return HORO_OK;
}

horo_status horo_change_parent(horo_pwl_buffer *parents, const horo_number *time, horo_edge arc)
{
    if (parents->count > 0 && !horo_less(&parents->points[parents->count - 1].time, time))
        parents->count--;
    if (parents->count > 0 && horo_parent_arc(&parents->points[parents->count - 1]) == arc)
        return HORO_OK;
    HORO_NUMBER(number);
    horo_set_double(&number, arc);
    return horo_pwl_append(parents, time, &number);
}
