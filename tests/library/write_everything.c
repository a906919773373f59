/* Reads and writes each kind of file in the folder that it is given, under the user's locale.
   Prints a half before and after, to show that locale in force. */
#include <hilldale-report.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static hd_error error;

static void must(hd_status status)
{
    if (status != HD_OK) {
        fprintf(stderr, "%s\n", error.message);
        exit(1);
    }
}

static hd_settings *settings_of(const char *const *pairs)
{
    hd_settings *settings = NULL;
    must(hd_settings_new(&settings, &error));
    for (; *pairs; pairs += 2)
        must(hd_settings_set(settings, pairs[0], pairs[1], &error));
    return settings;
}

static hd_map *through_each_format(hd_map *map)
{
    hd_entry format;
    for (size_t i = 0; hd_list(HD_FORMATS, i, &format); i++) {
        char name[64];
        if (!format.fallback)
            continue;
        snprintf(name, sizeof name, "map.%s", format.fallback);
        must(hd_map_write(map, NULL, name, &error));
        hd_map_free(map);
        must(hd_map_read(name, NULL, &map, &error));
        /* An archive holds the time of day. */
        unlink("map.x3p");
    }
    return map;
}

static void write_result(const hd_map *map)
{
    hd_settings *settings = settings_of(
        (const char *[]){"l-filter", "25.5um", "prune", "7.5%", "limit", "Sa<=0.85um", "fc",
                         "FC;H;Area:0.5%;All;Area;Mean", "curve", "material-ratio", NULL});
    must(hd_recipe_write(settings, "A title", NULL, "recipe.xml", &error));
    hd_settings_free(settings);
    settings = settings_of((const char *[]){"recipe", "./recipe.xml", NULL});
    hd_result *result = NULL;
    must(hd_analyze(map, settings, &result, &error));
    const char *const formats[] = {"json", "text", "material-ratio"};
    for (int i = 0; i < 3; i++)
        must(hd_result_write(result, formats[i], formats[i], &error));
    must(hd_pruning_curve_write(result, "csv", "curve.csv", &error));
    must(hd_result_draw(result, "surface", "surface.svg", &error));
    hd_result_free(result);
    hd_settings_free(settings);
}

static void write_lot(void)
{
    FILE *from = fopen("json", "r"), *to = fopen("lot.jsonl", "w");
    for (int byte; from && to && (byte = fgetc(from)) != EOF;)
        fputc(byte == '\n' ? ' ' : byte, to);
    if (!from || !to || fputc('\n', to) == EOF || fclose(to) != 0 || fclose(from) != 0)
        exit(1);
    hd_lot *lot = NULL;
    must(hd_lot_read("lot.jsonl", &lot, &error));
    must(hd_lot_write(lot, "csv", "lot.csv", &error));
    must(hd_lot_write(lot, "dfq", "lot.dfq", &error));
    must(hd_lot_write(lot, "json", "lot.json", &error));
    hd_lot_free(lot);
}

static void write_network(const hd_map *map)
{
    hd_network *network = NULL;
    must(hd_network_build(map, NULL, &network, &error));
    const char *const formats[] = {"summary", "graphml", "csv", "tree", "refinements", "save"};
    for (int i = 0; i < 6; i++)
        must(hd_network_write(network, formats[i], formats[i], &error));
    hd_network_free(network);
    must(hd_network_read("save", NULL, &network, &error));
    must(hd_network_write(network, "json", "network.json", &error));
    hd_network_free(network);
}

int main(int argc, char **argv)
{
    if (argc != 2 || chdir(argv[1]) != 0 || !setlocale(LC_ALL, ""))
        return 1;
    printf("%g ", 0.5);
    hd_settings *settings = settings_of((const char *[]){"size", "96", "spacing", "1.5um", NULL});
    hd_map *map = NULL;
    must(hd_map_synthesize("honed", settings, &map, &error));
    map = through_each_format(map);
    write_result(map);
    write_lot();
    write_network(map);
    hd_map_free(map);
    hd_settings_free(settings);
    printf("%g\n", 0.5);
    return 0;
}
