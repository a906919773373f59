# "make install" relinks a library that other tests are using, so .ci/run runs staged-install apart.
PYTHON_TESTS += tests/packaging/test_layout.py tests/packaging/test_packaging.py
