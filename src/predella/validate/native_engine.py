"""Run the built-in shapes on a native SHACL engine, which is many times as fast as pySHACL."""

from functools import cache

import shacl

from predella.validate.results import Handle, Result
from predella.validate.shapes import ShapesFile

# The engine numbers blank nodes as it meets them, those of the shapes first. A shape that refuses
# the one blank node of a trial graph tells where the numbers of a record's begin.
_TRIAL = "urn:predella:shapes:trial"
_SH = "http://www.w3.org/ns/shacl#"
_TRIAL_SHAPE = f"<{_TRIAL}> <{_SH}targetSubjectsOf> <{_TRIAL}> ; <{_SH}nodeKind> <{_SH}IRI> ."


@cache
def _compiled(files: tuple[ShapesFile, ...]) -> tuple[shacl.Shapes, int]:
    """Return the compiled shapes, and the number that a record's first blank node will get."""
    shapes = shacl.Shapes.from_turtle("\n".join((*(file.turtle for file in files), _TRIAL_SHAPE)))
    [trial] = shapes.validate_text(f'_:b <{_TRIAL}> "" .', "ntriples").results
    return shapes, int(trial.focus_node.rpartition("b")[2])


def validate(triples: str, files: tuple[ShapesFile, ...]) -> list[Result]:
    """Return the results of the shapes on N-Triples."""
    shapes, first = _compiled(files)
    return [_result(found, first) for found in shapes.validate_text(triples, "ntriples").results]


def _result(found: shacl.Result, first: int) -> Result:
    is_literal = bool(found.value and found.value.startswith('"'))
    path = found.path or ""
    return Result(
        _handle(found.focus_node, first),
        path[1:-1] if path.startswith("<") and path.count("<") == 1 else None,
        _handle(found.value, first) if found.value and not is_literal else None,
        found.value_plain if is_literal else None,
        found.component,
        "error" if found.severity == "Violation" else "warning",
        found.message or "",
    )


def _handle(term: str, first: int) -> Handle:
    return int(term.rpartition("b")[2]) - first if term.startswith("_:") else term[1:-1]
