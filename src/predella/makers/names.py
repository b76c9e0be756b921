"""The name itself: whether it is a firm's, whether it is inverted, and which names are alike."""

import re
from difflib import SequenceMatcher
from functools import lru_cache

from predella.makers.given_names import is_given_name
from predella.makers.nationalities import is_place
from predella.makers.words import folded, phrase_set, word_set
from predella.patterns import lazy_pattern

# No person is called so.
_OF_GROUPS = word_set("""company compagnie compañía cie cia ltd limited inc incorporated llc plc
    corp corporation gmbh sons brothers bros gebr gebroeders gebrüder zonen söhne frères hermanos
    hijos manufactory manufacture manufacturing manufacturers manufaktur manufactura mfg factory
    fabriek fabrik fabrique fábrica studio studios workshop workshops werkstatt werkstätte
    werkstätten atelier ateliers taller talleres pottery potteries porcelain glassworks ironworks
    works foundry fonderie museum musée museo gallery galleries galerie galería university
    universiteit universität université universidad institute instituut institut instituto
    institution society société sociedad association associates asociación vereniging verein
    gesellschaft genootschap maatschappij stichting stiftung foundation fondation fundación academy
    academie akademie academia college school schule école escuela library bibliothèque bibliothek
    biblioteca archive archives department ministry ministerie ministerium ministère ministerio
    government council committee commission bureau agency agence office service services group
    groupe gruppe grupo collective collectif colectivo cooperative partners partnership architects
    industries enterprises products productions publishing publishers publications éditions
    ediciones editorial verlag uitgeverij drukkerij druckerei imprimerie imprenta firma maison
    établissements guild colony convent monastery armory armoury arsenal laboratories laboratory
    railway railroad periódico magazine photo foto unlimited family familie famille familia
    administration authority fund trust center centre project projects corps army navy estate
    collection international national graphics designs engineering electric galleria kunsthalle
    kunstverein sarl hospital""")
# These are also family names, so they count only after other words: "Kelmscott Press".
_AT_THE_END = word_set("press mint shop club co design arts books prints")
_ALSO_FAMILY_NAMES = word_set("press mint guild bureau")
_COMPOUND = lazy_pattern(
    r"\w{3}(?:fabriek|fabrik|manufaktur|verlag|druckerei|drukkerij|bakkerij|anstalt|handlung"
    r"|gesellschaft|museum|werke|werkstatt|werkstatte|atelier)\b"
)
_LEGAL_FORM = lazy_pattern(
    r"\w.* (?:Co\.|AG|KG|AB|BV|NV|S\.p\.A\.|A/S|e\.V\.)(?:$|[ ,])|^[^,]+ (?:[BN]\.V\.|S\.A\.)$"
    r"|(?:&|\band|\ben|\bund|\bet|\by) (?:[Ss]on|[Ss]ohn|[Zz]oon|Zn|[Ff]ils|[Hh]ijo|[Cc]o)\b"
)
_PARTNERS = lazy_pattern(r"\S ?[&+] ?\S| and |^\S+ (?:und|et) \S+$")
_ONE_PERSON = lazy_pattern(
    r"^(?:Master|Painter) of |(?i:\b(?:duke|duchess|earl|baron|viscount|king|queen|bishop) of\b)"
    r"|\d(?:st|nd|rd|th) (?i:duke|earl|baron|viscount)| and [a-z]"
)
_BRACKETS = lazy_pattern(r" ?[(\[][^()\[\]]*[)\]]")

PARTICLES = word_set("""van von v de del della di da du des der den het ten ter te la le les el al d
    l
    t dos das do zu zum y e the of""")
_TITLES = word_set("sir dame lady dr mrs mr miss rev jonkheer jhr baron count countess graf fra")
_AFTER_COMMA = phrase_set("""Jr, Sr, Jun, Sen, Jnr, Snr, Junior, Senior, Bt, Bart, Esq, OM, RA, PRA,
    ARA, CH, CBE, OBE, MBE, MD, PhD""")
_GENERATIONS = phrase_set("""I, II, III, IV, the Younger, the Elder, de Jonge, de Oude, der Jüngere,
    der Ältere, d. J., d. Ä., le Jeune, l'Ancien, l'Aîné, père, fils, el Joven, el Viejo""")
_OF_A_GENERATION = word_set("""jr sr junior senior ii iii iv younger elder jonge oude jüngere ältere
    jeune ancien aîné père fils joven viejo""")


@lru_cache(maxsize=16_384)
def is_firm(name: str) -> bool:
    """Tell whether a name has a word that only firms and institutions have."""
    name = _BRACKETS.sub("", name)
    words = folded(name).split()
    first, comma, rest = name.partition(",")
    if comma and " " not in first and rest.split() and is_given_name(rest.split()[0]):
        words = words[1:]  # "Brothers, Ann"
    if not words:
        return False
    if len(words) == 2 and words[1] in _ALSO_FAMILY_NAMES and is_given_name(name.split()[0]):
        return False
    if words[0] in ("master", "meester", "meister", "maitre", "maestro") or words[-1] == "painter":
        return False  # one nameless hand, whatever it is called after
    if not _OF_GROUPS.isdisjoint(words) or (words[1:] and words[-1] in _AT_THE_END):
        return True
    return bool(_LEGAL_FORM.search(name) or _COMPOUND.search(" ".join(words)))


def is_group(name: str) -> bool:
    """Tell whether a name is that of a firm, an institution or partners who sign as one."""
    if is_firm(name):
        return True
    return not _ONE_PERSON.search(name) and bool(_PARTNERS.search(_BRACKETS.sub("", name)))


def is_full_name(text: str) -> bool:
    """Tell whether a text has the shape of a given name with a family name."""
    words = [word for word in text.split() if folded(word) not in _TITLES]
    if not 2 <= len(words) <= 6 or "," in text or is_group(text):
        return False
    is_capitalised = all(word[0].isupper() or _starts_with_particle(word) for word in words)
    return is_capitalised and words[0][0].isupper() and not words[-1].endswith(".")


def is_surely_full_name(text: str) -> bool:
    """Tell whether a text starts with a known given name, and ends with something else."""
    if not is_full_name(text):
        return False
    words = [word for word in text.split() if folded(word) not in _TITLES]
    is_family_name = not is_given_name(words[-1]) and folded(words[-1]) not in PARTICLES
    return is_given_name(words[0]) and is_family_name


def _starts_with_particle(word: str) -> bool:
    return folded(word).partition(" ")[0] in PARTICLES


@lru_cache(maxsize=16_384)
def natural_order(name: str) -> str:
    """Return "Vincent van Gogh" for "Gogh, Vincent van". Any doubtful name is left as it is."""
    if "," not in name or is_group(name):
        return name
    aside = "".join(_BRACKETS.findall(name))
    family, *others = [part.strip() for part in _BRACKETS.sub("", name).split(",")]
    if not others or others[2:] or not family or not _are_given_names(others[0], family):
        return name
    given, tail = others[0], ""
    words = given.split()
    for count in (2, 1):  # "Hugh the Elder" and "Hugh Dr." have a part that stands elsewhere
        ending = " ".join(words[-count:])
        if words[count:] and not others[1:] and _stands_apart(ending):
            given, others = " ".join(words[:-count]), [given, ending]
    if others[1:]:
        last = folded(others[1])
        if last in _TITLES:
            given = f"{others[1]} {given}"
        elif last in _GENERATIONS:
            tail = f" {others[1]}"
        elif last in _AFTER_COMMA:
            tail = f", {others[1]}"
        else:
            return name
    space = "" if given.endswith(("'", "’", "-")) else " "
    return f"{given}{space}{family}{tail}{aside}"


def _stands_apart(words: str) -> bool:
    if re.fullmatch(r"(?:[A-Z]\.? ?){1,2}", words) and words != "II":
        return False  # initials
    return folded(words) in _TITLES | _GENERATIONS | phrase_set("Jr, Sr")


def _are_given_names(text: str, family: str) -> bool:
    words = text.split()
    if not words or len(words) > 6 or re.search(r"[\d?:]", text + family):
        return False
    is_initials = bool(re.fullmatch(r"(?:[A-Z]\. ?)+", text))
    if not is_initials and (folded(text) in _AFTER_COMMA or folded(text) in _GENERATIONS):
        return False
    named = [
        word
        for word in words
        if word[0].isupper() or not (_TITLES | PARTICLES).issuperset(folded(word).split())
    ]
    if not all(word[0].isupper() or not word[0].isascii() for word in named):
        return False
    if "of" in words:
        return False  # "Hartley, of Bath"
    if words[0].islower() and named and folded(words[0]) not in _TITLES:
        return False
    family_words = [word for word in family.split() if not _starts_with_particle(word)]
    starts_given = not named or is_given_name(named[0]) or folded(named[0]) in _TITLES
    if len(family_words) <= 1 and not is_surely_full_name(family):
        # In "Junghans, Schramberg" the second part is a town.
        has_given = any(map(is_given_name, named)) or len(named) < len(words)
        return starts_given or (has_given and not is_place(text))
    if is_surely_full_name(family):
        return False
    return starts_given and (not is_surely_full_name(text) or not is_given_name(family.split()[0]))


def are_variants(one: str, other: str) -> bool:
    """Tell whether two names may be ways of writing one, given that they have the same URI."""
    first, second = sorted((_significant(one), _significant(other)), key=len)
    if not first or "".join(first).isascii() != "".join(second).isascii():
        return True  # names in two scripts cannot be compared
    if _OF_A_GENERATION.intersection(first) - set(second) and _OF_A_GENERATION.intersection(second):
        return False
    if "".join(first) == "".join(second):
        return True
    unmatched = list(second)
    for word in sorted(first, key=len, reverse=True):
        match = next((other for other in unmatched if _are_alike(word, other)), None)
        if match is None:
            return False
        unmatched.remove(match)
    return True


def _significant(name: str) -> list[str]:
    words = folded(name.replace("ø", "o").replace("ł", "l").replace("ı", "i")).split()
    return [word for word in words if word not in PARTICLES | _TITLES and word not in "?&"]


def _are_alike(one: str, other: str) -> bool:
    if one.startswith(other) or other.startswith(one):
        return True
    return SequenceMatcher(None, min(one, other), max(one, other)).ratio() >= 0.7
