"""The paths of an export are put into words, and then guessed as a table's headers are.

A path within a group speaks of that group: `exhibitions/title` is not the object's title. So one
path of each group stands for the group, and the others can only be its details.
"""

from collections.abc import Sequence

from predella.patterns import lazy_pattern
from predella.read.sheets import Sheet
from predella.read.sheets.model import Repeated
from predella.read.tables.columns import Mapped
from predella.read.tables.meaning.guessing import TableGuess, guess_columns
from predella.read.tables.meaning.path_checks import PathGuess, check_paths
from predella.read.tables.meaning.path_shapes import Keys, bare, usual_paths
from predella.read.tables.meaning.samples import samples_of
from predella.read.tables.meaning.words import split_header

# Model-made. The first of these that a group has is what the group says.
_MAIN_KEYS = (
    *("displayname", "fullname", "name", "preferredname", "preflabel", "term", "value", "text"),
    *("content", "display", "displaydate", "presentingdate", "label", "citation", "description"),
    "title",
)
_ADDRESS_KEYS = ("url", "uri", "src", "href", "content", "contenturl", "previewurl", "thumbnailurl")
_LANGUAGE = lazy_pattern(r"(?<=.)@[\w-]+$")
_FLATTENED = lazy_pattern(r"(\w+)_(titles?)")


def guess_paths(sheet: Sheet, kind: str) -> TableGuess:
    """Guess what each column of an export means."""
    paths = usual_paths(sheet.paths, samples_of(sheet.rows, len(sheet.header)), kind)
    main = _main_paths(paths)
    flat = {keys[0].lower() for keys in paths if len(keys) == 1}
    labels = [
        _label(keys, keys in main) if keys[1:] else _flat_label(keys[0], flat) for keys in paths
    ]
    guessed = guess_columns(sheet._replace(header=tuple(labels)), kind)
    columns = []
    for guess, header, keys in zip(guessed.columns, sheet.header, paths, strict=True):
        cells = (row.cells[guess.position] for row in sheet.rows)
        repeated = [cell.values for cell in cells if type(cell) is Repeated]
        is_list = any(len(values) > 1 for values in repeated)
        is_in_list = any(n is not None for values in repeated for n in values[0].place[:-1])
        is_detail = len(keys) > 1 and keys not in main
        columns.append(PathGuess(guess, keys, guess.header, is_detail, is_list, is_in_list))
        guess.header = header
        guess.mapped = [Mapped(c._replace(header=header), signs) for c, signs in guess.mapped]
    if kind == "object":
        check_paths(columns)
    ids = [guess for guess in guessed.ids if not columns[guess.position].is_list]
    own = [guess for guess in ids if len(paths[guess.position]) == 1]
    return TableGuess(guessed.columns, own or ids)


def _main_paths(paths: Sequence[Keys]) -> set[Keys]:
    """Return the path that stands for each group, where it has no text of its own."""
    leaves: dict[Keys, dict[str, list[Keys]]] = {}
    for keys in paths:
        if len(keys) > 1:
            key = bare(_LANGUAGE.sub("", keys[-1]))
            leaves.setdefault(keys[:-1], {}).setdefault(key, []).append(keys)
    main: set[Keys] = set()
    for group, own in leaves.items():
        name = bare(group[-1])
        wanted = (name, name.removesuffix("s"), *_MAIN_KEYS)
        found = next((own[key] for key in wanted if key in own), None)
        if found and group not in paths and not split_header(group[0]).has("image"):
            main.update(found)
    return main


def _flat_label(key: str, flat: set[str]) -> str:
    """Read the likes of `subject_titles`, beside `subject_ids`, as the subjects."""
    found = _FLATTENED.fullmatch(key)
    if found:
        group = split_header(found[1])
        has_ids = not flat.isdisjoint(f"{found[1]}_{end}".lower() for end in ("id", "ids"))
        is_list = found[2] == "titles" and not group.has("alternative", "original")
        if (has_ids or is_list) and not group.has("object", "series"):
            return found[1]
        if has_ids and group.has("type"):
            return "type"
    return key.removeprefix("@") or key


def _label(keys: Keys, is_main: bool) -> str:
    """Return a header that says what a path does, without a word twice."""
    group = split_header(keys[0])
    if is_main and len(keys) == 2 and bare(keys[0]) in ("citations", "references"):
        return "bibliography"
    language = _LANGUAGE.search(keys[-1])
    if is_main:
        keys = keys[:1] if group.has("exhibition") else keys[:-1]
        keys = (*keys[:-1], keys[-1] + language[0]) if language else keys
    elif group.has("image") and bare(keys[-1]) in _ADDRESS_KEYS:
        is_licence = split_header(keys[-2]).has("licence", "rights")
        return "image licence" if is_licence else "image url"
    return " ".join(dict.fromkeys(key.removeprefix("@") for key in keys))
