#include "layout/pack.h"

#include "core/arena.h"
#include "core/sort.h"

enum {
    TURNS = 90 /* tried within a right angle */
};

static const double gap = 1, page_shape = 1.3; /* width over height */

static horo_point turned(horo_point point, horo_point turn)
{
    return (horo_point){point.x * turn.x - point.y * turn.y, point.x * turn.y + point.y * turn.x};
}

static horo_box turned_bounds(const horo_point *points, size_t count, horo_point turn)
{
    horo_box box = {turned(points[0], turn), turned(points[0], turn)};
    for (size_t i = 1; i < count; i++)
        box = horo_box_with(box, turned(points[i], turn));
    return box;
}

/* The cosine and sine of the turn that gives the least box, lying on its longer side. */
static horo_point best_turn(const horo_point *points, size_t count)
{
    horo_point best = {1, 0};
    double least = INFINITY;
    for (int step = 0; step < TURNS && count > 1; step++) {
        const horo_point turn = {cos(M_PI_2 * step / TURNS), sin(M_PI_2 * step / TURNS)};
        const horo_box box = turned_bounds(points, count, turn);
        const horo_point sides = horo_difference(box.high, box.low);
        if (sides.x * sides.y < least) {
            least = sides.x * sides.y;
            best = sides.x >= sides.y ? turn : (horo_point){-turn.y, turn.x};
        }
    }
    return best;
}

/* Turns and scales a drawing, puts its top left corner at the origin, and returns its sides. */
static horo_point straighten(horo_point *points, size_t count)
{
    const horo_point turn = best_turn(points, count);
    const horo_box box = turned_bounds(points, count, turn);
    const horo_point sides = horo_difference(box.high, box.low), corner = {box.low.x, box.high.y};
    const double factor = count > 1 ? 2 * (sqrt((double)count) - 1) / horo_length(sides) : 1;
    for (size_t i = 0; i < count; i++)
        points[i] = horo_scaled(factor, horo_difference(turned(points[i], turn), corner));
    return horo_scaled(factor, sides);
}

horo_status horo_pack(horo_point *points, const size_t *first, size_t drawings)
{
    horo_arena scratch HORO_SCOPED = {0};
    double *width = horo_take(&scratch, drawings, sizeof *width);
    double *height = horo_take(&scratch, drawings, sizeof *height);
    int32_t *order = horo_take(&scratch, drawings, sizeof *order);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    double area = 0, widest = 0;
    for (size_t i = 0; i < drawings; i++) {
        if (horo_interrupted())
            return HORO_INTERRUPTED;
        const horo_point sides = straighten(points + first[i], first[i + 1] - first[i]);
        width[i] = sides.x + gap;
        height[i] = sides.y + gap;
        area += width[i] * height[i];
        widest = fmax(widest, width[i]);
    }
    HORO_TRY(horo_order_descending(height, drawings, order));

    const double page_width = fmax(widest, sqrt(page_shape * area));
    horo_point corner = {0, 0};
    double next_shelf = 0;
    for (size_t rank = 0; rank < drawings; rank++) {
        const int32_t i = order[rank];
        if (corner.x + width[i] > page_width)
            corner = (horo_point){0, next_shelf};
        for (size_t point = first[i]; point < first[i + 1]; point++)
            points[point] = horo_add_scaled(points[point], 1, corner);
        corner.x += width[i];
        next_shelf = fmin(next_shelf, corner.y - height[i]);
    }
    return HORO_OK;
}
