/* What a batch needs to know and do to share the machine among its worker processes.

   With OMP_PROC_BIND, OMP_PLACES or GOMP_CPU_AFFINITY, OpenMP binds the first thread to the first
   place before main() starts, and each further thread to the next. Every worker would take the
   same few. So the places count only as the set of cores that all may use. */
#include "hilldale-command.h"

#include <math.h>
#include <omp.h>
#include <sched.h>
#include <unistd.h>

#include "base/team.h"
#include "machine/resources.h"

/* Empty if OpenMP binds nothing. */
static cpu_set_t cores_of_all_places(void)
{
    cpu_set_t all;
    CPU_ZERO(&all);
    for (int place = 0; place < omp_get_num_places(); place++) {
        int cores[CPU_SETSIZE], count = omp_get_place_num_procs(place);
        if (count > CPU_SETSIZE)
            continue;
        omp_get_place_proc_ids(place, cores);
        for (int i = 0; i < count; i++)
            CPU_SET((size_t)cores[i], &all);
    }
    return all;
}

int hd_usable_cores(void)
{
    cpu_set_t placed = cores_of_all_places();
    return hd_cores_within_quota(CPU_COUNT(&placed) > 0 ? CPU_COUNT(&placed) : omp_get_num_procs());
}

double hd_usable_bytes(void)
{
    double installed = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);
    return fmin(installed, hd_cgroup_bytes(""));
}

static int team_of(int threads)
{
    hd_job job = hd_job_start(threads, NULL);
    return hd_team_for(&job, (size_t)threads);
}

void hd_start_worker_threads(int threads)
{
    cpu_set_t placed = cores_of_all_places();
    /* OpenMP binds a thread only when it starts it, and this team stays. */
#pragma omp parallel num_threads(team_of(threads))
    if (CPU_COUNT(&placed) > 0)
        (void)sched_setaffinity(0, sizeof placed, &placed);
}
