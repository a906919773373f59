"""Writes the generated parts of the man page and of the completion, from the program's help.

Usage: make_manual.py PROGRAM
"""

import re
import subprocess
import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
Ask = Callable[..., str]  # from the program's arguments to its standard output
Rows = dict[str, str]


@dataclass
class Help:
    usage: str
    paragraphs: list[str]
    sections: dict[str, Rows]

    def options(self) -> Rows:
        rows = (row for section in self.sections.values() for row in section.items())
        return {label: text for label, text in rows if label.startswith("--")}


def read_rows(lines: list[str]) -> Rows:
    rows: Rows = {}
    label = ""
    for line in lines:
        if not line.startswith("   "):
            label, _, line = line.strip().partition("  ")
        rows[label] = f"{rows.get(label, '')} {line.strip()}".strip()
    return rows


def read_help(text: str) -> Help:
    usage, *blocks = (block.splitlines() for block in text.split("\n\n"))
    page = Help(usage[0].removeprefix("Usage: hilldale "), [], {})
    for first, *rest in blocks:
        if rest and rest[0].startswith("  "):
            page.sections[first] = read_rows(rest)
        else:
            page.paragraphs.append(" ".join([first, *rest]))
    return page


def read_commands(ask: Ask) -> dict[str, Help]:
    names = read_help(ask("--help")).sections["Commands"]
    return {name: read_help(ask(name, "--help")) for name in names}


def parameter_units(ask: Ask) -> dict[str, str]:
    return dict(re.findall(r"^[* ] (\w+)\S* +(\S+)", ask("parameters"), re.MULTILINE))


def recipe_names(ask: Ask) -> list[str]:
    return re.findall(r"^\S+", ask("recipe", "list"), re.MULTILINE)


def choices(text: str) -> list[str]:
    """The words in "Takes plane, none or poly:N with ...", and not "a length" or "two"."""
    takes = re.search(r"\. Takes (.*?)(?: \((?:default|may be).*)?$", text)
    items = re.split(r", or |, | or ", takes[1]) if takes else []
    found = (re.match(r"[a-z-]+:|[\w%-]+$", item) for item in items)
    return [word[0] for word in found if word]


def operand_words(page: Help) -> list[str]:
    """What a command's first operand may be, if it is no file."""
    for heading, rows in page.sections.items():
        if heading != "Options" and not heading.startswith("Settings"):
            return rows["FIGURE"].split(", ") if "FIGURE" in rows else [r.split()[0] for r in rows]
    return []


def roff(text: str) -> str:
    text = text.replace("\\", r"\e").replace("-", r"\-").replace("'", r"\(aq")
    return r"\&" + text if text.startswith(".") else text


def roff_rows(rows: Rows) -> list[str]:
    lines = []
    for label, text in rows.items():
        name, _, value = roff(label).partition(" ")
        lines += [".TP", rf"\fB{name}\fR" + (rf" \fI{value}\fR" if value else ""), roff(text)]
    return lines


def roff_command(page: Help, groups: dict[str, Rows]) -> list[str]:
    lines = [f'.SS "hilldale {roff(page.usage)}"', roff(" ".join(page.paragraphs))]
    taken = []
    for heading, rows in page.sections.items():
        if heading in groups and len(rows) == len(groups[heading]) > 1:
            taken.append(rf"\fI{heading.split()[1]}\fR")
        elif heading in groups:
            taken += [rf"\fB{roff(label.split()[0])}\fR" for label in rows]
        else:
            lines += [] if heading == "Options" else [".PP", roff(heading) + ":"]
            lines += roff_rows(rows)
    return lines + ([".PP", f"Settings: {', '.join(taken)}."] if taken else [])


def man_page(commands: dict[str, Help]) -> list[str]:
    groups: dict[str, Rows] = {}
    for page in commands.values():
        for heading, rows in page.sections.items():
            if heading.startswith("Settings"):
                groups.setdefault(heading, {}).update(rows)
    lines = [".SH COMMANDS", "Each ends with the settings that it takes, or their groups."]
    for page in commands.values():
        lines += roff_command(page, groups)
    lines.append(".SH SETTINGS")
    for heading, rows in groups.items():
        lines += [f".SS {heading.split()[1]}", *roff_rows(rows)]
    return lines


def value_words(ask: Ask, commands: dict[str, Help]) -> dict[str, list[str]]:
    words = {
        label.split()[0]: choices(text)
        for page in commands.values()
        for label, text in page.options().items()
        if choices(text)
    }
    words["--recipe"] += recipe_names(ask)
    words["--parameters"] += parameter_units(ask)
    return words


def shell_case(name: str, table: dict[str, list[str]]) -> list[str]:
    lines = [f"_hilldale_{name}() {{", "    case $1 in"]
    lines += [f'    {key}) words="{" ".join(words)}" ;;' for key, words in table.items() if words]
    return [*lines, "    *) words= ;;", "    esac", "}", ""]


def completion(ask: Ask, commands: dict[str, Help]) -> list[str]:
    labels = {name: list(page.options()) for name, page in commands.items()}
    options = {name: [label.split()[0] for label in labels[name]] for name in commands}
    switches = {name: [label for label in labels[name] if " " not in label] for name in commands}
    operands = {name: operand_words(page) for name, page in commands.items()}
    return [
        *shell_case("operands", {"hilldale | help": list(commands), **operands}),
        *shell_case("options", options),
        *shell_case("switches", switches),
        *shell_case("values", value_words(ask, commands)),
    ]


def filled(path: Path, lines: list[str]) -> str:
    old = path.read_text(encoding="utf-8").splitlines()
    first, last = (i for i, line in enumerate(old) if "generated by man/make_manual.py" in line)
    return "\n".join([*old[: first + 1], *lines, *old[last:], ""])


def files(ask: Ask) -> dict[Path, str]:
    commands = read_commands(ask)
    parts = {
        ROOT / "man" / "hilldale.1": man_page(commands),
        ROOT / "completion" / "hilldale": completion(ask, commands),
    }
    return {path: filled(path, lines) for path, lines in parts.items()}


def ask_program(*arguments: str) -> str:
    return subprocess.check_output([sys.argv[1], *arguments], encoding="utf-8")


if __name__ == "__main__":
    for file, content in files(ask_program).items():
        file.write_text(content, encoding="utf-8")
