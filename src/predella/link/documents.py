"""Putting the answers to a record's references into its document."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from predella.link.annotations import finish_annotation, link_annotations
from predella.link.ownership import infer_owner
from predella.link.resolving import Target, unpack_answer
from predella.model import languages, nodes, pruning
from predella.model.annotations import SOURCES
from predella.model.context import CONTEXT
from predella.model.entries import Packed, unpack
from predella.model.nodes import Node, add, is_classified
from predella.model.records import Record
from predella.model.vocabulary import (
    ALTERNATE_NAME,
    DISPLAY_NAME,
    IS_PART_OF,
    PRIMARY_NAME,
    PROVENANCE_ACTIVITY,
)
from predella.problems import Problem, warning
from predella.project.settings import Project, in_language

# Plain tuples, since a rebuild pickles one for each record only to find its chunk in the cache.
Part = tuple[Packed, tuple[bytes, ...]]  # an entry, with the packed answers to its wants
Job = tuple[str, str, str, list[Part]]  # a record's path, type and label, and its entries


class RecordBatch(NamedTuple):
    """A batch is a chunk of records for a worker, each with the answers to its references."""

    project: Project
    jobs: list[Job]
    contents: dict[str, list[Job]]  # by path: the visual items, texts and files that a page shows


@dataclass(slots=True)
class LinkedRecord:
    """A linked record has its document as it is published."""

    path: str
    label: str
    document: Node  # as it is published
    records: list[Record]
    targets: dict[str, Target]  # by the URI that the document has for them
    problems: list[Problem]
    contents: list["LinkedRecord"]
    is_named: bool = True


def resolve_references(batch: RecordBatch) -> Iterator[LinkedRecord]:
    """Yield each record of a batch with its references filled in."""
    finished: dict[
        str, LinkedRecord
    ] = {}  # a visual item is in the batch for itself and as content

    def once(job: Job) -> LinkedRecord:
        if (path := job[0]) not in finished:
            finished[path] = _finish(job, batch.project)
        return finished[path]

    for job in batch.jobs:
        linked = once(job)
        contents = batch.contents.get(linked.path, ())
        if contents or "changed_ownership_through" in linked.document:
            linked = replace(linked, contents=[*map(once, contents)])
            _add_from_contents(linked, batch.project)
        yield linked


def _add_from_contents(linked: LinkedRecord, project: Project) -> None:
    kinds = {other.records[0].kind for other in linked.contents}
    if "annotation" in kinds:
        link_annotations(linked.document, linked.path, project.urls)
    if "provenance" in kinds or "changed_ownership_through" in linked.document:
        for other in linked.contents:
            linked.targets.update(other.targets)
        infer_owner(linked.document, [other.document for other in linked.contents], linked.targets)


def _finish(job: Job, project: Project) -> LinkedRecord:
    path, type_name, label, parts = job
    targets: dict[str, Target] = {}
    records = [_resolved(packed, answers, targets) for packed, answers in parts]
    first = records[0]
    body = first.document
    if first.kind == "annotation":
        finish_annotation(body, path, first.uri, project.urls)
        return LinkedRecord(path, label, body, records, targets, [], [])
    problems = [
        warning(
            "conflict",
            f"{key} differs from what {first.file} says of {label}; it was left out",
            "correct one of the two",
        ).at(other.file, other.line, key, other.written_in)
        for other in records[1:]
        for key in nodes.merge(body, other.document | {"type": body["type"]})
    ]

    is_named = "_label" in body or bool(nodes.names_of(body))
    # In place, since the origins know the document by its identity.
    head = {"@context": CONTEXT, "id": project.urls.absolute(path), "type": type_name}
    ordered = head | {"_label": label} | body | head
    body.clear()
    body.update(ordered)
    _ensure_primary_name(body, label)
    _add_original(body, records, project)
    if first.is_item and not _has(body, "member_of", project.urls.all_objects):
        title = in_language(project.title, project.language)
        add(body, "member_of", nodes.reference(project.urls.all_objects, "Set", title))
    elif first.kind == "provenance" and not is_classified(body, PROVENANCE_ACTIVITY):
        add(body, "classified_as", PROVENANCE_ACTIVITY)
    whole = body.get("part_of") if first.is_item else None
    if type(whole) is dict and not body["type"] == whole["type"] == "HumanMadeObject":
        # Linked Art's own key holds only between things of one family.
        add(body, "attributed_by", nodes.assignment(IS_PART_OF, [body.pop("part_of")]))
    return LinkedRecord(path, label, body, records, targets, problems, [], is_named)


def _resolved(packed: Packed, answers: tuple[bytes, ...], targets: dict[str, Target]) -> Record:
    record, mentions = unpack(packed)
    seen: set[tuple[int, str]] = set()
    needs_tidying = False
    for node, want, trail in mentions:
        uri, type, label, equivalents, target = unpack_answer(answers[want])
        if uri is None and record.is_imported:
            pruning.remove(record.document, node)
            continue
        if uri is None:
            node.clear()
            needs_tidying = True
            continue
        node["id"] = uri
        if type:
            node["type"] = type
        if label:
            node["_label"] = label
        for same in equivalents:
            if not _has(node, "equivalent", same):
                add(node, "equivalent", nodes.reference(same, type))
        if target:
            targets[uri] = target
        needs_tidying |= (use := (trail, uri)) in seen
        seen.add(use)
    if needs_tidying:
        _tidy(record.document)
    return record


def _tidy(node: Node) -> None:
    """Remove references that were left out or came out the same, and what they leave empty."""
    for key, value in list(node.items()):
        if type(value) not in (list, dict) or key == SOURCES:
            continue
        kept: list[Node] = []
        ids: dict[str, Node] = {}
        for part in value if type(value) is list else (value,):
            had = set(part)
            if type(part) is dict:
                _tidy(part)
            is_hollow = not part or (had != set(part) and set(part) <= _SAYS_NOTHING)
            if not is_hollow and not ("id" in part and ids.get(part["id"]) == part):
                kept.append(part)
                ids[part.get("id", "")] = part
        if not kept:
            del node[key]
        elif type(value) is list:
            node[key] = kept


_SAYS_NOTHING = {"type", "classified_as", "assigned_property"}


def _has(node: Node, key: str, uri: str) -> bool:
    return key in node and any(other["id"] == uri for other in node[key])


# The official schemas allow only these, whatever the record's own type.
_EQUIVALENT_TYPES = {"abstract": "LinguisticObject", "event": "Activity"}


def _add_original(document: Node, records: list[Record], project: Project) -> None:
    type: str = _EQUIVALENT_TYPES.get(records[0].kind) or document["type"]
    if records[0].intangible or records[0].kind in _EQUIVALENT_TYPES:
        for same in document.get("equivalent", ()):
            same["type"] = type
    if _has(document, "equivalent", document["id"]):  # as where objects.csv is read again
        others = [same for same in document.pop("equivalent") if same["id"] != document["id"]]
        add(document, "equivalent", *others)
    for record in records:
        uri = record.uri
        if uri and not project.urls.own_path(uri) and not _has(document, "equivalent", uri):
            add(document, "equivalent", nodes.reference(uri, type))


def _ensure_primary_name(document: Node, label: str) -> None:
    """Give a record one primary name in each language, unless its source has named them."""
    names = nodes.names_of(document)
    if names and is_classified(names[0], PRIMARY_NAME):
        return
    candidates = [name for name in names if not is_classified(name, ALTERNATE_NAME)]
    if not candidates:
        devised = nodes.name(label, PRIMARY_NAME)
        devised["classified_as"].append(DISPLAY_NAME)
        document["identified_by"] = [devised, *document.get("identified_by", ())]
    tags = [languages.tag_of(name.get("language", ())) for name in candidates]
    for name in dict(zip(reversed(tags), reversed(candidates), strict=True)).values():
        add(name, "classified_as", PRIMARY_NAME)
