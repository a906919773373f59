"""`hilldale network`, checked from its exports with NetworkX and NumPy."""

import csv
import json
import math
from collections import Counter

import networkx as nx
import numpy as np
import pytest
from harness import SHARED, needs_shared, run, run_json, values, write_gsf

RAW = ("--form", "none", "--s-filter", "none")
DX, DY = 1e-6, 1.5e-6


def rough(seed=1, shape=(70, 90)):
    spectrum = np.fft.fft2(np.random.default_rng(seed).normal(0, 1e-5, shape))
    f = np.hypot(*np.meshgrid(np.fft.fftfreq(shape[1]), np.fft.fftfreq(shape[0])))
    return np.fft.ifft2(spectrum * np.exp(-((9 * f) ** 2))).real


@pytest.fixture
def surface(tmp_path):
    z = rough()
    z[20:25, 30:38] = z[:12, :9] = np.nan
    return write_gsf(tmp_path / "rough.gsf", z, DX, DY)


def places(network, kind):
    return {(n["x"], n["y"]) for n in network["nodes"] if n["kind"] == kind and not n["virtual"]}


def test_an_egg_crate_has_its_known_network(tmp_path):
    x, y = np.meshgrid(np.arange(41), np.arange(21))
    z = 1e-6 * (np.cos(math.pi * x / 10) + np.cos(math.pi * y / 5))
    network = run_json("network", write_gsf(tmp_path / "egg.gsf", z, DX, 2 * DX), *RAW, "--check")
    assert network["counts"] == {"peaks": 9, "pits": 5, "passes": 12}
    assert places(network, "pit") == {(u, v) for u in (1e-5, 3e-5) for v in (1e-5, 3e-5)}
    virtual = [n for n in network["nodes"] if n["virtual"]]
    assert [(n["kind"], n["x"], n["y"], n["z"]) for n in virtual] == [("pit", None, None, None)]
    for edge in network["edges"]:
        expected = None if edge["to"] == virtual[0]["id"] else pytest.approx(2e-6, rel=1e-6)
        assert edge["weight"] == expected
        if edge["kind"] == "ridge":
            assert len({p[0] for p in edge["line"]}) == 1 or len({p[1] for p in edge["line"]}) == 1
    assert "P0 to P8 hold" in network["processing"][-1]


@pytest.mark.parametrize("mesh", ["steepest", "guilbert", "bilinear"])
@pytest.mark.parametrize("prune", ["none", "8%"])
def test_the_exports_describe_one_planar_graph(surface, tmp_path, mesh, prune):
    options = ("--mesh", mesh, "--prune", prune, "--graphml", tmp_path / "graph.xml")
    network = run_json("network", surface, *RAW, *options)
    nodes, edges = network["nodes"], network["edges"]
    graph = nx.read_graphml(tmp_path / "graph.xml", node_type=int, force_multigraph=True)
    assert nx.check_planarity(graph)[0]
    assert Counter((e["pass"], e["to"]) for e in edges) == Counter(
        (u, v) if nodes[u]["kind"] == "pass" else (v, u) for u, v in graph.edges()
    )
    assert json.loads(graph.graph["record"])["input"] == network["input"]
    assert network["measures"]["diameter"] == nx.diameter(graph)
    assert network["measures"]["mean_depth"] == pytest.approx(
        nx.average_shortest_path_length(graph)
    )
    degrees = Counter(graph.degree(n["id"]) for n in nodes if n["kind"] == "peak")
    assert {d["degree"]: d["count"] for d in network["measures"]["peak_degrees"]} == degrees

    # NetworkX checks by Euler's formula that the order of edges is a planar embedding.
    embedding = nx.PlanarEmbedding()
    embedding.set_data(
        {n["id"]: [f"e{e}" for e in n["edges"]] for n in nodes}
        | {f"e{e['id']}": [e["pass"], e["to"]] for e in edges}
    )
    embedding.check_structure()
    for edge in edges:
        start, end = nodes[edge["pass"]], nodes[edge["to"]]
        assert edge["line"][0] == [start["x"], start["y"]]
        assert end["virtual"] or edge["line"][-1] == [end["x"], end["y"]]
        assert end["virtual"] or edge["weight"] == abs(end["z"] - start["z"])
    for cell in network["cells"]:
        assert [edges[e]["to"] for e in cell["edges"]] == [cell["pit"]] * 2 + [cell["peak"]] * 2


def turns_round(polygon, x, y):
    angles = np.angle((polygon[:, 0] - x) + 1j * (polygon[:, 1] - y))
    return round(np.sum((np.diff(angles) + math.pi) % (2 * math.pi) - math.pi) / (2 * math.pi))


def test_ridges_outline_the_pruned_dales(tmp_path):
    path = write_gsf(tmp_path / "rough.gsf", rough(2, (120, 150)), DX, DY)
    labels = tmp_path / "dales.csv"
    network = run_json("network", path, *RAW, "--prune", "10%", "--dale-labels", labels)
    labels = np.loadtxt(labels, delimiter=",")[::-1]
    agreeing = []
    for dale in network["dales"]:
        lines = [network["edges"][e]["line"] for e in dale["outline"]]
        polygon = np.array([p for i, line in enumerate(lines) for p in line[:: 1 if i % 2 else -1]])
        for pit in places(network, "pit"):
            node = network["nodes"][dale["pit"]]
            assert turns_round(polygon, *pit) == (pit == (node["x"], node["y"]))
        for row, column in np.argwhere(labels == dale["pit"]):
            agreeing.append(turns_round(polygon, (column + 0.01) * DX, (row + 0.02) * DY) == 1)
    assert len(network["dales"]) > 15 and np.mean(agreeing) > 0.9


@pytest.mark.parametrize(
    "options", [(), ("--mesh", "guilbert"), ("--mesh", "bilinear"), ("--importance", "sum")]
)
def test_the_table_and_the_labels_are_those_of_analyze(surface, tmp_path, options):
    table, labels = tmp_path / "motifs.csv", tmp_path / "hills.csv"
    network = run_json("network", surface, *options, "--csv", table, "--hill-labels", labels)
    got = values(run_json("analyze", surface, *options, "--border", "virtual-pit"))
    rows = list(csv.DictReader(table.open()))
    hills = [row for row in rows if row["kind"] == "hill"]
    assert (len(hills), len(rows) - len(hills)) == (got["Shn"], got["Sdn"])
    assert {(float(r["x [m]"]), float(r["y [m]"])) for r in hills} == places(network, "peak")
    for column, name in (("local_height [m]", "Shh"), ("volume [m3]", "Shv"), ("area [m2]", "Sha")):
        mean = np.mean([float(row[column]) for row in hills])
        assert mean == pytest.approx(got[name], rel=1e-12, abs=0)
    labels = np.loadtxt(labels, delimiter=",")
    assert (labels[:12, :9] == -1).all()
    for row in hills:
        assert np.sum(labels == int(row["id"])) == round(float(row["area [m2]"]) / DX / DY)


def bumps(tmp_path, *shapes):
    """Gaussian hills of (column, height, width) in a row."""
    x, y = np.meshgrid(np.arange(160), np.arange(41) - 20)
    z = sum(h * 1e-6 * np.exp(-(((x - at) / w) ** 2) - (y / 8) ** 2) for at, h, w in shapes)
    return write_gsf(tmp_path / "bumps.gsf", z)


def test_importance_decides_what_stays(tmp_path):
    path = bumps(tmp_path, (15, 3, 4), (30, 9, 4), (110, 2, 25))
    for importance, second in (("least", 15), ("slope", 15), ("length", 110)):
        network = run_json("network", path, *RAW, "--prune", "count:2", "--importance", importance)
        columns = {round(x * 1e6) for x, _ in places(network, "peak")}
        assert second in columns and len(columns) == 2
        assert network["iso_pruning"] == (importance == "least")
        result = run_json("analyze", path, *RAW, "--importance", importance)
        assert any("not ISO" in text for text in result["warnings"]) == (importance != "least")
    assert result["settings"]["border"] == "virtual-pit"


def test_a_chosen_feature_is_removed_and_recorded(tmp_path):
    path = bumps(tmp_path, (30, 3, 9), (60, 9, 3), (110, 2, 15))
    network = run_json("network", path, *RAW, "--remove", "61um,19um", "--check")
    assert {round(x * 1e6) for x, _ in places(network, "peak")} == {30, 110}
    assert network["settings"]["remove"] == ["61um,19um"] and not network["iso_pruning"]
    options = ("analyze", path, *RAW, "--border", "keep")
    before, after = run_json(*options), run_json(*options, "--remove", "peak:6e-5m,2e-5m")
    assert (values(before)["Shn"], values(after)["Shn"]) == (3, 2)
    assert values(before)["S5p"] - values(after)["S5p"] == pytest.approx(
        14e-6 / 3 - 2.5e-6, rel=1e-3
    )
    assert any("the peak at x = 60 µm, y = 20 µm" in step for step in after["processing"])
    assert "the map spans" in run(*options, "--remove", "60mm,20mm", status=2).stderr


def test_a_saved_network_gives_every_level_without_the_map(surface, tmp_path):
    saved = tmp_path / "saved.hdn"
    run("network", surface, "--prune", "20%", "--importance", "degree", "--save", saved)
    levels = [
        ("--prune", "none"),
        ("--prune", "count:7", "--importance", "length"),
        ("--prune", "30%", "--detail", "0um,0um,40um,50um", "--detail-prune", "2%"),
    ]
    expected = [run_json("network", surface, *level) for level in levels]
    surface.unlink()
    assert [run_json("network", saved, *level) for level in levels] == expected
    assert "start from the map" in run("network", saved, "--form", "none", status=2).stderr

    whole = saved.read_bytes()
    for damaged, cause in (
        (whole[:30], "truncated"),
        (whole[:-5], "truncated"),
        (whole[:900] + bytes(20) + whole[920:], "damaged"),
        (whole[:50] + b"\1" + whole[51:], "damaged"),
        (whole[:16] + b"\3" + whole[17:], "version 3"),
    ):
        saved.write_bytes(damaged)
        message = run("network", saved, status=2).stderr
        assert "saved.hdn" in message and cause in message


def test_detail_is_fine_inside_and_coarse_outside(tmp_path):
    path = write_gsf(tmp_path / "rough.gsf", rough(3, (200, 240)))
    fine, coarse = (places(run_json("network", path, "--prune", p), "peak") for p in ("1%", "25%"))
    options = ("--prune", "25%", "--detail", "0um,0um,60um,60um", "--detail-prune", "1%", "--check")
    mixed = places(run_json("network", path, *options), "peak")
    inside = {(x, y) for x, y in fine if x <= 60e-6 and y <= 60e-6}
    assert inside - coarse and coarse | inside <= mixed <= fine
    assert len(mixed - coarse - inside) < len(fine - coarse - inside) / 4


@pytest.fixture
def five_hills(tmp_path):
    """A high hill amid four low ones, with dx ≠ dy. Each is (x, y, height) in micrometres."""
    hills = ((60, 45, 10), (20, 15, 3), (100, 15, 2.6), (20, 75, 2.2), (100, 75, 1.8))
    x, y = np.meshgrid(np.arange(121) * DX * 1e6, np.arange(61)[::-1] * DY * 1e6)
    z = sum(h * np.exp(-((x - u) ** 2 + (y - v) ** 2) / 12**2) for u, v, h in hills)
    return write_gsf(tmp_path / "five.gsf", z * 1e-6, DX, DY)


def in_micrometres(points):
    return {(round(float(x) * 1e6), round(float(y) * 1e6)) for x, y in points}


def test_detail_restores_the_hills_of_its_rectangle(five_hills, tmp_path):
    """The two inside are pruned last, so they depend on neither of the two outside."""
    table = tmp_path / "motifs.csv"
    options = ("--prune", "50%", "--detail", "0,0,110um,30um", "--detail-prune", "5%")
    network = run_json("network", five_hills, *RAW, *options, "--csv", table)
    rows = csv.DictReader(table.read_text().splitlines())
    listed = [(row["x [m]"], row["y [m]"]) for row in rows if row["kind"] == "hill"]
    assert in_micrometres(places(network, "peak")) == {(60, 45), (20, 15), (100, 15)}
    assert in_micrometres(listed) == {(60, 45), (20, 15), (100, 15)}


def test_a_removal_finds_its_place_with_unequal_spacings(five_hills):
    """The place is 25 µm from the hill at (20, 75), and 35 µm from that at (20, 15)."""
    network = run_json("network", five_hills, *RAW, "--remove", "peak:20um,50um")
    assert in_micrometres(places(network, "peak")) == {(60, 45), (20, 15), (100, 15), (100, 75)}
    assert any("x = 20 µm, y = 75 µm, 25 µm from" in step for step in network["processing"])


def test_the_tree_and_the_refinements(surface, tmp_path):
    outputs = ("--tree", tmp_path / "tree.json", "--refinements", tmp_path / "steps.json")
    network = run_json("network", surface, "--prune", "10%", *outputs)
    tree = json.loads((tmp_path / "tree.json").read_text())
    assert nx.is_tree(nx.Graph((arc["low"], arc["high"]) for arc in tree["arcs"]))
    assert len(tree["arcs"]) + 1 == len(tree["nodes"]) == len(network["nodes"])
    steps = json.loads((tmp_path / "steps.json").read_text())
    full = run_json("network", surface, "--prune", "none")
    restored = {(r["x"], r["y"]) for r in steps["refinements"] if r["kind"] == "pit"}
    assert restored == places(full, "pit") - places(network, "pit")
    assert steps["dependencies"] and all(
        d["needs"] < d["refinement"] for d in steps["dependencies"]
    )


def test_islands_flat_maps_and_pictures(tmp_path):
    z = rough()
    z[:, 26:35] = z[:, 56:65] = np.nan
    for heights, virtual_passes in ((z, 2), (np.zeros((5, 7)), 0)):
        pictures = ("--plot", tmp_path / "network.svg", "--tree-plot", tmp_path / "tree.png")
        network = run_json(
            "network", write_gsf(tmp_path / "map.gsf", heights), "--check", *pictures
        )
        counts = network["counts"]
        assert counts["pits"] - counts["passes"] + counts["peaks"] == 2
        assert sum(n["virtual"] for n in network["nodes"]) == 1 + virtual_passes
        assert b"<svg" in (tmp_path / "network.svg").read_bytes()
        assert (tmp_path / "tree.png").read_bytes().startswith(b"\x89PNG")


def test_a_bilinear_pass_has_its_true_place_in_every_output(tmp_path):
    x, y = np.meshgrid(np.arange(6), 1.5 * np.arange(5)[::-1])
    z = (x - 2.25) * (y - 3.5)
    path = write_gsf(tmp_path / "saddle.gsf", z * 2.0**-20, DX, DY)
    options = (*RAW, "--mesh=bilinear", "--prune=none")
    files = {name: tmp_path / name for name in ("tree", "graphml", "save")}
    outputs = [f"--{name}={file}" for name, file in files.items()]
    network = run_json("network", path, *options, "--check", *outputs)
    saddle = pytest.approx([2.25e-6, 3.5e-6, -z.mean() * 2.0**-20], rel=1e-9, abs=0)
    graph = nx.read_graphml(files["graphml"])
    for nodes in (
        network["nodes"],
        json.loads(files["tree"].read_text())["nodes"],
        [node for _, node in graph.nodes(data=True)],
    ):
        assert [[n["x"], n["y"], n["z"]] for n in nodes if n["kind"] == "pass"] == [saddle]
    for edge in network["edges"]:
        assert edge["line"][0] == pytest.approx([2.25e-6, 3.5e-6], rel=1e-9, abs=0)
    result = run_json("analyze", path, *options, "--fc=FC;S;Wolfprune:0%;All;PVh;Mean")
    (height,) = (value for name, value in values(result).items() if name.startswith("FC"))
    assert height == pytest.approx(-z.mean() * 2.0**-20, rel=1e-9, abs=0)


@pytest.mark.parametrize(("mesh", "version"), [("steepest", 1), ("bilinear", 2)])
def test_only_a_bilinear_network_is_saved_in_a_new_version(tmp_path, mesh, version):
    noise = np.random.default_rng(2).integers(0, 6, (30, 41)) * 1e-6
    path, saved = write_gsf(tmp_path / "noise.gsf", noise, DX, DY), tmp_path / "noise.hdn"
    direct = run_json("network", path, *RAW, "--mesh", mesh, "--prune=30%", "--save", saved)
    assert saved.read_bytes()[16] == version
    again = run_json("network", saved, "--prune=30%", "--check")
    for key in ("nodes", "edges", "confluences", "junctions"):
        assert again[key] == direct[key]
    refusal = run("network", saved, "--contour=0", "--json=-", status=2)
    assert "start from the map" in refusal.stderr


@pytest.mark.parametrize("mesh", ["steepest", "guilbert", "bilinear"])
def test_the_contours_of_a_paraboloid_are_circles_whatever_is_pruned(tmp_path, mesh):
    x, y = np.meshgrid(np.arange(81), 1.5 * np.arange(41)[::-1])
    z = -((x - 50) ** 2 + (y - 24) ** 2) / 100
    z[23:26, 28:33] = np.nan  # on the circle of radius 20
    path, table = write_gsf(tmp_path / "dome.gsf", z * 1e-6, DX, DY), tmp_path / "contours.csv"
    radii = [28, 20, 10]
    heights = [f"--contour={-r * r / 100 - np.nanmean(z)}um" for r in radii]
    options = (*RAW, "--mesh", mesh, "--prune=100%", *heights, "--contour-lines", table)
    contours = run_json("network", path, *options)["contours"]
    assert [contour["closed"] for contour in contours] == [False, False, True]
    for contour, radius in zip(contours, radii, strict=True):
        east, north = (np.array(contour["line"]) * 1e6 - (50, 24)).T
        assert np.hypot(east, north) == pytest.approx(radius, abs=0.05)
        turn = np.diff(np.unwrap(np.arctan2(north, east)))
        assert turn.min() > 0 and turn.sum() > 5
    rows = np.loadtxt(table, delimiter=",", skiprows=1).tolist()
    assert rows == [
        [k, c["closed"], *at, c["z"]] for k, c in enumerate(contours) for at in c["line"]
    ]
    every = run_json("network", path, *RAW, "--contour=every:5um", "--contour=-15um")["contours"]
    low, high = np.array([np.nanmin(z), np.nanmax(z)]) - np.nanmean(z)
    multiples = [height for height in range(-50, 50, 5) if low < height < high]
    assert sorted({round(c["z"] * 1e6, 9) for c in every}) == multiples
    assert "contours" not in run_json("network", path, *RAW)


def test_bad_calls(surface):
    for options, words in (
        (("--mesh", "eight"), "has no network"),
        (("--importance", "degree", "--prune", "1um"), "is no length"),
        (("--detail", "1m,1m,2m,2m"), "outside the map"),
        (("--detail", "0,0,50,50"), "50 has no unit"),
        (("--detail-prune", "1%"), "needs the rectangle"),
        (("--remove", "1um"), "not valid"),
        (("--contour", "every:0"), "not valid"),
        (("--contour", "every:0.01nm", "--json=-"), "more than 1000 heights"),
    ):
        assert words in run("network", surface, *options, status=2).stderr


@needs_shared
def test_counts_are_near_those_of_guilberts_program():
    terrain = SHARED / "data" / "reference" / "terrain-berev.tif"
    options = (
        "--z-unit",
        "m",
        "--mesh",
        "guilbert",
        "--prune",
        "none",
        "--check",
        "--summary",
        "-",
    )
    counts = json.loads(run("network", terrain, *RAW, *options).stdout)["counts"]
    assert [counts["peaks"], counts["pits"]] == pytest.approx([2698, 2650], rel=0.03)


def test_feature_strings_follow_the_choice_unless_they_state_a_threshold(tmp_path):
    path = bumps(tmp_path, (30, 3, 9), (60, 9, 3), (110, 2, 15))
    strings = [f"FC; {kind}; Wolfprune{at}; All; Count; Sum" for at in ("", ":5%") for kind in "HS"]
    options = [word for text in strings for word in ("--fc", text)]
    got = values(
        run_json("analyze", path, *RAW, "--border", "keep", "--remove", "60um,20um", *options)
    )
    assert [got[text] for text in strings] == [2, 1, 3, 2]
