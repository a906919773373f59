/* The private TIFF tags that give heights a scale. */
#ifndef HD_IO_FORMATS_TIFF_TAGS_H
#define HD_IO_FORMATS_TIFF_TAGS_H

#include <tiffio.h>

#include "io/raster.h"

/* Takes the spacing, the unit, the scale and the no-data value from GeoTIFF's and GDAL's tags. */
void hd_apply_geotiff(hd_reading *reading, TIFF *tiff, hd_grid *grid, hd_raster *raster);

/* Park Systems keeps the measurement in tags; the visible image is a preview. */
bool hd_is_park_tiff(TIFF *tiff);
hd_status hd_read_park_tiff(hd_reading *reading, TIFF *tiff);

#endif
