"""German is complete: in its file, against the sources, and on the page."""

import html
import re
from xml.etree import ElementTree

import numpy as np
import pytest
from harness import ROOT, run, run_json, write_gsf
from pdf import noise, read_pages, tool
from sentences import places, sentences

GERMAN = ElementTree.parse(ROOT / "reports/labels-de.xml").getroot()
SENTENCES = {entry.get("english"): entry.text for entry in GERMAN.iter("sentence")}
# Words that only English has. File names, settings and codes here have none of them.
ENGLISH = re.compile(r"(?<![\w=-])(?:the|of|and|is|are|from|with|by|at|to|not|than)(?![\w=-])")
# Each is only a piece of a sentence that the German has whole.
PIECES = {" is", "s are", " was", "s were", "Noise rules ", "Added noise shifts "}


def demand(missing):
    """Fails with entries to fill in."""
    if missing:
        pytest.fail("Add to reports/labels-de.xml:\n" + "\n".join(missing), pytrace=False)


def entries_for(formats):
    return [
        f'  <sentence english="{html.escape(text, quote=False).replace(chr(34), "&quot;")}">'
        + " ".join(f"{{{k + 1}}}" for k in range(len(places(text))))
        + "</sentence>"
        for text in dict.fromkeys(formats)
        if text not in SENTENCES
    ]


def test_every_label_and_so_every_doubt_code_has_its_german():
    english = ElementTree.parse(ROOT / "reports/labels.xml").getroot()
    names = {label.get("name") for label in GERMAN.iter("label")}
    demand(
        [
            f'  <label name="{label.get("name")}">{" ".join(label.text.split())}</label>'
            for label in english
            if label.get("name") not in names
        ]
    )
    codes = re.findall(r'\] =\s*\{"([a-z-]+)"', (ROOT / "src/base/doubt_codes.c").read_text())
    assert len(codes) > 50 and not {f"doubt-{code}" for code in codes} - names


def test_every_sentence_in_the_sources_has_its_german():
    found = sentences(ROOT / "src")
    assert "Spectrum: Hann window" in found and "measure again" in found
    endings = {text for text in found if text[0] in " :" and len(text) > 60}
    whole = {text for text in endings if any(known.endswith(text) for known in SENTENCES)}
    demand(entries_for(text for text in found if text not in PIECES | whole))


def test_every_parameter_and_family_has_its_german():
    listed = run("parameters").stdout
    families = re.findall(r"\n\n(\w.*)\n[ *] ", listed)
    definitions = re.findall(r"^[ *] \S+ +\S+ +(.*)$", listed, re.MULTILINE)
    assert "Height parameters" in families and "arithmetic mean height" in definitions
    demand(entries_for(families + definitions))


def test_every_softgauge_has_its_german():
    demand(
        entries_for(
            " ".join(element.text.split()).replace("%", "%%")
            for path in sorted((ROOT / "calibration_data/softgauges").glob("*.xml"))
            for element in ElementTree.parse(path).iter()
            if element.tag in ("description", "tolerance")
        )
    )


def test_no_translation_loses_or_invents_a_value():
    for english, german in SENTENCES.items():
        used = {int(k) for k in re.findall(r"\{(\d+)=?\}", german)}
        found = places(english)
        # The ending of an English plural needs no German.
        endings = {k for k, at in enumerate(found, 1) if english[: at.start()][-1:].islower()}
        endings |= {3} if "far from the heights round %s" in english else set()
        assert set(range(1, len(found) + 1)) - endings <= used, english
        assert max(used, default=0) <= len(found), english


def german(pdf):
    text = " ".join(read_pages(pdf, "Seite {} von {}"))
    assert not [text[max(m.start() - 40, 0) : m.end() + 40] for m in ENGLISH.finditer(text)]
    assert "Die Übersetzung stammt von einem Sprachmodell" in text
    return text


@pytest.fixture
def source(tmp_path):
    z = noise(40, 90) + 1e-9 * (np.arange(90) - 45) ** 2
    z[:9], z[20, 30] = np.nan, 1e-4
    return write_gsf(tmp_path / "a1.5.gsf", z, dx=1.5e-6)


def test_a_part_has_decimal_commas_except_in_what_was_typed(source, tmp_path):
    options = [source, "--l-filter=0.025mm", "--limit=0.01um<=Sa<=0.8um", "--meta=part=2.5"]
    options += ["--parameters=all,Smr(0.5um)", "--layout=everything", "--meta=date=2024-03-09"]
    run("analyze", *options, "--language=de", "--pdf", tmp_path / "a.pdf", status=None)
    text = german(tmp_path / "a.pdf")
    sa = run_json("analyze", *options, status=None)["parameters"]["Sa"]["value"]
    assert f"{sa * 1e6:#.5g}".replace(".", ",") in text and "0,01 bis 0,8 µm" in text
    assert "arithmetischer Mittelwert der Höhe" in text and "09.03.2024" in text
    assert re.search(r"ausgestellt am \d\d\.\d\d\.\d{4} [\d:]{8} UTC", text)
    assert "Entscheidungsregel einfache" in text.split("Nachweis")[1]
    assert "L-Filter: Gaußfilter (ISO 16610-61), 25 µm" in text
    for typed in "Teil 2.5", "a1.5.gsf", "l-filter=0.025mm", "Smr(0.5um)":
        assert typed in text
    assert not re.findall(r".{20}\d\.\d+ (?:µm|mm|nm|%)", text)


def test_callouts_on_several_measurements(tmp_path):
    x = np.arange(6000) * 0.5e-6
    files = [write_gsf(tmp_path / f"{k}.gsf", [k * 1e-6 * np.sin(x / 1e-5)], 5e-7) for k in (1, 2)]
    options = ["--standard=iso4287", "--callout=Ramax 0.8", "--pdf", tmp_path / "a.pdf"]
    run("analyze", *files, *options, "--language=de", status=None)
    text = german(tmp_path / "a.pdf")
    assert "Ramax 0.8" in text and "≤ 0,8 µm" in text and "Höchstwert-Regel" in text


def test_a_lot_a_calibration_and_a_validation(source, tmp_path):
    flats = [write_gsf(tmp_path / f"{k}.gsf", np.roll(noise(40, 90), k, 0)) for k in (1, 2)]
    pdf, out = tmp_path / "a.pdf", tmp_path / "out"
    options = ["--limit=Sa<=0.8um", "--out", out, "--pdf", "--language=de"]
    run("batch", source, *flats, *options, status=None)
    assert "oberer Grenzwert 0,8 µm" in german(next(out.glob("*.pdf")))
    instrument = ["--instrument", tmp_path / "i.xml"]
    run("calibrate", "noise", *flats, *instrument, "--pdf", pdf, "--language=de")
    assert "Subtraktionsverfahren" in german(pdf)
    run("verify", ROOT / "calibration_data/softgauges/standards.xml", "--pdf", pdf, "--language=de")
    assert "Fünf Parabelbögen" in german(pdf)


def test_a_figure(source, tmp_path):
    run("plot", "material-ratio", source, tmp_path / "a.pdf", "--language=de")
    text = tool("pdftotext", tmp_path / "a.pdf", "-").decode()
    assert "Materialanteil (%)" in text and re.search(r"\d,\d", text)
    assert not re.search(r"\d\.\d", text)


def test_own_labels_override_and_the_terminal_stays_english(source, tmp_path):
    (tmp_path / "own.xml").write_text(
        '<labels version="1"><label name="part-report">Protokoll</label>'
        '<sentence english="Form: %s plane removed">Ebene weg ({1})</sentence></labels>'
    )
    layout = tmp_path / "layout.xml"
    layout.write_text('<layout version="1" blocks="full"><labels file="own.xml"/></layout>')
    options = ["analyze", source, "--layout", layout, "--pdf", tmp_path / "a.pdf"]
    english = run(*options).stdout
    assert run(*options, "--language=de").stdout == english
    text = german(tmp_path / "a.pdf")
    assert "Protokoll" in text and "Ebene weg (kleinste Quadrate)" in text
    assert "en or de" in run(*options, "--language=fr", status=2).stderr
