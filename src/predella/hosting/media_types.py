"""The media type of each kind of file in a site, by a pattern of paths with at most one star."""

import re
from collections.abc import Iterable

from predella.hosting.protocol import LINKED_ART
from predella.project import urls


def _json_ld(profile: str) -> str:
    return f'application/ld+json;profile="{profile}"'


# No two patterns may match one path, nor hold two stars: Cloudflare would join or refuse them.
_BUILT_IN = {
    **{f"{kind}/*.jsonld": _json_ld(LINKED_ART) for kind in urls.KINDS},
    urls.DATASET_DATA: "application/ld+json",
    urls.LEDGER: "application/json",
    "annotation/*.jsonld": _json_ld("http://www.w3.org/ns/anno.jsonld"),
    "activity/*.jsonld": _json_ld("http://iiif.io/api/discovery/1/context.json"),
    "links/*.jsonld": _json_ld("https://linked.art/ns/v1/search.json"),
    "iiif/*.json": _json_ld("http://iiif.io/api/presentation/3/context.json"),
    "media/*/info.json": _json_ld("http://iiif.io/api/image/3/context.json"),
    "media/*.vtt": "text/vtt; charset=utf-8",
    "edm/*.xml": "application/rdf+xml",
    "downloads/*.zip": "application/zip",
    "downloads/*.gz": "application/gzip",
    "downloads/*.csv": "text/csv; charset=utf-8",
    f"{urls.SHAPES}/*.ttl": "text/turtle; charset=utf-8",
}

# These admit only characters that mean nothing in any host's files.
_SEGMENT = r"[A-Za-z0-9*_-][A-Za-z0-9*._-]*"
_GLOB = re.compile(rf"{_SEGMENT}(/{_SEGMENT})*")
_TOKEN = r"[A-Za-z0-9][A-Za-z0-9.+_-]*"
_MEDIA_TYPE = re.compile(rf'{_TOKEN}/{_TOKEN}(; ?{_TOKEN}=({_TOKEN}|"[A-Za-z0-9 :/#.+_-]+"))*')


def media_type_table(further: Iterable[tuple[str, str]]) -> dict[str, str]:
    """Return the built-in patterns with their media types, followed by the further ones.

    A pattern is left out if an earlier one already gives all its paths the same type.
    Raises ValueError for a pattern or a type that could break a host's file.
    """
    table = dict(_BUILT_IN)
    for glob, media_type in further:
        _check_spelling(glob, media_type)
        rival = next((known for known in table if overlap(known, glob)), None)
        if rival is None:
            table[glob] = media_type
        elif table[rival] != media_type or not re.fullmatch(regex_of(rival), glob):
            raise ValueError(
                f"the pattern {glob!r} ({media_type}) matches paths that {rival!r}"
                f" ({table[rival]}) matches too; use another folder or ending"
            )
    return table


def regex_of(glob: str) -> str:
    """Return a regular expression for the pattern, whose star also matches slashes."""
    return re.escape(glob).replace(r"\*", ".*")


def _check_spelling(glob: str, media_type: str) -> None:
    if not _GLOB.fullmatch(glob) or glob.count("*") > 1:
        raise ValueError(
            f"{glob!r} is not a pattern of paths such as 'bibtex/*.bib': use letters, digits,"
            " '-', '_', '.', '/' and at most one '*', and start no name with a dot"
        )
    if not _MEDIA_TYPE.fullmatch(media_type):
        raise ValueError(f"{media_type!r} is not a media type such as 'text/plain; charset=utf-8'")


def overlap(first: str, second: str) -> bool:
    """Tell whether some path matches both patterns."""
    if "*" not in first:
        return re.fullmatch(regex_of(second), first) is not None
    if "*" not in second:
        return re.fullmatch(regex_of(first), second) is not None
    first_start, first_end = first.split("*")
    second_start, second_end = second.split("*")
    starts_agree = first_start.startswith(second_start) or second_start.startswith(first_start)
    ends_agree = first_end.endswith(second_end) or second_end.endswith(first_end)
    return starts_agree and ends_agree
