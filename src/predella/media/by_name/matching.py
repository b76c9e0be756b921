"""Deciding which files each object gets, and which are left out."""

from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from predella.media.by_name.claims import Claim
from predella.media.by_name.copies import best_of, family_of, is_derivative, picture_of
from predella.media.by_name.index import Fit, ObjectIndex, ObjectLabel, Reason
from predella.media.by_name.names import is_number, name_of
from predella.media.by_name.searching import files_meant
from predella.media.by_name.words import FRONT, PAPERWORK, PAPERWORK_ENDINGS, PRIVATE
from predella.project.settings import FoundMedia

_SHOWN = ("image", "audio", "video")
_PDF = "application/pdf"
_SIDECARS = (".xmp", ".aae", ".thm", ".md5", ".sha256", ".json", ".xml", ".md", ".vtt", ".srt")
_LINKED_ART = (".json", ".jsonld", ".jsonl", ".ttl", ".nt")


@dataclass
class Matches:
    """What became of the files under `content/media/` that no record names."""

    found: FoundMedia
    left_out: dict[Reason, list[str]] = field(default_factory=dict)
    withheld: int = 0  # of drafts, whose numbers a public log must not have
    copies: int = 0  # other sizes and formats of a picture that is published


def match_files(
    files: Sequence[str], claims: Sequence[Claim], reserved: Collection[str] = ()
) -> Matches:
    """Match the paths under `content/media/` with the records. `reserved` have another use."""
    files = [file for file in files if not is_derivative(file)]
    index = ObjectIndex(claims)
    matches = Matches(FoundMedia({}, files_meant(claims, files, index)))
    used = {*reserved, *matches.found.meant.values(), *(f for c in claims for f in c.named)}
    used_pictures = {picture_of(file) for file in files if file in used}
    fits: dict[str, Fit] = {}
    for file in files:
        if file in used or file.lower().endswith(_SIDECARS):
            continue
        if used_pictures and picture_of(file) in used_pictures:
            matches.copies += 1
        else:
            fits[file] = index.fit(file)

    habit = _Habit(fits.values())
    repeated = _repeated_ids(claims)
    owned: dict[Claim, list[str]] = {}
    for file, fit in fits.items():
        owner = _owner_of(file, fit, habit, repeated)
        if not isinstance(owner, Reason):
            owned.setdefault(owner, []).append(file)
        elif any(label.claim.is_withheld for label in fit.labels):
            matches.withheld += 1
        elif owner is not Reason.NO_OBJECT or family_of(file) in (*_SHOWN, _PDF):
            matches.left_out.setdefault(owner, []).append(file)
    for claim, own in owned.items():
        if claim.is_withheld:
            matches.withheld += len(own)
            continue
        views = _without_copies(own)
        matches.copies += len(own) - len(views)
        views.sort(key=lambda file: _in_natural_order(file, fits[file]))
        matches.found.attached[claim.file, claim.id] = tuple(views)
    return matches


class _Habit:
    """Whether this museum names its files by object number or by system id.

    Only the files that fit one of the two are evidence.
    """

    def __init__(self, fits: Collection[Fit]) -> None:
        kinds = ({label.is_system_id for label in fit.labels} for fit in fits if not fit.doubt)
        counts = Counter(kind.pop() for kind in kinds if len(kind) == 1)
        self._by_id, self._by_number = counts[True], counts[False]

    def trusted(self, labels: Sequence[ObjectLabel]) -> Sequence[ObjectLabel]:
        """Return the labels without the system ids that the habit rules out."""
        numbers = [label for label in labels if not label.is_system_id]
        if not numbers:
            is_stray = labels[0].name.is_counter and self._by_number > 2 * self._by_id
            return () if is_stray else labels
        # `12_3` is most likely number 12.3, but `12` says nothing without other files.
        has_evidence = self._by_number > 1 or bool(numbers[0].name.signs)
        return numbers if has_evidence and self._by_id * 10 <= self._by_number else labels


def _repeated_ids(claims: Sequence[Claim]) -> set[str]:
    """Return the paths of different objects that share an id. Either may be the published one."""
    first: dict[str, Claim] = {}
    repeated: set[str] = set()
    for claim in claims:
        for name in (claim.id, claim.path) if claim.ids else ():
            other = first.setdefault(name, claim)
            # In a copy of its table, a row differs from itself only by its file.
            if other is not claim and other._replace(file=claim.file) != claim:
                repeated |= {claim.path, other.path}
    return repeated


def _owner_of(file: str, fit: Fit, habit: _Habit, repeated: set[str]) -> Claim | Reason:
    if fit.doubt:
        return fit.doubt
    labels = habit.trusted(fit.labels)
    if not labels:
        return Reason.CHANCE
    claim = labels[0].claim
    if claim.path in repeated or any(label.claim.path != claim.path for label in labels):
        return Reason.SEVERAL
    if claim.file.lower().endswith(_LINKED_ART):
        return Reason.LINKED_ART
    return Reason.PRIVATE if _may_be_private(file, fit) else claim


def _may_be_private(file: str, fit: Fit) -> bool:
    """Tell a deed of gift from a photograph: only a PDF with the bare number is the object."""
    if PRIVATE.intersection(name_of(file).words) - set(fit.labels[0].name.words):
        return True
    if _is_paperwork(file, fit):
        return True
    family = family_of(file)
    if family == _PDF:
        return fit.is_by_folder or not all(is_number(w) and len(w) <= 3 for w in fit.suffix)
    return family not in _SHOWN


def _is_paperwork(file: str, fit: Fit) -> bool:
    """Tell whether a file's name has words such as `accession form` beside the object's number."""
    number = fit.labels[0].name.words
    words = [word for word in name_of(file.rpartition("/")[2]).words if word not in number]
    phrases = (" ".join(pair) for pair in pairwise(["", *words]))
    return not PAPERWORK.isdisjoint(words) or any(p.endswith(PAPERWORK_ENDINGS) for p in phrases)


def _without_copies(files: list[str]) -> list[str]:
    if len(files) == 1:
        return files
    pictures: dict[object, list[str]] = {}
    for file in files:
        pictures.setdefault(picture_of(file), []).append(file)
    return [best_of(copies) for copies in pictures.values()]


def _in_natural_order(file: str, fit: Fit) -> tuple[object, ...]:
    """Put images first: the one with no suffix, the numbered ones, the front, and the rest."""
    suffix = [
        (0, len(word), word) if is_number(word) else (1 if word in FRONT else 2, 0, word)
        for word in fit.suffix
    ]
    return family_of(file) != "image", fit.is_by_folder, suffix, file
