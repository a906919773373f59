"""Scratches of known size, and curvature at a scale. Lengths are in µm; the texture's Sq is 0.1."""

from dataclasses import replace

import numpy as np
import pytest
from harness import SHARED, needs_shared, read_gsf, run, run_json, values, write_gsf
from pits import Pit, at, form, listed, places, sunk
from pytest import approx
from random_fields import rough_field
from scipy.ndimage import gaussian_filter
from scratches import Scratch, assortment, scratched

SHAPE, DY, SQ = (200, 320), 1.25, 0.1
STRAIGHT = Scratch(160, 125, 240, 25, 5, 1)


def texture(seed=1, shape=SHAPE, grain=1.5):
    z = rough_field(shape, grain, seed)
    return SQ * z / z.std()


def marked(*scratches):
    return scratched(texture(), scratches, dy=DY)


@pytest.fixture
def analyze(tmp_path):
    def analyze(z, *options):
        path = write_gsf(tmp_path / "map.gsf", z * 1e-6, dy=DY * 1e-6)
        return run_json("analyze", path, *options, status=None)

    return analyze


@pytest.fixture
def find(analyze):
    return lambda z, *options: listed(analyze(z, "--parameters=SIMn", *options))


@pytest.mark.parametrize(
    "scratch",
    [
        STRAIGHT,
        replace(STRAIGHT, turn=100, angle=170),
        replace(STRAIGHT, breaks=((0.3, 0.4), (0.6, 0.7))),
        replace(STRAIGHT, width=12, depth=20, angle=140),
    ],
)
def test_a_scratch_is_one_line_of_its_size(find, scratch):
    found = find(marked(scratch) + 5 * form(SHAPE), "--s-filter=none")
    (line,) = found
    assert scratch.among(found) == found and line["kind"] == "recession"
    assert line["length"] == approx(scratch.length, rel=0.03)
    assert line["angle"] == approx(scratch.angle, abs=2)
    assert line["height"] == approx(scratch.depth, rel=0.15)
    assert line["volume"] == approx(scratch.volume, rel=0.1)
    rim = max(SQ / scratch.depth, 0.01)
    assert line["width"] == approx(scratch.width * np.sqrt(-np.log2(rim)), rel=0.2)
    assert not line["touches_border"]


def test_two_that_cross_are_two_lines(find):
    pair = [STRAIGHT, replace(STRAIGHT, angle=55, length=200, depth=0.7)]
    found = find(marked(*pair))
    assert len(found) == 2
    assert [each.among(found)[0]["length"] for each in pair] == approx([240, 200], rel=0.03)


def test_one_no_deeper_than_the_roughness_is_found_and_so_is_a_ridge(find):
    faint = replace(STRAIGHT, depth=2 * SQ, width=4)
    (line,) = find(marked(faint), "--imperfections=recessions")
    assert line["length"] == approx(240, rel=0.2)
    assert find(-marked(faint), "--imperfections=recessions") == []
    (ridge,) = find(-marked(faint), "--imperfections=raisings")
    assert ridge["length"] == approx(line["length"])


def test_the_border_cuts_a_scratch(find):
    (line,) = find(marked(Scratch(160, 100, 500, 0, 5, 1)))
    assert line["touches_border"] and line["length"] == approx(320, rel=0.02)


def test_a_pit_on_a_scratch_is_an_imperfection_of_its_own(find):
    pit = Pit("cap", 160, 125, 18, 3)
    found = find(sunk(marked(STRAIGHT), [pit], dy=DY))
    assert sorted(item["shape"] for item in found) == ["line", "round"]
    assert STRAIGHT.among(found)[0]["length"] == approx(240, rel=0.03)
    assert sum(item["volume"] for item in at(found, pit)) == approx(
        pit.volume + STRAIGHT.volume, rel=0.1
    )


@pytest.mark.parametrize(
    ("option", "count"),
    [("height=0.8um", 1), ("height=2um", 0), ("size=220um", 1), ("size=260um", 0)],
)
def test_least_height_and_size_bear_on_the_whole_scratch(find, option, count):
    broken = replace(STRAIGHT, breaks=((0.45, 0.55),))
    assert len(find(marked(broken), f"--imperfection-{option}")) == count


@pytest.mark.parametrize("grain", [0, 2, 6, (1, 12), (40, 1.5), (2, 300)])
def test_gaussian_textures_have_none(find, grain):
    z = gaussian_filter(np.random.default_rng(3).normal(size=(300, 400)), grain, mode="wrap")
    assert find(SQ * z / z.std()) == []


def test_grooves_of_a_lay_count_only_if_they_stand_out(find):
    x, y = places(SHAPE, dy=DY)
    turned = texture() + 0.3 * np.sin(np.hypot(x + 100, y - 60) / 2)
    assert find(turned) == []
    grooves = [Scratch(15 + 24 * k, 125, 400, 88, 3, 0.35) for k in range(13)]
    assert find(marked(*grooves)) == []
    grooves[4].depth = 2
    (line,) = find(marked(*grooves))
    assert line["x"] == approx(grooves[4].x, abs=2)


def test_an_assortment_is_found_alike_by_any_number_of_threads(find):
    shape = (360, 640)
    laid = assortment(shape, SQ, 5, (1, DY))
    z = scratched(texture(shape=shape), laid, dy=DY)
    found = find(z, "--threads=1")
    assert len(found) == 10 and found == find(z, "--threads=3")
    for scratch in laid:
        assert [line["length"] for line in scratch.among(found)] == approx(
            [scratch.length], rel=0.05
        )


def test_the_recipe_for_a_sealing_face(analyze):
    recipe = ("--recipe=sealing-face", "--l-filter=0.08mm")
    assert values(analyze(texture(), *recipe))["SIMn"] == 0
    assert values(analyze(marked(replace(STRAIGHT, width=10)), *recipe))["SIMn"] == 1


def test_curvature_at_a_scale_is_that_of_a_least_squares_quadratic(analyze):
    x, y = places((41, 61), dy=DY)
    u, v = np.broadcast_arrays(x - 30, y - 25)
    z = np.exp(-(u * u + 2 * v * v) / 50)
    options = ("--parameters=Spc,Spc(10um),Svc(10um)", "--form=none", "--s-filter=none")
    inside = (abs(u) <= 5) & (abs(v) <= 5)
    terms = np.stack([u * u, v * v, u * v, u, v, u * 0 + 1], -1)
    a, b, *_ = np.linalg.lstsq(terms[inside], z[inside], rcond=None)[0]
    got = values(analyze(z, *options, "--border=keep"))
    assert got["Spc(10um)"] == approx(-(a + b) * 1e6, rel=1e-5)
    assert got["Spc"] > 1.3 * got["Spc(10um)"]
    assert values(analyze(-z, *options, "--border=keep"))["Svc(10um)"] == approx(
        (a + b) * 1e6, 1e-5
    )


@needs_shared
def test_fifty_scratches_on_real_textures_with_form(tmp_path):
    names = ["sur/sur-2.sur", "zygo-dat/metropro-1.dat", "opd/opd-1.opd", "plu/plu-1.plu"]
    errors = []
    for seed, name in enumerate([*names, "x3p/KautschukInfiniteFocus.x3p"]):
        path = tmp_path / "map.gsf"
        run("convert", SHARED / "data" / "files" / name, path)
        z, dx, dy = read_gsf(path)
        sq = (
            run_json("analyze", path, "--parameters=SIMn")["imperfection_search"]["texture_sq"]
            * 1e6
        )
        laid = assortment(z.shape, sq, seed, (dx * 1e6, dy * 1e6))
        z = scratched(z * 1e6 + 30 * sq * form(z.shape), laid, dx * 1e6, dy * 1e6)
        write_gsf(path, z * 1e-6, dx=dx, dy=dy)
        found = listed(run_json("analyze", path, "--parameters=SIMn", "--imperfections=recessions"))
        for scratch in laid:
            lengths = [line["length"] for line in scratch.among(found)]
            errors += [min(abs(np.array(lengths) / scratch.length - 1))] if lengths else []
    assert len(errors) >= 49 and max(errors) < 0.1
    assert sum(error < 0.05 for error in errors) >= 48
