/* The cliques, as ascending lists, form a tree of prefixes. Its level j has a set for each clique
 * of j vertices, which holds the later vertices that extend it. The place of such a vertex among
 * the level's members is the number of the longer clique, and so of its set on the next level.
 */
#include "clustering/cliques/faces.h"

#include "clustering/cliques/overlap.h"
#include "core/sort.h"
#include "graph/components.h"

typedef struct {
    const horo_ordered_core *core;
    size_t stem_size;  /* k - 2: a stem is a face without its last vertex */
    horo_sets *levels; /* from 0 to stem_size, whose members are the faces */
    int32_t *sibling;  /* by vertex: its place in the set at hand, plus 1; or 0 */
    int32_t *prefix;   /* the numbers of the prefixes of the stem at hand, by their sizes */
    horo_vertex *stem;
    int32_t *parent; /* by face, for union-find */
} clique_tree;

static void mark_siblings(const clique_tree *tree, const horo_sets *level, int32_t set, bool marked)
{
    for (size_t i = level->first[set]; i < level->first[set + 1]; i++)
        tree->sibling[level->member[i]] = marked ? (int32_t)i + 1 : 0;
}

static horo_status add_extensions(const clique_tree *tree, horo_vertex last, horo_sets *level)
{
    const horo_arcs *arcs = &tree->core->arcs;
    for (size_t arc = tree->core->later[last]; arc < arcs->first[last + 1]; arc++)
        if (tree->sibling[arcs->target[arc]])
            HORO_TRY(horo_sets_put(level, arcs->target[arc]));
    return horo_sets_close(level);
}

/* Fills the level below `above`, but stops once it has more than `room` members. */
static horo_status grow_level(const clique_tree *tree, horo_sets *above, size_t room, horo_run *run)
{
    horo_sets *level = above + 1;
    *level = (horo_sets){.arena = above->arena};
    for (int32_t set = 0; set < above->count; set++) {
        mark_siblings(tree, above, set, true);
        for (size_t i = above->first[set]; i < above->first[set + 1]; i++) {
            HORO_TRY(horo_step(run, "listing small cliques", i, above->member_count));
            HORO_TRY(add_extensions(tree, above->member[i], level));
            if (level->member_count > room)
                return HORO_OK;
        }
        mark_siblings(tree, above, set, false);
    }
    return HORO_OK;
}

static horo_status grow_tree(const clique_tree *tree, size_t room, horo_run *run, bool *fits)
{
    for (horo_vertex v = 0; v < tree->core->arcs.vertex_count; v++)
        HORO_TRY(horo_sets_put(tree->levels, v));
    HORO_TRY(horo_sets_close(tree->levels));
    for (size_t size = 0; tree->levels[size].member_count <= room; size++) {
        *fits = size == tree->stem_size;
        if (*fits)
            break;
        room -= tree->levels[size].member_count;
        HORO_TRY(grow_level(tree, &tree->levels[size], room, run));
    }
    return HORO_OK;
}

/* Spells out a stem. Stems must come in order, starting from 0. Amortised O(k). */
static void visit_stem(const clique_tree *tree, int32_t stem)
{
    if (stem == 0)
        memset(tree->prefix, 0, tree->stem_size * sizeof *tree->prefix);
    tree->prefix[tree->stem_size] = stem;
    for (size_t size = tree->stem_size; size-- > 0;) {
        const horo_sets *level = &tree->levels[size];
        while (level->first[tree->prefix[size] + 1] <= (size_t)tree->prefix[size + 1])
            tree->prefix[size]++;
        tree->stem[size] = level->member[tree->prefix[size + 1]];
    }
}

/* The number of the clique that extends this one by v, which must exist. */
static int32_t extend(const horo_sets *level, int32_t clique, horo_vertex v)
{
    size_t place = level->first[clique];
    for (size_t span = horo_set_size(level, clique); span > 1; span -= span / 2)
        place += level->member[place + span / 2] <= v ? span / 2 : 0;
    return (int32_t)place;
}

static void unite(const clique_tree *tree, int32_t a, int32_t b)
{
    if (tree->parent[a] != tree->parent[b])
        horo_unite(tree->parent, a, b);
}

/* Unites a face of the stem at hand with the others of each k-clique that starts with it. Each of
 * those lacks one vertex of the face, and ends in a vertex that also extends the stem.
 */
static void unite_faces(const clique_tree *tree, int32_t face)
{
    const horo_sets *faces = &tree->levels[tree->stem_size];
    for (size_t lacking = tree->stem_size; lacking-- > 0;) {
        int32_t other = tree->prefix[lacking];
        for (size_t size = lacking; size + 1 < tree->stem_size; size++)
            other = extend(&tree->levels[size], other, tree->stem[size + 1]);
        other = extend(faces - 1, other, faces->member[face]);
        bool extended = false;
        for (size_t i = faces->first[other]; i < faces->first[other + 1]; i++) {
            const int32_t sibling = tree->sibling[faces->member[i]];
            if (sibling == 0)
                continue;
            extended = true;
            unite(tree, face, (int32_t)i);
            if (lacking == 0)
                unite(tree, face, sibling - 1);
        }
        if (!extended)
            return;
    }
}

static horo_status unite_all(const clique_tree *tree, horo_run *run)
{
    const horo_sets *faces = &tree->levels[tree->stem_size];
    horo_identity(tree->parent, faces->member_count);
    for (int32_t stem = 0; stem < faces->count; stem++) {
        visit_stem(tree, stem);
        mark_siblings(tree, faces, stem, true);
        for (size_t face = faces->first[stem]; face < faces->first[stem + 1]; face++) {
            HORO_TRY(horo_step(run, "percolating", face, faces->member_count));
            unite_faces(tree, (int32_t)face);
        }
        mark_siblings(tree, faces, stem, false);
    }
    return HORO_OK;
}

/* Turns parents into the numbers of communities, with -1 for a face of no k-clique, and returns
 * how many there are. A parent is lower than its child, so it has its number by the child's turn.
 */
static int32_t number_communities(int32_t *parent, int32_t faces, bool *has_child)
{
    for (int32_t face = 0; face < faces; face++)
        has_child[parent[face]] |= parent[face] != face;
    int32_t count = 0;
    for (int32_t face = 0; face < faces; face++) {
        if (parent[face] != face)
            parent[face] = parent[parent[face]];
        else
            parent[face] = has_child[face] ? count++ : -1;
    }
    return count;
}

/* Vertices on their way to their communities, in runs that each have one. */
typedef struct {
    horo_sets runs;
    int32_t *label;  /* by run */
    int32_t *latest; /* by vertex: the last community, plus 1, that it was sent to */
    int32_t current;
} harvest;

static horo_status send(harvest *found, const horo_ordered_core *core, horo_vertex v,
                        int32_t community)
{
    if (found->latest[v] == community + 1)
        return HORO_OK;
    found->latest[v] = community + 1;
    if (community != found->current)
        HORO_TRY(horo_sets_close(&found->runs));
    found->label = horo_grow(found->runs.arena, found->label, (size_t)found->runs.count + 1,
                             sizeof *found->label);
    if (!found->label)
        return HORO_NO_MEMORY;
    found->label[found->runs.count] = found->current = community;
    return horo_sets_put(&found->runs, core->original[v]);
}

static horo_status gather(const clique_tree *tree, horo_run *run, harvest *found)
{
    const horo_sets *faces = &tree->levels[tree->stem_size];
    for (int32_t stem = 0; stem < faces->count; stem++) {
        visit_stem(tree, stem);
        for (size_t face = faces->first[stem]; face < faces->first[stem + 1]; face++) {
            HORO_TRY(horo_step(run, "gathering communities", face, faces->member_count));
            const int32_t community = tree->parent[face];
            for (size_t i = 0; i <= tree->stem_size && community >= 0; i++) {
                const horo_vertex v = i < tree->stem_size ? tree->stem[i] : faces->member[face];
                HORO_TRY(send(found, tree->core, v, community));
            }
        }
    }
    return horo_sets_close(&found->runs);
}

horo_status horo_percolate_faces(const horo_ordered_core *core, size_t k, size_t room,
                                 horo_run *run, horo_sets *communities, bool *done)
{
    const size_t n = (size_t)core->arcs.vertex_count;
    horo_arena scratch HORO_SCOPED = {0};
    clique_tree tree = {core,
                        k - 2,
                        .levels = horo_take(&scratch, k, sizeof(horo_sets)),
                        .sibling = horo_take(&scratch, n, sizeof(int32_t)),
                        .prefix = horo_take(&scratch, k, sizeof(int32_t)),
                        .stem = horo_take(&scratch, k, sizeof(horo_vertex))};
    if (scratch.failed)
        return HORO_NO_MEMORY;
    tree.levels[0].arena = &scratch;
    *done = false;
    HORO_TRY(grow_tree(&tree, room < INT32_MAX ? room : INT32_MAX - 1, run, done));
    if (!*done)
        return HORO_OK;

    const size_t faces = tree.levels[tree.stem_size].member_count;
    tree.parent = horo_take(&scratch, faces, sizeof *tree.parent);
    bool *has_child = horo_take(&scratch, faces, sizeof *has_child);
    harvest found = {.runs.arena = &scratch, .latest = horo_take(&scratch, n, sizeof(int32_t))};
    if (scratch.failed)
        return HORO_NO_MEMORY;
    HORO_TRY(unite_all(&tree, run));
    const int32_t count = number_communities(tree.parent, (int32_t)faces, has_child);
    if (count == 0)
        return HORO_OK;
    HORO_TRY(gather(&tree, run, &found));
    return horo_join_labelled(&found.runs, found.label, count, core->graph_size, communities);
}
