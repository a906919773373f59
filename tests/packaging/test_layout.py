"""The check of the source's layout finds each kind of breach."""

import shutil
import subprocess
import sys

import pytest
from harness import ROOT


def check(root):
    done = subprocess.run([sys.executable, ROOT / ".ci/layout", root], capture_output=True)
    return done.returncode, done.stdout.decode()


@pytest.fixture
def tree(tmp_path):
    products = shutil.ignore_patterns(".*", "*.o", "*.lo", "*.log", "*.trs", "__pycache__")
    for folder in ("src", "tests"):
        shutil.copytree(ROOT / folder, tmp_path / folder, ignore=products)
    shutil.copy(ROOT / "Makefile.am", tmp_path)
    return tmp_path


@pytest.mark.parametrize(
    "file, line, complaint",
    [
        ("src/base/job.c", '#include "map/map.h"', "points upwards"),
        ("src/base/job.c", "#include <map/map.h>", "points upwards"),
        ("src/base/job.c", '#include "../map/map.h"', "points upwards"),
        ("src/io/read.c", '#include "io/text/cell.h"', "points upwards"),
        ("src/cli/main.c", '#include "base/job.h"', "points upwards"),
        ("src/cli/main.c", '#include "settings/settings.h"', "points upwards"),
        ("src/export/json.c", "#include <cairo.h>", "only src/report"),
        ("src/map/Makefile.inc", "libcore_la_SOURCES += src/base/job.c", "of another folder"),
        ("src/io/Makefile.inc", "libcore_la_SOURCES += src/io/text/cell.c", "of another folder"),
        ("Makefile.am", "libcore_la_SOURCES += src/base/job.c", "of another folder"),
        ("src/map/new.c", "", "no Makefile.inc lists it"),
        ("tests/map/test_new.py", "", "no Makefile.inc lists it"),
        ("src/new/new.c", "", "no layer"),
        ("src/map/map.c", "int hd_list(void)\n{\n}", "belongs in src/api"),
        ("src/map/map.h", "typedef struct {\n} hd_job;", "defines the type hd_job"),
    ],
)
def test_a_breach_is_named(tree, file, line, complaint):
    (tree / file).parent.mkdir(exist_ok=True)
    with open(tree / file, "a") as stream:
        print(line, file=stream)
    status, report = check(tree)
    assert status == 1
    assert any(file in breach and complaint in breach for breach in report.splitlines())


def test_a_folder_holds_forty_files_and_no_more(tree):
    folder = tree / "src/map"
    for number in range(40 - sum(entry.is_file() for entry in folder.iterdir())):
        (folder / f"{number}.txt").touch()
    assert check(tree) == (0, "")
    (folder / "one-more.txt").touch()
    assert check(tree) == (1, "src/map: 41 files, more than 40\n")
