"""Rules that find words which a source has put where a page would not show them."""

from predella.model.forms import Form
from predella.model.pruning import MAKINGS
from predella.model.vocabulary import AAT, DESCRIPTION
from predella.read.linked_art.repairs import has_kind, node_of_term
from predella.read.linked_art.source_nodes import NodeReader, SourceNode, repaired

_DESCRIPTIONS = (f"{AAT}300048722", f"{AAT}300417268")  # exhibit scripts, gallery texts
_SHORT_FORM = f"{AAT}300435417"  # "abstract note": on a making, the maker's name alone
_OF_DUBLIN_CORE = {
    "dc:title": ("identified_by", "Name"),
    "dc:identifier": ("identified_by", "Identifier"),
    "dc:description": ("referred_to_by", "LinguisticObject"),
}
_DEEPEST = 5  # the nodes of a graph may be parts of each other


def repair_text_parts(node: SourceNode, form: Form, reader: NodeReader) -> None:
    """Make a statement of each part of a text whose words are only in its parts."""
    if "referred_to_by" not in form.slots or not reader.repairs_all:
        return
    for key in ("subject_of", "referred_to_by"):
        for text in reader.nodes(node, key):
            if "part" not in text.values or text.text("content"):
                continue
            statements = _take_worded_parts(text, reader, _DEEPEST)
            if statements:
                message = "each part of this text became a statement"
                reader.report(repaired("old-pattern", message), text.location_of("part"))
                if not text.uri and "digitally_carried_by" not in text.values:
                    node.remove(key, text)
                node.add("referred_to_by", *statements, line=text.line)


def _take_worded_parts(text: SourceNode, reader: NodeReader, depth: int) -> list[SourceNode]:
    statements = []
    for part in reader.nodes(text, "part") if depth else ():
        if "language" not in part.values:
            part.add("language", *text.values.get("language", ()))
        if not part.text("content"):
            statements += _take_worded_parts(part, reader, depth - 1)
            continue
        if "classified_as" not in part.values or has_kind(part, reader, *_DESCRIPTIONS):
            part.add("classified_as", node_of_term(DESCRIPTION, part.line))
        part.type = "LinguisticObject"
        statements.append(part)
    if statements:
        del text.values["part"]
    return statements


def repair_maker_names(node: SourceNode, form: Form, reader: NodeReader) -> None:
    """Name a making's one maker, who has only an id, after the making's statement of who it was."""
    if form.type not in MAKINGS or "referred_to_by" not in node.values or not reader.repairs_all:
        return
    makers = reader.nodes(node, "carried_out_by")
    if len(makers) != 1 or makers[0].values.keys() - {"equivalent"}:
        return
    for statement in reader.nodes(node, "referred_to_by"):
        if statement.text("content") and has_kind(statement, reader, _SHORT_FORM):
            message = "the maker's name was taken from this statement"
            reader.report(repaired("missing-label", message), statement.location)
            makers[0].add("_label", statement.text("content"))
            return


def repair_dublin_core(node: SourceNode, form: Form, reader: NodeReader) -> None:
    """Make names, identifiers and statements of the plain texts of Dublin Core."""
    for key, (slot, type) in _OF_DUBLIN_CORE.items():
        if key in node.values and slot in form.slots:
            line = node.lines[key]
            for words in node.values.pop(key):
                text = SourceNode(line, type, path=node.location_of(key).field)
                if type == "LinguisticObject":
                    text.add("classified_as", node_of_term(DESCRIPTION, line))
                node.add(slot, text.add("content", words), line=line)


RULES = (repair_dublin_core, repair_text_parts, repair_maker_names)
