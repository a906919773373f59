/* Writes a DATX file to standard output, for the tests in Python. */
#include <stdio.h>

#include "io/datx_file.h"

int main(void)
{
    hd_bytes file = make_datx((datx_variant){.unit = "Fringes", .chunked = true});
    return fwrite(file.data, 1, file.size, stdout) != file.size;
}
