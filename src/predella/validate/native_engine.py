"""The built-in shapes on a native SHACL engine, which is many times as fast as pySHACL."""

from functools import cache

import shacl

from predella.validate.results import Handle, Result
from predella.validate.shapes import ShapesFile


@cache
def _compiled(files: tuple[ShapesFile, ...]) -> shacl.Shapes:
    return shacl.Shapes.from_turtle("\n".join(file.turtle for file in files))


def validate(triples: str, files: tuple[ShapesFile, ...]) -> list[Result]:
    return [_result(found) for found in _compiled(files).validate_text(triples, "ntriples").results]


def _result(found: shacl.Result) -> Result:
    is_literal = bool(found.value and found.value.startswith('"'))
    path = found.path or ""
    return Result(
        _handle(found.focus_node),
        path[1:-1] if path.startswith("<") and path.count("<") == 1 else None,
        _handle(found.value) if found.value and not is_literal else None,
        found.value_plain if is_literal else None,
        found.component,
        "error" if found.severity == "Violation" else "warning",
        found.message or "",
    )


def _handle(term: str) -> Handle:
    # The engine renames blank nodes `_:0_b1`, `_:0_b2` … in the order in which it meets them.
    return int(term.rpartition("b")[2]) - 1 if term.startswith("_:") else term[1:-1]
