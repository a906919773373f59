"""Lists, results and XML files as editors and shells save them."""

import json
import os
from pathlib import Path
from urllib.parse import unquote

import numpy as np
import pytest
from harness import ROOT, run, run_json, write_gsf

ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"]
QUICK = ("--parameters", "Sa", "--threads", "1")


@pytest.fixture(autouse=True)
def parts(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("lot").mkdir()
    for seed, name in enumerate(["Maß 1.gsf", "b.gsf", "unlisted.gsf", "lot/c.gsf"]):
        write_gsf(Path(name), np.random.default_rng(seed).normal(0, 1e-6, (12, 16)))


def listed(content, status=0):
    Path("list").write_bytes(content)
    run("batch", "--list", "list", "--out", "out", *QUICK, status=status)
    lines = Path("out/results.jsonl").read_text().splitlines()
    return {os.path.relpath(unquote(json.loads(line)["batch"]["path"])) for line in lines}


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_a_list_gives_its_files_and_no_others(encoding):
    text = '\r\n"Maß 1.gsf"\r\n  \r\nb.gsf \t\r\n'
    assert listed(text.encode(encoding)) == {"Maß 1.gsf", "b.gsf"}


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be"])
def test_utf16_needs_neither_a_mark_nor_a_latin_start(encoding):
    os.rename("b.gsf", "测试.gsf")
    assert listed("测试.gsf".encode(encoding)) == {"测试.gsf"}


def test_names_of_one_letter_with_nuls_are_no_utf16():
    os.rename("b.gsf", "a")
    os.rename("unlisted.gsf", "b")
    assert listed(b"a\0b\0") == {"a", "b"}


def test_backslashes_separate_folders():
    assert listed(b'"lot\\c.gsf"\r\n') == {"lot/c.gsf"}


@pytest.mark.parametrize("name", ["b.gsf ", '"b.gsf"', "lot\\c.gsf"])
def test_a_path_that_exists_as_written_wins(name):
    os.rename("unlisted.gsf", name)
    assert listed(f"{name}\n".encode()) == {name}


def test_a_path_that_is_not_found_is_named():
    Path("list").write_bytes('"fehlt ä.gsf"\r\n'.encode("cp1252"))
    call = ("batch", "--list", "list", "--out", "out", *QUICK)
    assert "fehlt ä.gsf: cannot open" in run(*call, status=2).stderr
    assert not Path("out").exists()
    assert listed(b"b.gsf\n'gone.gsf'\n", status=2) == {"b.gsf", "gone.gsf"}


@pytest.mark.parametrize("encoding", ["utf-32", "utf-32-le", "utf-32-be"])
def test_another_encoding_is_not_split_into_letters(encoding):
    Path("list").write_bytes("b.gsf\n".encode(encoding))
    assert "no list of paths" in run("batch", "--list", "list", "--out", "o", status=2).stderr


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_merge_reads_results_that_were_saved_again(encoding):
    # The curve makes a line longer than a block that is read at once.
    run("batch", "Maß 1.gsf", "b.gsf", "--out", "out", "--curve", "all", *QUICK)
    original = Path("out/results.jsonl").read_bytes()
    for path in (Path("out/results.jsonl"), Path("out/run.json")):
        text = path.read_text().replace("\n", "\r\n \r\n").rstrip()
        path.write_bytes(text.encode(encoding))
    run("merge", "out", "--out", "merged")
    assert Path("merged/results.jsonl").read_bytes() == original


def test_merge_counts_blank_lines_in_a_message():
    Path("r.jsonl").write_bytes("\r\n\r\n{}\r\n".encode("utf-16"))
    assert "line 3 is not" in run("merge", "r.jsonl", "--out", "o", status=2).stderr


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_a_result_is_a_recipe_in_any_encoding(encoding):
    first = run_json("analyze", "b.gsf", "--form", "poly:2", "--meta", "who=Jörg", *QUICK)
    Path("r.json").write_bytes(json.dumps(first, ensure_ascii=False).encode(encoding))
    assert run_json("analyze", "b.gsf", "--recipe", "r.json")["settings"] == first["settings"]


def declared(name):
    return f'<?xml version="1.0" encoding="{name}"?>\r\n' if name else ""


@pytest.mark.parametrize(
    "encoding, declaration",
    [(encoding, name) for encoding in ENCODINGS for name in ("", "UTF-8", "utf-16")]
    + [("cp437", "IBM437"), ("utf-8-sig", "windows-1252")],
)
def test_the_bytes_of_xml_go_before_its_declaration(encoding, declaration):
    text = '<recipe version="1"><setting name="meta" value="who=Jörg µ"/></recipe>'
    Path("r.xml").write_bytes((declared(declaration) + text).encode(encoding))
    result = run_json("analyze", "b.gsf", "--recipe", "r.xml", *QUICK)
    assert result["settings"]["meta"] == ["who=Jörg µ"]


def test_a_layout_may_be_utf16():
    Path("l.xml").write_bytes((ROOT / "reports/summary.xml").read_text().encode("utf-16"))
    run("analyze", "b.gsf", "--layout", "l.xml", "--pdf", "r.pdf", *QUICK)
    assert Path("r.pdf").read_bytes().startswith(b"%PDF")
