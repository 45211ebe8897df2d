/* Messages between the ranks of an MPI job.
 *
 * Loading MPI takes far longer than starting horo, so transport_mpi.c is a plug-in of its own,
 * which only a run under a launcher loads. A fault inside MPI ends the whole job.
 */
#ifndef HORO_EXPERIMENT_TRANSPORT_H
#define HORO_EXPERIMENT_TRANSPORT_H

#include <stdbool.h>

enum {
    HORO_ANY_RANK = -1
};

typedef struct {
    /* Joins the job, and gives this rank, from 0, and the number of ranks. */
    void (*join)(int *rank, int *count);
    /* Messages from one rank to another keep their order. A long one waits for its receiver. */
    void (*send)(int rank, const char *bytes, int length);
    /* Whether a message has come from `rank`, which may be any; if so, sets that and its length. */
    bool (*probe)(int *rank, int *length);
    /* Takes the message that probe found. */
    void (*receive)(int rank, char *bytes, int length);
    /* Waits for all ranks to leave. */
    void (*leave)(void);
    /* Ends every rank with this exit status. */
    void (*abort)(int status);
} horo_transport;

/* All that the plug-in exports. */
extern const horo_transport horo_mpi_transport;

#endif
