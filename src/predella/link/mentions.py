"""The records that pages and settings name."""

from collections.abc import Iterable

from predella.link.collection import Collection
from predella.link.register import Item
from predella.model.records import ITEMS
from predella.problems import Problem, error, nearest, quoted, warning
from predella.read.pages import Mention

_SCOPES = {"object": ITEMS, "collection": ("set",)}

Mentioned = dict[tuple[str, str], Item | None]  # by kind and id, as written


def find_mentions(
    mentions: Iterable[Mention], collection: Collection
) -> tuple[Mentioned, list[Problem]]:
    """Return the record that each mention names, and problems for those that are not published."""
    found: Mentioned = {}
    problems: list[Problem] = []
    for kind, id, file, line in mentions:
        scope = _SCOPES.get(kind, (kind,))
        item = collection.register.with_id(scope, id)
        if not item:
            ids = {other.lower(): other for other in collection.register.ids(scope)}
            meant = nearest(id, ids, 0.75)
            hint = (
                f'did you mean "{ids[meant]}"?' if meant else "correct the id, or add that record"
            )
            fault = error("dangling-reference", f"no {kind} has the id {quoted(id)}", hint)
            problems.append(fault.at(file, line))
        elif item.withheld:
            message = f"the link to {quoted(id)} was left out, as that record is not published"
            problems.append(
                warning("link-left-out", message, "it returns with the record").at(file, line)
            )
        found[kind, id] = item if item and not item.withheld else None
    return found, problems
