"""The fuzz targets, built by the suite's compiler, on their seeds and on what they once found."""

import resource
import subprocess
from pathlib import Path

import pytest
import seeds
import specimens as make
from harness import HILLDALE, run

REPLAY = Path(HILLDALE).parent / "tests" / "fuzz" / "replay"


def stop_a_hang():
    resource.setrlimit(resource.RLIMIT_CPU, (20, 20))


def replay(folder, inputs):
    """The names of all targets, and each input's message, which is empty for a success."""
    seeds.write(folder, inputs)
    done = subprocess.run([REPLAY, folder], capture_output=True, text=True, preexec_fn=stop_a_hang)
    assert (done.returncode, done.stderr) == (0, ""), done.stdout[-200:]
    lines = [line.split("\t") for line in done.stdout.splitlines()]
    messages = {int(line[0].rpartition("-")[2]): line[1] for line in lines if line[1:]}
    return {line[0] for line in lines if not line[1:]}, [messages[i] for i in range(len(inputs))]


@pytest.fixture(scope="module")
def inputs():
    return list(seeds.seeds())


def test_every_target_accepts_its_seeds(tmp_path, inputs):
    targets, messages = replay(tmp_path, inputs)
    assert [message for message in messages if message] == []
    seeded = {target for target, _, _ in inputs}
    assert targets - seeded == (set() if seeds.DATX_WRITER.exists() else {"zygo-datx"})


def repeated(pattern, count):
    return "".join(pattern.format(i) for i in range(count))


def faults(inputs):
    """Yields (target, mode, content, words of the message). Without words, it must be accepted."""
    # Each of these would take time by the square of its size.
    attributes = repeated(' a{}=""', 9000)
    yield "xml", 0, f"<a{attributes}/>", "4096 different names"
    yield "recipe", 0, f"<recipe{attributes}/>", "4096 different names"
    yield "xml", 0, f"<a>{repeated('<a{}/>', 9000)}</a>", "4096 different names"
    yield "xml", 0, "<a" + repeated(' xmlns:a{}="u:u"', 40) + "/>", "namespaces"
    yield "xml", 0, f"<a>{'& ' * 2000}</a>", "1000 faults"
    limits = repeated('<limit parameter="Sa" max="{}um"/>', 1001)
    yield "recipe", 0, f'<recipe version="1">{limits}</recipe>', "1000 settings"
    facts = repeated('"key{}=1",', 1000)
    result = f'{{"schema":"hilldale.result/1","settings":{{"meta":[{facts}"a=1"]}}}}'
    yield "result", 0, result, "1000 settings"
    rows = ",".join("1573" * 80_000) + "\n" + ",".join("8264" * 80_000) + "\n"
    yield "text", seeds.SCALED, rows + ",\n" * 320_000, ""
    channels = b"".join(b"/%d/data\0o" % i + make.gwy_object(b"F", b"") for i in range(1024))
    container = make.gwy_object(b"C", b"a\0b\1" * 1_000_000 + channels)
    yield "gwy", 0, b"GWYP" + container, "truncated"

    yield "tiff", seeds.SCALED, make.tiff(make.SOLID, "u1", {259: ("H", 34661)}), "compression"
    mode, network = next(seed[1:] for seed in inputs if seed[0] == "network" and seed[1] < 0x80)
    for edit in ((b'"settings"', b'"sittings"'), (b'"warnings":[', b'"warnings":{')):
        yield "network", mode, network.replace(*edit), "record of its settings"


def test_faults_stay_mended(tmp_path, inputs):
    cases = list(faults(inputs))
    _, messages = replay(tmp_path, [case[:3] for case in cases])
    for (target, *_, words), message in zip(cases, messages, strict=True):
        assert words in message and bool(words) == bool(message), (target, words)


@pytest.mark.skipif(not seeds.DATX_WRITER.exists(), reason="this build lacks HDF5")
def test_hdf5_may_crash_or_loop(tmp_path):
    """Version 1.10 does both: on an index beyond its heap, and on an empty object there."""
    good = subprocess.check_output(seeds.DATX_WRITER)
    heap = good.index(b"GCOL")
    crashing, looping = bytearray(good), bytearray(good)
    crashing[good.rindex(heap.to_bytes(8, "little")) + 11] = 0xFF
    looping[heap + 16 : heap + 32] = bytes(16)
    _, messages = replay(tmp_path, [("zygo-datx", 0, data) for data in (crashing, looping, good)])
    assert ["damaged" in message for message in messages] == [True, True, False]


def test_a_small_softgauge_cannot_ask_for_gigabytes(tmp_path):
    (tmp_path / "a.xml").write_text(
        '<softgauges version="1"><softgauge name="a"><description>A.</description>'
        '<surface kind="sine" size="30000"/><analysis/></softgauge></softgauges>'
    )
    assert "16777216 points in all" in run("verify", tmp_path / "a.xml", status=2).stderr
