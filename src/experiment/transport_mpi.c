#include "experiment/transport.h"

#include <mpi.h>
#include <stdlib.h>
#include <string.h>

enum {
    TAG = 0
};

/* Open MPI looks for network cards for a fifth of a second, and one machine needs none. */
static void skip_networks_if_local(void)
{
    const char *all = getenv("OMPI_COMM_WORLD_SIZE"), *here = getenv("OMPI_COMM_WORLD_LOCAL_SIZE");
    if (all && here && strcmp(all, here) == 0 && !getenv("OMPI_MCA_mtl"))
        setenv("OMPI_MCA_pml", "ob1", false);
}

/* Kernels have threads, but only the main one sends. */
static void join_job(int *rank, int *count)
{
    int provided = 0;
    skip_networks_if_local();
    MPI_Init_thread(NULL, NULL, MPI_THREAD_FUNNELED, &provided);
    MPI_Comm_rank(MPI_COMM_WORLD, rank);
    MPI_Comm_size(MPI_COMM_WORLD, count);
}

static void send_message(int rank, const char *bytes, int length)
{
    MPI_Send(bytes, length, MPI_BYTE, rank, TAG, MPI_COMM_WORLD);
}

static bool probe_message(int *rank, int *length)
{
    const int source = *rank == HORO_ANY_RANK ? MPI_ANY_SOURCE : *rank;
    int found = 0;
    MPI_Status status;
    /* A probe that finds nothing fetches what has arrived, which only the next one sees. */
    for (int attempt = 0; attempt < 2 && !found; attempt++)
        MPI_Iprobe(source, TAG, MPI_COMM_WORLD, &found, &status);
    if (found) {
        *rank = status.MPI_SOURCE;
        MPI_Get_count(&status, MPI_BYTE, length);
    }
    return found;
}

static void receive_message(int rank, char *bytes, int length)
{
    MPI_Recv(bytes, length, MPI_BYTE, rank, TAG, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
}

static void leave_job(void)
{
    MPI_Finalize();
}

static void abort_job(int status)
{
    MPI_Abort(MPI_COMM_WORLD, status);
}

const horo_transport horo_mpi_transport = {
    join_job, send_message, probe_message, receive_message, leave_job, abort_job,
};
