"""Text as instruments and people save it: counts, gap codes, cut files, units and uneven steps."""

import csv
import re
import shlex

import numpy as np
import pytest
from doubting import analyze, codes, doubts
from harness import SHARED, needs_shared, run, write_gsf
from reading import load

X = np.arange(400)
TRACE = np.round(0.5 * np.sin(X / 7) + 0.2 * np.cos(X / 2.3), 4)
MAP = np.round(np.random.default_rng(1).normal(size=(12, 16)), 4)
UM = ("--z-unit", "um")
SCALED = ("--spacing", "0.5um", *UM)
SIZED = "# Columns: 16\n# Rows: 12\n# X spacing: 1 um\n# Y spacing: 2 um\n# Z unit: um\n"


def rows(z, separator=","):
    return "".join(separator.join(f"{value:.4f}" for value in row) + "\n" for row in z)


COLUMN = rows(TRACE[:, None])
PAIRS = rows(np.c_[X / 2, TRACE], ", ")


@pytest.fixture
def saved(tmp_path):
    def save(text):
        (tmp_path / "t.txt").write_bytes(text.encode() if isinstance(text, str) else text)
        return tmp_path / "t.txt"

    return save


def check(path, z, dx, dy, *options):
    """The file gives these heights and spacings, all in µm."""
    got, got_dx, got_dy = load(path, path.parent, *options)
    np.testing.assert_allclose(got * 1e6, np.atleast_2d(z), rtol=1e-9, atol=1e-12)
    assert (got_dx * 1e6, got_dy * 1e6) == pytest.approx((dx, dy), rel=1e-5)


def refusal(path, *options):
    return " ".join(run("info", path, *options, status=2).stderr.split())


def of_trace(path, *options):
    return analyze(path, "--parameters", "Pa", *options)


@pytest.mark.parametrize(
    "text",
    [
        "400\n" + COLUMN,
        "400\n0.500\n" + COLUMN,
        "400\n0.1995\n" + COLUMN,
        "0.1995\n# points\n400\n" + COLUMN,
        "400 0.5\n" + COLUMN,
        "400 " + rows([TRACE], " "),
        "x (um), z (um)\n400\n" + PAIRS,
        "0.1995\n400\n" + PAIRS,
        "400,\n" + PAIRS,
        "400, 0.5\n" + PAIRS,
    ],
    ids=lambda text: repr(text[:20]),
)
def test_a_count_a_step_and_a_length_are_no_heights(saved, text):
    check(saved(text), TRACE, 0.5, 0.5, *SCALED)
    if text.count("\n") > 1:
        cut = "".join(text.splitlines(keepends=True)[:-30])
        assert "truncated" in refusal(saved(cut), *SCALED)


def test_a_number_unlike_the_heights_is_refused_until_they_are_counted(saved):
    assert "# Points: 401" in refusal(saved("0.5\n" + COLUMN), *SCALED)
    check(saved("# Points: 401\n0.5\n" + COLUMN), [0.5, *TRACE], 0.5, 0.5, *SCALED)


def test_a_number_beside_the_count_gives_the_spacing_only_with_a_unit(saved):
    assert "--spacing 0.5um for a step" in refusal(saved("400\n0.5\n" + COLUMN), *UM)
    check(saved("400\n0.5\n" + COLUMN), TRACE, 0.5, 0.5, "--xy-unit", "um", *UM)
    check(saved("400\n0.1995\n" + COLUMN), TRACE, 0.5, 0.5, "--xy-unit", "mm", *UM)
    assert "step or the length" in refusal(saved("400\n10\n" + COLUMN), "--xy-unit", "um", *UM)


def test_a_line_with_a_unit_serves_both_columns(saved):
    check(saved("um\n400\n" + PAIRS), TRACE, 0.5, 0.5)


def test_axes_beside_a_border_of_gaps(saved):
    z = MAP.copy()
    z[0] = z[:, 0] = np.nan
    table = np.c_[[np.nan, *(20 + 2 * np.arange(12))], np.r_[[10 + np.arange(16)], z]]
    check(saved(rows(table, " ")), z[::-1], 1, 2, "--xy-unit", "um", *UM)


@pytest.mark.parametrize("pair", [(-99.9999, -99.9997), (-9999, 9999), (65535, 65534)])
def test_several_codes_of_gaps(saved, pair):
    z = MAP.copy()
    z[:, :2] = pair
    check(saved(SIZED + rows(z)), np.where(np.abs(z) > 99, np.nan, z), 1, 2)


def test_heights_with_nines_are_no_gaps(saved):
    z = np.round(99.9995 + MAP / 2000, 4)
    check(saved(SIZED + rows(z)), z, 1, 2)


def test_zeros_among_heights_are_a_doubt(saved):
    z = 40 + MAP / 2
    z[4:6, 5:9] = 0
    assert "zeros" in codes(analyze(saved(SIZED + rows(z))))


def test_a_cut_file_is_not_stretched_over_its_field(saved):
    head = "# Channel: Height\n# Width: 16 um\n# Height: 12 um\n# Value units: um\n"
    assert "damaged-file" not in codes(analyze(saved(head + rows(MAP))))
    assert "damaged-file" in codes(analyze(saved(head + rows(MAP[:11]))))
    assert "damaged-file" not in codes(analyze(saved("# Rows: 11\n" + head + rows(MAP[:11]))))
    assert "truncated" in refusal(saved(head + rows(MAP[:1, :6]).strip()))


def test_a_profile_shorter_than_its_stated_length(saved):
    table = "x (um),z (um)\n" + PAIRS
    assert "damaged-file" not in codes(of_trace(saved("Length,200 um\n" + table)))
    assert "damaged-file" in codes(of_trace(saved("Length,210 um\n" + table)))
    assert "truncated" in refusal(saved("Length,210 um\nResolution,0.5 um/sample\n" + table))


@pytest.mark.parametrize("lost", range(2, 8))
def test_a_file_cut_within_its_last_cell(saved, lost):
    z = np.c_[MAP[:4, :5], [0.1234, 0.2345, 0.3456, 0.4567]]
    z[0, 0] = 0.25
    assert "truncated" in refusal(saved(rows(z)[:-lost]), *SCALED)


def test_coordinates_with_five_digits_past_a_power_of_ten(saved):
    z = np.resize(TRACE, (2, 736))
    text = "".join(
        f"{(x + 0.5) * 1.63424e-6:.5g} {(y + 0.5) * 1.90661e-6:.5g} {z[1 - y, x]}\n"
        for y in range(2)
        for x in range(736)
    )
    check(saved(text), z, 1.63424, 1.9066, "--xy-unit", "m", *UM)


@pytest.mark.parametrize("unit", [b" \xa6\xccm", b"\xa0\xb5m", "\u00a0µm".encode()])
def test_spellings_of_a_unit_in_the_header(saved, unit):
    check(saved(SIZED.encode().replace(b" um", unit) + rows(MAP).encode()), MAP, 1, 2)


@pytest.mark.parametrize(
    ("head", "row", "factor"),
    [
        ("x,z\n", "{} mm,{} um\n", 1),
        ("", "{}mm {}nm\n", 1e-3),
        ("", '"{}\u00a0mm";"{}\u00a0µinch"\n', 0.0254),
        ("x (mm)\tz (µinch)\n", "{}\t\u00a0{}\n", 0.0254),
    ],
)
def test_units_in_cells(saved, head, row, factor):
    text = head + "".join(row.format(x / 2000, z) for x, z in zip(X, TRACE, strict=True))
    check(saved(text.replace("-", "\u2212")), TRACE * factor, 0.5, 0.5)


def test_cells_of_one_column_need_one_unit(saved):
    assert "line 3, column 2" in refusal(saved("0 um,1 um\n1 um,3 um\n2 um,900 nm\n3 um,2 um\n"))


@pytest.mark.parametrize(
    "rows_below",
    ["a,1 um\n1 um,3 um\n2 um,9 um\n3 um,2 um\n", "a,1\n" + PAIRS],
    ids=["units", "bare"],
)
def test_a_damaged_first_row_is_no_title(saved, rows_below):
    assert "line 2" in refusal(saved("x,z\n" + rows_below), *SCALED)


def test_profiles_one_below_the_other_are_channels(saved):
    table = "".join(f"{k},{x / 2},{k * TRACE[x]}\n" for k in (1, 2, 4) for x in X)
    path, units = saved("Sample,x,y\n" + table), ("--xy-unit", "um", *UM)
    check(path, TRACE, 0.5, 0.5, *units)
    check(path, 4 * TRACE, 0.5, 0.5, *units, "--channel", "Sample 4")
    assert "channel" in codes(of_trace(path, *units))


@pytest.mark.parametrize(
    "keys",
    [
        "X-len = {} X-resolution {} points/scanline: {}",
        "X-Maß = {} X-Auflösung {} Punkte/Zeile : {}",
    ],
)
def test_ptb_profiles(saved, keys):
    check(saved(f"Profil 1\n{keys.format(0.1995, 2000, 400)}\n{COLUMN}"), TRACE, 0.5, 0.5)
    assert "truncated" in refusal(saved(f"Profil 1\n{keys.format(0.2, 2000, 401)}\n{COLUMN}"))


# ---- The last check ----


@pytest.mark.parametrize(
    "text", [COLUMN + "400.0000\n", "-77.5000\n" + COLUMN], ids=["last", "first"]
)
def test_an_odd_end_of_a_profile_withholds_the_verdict(saved, text):
    call = (saved(text), *SCALED, "--form", "none", "--s-filter", "none", "--parameters", "Pq")
    blocked = analyze(*call, "--limit", "Pq<=1um")
    doubt = doubts(blocked, "odd-edge")[0]
    assert blocked["verdict"] == "undecided" and doubt["blocks"]
    cured = analyze(*call, "--limit", "Pq<=1um", *shlex.split(doubt["remedy"]))
    assert cured["verdict"] == "pass"
    assert cured["limits"][0]["value"] == pytest.approx(TRACE.std() * 1e-6, rel=1e-3)
    assert analyze(*call, "--limit", "Pq<=100um")["verdict"] == "pass"
    accepted = analyze(*call, "--limit", "Pq<=1um", "--accept=odd-edge", "--accept=spike")
    assert accepted["verdict"] == "fail"


@pytest.mark.parametrize("edge", [np.s_[0], np.s_[-1], np.s_[:, 0], np.s_[:, -2:]], ids=str)
def test_an_odd_row_or_column_is_cropped_by_its_remedy(saved, edge):
    z = MAP.copy()
    z[edge] += 50
    call = (saved(SIZED + rows(z)), "--form", "none", "--s-filter", "none", "--parameters", "Sz")
    doubt = doubts(analyze(*call, "--limit", "Sz<=10um"), "odd-edge")[0]
    assert doubt["blocks"]
    cured = analyze(*call, "--limit", "Sz<=10um", *shlex.split(doubt["remedy"]))
    assert cured["verdict"] == "pass"
    assert cured["limits"][0]["value"] == pytest.approx(np.ptp(z[z < 25]) * 1e-6)


def test_a_steep_or_stepped_profile_has_no_odd_end(saved):
    for z in (TRACE + X, TRACE + 30 * (X % 100 > 1), TRACE + 200 * np.exp(-X / 20)):
        assert "odd-edge" not in codes(of_trace(saved(rows(z[:, None])), *SCALED))


# ---- --xy-unit ----


def test_xy_unit_serves_coordinates_and_steps(saved):
    assert "--xy-unit um --z-unit um" in refusal(saved(PAIRS))
    check(saved(PAIRS), TRACE, 500, 500, "--xy-unit", "mm", *UM)
    steps = saved("dx = 0.5\ndy = 2\n" + rows(MAP))
    assert "--xy-unit" in refusal(steps, *UM)
    check(steps, MAP, 0.5, 2, "--xy-unit", "um", *UM)


def test_xy_unit_does_not_make_an_index_a_coordinate(saved):
    table = rows(np.c_[X, TRACE])
    check(saved("Step: 0.5\n" + table), TRACE, 0.5, 0.5, "--xy-unit", "um", *UM)
    assert "--spacing" in refusal(saved("Index,Height\n" + table), "--xy-unit", "um", *UM)


def test_xy_unit_warns_where_it_overrides_or_is_idle(saved, tmp_path):
    for path in (saved(SIZED + rows(MAP)), write_gsf(tmp_path / "m.gsf", MAP / 1e6, 1e-3, 2e-3)):
        assert "scale-overridden" in codes(analyze(path, "--xy-unit", "mm"))
        assert "no-effect" in codes(analyze(path, "--xy-unit", "mm", "--spacing", "1um"))
    check(saved(SIZED + rows(MAP)), MAP, 1000, 2000, "--xy-unit", "mm")
    assert "scale-overridden" not in codes(analyze(tmp_path / "t.txt", "--xy-unit", "um"))
    assert load(tmp_path / "m.gsf", tmp_path, "--xy-unit", "mm")[1] == pytest.approx(1e-6)


# ---- --grid ----

UNEVEN = np.r_[0, X[1:] / 2 + np.random.default_rng(2).uniform(-0.15, 0.15, 399)]


def listed(x, z):
    return "x (um),z (um)\n" + "".join(f"{a:.17g},{b:.17g}\n" for a, b in zip(x, z, strict=True))


def test_the_refusal_of_uneven_steps_names_a_grid_that_works(saved):
    path = saved(listed(UNEVEN[::-1], TRACE[::-1]))
    spacing = float(re.search(r"--grid ([\d.]+)um", refusal(path))[1])
    assert spacing == pytest.approx(np.median(np.diff(UNEVEN)), rel=2e-3)
    expected = np.interp(np.arange(0, UNEVEN[-1], spacing), UNEVEN, TRACE)
    for grid in ("auto", f"{spacing}um"):
        check(path, expected, spacing, spacing, "--grid", grid)
    result = of_trace(path, "--grid", "auto")
    assert "smooths" in doubts(result, "resampled")[0]["text"]
    assert any(step.startswith("Grid:") for step in result["processing"])
    assert "does not suit" in refusal(path, "--grid", "1pm")


def test_resampling_lowers_a_sine_as_mathematics_says(saved):
    """Straight lines through N points of a period keep a mean square of (2 + cos(2π/N)) / 6."""
    path = saved(listed(X[:385], np.sin(2 * np.pi * X[:385] / 8)))
    z = load(path, path.parent, "--grid", "0.02um")[0][0, :-1] * 1e6
    assert np.mean(z**2) == pytest.approx((2 + np.cos(2 * np.pi / 8)) / 6, rel=1e-4)


def test_resampling_bridges_no_gap(saved):
    z = np.where(X == 50, -9999, TRACE)
    kept = (X < 200) | (X > 210)
    grid = np.arange(0, UNEVEN[-1], 0.25)
    expected = np.interp(grid, UNEVEN, TRACE)
    for first, last in ((49, 51), (199, 211)):
        expected[(grid > UNEVEN[first]) & (grid < UNEVEN[last])] = np.nan
    check(saved(listed(UNEVEN[kept], z[kept])), expected, 0.25, 0.25, "--grid", "0.25um")


def test_one_stray_position_leaves_the_heights_as_stored(saved):
    path = saved(listed(X / 2 + 0.1 * (X == 99), TRACE))
    check(path, TRACE, 0.5, 0.5)
    assert "mean step" in doubts(of_trace(path), "scale-assumed")[0]["text"]


# ---- Imitations of instruments' files ----

LAYOUTS = SHARED / "cases" / "layouts"
PLAIN_TABLES = (
    "nan-corner",
    "unit-count",
    "desc-count",
    "stacked",
    "desc-ptb",
    "desc-keyence",
    "desc-zygo",
)


@needs_shared
@pytest.mark.parametrize("start", PLAIN_TABLES)
def test_shared_layouts(tmp_path, start):
    with (LAYOUTS / "values.tsv").open(encoding="utf-8") as lines:
        found = [
            row for row in csv.DictReader(lines, delimiter="\t") if row["file"].startswith(start)
        ]
    assert found
    for row in found:
        bare = [[]] if start in ("unit-count", "desc-ptb") else []
        for options in [row["options"].split(), *bare]:
            z, dx, dy = load(LAYOUTS / row["file"], tmp_path, *options)
            assert z.shape == (int(row["ny"]), int(row["nx"]))
            assert np.isnan(z).sum() == int(row["non_measured"])
            got = (dx, dy, np.nanmin(z), np.nanmax(z), np.nanstd(z))
            keys = ("dx_m", "dy_m", "zmin_m", "zmax_m", "Sq_m")
            assert got == pytest.approx([float(row[key] or row["dx_m"]) for key in keys], rel=1e-5)


@pytest.mark.parametrize(("code", "scale"), [(-9999, 900), (-1000, 1), (5000, 1)])
def test_a_repeated_extreme_far_from_the_heights_is_a_gap_code(saved, code, scale):
    z = np.round(MAP * scale, 4)
    z[3, 4:9] = code
    check(saved(rows(z)), np.where(z == code, np.nan, z), 0.5, 0.5, *SCALED)


def test_a_flat_floor_near_the_heights_is_no_gap_code(saved):
    z = np.round(MAP * 100, 4)
    z[3, 4:9] = -2000
    check(saved(rows(z)), z, 0.5, 0.5, *SCALED)


def test_a_grid_far_coarser_than_the_points_is_refused(saved):
    path = saved(rows(np.c_[X / 2 + 0.2 * np.sin(X), TRACE], ", "))
    assert "does not suit" in refusal(path, "--xy-unit", "um", *UM, "--grid", "20um")
