"""Real instrument files against the values that independent readers get from them."""

import re

import numpy as np
import pytest
from harness import SHARED, needs_gwyddion, needs_shared, run, run_json
from reading import damage, load, manifest

pytestmark = needs_shared
MAPS = manifest() + [row for row in manifest("manifest-new.tsv") if row["nx"]]
ROWS = {row["file"].removeprefix("files/"): row for row in MAPS}

REFUSED = {
    "plux/x3ptools-test.plux": '"LAYER_0.raw" is missing',
    "sur/rsciio-spectral_map_compressed.sur": "not a height map",
    "x3p/ISO5436-sample2.x3p": "point cloud",
    "x3p/ISO5436-sample3.x3p": "y axis is absolute",
}
FOREIGN = {name for name, row in ROWS.items() if row["format"] == "via-gwyddion"}
BY_SIZE = sorted(
    ROWS.keys() - REFUSED - FOREIGN, key=lambda name: (-int(ROWS[name]["bytes"]), name)
)
SMALLEST = sorted({ROWS[name]["format"]: name for name in BY_SIZE}.values())
BOTTOM_UP = {"x3p", "sdf", "opd", "opdx", "frt"}


def path_of(name):
    return SHARED / "data" / ROWS[name]["file"]


def options_for(row):
    """What a file does not state is given as 1 m, so that its own numbers come back."""
    if row["file"] in FOREIGN:
        return ("--reader", "gwyddion")
    if row["file"].endswith("opdx-3.txt"):  # bare columns; the manifest knows them from their twin
        return ("--spacing", row["dx_m"] + "m", "--z-unit", "m")
    spacing = () if row["dx_m"] or row["format"] == "tmd" else ("--spacing", "1m,1m")
    return spacing + (() if row["zmin_m"] else ("--z-unit", "m"))


def truth_of(row):
    columns = {"dx": "dx_m", "dy": "dy_m", "zmin": "zmin_m", "zmax": "zmax_m", "sq": "Sq_m"}
    in_notes = re.findall(r"(\w+)=([-\d.e]*\d)", row["notes"].partition("In file units")[2])
    stated = [(name, row[column]) for name, column in columns.items() if row[column]]
    return {name: float(value) for name, value in in_notes + stated}


@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=needs_gwyddion if name in FOREIGN else ()) for name in ROWS]
)
def test_sample(name, tmp_path):
    row, path = ROWS[name], path_of(name)
    if name in REFUSED:
        assert REFUSED[name] in run("info", path, status=2).stderr
        return
    options = options_for(row)
    if options:
        assert options[0] in run("info", path, status=2).stderr
    z, dx, dy = load(path, tmp_path, *options)
    assert z.shape == (int(row["ny"]), int(row["nx"]))
    assert np.isnan(z).sum() == int(row["non_measured"] or 0)

    got = {"dx": dx, "dy": dy, "zmin": np.nanmin(z), "zmax": np.nanmax(z), "sq": np.nanstd(z)}
    truth = truth_of(row)
    probed = truth.pop("probe", row["z_probe_m"])
    largest = max(abs(truth["zmin"]), abs(truth["zmax"]))
    # That file has a spacing of 1.968514e-5 in, and the manifest has the round figure.
    tolerance = 1e-5 if name == "reference/WS_8-4.pro" else 1e-6
    for key, value in truth.items():
        assert abs(got[key] - value) <= tolerance * (largest if key[0] == "z" else value), key
    if probed:
        bottom_up = row["format"] in BOTTOM_UP and path.read_bytes()[1:4] != b"BCR"
        stored = z[::-1] if bottom_up else z
        probe = stored[len(z) // 4, z.shape[1] // 3]
        np.testing.assert_allclose(probe, float(probed), rtol=1e-6)

    if name in SMALLEST:
        described = run_json("info", path, *options)["input"]
        named = {"gzip": "text"}.get(row["format"], row["format"])
        assert (described["format"], described["sha256"]) == (named, row["sha256"])
        assert (described["zmin"], described["zmax"]) == (got["zmin"], got["zmax"])


def test_formats_agree_on_which_way_is_up(tmp_path):
    """One measurement, as its instrument and as Gwyddion stored it."""
    original, _, _ = load(path_of("opd/topobank-example.opd"), tmp_path)
    measured = ~np.isnan(original)
    for name in (
        "gsf/converted-gwyddion.gsf",
        "gwy/converted-gwyddion-masked.gwy",
        "sdf/converted-gwyddion.sdf",
        "sur/converted-gwyddion.sur",
        "opdx/constructed-areal.opdx",
    ):
        z, _, _ = load(path_of(name), tmp_path)
        np.testing.assert_allclose(z[measured], original[measured], rtol=1e-5, err_msg=name)


def test_mitutoyo_settings():
    """As its certificate prints them."""
    described = run_json("info", path_of("new/xlsx/mitutoyo_2_mock.xlsx"))["input"]
    stated = {"kind": "roughness", "l_filter": 2.5e-3, "s_filter": 8e-6, "sections": 4}
    assert {key: described["profile"][key] for key in stated} == pytest.approx(stated)
    assert described["date"].startswith("2023-06-20")


def test_tiled_terrain():
    path = SHARED / "data" / "reference" / "terrain-berev.tif"
    terrain = run_json("info", path, "--z-unit", "m")["input"]
    assert [terrain[key] for key in ("nx", "ny", "dx", "dy")] == [769, 525, 1, 1]
    assert terrain["missing"] > 0 and terrain["zmin"] > 0


# A table of text does not state its size, so a cut between rows cannot be seen.
@pytest.mark.parametrize("name", [name for name in SMALLEST if ROWS[name]["format"] != "text"])
def test_cut_short(name):
    small = int(ROWS[name]["bytes"]) < 200_000
    damage(path_of(name), 50 if small else 5, 0, *options_for(ROWS[name]))
