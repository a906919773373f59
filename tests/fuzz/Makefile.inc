# The fuzz targets, and the tests that replay their inputs.
