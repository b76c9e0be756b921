"""Finding the file that a record names by a path on another machine, or without its extension."""

import re
from collections.abc import Sequence
from urllib.parse import unquote

from predella.media.by_name.claims import Claim
from predella.media.by_name.copies import best_of, family_of, picture_of
from predella.media.by_name.index import ObjectIndex
from predella.media.by_name.names import folded, is_general

_ABSOLUTE = re.compile(r"[a-z]:/|file:|~?/")


def files_meant(
    claims: Sequence[Claim], files: Sequence[str], index: ObjectIndex
) -> dict[str, str]:
    """Return the file for each name that led nowhere, where only one file can be meant."""
    wanting = [claim for claim in claims if claim.unfound]
    search = _Search(files if wanting else ())
    found: dict[str, str] = {}
    refused: set[str] = set()
    origins: dict[str, dict[str, set[str]]] = {}  # for a file, who looked for it in which folder
    for claim in wanting:
        for name in claim.unfound:
            file = search.file_for(name)
            if not file:
                continue
            found[name] = file
            folder = _as_path(name).rpartition("/")[0]
            if folder and not _shares_a_folder(folder, file):
                origins.setdefault(file, {}).setdefault(folder, set()).add(claim.path)
                fit = index.fit(file)
                if fit.is_by_folder and all(label.claim != claim for label in fit.labels):
                    refused.add(name)
    # Two objects that want front.jpg from two folders do not want the same picture.
    contested = {
        file
        for file, folders in origins.items()
        if len(folders) > 1 and len(set().union(*folders.values())) > 1
    }
    return {n: file for n, file in found.items() if n not in refused and file not in contested}


def _as_path(name: str) -> str:
    return folded(name.replace("\\", "/").strip('"'))


def _shares_a_folder(folder: str, file: str) -> bool:
    *folders, _ = folded(file).split("/")
    return any(own in folder.split("/") for own in folders if not is_general(own))


class _Search:
    """The files by each ending of their path, with and without the extension."""

    def __init__(self, files: Sequence[str]) -> None:
        self._whole: dict[str, list[str]] = {}
        self._stems: dict[str, list[str]] = {}
        for file in files:
            parts = folded(file).split("/")
            for ending in ("/".join(parts[start:]) for start in range(len(parts))):
                self._whole.setdefault(ending, []).append(file)
                if family_of(file) == "image":
                    self._stems.setdefault(ending.rpartition(".")[0], []).append(file)

    def file_for(self, name: str) -> str | None:
        """Return the file that a record means by this name, if one can be found."""
        path = _as_path(name)
        parts = (unquote(path) if path.startswith("file:") else path).split("/")
        if ".." in parts:
            return None
        for start in range(len(parts)):
            candidates = self._ending_in("/".join(parts[start:]))
            if not candidates:
                continue
            first = picture_of(candidates[0])
            if any(picture_of(other) != first for other in candidates[1:]):
                return None
            # A path from content/media/ that names one box does not mean a file in another.
            names_a_box = not _ABSOLUTE.match(path) and not all(map(is_general, parts[:start]))
            if names_a_box and start == len(parts) - 1 and first[1]:
                return None
            return best_of(candidates)
        return None

    def _ending_in(self, ending: str) -> list[str] | None:
        found = self._whole.get(ending) or self._stems.get(ending)
        if not found and family_of(ending) == "image":  # a master's name, and only a JPEG here
            return self._stems.get(ending.rpartition(".")[0])
        return found
