"""Declares `notices`: a content warning or a Local Contexts notice, shown before all else."""

from predella.model import iris, nodes
from predella.model.nodes import add
from predella.model.vocabulary import COVERING_NOTICE, DISPLAY_NAME, NOTICE
from predella.problems import error
from predella.project.settings import in_language
from predella.read.context import RecordBuilder
from predella.read.fields import writers
from predella.read.fields.declaration import Field, LocatedValues, Parsed, Struct
from predella.read.fields.fact_spec import FactSpec
from predella.read.fields.values import FLAG, TEXT, URL

NOTICE_VALUE = Struct(
    "a notice",
    [
        Field("text", TEXT, "What it says.", "This shows people who have died."),
        Field("label", TEXT, "Its heading.", "Attribution Incomplete"),
        Field("uri", URL, "Where the notice is defined.", '"https://example.org/notice"'),
        Field("cover_images", FLAG, "`true` hides the images until the visitor asks.", "true"),
    ],
    short=lambda text: "uri" if iris.is_web(text) and " " not in text else "text",
)


def write_notices(builder: RecordBuilder, found: LocatedValues[Parsed]) -> None:
    """Write each notice as a statement in each of its languages."""
    for notice, location in found:
        uri, label = notice.first("uri"), notice.first("label", {})
        text = writers.tagged(notice.first("text") or label, builder)
        if not text and uri:
            text = {"": uri}
        if not text:
            builder.report(error("missing-key", "this notice says nothing", "add text:"), location)
            continue
        kind = COVERING_NOTICE if notice.first("cover_images") else NOTICE
        for statement in writers.statement_nodes(text, kind, location, builder):
            if "text" in notice:
                add(
                    statement,
                    "identified_by",
                    *writers.name_nodes(label, DISPLAY_NAME, location, builder),
                )
            if uri:
                name = in_language(label, builder.project.language) or iris.shown(uri)
                add(statement, "classified_as", nodes.reference(uri, "Type", name))
            add(builder.document, "referred_to_by", statement)


NOTICES = Field(
    "notices",
    NOTICE_VALUE,
    "Shown before all else, and published with the data.",
    "[{text: This shows people who have died., cover_images: true}]",
    many=True,
    linked_art="`referred_to_by`",
    write=write_notices,
    fact=FactSpec("Notices", statement_kinds=(NOTICE, COVERING_NOTICE)),
)
