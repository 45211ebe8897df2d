/* A link's label is the first link of its community. */
#include "clustering/links/search.h"

enum {
    MOST = HORO_MOST_EXHAUSTED_LINKS
};

static const double least_gain = 1e-9;

static bool may_take(const horo_links *links, const int32_t *label, int32_t link, int32_t first)
{
    return first == link ||
           (label[first] == first && links->strength[first] > 0 && links->strength[link] > 0);
}

/* Gives a link the lowest label from `least` that it may take, and each later link its lowest. */
static void fill_from(const horo_links *links, int32_t link, int32_t least, int32_t *label)
{
    for (; link < links->count; link++, least = 0) {
        while (!may_take(links, label, link, least))
            least++;
        label[link] = least;
    }
}

static bool next_partition(const horo_links *links, int32_t *label)
{
    for (int32_t link = links->count - 1; link > 0; link--)
        if (label[link] < link) {
            fill_from(links, link, label[link] + 1, label);
            return true;
        }
    return false;
}

horo_status horo_exhaust_links(const horo_links *links, int32_t *label)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_tally row = horo_tally_new(&scratch, MOST);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    double gain[MOST][MOST] = {{0}}, highest = -1;
    for (int32_t e = 0; e < links->count; e++) {
        horo_tally_row(links, e, &row);
        for (int32_t f = 0; f < e; f++)
            gain[e][f] = row.sum[f] * links->total - links->strength[e] * links->strength[f];
        horo_tally_clear(&row);
    }
    int32_t trial[MOST] = {0};
    fill_from(links, 0, 0, trial);
    do {
        double sum = 0;
        for (int32_t e = 0; e < links->count; e++)
            for (int32_t f = trial[e]; f < e; f++)
                sum += trial[e] == trial[f] ? gain[e][f] : 0;
        if (sum > highest + least_gain) {
            highest = sum;
            memcpy(label, trial, (size_t)links->count * sizeof *label);
        }
    } while (next_partition(links, trial));
    return HORO_OK;
}
