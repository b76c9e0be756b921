"""What an object in LIDO is made of, and how."""

from predella.patterns import lazy_pattern
from predella.read.lido.parts import Part
from predella.read.lido.record_keys import RecordKeys
from predella.read.lido.references import all_labels, concepts, labels_of
from predella.read.lido.words import all_by_language, code_of, heading_of, joined

_TECHNIQUE = lazy_pattern(r"lido00131|te(?:ch|k|c)ni|process|method|verfahren")
_MATERIAL = lazy_pattern(
    r"^$|lido00(?:132|513|514)|mat[ei]+r|medium|support|werkstoff|trager|drager"
)


def add_materials(keys: RecordKeys, sets: list[Part]) -> None:
    """Add materials and techniques, as words and as terms."""
    for one in sets:
        shown = all_by_language(one.all("displayMaterialsTech"))
        keys.add_texts("medium", shown, one)
        for group in one.all("materialsTech"):
            terms = group.all("termMaterialsTech")
            for term in terms:
                _add_term(keys, term, is_shown=bool(shown))
            extent = all_labels(group.all("extentMaterialsTech"))
            names = joined(map(labels_of, terms), ", ")
            if extent and names and not shown:
                keys.add_texts("medium", [joined([extent, names], ": ")], group)


def _add_term(keys: RecordKeys, term: Part, is_shown: bool) -> None:
    type = code_of(term.type)
    # Some exports say it on the term's id instead.
    elsewhere = " ".join(code_of(id.type) for id in term.all("conceptID"))
    is_both = bool(_TECHNIQUE.search(type) and _MATERIAL.search(type))
    if not is_both and _TECHNIQUE.search(type or elsewhere):
        keys.add("techniques", concepts([term]))
    elif is_both:
        keys.add_texts("medium", [labels_of(term)], term)
    elif _MATERIAL.search(type):
        keys.add("materials", concepts([term]))
    elif not is_shown:  # such as a colour, a tool or a watermark
        keys.add_note(heading_of(term), labels_of(term), term)
