/* Usage: cramped FILE
   Eight threads read a map in an address space with room for that, but not for an arena of
   glibc's each. Prints how many reads failed. */
#include <hilldale.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <sys/resource.h>
#include <unistd.h>

enum { THREADS = 8, READS = 10, ROOM = 60 << 20 };

static pthread_barrier_t confined;
static atomic_int failures;

static void *read_often(void *path)
{
    pthread_barrier_wait(&confined);
    for (int i = 0; i < READS; i++) {
        hd_map *map = NULL;
        failures += hd_map_read(path, NULL, &map, NULL) != HD_OK;
        hd_map_free(map);
    }
    return NULL;
}

int main(int argc, char **argv)
{
    pthread_t threads[THREADS];
    pthread_barrier_init(&confined, NULL, THREADS + 1);
    for (int i = 0; i < THREADS; i++)
        if (argc != 2 || pthread_create(&threads[i], NULL, read_often, argv[1]) != 0)
            return 2;
    unsigned long pages;
    FILE *sizes = fopen("/proc/self/statm", "r");
    if (!sizes || fscanf(sizes, "%lu", &pages) != 1 || fclose(sizes) != 0)
        return 2;
    rlim_t most = pages * (rlim_t)sysconf(_SC_PAGESIZE) + ROOM;
    if (setrlimit(RLIMIT_AS, &(struct rlimit){most, most}) != 0)
        return 2;
    pthread_barrier_wait(&confined);
    for (int i = 0; i < THREADS; i++)
        pthread_join(threads[i], NULL);
    printf("%d failures\n", failures);
    return 0;
}
