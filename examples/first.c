/* cc first.c $(pkg-config --cflags --libs hilldale) && ./a.out part.x3p */
#include <hilldale.h>
#include <stdio.h>

int main(int argc, char **argv)
{
    hd_error error;
    hd_map *map = NULL;
    hd_result *result = NULL;
    double spd;
    if (hd_map_read(argc > 1 ? argv[1] : "-", NULL, &map, &error) == HD_OK &&
        hd_analyze(map, NULL, &result, &error) == HD_OK &&
        hd_result_value(result, "Spd", &spd, &error) == HD_OK)
        printf("%g peaks/mm²\n", spd / 1e6);
    else
        fprintf(stderr, "%s\n", error.message);
    hd_doubt doubt;
    for (size_t i = 0; hd_result_doubt(result, i, &doubt); i++)
        printf("[%s] %s Remedy: %s\n", doubt.code, doubt.text, doubt.remedy);
    hd_result_free(result);
    hd_map_free(map);
    return error.status == HD_OK ? 0 : 2;
}
