"""Results for spreadsheets with semicolons and decimal commas."""

import csv
import re
from pathlib import Path

import numpy as np
import pytest
from harness import run, write_gsf

SEMICOLON = ("--csv-style", "semicolon")


@pytest.fixture(autouse=True)
def part(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_gsf(Path("Maß;1.gsf"), np.random.default_rng(1).normal(0, 1e-6, (30, 40)))


def cells(path, delimiter):
    assert Path(path).read_bytes().startswith(b"\xef\xbb\xbf") == (delimiter == ";")
    with open(path, encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file, delimiter=delimiter, strict=True))


def with_decimal_commas(rows):
    number = re.compile(r"[-+.e\d]+")
    return [[c.replace(".", ",") if number.fullmatch(c) else c for c in row] for row in rows]


@pytest.mark.parametrize(
    "command, option",
    [
        ("analyze", "material-ratio"),
        ("analyze", "autocorrelation"),
        ("analyze", "autocorrelation-2d"),
        ("analyze", "power-spectrum"),
        ("analyze", "angular-spectrum"),
        ("network", "csv"),
        ("network", "hill-labels"),
        ("curve", "csv"),
        ("curve", "diagram"),
    ],
)
def test_each_table_has_the_same_cells_and_may_be_replaced(command, option):
    call = (command, "Maß;1.gsf", f"--{option}", "t.csv")
    run(*call)
    plain = cells("t.csv", ",")
    run(*call, *SEMICOLON)
    assert cells("t.csv", ";") == with_decimal_commas(plain)
    run(*call)
    assert cells("t.csv", ",") == plain


def test_a_lot_changes_its_style_without_a_new_analysis():
    call = ("batch", "Maß;1.gsf", "--out", "out", "--meta", 'a.b=v1.2 "µ"', "--parameters", "Sa")
    run(*call)
    plain, record = cells("out/results.csv", ","), Path("out/results.jsonl").read_bytes()
    for _ in range(2):
        assert "1 skipped as done" in run(*call, *SEMICOLON).stdout
    assert cells("out/results.csv", ";") == with_decimal_commas(plain)
    assert Path("out/results.jsonl").read_bytes() == record
    run("merge", "out", "--out", "merged", *SEMICOLON)
    assert Path("merged/results.csv").read_bytes() == Path("out/results.csv").read_bytes()


def test_text_is_no_formula_in_a_style_from_a_recipe():
    run("recipe", "write", "r.xml", *SEMICOLON)
    run("batch", "Maß;1.gsf", "--out", "out", "--recipe", "r.xml", "--meta", "note==1+1, @a")
    heading, row = cells("out/results.csv", ";")
    assert row[heading.index("meta.note")] == "'=1+1, '@a"


def test_a_measurement_with_semicolons_is_not_taken_for_labels():
    Path("m.csv").write_text("1;1;2\n1;1;2\n")
    run("network", "Maß;1.gsf", "--hill-labels", "m.csv", *SEMICOLON, status=2)
    assert Path("m.csv").read_text() == "1;1;2\n1;1;2\n"
