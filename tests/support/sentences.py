"""The English that the analysis can put into a report, as its sources have it."""

import re
from collections.abc import Iterator
from pathlib import Path

# Of these, a report shows only what is handed to one of SPEAKERS. Of all others, any prose.
MOSTLY_ERRORS = ("base/", "io/", "map/", "network/", "settings/")
ALL_PROSE = ("base/doubt_codes.c", "map/plausibility.c")
# The words of these are for errors, the terminal or XML. Parameters have a test of their own.
NEVER_SHOWN = (
    *("api/", "cli/", "export/", "figures/", "hilldale", "machine/", "report/"),
    *("pipeline/callout_reading.c", "quality/lot/lot.h", "quality/verification/softgauges.c"),
    *("texture/arguments.c", "texture/feature/language.c", "texture/feature/named.c"),
    "texture/older_names.c",
)
SPEAKERS = re.compile(r"hd_(record|warn|undefined|suspect|doubts_v?add|doubt_set_remedy)|warn_")
# Errors stay English.
SILENT = re.compile(
    r"fail|refuse|^str|_Static|_Pragma"
    r"|^hd_(blame|malformed|unsupported|truncated|element_check|set_error)$"
)
TOKEN = re.compile(
    r"""/\*.*?\*/|^\#include[^\n]*|'(?:\\.|[^'\\])+'
        |(?P<literal>(?:"(?:\\.|[^"\\])*"[\s\\]*)+)|(?P<call>\w*)\s*(?P<open>\()|(?P<close>\))""",
    re.DOTALL | re.MULTILINE | re.VERBOSE,
)
CONVERSION = re.compile(r"%[-+#\d.*]*(?:z|l|ll)?[a-z]")


def literals(source: str) -> Iterator[tuple[str, list[str]]]:
    """Each string literal, with the calls that enclose it."""
    calls: list[str] = []
    for token in TOKEN.finditer(re.sub(r'"\s*PRI(\w)\d+', r'\1"', source)):
        if token["open"]:
            calls.append(token["call"])
        elif token["close"]:
            del calls[-1:]
        elif token["literal"]:
            text = "".join(re.findall(r'"((?:\\.|[^"\\])*)"', token["literal"]))
            yield text.replace('\\"', '"'), calls[:]


def places(text: str) -> list[re.Match[str]]:
    return list(CONVERSION.finditer(text.replace("%%", "  ")))


def has_words(text: str) -> bool:
    """Options with their values, and names such as Sa, are the same in every language."""
    rest = re.sub(r"--[a-z-]+( [^ ]+)?", "", CONVERSION.sub("", text.replace("%%", "")))
    return re.search(r"(?<![\w-])([a-z]{2}|[A-Z][a-z]{3}|For\b)", rest) is not None


def sentences(src: Path) -> dict[str, str]:
    """Each format or phrase, with the first file that has it."""
    found: dict[str, str] = {}
    for path in sorted(src.rglob("*.[ch]")):
        name = path.relative_to(src).as_posix()
        source = path.read_text()
        if name == "base/doubt_codes.c":  # a label stands in for each code's summary
            source = re.sub(r'\{"[a-z-]+",(\s*"[^"]*")+', "", source)
        is_prose = name.startswith(ALL_PROSE) or not name.startswith(MOSTLY_ERRORS + NEVER_SHOWN)
        for text, calls in literals(source):
            if any(SILENT.search(call) for call in calls) or not has_words(text):
                continue
            is_spoken = not name.startswith("export/") and any(map(SPEAKERS.match, calls))
            if calls[-1:] == ["hd_counted"]:
                if is_spoken or is_prose:
                    found.setdefault(f"1 {text}", name)
                    found.setdefault(f"%zu {text}{'es' if text.endswith('s') else 's'}", name)
            elif is_spoken or (is_prose and " " in text):
                found.setdefault(text, name)
    return found
