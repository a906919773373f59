"""The JSON Schemas describe all that the command writes, and nothing else."""

import copy
import json
import runpy
import shutil
import xml.etree.ElementTree as ET

import numpy as np
import pytest
import stylus_files
from harness import ROOT, needs_gwyddion, run, run_json, write_gsf
from jsonschema import Draft7Validator

SCHEMAS = {
    schema["title"]: schema
    for schema in (json.loads(p.read_text()) for p in (ROOT / "schema").glob("*.schema.json"))
}
SAMPLES = ROOT / "tests" / "compatibility" / "1.0"
GAUGES = """<softgauges version="1"><tolerance name="t" relative="1e-9">Exact.</tolerance>
<softgauge name="level"><description>A plane.</description><surface kind="ramp" size="8"/>
<analysis mask="circle:0,0,1um">
<expect parameter="Ssk" value="1" tolerance="t">1</expect></analysis>
</softgauge></softgauges>"""
DESCRIBED = """# Hilldale height map,1
# Instrument,"Example 100"
# Operator,"Line 2"
# Date,"2026-01-12T08:00:00"
# Channel,"Height"
# Comment,"A trial"
# X points,3
# Y points,2
# X spacing,5e-07,m
# Y spacing,2e-06,m
# Z unit,m
1.5e-06,-2.25e-06,7e-06
3e-06,NaN,-5e-07
"""


def analyses(folder, rough):
    flat = write_gsf(folder / "flat.gsf", np.zeros((8, 9)))
    instrument = ("--instrument", SAMPLES / "instrument.xml", "--timings")
    trials = ("--uncertainty", "--trials=40", "--noise-sq=5nm", "--parameters=Sq,Ssk")
    yield run_json("analyze", rough, "--parameters=all", *instrument, "--fc=D;None;All;Area;Hist")
    yield run_json("analyze", flat, "--parameters=all", "--curve=all", "--limit=Ssk<1", status=3)
    yield run_json("analyze", flat, *trials, "--meta=part=7")
    yield run_json("analyze", rough, "--section=row:3", "--parameters=all", "--curve=all")
    drawn = ("--standard=iso4287", "--callout=-0,008/Ra1 0,01-9")
    yield run_json("analyze", rough, *drawn, status=None)
    banded = ("--limit=0<Sq<1nm", "--limit=Sa<1mm, U=1um", "--decision-rule=guard-band")
    yield run_json("analyze", rough, *banded, status=3)
    yield run_json("analyze", flat, flat)
    yield run_json("analyze", rough, rough, "--limit=Sq<1nm", status=1)
    yield run_json("analyze", flat, flat, "--limit=Ssk<1", status=3)
    if shutil.which("gwyddion"):
        yield run_json("info", rough, "--reader=gwyddion")
    yield run_json("info", "-", stdin=DESCRIBED.encode())
    yield run_json("info", "-", stdin=stylus_files.mahr(np.arange(9.0), 1e-6).encode())
    yield run_json("curve", rough, *instrument)
    yield run_json("curve", SAMPLES / "map.csv", "--border=keep", "--s-filter=none")


def networks(folder, rough):
    names = ("json", "summary", "tree", "refinements")
    outputs = [f"--{name}={folder / name}" for name in (*names, "graphml")]
    calls = [
        (rough, "--timings", "--prune=30%", "--instrument", SAMPLES / "instrument.xml"),
        (write_gsf(folder / "ramp.gsf", 1e-6 * np.arange(20).reshape(4, 5)), "--form=none"),
        (rough, "--mesh=bilinear", "--prune=30%", "--contour=0"),
        (SAMPLES / "network.hdn", "--importance=sum"),
    ]
    for call in calls:
        run("network", *call, *outputs)
        yield from (json.loads((folder / name).read_text()) for name in names)
        yield json.loads(ET.parse(folder / "graphml").find(".//{*}data[@key='record']").text)


def lots(folder, rough):
    (folder / "bad").write_text("no map")
    out = folder / "out"
    limited = ("--limit=0<Sq<1mm", "--meta=lot=7", "--pdf", "--layout=summary")
    for call in [(folder / "bad", "--shard=1/1"), (folder / "bad", rough, *limited)]:
        run("batch", *call, "--out", out, status=2)
        yield from map(json.loads, (out / "results.jsonl").read_text().splitlines())
        yield from (json.loads((out / name).read_text()) for name in ("lot.json", "run.json"))


@pytest.fixture(scope="module")
def documents(tmp_path_factory):
    folder = tmp_path_factory.mktemp("schema")
    z = np.random.default_rng(1).normal(0, 1e-6, (2, 20, 26))
    z[:, 9:12, 7:9] = np.nan
    rough, again = (write_gsf(folder / f"{k}.gsf", z[k], 1e-6, 1.5e-6) for k in (0, 1))
    (folder / "gauges.xml").write_text(GAUGES)
    return [
        *analyses(folder, rough),
        *networks(folder, rough),
        *lots(folder, rough),
        run_json("analyze", rough, "--imperfection-height=0.5um"),
        run_json("calibrate", "show", SAMPLES / "instrument.xml"),
        run_json("calibrate", "noise", rough, again),
        run_json("verify", SAMPLES / "softgauges.xml"),
        run_json("verify", folder / "gauges.xml", status=1),
    ]


def is_valid(document, title):
    return Draft7Validator(SCHEMAS[title]).is_valid(document)


def members(value, schema):
    """Each object within `value`, and its schema. Of an array, the first and last items do."""
    if isinstance(value, list):
        for item in value[:1] + value[1:][-1:]:
            yield from members(item, schema["items"])
    elif isinstance(value, dict):
        yield value, schema
        for key, member in list(value.items()):
            known = schema.get("properties", {}).get(key, schema.get("additionalProperties"))
            assert known, f"{key} is not documented"
            yield from members(member, known)


def described(schema):
    """Each key that a schema describes, with its description."""
    for key, member in schema.get("properties", {}).items():
        yield key, member["description"]
        yield from described(member)
    for part in ("items", "additionalProperties"):
        yield from described(schema[part]) if part in schema else ()


def test_the_files_are_current_and_installed():
    files = runpy.run_path(str(ROOT / "schema" / "make_schemas.py"))["files"]()
    assert len(files) == len(SCHEMAS)
    for path, text in files.items():
        assert path.read_text() == text, "run 'make manual'"
        assert path.name in (ROOT / "schema" / "Makefile.inc").read_text()
        Draft7Validator.check_schema(json.loads(text))


def test_real_documents_are_valid(documents):
    assert {document["schema"] for document in documents} == set(SCHEMAS)
    for document in documents:
        Draft7Validator(SCHEMAS[document["schema"]]).validate(document)


@needs_gwyddion
def test_the_keys_written_are_the_keys_described(documents):
    written = {
        (key, schema["properties"][key]["description"])
        for document in documents
        for value, schema in members(document, SCHEMAS[document["schema"]])
        for key in value
        if key in schema.get("properties", {})
    }
    assert written == {key for schema in SCHEMAS.values() for key in described(schema)}


def one_of_each(documents):
    return {document["schema"]: copy.deepcopy(document) for document in documents}.items()


def test_a_later_release_may_add_keys(documents):
    for title, document in one_of_each(documents):
        for value, schema in list(members(document, SCHEMAS[title])):
            if "additionalProperties" not in schema:
                value["later"] = [{"anything": 1}]
        assert "later" in document and is_valid(document, title)


def test_a_document_without_its_last_key_or_of_another_version_is_refused(documents):
    for title, document in one_of_each(documents):
        assert not is_valid({**document, "schema": title.replace("/1", "/2")}, title)
        del document[SCHEMAS[title]["required"][-1]]
        assert not is_valid(document, title)


@pytest.mark.parametrize(
    ("path", "value"),
    [
        ("verdict", "passed"),
        ("input/nx", 0),
        ("input/dx", -1e-6),
        ("input/sha256", "abc"),
        ("settings/prune", 5),
        ("parameters/Sq/value", "1e-6"),
        ("parameters/Sq/value", None),
        ("parameters/Sq/value", {}),
        ("parameters/Sq/unit", "um"),
        ("parameters/Sq", 1e-6),
        ("limits", [{"verdict": "pass"}]),
        ("warnings", "none"),
    ],
)
def test_a_damaged_result_is_refused(documents, path, value):
    part = result = copy.deepcopy(
        next(each for each in documents if "Sq" in each.get("parameters", ()))
    )
    *outer, last = path.split("/")
    for key in outer:
        part = part[key]
    part[last] = value
    assert not is_valid(result, "hilldale.result/1")
