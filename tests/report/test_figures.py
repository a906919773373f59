"""Where things land in each figure, for the surfaces of tests/figures/surfaces.h.
Lengths are in µm. A test's name starts with that of its figure."""

import itertools
import re

import numpy as np
import pytest
from harness import ROOT, run, write_gsf
from picture import ACCENT, INK, MUTED, RED, WHITE, Picture
from pytest import approx

PLAIN = ("--form=none", "--s-filter=none")


def paled(colour, white):
    channels = (int(c * (1 - white) + 255 * white + 0.5) for c in colour.to_bytes(3, "big"))
    return int.from_bytes(bytes(channels), "big")


def roof(x, y):
    f = np.interp(x, [0, 20, 38, 70, 92, 104, 120], [0, 5, 4, 9, 1, 6.5, 0])
    return f + np.interp(y, [0, 20, 48, 64, 80], [0, 6.3, 2.1, 5.1, 0])


def sampled(function, nx, ny):
    """With dx = 1 and dy = 2, top row first."""
    return function(np.arange(nx)[None, :], 2 * np.arange(ny)[::-1, None])


def phase(x, y):
    return 2 * np.pi * (0.05 * x + 0.025 * y)


ROOFS = sampled(roof, 121, 41)
MEAN = ROOFS.mean()
WAVE = np.sin(sampled(phase, 160, 60))
# The place of each, and the height of the saddle at which it ends.
PEAKS = {(20, 20): 10.3, (104, 20): 7.3, (20, 64): 9.1, (70, 64): 11.1, (104, 64): 8.6}
SUMMIT = (70, 20)
PITS = {(38, 48): 7.1, (92, 48): 6.1}
SADDLES = [(38, 20), (92, 20), (38, 64), (92, 64), (20, 48), (70, 48), (104, 48)]
FLANKS = [(10, 10), (55, 12), (80, 12), (68, 18), (112, 10), (66, 60)]


@pytest.fixture
def draw(tmp_path):
    def draw(figure, z, *options):
        source = write_gsf(tmp_path / "map.gsf", z * 1e-6, dy=2e-6)
        run("plot", figure, source, tmp_path / "figure.pdf", *PLAIN, *options)
        return Picture(tmp_path / "figure.pdf")

    return draw


def assert_same_places(found, expected, tolerance=0.02):
    expected = np.reshape(list(expected), (-1, 2))
    assert len(found) == len(expected), found
    for place in expected:
        assert np.abs(found - place).max(axis=1).min() < tolerance, (place, found)


def assert_heights(plot, bar, expected, places=FLANKS):
    tolerance = 0.04 * np.ptp(bar.y.value(np.array([bar.low[1], bar.high[1]])))  # Poppler smooths
    for x, y in places:
        assert bar.read_colour(plot.colour_at(x, y)) == approx(expected(x, y), abs=tolerance)


def longest(lines):
    return max(lines, key=len)


def test_every_figure_has_tests_of_its_data_and_of_its_picture():
    table = (ROOT / "src/report/figures/table.c").read_text()
    figures = re.findall(r'\{"([\w-]+)",\s+HD_SAY_', table)
    assert len(figures) == table.count("HD_FOR_") - 3 >= 15  # three are in hd_figure_suits()
    of_data = "".join(file.read_text() for file in (ROOT / "tests/figures").glob("test_*.c"))
    for name in [figure.replace("-", "_") for figure in figures] + ["lot"]:
        assert f"cmocka_unit_test({name}_" in of_data, name
        assert any(test.startswith(f"test_{name}_") for test in globals()), name


def test_step_outlines_each_terrace_on_its_side_of_the_edge(draw):
    plot = draw("step", sampled(lambda x, y: (y > 25) + 0.02 * x, 121, 41)).plots[0]
    assert 10 < np.concatenate(plot.lines(RED))[:, 1].max() < 20
    assert 30 < np.concatenate(plot.lines(INK))[:, 1].min() < 45


def test_groove_marks_width_and_depth_on_a_profile(draw):
    z = sampled(lambda x, y: 3 * np.minimum(abs(x - 40) / 14 - 1, 0) + 0.02 * x + y, 121, 1)
    (plot,) = draw("groove", z).plots
    expected = [(33, -1.5), (47, -1.5), (40, 0), (40, -3)]
    assert_same_places(np.concatenate(plot.lines(RED)), expected)


def test_cross_hatch_draws_the_stronger_family_in_red(draw):
    z = sampled(lambda x, y: np.sin(y - x / 2) + np.sin((x + y) / 2) / 2, 121, 41)
    plot = draw("cross-hatch", z).plots[0]
    for colour, slope in [(RED, 0.5), (INK, -1)]:
        assert np.polyfit(*longest(plot.lines(colour)).T, 1)[0] == approx(slope, abs=0.02)


def test_sections_marks_the_evaluated_part_of_each_line_on_the_levelled_map(draw):
    tilted = ROOFS + sampled(lambda x, y: x + y, 121, 41)
    ends = ("--l-filter=20um", "--end-effects=discard")
    (plot,) = draw("sections", tilted, "--section=columns:3", *ends).plots
    assert_same_places(longest(plot.lines(RED)), [(60, 70), (60, 10)])
    expected = [(x, y) for x in (20, 60, 100) for y in (0, 10, 70, 80)]
    assert_same_places(np.concatenate(plot.lines(INK)), expected)
    assert plot.colour_at(*SUMMIT).sum() > plot.colour_at(92, 48).sum() + 150
    crop = "--crop=30um,0,120um,80um"
    (plot,) = draw("sections", tilted, "--section=row:10", crop, *ends).plots
    assert_same_places(np.concatenate(plot.lines(INK)), [(x, 60) for x in (30, 40, 110, 120)])


def test_surface_is_upright_to_scale_and_light_where_high(draw):
    z = ROOFS.copy()
    z[2:5, 4:10] = np.nan
    picture = draw("surface", z)
    (plot,), (bar,) = picture.plots, picture.colour_bars
    assert plot.x.slope == approx(-plot.y.slope, rel=1e-3)
    assert_same_places(plot.values([plot.low, plot.high]), [(-0.5, 81), (120.5, -1)])
    assert_heights(plot, bar, lambda x, y: roof(x, y) - np.nanmean(z))
    assert plot.colour_at(*SUMMIT).sum() > plot.colour_at(92, 48).sum() + 150
    assert list(plot.colour_at(6, 74)) == [255, 255, 255]


def test_before_after_marks_the_crop_and_shows_it(draw):
    picture = draw("before-after", ROOFS, "--crop=10um,30um,60um,70um")
    (before, after), bars = picture.plots, picture.colour_bars
    assert_same_places(before.lines(INK)[0], [(9.5, 29), (60.5, 29), (60.5, 71), (9.5, 71)])
    assert_heights(before, bars[0], roof)
    mean = ROOFS[5:26, 10:61].mean()
    places = [(4, 4), (46, 6), (28, 18), (10, 34)]
    assert_heights(after, bars[1], lambda x, y: roof(x + 10, y + 30) - mean, places)


def test_before_after_marks_a_section_and_shows_its_profile(draw):
    before, after = draw("before-after", ROOFS, "--section=row:10").plots
    assert_same_places(before.lines(INK)[0], [(-0.5, 60), (120.5, 60)])
    x, z = longest(after.lines(ACCENT)).T
    assert z == approx(roof(x, 60) - ROOFS[10].mean(), abs=0.02) and np.ptp(x) > 119


def test_profile_stages_keep_the_offset_and_leave_out_the_roughness(draw):
    x = np.arange(1000)[None, :]
    z = 7 + 0.5 * np.sin(2 * np.pi * x / 20)
    before, _, waviness = draw("profile-stages", z, "--l-filter=80um").plots
    assert longest(before.lines(ACCENT))[:, 1].max() == approx(7.5, abs=0.02)
    assert len(draw("profile-stages", z).plots) == 1 and waviness.lines(ACCENT)


def test_profiles_part_the_long_wave_from_the_short(draw):
    def long(x):
        return 2 * np.sin(2 * np.pi * x / 500)

    def short(x):
        return 0.5 * np.sin(2 * np.pi * x / 20 + 1)

    x = np.arange(1000)[None, :]
    plots = draw(
        "profiles", long(x) + short(x), "--l-filter=80um", "--end-effects=renormalise"
    ).plots
    gain = 0.5 ** ((80 / 500) ** 2)
    for plot, colour, expected in [
        (plots[0], paled(ACCENT, 0.3), lambda x: long(x) + short(x)),
        (plots[0], RED, lambda x: gain * long(x)),
        (plots[1], ACCENT, lambda x: gain * long(x)),
        (plots[2], ACCENT, lambda x: (1 - gain) * long(x) + short(x)),
    ]:
        x, z = longest(plot.lines(colour)).T
        inner = abs(x - 500) < 400
        assert z[inner] == approx(expected(x[inner]), abs=0.02) and inner.sum() > 100
    ends = sorted(line[0, 0] for line in plots[2].lines(INK))
    assert ends == approx(1000 * np.arange(1, len(ends) + 1) / (len(ends) + 1) - 0.5, abs=0.05)
    assert len(ends) >= 4


def test_classes_colours_each_point_by_its_shape(draw):
    (plot,) = draw("classes", ROOFS, "--class-window=12um").plots
    expected = {SUMMIT: RED, (92, 48): ACCENT, (70, 34): 0xF4C27A, (92, 34): 0x8DBFE8}
    for place, colour in expected.items():
        assert list(plot.colour_at(*place)) == approx(list(colour.to_bytes(3, "big")), abs=8)


def test_shaded_view_raises_what_is_high_and_is_lit_from_the_left(draw):
    picture = draw("shaded-view", ROOFS)
    edges = [line.points for line in picture.lines(MUTED) if min(line.size) > 30]
    (origin, x_end), (_, far_corner) = edges
    assert origin[0] < x_end[0] < far_corner[0] and far_corner[1] < x_end[1] > origin[1]
    along_x, along_y = (x_end - origin) / 121, (far_corner - x_end) / 82
    # Both are one length, turned by 28° and seen from 38° above.
    scale = along_x[0] / np.cos(np.radians(28))
    assert along_y[0] == approx(scale * np.sin(np.radians(28)), rel=1e-3)
    caption = " ".join(word[4] for word in picture.words)
    exaggeration = float(re.search(r"drawn at (\S+) times", caption)[1])

    def colour_at(x, y, above=0):
        rise = (3 + roof(x, y) * exaggeration * scale) * np.cos(np.radians(38)) + above
        return picture.colour_at(*(origin + (x + 0.5) * along_x + (y + 1) * along_y - [0, rise]))

    # Behind the far edge there is only paper, so the outline shows the heights.
    for x in (20, 70):
        assert colour_at(x, 81, -3).sum() < 700 and colour_at(x, 81, 3).sum() == 765
    bar = picture.colour_bars[0]
    heights = np.linspace(0.5, 14.8, 100)
    hues = np.array([picture.colour_at(bar.low[0] + 4, bar.y.place(z - MEAN)) for z in heights])
    lights = {}
    for x, y in FLANKS:
        seen = colour_at(x, y)
        match = np.argmax(hues @ seen / np.linalg.norm(hues, axis=1))
        assert heights[match] == approx(roof(x, y), abs=0.7)
        lights[x, y] = seen.sum() / hues[match].sum()
    assert lights[55, 12] > 1 > 0.92 > lights[80, 12]


def test_hills_merge_and_keep_their_peaks(draw):
    before, after = draw("hills", ROOFS, "--border=keep", "--prune=2um").plots
    assert_same_places(before.markers(INK, "up"), [SUMMIT, *PEAKS])
    assert_same_places(after.markers(INK, "up"), [SUMMIT, (104, 20), (70, 64), (104, 64)])

    def is_uniform(plot, x, y):
        x, y = np.broadcast_arrays(x, y)
        return len({tuple(plot.colour_at(*place)) for place in zip(x, y, strict=True)}) == 1

    across, up = np.arange(30, 46, 0.1), np.arange(4, 44, 0.1)
    assert not is_uniform(before, across, 36) and is_uniform(after, across, 36)
    assert is_uniform(before, 50, up) and not is_uniform(before, 50, up + 10)
    assert list(after.colour_at(10, 36)) == list(before.colour_at(60, 36))


def test_dales_at_the_border_are_grey(draw):
    before, after = draw("dales", ROOFS, "--prune=0.5um").plots
    assert_same_places(
        before.markers(INK, "down"), [(x, y) for x in (0, 38, 92, 120) for y in (0, 48, 80)]
    )
    assert_same_places(after.markers(INK, "down"), PITS)
    for x in range(7, 120, 10):
        for y in (10, 16, 26, 56, 70):
            is_grey = list(after.colour_at(x, y)) == [0xE2] * 3
            assert is_grey != (20 < x < 104 and 20 < y < 64), (x, y)


def test_contours_are_red_above_zero_and_blue_below(draw):
    picture = draw("contours", ROOFS, "--contour=2um", "--contour=-3um")
    (plot,), (bar,) = picture.plots, picture.colour_bars
    for word, colour, height in (("above", RED, 2), ("below", ACCENT, -3)):
        assert picture.key_of(word).colour == colour
        x, y = np.vstack(plot.lines(colour)).T
        assert roof(x, y) - MEAN == approx(height, abs=0.02)
    parted = [place for place, saddle in PEAKS.items() if saddle < MEAN + 2 < roof(*place)]
    assert len(plot.lines(RED)) == len(parted) + 1  # and the summit's
    assert_heights(plot, bar, lambda x, y: roof(x, y) - MEAN, FLANKS[1:3])


def test_contours_of_noise_are_a_detail(draw):
    noise = np.random.default_rng(1).normal(size=(200, 300))
    (plot,) = draw("contours", noise).plots
    points = np.vstack(plot.lines(RED))
    assert points.mean(axis=0) == approx([150, 200], abs=10)
    assert 50 < np.ptp(points[:, 0]) < 250


def test_network_has_red_ridges_and_blue_courses(draw):
    picture = draw("network", ROOFS, "--prune=0.5um")
    (plot,), (bar,) = picture.plots, picture.colour_bars
    assert_same_places(plot.markers(RED, "up"), [SUMMIT, *PEAKS])
    assert_same_places(plot.markers(INK, "down"), PITS)
    assert_same_places(plot.markers(WHITE, "dot"), SADDLES)
    for word, colour, along_y, along_x, length in [
        ("ridge", RED, [20, 70, 104], [20, 64], 2 * 84 + 3 * 44),
        ("course", ACCENT, [38, 92], [48], 2 * 80 + 120),
    ]:
        assert picture.key_of(word).colour == colour
        lines = plot.lines(colour)
        x, y = np.vstack(lines).T[:, :, None]
        assert np.minimum(abs(x - along_y).min(axis=1), abs(y - along_x).min(axis=1)).max() < 0.02
        steps = np.vstack([np.diff(line, axis=0) for line in lines])
        assert np.hypot(*steps.T).sum() == approx(length, abs=0.5)
    assert [picture.key_of(word).kind for word in ("peak", "pit")] == ["up", "down"]
    assert_heights(plot, bar, lambda x, y: roof(x, y) - MEAN, FLANKS[:3])


def test_pruning_counts_fall_and_peaks_lie_above_the_diagonal(draw):
    curves, diagram = draw("pruning", ROOFS, "--border=virtual-pit", "--prune=10%").plots
    sides = [(RED, "up", RED, PEAKS, 1), (ACCENT, "down", INK, PITS, 0)]  # the summit never ends
    for colour, kind, ink, known, more in sides:
        pairs = np.array([(saddle, roof(*place)) for place, saddle in known.items()])
        assert_same_places(diagram.markers(ink, kind), pairs - MEAN)
        percent, count = longest(curves.lines(colour)).T
        wolf = abs(pairs[:, 1] - pairs[:, 0]) / 15.3 * 100
        assert count == approx((wolf > percent[:, None]).sum(axis=1) + more, abs=0.01)
        assert percent[0] == approx(0.01, rel=0.01) and percent[-1] > 18
    assert [line[0, 0] for line in curves.lines(MUTED) if len(line) == 2] == approx([10], rel=0.01)
    offsets = [line[0, 1] - line[0, 0] for line in diagram.lines(MUTED) if len(line) == 2]
    assert sorted(offsets) == approx([-1.53, 1.53], abs=0.01)


def test_change_tree_forks_at_the_saddles(draw):
    (plot,) = draw("change-tree", ROOFS, "--prune=0.5um").plots
    peaks, pits = plot.markers(RED, "up"), plot.markers(INK, "down")
    assert sorted(np.r_[peaks[:, 0], pits[:, 0]]) == approx(np.arange(8) + 0.5, abs=0.01)
    assert peaks[:, 1].max() == approx(roof(*SUMMIT) - MEAN, abs=0.01)
    forks = [line[1] for line in plot.lines(MUTED) if len(line) == 3]
    expected = []
    for markers, known in [(peaks, PEAKS), (pits, PITS)]:
        for place, saddle in known.items():
            (column,) = markers[abs(markers[:, 1] + MEAN - roof(*place)) < 0.01, 0]
            expected.append((column, saddle - MEAN))
    assert_same_places(np.array(forks), expected)


def assert_bars(plot, values, slack=0):
    """Each bar is as high as the number of values in it. `slack` is how uncertain they are."""
    values, total = np.array(values), 0
    for bar in plot.fills(paled(ACCENT, 0.62)):
        (left, foot), (right, top) = bar.min(axis=0), bar.max(axis=0)
        offset, half = abs(values - (left + right) / 2), (right - left) / 2
        assert foot == approx(0, abs=0.01) and top == approx(round(top), abs=0.01)
        assert (offset < half - slack).sum() <= round(top) <= (offset < half + slack).sum()
        total += round(top)
    assert total == len(values)


def test_hill_histograms_have_heights_and_areas(draw):
    heights, areas, _ = draw(
        "hill-histograms", 1.03 * ROOFS, "--border=keep", "--prune=0.5um"
    ).plots
    assert_bars(heights, 1.03 * np.array([1, 1, 3, 3, 4.2, 4.2]))
    assert_bars(areas, np.outer([38.5, 54, 28.5], [49, 33]).ravel(), slack=60)


def test_dale_histograms_have_depths_areas_and_volumes(draw):
    z = 1.03 * ROOFS
    depths, areas, volumes = draw("dale-histograms", z, "--prune=0.5um").plots
    assert_bars(depths, [1.03, 3.09])
    assert_bars(areas, [49 * 42, 35 * 42])  # a point on a ridge drains down its steeper side
    water = [1.03 * 7.1 - z[9:30, 21:70], 1.03 * 6.1 - z[9:30, 70:105]]
    assert_bars(volumes, [2 * depth.clip(0).sum() for depth in water], slack=1)


def test_height_histogram_has_the_share_of_each_bar(draw):
    (plot,) = draw("height-histogram", ROOFS).plots
    heights, total = (ROOFS - MEAN).ravel(), 0
    for bar in plot.fills(paled(ACCENT, 0.62)):
        (left, _), (right, top) = bar.min(axis=0), bar.max(axis=0)
        assert top == approx(100 * np.mean((heights >= left) & (heights < right)), abs=0.1)
        total += top
    assert total == approx(100, abs=0.1)


def test_shaded_view_has_a_whole_base_where_its_edge_is_missing(draw):
    z = ROOFS.copy()
    z[-2:, 30:50] = z[:, 80:84] = z[10:20, -3:] = np.nan
    picture = draw("shaded-view", z)
    edges = [line.points for line in picture.lines(MUTED) if min(line.size) > 30]
    for (start, end), share in itertools.product(edges, np.linspace(0.02, 0.98, 60)):
        assert picture.colour_at(*(start + share * (end - start) - [0, 1.2])).sum() < 700


def test_material_ratio_falls_to_the_right(draw):
    def height(share):
        return 1 - 2 * share + 6 * np.maximum(0.2 - share, 0) - 10 * np.maximum(share - 0.7, 0)

    z = height((np.arange(4000) * 7 % 4000 + 0.5) / 4000).reshape(50, 80)
    picture = draw("material-ratio", z)
    (plot,), mean = picture.plots, [0, z.mean()]
    ratio, level = (longest(plot.lines(ACCENT)) + mean).T
    assert level == approx(height(ratio / 100), abs=0.01) and np.ptp(ratio) > 99.9
    assert_same_places(plot.lines(RED)[0] + mean, [(0, 1), (100, -1)])
    peaks, dales = plot.fills(paled(RED, 0.72))
    assert_same_places(peaks + mean, [(0, 1), (0, 2.2), (15, 1)], 0.05)
    assert_same_places(dales + mean, [(100, -1), (100, -4), (75, -1)], 0.05)
    for word, middle in [("Spk", 1.6), ("Sk", 0), ("Svk", -2.5)]:
        assert picture.word_near(plot.high[0] + 14, plot.y.place(middle - z.mean())) == word


def test_autocorrelation_of_a_wave_has_its_slant(draw):
    picture = draw("autocorrelation", WAVE)
    (plot,), (bar,) = picture.plots, picture.colour_bars
    assert_heights(plot, bar, lambda x, y: np.cos(phase(x, y)), [(5, -10), (5, 10), (-9, -2)])
    lobe = np.vstack(plot.lines(RED))
    lobe = lobe[np.hypot(*lobe.T) < 10]
    assert len(lobe) > 50 and abs(phase(*lobe.T)) == approx(np.arccos(0.2), abs=0.05)


def test_autocorrelation_of_a_profile_is_a_cosine(draw):
    (plot,) = draw("autocorrelation", np.sin(phase(np.arange(2000)[None, :], 0))).plots
    lag, value = longest(plot.lines(ACCENT)).T
    assert value == approx(np.cos(phase(lag, 0)), abs=0.04) and lag.max() > 20
    assert plot.lines(RED)[0][:, 1] == approx(0.2, abs=0.005)


def test_texture_direction_has_its_lobe_across_the_crests(draw):
    picture = draw("texture-direction", WAVE)
    dial = longest([line.points for line in picture.lines(MUTED)])
    centre, radius = (dial[0] + dial[-1]) / 2, np.ptp(dial[:, 0]) / 2
    tip = np.array([2, -1]) / np.sqrt(5)
    for colour in (ACCENT, RED):
        points = (picture.lines(colour)[0].points - centre) / radius
        assert points[np.hypot(*points.T).argmax()] == approx(tip, abs=0.015)
    assert picture.word_near(*(centre + (radius + 10) * tip)) == "30°"


def test_spectrum_peaks_at_the_frequency_of_the_wave(draw):
    (plot,) = draw("spectrum", WAVE).plots
    frequency, density = np.vstack(plot.lines(ACCENT)).T
    assert frequency[density.argmax()] == approx(np.hypot(50, 25), rel=0.08)
    assert plot.lines(RED)[0][:, 0] == approx(np.hypot(50, 25), rel=0.01)
    # Over the plane of frequencies in 1/µm, the density adds up to Sq².
    rings = 2 * np.pi * frequency / 1000 * np.gradient(frequency / 1000)
    assert (density * rings).sum() == approx(0.5, rel=0.15)


BAD, GOOD = 0xB3261E, 0x1E6B3C


def step(path, sq):
    return write_gsf(path, np.tile([sq, -sq], (4, 3)) * 1e-6, dy=2e-6)


def layout(tmp_path, kind, blocks):
    path = tmp_path / "layout.xml"
    path.write_text(f'<layout version="1"><{kind}>{blocks}<warnings/></{kind}></layout>')
    return "--layout", path


def test_lot_has_each_part_in_its_place(tmp_path):
    values = [1.1, 4.3, 1.12, 2.7, 0.9]
    files = [step(tmp_path / f"{i}.gsf", sq) for i, sq in enumerate(values)]
    options = [*PLAIN, "--parameters=Sq", "--limit=0.5um<=Sq<=4um"]
    run("batch", *files, *options, "--out", tmp_path / "lot", status=1)
    charts = layout(tmp_path, "lot", "<charts/>")
    run("merge", tmp_path / "lot", "--out", tmp_path / "all", "--pdf", *charts, status=1)
    chart, histogram = Picture(next((tmp_path / "all").glob("*.pdf"))).plots
    parts = list(enumerate(values, 1))
    assert_same_places(chart.markers(BAD, "box"), [parts.pop(1)])
    assert_same_places(chart.markers(ACCENT, "dot"), parts)
    assert_bars(histogram, values)
    for plot, axis in [(chart, 1), (histogram, 0)]:
        assert [line[0, axis] for line in plot.lines(BAD)] == approx([0.5, 4], abs=0.01)
        assert [line[0, axis] for line in plot.lines(INK)] == approx([np.mean(values)], abs=0.01)


def test_tolerance_bar_has_the_value_between_its_limits(tmp_path):
    limits = ["--limit=1um<=Sq<=5um, U=0.4um", "--limit=0.2um<=Sa<=1um, U=0.01um"]
    options = [
        *PLAIN,
        *limits,
        "--decision-rule=guard-band",
        *layout(tmp_path, "part", "<verdict/>"),
    ]
    run("analyze", step(tmp_path / "a.gsf", 2), *options, "--pdf", tmp_path / "a.pdf", status=1)
    picture = Picture(tmp_path / "a.pdf")
    lower, upper, interval = picture.lines(INK)[:3]

    def span(shape):
        x = np.sort(shape.points[:, 0])[[0, -1]]
        return 1 + 4 * (x - lower.centre[0]) / (upper.centre[0] - lower.centre[0])

    assert lower.centre[0] < upper.centre[0]
    (dot,) = [shape for shape in picture.fills(GOOD) if shape.kind == "dot"]
    assert span(dot).mean() == approx(2, abs=0.01)
    assert span(interval) == approx([1.6, 2.4], abs=0.01)
    assert span(picture.fills(paled(GOOD, 0.66))[0]) == approx([1, 5], abs=0.01)
    bands = np.concatenate([span(shape) for shape in picture.fills(0xF3D9A4)[:2]])
    assert bands == approx([0.6, 1.4, 4.6, 5.4], abs=0.01)
    # Sa lies beyond its bar, so an arrow at the right end points onwards.
    (arrow,) = [shape for shape in picture.fills(BAD) if len(shape.points) == 3]
    assert arrow.centre[0] > upper.centre[0]
    assert arrow.centre[0] > np.median(arrow.points[:, 0]) + 1


def pitted(x, y):
    """A pit 4 deep at (110, 30), and a bump 3 high at (50, 80)."""
    pit = np.maximum(1 - ((x - 110) / 16) ** 2 - ((y - 30) / 10) ** 2, 0)
    return 3 * np.maximum(1 - (np.hypot(x - 50, y - 80) / 8) ** 2, 0) - 4 * pit


def test_imperfections_are_outlined_and_numbered_at_their_places_on_the_input(draw):
    picture = draw("imperfections", sampled(pitted, 160, 60), "--crop=20um,10um,150um,110um")
    (plot,) = picture.plots
    for colour, box in ((RED, (94, 20, 126, 40)), (INK, (42, 72, 58, 88))):
        points = np.concatenate(plot.lines(colour))
        assert (*points.min(axis=0), *points.max(axis=0)) == approx(box, abs=1.5)
    for number, (x, y) in (("1", (110, 30)), ("2", (58, 80))):
        assert picture.word_near(plot.x.place(x) + 4, plot.y.place(y)) == number


def test_worst_imperfections_have_a_section_through_each(draw):
    picture = draw("worst-imperfections", sampled(pitted, 160, 60))
    for cut, height, length in zip(picture.plots[1::2], (-4, 3), (32, 16), strict=True):
        along, z = longest(cut.lines(ACCENT)).T
        assert z[np.abs(z).argmax()] == approx(height, abs=0.05)
        assert np.ptp(along[np.abs(z) > 0.05]) == approx(length, abs=2.5)
    assert picture.plots[0].markers(INK, "dot")[0][1] == approx(30, abs=0.5)
