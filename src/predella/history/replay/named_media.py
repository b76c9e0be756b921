"""Which objects a commit changed through the files that are named after them."""

import posixpath
from collections.abc import Iterator, Sequence

from predella.history.replay.git import Commit
from predella.history.replay.revisions import Place, Version
from predella.media.by_name.claims import Claim
from predella.media.by_name.index import ObjectIndex, labels_of
from predella.media.by_name.names import Key, folded, name_of
from predella.media.finding import FOLDER, short_name
from predella.media.formats import format_of


class NamedMedia:
    """Follows the files and the objects' numbers, and matches again only what a commit touches.

    It errs towards an update: a file counts for each object that it may have been given to.
    """

    def __init__(self) -> None:
        self._index = ObjectIndex()
        self._claims: dict[Place, Sequence[Claim]] = {}
        self._written: dict[Place, set[str]] = {}  # the stems of the files that records name
        self._users: dict[str, dict[Place, list[str]]] = {}  # by such a stem
        self._owners: dict[str, frozenset[str]] = {}  # the objects that each file fits
        self._files: dict[Key | str, set[str]] = {}  # by stem, and by each start of a name

    def touched_by(self, commit: Commit, versions: Sequence[Version]) -> set[str]:
        """Take in a commit, and return the paths of the objects whose media it may change."""
        edition = self._index.edition
        keys = {key for version in versions for key in self._note_numbers(version)}
        stems = {stem for version in versions for stem in self._note_names(version)}
        # A file that a record names is no longer free, and the other way round.
        changed = {file for stem in stems for file in self._files.get(stem, ())}
        touched = {path for file in changed for path in self._owners[file]}
        for path, blob in commit.files.items():
            if path.startswith(FOLDER + "/"):
                file = short_name(path)
                touched |= self._note_file(file, is_there=bool(blob))
                users = self._users.get(_stem(file), {})
                touched.update(path for paths in users.values() for path in paths)
        if self._index.edition == edition:
            doubted = {file for key in keys for file in self._files.get(key, ())}
        else:
            doubted = set(self._owners)
        for file in doubted:
            before, self._owners[file] = self._owners[file], self._owners_of(file)
            if before != self._owners[file]:
                touched |= before | self._owners[file]
        return touched

    def _note_numbers(self, version: Version) -> Iterator[Key]:
        """Index a version's objects, and give the keys that have come or gone."""
        before = self._claims.get(version.place, ())
        if before == version.claims or not version.is_whole:
            return
        self._claims[version.place] = version.claims
        for claim in version.claims:
            self._index.add(claim)
        for claim in before:
            self._index.remove(claim)
        for claim in {*before} ^ {*version.claims}:
            for label in labels_of(claim):
                yield label.name.key
                if self._index.has(label.name.key[:-1]):
                    yield label.name.key[:-1]  # an object whose views may be taken for parts

    def _note_names(self, version: Version) -> set[str]:
        """Remember the files that a version names, and return the stems that have come or gone."""
        before = self._written.pop(version.place, set())
        for stem in before:
            del self._users[stem][version.place]
        for name, path in version.media:
            stem = _stem(name)
            self._users.setdefault(stem, {}).setdefault(version.place, []).append(path)
            self._written.setdefault(version.place, set()).add(stem)
        return before ^ self._written.get(version.place, set())

    def _note_file(self, file: str, is_there: bool) -> frozenset[str]:
        """Add, replace or remove a file, and return the objects that had it or have it."""
        before = self._owners.pop(file, frozenset())
        names = [name_of(part).key for part in file.split("/")]
        starts = [key[:length] for key in names for length in range(1, len(key) + 1)]
        keys: list[Key | str] = [_stem(file), *starts]
        for key in keys:
            files = self._files.setdefault(key, set())
            if is_there:
                files.add(file)
            else:
                files.discard(file)
        if is_there:
            self._owners[file] = self._owners_of(file)
        return before | self._owners.get(file, frozenset())

    def _owners_of(self, file: str) -> frozenset[str]:
        fit = self._index.fit(file)
        return frozenset(() if fit.doubt else (label.claim.path for label in fit.labels))


def _stem(name: str) -> str:
    """Return a file's name without its folders, or any extension that it was written with."""
    last = folded(posixpath.basename(name.replace("\\", "/")))
    return last.rpartition(".")[0] if format_of(last) else last
