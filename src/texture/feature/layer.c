#include <stdlib.h>

#include "texture/feature/toolbox.h"

void hd_feature_cache_free(hd_feature_cache *cache)
{
    free(cache);
}
