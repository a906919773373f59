"""The operators as settings: what they do to parameters, and what the result says of them."""

import numpy as np
import pytest
from harness import run, run_json, values, write_gsf

RAW = ("--form", "none", "--s-filter", "none")
DX, DY = 1e-6, 2e-6
Y, X = np.mgrid[59:-1:-1, 0:90] * np.array([DY, DX])[:, None, None]
NOISE = np.random.default_rng(1).normal(0, 1e-7, X.shape).astype("f4").astype(float)


@pytest.fixture
def analyze(tmp_path):
    def call(z, *settings):
        path = write_gsf(tmp_path / "map.gsf", z, DX, DY)
        result = run_json("analyze", path, "--parameters", "Sq,Sz", *settings)
        return values(result)["Sq"], "\n".join(result["processing"] + result["warnings"])

    return call


def close(value, tolerance=1e-9):
    return pytest.approx(value, rel=tolerance, abs=0)


def test_crop_counts_from_the_bottom_left(analyze):
    sq, chain = analyze(NOISE, *RAW, "--crop", "10um,4um,0.05mm,41um")
    assert sq == close(NOISE[-21:-2, 10:51].std())
    assert "41 × 19 points kept; the new origin is at x = 10 µm, y = 4 µm" in chain
    assert "reaches beyond" in analyze(NOISE, "--crop", "0,0,1mm,1mm")[1]


def test_masks_add_up_in_the_coordinates_of_the_input(analyze):
    masks = ("--mask", "outside-circle:40um,50um,30um", "--mask", "rectangle:0,0,30um,40um")
    sq, chain = analyze(NOISE, *RAW, *masks, "--crop", "20um,0,89um,118um")
    disc = np.hypot(X - 40e-6, Y - 50e-6) < 30.001e-6
    assert sq == close(NOISE[disc & ((X > 30.5e-6) | (Y > 41e-6)) & (X > 19.5e-6)].std())
    assert f"Mask 1: {(~disc).sum()} points outside a circle" in chain


def test_gaps_that_a_crop_or_a_mask_makes_large_are_told(analyze):
    z = NOISE.copy()
    z[-5:, :10] = np.nan
    assert "Within the crop, 25.0 % of" in analyze(z, "--crop", "0,0,19um,18um")[1]
    chain = analyze(NOISE, "--mask", "rectangle:10um,10um,54um,68um", "--parameters", "Sq,Spd")[1]
    assert "masks are 25.0 % of the field" in chain


def test_discarded_ends_leave_the_exact_gain(analyze):
    wave = 1e-6 * np.sin(2 * np.pi * X / 30e-6)
    sq, chain = analyze(wave, *RAW, "--l-filter", "30um", "--end-effects", "discard")
    assert sq == close(0.5e-6 / np.sqrt(2), 1e-3)
    assert "60 × 44 points kept; the new origin is at x = 15 µm, y = 16 µm" in chain


def test_discarded_ends_must_leave_more_than_one_line(analyze, tmp_path):
    """Half of the cut-off is two rows, so four rows go."""
    settings = (*RAW, "--l-filter", "8um", "--end-effects", "discard")
    assert "82 × 2 points kept" in analyze(NOISE[:6], *settings)[1]
    path = write_gsf(tmp_path / "strip.gsf", NOISE[:5], DX, DY)
    assert "leaves nothing" in run("analyze", path, *settings, status=2).stderr


def test_spikes_are_counted_and_do_not_tilt_the_form(analyze):
    z = NOISE + 0.3 * X
    holed = z.copy()
    for row, column in ((0, 0), (7, 80), (7, 81), (40, 3)):
        z[row, column] += 3e-6 * (-1) ** row
        holed[row, column] = np.nan
    sq, chain = analyze(z, "--despike", "6")
    assert sq == close(analyze(holed)[0])
    assert "Spikes: 4 of 5400 points" in chain
    assert "Spikes" not in analyze(z)[1]


@pytest.mark.parametrize(
    "z",
    [
        0 * X,
        1e-6 * (X > 40e-6),
        np.round(NOISE / 2.5e-7) * 1e-8,
        1e-6 * np.sin(X / 3e-6 + Y / 7e-6),
    ],
    ids=["flat", "step", "quantised", "wave"],
)
@pytest.mark.parametrize("form", ["none", "plane"])
def test_clean_surfaces_have_no_spikes(analyze, z, form):
    assert "Spikes: 0 of" in analyze(z, "--form", form, "--despike", "6")[1]


def test_the_median_counts_what_it_changes(analyze):
    z = 0 * X
    z[5, 5] = z[20, 30] = 1e-6
    sq, chain = analyze(z, *RAW, "--median", "3")
    assert sq == 0
    assert "3 × 3 points; 2 heights changed" in chain


def test_the_chain_gives_radius_and_axis(analyze):
    across = (Y - 60e-6) * np.cos(np.pi / 6) - (X - 40e-6) * np.sin(np.pi / 6)
    sq, chain = analyze(2.5e-3 - np.sqrt(2.5e-3**2 - across**2), "--form", "cylinder")
    assert sq < 1e-13
    assert "cylinder removed, concave, radius 2.5" in chain and "axis at 30.00°" in chain
    assert "radius is uncertain" in analyze(NOISE, "--form", "sphere")[1]
    assert "sphere removed, flat" in analyze(0 * X, "--form", "sphere")[1]


def test_a_form_cannot_turn_sideways_to_shrink_the_heights(tmp_path):
    z = np.random.default_rng(2).normal(0, 1.5e-6, (3, 300))
    path = write_gsf(tmp_path / "strip.gsf", z, DX, DX)
    for options in (("sphere",), ("cylinder", "--mask", "outside-rectangle:0,0,1mm,0")):
        assert "too narrow" in run("analyze", path, "--form", *options, status=2).stderr


@pytest.mark.parametrize(
    ("kind", "ends", "words"),
    [
        ("gaussian", "reflect", "Gaussian (ISO 16610-61), 20 µm; heights mirrored"),
        ("robust", "renormalise", "robust Gaussian regression of degree 2 (ISO 16610-71), 20 µm"),
        ("spline", "point-reflect", "cubic spline (ISO 16610-62), 20 µm; heights reflected"),
        ("closing-ball", "discard", "closing by a ball (ISO 16610-81), radius 20 µm"),
        ("opening-ball", "reflect", "opening by a ball (ISO 16610-81), radius 20 µm"),
        ("closing-flat", "discard", "closing by a flat disc (ISO 16610-81), diameter 20 µm"),
        ("opening-flat", "reflect", "opening by a flat disc (ISO 16610-81), diameter 20 µm"),
    ],
)
def test_each_filter_splits_off_a_narrow_pit(analyze, kind, ends, words):
    """Closings and the robust filter pass over the pit; openings follow it down."""
    z = 0 * X
    z[30, 45], z[3:6, :9] = -1e-6, np.nan
    call = (*RAW, "--s-filter", "20um", "--s-filter-type", kind, "--end-effects", ends)
    sq, chain = analyze(z, *call)
    assert f"S-filter: {words}" in chain
    if kind == "opening-flat":
        assert sq == close(np.nanstd(z), 1e-6)
    elif kind == "opening-ball":
        assert sq > 2 * np.nanstd(z)  # the ball rounds the rim off
    elif kind in ("gaussian", "spline"):
        assert 0.05 < sq / np.nanstd(z) < 0.2
    else:
        assert sq / np.nanstd(z) < (0.06 if kind == "closing-ball" else 1e-6)


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ("--crop 1um,2um,3um", "two corners"),
        ("--crop 1,2,3,4", "has no unit"),
        ("--crop 1mm,1mm,2mm,2mm", "holds no point"),
        ("--mask circle:0,0,0", "circle:X,Y,R"),
        ("--mask circle:0,0,1m", "leave no measured point"),
        ("--mask circle:0,0,20um --crop 0,0,5um,5um", "no measured point"),
        ("--median 4", "odd"),
        ("--despike 0", "from 2 on"),
        ("--l-filter-type box", "robust"),
        ("--l-filter 0.1mm --end-effects discard", "leaves nothing"),
    ],
)
def test_bad_settings_are_explained(tmp_path, settings, words):
    path = write_gsf(tmp_path / "map.gsf", NOISE, DX, DY)
    assert words in run("analyze", path, *settings.split(), status=2).stderr
