"""What the ledger needs to know of the files that the outputs write."""

from collections.abc import Container, Iterable, Mapping
from pathlib import PurePath

import xxhash

from predella.history.ledger_file import encode
from predella.media import paths
from predella.project import urls
from predella.project.settings import Project
from predella.write.outputs.interface import Output
from predella.write.plan import SitePlan

# These serve the site's own pages, and are no addresses for others to cite.
_INTERNAL = (urls.ASSETS + "/", urls.SEARCH + "/")


def other_files(written: Iterable[str], records: Container[str], project: Project) -> list[str]:
    """Return the paths that are neither internal, nor the page or the data of one of `records`."""
    further_languages = project.languages[1:]
    others = []
    for file in written:
        path, _, suffix = file.rpartition(".")
        folder, _, rest = path.partition("/")
        if folder in further_languages:
            path = rest
        is_of_record = suffix in ("html", "jsonld") and path in records
        if not is_of_record and not file.startswith(_INTERNAL):
            others.append(file)
    return others


def with_media(digests: Mapping[str, str], plan: SitePlan) -> dict[str, str]:
    """Return the digests of records, such that a replaced image changes that of its object."""
    changed = dict(digests)
    if not plan.content.derived:
        return changed
    for path, digest in digests.items():
        files = plan.collection.register.items[path].entry.files
        if files:
            contents = (PurePath(plan.content.derived[file].entry or "").name for file in files)
            changed[path] = xxhash.xxh3_64_hexdigest(" ".join((digest, *contents)).encode())
    return changed


def finish_ledger(plan: SitePlan, others: Iterable[str], outputs: Iterable[Output]) -> bytes:
    """Note the site's files in the ledger, and return the content of its file."""
    project = plan.site.project
    folders = [urls.language_folder(tag, project.language) for tag in project.languages]
    files = dict.fromkeys((*others, *folders[1:]), "")
    for item in plan.collection.items:
        for file in item.entry.files:
            if file.size and file.service:
                files[file.path + "/"] = "{}x{}".format(*file.size)
            else:
                files[file.path] = ""
    # These two write a record's page and its data, which the ledger knows by the record.
    further = [one for one in outputs if one.name not in ("website", "linked-art")]

    def prefixes_of(path: str) -> list[str | None]:
        kind, _, slug = path.partition("/")
        return [
            *(f"{folder}list/{path}." for folder in folders),
            f"links/{path}.",
            urls.annotations_file(path),
            f"{paths.MEDIA}{path}/",
            paths.manifest(slug) if kind == "object" else None,
            paths.canvas(slug, "").removesuffix(".json") if kind == "object" else None,
            paths.collection(slug).removesuffix(".json") if kind == "set" else None,
            *(output.path_of(path) if kind in urls.KINDS and slug else None for output in further),
        ]

    plan.history.note_files(files, prefixes_of)
    return encode(plan.history.ledger)
