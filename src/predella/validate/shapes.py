"""The shapes of a project: ours, and the institution's own."""

import re
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from predella.problems import Problem, Unreadable, warning
from predella.project.settings import Project
from predella.read.context import ParseContext
from predella.read.files import files_in, files_under, read_text
from predella.read.tree import SourceLocation
from predella.validate.crm_shapes import crm_turtle

FOLDER = "content/shapes"


class ShapesFile(NamedTuple):
    name: str
    turtle: str


@cache
def built_in(name: str) -> ShapesFile:
    return ShapesFile(name, files(__package__).joinpath("rules", name).read_text("utf-8"))


@cache
def record_shapes() -> tuple[ShapesFile, ...]:
    """What each Linked Art record is held to."""
    return built_in("linked-art.ttl"), ShapesFile("cidoc-crm.ttl", crm_turtle())


def enrichment_shapes() -> tuple[ShapesFile, ...]:
    return (built_in("enrichments.ttl"),)


def read_own_shapes(project: Project, problems: list[Problem]) -> tuple[ShapesFile, ...]:
    """The institution's files that can be used."""
    shapes: list[ShapesFile] = []
    for file in files_under(project.root, FOLDER, problems):
        if not file.lower().endswith(".ttl"):
            hint = "rules are SHACL in Turtle, in files that end in .ttl"
            problems.append(warning("unread-file", "this file was not read", hint).at(file))
            continue
        from predella.validate.reference_engine import check_shapes

        context = ParseContext(file, project.notation)
        try:
            turtle = read_text(files_in(project.root), context)
            context.report(check_shapes(turtle), SourceLocation(1))
            name = re.sub(r"[^\w.-]+", "-", file.removeprefix(FOLDER + "/"), flags=re.ASCII)
            shapes.append(ShapesFile(name, turtle))
        except Unreadable as failure:
            context.report(failure.fault, SourceLocation(failure.line))
        problems += context.problems
    return tuple(shapes)
