"""A maker's cell, taken apart into makers. What is not understood stays part of the name."""

import re
from functools import lru_cache
from typing import NamedTuple

from predella.makers.anonymity import is_anonymous, says_nothing
from predella.makers.given_names import is_given_name
from predella.makers.lives import has_life_span, is_biography, read_biography
from predella.makers.names import (
    is_firm,
    is_full_name,
    is_group,
    is_surely_full_name,
    natural_order,
)
from predella.makers.qualifiers import ends_prefix, has_qualifier, is_only_qualifier
from predella.makers.roles import is_role_of_group, roles_in
from predella.makers.words import folded, split_outside_brackets, word_set
from predella.patterns import lazy_pattern

_LONGEST_MAKER = 400
_LONGEST_PREFIX = 8  # words
_LIST = lazy_pattern(r"[;|\n]")
_CLAUSE_OF_LIFE = lazy_pattern(r"(?:born|active|died) (?:in|at) ")
_COMMA = lazy_pattern(",")
_AND = lazy_pattern(r",? (?:and|with) ")
_AND_ELSEWHERE = lazy_pattern(r" (?:&|en|und|et|y|/) ")
_OR = lazy_pattern(r" (?:or|oder|ou|o) ")
_BRACKETED = lazy_pattern(r" ?(?:\(((?:[^()]|\([^()]*\))*)\)|\[([^\[\]]*)\])")
_LABEL = lazy_pattern(r"([^:(),\d]{2,40}): *(\S.*)")
_ELIDED = lazy_pattern(r"\b([dD]['’])(?=[A-ZÀ-Þ])")
_AFTER_SOMEONE = lazy_pattern(r"(?:, | \(| )(?=(?:copy after|after|naar|nach|d['’]après) [A-ZÀ-Þ])")
_LAST_WORDS = lazy_pattern(
    r" ((?:(?:and|or|with|&|en|und|et|y) (?:\w+ ){0,2}?)\w+ ?\??"
    r"|zugeschrieben|zugeschr\.|Umkreis|Nachfolge|attributed|attrib\.|attr\.)$"
)
_AND_OTHERS = lazy_pattern(r",? (and others?(?: [a-z]+)?|et al\.?|u\. ?a\.|e\.a\.)$")
_LAST_YEARS = lazy_pattern(r" ((?:(?:ca?|b|d|fl)\. ?|born |died |active )?\d{4}\b.*)$")
_MAY_START_A_FIRM = lazy_pattern(r"school|schule|ecole|escuela|circle|cercle|circulo")
_LEADING_WORDS = word_set("""painting drawing print prints design designs decoration frame model
    sculpture photograph engraving etching cast made executed""")
# "School of Design" is no school of a master.
_SUBJECTS = word_set(
    "art arts design architecture fine applied industrial music beaux bellas gráfica"
)


class WrittenMaker(NamedTuple):
    """One maker in a cell. One who is anonymous has a `description` in place of a name."""

    name: str = ""
    filed_name: str = ""  # as it was written, if that is inverted
    prefix: str = ""
    suffix: str = ""
    roles: tuple[str, ...] = ()
    biography: str = ""
    is_group: bool = False
    description: str = ""


@lru_cache(maxsize=16_384)
def read_makers(cell: str, expected: int = 0) -> tuple[WrittenMaker, ...]:
    """Return the makers in a cell, with an empty one for a bare "unknown".

    `expected` is how many the columns beside it describe, which settles what commas mean.
    """
    parts = (
        " ".join(part.split()).removesuffix(" -") for part in split_outside_brackets(cell, _LIST)
    )
    pieces = rejoined([part for part in parts if part])
    if len(pieces) == 1 and expected > 1:
        names = split_outside_brackets(pieces[0], _COMMA)
        if len(names) == expected and any(" " in name for name in names):
            pieces = names
    return tuple(maker for piece in pieces for maker in _read_piece(piece))


def is_bare_name(cell: str) -> bool:
    """Tell whether a cell is one person's name in natural order, and nothing more."""
    return read_makers(cell) == (WrittenMaker(cell),) and not _only_says_more(cell)


def rejoined(parts: list[str]) -> list[str]:
    """Join each part of a list that is only dates, a role or a qualifier to the name before it."""
    pieces: list[str] = []
    for part in parts:
        if pieces and pieces[-1] and part and _only_says_more(part):
            pieces[-1] += f", {part}"
        else:
            pieces.append(part)
    return pieces


@lru_cache(maxsize=16_384)
def _only_says_more(text: str) -> bool:
    is_life = is_biography(text) and (has_life_span(text) or bool(_CLAUSE_OF_LIFE.match(text)))
    return is_life or (is_only_qualifier(text) and text != "?") or bool(roles_in(text))


def _read_piece(text: str) -> list[WrittenMaker]:
    if len(text) > _LONGEST_MAKER:
        return [WrittenMaker(text)]
    if is_only_qualifier(text) and not says_nothing(text):
        return [WrittenMaker(description=text)]
    first, _, second = text.rpartition(", ")
    if is_anonymous(text) or (first and _split_prefix(second)[0] and is_anonymous(first)):
        return _read_anonymous(text)
    if text.count(" - ") > 1:  # a system's own fields, joined in an order that is not known
        return [WrittenMaker(text)]
    prefix, rest = _split_prefix(text)
    if prefix and is_anonymous(rest):
        return [WrittenMaker(description="" if says_nothing(rest) else text)]
    first, second = _split_at_model(rest)
    if second:
        return [*_with_prefix(prefix, _read_piece(first)), *_read_piece(second)]
    return _with_prefix(prefix, _read_names(rest))


def _with_prefix(prefix: str, makers: list[WrittenMaker]) -> list[WrittenMaker]:
    roles = roles_in(prefix)
    if roles:
        return [maker._replace(roles=roles + maker.roles) for maker in makers]
    return [maker._replace(prefix=f"{prefix} {maker.prefix}".strip()) for maker in makers]


def _read_anonymous(text: str) -> list[WrittenMaker]:
    """Keep what is said of a nameless maker, and find the master in "Unknown, after Rembrandt"."""
    for gap in re.finditer(r",? \(|,? ", text):
        before, after = text[: gap.start()], text[gap.end() :]
        after = after.removesuffix(")") if "(" in gap[0] else after
        prefix, name = _split_prefix(after)
        first_words = (" ".join(prefix.split()[:count]) for count in (1, 2, 3, 4))
        names_someone = any(map(is_only_qualifier, first_words)) and not is_anonymous(name)
        if names_someone and not _is_only_doubt(prefix):
            own = [] if says_nothing(before) else [WrittenMaker(description=before)]
            return [*own, *_read_piece(after)]
    return [WrittenMaker(description="" if says_nothing(text) else text)]


def _is_only_doubt(prefix: str) -> bool:
    """After "Unknown, possibly" comes a town as often as a name."""
    return len(prefix.split()) == 1 and folded(prefix) not in ("after", "naar", "nach", "d apres")


def _split_prefix(text: str) -> tuple[str, str]:
    """Return the qualifier, role or verb with which a text starts, and the rest."""
    label = _LABEL.fullmatch(text)
    if label and (roles_in(label[1]) or has_qualifier(label[1]) or ends_prefix(label[1])):
        inner, rest = _split_prefix(label[2])
        return f"{label[1]} {inner}".strip(), rest
    if label and label[1].islower():
        return f"{label[1]}:", label[2]
    bracketed = _BRACKETED.match(text)
    if bracketed and is_only_qualifier(bracketed[0]):
        return bracketed[0].strip("()[] "), text[bracketed.end() :].strip()
    if text.startswith("?"):
        return "possibly", text.lstrip("? ")
    words = _ELIDED.sub(r"\1 ", text, count=1).split()
    for count in range(min(len(words) - 1, _LONGEST_PREFIX), 0, -1):
        prefix, rest = " ".join(words[:count]), " ".join(words[count:])
        if _is_prefix(prefix) and folded(words[count]) not in _SUBJECTS:
            rest = re.sub(r"(\b[dD]['’]) ", r"\1", rest)
            if _MAY_START_A_FIRM.match(folded(prefix)) and is_firm(rest):
                return "", text
            if rest.startswith("the "):
                return f"{prefix} the", rest[4:]
            return (prefix, rest) if not rest[0].islower() or _is_particle(rest) else ("", text)
    return "", text


def _is_particle(text: str) -> bool:
    return bool(re.match(r"(?:van|von|de|der|den|del|della|di|da|du|la|le|al|el)\b|[dl]['’]", text))


def _is_prefix(text: str) -> bool:
    if "," in text or "(" in text or not ends_prefix(text):
        return False
    if is_only_qualifier(text):
        return True
    first, *others = text.split()
    if not all(word.islower() for word in others):
        return False
    is_known = first.islower() or folded(first) in _LEADING_WORDS or is_only_qualifier(first)
    return is_known or first.endswith("ed") or others[-1:] == ["by"] or "attributed" in others


def _split_at_model(text: str) -> tuple[str, str]:
    """Split "Ann Lee, after Tom Fry" into the maker and the one whose work was the model."""
    found = _AFTER_SOMEONE.search(text)
    if not found or text[: found.start()].count("(") > text[: found.start()].count(")"):
        return text, ""
    second = text[found.end() :]
    if "(" in found[0] and not second.endswith(")"):
        return text, ""
    return text[: found.start()], second[:-1] if "(" in found[0] else second


def _read_names(text: str) -> list[WrittenMaker]:
    """Read one maker, or several who are each named in full."""
    whole = _read_one(text)
    if is_firm(whole.name):
        return [whole]
    if inverted := _inverted_names(text):
        return inverted
    for separator in (_AND, _AND_ELSEWHERE, _OR, _COMMA):
        parts = split_outside_brackets(text, separator)
        if separator is _AND and parts[1:]:
            parts = [name for part in parts for name in _listed(part)]
        if not parts[1:] or not all(parts):
            continue
        makers = [_read_prefixed(part) for part in parts]
        # In "Quill, Hugh and Ann Mary" the family name is shared.
        is_mixed = makers[0].filed_name and not all(maker.filed_name for maker in makers)
        if not is_mixed and all(_stands_alone(maker, separator is _AND) for maker in makers):
            return _sharing_doubt(makers, separator is _OR)
    return [whole]


def _inverted_names(text: str) -> list[WrittenMaker]:
    """Read "Smith, John, Brown, Mary" as two makers. Any other text gives none."""
    parts = split_outside_brackets(text, _COMMA)
    if len(parts) < 4 or len(parts) % 2:
        return []
    pairs = zip(parts[::2], parts[1::2], strict=True)
    makers = [_read_one(f"{family}, {given}") for family, given in pairs]
    are_names = all(maker.filed_name for maker in makers) and not any(
        map(is_given_name, parts[2::2])
    )
    return makers if are_names else []


def _listed(text: str) -> list[str]:
    parts = split_outside_brackets(text, _COMMA)
    return parts if all(is_surely_full_name(_read_one(part).name) for part in parts) else [text]


def _read_prefixed(text: str) -> WrittenMaker:
    prefix, rest = _split_prefix(text)
    return _with_prefix(prefix, [_read_one(rest)])[0]


def _stands_alone(maker: WrittenMaker, is_after_and: bool) -> bool:
    if is_anonymous(maker.name) or is_biography(maker.name):
        return False
    if is_surely_full_name(maker.name) or (maker.prefix and maker.name[:1].isupper()):
        return True
    has_own_life = bool(maker.biography) and read_biography(maker.biography).has_dates
    if has_own_life and (is_after_and or " " in maker.name):
        return True
    words = maker.name.split()
    return is_after_and and is_full_name(maker.name) and folded(words[0]) != "master"


def _sharing_doubt(makers: list[WrittenMaker], is_choice: bool) -> list[WrittenMaker]:
    """A qualifier after the last name may be meant for all, unless the others have their own."""
    if is_choice:
        makers = [maker._replace(prefix=f"possibly {maker.prefix}".strip()) for maker in makers]
    *others, last = makers
    if has_qualifier(last.suffix) and not any(one.suffix or one.biography for one in others):
        return [*(maker._replace(suffix=last.suffix) for maker in others), last]
    return makers


def _read_one(text: str) -> WrittenMaker:
    asides: list[str] = []  # what is said beside the name, in the order of the cell

    def take_out(found: re.Match[str]) -> str:
        inner = (found[1] or found[2] or "").strip()
        if not found.start() or not _is_aside(inner):
            return found[0]
        asides.append(inner)
        return ""

    parts = split_outside_brackets(_BRACKETED.sub(take_out, text), _COMMA)
    last: list[str] = []
    while parts[1:] and _is_last_part(parts[-1], parts[:-1]):
        last.insert(0, parts.pop())
    for start in range(1, len(parts)):
        is_given = start == 1 and " " not in parts[0] and is_given_name(parts[1].partition(" ")[0])
        if is_biography(", ".join(parts[start:])) and not is_given:
            asides.append(", ".join(parts[start:]))
            del parts[start:]
            break
    name = ", ".join(parts)
    ending = _LAST_WORDS.search(name)
    if ending and is_only_qualifier(ending[1]):
        name = name[: ending.start()]
        last.insert(0, ending[1])
    ending = _LAST_YEARS.search(name)
    if ending and (has_life_span(ending[1]) or not ending[1][0].isdigit()) and "(" not in name:
        name = name[: ending.start()]
        asides.append(ending[1])
    ending = _AND_OTHERS.search(name)
    if ending:
        name = name[: ending.start()]
        last.insert(0, ending[1])
    if name.endswith("?"):
        name = name.rstrip("? ")
        last.append("?")
    return _assembled(name, [*asides, *last]) if name else WrittenMaker(text)


def _is_aside(text: str) -> bool:
    if is_only_qualifier(text) or roles_in(text) or text in ("de", "by", "par"):
        return True
    return is_biography(text) or (has_life_span(text) and ";" not in text)


def _is_last_part(part: str, before: list[str]) -> bool:
    if not part or is_only_qualifier(part):
        return True
    may_be_given_name = len(before) == 1 and " " not in before[0] and not part.islower()
    return bool(roles_in(part)) and not may_be_given_name


def _assembled(name: str, asides: list[str]) -> WrittenMaker:
    qualifiers: list[str] = []
    roles: list[str] = []
    lives: list[str] = []
    for aside in asides:
        if is_only_qualifier(aside) or _AND_OTHERS.match(f" {aside}"):
            qualifiers.append(aside)
        elif roles_in(aside):
            roles += roles_in(aside)
        elif aside not in ("", "de", "by", "par"):
            lives.append(aside)
    biography = ", ".join(lives)
    if re.search(r"\d{4}\.$", biography):
        biography = biography[:-1]
    natural = natural_order(name)
    trade = next(filter(is_role_of_group, roles), "")
    if trade and natural != name and not is_group(name):  # a person's shop is not that person
        roles.remove(trade)
        name = natural = f"{natural} ({trade})"
    return WrittenMaker(
        natural,
        name if natural != name else "",
        suffix=" ".join(qualifiers),
        roles=tuple(roles),
        biography=biography,
        is_group=is_group(name)
        or name.endswith(f"({trade})")
        or read_biography(biography).is_of_group,
    )
