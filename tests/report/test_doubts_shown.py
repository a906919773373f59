"""Doubts in every output: JSON documents, the terminal, a lot's table and reports."""

import csv
import json
import re

import numpy as np
import pytest
from harness import ROOT, run, run_json, write_gsf
from pdf import noise, read_pages, tool

# Four pits in 0.0095 mm² are 420/mm²; their dales reach the border, so the default counts none.
PITS = "--limit=Svd<=200/mm2"
UNDECIDED = 3


def pitted(path, places=((25, 20), (25, 60), (85, 20), (85, 60)), lost_rows=0):
    y, x = np.mgrid[:80, :120]
    z = noise(80, 120) / 50
    for across, down in places:
        z -= 5e-6 * np.exp(-((x - across) ** 2 + (y - down) ** 2) / 30)
    z[80 - lost_rows :] = np.nan
    return write_gsf(path, z)


@pytest.fixture
def pits(tmp_path):
    return pitted(tmp_path / "pits.gsf")


def doubts_of(document):
    """By code; of one that stands twice, that which blocks."""
    doubts = document["doubts"]
    assert list(dict.fromkeys(doubt["text"] for doubt in doubts)) == document["warnings"]
    return {doubt["code"]: doubt for doubt in sorted(doubts, key=lambda doubt: doubt["blocks"])}


def words(text):
    return " ".join(text.split())


def test_info_networks_and_curves_have_codes(pits, tmp_path):
    saved = tmp_path / "saved.hdn"
    assert doubts_of(run_json("info", pits, "--spacing=2um")).keys() == {"scale-overridden"}
    assert "scale-overridden" in doubts_of(run_json("curve", pits, "--spacing=2um"))
    built = run_json("network", pits, "--spacing=2um", "--save", saved)
    opened = run_json("network", saved, "--border=keep")
    assert doubts_of(opened).keys() == doubts_of(built).keys() | {"no-effect"}
    assert doubts_of(opened)["scale-overridden"] == doubts_of(built)["scale-overridden"]
    assert "[scale-overridden]" in run("network", saved).stdout


def test_a_network_of_the_first_release_has_sentences_alone():
    stored = ROOT / "tests" / "compatibility" / "1.0" / "network-with-warning.hdn"
    (doubt,) = run_json("network", stored)["doubts"]
    assert doubt["code"] == "uncoded" and "spacing" in doubt["text"]


def test_a_network_as_a_recipe_chooses_what_its_user_did(pits, tmp_path):
    saved, record = tmp_path / "saved.hdn", tmp_path / "network.json"
    run("network", pits, "--form=plane", "--prune=9%", "--border=keep", "--save", saved)
    assert run_json("network", saved)["chosen"] == ["form"]
    run("network", saved, "--prune=5%", "--json", record)
    assert set(run_json("analyze", pits, "--recipe", record)["chosen"]) == {"form", "prune"}


def test_the_terminal_wraps_and_puts_what_blocks_first(pits):
    text = run("analyze", pits, PITS, "--spacing=1.1um", status=UNDECIDED).stdout
    warnings = text[text.index("\nWarnings\n") :]
    assert max(map(len, warnings.splitlines())) <= 96
    assert re.findall(r"\[(border|scale-overridden)\]", warnings)[0] == "border"
    assert "[border] Blocks the verdict on Svd. Bears on" in words(warnings)
    assert "[scale-overridden] Bears on all parameters." in warnings
    result = run_json("analyze", pits, PITS, "--spacing=1.1um", status=UNDECIDED)
    for sentence in [*result["warnings"], result["limits"][0]["reason"]]:
        assert words(warnings).count(sentence) == 1


def test_a_workpiece_says_why_it_is_undecided(pits, tmp_path):
    call = ("analyze", "--limit=Sz<1mm", PITS, pitted(tmp_path / "a.gsf", ()), pits, pits)
    call += ("--prune=1um",)
    part = run_json(*call, status=UNDECIDED)
    doubts, own = doubts_of(part), part["measurements"][1]
    assert doubts["repeated-measurement"]["parameters"] == list(own["parameters"])
    border = doubts["border"]
    assert border["blocks"] and border["parameters"] == ["Svd"]
    assert (
        border["text"] == "Measurement 2, and likewise 1 more: " + doubts_of(own)["border"]["text"]
    )
    assert "reason" not in part["limits"][0]
    assert part["limits"][1]["reason"] == "measurement 2: " + own["limits"][1]["reason"]
    assert part["limits"][1]["reason"] in words(run(*call, status=UNDECIDED).stdout)


def test_a_block_that_the_16_percent_rule_outweighs_does_not_block_the_part(pits, tmp_path):
    smooth = [pitted(tmp_path / "a.gsf", ())] * 5
    part = run_json("analyze", *smooth, pits, f"{PITS}, rule=16%", "--prune=1um")
    assert part["verdict"] == "pass" and not doubts_of(part)["border"]["blocks"]


def test_a_lot_counts_the_parts_that_each_code_leaves_undecided(pits, tmp_path):
    """The third part is blocked too, but its pits are twice as deep, so it fails on Sv."""
    parts = [pits, pitted(tmp_path / "q.gsf"), pitted(tmp_path / "s.gsf", ())]
    parts.append(pitted(tmp_path / "r.gsf", [(25, 20), (25, 60), (85, 20), (85, 60)] * 2))
    out = tmp_path / "out"
    options = (PITS, "--limit=Sv<7um", "--prune=1um", "--parameters=Sq", "--spacing=1.1um")
    text = run("batch", *parts, *options, "--out", out, "--pdf", status=1).stdout
    with open(out / "results.csv", newline="") as stream:
        heading, *rows = csv.reader(stream)
    assert heading[-1] == "doubts"
    assert [row[1] for row in rows] == ["undecided", "undecided", "fail", "pass"]
    assert [row[-1].startswith("border (blocks), ") for row in rows] == [True, True, True, False]
    assert all("scale-overridden" in row[-1].split(", ") for row in rows)
    codes = json.loads((out / "lot.json").read_text())["doubts_of_parts"]
    assert "border" in rows[3][-1].split(", ")
    assert codes["border"] == {"parts": 4, "undecided": 2}
    assert codes["scale-overridden"] == {"parts": 4, "undecided": 0}
    pages = " ".join(read_pages(out / "lot.pdf"))
    for shown in (words(text), pages):
        assert re.search("border 4 2 .* scale-overridden 4 0 ", shown)
    assert "border (2)." in pages and pages.count("Blocked by: border.") == 3
    assert "upper limit < 7 µm" in pages and "upper limit 200 1/mm²" in pages


def test_a_lot_names_the_parameter_that_parts_lack(pits, tmp_path):
    run("batch", pits, "--limit=Svc>1/mm", "--out", tmp_path / "out", status=UNDECIDED)
    lot = json.loads((tmp_path / "out" / "lot.json").read_text())
    assert doubts_of(lot)["incomplete-lot"]["parameters"] == ["Svc"]


def test_a_report_shows_each_doubt_once_and_marks_values(pits, tmp_path):
    pdf = tmp_path / "part.pdf"
    call = ("analyze", pits, PITS, "--parameters=Sa,Sq,Sz,Sdn", "--pdf", pdf)
    result = run_json(*call, status=UNDECIDED)
    first = read_pages(pdf)[0]
    assert "No verdict can be given: see warning 1." in first and "--" not in first
    assert "Sdn 0 †" in first and not re.search(r"Sa \S+ µm †", first)

    result = run_json(*call, "--spacing=1.1um", status=UNDECIDED)
    text = " ".join(read_pages(pdf))
    text, appendix = text.split("Appendix: for repeating the analysis", 1)
    assert re.search(r"Warnings 1 Hills or dales that .* leaves the verdict on Svd open\.", text)
    assert re.search(r"2 A scale that the file states .* Bears on all parameters\.", text)
    assert re.search(r"1 border .* Remedy: --border inner 2 scale-overridden", appendix)
    assert result["limits"][0]["reason"] in appendix and "--" not in text
    assert [appendix.count(sentence) for sentence in result["warnings"]] == [1, 1]
    assert "arithmetic mean height 2 " in text and "number of dales 1, 2 " in text
    assert not re.search(r"--$", tool("pdftotext", "-layout", pdf, "-").decode(), re.M)


def test_a_summary_with_four_doubts_is_one_page(tmp_path):
    pdf, source = tmp_path / "part.pdf", pitted(tmp_path / "pits.gsf", lost_rows=9)
    options = [PITS, "--limit=Sa<1um, U=1nm", "--limit=Sz<9um", "--spacing=1.1um"]
    options += ["--meta=part=4711", "--meta=lot=7", "--layout=summary", "--pdf", pdf]
    result = run_json("analyze", source, *options, status=UNDECIDED)
    (page,) = read_pages(pdf)
    assert len(result["warnings"]) >= 4
    assert "Warnings to be read: 4." in page and "--" not in page
    assert all(sentence in page for sentence in result["warnings"] if "--" not in sentence)


def test_the_inner_rule_in_a_figure(tmp_path):
    source, pdf = pitted(tmp_path / "a.gsf", ((0, 40), (50, 20), (90, 60))), tmp_path / "a.pdf"
    run("plot", "dales", source, pdf, "--border=inner", "--prune=1um")
    text = words(tool("pdftotext", pdf, "-").decode())
    assert "Motifs: 3. Of these, the border rule counts 2." in text
    assert "pit on the border, left out" in text
