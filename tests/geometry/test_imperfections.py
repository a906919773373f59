"""Imperfections of known size on made textures. Lengths are in µm, and the texture's Sq is 0.1."""

import csv

import doubting
import numpy as np
import pytest
from harness import run, run_json, values, write_gsf
from parts import save
from pits import SHAPES, Pit, at, form, listed, places, scattered, sunk
from pytest import approx
from random_fields import rough_field

SHAPE, DY, SQ = (200, 320), 1.25, 0.1
PAIR = [Pit("cap", 80, 170, 20, 4), Pit("cap", 220, 70, 12, 2)]


def texture(seed=1, shape=SHAPE, grain=1.5):
    z = rough_field(shape, grain, seed)
    return SQ * z / z.std()


@pytest.fixture
def analyze(tmp_path):
    def analyze(z, *options):
        path = write_gsf(tmp_path / "map.gsf", z * 1e-6, dy=DY * 1e-6)
        return run_json("analyze", path, "--parameters=SIMn", *options, status=None)

    return analyze


def pitted(pits, seed=1):
    return sunk(texture(seed), pits, dy=DY)


def doubts(result):
    return {doubt["code"] for doubt in result["doubts"]}


def blocking(result):
    return {doubt["code"] for doubt in result["doubts"] if doubt["blocks"]}


def test_each_attribute_is_that_of_the_pit(analyze):
    pit = Pit("flat", 130, 150, 14, 5, stretch=2, angle=30)
    (found,) = listed(analyze(pitted([pit])))
    assert (found["id"], found["kind"], found["shape"]) == (1, "recession", "other")
    assert (found["x"], found["y"], found["angle"]) == approx((130, 150, 30), abs=1)
    assert (found["length"], found["width"]) == approx((56, 28), abs=3)
    assert found["area"] == approx(np.pi * 14 * 28, rel=0.06)
    assert found["volume"] == approx(pit.volume, rel=0.01)
    assert 5 < found["height"] < 5 + 4 * SQ and not found["touches_border"]
    assert 2 * SQ < found["iso_height"] - found["height"] < 5 * SQ


def test_shapes_are_named(analyze):
    pits = [Pit("cap", 70, 180, 25, 3), Pit("cap", 200, 90, 4, 3, stretch=15, angle=120)]
    found = listed(analyze(pitted(pits)))
    assert [item["shape"] for item in found] == ["round", "line"]
    assert (found[1]["length"], found[1]["angle"]) == approx((120, 120), rel=0.12)


def test_the_kind_chooses_the_list_and_the_parameters(analyze):
    z = pitted([PAIR[0], Pit("cap", 220, 70, 12, -2)])
    pits, bumps = (analyze(z, "--imperfections", kind) for kind in ("recessions", "raisings"))
    assert [item["kind"] for item in listed(pits) + listed(bumps)] == ["recession", "raising"]
    assert values(pits).keys() - values(bumps).keys() == {"SIMsd"}
    assert values(bumps)["SIMsh"] * 1e6 == approx(2 - 3 * SQ, abs=3 * SQ)
    assert values(analyze(z))["SIMn"] == 2
    assert analyze(z, "--imperfections=recessions", "--limit=SIMsh<=1um")["verdict"] == "undecided"


def test_nothing_is_sought_unless_it_is_asked_for(analyze):
    assert "imperfections" not in analyze(pitted(PAIR), "--parameters=all")
    assert values(analyze(pitted(PAIR), "--parameters=Sq", "--imperfection-size=1um"))["SIMn"] == 2


@pytest.mark.parametrize("option", ["--imperfection-height=3um", "--imperfection-size=30um"])
def test_the_least_that_counts_changes_no_outline(analyze, option):
    (found,) = listed(analyze(pitted(PAIR), option))
    assert found["length"] == approx(40, abs=2.5)
    assert found["volume"] == approx(PAIR[0].volume, rel=0.02)


@pytest.mark.parametrize("grain", [0.3, 2, 6, 20])
@pytest.mark.parametrize("shape", [(120, 160), (400, 600)])
def test_a_gaussian_texture_has_none_and_passes(analyze, shape, grain):
    z = texture(3, shape, grain) + 20 * form(shape)
    result = analyze(z, "--imperfections=both", "--limit=SIMn<=0", "--limit=SIMsd<=1nm")
    assert set(values(result).values()) == {0} and result["verdict"] == "pass"


@pytest.mark.parametrize("options", [(), ("--l-filter=25um",), ("--form=poly:6",)])
def test_pits_on_form_are_found_with_their_volume(analyze, options):
    pits = scattered(SHAPE, SQ, 1, (1, DY), grid=(5, 4))
    found = listed(analyze(pitted(pits) + 30 * form(SHAPE), *options))
    assert all(len(at(found, pit)) == 1 for pit in pits if pit.depth > 7 * SQ)
    assert len(found) <= len(pits)
    assert {item["kind"] for item in found} == {"recession"}
    total = sum(item["volume"] for item in found)
    assert total == approx(sum(pit.volume for pit in pits), rel=0.05)


@pytest.mark.parametrize("shape", SHAPES)
def test_the_reference_does_not_sink_into_a_crater_of_a_quarter_of_the_field(analyze, shape):
    pit = Pit(shape, 140, 120, 80, 10)
    x, y = places(SHAPE, dy=DY)
    (found,) = listed(analyze(pitted([pit]) + 1e-4 * ((x - 100) ** 2 + y**2)))
    assert found["volume"] == approx(pit.volume, rel=0.03)


def test_neighbours_are_parted_and_sub_pits_joined(analyze):
    touching = [Pit("cap", 60, 60, 20, 4), Pit("cap", 97, 60, 20, 3)]
    crater = [Pit("cap", 220, 160, 45, 5), *(Pit("bell", x, 160, 15, 2) for x in (205, 235))]
    found = listed(analyze(pitted(touching + crater)))
    volumes = [sum(pit.volume for pit in crater), *(pit.volume for pit in touching)]
    assert [item["volume"] for item in found] == approx(volumes, rel=0.04)


def test_a_deep_pit_in_the_floor_of_a_crater_belongs_to_it(analyze):
    pits = [Pit("flat", 150, 120, 50, 1.5), *(Pit("cap", x, 120, 8, 5) for x in (130, 170))]
    (found,) = listed(analyze(pitted(pits)))
    assert found["volume"] == approx(sum(pit.volume for pit in pits), rel=0.02)


def test_one_that_the_border_cuts_counts(analyze):
    pit = Pit("cap", -0.5, 120, 25, 4)
    (found,) = listed(analyze(pitted([pit])))
    assert found["touches_border"] and found["volume"] == approx(pit.volume / 2, rel=0.04)


@pytest.mark.parametrize("option", ["--crop=150um,20um,300um,200um", "--mirror=x"])
def test_places_are_those_that_masks_take(analyze, option):
    found = listed(analyze(pitted(PAIR), option))[-1]
    assert (found["x"], found["y"]) == approx((220, 70), abs=1)
    mask = f"--mask=circle:{found['x']}um,{found['y']}um,{found['length']}um"
    masked = analyze(pitted(PAIR), option, mask)
    assert not at(listed(masked), PAIR[1]) and "unmeasured-patch" not in doubts(masked)


def with_hole(z, x, y, radius):
    return np.where(Pit("flat", x, y, radius, 1).depths(*places(z.shape, dy=DY)), np.nan, z)


def test_a_missing_bottom_leaves_only_depth_and_volume_open(analyze):
    z = with_hole(pitted(PAIR[:1]), 80, 170, 10)
    limits = ("SIMn<=1", "SIMe<=50um", "SIMsd<=20um", "SIMv<=9000um3", "SIMsd<=1um")
    result = analyze(z, *(f"--limit={limit}" for limit in limits[:4]))
    verdicts = [limit["verdict"] for limit in result["limits"]]
    assert verdicts == ["pass", "pass", "undecided", "undecided"]
    assert blocking(result) == {"imperfection-gaps"}
    assert analyze(z, f"--limit={limits[4]}")["verdict"] == "fail"


def test_a_gap_in_a_wall_leaves_the_depth_founded(analyze):
    result = analyze(with_hole(pitted(PAIR[:1]), 95, 170, 3), "--limit=SIMsd<=20um")
    assert result["verdict"] == "pass" and "imperfection-gaps" in doubts(result)


def test_a_hole_without_a_pit_does_not_pass(analyze):
    z = with_hole(texture(), 200, 100, 5)
    assert blocking(analyze(z, "--limit=SIMn<=0")) == {"unmeasured-patch"}
    assert analyze(z, "--limit=SIMn<=1")["verdict"] == "pass"
    for way_out in ("--imperfection-size=20um", "--mask=circle:200um,100um,8um"):
        assert analyze(z, "--limit=SIMn<=0", way_out)["verdict"] == "pass"
    z = texture()
    z[::7, ::9] = np.nan
    assert analyze(z, "--limit=SIMn<=0")["verdict"] == "pass"


def test_a_height_from_the_texture_blocks_only_where_it_decides(analyze):
    x, y = places(SHAPE, dy=DY)
    waves = 2 * SQ * np.sin(x * 2 * np.pi / 8) * np.sin(y * 2 * np.pi / 10)
    options = ("--s-filter=none", "--limit=SIMn<=0")
    least = analyze(waves, *options)["imperfection_search"]["least_height"] * 1e6
    assert 5 * SQ < least < 6.5 * SQ
    for share, verdict in ((0.8, "pass"), (0.98, "undecided"), (1.1, "undecided"), (1.5, "fail")):
        z = waves.copy()
        z[100:103, 100:103] = -share * least
        assert analyze(z, *options)["verdict"] == verdict
        chosen = analyze(z, *options, f"--imperfection-height={least}um")
        assert chosen["verdict"] == ("pass" if share < 1 else "fail")


def test_a_honed_surface_needs_a_least_height(tmp_path):
    run("synth", "honed", tmp_path / "bore.gsf", "--size=300", "--amplitude=2um")
    command = ("analyze", tmp_path / "bore.gsf", "--parameters=SIMn", "--limit=SIMn<=0")
    assert blocking(run_json(*command, status=3)) == {"imperfection-height"}
    run(*command, "--imperfection-height=5um")


@pytest.mark.parametrize("edge", [60, 160])
def test_a_terrace_is_no_pit(analyze, edge):
    x, y = places(SHAPE, dy=DY)
    step = 6 * (x + 0.2 * y > edge)
    pits = [Pit("cap", 20, 50, 10, 2), PAIR[1]]
    found = listed(analyze(pitted(pits) + step + 3 * form(SHAPE)))
    assert [item["volume"] for item in found] == approx([p.volume for p in pits[::-1]], rel=0.08)
    assert blocking(analyze(texture() + step, "--limit=SIMn<=0")) == {"terraces"}


def test_a_narrow_groove_across_the_field_is_no_step(analyze):
    x, _ = places(SHAPE)
    result = analyze(texture() - 3 * (abs(x - 100) < 5))
    assert [item["shape"] for item in listed(result)] == ["line"]
    assert "terraces" not in doubts(result)


def test_threads_change_no_bit(analyze):
    z = with_hole(sunk(texture(2, (300, 400)), PAIR, dy=DY) + 9 * form((300, 400)), 80, 170, 6)
    assert analyze(z, "--threads=1") == analyze(z, "--threads=3")


def test_the_scale_of_heights_is_that_of_the_volume(analyze):
    options = ("--parameters=SIMv", "--uncertainty", "--height-uncertainty=2%", "--trials=40")
    volume = analyze(pitted(PAIR)[:120, :160], *options)["parameters"]["SIMv"]
    assert volume["uncertainty"]["standard"] / volume["value"] == approx(0.02, rel=0.2)


def test_the_recipe_for_porosity_tells_good_from_bad(tmp_path):
    for count, status in ((10, 0), (11, 1)):  # every other one is a recession
        options = ("--size=900x150", "--spacing=4um", "--amplitude=30um", "--noise=0.5um")
        run("synth", "blemishes", tmp_path / "part.gsf", f"--count={count}", *options)
        run("analyze", tmp_path / "part.gsf", "--recipe=porosity", status=status)


def test_the_table_of_features_has_what_counts(analyze, tmp_path):
    table = tmp_path / "features.csv"
    options = ("--parameters=Shn,Sdn,Sda,Shv,SIMn", "--prune=0.1um", f"--features={table}")
    result = analyze(pitted(PAIR), "--crop=10um,20um,300um,240um", "--mirror=x", *options)
    rows = list(csv.DictReader(table.read_text().splitlines()))
    hills, dales, pits = (
        [r for r in rows if r["kind"] == k] for k in ("hill", "dale", "recession")
    )
    got = values(result)
    assert (len(hills), len(dales), len(pits)) == (got["Shn"], got["Sdn"], got["SIMn"])
    areas = [float(row["area [µm²]"]) for row in dales]
    assert areas == sorted(areas, reverse=True) and np.mean(areas) == approx(got["Sda"] * 1e12)
    assert [int(row["id"]) for row in dales] == list(range(1, len(dales) + 1))
    assert np.mean([float(row["volume [µm³]"]) for row in hills]) == approx(got["Shv"] * 1e18)
    deepest = min(dales, key=lambda row: float(row["z [µm]"]))
    for row in (deepest, pits[0]):
        assert (float(row["x [µm]"]), float(row["y [µm]"])) == approx((80, 170), abs=5)
    analyze(pitted(PAIR), "--csv-style=semicolon", *options)
    assert "\nrecession;1;round;" in table.read_text() and "." not in table.read_text()


def test_the_table_of_features_replaces_no_measurement(tmp_path):
    path, other = (write_gsf(tmp_path / name, texture() * 1e-6) for name in ("a.gsf", "b.gsf"))
    before = other.read_bytes()
    run("analyze", path, "--features", other, status=2)
    assert other.read_bytes() == before
    options = ("--section=row:3", "--features", tmp_path / "t.csv")
    assert "needs a map" in run("analyze", path, *options, status=2).stderr


@pytest.mark.parametrize("cover", ["pores", "one pit"])
def test_a_field_too_crowded_for_its_reference_never_passes(tmp_path, cover):
    """The limit is four fifths of the true volume."""
    rows, columns = np.indices((180, 198))
    if cover == "pores":
        depth = 10 * np.clip(1 - ((rows % 18 - 9) ** 2 + (columns % 18 - 9) ** 2) / 6.8**2, 0, 1)
    else:
        depth = 30.0 * ((rows - 90) ** 2 + (columns - 99) ** 2 < 80**2)
    path = save(tmp_path / "a.gsf", 5 * texture(1, depth.shape) - depth, 5)
    limit = f"SIMv<={0.8 * 25 * depth.sum()}um3"
    result = doubting.analyze(
        path, "--imperfections=recessions", "--parameters=SIMv", "--limit", limit
    )
    assert result["verdict"] == "undecided" and doubting.doubts(result, "crowded")[0]["blocks"]
