"""The layout "full" shows what bears on the question, in a customer's words."""

import re

import numpy as np
import pytest
from harness import ROOT, run, run_json, write_gsf
from pdf import noise, read_pages, tool
from pytest import approx

APPENDIX = "Appendix: for repeating the analysis"
FIGURES = {"Height histogram", "Material ratio curve", "Autocorrelation", "Power spectral density"}
FIGURES |= {"Hills after", "Dales after", "Pruning curve", "Change tree", "Waviness profile W"}


@pytest.fixture
def report(tmp_path):
    def report(*options, z=None, status=0):
        source = write_gsf(tmp_path / "map.gsf", noise(40, 90) if z is None else z)
        run("analyze", source, "--pdf", tmp_path / "a.pdf", *options, status=status)
        return read_pages(tmp_path / "a.pdf")

    return report


def figures_of(pages):
    return {title for title in FIGURES if title in " ".join(pages)}


def test_three_height_parameters_take_three_pages_at_most(report):
    z = noise(40, 90) + 1e-8 * (np.arange(90) - 45) ** 2
    z[:9], z[20, 30] = np.nan, 1e-4
    pages = report("--parameters=Sa,Sq,Sz", "--spacing=1.1um", z=z)
    assert len(pages) <= 3 and figures_of(pages) == {"Height histogram"}
    assert "No verdict" not in pages[0] and "More than a tenth of the points" in pages[0]


def test_a_map_that_page_one_has_no_room_for_gets_no_page_of_its_own(report):
    limits = [f"--limit=Sq<{bound}um" for bound in range(1, 23)]
    second = report("--parameters=Sa,Sq,Sz", *limits)[1]
    assert "Scale-limited surface" in second and "Height parameters" in second


@pytest.mark.parametrize(
    "options, figures",
    [
        ([], {"Height histogram", "Hills after", "Dales after"}),
        (["--limit=Sk<1mm"], {"Material ratio curve"}),
        (["--parameters=default, sdn"], {"Dales after", "Pruning curve"}),
        (["--parameters=Str"], {"Autocorrelation", "Power spectral density"}),
        (["--section=row:7", "--parameters=Ra,Rz"], {"Height histogram"}),
        (["--section=row:7", "--parameters=Rdq", "--l-filter=15um"], {"Waviness profile W"}),
    ],
)
def test_the_figures_follow_the_parameters(report, options, figures):
    assert figures_of(report(*options)) == figures


def test_a_stored_layout_keeps_its_blocks_unless_it_asks_for_others(report, tmp_path):
    layout = tmp_path / "own.xml"
    layout.write_text('<layout version="1"/>')
    assert "Change tree" in figures_of(report("--parameters=Sa", "--layout", layout))
    layout.write_text('<layout version="1" blocks="full"/>')
    assert figures_of(report("--parameters=Sa", "--layout", layout)) == {"Height histogram"}


def test_page_one_names_standard_form_and_filters(report):
    first = report("--parameters=Sa", "--form=poly:2", "--s-filter=4um", "--l-filter=25um")[0]
    assert "Standard ISO 25178-2 Form polynomial of degree 2 removed" in first
    assert "S-filter 4 µm, Gaussian L-filter 25 µm, Gaussian" in first
    first = report("--section=row:3", "--standard=iso4287", "--parameters=Ra", "--l-filter=15um")[0]
    assert "Standard ISO 4287" in first and "Cut-off λc 15 µm" in first and "profile R" in first


def test_page_one_names_what_was_done_to_the_measurement(report):
    assert "Preparation" not in report("--parameters=Sa")[0]
    options = ["--mask=circle:9um,9um,3um", "--crop=0,0,60um,30um", "--align-rows=median"]
    first = report("--parameters=Sa", *options, "--mirror=both", "--invert")[0]
    assert "rows aligned; masked by circle:9um,9um,3um; cropped to 0,0,60um,30um" in first
    assert "mirrored in x, y; heights inverted" in first


def test_callouts_repeat_no_figure_table_or_warning(report):
    callouts = "--callout=-0,08/Ra 3; -0,08/Rz 9; 0,008-/Pt 25"
    text = " ".join(report("--standard=iso4287", callouts, status=None))
    for once in "Roughness profile R", "Profile height parameters", "that the standard asks for":
        assert text.count(once) == 1, once
    assert "first callout, “-0,08/Ra 3”" in text
    numbers = re.findall(r"(\d) (?:short-map|sampling-lengths) ", text)
    assert len(numbers) > 1 and len(set(numbers)) == 1


def test_asme_defines_rp_as_the_greatest_peak(report):
    options = ["--section=row:3", "--callout=-0,025/Rv3 9um", "--parameters=Rp,Rpm"]
    text = " ".join(report(*options, "--standard=asme", status=None))
    assert "greatest peak height" in text and "greatest pit depth" in text
    assert text.count("mean peak height") == 1


def test_only_a_named_value_is_undefined_on_page_one(report):
    first, *others = report(z=np.zeros((20, 30)))
    assert "undefined" not in first and re.search(
        "Ssk undefined .* Reason: the surface is", others[0]
    )
    assert "nothing to draw" not in " ".join(others)
    assert "Ssk undefined" in report("--parameters=default,Ssk", z=np.zeros((20, 30)))[0]


def test_options_stand_in_the_appendix_alone(report):
    options = ["--section=row:3", "--parameters=Ra,Rk,Wa,Sa", "--decision-rule=guard-band"]
    pages = report(*options, "--limit=Ra<1um", "--limit=Wa<1um", "--spacing=1.1um", status=3)
    text, appendix = " ".join(pages).split(APPENDIX, 1)
    assert "--" not in text and "set --uncertainty" in appendix and "set --l-filter" in appendix
    assert "needs an uncertainty, and none is known" in pages[0]
    assert "Reason: waviness needs a cut-off " in pages[0]


def test_each_doubt_has_words_for_a_customer():
    table = (ROOT / "src/base/doubt_codes.c").read_text()
    codes = re.findall(r'\[HD_DOUBT_\w+\] =\s*\{"([\w-]+)"', table)
    labels = (ROOT / "reports/labels.xml").read_text()
    sentences = dict(re.findall(r'name="doubt-([\w-]+)">([^<]*)', labels))
    assert len(codes) > 50 and set(codes) == set(sentences)
    assert not [text for text in sentences.values() if "--" in text or not text.endswith(".")]


def test_a_long_key_and_its_limits_fit(report):
    key = "FC;D;Wolfprune:5%;Closed:50%;Area;Mean"
    first = report("--border=keep", f"--limit=0.000012345um2<={key}<=123456.789um2", status=None)[0]
    assert "123456.789" in first


def test_uncertainty_is_expanded_everywhere_and_says_what_it_omits(report, tmp_path):
    """Sq is 1 µm, so a height scale that is uncertain by 1 % gives U = 0.02 µm."""
    z = np.tile([1e-6, -1e-6], (6, 5))
    options = ["--form=none", "--s-filter=none", "--parameters=Sq", "--limit=Sq<2um"]
    options += ["--uncertainty", "--height-uncertainty=1%"]
    first, second = report(*options, z=z)[:2]
    assert "Sq 1.0000 µm 0.020" in first and "Sq 1.0000 µm 0.020" in second
    assert "covers: the height scale. It leaves out: the instrument's noise, the lateral" in first
    assert "leave out noise." in first and "leave out the height scale" not in first
    call = ("analyze", tmp_path / "map.gsf", *options)
    assert re.search(r"U \(k = 2\).*\n  Sq +0\.020 .*\n.*It leaves", run(*call).stdout)
    entry = run_json(*call)["parameters"]["Sq"]["uncertainty"]
    assert entry["coverage_factor"] == 2 and entry["expanded"] == approx(2e-8, rel=0.02, abs=0)


def test_the_bias_from_noise_is_stated_with_its_limit(report):
    """Noise of 0.6 µm in an Sq of 1 µm leaves a true 0.8 µm."""
    options = ["--form=none", "--s-filter=none", "--parameters=Sq", "--limit=Sq<2um"]
    z = np.tile([1e-6, -1e-6], (40, 25))
    first = report(*options, "--uncertainty", "--noise-sq=0.6um", z=z)[0]
    assert float(re.search(r"by about (\S+) µm", first)[1]) == approx(0.2, abs=0.02)
    assert "reaches further by the bias" in first


def test_heights_far_from_zero_are_told_apart(report):
    text = " ".join(report("--parameters=Sa", z=0.1066 + np.tile([0, 2e-6], (6, 5))))
    low, high = map(float, re.search(r"from (106\S+) mm to (106\S+) mm", text).groups())
    assert high - low == approx(0.002, rel=0.01)


def test_a_settled_length_has_no_exponent(tmp_path):
    source = write_gsf(tmp_path / "map.gsf", noise(9, 12), dx=0.25e-6, dy=0.25e-6)
    assert run_json("analyze", source)["settings"]["s-filter"] == "800nm"


def test_a_title_too_wide_for_its_figure_loses_no_word(report, tmp_path):
    layout = tmp_path / "own.xml"
    figure = '<figure name="surface" beside="spectrum"/>'
    layout.write_text(f'<layout version="1"><part>{figure}<warnings/></part></layout>')
    report("--layout", layout)
    text = " ".join(tool("pdftotext", "-raw", tmp_path / "a.pdf", "-").decode().split())
    assert "…" not in text and "on which the parameters are evaluated" in text
