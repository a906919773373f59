/* A host of both installed libraries, which needs an installed recipe, layout and font. */
#include <hilldale-report.h>
#include <stdio.h>

int main(void)
{
    hd_error error;
    hd_settings *settings = NULL;
    hd_map *map = NULL;
    hd_result *result = NULL;
    int failed = hd_settings_new(&settings, &error) ||
                 hd_settings_set(settings, "recipe", "grinding-wheel", &error) ||
                 hd_map_read("wheel.x3p", settings, &map, &error) ||
                 hd_analyze(map, settings, &result, &error) ||
                 hd_report_write(result, settings, "host.pdf", &error);
    if (failed)
        fprintf(stderr, "%s\n", error.message);
    hd_result_free(result);
    hd_map_free(map);
    hd_settings_free(settings);
    return failed;
}
