"""The headers of collection systems whose words mean nothing elsewhere, spelt out.

The lists are model-made. Each is used only for a table that is evidently of its system.
"""

from collections.abc import Sequence

from predella.patterns import lazy_pattern

_FEWEST_SIGNS = 2
# For each system: headers that betray it, and what its other headers stand for.
_SYSTEMS = {
    "Joconde": (
        {"DOMN", "DENO", "AUTR", "TITR", "PERI", "DIMS"},
        {
            "MILL": "date made",
            "PAUT": "artist biography",
            "REPR": "subject",
            "DACQ": "acquisition date",
            "APTN": "provenance",
            "APPL": "other title",
            "EPOQ": "period",
            "PINS": "inscription",
            "BIBL": "bibliography",
            "DECV": "findspot",
            "REDA": "cataloguer",
            "DMAJ": "date modified",
            "DMIS": "date entered",
        },
    ),
    "PastPerfect": (
        {"OBJNAME", "ACCESSNO", "DESCRIP", "HOMELOC", "RECFROM", "STERMS", "EARLYDATE", "CATBY"},
        {
            "ACCESSNO": "other number",  # that of the whole gift
            "STERMS": "subject",
            "PEOPLE": "depicted person",
            "RECAS": "acquisition method",
            "OTHERNAME": "other title",
            "PHTGRAPHER": "photographer",
            "PUBNOTES": "public note",
            "IMAGEFILE": "image file",
        },
    ),
}
# EMu starts a header with three letters for its tab.
_EMU_TABS = {
    **dict.fromkeys(("Tit", "Phy", "Des", "Acc", "Dar", "Cre", "Not", "Obj"), ""),
    **{
        "Adm": "record",
        "Sec": "record",
        "Acq": "acquisition",
        "Loc": "storage",
        "Val": "valuation",
    },
}
_EMU_HEADER = lazy_pattern(r"([A-Z][a-z]{2})([A-Z]\w*?)(?:Ref|Local)?(?:_tab|_nesttab|0)?")
# MuseumPlus starts one with its module, and ends it with its type.
_MUSEUM_PLUS_HEADER = lazy_pattern(r"Obj([A-Z]\w*?)(?:Txt|Clb|Vrt|Voc|Grp|Ref|Dat|Lnu|Boo)\b(.*)")
_MUSEUM_PLUS_WORDS = {
    "TechnicalTerm": "object name",
    "PerAssociationMainParticipant": "artist",
    "PerAssociation": "owner",  # makers and donors alike
    "DimAll": "dimensions",
}
_WHEN_OR_WHERE = lazy_pattern("Date|Country|State|District|City|Place|Location")


def spelt_out(headers: Sequence[str]) -> list[str]:
    """Return the headers, with those of a known system in plain words."""
    names = [header.strip().upper() for header in headers]
    for signs, words in _SYSTEMS.values():
        if len(signs.intersection(names)) >= _FEWEST_SIGNS:
            return [words.get(name, header) for name, header in zip(names, headers, strict=True)]
    found = [_MUSEUM_PLUS_HEADER.fullmatch(header[:200]) for header in headers]
    if sum(map(bool, found)) >= _FEWEST_SIGNS:
        return [
            _MUSEUM_PLUS_WORDS.get(parts[1], parts[1]) + parts[2] if parts else header
            for parts, header in zip(found, headers, strict=True)
        ]
    tabs = {header[:3] for header in headers if _EMU_HEADER.fullmatch(header[:200])}
    is_emu = "IRN" in names or any(header.endswith("_tab") for header in headers)
    if len(tabs & _EMU_TABS.keys()) >= (1 if is_emu else 4):
        return [_without_tab(header) for header in headers]
    return list(headers)


def _without_tab(header: str) -> str:
    found = _EMU_HEADER.fullmatch(header[:200])
    if not found or found[1] not in _EMU_TABS:
        return header
    is_of_making = found[1] == "Cre" and _WHEN_OR_WHERE.search(found[2])
    if is_of_making and "Creator" not in found[2]:
        return f"made {found[2].replace('Created', '')}"
    return f"{_EMU_TABS[found[1]]} {found[2]}"
