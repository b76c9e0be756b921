"""Paths are spelt in the usual words where the shape of a group shows what it holds.

`people/person_name` beside a `people/role_name` of `Designer` is then guessed as `maker/name`. The
columns keep their own names: only the guess sees these.
"""

import re
from collections.abc import Sequence

from predella.makers.roles import roles_in
from predella.model import languages
from predella.patterns import lazy_pattern
from predella.read.tables.meaning.samples import Sample, is_link, is_number
from predella.read.tables.meaning.words import split_header

Keys = tuple[str, ...]

# The lists are model-made. These keys only hold a record's fields, and add nothing to them.
_CONTAINERS = frozenset(
    (
        *("metadata", "fields", "data", "attributes", "properties", "record", "content"),
        *("elementtexts", "details", "info", "summary"),
    )
)
OF_OTHER_THINGS = lazy_pattern(r"(?i)associat|relat|similar|parent|child|exhibit|comment|event")
_TEXT_KEYS = ("name", "text", "label", "title", "value", "term")
_ROLE_KEYS = ("role", "roles", "rolename", "function", "association", "label", "type")
_NAME_KEYS = (
    *("name", "fullname", "personname", "preferredname", "displayname", "agent", "person"),
    *("actor", "constituent", "contributor", "creator", "maker", "artist", "content", "value"),
)
_OF_A_LIFE = ("birth", "death", "nationality", "prefix", "suffix", "qualifier", "biography")
_OF_PICTURES = lazy_pattern(r"(?i)(?:has_?)?representations?|digital_?(?:assets|objects|resources)")
_FEWEST_KNOWN_ROLES = 0.8


def bare(key: str) -> str:
    """Return a key without its signs and capitals."""
    return re.sub(r"[\W_]", "", key.lower())


def is_container(key: str) -> bool:
    """Tell whether a key only holds a record's fields."""
    return bare(key) in _CONTAINERS or bare(key).startswith("descriptive")


def usual_paths(paths: Sequence[Keys], samples: Sequence[Sample], kind: str) -> list[Keys]:
    """Return each path as it is to be guessed."""
    found = _with_languages([_without_containers(keys) for keys in paths])
    if kind != "object":
        return found
    sample_of = dict(zip(found, samples, strict=True))
    renamed = _of_pictures(sample_of) | _of_makers(sample_of)
    return [renamed.get(keys, keys) for keys in found]


def _without_containers(keys: Keys) -> Keys:
    while len(keys) > 1 and is_container(keys[0]):
        keys = keys[1:]
    return (*(re.sub(r"(?<=[a-z])(?:Group|List|Wrap)$", "", key) for key in keys[:-1]), *keys[-1:])


def _with_languages(paths: Sequence[Keys]) -> list[Keys]:
    """Read `title/en` as `title@en`, where a group has no other keys than languages."""
    others = {keys[:depth] for keys in paths for depth in range(len(keys) - 1)}
    others |= {keys[:-1] for keys in paths if not _is_language(keys[-1])}
    return [
        keys if keys[:-1] in others or not keys[1:] else (*keys[:-2], f"{keys[-2]}@{keys[-1]}")
        for keys in paths
    ]


def _is_language(key: str) -> bool:
    is_spelt_so = re.fullmatch(r"[a-z]{2}(?:-[A-Za-z]{2,4})?", key) and key not in ("id", "to")
    return bool(is_spelt_so and languages.read_tag(key))


def _of_pictures(samples: dict[Keys, Sample]) -> dict[Keys, Keys]:
    """Take the representations of an object for its images, if they have addresses."""
    groups = {
        keys[0]
        for keys, sample in samples.items()
        if keys[1:] and _OF_PICTURES.fullmatch(keys[0]) and sample.mostly(is_link)
    }
    return {keys: ("images", *keys[1:]) for keys in samples if keys[0] in groups}


def _of_makers(samples: dict[Keys, Sample]) -> dict[Keys, Keys]:
    """Take the groups that have a name and a role such as `Designer` for makers."""
    renamed: dict[Keys, Keys] = {}
    for role, sample in samples.items():
        group = _group_of_role(role)
        if not group or role in renamed or any(map(_is_of_no_makers, group)):
            continue
        name = _name_in(group, samples)
        if not name or name in renamed or sample.share(_are_roles) < _FEWEST_KNOWN_ROLES:
            continue
        if split_header(group[0]).has("maker", "craft"):
            renamed[role] = (group[0], "role")
            continue
        count = len({keys[0] for keys in renamed.values() if keys[1] == "name"})
        maker = f"maker {count + 1}" if count else "maker"
        for keys in samples:
            if keys[:-1] in (group, name[:-1]) and split_header(keys[-1]).has(*_OF_A_LIFE):
                renamed[keys] = (maker, keys[-1])
        renamed[role], renamed[name] = (maker, "role"), (maker, "name")
    return renamed


def _group_of_role(keys: Keys) -> Keys:
    if len(keys) > 2 and bare(keys[-2]) in _ROLE_KEYS and bare(keys[-1]) in _TEXT_KEYS:
        return keys[:-2]
    return keys[:-1] if bare(keys[-1]) in _ROLE_KEYS else ()


def _is_of_no_makers(key: str) -> bool:
    """Tell whether a group's people have to do with something else, as a book's authors do."""
    senses = (
        *("image", "bibliography", "publication", "reference", "provenance", "acquisition"),
        *("subject", "depicted", "donor", "staff", "internal", "condition", "bookkeeping"),
        *("rights", "note", "source", "owner", "history", "collecting"),
    )
    is_other = OF_OTHER_THINGS.match(key) or bare(key).startswith("citation")
    return bool(is_other) or split_header(key).has(*senses)


def _name_in(group: Keys, samples: dict[Keys, Sample]) -> Keys | None:
    within: dict[Keys, Keys] = {}
    for keys, sample in samples.items():
        if keys[: len(group)] == group and sample.values and not sample.mostly(_is_no_name):
            within[tuple(map(bare, keys[len(group) :]))] = keys
    for key in _NAME_KEYS:
        for wanted in ((key,), *((key, text) for text in _TEXT_KEYS)):
            if wanted in within:
                return within[wanted]
    return None


def _is_no_name(text: str) -> bool:
    first = text.partition("|")[0]
    return is_number(first) or is_link(first)


def _are_roles(cell: str) -> bool:
    return any(roles_in(text) for text in cell.split("|"))
