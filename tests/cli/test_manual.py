"""The man pages, the completion and the manual's examples agree with the program."""

import functools
import os
import re
import runpy
import shlex
import shutil
import subprocess
import sys

import pytest
from harness import ROOT, run, unwrapped

MANUAL = runpy.run_path(str(ROOT / "man" / "make_manual.py"))
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]


@functools.cache
def ask(*arguments):
    return run(*arguments).stdout


def test_the_man_page_and_the_completion_are_current():
    for path, text in MANUAL["files"](ask).items():
        assert path.read_text() == text, "run 'make manual'"


@pytest.mark.skipif(not shutil.which("groff"), reason="groff is absent")
def test_the_rendered_man_pages_cover_every_command_and_option():
    def render(name):
        call = ["groff", "-man", "-ww", "-Tascii", "-P-cbou", "-rLL=300n", ROOT / "man" / name]
        done = subprocess.run(call, capture_output=True, text=True, check=True)
        assert not done.stderr
        return done.stdout

    text = render("hilldale.1")
    commands = re.findall(r"^  (\w+)", ask("--help"), re.MULTILINE)
    assert len(commands) >= 15
    for command in commands:
        assert f"hilldale {command} " in text
        for option in re.findall(r"^  (--\S+)", ask(command, "--help"), re.MULTILINE):
            assert re.search(rf"^ +{option}\s", text, re.MULTILINE), option
    headers = "".join(path.read_text() for path in (ROOT / "src").glob("hilldale*.h"))
    functions = re.findall(r"hd_\w+\(", render("libhilldale.3"))
    assert functions and all(function in headers for function in functions)


@pytest.mark.parametrize(
    ("line", "offered"),
    [
        ("c", "curve calibrate convert"),
        ("help ana", "analyze"),
        ("analyze --l-", "--l-filter --l-filter-type"),
        ("merge --", "--out --pdf --recipe --layout --logo --units --language --csv-style --help"),
        ("analyze --mesh ", "steepest eight guilbert bilinear"),
        ("analyze --border = v", "virtual-pit"),
        ("analyze --form p", "plane poly:"),
        ("analyze --parameters Sq,S10", "Sq,S10z"),
        ("analyze --recipe g", "general grinding-wheel g 1.x3p"),
        ("recipe show hon", "honed-liner"),
        ("recipe ", "list show check write"),
        ("synth an", "anodised"),
        ("plot hi", "hills hill-histograms"),
        ("convert a b --format s", "sdf sur"),
        ("analyze --uncertainty ", "g 1.x3p"),
        ("batch --pdf --out g", "g 1.x3p"),
    ],
)
def test_completion(tmp_path, line, offered):
    (tmp_path / "g 1.x3p").touch()
    script = '. "$0"; COMP_WORDS=(hilldale "$@"); COMP_CWORD=$#; _hilldale; echo "${COMPREPLY[@]}"'
    call = ["bash", "-c", script, ROOT / "completion" / "hilldale", *line.split(" ")]
    assert subprocess.check_output(call, cwd=tmp_path, text=True).strip() == offered


def test_every_value_that_is_completed_is_accepted():
    commands = MANUAL["read_commands"](ask)
    words = MANUAL["value_words"](ask, commands)
    taken = set()
    for name in ("recipe", "calibrate", "synth"):
        options = {label.split()[0] for label in commands[name].options()}
        options -= {"--recipe", "--format", *taken}
        taken |= options
        call = [f"{o}={w}" for o in options for w in words.get(o, []) if not w.endswith(":")]
        assert "has no option --last" in run(name, *call, "--last", status=2).stderr
    assert set(words) - taken == {"--recipe", "--format"}


def test_the_manual_has_no_unknown_option():
    commands = MANUAL["read_commands"](ask)
    for page in PAGES:
        text = page.read_text()
        for name, rest in re.findall(r"^    hilldale (\w+) ([^|\n]*)", text, re.MULTILINE):
            known = {label.split()[0] for label in commands[name].options()} | {"--help"}
            assert set(re.findall(r"--[\w-]+", rest)) <= known, (page.name, rest)


@pytest.fixture
def shell(tmp_path):
    """Runs a command in an empty folder, with hilldale on the path."""
    program, variables = unwrapped()
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin" / "hilldale").symlink_to(program)
    env = {**os.environ, **variables, "PATH": f"{tmp_path / 'bin'}:{os.environ['PATH']}"}
    return functools.partial(
        subprocess.run, shell=True, cwd=tmp_path, env=env, capture_output=True, text=True
    )


def test_the_tutorial_prints_what_it_shows(shell, tmp_path):
    text = (ROOT / "docs" / "tutorial.md").read_text().replace("\\\n", "")
    steps = re.findall(r"^    \$ (.*)\n((?:    [^$].*\n)*)", text, re.MULTILINE)
    assert len(steps) >= 8
    status = 0
    for command, shown in steps:
        done = shell(f"(exit {status}); {command}")
        status = done.returncode
        assert not done.stderr, command
        printed = iter(line.split() for line in done.stdout.splitlines())
        for line in shown.splitlines():
            assert line.strip() == "..." or line.split() in printed, (command, line)
    assert (tmp_path / "report.pdf").exists()


def test_the_example_of_the_process_route(shell, tmp_path):
    text = (ROOT / "docs" / "integration.md").read_text()
    (tmp_path / "host.py").write_text(re.search(r"```python\n(.*?)```", text, re.DOTALL)[1])
    done = shell(f"{shlex.quote(sys.executable)} host.py")
    # A sine of amplitude 1 µm has an Sq of 1/√2 µm.
    assert (done.stdout, done.stderr) == ("Sq = 0.7071 um: pass\n", "")
