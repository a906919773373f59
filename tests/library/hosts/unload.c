/* Usage: unload LIBRARY FILE
   Loads a library as a plug-in, analyses, closes it, and goes on to use FFTW. */
#include <dlfcn.h>
#include <fftw3.h>
#include <hilldale.h>
#include <stdio.h>

#define CALL(name) (__extension__(__typeof__(&(name))) dlsym(library, #name))

int main(int argc, char **argv)
{
    void *library = argc == 3 ? dlopen(argv[1], RTLD_NOW) : NULL;
    hd_map *map = NULL;
    hd_result *result = NULL;
    if (!library || CALL(hd_map_read)(argv[2], NULL, &map, NULL) ||
        CALL(hd_analyze)(map, NULL, &result, NULL))
        return 2;
    CALL(hd_result_free)(result);
    CALL(hd_map_free)(map);
    dlclose(library);
    fftw_complex points[64];
    fftw_destroy_plan(fftw_plan_dft_1d(64, points, points, FFTW_FORWARD, FFTW_ESTIMATE));
    puts(dlopen(argv[1], RTLD_NOW | RTLD_NOLOAD) ? "still loaded" : "unloaded");
    return 0;
}
