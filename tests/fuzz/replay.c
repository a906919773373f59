/* Usage: replay FOLDER
   Runs each target on the files in FOLDER/TARGET, without libFuzzer and so with any compiler.
   Prints a line for each target, and one for each file with its message. */
#include <glob.h>
#include <limits.h>
#include <stdlib.h>

#include "base/file.h"
#include "fuzz/targets.h"

static void replay(fuzz_target target, const char *path)
{
    hd_job job = hd_job_start(1, NULL);
    unsigned char *bytes = NULL;
    size_t size = 0;
    promise(hd_file_read(&job, path, SIZE_MAX / 2, &bytes, &size) == HD_OK);
    printf("%s\t", path);
    fflush(stdout);
    puts(fuzz_run(target, bytes, size));
    free(bytes);
}

int main(int count, char **arguments)
{
    if (count != 2)
        return 2;
    fuzz_target target;
    for (size_t i = 0; (target = fuzz_target_at(i)).name; i++) {
        puts(target.name);
        char pattern[PATH_MAX];
        hd_format(pattern, sizeof pattern, "%s/%s/*", arguments[1], target.name);
        glob_t files = {0};
        glob(pattern, 0, NULL, &files);
        for (size_t k = 0; k < files.gl_pathc; k++)
            replay(target, files.gl_pathv[k]);
        globfree(&files);
    }
    return 0;
}
