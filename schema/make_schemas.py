"""Writes the JSON Schemas beside this file. Each stands alone, so what they share is stated here.

No object is closed: a later release may add keys, and readers must pass over them.
"""

import json
from pathlib import Path
from typing import Any

Schema = dict[str, Any]


def typed(kind: str, **rules: Any) -> Schema:
    return {"type": kind, **rules}


def about(schema: Schema, description: str) -> Schema:
    return {"description": description, **schema}


def or_null(schema: Schema) -> Schema:
    if "enum" in schema:
        return {**schema, "enum": [*schema["enum"], None]}
    return {**schema, "type": [schema["type"], "null"]}


def record(members: dict[str, tuple[Schema, str]]) -> Schema:
    """An object. A key that ends with ? may be absent."""
    return typed(
        "object",
        required=[key for key in members if not key.endswith("?")],
        properties={key.rstrip("?"): about(*member) for key, member in members.items()},
    )


def table(values: Schema) -> Schema:
    """An object whose keys are names."""
    return typed("object", additionalProperties=values)


def array(items: Schema, length: int = 0) -> Schema:
    return typed(
        "array", items=items, **({"minItems": length, "maxItems": length} if length else {})
    )


def one_of(*words: str) -> Schema:
    return {"enum": list(words)}


TEXT, NUMBER, FLAG = typed("string"), typed("number"), typed("boolean")
COUNT, SIZE = typed("integer", minimum=0), typed("number", exclusiveMinimum=0)
MAYBE, TEXTS, POINT = or_null(NUMBER), array(TEXT), array(NUMBER, 2)
SHA256 = typed("string", pattern="^[0-9a-f]{64}$")
VERDICT = one_of("pass", "fail", "undecided")
UNIT = (
    typed("string", pattern="^(1|%|deg|(1/)?m[2-9]?|m[2-9]/m[2-9]?)$"),
    "An SI unit such as m, 1/m2 or m3/m2; or 1, % or deg.",
)
WARNINGS = (TEXTS, "Doubts, as sentences for people. Their wording may change.")
DOUBT = record(
    {
        "code": (TEXT, "Permanent, such as border; docs/doubts.md lists them."),
        "parameters": (TEXTS, "The keys of the parameters that it bears on."),
        "blocks": (FLAG, "True if it leaves every limit on those parameters undecided."),
        "text": (TEXT, "Its sentence in warnings."),
        "remedy": (TEXT, "Options that work on this map if it starts with --; otherwise advice."),
    }
)
DOUBTS = (array(DOUBT), "The warnings, each with its code and remedy. Since 1.1.")
PROCESSING = (TEXTS, "What was done, in order, as sentences for people. Their wording may change.")
META = (table(TEXT), "What --meta stated.")
SETTINGS = table({"type": ["string", "array"], "items": TEXT})

STATED_PROFILE = record(
    {
        "kind": (or_null(one_of("primary", "roughness", "waviness")), "Of the stored heights."),
        "s_filter": (or_null(SIZE), "The instrument's cut-off λs, in metres."),
        "l_filter": (or_null(SIZE), "The instrument's cut-off λc, in metres."),
        "sections": (or_null(typed("integer", minimum=1)), "Its number of sampling lengths."),
        "pre_travel": (or_null(SIZE), "Stored before the evaluation length, in metres."),
        "post_travel": (or_null(SIZE), "Stored after the evaluation length, in metres."),
    }
)
INPUT = record(
    {
        "file": (or_null(TEXT), "The path as given; null for a map that has no name."),
        "sha256": (or_null(SHA256), "Of the file's bytes; null without a file."),
        "format": (or_null(TEXT), "A name from 'hilldale formats', or gwyddion, buffer or synth."),
        "nx": (typed("integer", minimum=1), "Points in x."),
        "ny": (typed("integer", minimum=1), "Points in y; 1 for a profile."),
        "dx": (SIZE, "Spacing in x, in metres."),
        "dy": (SIZE, "Spacing in y, in metres."),
        "missing": (COUNT, "Points that were not measured."),
        "zmin": (MAYBE, "The least height as read, in metres; null if none was measured."),
        "zmax": (MAYBE, "The greatest height as read, in metres; null if none was measured."),
        "reader?": (TEXT, "The other program that read the file, with its version. Since 1.1."),
        "channel?": (TEXT, "The channel that was read."),
        "instrument?": (TEXT, "As the file states it."),
        "date?": (TEXT, "Of the measurement, in ISO 8601, as the file states it."),
        "operator?": (TEXT, "As the file states it."),
        "comment?": (TEXT, "As the file states it."),
        "profile?": (STATED_PROFILE, "What the file states of it; the rest is null. Since 1.1."),
    }
)
INSTRUMENT = record(
    {
        "file": (or_null(TEXT), "Its path; null if it was not saved."),
        "sha256": (or_null(SHA256), "Of that file."),
        "name": (or_null(TEXT), "What --instrument-name stated."),
    }
)


def timings(**more: str) -> tuple[Schema, str]:
    stages = {
        "read": "Reading the file.",
        "form": "Masks, crop, spikes and form.",
        "filter": "Filters, and the filling of holes.",
        "segment": "Mesh, basins, Wolf heights and labels.",
        **more,
    }
    seconds = typed("number", minimum=0)
    return record({key: (seconds, text) for key, text in stages.items()}), "Seconds, by --timings."


ORIGIN = {
    "input": (INPUT, "The map as it was read."),
    "settings": (SETTINGS, "Each setting as resolved, by its option's name; a list if it repeats."),
    "chosen?": (TEXTS, "The settings that the user chose, by an option or a recipe. Since 1.1."),
    "processing": PROCESSING,
    "instrument?": (INSTRUMENT, "The instrument file that was applied."),
    "warnings": WARNINGS,
    "doubts?": DOUBTS,
}
ANALYSIS = {
    **ORIGIN,
    "timings?": timings(parameters="Evaluating parameters.", report="Writing the report."),
}

UNCERTAINTY = record(
    {
        "standard": (MAYBE, "The standard uncertainty."),
        "expanded?": (MAYBE, "The expanded uncertainty U, which reports show."),
        "coverage_factor?": (NUMBER, "Its k: U is k standard uncertainties."),
        "interval": (or_null(array(NUMBER, 2)), "The ends of the 95 % interval."),
        "shift": (MAYBE, "The trials' mean less the value: what added noise does to it."),
        "bias?": (MAYBE, "The value less that without the measurement's own noise: an estimate."),
        "bias_uncertainty?": (MAYBE, "The standard uncertainty of that estimate."),
        "ruled_by_noise?": (
            FLAG,
            "If so, the bias is only a guide, and guard bands decide nothing.",
        ),
        "trials": (COUNT, "Monte Carlo trials."),
        "undefined": (COUNT, "Trials in which the parameter had no value."),
        "reason?": (TEXT, "Why there is no uncertainty."),
    }
)
HISTOGRAM = record(
    {
        "edges": (array(NUMBER), "Of the bins; one more than counts."),
        "counts": (array(COUNT), "Features in each bin."),
    }
)
SPREAD = record(
    {
        "count": (COUNT, "The profiles that have a value."),
        "standard_deviation": (MAYBE, "Of their values, with n - 1; null for a single one."),
        "min": (NUMBER, "The least value."),
        "max": (NUMBER, "The greatest value."),
        "values": (array(MAYBE), "Of each profile, in their order on the map."),
    }
)
CALLOUT = record(
    {
        "callout": (TEXT, "As it was typed; the key of its parameter and of its limit."),
        "reading": (TEXT, "How it was read, for people."),
        "parameter": (TEXT, "The parameter that it limits."),
        "standard": (TEXT, "The standard that it was read by, such as ISO 4287."),
        "short_cutoff": (MAYBE, "The short end of the band in metres; null if it is open."),
        "long_cutoff": (MAYBE, "The long end of the band in metres; null if it is open."),
        "filter_type": (TEXT, "As --l-filter-type takes it."),
        "sampling_lengths": (MAYBE, "Those that were evaluated; null if there are none."),
        "rule": (TEXT, "The acceptance rule: max, 16% or median."),
    }
)
PARAMETER = record(
    {
        "value": (
            {**HISTOGRAM, "type": ["number", "null", "object"]},
            "A number; null if undefined; an object for the statistic Hist.",
        ),
        "unit": UNIT,
        "reason?": (TEXT, "Why there is no value, and any remedy."),
        "uncertainty?": (UNCERTAINTY, "By --uncertainty, in the unit of the value."),
        "profiles?": (SPREAD, "Of parallel profiles, whose mean is the value. Since 1.1."),
        "arguments?": (table(TEXT), "Each argument that was used, such as p = 10%."),
    }
) | {"if": {"properties": {"value": typed("null")}}, "then": {"required": ["reason"]}}
CURVE = record({"reason?": (TEXT, "Why there is no curve.")}) | table(
    record({"unit": UNIT, "values": (array(MAYBE), "A column of the curve.")})
)
LIMIT = {
    "limit": (TEXT, "As it was given."),
    "parameter": (TEXT, "Its key in parameters."),
    "unit": UNIT,
    "lower": (MAYBE, "The lower bound, if any."),
    "upper": (MAYBE, "The upper bound, if any."),
    "verdict": (VERDICT, "On this limit."),
}
DECIDING = "once those allowed beyond are set aside; null without that bound."
PROFILE_TALLY = record(
    {
        "count": (COUNT, "The profiles."),
        "rule": (one_of("max", "16%", "median"), "The acceptance rule."),
        "allowed": (COUNT, "How many may lie beyond each bound."),
        "below": (COUNT, "Those beyond the lower bound, guard bands aside."),
        "above": (COUNT, "Those beyond the upper bound, guard bands aside."),
        "deciding_lower": (MAYBE, f"The least value {DECIDING}"),
        "deciding_upper": (MAYBE, f"The greatest value {DECIDING}"),
    }
)
JUDGEMENT = {
    **LIMIT,
    "value": (MAYBE, "What was judged."),
    "profiles?": (PROFILE_TALLY, "Parallel profiles are judged, and not their mean. Since 1.1."),
    "guard_band": (MAYBE, "Its width on either side of a bound; null if it is not known."),
    "reason?": (TEXT, "Why it is undecided."),
}
OVERALL = (or_null(VERDICT), "The worst over all limits; null without limits.")
BATCH = {
    "path": (TEXT, "Identifies the part: its absolute path, percent-encoded."),
    "settings": (SHA256, "A digest of the settings and the version."),
}
IMPERFECTION = {
    "id": (COUNT, "From 1, by falling volume. Figures and tables show the same number."),
    "kind": (one_of("recession", "raising"), "Below or above the surrounding mean surface."),
    "shape": (one_of("round", "line", "other"), "Of its outline."),
    "x": (NUMBER, "Its centre in metres from the input's left edge, as masks count."),
    "y": (NUMBER, "The same from the bottom edge."),
    "length": (NUMBER, "In metres."),
    "width": (NUMBER, "In metres."),
    "angle": (NUMBER, "Of its length, in degrees anticlockwise from x: 0 to under 180."),
    "area": (NUMBER, "Within its outline, in square metres."),
    "height": (NUMBER, "Its depth or height from the surrounding mean surface; positive."),
    "iso_height": (NUMBER, "The same from the highest peak of the texture round it."),
    "volume": (NUMBER, "From the surrounding mean surface, in cubic metres."),
    "touches_border": (FLAG, "Whether the border or a mask cuts it."),
    "missing_points": (COUNT, "Its points that lie in patches which were not measured."),
}
IMPERFECTION_SEARCH = {
    "least_height": (SIZE, "In metres: as given, or as taken from the texture."),
    "texture_sq": (SIZE, "The root mean square height of the texture about the reference."),
}
RESULT = {
    **ANALYSIS,
    "parameters": (table(PARAMETER), "By name, or by the text of a feature string."),
    "imperfections?": (array(record(IMPERFECTION)), "Those that count, if any were sought."),
    "imperfection_search?": (record(IMPERFECTION_SEARCH), "How they were told from the texture."),
    "curves?": (table(CURVE), "By --curve: each curve's columns by name."),
    "meta": META,
    "callouts?": (array(CALLOUT), "How each --callout was read. Since 1.1."),
    "limits": (array(record(JUDGEMENT)), "Each limit in the order given, and then each callout."),
    "verdict": OVERALL,
}
TALLY = {
    **LIMIT,
    "rule": (TEXT, "The acceptance rule: max, 16% or median."),
    "allowed": (COUNT, "Measurements that may lie beyond each bound."),
    "below": (COUNT, "Measurements below the lower bound."),
    "above": (COUNT, "Measurements above the upper bound."),
    "undecided": (COUNT, "Measurements that are undecided."),
    "reason?": (TEXT, "If it is undecided: why the first such measurement is. Since 1.1."),
}

PLACE = {
    "x": (MAYBE, "Metres right of the evaluated surface's bottom left point; null if virtual."),
    "y": (MAYBE, "Metres up from that point; null if virtual."),
    "z": (MAYBE, "Metres above the mean plane; null if virtual."),
}
ID = (COUNT, "Its index in this array.")
EXTREMUM = (one_of("peak", "pit"), "Of the feature.")
NODE = {
    "id": ID,
    "kind": (one_of("peak", "pit", "pass"), "Of the node."),
    **PLACE,
    "virtual": (FLAG, "True for the virtual pit, and for a pass that joins an island."),
}
EDGE = {
    "id": ID,
    "pass": (COUNT, "The node where it starts."),
    "to": (COUNT, "The peak or pit where it ends."),
    "kind": (one_of("ridge", "course"), "A ridge leads to a peak, and a course to a pit."),
    "weight": (MAYBE, "The difference in height, in metres; null with a virtual end."),
    "line": (array(POINT), "A polyline of [x, y] from the pass."),
}
PEAK, PIT = (COUNT, "The id of its peak."), (COUNT, "The id of its pit.")
OUTLINE = (array(COUNT), "Edges, anticlockwise; alternately against and with their direction.")
CONTOUR = {
    "z": (NUMBER, "Its height."),
    "closed": (FLAG, "If so, the line ends with its first point; if not, at the border or a gap."),
    "line": (array(POINT), "Each [x, y], with the higher ground on the left."),
}
CELL = {"pit": PIT, "peak": PEAK, "edges": (array(COUNT, 4), "Round it, anticlockwise.")}
DEGREES = array(record({"degree": (COUNT, "Edges at a node."), "count": (COUNT, "Such nodes.")}))
MEASURES = {
    "peak_degrees": (DEGREES, "The degree distribution of peaks."),
    "pit_degrees": (DEGREES, "The degree distribution of pits."),
    "diameter": (or_null(COUNT), "The most edges between two nodes."),
    "mean_depth": (MAYBE, "The mean number of edges between two nodes."),
    "reason?": (TEXT, "Why those two are null."),
}
COUNTS = {
    "peaks": (COUNT, "Peaks."),
    "pits": (COUNT, "Pits, with the virtual one."),
    "passes": (COUNT, "Passes."),
}
CONTRACTED = {
    **ORIGIN,
    "iso_pruning": (FLAG, "False after --remove, --detail or an --importance other than least."),
    "counts": (record(COUNTS), "After contraction."),
    "timings?": timings(network="Extracting the graph.", contraction="Contracting it."),
}
ARC = {"low": (COUNT, "The node at its lower end."), "high": (COUNT, "That at its upper end.")}
REFINEMENT = {
    "id": ID,
    "level": (NUMBER, "The importance at which it was contracted; by default, metres."),
    "kind": EXTREMUM,
    **PLACE,
    "pass": (record(PLACE), "The pass that went with it."),
}
DEPENDENCY = {"refinement": (COUNT, "An id."), "needs": (COUNT, "The id of one that it needs.")}

THRESHOLD = (NUMBER, "The threshold in metres.")
SUGGESTION = record(
    {
        "prune": (or_null(TEXT), "A value for --prune; null without a plateau."),
        "threshold?": THRESHOLD,
        "count?": (COUNT, "The features that it leaves."),
        "plateau?": (array(NUMBER, 2), "The thresholds at its ends, in metres."),
        "reason?": (TEXT, "Why there is no suggestion."),
    }
)
STEP = {
    "percent_of_sz": (NUMBER, "The threshold in % of Sz."),
    "threshold": THRESHOLD,
    "hills": (COUNT, "Hills that count at it."),
    "dales": (COUNT, "Dales that count at it."),
}
PAIR = {
    "kind": EXTREMUM,
    **PLACE,
    "pass_z": (NUMBER, "The height of the pass at which it ends, in metres."),
    "wolf_height": (NUMBER, "The difference of the two heights."),
}

PARTS = {
    "total": (COUNT, "All parts."),
    "pass": (COUNT, "Within their limits."),
    "fail": (COUNT, "Out of tolerance."),
    "undecided": (COUNT, "Undecided."),
    "unjudged": (COUNT, "Analysed without limits."),
    "error": (COUNT, "Not analysed."),
}
DOUBTED = {
    "parts": (COUNT, "Parts that have this doubt."),
    "undecided": (COUNT, "Undecided parts in which it blocks."),
}
STATISTICS = {
    "unit": UNIT,
    "count": (COUNT, "Parts that have a value."),
    "outside": (COUNT, "Values beyond the limits."),
    "mean": (MAYBE, "Of the values."),
    "deviation": (MAYBE, "Their standard deviation."),
    "min": (MAYBE, "The least value."),
    "max": (MAYBE, "The greatest value."),
    "lower": (MAYBE, "The tightest lower limit."),
    "upper": (MAYBE, "The tightest upper limit."),
    "cp": (MAYBE, "Needs both limits."),
    "cpk": (MAYBE, "Needs a limit."),
}

FIGURE = {
    "value": (NUMBER, "What was found."),
    "unit": UNIT,
    "uncertainty": (record({"standard": (NUMBER, "The standard uncertainty.")}), "Of the value."),
}
SOURCE = {"file": (TEXT, "Its name."), "sha256": (or_null(SHA256), "Of its bytes.")}
NOISE_SPECTRUM = {
    "edges": (array(NUMBER), "Of the bands in x and in y, in cycles per spacing."),
    "shares": (array(array(NUMBER)), "Of the variance: a row for each band in y."),
}
CALIBRATION = {
    "kind": (TEXT, "noise, flatness, step, height-scale or lateral-scale."),
    "current": (FLAG, "False if a later one supersedes it."),
    "date": (TEXT, "The day of calibration, in ISO 8601."),
    "expires": (TEXT, "Its last valid day."),
    "artefact": (or_null(TEXT), "What --artefact stated."),
    "software": (or_null(TEXT), "What evaluated it."),
    "dx": (MAYBE, "The measurements' spacing in x, in metres."),
    "dy": (MAYBE, "Their spacing in y, in metres."),
    "method": (TEXT, "How it was found, for people."),
    "figures": (table(record(FIGURE)), "By their names in the instrument file."),
    "spectrum?": (record(NOISE_SPECTRUM), "Of the noise."),
    "inputs": (array(record(SOURCE)), "The measurements."),
    "warnings": WARNINGS,
}

CHECK = {
    "parameter": (TEXT, "A name or a feature string."),
    "unit": UNIT,
    "formula": (TEXT, "Where the true value comes from."),
    "expected": (NUMBER, "The true value."),
    "value": (MAYBE, "What Hilldale computed."),
    "deviation": (MAYBE, "The value less the true one."),
    "tolerance": (MAYBE, "The greatest deviation that passes."),
    "tolerance_reason": (TEXT, "Why it is that wide."),
    "verdict": (one_of("pass", "fail"), "On this check."),
    "reason?": (TEXT, "Why there is no value."),
}
TRIAL = {
    "settings": (SETTINGS, "Those that the softgauge states."),
    "checks": (array(record(CHECK)), "Of this analysis."),
}
SOFTGAUGE = {
    "name": (TEXT, "Also that of its exported file."),
    "description": (TEXT, "For people."),
    "file": (TEXT, "The file that describes it."),
    "sha256": (SHA256, "Of that file."),
    "surfaces": (TEXTS, "How it is generated."),
    "symbols": (TEXTS, "The definitions that its formulas use."),
    "analyses": (array(record(TRIAL)), "Each set of settings."),
}


def document(name: str, members: dict[str, tuple[Schema, str]]) -> Schema:
    head = {
        "schema": ({"const": f"hilldale.{name}/1"}, "The kind of document, and its version."),
        "software": (TEXT, "The program and its version, such as 'hilldale 1.0.0'."),
    }
    return record(head | members)


DOCUMENTS: dict[str, tuple[str, dict[str, tuple[Schema, str]]]] = {
    "result": (
        "One analysis: analyze --json, or a line of results.jsonl.",
        {
            **RESULT,
            "batch?": (
                record({**BATCH, "report?": (TEXT, "Its PDF, from the output folder.")}),
                "Only in results.jsonl.",
            ),
        },
    ),
    "error": (
        "A line of results.jsonl for a file that could not be analysed.",
        {
            "input": (record({"file": (TEXT, "The path as given.")}), "The file."),
            "error": (TEXT, "The cause, for people."),
            "batch": (record(BATCH), "As in a result."),
        },
    ),
    "workpiece": (
        "Several measurements of one part: analyze FILE... --json.",
        {
            "measurements": (array(document("result", RESULT)), "The result of each."),
            "limits": (array(record(TALLY)), "Each limit over all measurements."),
            "verdict": OVERALL,
            "warnings": WARNINGS,
            "doubts?": DOUBTS,
        },
    ),
    "info": (
        "A map as it is read: info --json.",
        {key: ORIGIN[key] for key in ("input", "processing", "warnings", "doubts?")},
    ),
    "network": (
        "The surface network: network --json.",
        {
            **CONTRACTED,
            "measures": (record(MEASURES), "Of the graph."),
            "nodes": (
                array(record({**NODE, "edges": (array(COUNT), "Round it, anticlockwise.")})),
                "Peaks, pits and passes.",
            ),
            "edges": (array(record(EDGE)), "Ridges and courses."),
            "confluences": (array(POINT), "Each [x, y] where courses merge."),
            "junctions": (array(POINT), "Each [x, y] where ridges merge."),
            "hills": (array(record({"peak": PEAK, "outline": OUTLINE})), "One for each peak."),
            "dales": (array(record({"pit": PIT, "outline": OUTLINE})), "One for each real pit."),
            "cells": (array(record(CELL)), "Morse-Smale cells."),
            "contours?": (array(record(CONTOUR)), "From low to high; only with --contour."),
        },
    ),
    "network-summary": (
        "A network without its arrays: network --summary, or the record in GraphML.",
        {**CONTRACTED, "measures?": (record(MEASURES), "Of the graph; not in GraphML.")},
    ),
    "change-tree": (
        "The change tree: network --tree.",
        {
            **CONTRACTED,
            "nodes": (array(record(NODE)), "Peaks, pits and passes."),
            "arcs": (array(record(ARC)), "Families of contour lines."),
        },
    ),
    "refinements": (
        "What was contracted: network --refinements.",
        {
            **CONTRACTED,
            "refinements": (array(record(REFINEMENT)), "From coarse to fine."),
            "dependencies": (array(record(DEPENDENCY)), "Among the refinements."),
        },
    ),
    "pruning-curve": (
        "Counts against the threshold: curve --json.",
        {
            **ANALYSIS,
            "sz": (NUMBER, "Sz in metres."),
            "suggestion": (
                record({"hills": (SUGGESTION, "For hills."), "dales": (SUGGESTION, "For dales.")}),
                "A threshold on a plateau of the count.",
            ),
            "curve": (array(record(STEP)), "By rising threshold."),
            "diagram": (array(record(PAIR)), "The persistence diagram."),
        },
    ),
    "lot": (
        "The statistics of a lot: lot.json.",
        {
            "software": (or_null(TEXT), "What analysed the parts; null if none was analysed."),
            "meta": META,
            "parts": (record(PARTS), "Their numbers by outcome."),
            "deviation_method": (TEXT, "Which standard deviation Cp and Cpk use."),
            "parameters": (table(record(STATISTICS)), "By their keys in the results."),
            "doubts_of_parts?": (table(record(DOUBTED)), "By their codes. Since 1.1."),
            "warnings": WARNINGS,
            "doubts?": DOUBTS,
        },
    ),
    "run": (
        "The state of an output folder: run.json.",
        {
            "shard": (or_null(typed("string", pattern="^[0-9]+/[0-9]+$")), "K/N of --shard."),
            "complete": (FLAG, "Whether all parts are in, and the tables are up to date."),
        },
    ),
    "instrument": (
        "The calibrations of an instrument: calibrate --json.",
        {
            "instrument": (INSTRUMENT, "The instrument file."),
            "calibrations": (array(record(CALIBRATION)), "Oldest first."),
        },
    ),
    "verification": (
        "The outcome of softgauges: verify --json.",
        {
            "kernels": (TEXT, "The vector instructions that were used."),
            "date": (TEXT, "Of the run, in ISO 8601."),
            "verdict": (one_of("pass", "fail"), "pass if every check does."),
            "checks": (COUNT, "The number of checks."),
            "failures": (COUNT, "Those that failed."),
            "softgauges": (array(record(SOFTGAUGE)), "Each that was run."),
        },
    ),
}


def layout(value: Any, indent: str = "", lead: int = 0) -> str:
    """JSON in which whatever fits stands on one line."""
    line = json.dumps(value)
    if not isinstance(value, dict) or lead + len(line) < 120:
        return line
    starts = {key: f"{indent}  {json.dumps(key)}: " for key in value}
    members = [
        start + layout(value[key], indent + "  ", len(start)) for key, start in starts.items()
    ]
    return "{\n" + ",\n".join(members) + f"\n{indent}}}"


def files() -> dict[Path, str]:
    texts = {}
    for name, (description, members) in DOCUMENTS.items():
        head = {"$schema": "http://json-schema.org/draft-07/schema#", "title": f"hilldale.{name}/1"}
        schema = head | about(document(name, members), description)
        texts[Path(__file__).with_name(f"{name}.schema.json")] = layout(schema) + "\n"
    return texts


if __name__ == "__main__":
    for path, text in files().items():
        path.write_text(text, encoding="utf-8")
