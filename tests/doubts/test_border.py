"""The border rules, and the doubt about what they leave out."""

import numpy as np
import pytest
from doubting import FOUR_PITS, RAW, analyze, doubts, pitted, remedied, the_value
from harness import run_json, values
from parts import bumps, per_mm2, save, texture


@pytest.mark.parametrize("places, dy", [(FOUR_PITS, 1), ([(120, 100), (9, 20)], 1.5)])
def test_pits_in_the_field_are_not_passed_for_their_dales_reaching_the_border(tmp_path, places, dy):
    cured = remedied(pitted(tmp_path, places, dy=dy), "border", "Svd<=20/mm2")
    assert cured["verdict"] == "fail" and cured["settings"]["border"] == "inner"
    assert the_value(cured) == pytest.approx(1e6 * per_mm2(len(places), (200, 240)) / dy)


@pytest.mark.parametrize("columns, rows", [(10, 10), (4, 7)])
def test_the_border_doubt_gives_the_other_value(tmp_path, columns, rows):
    y, x = np.indices((30 * rows + 1, 30 * columns + 1))
    path = save(tmp_path / "a.gsf", -np.cos(2 * np.pi * x / 30) - np.cos(2 * np.pi * y / 30))
    (doubt,) = analyze(path, "--parameters", "Shn,Sa")["doubts"]
    inside = (columns - 2) * (rows - 2)
    assert doubt["parameters"] == ["Shn"] and not doubt["blocks"]
    assert f"Shn is {columns * rows} and not {inside}." in doubt["text"]
    assert f"{columns * rows - inside} of {columns * rows} hills" in doubt["text"]
    inner = analyze(path, "--parameters", "Shn,Sdn", "--border", "inner")
    assert values(inner) == {"Shn": columns * rows, "Sdn": (columns - 1) * (rows - 1)}
    assert f"the border cuts {columns * rows - inside} and " in " ".join(inner["processing"])
    assert not inner["doubts"]


def test_the_border_is_doubted_for_the_default_parameters_too(tmp_path):
    """The greatest hill and dale lie in mid-field, so only the number left out can tell."""
    y, x = np.indices((181, 241))
    waves = -np.cos(2 * np.pi * x / 30) - np.cos(2 * np.pi * y / 30)
    z = waves * (1 + bumps(waves.shape, [(120, 90)], 1, 30))
    assert "Shn" in doubts(analyze(save(tmp_path / "a.gsf", z)), "border")[0]["parameters"]


def test_the_rule_inner_finds_the_density_of_the_uncut_map(tmp_path):
    z = texture(2, (768, 768), 5)
    options = (*RAW, "--prune", "0.3um", "--parameters", "Svd", "--border")

    def density(part, rule):
        return values(run_json("analyze", save(tmp_path / "a.gsf", part), *options, rule))["Svd"]

    tiles = [z[y : y + 192, x : x + 192] for y in range(0, 768, 192) for x in range(0, 768, 192)]
    whole = density(z, "inner")
    assert np.mean([density(tile, "inner") for tile in tiles]) == pytest.approx(whole, rel=0.05)
    assert np.mean([density(tile, "drop") for tile in tiles]) < 0.75 * whole


@pytest.mark.parametrize("radius, count", [(118, 8), (158, 6)])
def test_the_additive_recipe_sees_deep_pits_near_the_border(tmp_path, radius, count):
    def ring(n, r):
        return [
            (159.5 + r * np.cos(a), 159.5 + r * np.sin(a)) for a in np.arange(n) * 2 * np.pi / n
        ]

    shape = (320, 320)
    z = bumps(shape, ring(count, radius), -110, 5) + bumps(shape, ring(5, 37), -25, 5)
    result = analyze(
        save(tmp_path / "a.gsf", z + texture(3, shape, 3, 0.5), 8), "--recipe=additive"
    )
    assert result["verdict"] == "fail"
    assert values(result)["S5v"] == pytest.approx(105e-6, rel=0.08)


@pytest.mark.parametrize("sigma, rule", [(12, "drop"), (7, "keep")])
def test_an_undefined_value_gets_the_rule_that_gives_it(tmp_path, sigma, rule):
    """A lone dent has no pass to another dale, but it has one to the virtual pit."""
    z = bumps((120, 150), [(70, 55)], -2, sigma) + texture(4, (120, 150), 2, 1e-4)
    call = (save(tmp_path / "a.gsf", z), *RAW, "--prune", "50%", "--parameters", "Sdv")
    result = analyze(*call, "--border", rule)
    (doubt,) = result["doubts"]
    assert doubt["remedy"] == "--border virtual-pit"
    assert result["parameters"]["Sdv"]["reason"].endswith("; try --border virtual-pit")
    volume = values(analyze(*call, *doubt["remedy"].split()))["Sdv"]
    assert volume == pytest.approx(2 * 2 * np.pi * sigma**2 * 1e-18, rel=0.01)


def test_no_rule_is_offered_where_none_gives_a_value(tmp_path):
    path = save(tmp_path / "a.gsf", bumps((60, 70), [(30, 25)], 2, 9))
    assert "try" not in analyze(path, *RAW, "--parameters", "Shv")["parameters"]["Shv"]["reason"]
