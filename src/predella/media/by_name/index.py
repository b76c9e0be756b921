"""Which objects the name of a file, or of its folder, points to."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from enum import Enum
from typing import NamedTuple

from predella.media.by_name.claims import Claim
from predella.media.by_name.names import (
    FileName,
    Key,
    Signs,
    is_general,
    is_number,
    is_year,
    may_spell,
    name_of,
    spells,
)
from predella.media.by_name.words import VIEW

_DATE = re.compile(r"(19|20)\d\d([-_.]?)(0[1-9]|1[0-2])\2(0[1-9]|[12]\d|3[01])(?!\d)")
_LETTERED_PARTS = re.compile(r"(?<=[0-9 ][a-z])[, &-]+(?=[a-z]\b)", re.IGNORECASE)  # 77.9a, b


class Reason(Enum):
    """Why a file is left out. Each value is what a registrar is told."""

    SEVERAL = "fitting more than one object"
    OTHER_NUMBER = "perhaps of an object that is not in the records"
    CHANCE = "perhaps named like an object by chance"
    PRIVATE = "perhaps private"
    LINKED_ART = "of a Linked Art record, which lists its own media"
    NO_OBJECT = "named after no object"


class ObjectLabel(NamedTuple):
    """One name of one object."""

    name: FileName
    claim: Claim
    is_system_id: bool  # a bare count, beside which the object has a number of its own


class Fit(NamedTuple):
    """The labels that a file's path bears, or why it cannot be given to any object."""

    labels: tuple[ObjectLabel, ...] = ()
    suffix: Key = ()  # the words after the label
    doubt: Reason | None = None
    is_by_folder: bool = False


_NO_FIT = Fit(doubt=Reason.NO_OBJECT)
_NO_SERIES: Counter[Signs] = Counter()


def labels_of(claim: Claim) -> Iterator[ObjectLabel]:
    """Give each name of an object once: its numbers, and then its ids."""
    numbers = claim.numbers
    texts = (*numbers, *claim.ids)
    seen: set[FileName] = set()
    for text in dict.fromkeys((*texts, *(_LETTERED_PARTS.sub("", text) for text in texts))):
        name = name_of(text)
        if name.words and name not in seen:
            seen.add(name)
            is_system_id = bool(numbers) and text not in numbers and text.isdigit()
            yield ObjectLabel(name, claim, is_system_id)


class ObjectIndex:
    """The objects by their ids and numbers. A file costs one look-up for each word of its path."""

    def __init__(self, claims: Iterable[Claim] = ()) -> None:
        self._labels: dict[Key, list[ObjectLabel]] = {}
        # How often each choice of signs occurs: in the numbers of a shape, and in a key's parts.
        self._series: defaultdict[Key, Counter[Signs]] = defaultdict(Counter)
        self._parts: defaultdict[Key, Counter[Signs]] = defaultdict(Counter)
        self.edition = 0  # changes whenever files of any name may fit otherwise than before
        for claim in claims:
            self.add(claim)

    def add(self, claim: Claim) -> None:
        """List an object under each name that its files may have."""
        for label in labels_of(claim):
            self._labels.setdefault(label.name.key, []).append(label)
            self._count(label.name, 1)

    def remove(self, claim: Claim) -> None:
        """Undo `add`."""
        for label in labels_of(claim):
            self._labels[label.name.key].remove(label)
            self._count(label.name, -1)

    def has(self, key: Key) -> bool:
        """Tell whether any object is listed under this key."""
        return bool(self._labels.get(key))

    def _count(self, name: FileName, change: int) -> None:
        if not name.signs:
            return
        self._parts[name.key[:-1]][name.signs] += change
        series = self._series[name.shape]
        before = _magnitude(series[name.signs])
        series[name.signs] += change
        if _magnitude(series[name.signs]) != before:
            self.edition += 1

    def fit(self, file: str) -> Fit:
        """Return what a path under `content/media/` says of the file's object."""
        *folders, last = file.split("/")
        stem = last.rpartition(".")[0] or last
        name = name_of(stem)
        own = self._fit_of(stem)
        is_counter = bool(own.labels) and all(label.name.is_counter for label in own.labels)
        is_filed_apart = not all(map(is_general, folders))
        folder = self._fit_of_folders(folders) if is_filed_apart else _NO_FIT
        if not folder.labels:
            return Fit(doubt=Reason.CHANCE) if is_counter and is_filed_apart else own
        if own.labels and not is_counter and own.doubt is not Reason.CHANCE:
            # A lot's folder may hold the files of its objects, as 51.12/ holds 51.12.2.jpg.
            start = folder.labels[0].name.key
            claims = {label.claim for label in folder.labels}
            if any(o.name.key[: len(start)] == start or o.claim in claims for o in own.labels):
                return own
            return Fit(own.labels + folder.labels, doubt=Reason.SEVERAL)
        if name.is_distinctive and self._is_like_a_number(name, 2):
            return folder._replace(doubt=Reason.OTHER_NUMBER)
        return folder._replace(suffix=folder.suffix + name.key, is_by_folder=True)

    def _fit_of_folders(self, folders: list[str]) -> Fit:
        """Return the fit of the nearest folder that is named after an object."""
        below: Key = ()
        for depth in reversed(range(len(folders))):
            folder = folders[depth]
            fit = _NO_FIT if is_general(folder) else self._fit_of(folder)
            name = fit.labels[0].name if fit.labels else None
            if name and name.is_distinctive:
                return fit._replace(suffix=fit.suffix + below)
            is_exact = name is not None and not fit.suffix and not is_year(name.key[0])
            if is_exact and all(map(is_general, folders[:depth])):
                return fit._replace(suffix=below)
            if self._is_like_a_number(name_of(folder), 2):
                break
            below = name_of(folder).key + below
        return _NO_FIT

    def _fit_of(self, text: str) -> Fit:
        """Return the longest label with which a name starts, and any doubt about the rest."""
        name = name_of(text)
        date = _DATE.match(text)
        for length in range(len(name.key), 0, -1):
            candidates = self._labels.get(name.key[:length])
            if not candidates:
                continue
            start = name.start(length)
            labels = _closest(start, candidates)
            if not labels and any(_may_be(start, label.name) for label in candidates):
                return Fit(tuple(candidates), doubt=Reason.SEVERAL)
            if date and labels and (labels[0].name != start or start.is_counter):
                return _NO_FIT  # as a camera or a telephone names its files
            if labels:
                labels += self._as_views(start, labels[0])
                return Fit(labels, name.key[length:], self._doubt(name, length, labels))
        return _NO_FIT

    def _as_views(self, start: FileName, label: ObjectLabel) -> tuple[ObjectLabel, ...]:
        """Return the objects of which a respelt number might just as well be a view.

        `12_3` may be number 12.3 or a view of id 12, and `51_12_01` may be a view of 51.12.
        """
        if start == label.name or not start.signs or not is_number(start.words[-1]):
            return ()
        shorter = start.start(len(start.key) - 1)
        rivals = _closest(shorter, self._labels.get(shorter.key, ()))
        is_padded = start.words[-1] != label.name.words[-1] and shorter.words[-1] == shorter.key[-1]
        return tuple(rival for rival in rivals if rival.is_system_id or is_padded)

    def _doubt(self, name: FileName, length: int, labels: tuple[ObjectLabel, ...]) -> Reason | None:
        """Tell why the words after a label may be something other than a view."""
        suffix = name.words[length:]
        if not suffix:
            return None
        if not labels[0].name.is_distinctive and not _is_plain_view(suffix):
            return Reason.CHANCE
        if self._names_another(name, length, labels[0].claim):
            return Reason.SEVERAL
        sign = name.signs[length - 1]
        is_like_a_part = is_number(suffix[0]) or len(suffix[0]) <= 2
        goes_on = sign in (".", "") or (sign != "_" and sign in name.signs[: length - 1])
        if (is_like_a_part and goes_on) or (not sign and suffix[0] not in VIEW):
            return Reason.OTHER_NUMBER
        return Reason.OTHER_NUMBER if self._may_be_a_part(name, labels[0].name) else None

    def _may_be_a_part(self, name: FileName, number: FileName) -> bool:
        """Tell whether a name goes on as the numbers of the object's parts do, or as many others.

        A few odd numbers elsewhere in the collection are no reason to doubt every second view.
        """
        length = len(number.key)
        parts = self._parts.get(number.key, _NO_SERIES)
        is_like_a_part = is_number(name.words[length]) or len(name.words[length]) <= 2
        if is_like_a_part and any(spells(name.signs[:length], signs) for signs in +parts):
            return True
        own_series = self._series.get(number.shape, _NO_SERIES)[number.signs]
        return self._is_like_a_number(name, length + 1, max(_magnitude(own_series) - 1, 1))

    def _is_like_a_number(self, name: FileName, shortest: int, magnitude: int = 1) -> bool:
        """Tell whether a name starts, with at least so many words, as a series of numbers does."""
        shape = name.shape if name.words else ()
        for length in range(shortest, len(shape) + 1):
            for signs, count in self._series.get(shape[:length], _NO_SERIES).items():
                if _magnitude(count) >= magnitude and spells(name.signs[: length - 1], signs):
                    return True
        return False

    def _names_another(self, name: FileName, length: int, claim: Claim) -> bool:
        """Tell whether the suffix has another object's number, as in `51.12.2 and 51.12.3`."""
        return any(
            label.claim != claim and label.name.is_distinctive
            for first in range(length, len(name.key) - 1)
            for end in range(first + 2, len(name.key) + 1)
            for label in self._labels.get(name.key[first:end], ())
        )


def _magnitude(count: int) -> int:
    """Return a count roughly, so that one more object seldom changes what other files fit."""
    return count.bit_length()


def _closest(start: FileName, candidates: Iterable[ObjectLabel]) -> tuple[ObjectLabel, ...]:
    """Return the labels that the words spell: to the letter if any do, or else most nearly."""
    labels = [label for label in candidates if spells(start.signs, label.name.signs)]
    same_words = [label for label in labels if label.name.words == start.words]
    literal = [label for label in same_words if label.name.signs == start.signs]
    # Scanners count 0001, 0002, which says nothing of the objects 1 and 2.
    return tuple(literal or same_words or (() if start.is_counter else labels))


def _may_be(start: FileName, number: FileName) -> bool:
    """Tell whether the words might be a number, as `63.4_2` might be `63.4-2` and not a view."""
    return start.words == number.words and may_spell(start.signs, number.signs)


def _is_plain_view(suffix: tuple[str, ...]) -> bool:
    """Tell whether the words can be nothing but a view: `back`, `b`, `2` or `detail 2`."""
    numbers = [word for word in suffix if is_number(word)]
    others = [word for word in suffix if not is_number(word) and len(word) > 1]
    return VIEW.issuperset(others) and len(numbers) <= 1 and len("".join(numbers)) <= 3
