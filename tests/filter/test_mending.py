"""Alignment, masks by height, missing values, replicas and fits to a part, through the command."""

import numpy as np
import pytest
from doubting import RAW, analyze, codes
from harness import SHARED, needs_shared, read_gsf, run, values, write_gsf

DX, DY = 1e-6, 2e-6
Y, X = np.mgrid[59:-1:-1, 0:90] * np.array([DY, DX])[:, None, None]
NOISE = np.random.default_rng(1).normal(0, 1e-8, X.shape)
TILT = 0.05 * X - 0.02 * Y
BALL = np.sqrt(1e-3**2 - (X - 40e-6) ** 2 - (Y - 70e-6) ** 2) - 1e-3
SHIFTS = np.random.default_rng(2).normal(0, 1e-7, (60, 1))
PIT = np.hypot(X - 20e-6, Y - 30e-6) <= 9.5e-6
HOLES = np.where((X + Y > 170e-6) | (np.random.default_rng(3).random(X.shape) < 0.05), np.nan, 0)


@pytest.fixture
def save(tmp_path):
    return lambda z: write_gsf(tmp_path / "in.gsf", z, DX, DY)


@pytest.fixture
def convert(tmp_path, save):
    def call(z, *options):
        run("convert", save(z), tmp_path / "out.gsf", *options)
        return read_gsf(tmp_path / "out.gsf")[0]

    return call


def less_plane(z, used):
    """Less the plane through the used points, and then its mean."""
    terms, used = np.dstack([np.ones_like(X), X, Y]), used & ~np.isnan(z)
    rest = z - terms @ np.linalg.lstsq(terms[used], z[used], rcond=None)[0]
    return rest - np.nanmean(rest)


def assert_same(got, expected, tolerance=2e-12):
    np.testing.assert_allclose(got, expected - np.nanmean(expected), rtol=0, atol=tolerance)


@pytest.mark.parametrize("method", ["median", "median-difference", "line"])
@pytest.mark.parametrize("form, shape", [("plane", TILT), ("sphere", BALL)])
def test_alignment_finds_the_rows_among_pits_gaps_and_form(convert, method, form, shape):
    true = NOISE - 2e-6 * PIT + HOLES
    tilts = SHIFTS[::-1] * X / 90e-6 * (method == "line")
    got = convert(
        true + shape + SHIFTS + tilts,
        f"--align-rows={method}",
        f"--form={form}",
        "--form-fit=robust",
    )
    assert np.nanstd(got - true) < (7e-9 if method == "median-difference" else 4e-9)


def test_columns_are_aligned_and_the_chain_says_what_goes_with_it(save):
    lay = 1e-6 * np.sin(X / 3e-6)
    result = analyze(
        save(NOISE + lay), "--align-columns=median", "--s-filter=none", "--parameters=Sq"
    )
    assert values(result)["Sq"] == pytest.approx(1e-8, rel=0.03)
    assert "crests run along the columns is removed too" in str(result["processing"])


@pytest.mark.parametrize("setting", ["--mask", "--form-mask"])
def test_masked_points_do_not_move_their_rows(convert, setting):
    wide = (X > 20e-6) & (Y > 39e-6) & (Y < 71e-6)
    true = NOISE + 1e-6 * wide
    got = convert(
        true + SHIFTS,
        "--align-rows=median",
        "--form=plane",
        setting,
        "rectangle:20um,39um,1mm,71um",
    )
    assert np.nanstd(got - true) < 3e-9
    assert np.isnan(got[wide]).all() == (setting == "--mask")


def test_rows_are_aligned_before_a_section_crosses_them(save):
    call = ("--section=column:7", "--s-filter=none", "--parameters=Pq", "--align-rows=median")
    assert values(analyze(save(NOISE + SHIFTS), *call))["Pq"] == pytest.approx(1e-8, rel=0.25)


def test_a_height_counts_from_the_form_which_is_then_fitted_again(convert):
    z = NOISE + TILT - 2e-6 * PIT + HOLES
    kept = np.where(less_plane(z, X == X) < -1e-6, np.nan, z)
    assert np.isnan(kept[PIT]).all()
    assert_same(convert(z, "--form=plane", "--mask=below:-1um"), less_plane(kept, X == X))


def test_ratios_count_from_the_top_and_on_the_same_heights(convert):
    low, high = np.quantile(NOISE, [0.2, 0.95])
    kept = np.where((NOISE < low) | (NOISE > high), np.nan, NOISE)
    assert_same(convert(NOISE, "--mask=above:5%", "--mask=below:80%"), kept)


def test_a_mask_that_takes_most_points_is_doubted_and_one_that_takes_all_refused(save):
    assert "region" in codes(analyze(save(NOISE), "--mask=below:1%", "--parameters=Sq"))
    assert "leave no measured" in run("analyze", save(NOISE), "--mask=above:-1mm", status=2).stderr
    assert (
        "no point to fit" in run("analyze", save(NOISE), "--form-mask=above:-1mm", status=2).stderr
    )


@pytest.mark.parametrize("allowed, verdict", [("19%", "undecided"), ("21%", "pass")])
@pytest.mark.parametrize("what", [["--limit=Sq<=1um"], ["--section=rows:3", "--limit=Pq<=1um"]])
def test_max_missing_does_not_count_what_a_height_masks(save, allowed, verdict, what):
    z = NOISE + 1e-6 * (X > 44.5e-6)
    z[:, 10:19] = np.nan
    call = ("--mask=above:0", *what, f"--max-missing={allowed}")
    assert analyze(save(z), *RAW, *call)["verdict"] == verdict


@pytest.mark.parametrize("mask", ["circle:20um,30um,9.5um", "below:-1um"])
def test_a_form_mask_spares_the_fit_and_keeps_the_points(convert, mask):
    z = NOISE + TILT - 2e-6 * PIT + HOLES
    assert_same(convert(z, "--form=plane", "--form-mask", mask), less_plane(z, ~PIT))


@pytest.mark.parametrize("crop, first", [([], 0), (["--crop=5um,0,1mm,1mm"], 5)])
def test_a_form_mask_keeps_its_place_on_a_reversed_section(convert, crop, first):
    z = TILT - 2e-6 * PIT
    call = ("--section=row:44", "--form=plane", "--form-mask=circle:20um,30um,9.5um", "--mirror=x")
    assert_same(convert(z, *call, *crop), -2e-6 * PIT[44:45, first:][:, ::-1])


def test_each_of_parallel_profiles_has_its_own_part_of_a_form_mask(save):
    call = ("--section=rows:12", "--s-filter=none", "--parameters=Pt")
    path, mask = save(TILT - 2e-6 * PIT), "--form-mask=circle:20um,30um,9.5um"
    level = analyze(path, *call, mask)
    assert values(level) == pytest.approx(
        values(analyze(save(-2e-6 * PIT), *call, "--form=none")), rel=1e-4, abs=0
    )


def test_a_robust_form_between_two_equal_terraces_is_doubted(save):
    z = NOISE + 1e-6 * (X > 41e-6)
    result = analyze(
        save(z), "--form-fit=robust", "--parameters=Sq", "--limit=Sq<=0.4um", "--form=plane"
    )
    assert "form-unsettled" in codes(result) and result["verdict"] == "undecided"
    assert not codes(analyze(save(NOISE - 1e-6 * PIT), "--form-fit=robust", "--parameters=Sq"))


@pytest.mark.parametrize("mirror, axes", [("x", 1), ("y", 0), ("both", (0, 1))])
def test_points_are_chosen_on_the_input_and_then_mirrored(convert, mirror, axes):
    chosen = np.where(PIT, np.nan, NOISE)[-51:-2, 5:71]
    call = ("--mask=circle:20um,30um,9.5um", "--crop=5um,4um,70um,100um", "--mirror", mirror)
    assert_same(convert(NOISE, *call, "--invert"), -np.flip(chosen, axes))


def test_a_replica_gives_the_values_of_its_part(save):
    part = np.sin((X + Y / 2) / 3e-6) * 1e-7 + NOISE - 2e-6 * PIT
    call = (
        "--parameters=Sp,Sv,Ssk,Std,Spd,Svd",
        "--mask=below:99%",
        "--s-filter-type=closing-ball",
        "--s-filter=20um",
    )
    expected = values(analyze(save(part), *call))
    assert values(analyze(save(-part[:, ::-1]), *call, "--mirror=x", "--invert")) == pytest.approx(
        expected, rel=1e-9, abs=0
    )


@pytest.mark.parametrize("written, value", [("0", "0"), ("-9999", "-9999"), ("0.5", "500nm")])
def test_a_missing_value_is_no_height_and_no_guess(tmp_path, written, value):
    z = np.round(NOISE * 1e6 + 40, 4)
    rows = [",".join(row) for row in np.where(PIT, written, z.astype(str))]
    (tmp_path / "a.csv").write_text("\n".join(rows) + "\n")
    call = ("--spacing=1um", "--z-unit=um", "--parameters=Sq", f"--missing-value={value}")
    result = analyze(tmp_path / "a.csv", *RAW, *call)
    assert values(result)["Sq"] == pytest.approx(z[~PIT].std() / 1e6, rel=1e-9, abs=0)
    assert not codes(result) & {"zeros", "gaps-assumed"}
    assert f"Missing value: {PIT.sum()} points" in str(result["processing"])


def test_zeros_are_doubted_though_alignment_moves_them(save):
    z = np.where(PIT, 0, NOISE + SHIFTS + 5e-6)
    assert "zeros" in codes(
        analyze(save(z), "--align-rows=median", "--mirror=both", "--parameters=Sq")
    )


def test_trials_repeat_every_operator_on_the_same_points(save, tmp_path):
    z = NOISE + TILT + SHIFTS + 5e-6 - 2e-6 * PIT
    z[3, 3] = 0
    call = (
        "--missing-value=0",
        "--align-rows=line",
        "--mask=above:20nm",
        "--mirror=y",
        "--form-fit=robust",
        "--form-mask=circle:20um,30um,9.5um",
        "--parameters=Sq",
        "--uncertainty",
        "--trials=40",
        "--height-uncertainty=1%",
    )
    result = analyze(save(z), *call)
    sq = result["parameters"]["Sq"]
    assert sq["uncertainty"]["standard"] == pytest.approx(0.01 * sq["value"], rel=0.05)
    run("analyze", save(z), *call, "--json", tmp_path / "a.json")
    assert values(analyze(save(z), "--recipe", tmp_path / "a.json")) == values(result)


def test_convert_writes_one_section(convert, save, tmp_path):
    assert_same(convert(NOISE, "--section=column:4"), NOISE[None, :, 4])
    refused = run("convert", save(NOISE), tmp_path / "b.gsf", "--section=rows:3", status=2)
    assert "section" in refused.stderr and not (tmp_path / "b.gsf").exists()


@pytest.mark.parametrize(
    "option",
    [
        "--mask=above:5",
        "--mask=below:101%",
        "--form-mask=above:",
        "--mirror=z",
        "--align-rows=mean",
        "--form-fit=l1",
        "--missing-value=nan",
    ],
)
def test_bad_values_are_refused(save, option):
    assert option[2:].split("=")[0] in run("analyze", save(NOISE), option, status=2).stderr


@needs_shared
def test_a_table_with_zeros_for_gaps():
    result = analyze(
        SHARED / "cases/typed/zeros-as-gaps.csv", "--missing-value=0", "--parameters=Sa"
    )
    assert values(result)["Sa"] == pytest.approx(0.410e-6, rel=0.002)
