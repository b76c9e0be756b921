"""The shapes of a project: ours, and the institution's own."""

from functools import cache
from importlib.resources import files
from typing import NamedTuple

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
