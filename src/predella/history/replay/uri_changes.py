"""Warnings that a change which is not published yet would move or remove a URI."""

from collections.abc import Iterator

from predella.history.replay import git
from predella.history.replay.commits import GitReplay
from predella.link.collection import Collection
from predella.problems import Problem, quoted, warning
from predella.read.settings import read_base_url

_HINT = (
    "if the record has a new id, list the old one under former_ids there;"
    " if it is withdrawn, its address will say so"
)


def uri_warnings(replay: GitReplay, collection: Collection, is_complete: bool) -> Iterator[Problem]:
    """Yield a warning for each published URI that this change would move or remove."""
    project = collection.project
    pending = git.unpublished_commits(
        project.root, project.repository and project.repository.branch
    )
    published = [step for step in replay.steps if step.commit not in pending]
    settings = next((step.settings for step in reversed(published) if step.settings), None) or {}
    base = read_base_url(str(settings.get("base_url")))
    if base and base != project.urls.settled_base:
        message = f"every published URI would move from {base}"
        hint = "if the site has been public there, keep a redirect from that address"
        yield project.at_setting(warning("uri-moved", message, hint), "base_url")
    prefixes = settings.get("id_prefixes") or []
    prefixes = prefixes if isinstance(prefixes, list) else [prefixes]
    if settings and set(map(str, prefixes)) != set(project.urls.id_prefixes):
        message = "the published URIs of records with these prefixes would move"
        hint = "undo this, unless the site has not been public"
        yield project.at_setting(warning("uri-moved", message, hint), "id_prefixes")

    last = {path: activity for step in published for activity, path, _ in step.changes}
    written = dict(replay.authored)
    written.update(pair for step in replay.steps if step.commit in pending for pair in step.removed)
    for path, file in sorted(written.items()):
        item = collection.register.items.get(path)
        is_withdrawn = item.withheld == "draft" if item else is_complete
        if (
            last.get(path, "Delete") != "Delete"
            and is_withdrawn
            and path not in collection.redirects
        ):
            uri = quoted(project.urls.settled_base + path, 200)
            fault = warning("uri-removed", f"the published address {uri} would be removed", _HINT)
            yield fault.at(item.entry.file, item.entry.line) if item else fault.at(file)
