"""Bringing the files under `content/media/` together with the records that were read."""

from collections.abc import Sequence
from dataclasses import replace

from predella.media.by_name.claims import Claim
from predella.media.by_name.matching import Matches, match_files
from predella.media.finding import FOLDER, short_name
from predella.problems import Problem
from predella.project.settings import FoundMedia, Project
from predella.read.files import files_under
from predella.read.sources import Source


def media_files(project: Project) -> tuple[list[str], list[Problem]]:
    """List the files that may attach themselves, in the one walk through `content/media/`."""
    if project.media_by_name != "all":
        return [], []
    paths, unusable = files_under(project.root, FOLDER)
    files = [short_name(path) for path in paths]
    # No record has asked for these, so they stop no build.
    return files, [one._replace(severity="warning", code="missing-media") for one in unusable]


def match_media(files: Sequence[str], claims: Sequence[Claim], project: Project) -> Matches:
    """Match the files with the records, but for those that the settings use."""
    logo = project.theme_settings.logo
    return match_files(files, claims, [short_name(logo)] if logo else [])


def with_found_media(source: Source, claims: Sequence[Claim], found: FoundMedia) -> Source | None:
    """Return a chunk with the files that were found for its records, or None if none were.

    It gets only its own, so that a new photograph leaves all other chunks in the cache.
    """
    keys = [(claim.file, claim.id) for claim in claims]
    names = [name for claim in claims for name in claim.unfound]
    own = FoundMedia(
        {key: found.attached[key] for key in keys if key in found.attached},
        {name: found.meant[name] for name in names if name in found.meant},
    )
    if not (own.attached or own.meant):
        return None
    return source._replace(project=replace(source.project, found_media=own))
