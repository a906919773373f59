"""Workbooks: Mitutoyo's, and plain tables in whichever way a spreadsheet stores them."""

import io
import zipfile

import numpy as np
import pytest
from harness import run, run_json
from packed_files import (
    DATE_STYLE,
    OWN_DATE_STYLE,
    UNIT_STYLE,
    Stored,
    archive,
    mitutoyo,
    sheet_xml,
    workbook,
)
from reading import load
from specimens import DX, NM, SCALES, SOLID


@pytest.fixture
def save(tmp_path):
    def write(data):
        (tmp_path / "book").write_bytes(data)
        return tmp_path / "book"

    return write


def nanometres(path, *options):
    return load(path, path.parent, *options)[0] * 1e9


def refusal(path, *options):
    return run("info", path, *SCALES, *options, status=2).stderr


def with_cell(value):
    rows = SOLID.tolist()
    rows[1][2] = value
    return workbook({"A": rows})


def test_mitutoyo_states_its_profile(save):
    stated = run_json("info", save(mitutoyo(SOLID[0], DX)))["input"]["profile"]
    expected = {"kind": "roughness", "l_filter": 0.8e-3, "s_filter": 2.5e-6, "sections": 5}
    assert {key: stated[key] for key in expected} == pytest.approx(expected)


@pytest.mark.parametrize(("code", "kind"), [("P", "primary"), ("W", "waviness")])
def test_the_certificate_stands_in_for_the_settings(save, code, kind):
    stated = run_json("info", save(mitutoyo(SOLID[0], DX, (), kind=code)))["input"]["profile"]
    expected = {"kind": kind, "l_filter": 0.25e-3, "s_filter": 8e-6, "sections": 3}
    assert {key: stated[key] for key in expected} == pytest.approx(expected)


def test_an_unknown_kind_of_profile_is_a_doubt(save):
    result = run_json("info", save(mitutoyo(SOLID[0], DX, (), kind="R-Motif")))
    assert result["input"]["profile"]["kind"] is None and "R-Motif" in result["warnings"][0]


def test_a_matrix_beside_a_certificate_is_not_mitutoyos(save):
    path = save(workbook({"Certificate": [["Part", "4711"]], "DATA": SOLID}))
    np.testing.assert_allclose(nanometres(path, *SCALES), SOLID)


@pytest.mark.parametrize(
    ("cell", "value"),
    [
        ("7.5", 7.5),
        (Stored("><f>A1/2</f><v>7.5</v></c>"), 7.5),
        (Stored(' t="str"><f>A1</f><v>7.5</v></c>'), 7.5),
        (Stored(f' s="{UNIT_STYLE}" t="n"><v>7.5</v></c>'), 7.5),
        (Stored(' t="str"><f>A1</f><v></v></c>'), np.nan),
        (Stored(' t="e"><v>#N/A</v></c>'), np.nan),
        (None, np.nan),
    ],
)
def test_kinds_of_cell(save, cell, value):
    expected = SOLID.copy()
    expected[1, 2] = value
    np.testing.assert_allclose(nanometres(save(with_cell(cell)), *SCALES), expected)


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        (Stored(' t="e"><v>#DIV/0!</v></c>'), "#DIV/0!"),
        (Stored(' t="b"><v>1</v></c>'), "TRUE"),
        (Stored(f' s="{DATE_STYLE}"><v>45413</v></c>'), "2024-05-01"),
        (Stored(f' s="{OWN_DATE_STYLE}"><v>45413</v></c>'), "2024-05-01"),
        (Stored("><f>A1</f><v/></c>"), "formula in cell C2 has no saved value"),
        (Stored(' t="s"><v>9</v></c>'), "text of cell C2 is missing"),
    ],
)
def test_cells_that_are_no_heights(save, cell, cause):
    assert cause in refusal(save(with_cell(cell)))


def test_a_stored_point_never_parts_thousands(save):
    heights = SOLID + 100.125
    heights[1] = 987
    np.testing.assert_allclose(nanometres(save(workbook({"A": heights})), *SCALES), heights)


def test_cells_without_addresses(save):
    rows = ("".join(f"<x:c><x:v>{z}</x:v></x:c>" for z in row) for row in SOLID)
    body = "".join(f"<x:row>{row}</x:row>" for row in rows)
    xml = f'<x:worksheet xmlns:x="urn:x"><x:sheetData>{body}</x:sheetData></x:worksheet>'
    np.testing.assert_allclose(nanometres(save(workbook({"A": xml})), *SCALES), SOLID)


def test_gaps_keep_their_place_when_each_row_has_as_many(save):
    band = np.full((4, 12), np.nan)
    for y in range(4):
        band[y, [y, y + 2, y + 5, y + 8]] = SOLID[y, :4]
    np.testing.assert_allclose(nanometres(save(workbook({"A": band})), *SCALES), band)


def test_an_empty_cell_in_one_column_is_a_gap(save):
    column = NM[::-1].reshape(-1, 1) + 0.25
    np.testing.assert_allclose(nanometres(save(workbook({"A": column})), *SCALES), column.T)


def test_sheets_and_columns_are_channels(save):
    traces = [["x (um)", "z1 (nm)", "z2 (nm)"], *([x, *z] for x, z in enumerate(SOLID[:2].T))]
    notes = [["Load", 5], ["Speed", 3]]
    path = save(workbook({"Notes": notes, "Traces": traces, "R&D": NM, "Spare": []}))
    assert '2 "Traces", 3 "R&D"' in run_json("info", path)["warnings"][0]
    np.testing.assert_allclose(nanometres(path), SOLID[:1])
    for channel in ("r&d", "3"):
        np.testing.assert_allclose(nanometres(path, "--channel", channel, *SCALES), NM)
    for channel in ("Traces:2", "2:2"):
        np.testing.assert_allclose(nanometres(path, "--channel", channel), SOLID[1:2])
    assert 'sheet "Spare": it is empty' in refusal(path, "--channel", "spare")
    assert 'no channel "5"' in refusal(path, "--channel", "5")
    assert 'no channel "B"; the file has 1 "A"' in refusal(save(with_cell(1)), "--channel", "B")


def with_far_cell(content):
    far = f'<row r="1048576"><c r="XFD1048576"{content}</c></row></sheetData>'
    return workbook({"A": sheet_xml(SOLID).replace("</sheetData>", far)})


def test_one_far_cell(save):
    assert "scattered from A1 to XFD1048576" in refusal(save(with_far_cell("><v>1</v>")))
    np.testing.assert_allclose(nanometres(save(with_far_cell(' s="1">')), *SCALES), SOLID)


def test_limits(save):
    noise = np.random.default_rng(1).bytes(2000).hex()
    shared = [[noise], *[[Stored(' t="s"><v>0</v></c>')] * 20] * 1000]
    assert "beyond the limit" in refusal(save(workbook({"A": shared})))
    assert "beyond the limit" in refusal(save(workbook({"A": " " * (129 << 20)})))
    disorder = sheet_xml(SOLID).replace('"B2"', '"D2"')
    assert "row 2 is out of order" in refusal(save(workbook({"A": disorder})))


def test_a_hidden_sheet_is_read_only_by_name(save):
    with zipfile.ZipFile(
        io.BytesIO(workbook({"Old": (2 * SOLID).tolist(), "New": SOLID.tolist()}))
    ) as book:
        members = {name: book.read(name) for name in book.namelist()}
    index = members["xl/workbook.xml"]
    members["xl/workbook.xml"] = index.replace(b'name="Old"', b'name="Old" state="hidden"')
    path = save(archive(members))
    np.testing.assert_allclose(nanometres(path, *SCALES), SOLID)
    np.testing.assert_allclose(nanometres(path, *SCALES, "--channel=Old"), 2 * SOLID)
