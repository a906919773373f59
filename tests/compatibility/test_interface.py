"""What a release has made public stays: names may be added, but none may go."""

import runpy
from pathlib import Path

import pytest
from harness import run

HERE = Path(__file__).parent


def test_no_released_name_is_gone():
    """Commands, options, values, defaults, parameters with their units, formats and JSON keys.
    The keys come from the schemas, which test_schema.py holds to the real output."""
    present = set(runpy.run_path(str(HERE / "record.py"))["interface"]())
    released = {
        (subject, name)
        for path in HERE.glob("*/interface.txt")
        for subject, names in (line.split(": ", 1) for line in path.read_text().splitlines())
        for name in names.split()
    }
    assert len(released) > 1000 and not released - present


@pytest.mark.parametrize(
    ("limit", "status"), [("Sq<1um", 0), ("Sq>1um", 1), ("Sq<1", 2), ("Ra<1um", 3)]
)
def test_exit_statuses(limit, status):
    run("analyze", HERE / "1.0" / "map.csv", "--limit", limit, status=status)
