"""Records the interface of a new release, and a sample of each format that it writes.

Usage: PYTHONPATH=tests/support python3 tests/compatibility/record.py VERSION

A released folder is never edited: users' files look like these. What only people write (layouts,
softgauges, the recipe in full) gets a new sample when its format gains a construct.
"""

import functools
import json
import os
import re
import runpy
import shutil
import sys
import tempfile
from pathlib import Path

from harness import ROOT, run

MANUAL = runpy.run_path(str(ROOT / "man" / "make_manual.py"))
SETTINGS = (
    *("--form=none", "--s-filter=none", "--border=keep", "--parameters=Sq,Sz,Shn,Smr(0um)"),
    *(
        "--fc=FC; P; Wolfprune:5%; Top:5; PVh; Mean",
        "--limit=0.2um<=Sq<=0.75um",
        "--meta=part=4711",
    ),
)


def key_paths(schema, path):
    for key, member in schema.get("properties", {}).items():
        yield path, key
        yield from ((f"{path}.{key} =", word) for word in member.get("enum", []) if word)
        yield from key_paths(member, f"{path}.{key}")
    for part, mark in (("items", "[]"), ("additionalProperties", ".*")):
        yield from key_paths(schema[part], path + mark) if part in schema else ()


def interface():
    """Pairs of a subject and one of its names."""
    ask = functools.cache(lambda *arguments: run(*arguments).stdout)
    commands = MANUAL["read_commands"](ask)
    for name, page in commands.items():
        yield "commands", name
        yield from ((f"operands of {name}", word) for word in MANUAL["operand_words"](page))
        for label, text in page.options().items():
            option = label.split()[0]
            yield f"options of {name}", option + "=" * (" " in label)
            if default := re.search(r"default: (\S+?)\)?$", text):
                yield "defaults", f"{option}={default[1]}"
    for option, words in MANUAL["value_words"](ask, commands).items():
        yield from ((f"values of {option}", word) for word in words if option != "--parameters")
    for name, unit in MANUAL["parameter_units"](ask).items():
        yield f"parameters in {unit}", name
    for name, access in re.findall(r"^(\S+) +(read, write|read)", ask("formats"), re.MULTILINE):
        yield from ((f"formats to {verb}", name) for verb in access.split(", "))
    for path in sorted((ROOT / "schema").glob("*.schema.json")):
        schema = json.loads(path.read_text())
        yield from key_paths(schema, schema["title"])


def record_interface(path):
    subjects = {}
    for subject, name in interface():
        subjects.setdefault(subject, {})[name] = None
    path.write_text("".join(f"{key}: {' '.join(names)}\n" for key, names in subjects.items()))


def egg_crate(path, amplitude):
    """3 × 2 whole waves, so Sq is half the amplitude."""
    grid = ("--size=24x16", "--spacing=1um,2um", "--wavelength=8um,16um")
    run("synth", "egg-crate", path, *grid, "--amplitude", amplitude)


def record_instrument():
    keep = ("--instrument=instrument.xml", "--instrument-name=Generated, 20×", "--artefact=S/N 7")
    for seed in (1, 2):
        run("synth", "flat", f"flat-{seed}.sdf", "--size=64", "--seed", seed)
    run("synth", "step", "step.sdf", "--size=128", "--amplitude=1.25um")
    run("synth", "step", "deep.sdf", "--size=128", "--amplitude=2.5um")
    run("synth", "cross-grating", "grating.sdf", "--size=128")
    for call in [
        "noise flat-1.sdf flat-2.sdf",
        "flatness flat-1.sdf flat-2.sdf",
        "step step.sdf --certified=1.1um --certified-uncertainty=2nm",
        "step deep.sdf --certified=2.2um --certified-uncertainty=2nm",
        "grating grating.sdf --certified=20um --certified-uncertainty=4nm --json=instrument.json",
    ]:
        run("calibrate", *call.split(), *keep)


def record_batch():
    Path("lot").mkdir()
    for k, amplitude in enumerate(["1um", "1.2um", "2um"]):
        egg_crate(f"lot/part-{k}.csv", amplitude)
    Path("lot/broken.csv").write_text("no map\n")
    for k in (1, 2):
        call = ("--recipe=recipe.xml", f"--shard={k}/2", f"--out=shard-{k}")
        run("batch", "lot", *call, status=None)
        results = Path(f"shard-{k}/results.jsonl")
        results.write_text(results.read_text().replace(os.getcwd(), "/data"))
    run("merge", "shard-1", "shard-2", "--out=merged", status=2)


def record_files(folder):
    egg_crate("map.csv", "1um")
    run("recipe", "write", "recipe.xml", *SETTINGS, "--title=Seat", "--description=Revision B")
    run("analyze", "map.csv", *SETTINGS, "--json=result.json")
    run("network", "map.csv", *SETTINGS[:2], "--save=network.hdn", "--json=network.json")
    run("network", "map.csv", "--spacing=3um", "--save=network-with-warning.hdn")
    record_instrument()
    record_batch()
    for pattern in ["*.csv", "*.xml", "*.json", "*.hdn", "lot/*", "shard-*/r*.json*", "merged/*"]:
        for path in Path().glob(pattern):
            if path.parent.name != "merged" or path.name in ("results.csv", "lot.json"):
                (folder / path).parent.mkdir(exist_ok=True)
                shutil.copy(path, folder / path)


if __name__ == "__main__":
    release = Path(__file__).resolve().with_name(sys.argv[1])
    release.mkdir(exist_ok=True)
    record_interface(release / "interface.txt")
    with tempfile.TemporaryDirectory() as work:
        os.chdir(work)
        record_files(release)
