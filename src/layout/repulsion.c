#include "layout/repulsion.h"

#include <string.h>

/* A cell counts as one point from this many diagonals away. Under 1, it could push its own. */
static const double far_enough = 1.2;

struct horo_cell {
    horo_point middle;   /* the mean of its points */
    double squared_near; /* nearer than this, its halves are taken apart */
    size_t count;        /* it and the cells below it are 2 count - 1 */
};

horo_cell_tree horo_cell_tree_new(size_t count, horo_arena *arena)
{
    return (horo_cell_tree){count, horo_take(arena, count, sizeof(horo_point)),
                            horo_take(arena, 2 * count, sizeof(horo_cell))};
}

/* Moves the points in the lower half of `box` to the front, and returns how many they are. */
static size_t partition(horo_point *points, size_t count, horo_box box)
{
    const horo_point sides = horo_difference(box.high, box.low);
    const horo_point middle = horo_add_scaled(box.low, 0.5, sides);
    size_t lower = 0;
    for (size_t i = 0; i < count; i++) {
        const horo_point point = points[i];
        if (sides.x > sides.y ? point.x < middle.x : point.y < middle.y) {
            points[i] = points[lower];
            points[lower++] = point;
        }
    }
    return lower > 0 && lower < count ? lower : count / 2;
}

/* Completes a cell whose count is set, and sets the counts of its halves. */
static void split_cell(horo_cell *cell, horo_point *points)
{
    const horo_box box = horo_bounds(points, cell->count);
    cell->middle = (horo_point){0, 0};
    for (size_t i = 0; i < cell->count; i++)
        cell->middle = horo_add_scaled(cell->middle, 1 / (double)cell->count, points[i]);
    cell->squared_near =
        far_enough * far_enough * horo_squared_length(horo_difference(box.high, box.low));
    if (cell->count > 1) {
        const size_t lower = partition(points, cell->count, box);
        cell[1].count = lower;
        cell[2 * lower].count = cell->count - lower;
    }
}

void horo_cell_tree_fill(horo_cell_tree *tree, const horo_point *points)
{
    memcpy(tree->points, points, tree->count * sizeof *points);
    tree->cells[0].count = tree->count;
    /* In preorder, a cell's points follow those of the leaves before it. */
    for (size_t cell = 0, leaves = 0; leaves < tree->count; cell++) {
        split_cell(&tree->cells[cell], tree->points + leaves);
        leaves += tree->cells[cell].count == 1;
    }
}

horo_force horo_repulsion(const horo_cell_tree *tree, horo_point place)
{
    horo_force force = {{0, 0}, 0};
    const horo_cell *cell = tree->cells, *end = cell + 2 * tree->count - 1;
    while (cell < end) {
        const horo_point away = horo_difference(place, cell->middle);
        const double squared = horo_squared_length(away);
        if (squared <= cell->squared_near) {
            cell++;
            continue;
        }
        const double strength = (double)cell->count / squared;
        force.sum = horo_add_scaled(force.sum, strength, away);
        force.stiffness += strength;
        cell += 2 * cell->count - 1;
    }
    return force;
}
