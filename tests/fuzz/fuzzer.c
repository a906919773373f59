/* Usage: fuzzer --target=NAME [--seconds=N] [LIBFUZZER-OPTION...] [FOLDER|FILE...]
   Without arguments, lists the targets. The length of a run and a hang are judged by processor
   time, since libFuzzer's own clock runs on while a busy machine keeps the fuzzer waiting. */
#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <sys/times.h>
#include <unistd.h>

#include "fuzz/targets.h"

HD_API int LLVMFuzzerInitialize(int *count, char ***arguments);
HD_API int LLVMFuzzerTestOneInput(const unsigned char *data, size_t size);

enum { HANG_SECONDS = 5 };

static fuzz_target target;
static double seconds = INFINITY;

static void on_hang(int number)
{
    static const char message[] = "This input takes too long.\n";
    (void)number, (void)!write(STDERR_FILENO, message, sizeof message - 1);
    abort();
}

static const char *after(const char *argument, const char *option)
{
    return strncmp(argument, option, strlen(option)) == 0 ? argument + strlen(option) : NULL;
}

/* With the helper programs that have ended. */
static double processor_seconds(void)
{
    struct tms used;
    times(&used);
    return (double)(used.tms_utime + used.tms_stime + used.tms_cutime + used.tms_cstime) /
           (double)sysconf(_SC_CLK_TCK);
}

int LLVMFuzzerInitialize(int *count, char ***arguments)
{
    for (int i = 1; i < *count; i++) {
        const char *value;
        if ((value = after((*arguments)[i], "--target=")))
            target = fuzz_target_called(value);
        else if ((value = after((*arguments)[i], "--seconds=")))
            promise(hd_parse_number(value, &seconds, NULL));
    }
    signal(SIGPROF, on_hang);
    if (target.name)
        return 0;
    for (size_t i = 0; fuzz_target_at(i).name; i++)
        puts(fuzz_target_at(i).name);
    exit(*count > 1 ? 2 : 0);
}

int LLVMFuzzerTestOneInput(const unsigned char *data, size_t size)
{
    setitimer(ITIMER_PROF, &(struct itimerval){.it_value.tv_sec = HANG_SECONDS}, NULL);
    fuzz_run(target, data, size);
    static unsigned runs;
    if (++runs % 64 == 0 && processor_seconds() > seconds)
        raise(SIGUSR1); /* libFuzzer then stops in order */
    return 0;
}
