"""Load the built-in shapes."""

from functools import cache
from importlib.resources import files
from typing import NamedTuple

from predella.validate.crm_shapes import crm_turtle

FOLDER = "content/shapes"


class ShapesFile(NamedTuple):
    """A file of SHACL shapes, with the name under which it is published."""

    name: str
    turtle: str


@cache
def built_in(name: str) -> ShapesFile:
    """Load one of the files in `rules/`."""
    return ShapesFile(name, files(__package__).joinpath("rules", name).read_text("utf-8"))


@cache
def record_shapes() -> tuple[ShapesFile, ...]:
    """Return the shapes that each Linked Art record is held to."""
    return built_in("linked-art.ttl"), ShapesFile("cidoc-crm.ttl", crm_turtle())


def enrichment_shapes() -> tuple[ShapesFile, ...]:
    """Return the shapes that each enrichment is held to."""
    return (built_in("enrichments.ttl"),)
