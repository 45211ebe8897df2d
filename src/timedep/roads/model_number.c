#include "timedep/roads/model.h"

typedef struct {
    const horo_traffic_model *model;
    horo_run *run;
    horo_traffic_point *delays; /* of one arc */
} modeller;

static horo_status model_arc(void *context, horo_edge edge, horo_pwl_buffer *points)
{
    const modeller *self = context;
    horo_road road;
    HORO_TRY(horo_describe_road(self->model, edge, self->run, &road));
    const size_t count = horo_road_delays(&self->model->day, &road, self->delays);
    HORO_TRY(horo_pwl_reserve(points, count));
    for (size_t i = 0; i < count; i++) {
        if (!isfinite(self->delays[i].value))
            return horo_fail_at_arc(self->model->graph, edge, "the delay overflows", self->run);
        horo_set_double(&points->points[i].time, self->delays[i].time);
        horo_set_double(&points->points[i].value, self->delays[i].value);
    }
    points->count = count;
    return HORO_OK;
}

horo_status horo_model_traffic(const horo_traffic_model *model, const horo_number *period,
                               horo_run *run, horo_timed_network *network)
{
    horo_arena scratch HORO_SCOPED = {0};
    modeller self = {model, run, horo_take(&scratch, model->day.count, sizeof *self.delays)};
    if (scratch.failed)
        return HORO_NO_MEMORY;
    const horo_timed_plan plan = {
        .graph = model->graph,
        .source = model_arc,
        .context = &self,
        .expected_points = (size_t)model->graph->edge_count * model->day.count,
        .period = period,
        .unit = HORO_DAY_SECONDS / model->day.period,
    };
    return horo_timed_build(&plan, run, network);
}
