"""What the words of a header mean together. The first rule that holds decides.

A meaning with a space, and `date`, `maker`, `title` and the like, are settled by the module for
such columns, which sees the whole table. Any other is the field that the column fills.
"""

from predella.makers.names import is_firm
from predella.model.rights import read_licence
from predella.read.fields.makers import known_qualifier
from predella.read.fields.on_view import read_on_view
from predella.read.tables.meaning.contexts import DUBLIN_CORE, FINDS, NATURAL_HISTORY, STATIC_SITE
from predella.read.tables.meaning.matching import Rule
from predella.read.tables.meaning.samples import (
    is_answer,
    is_code,
    is_date,
    is_date_qualifier,
    is_file,
    is_file_format,
    is_geographic,
    is_image,
    is_language_code,
    is_link,
    is_list_of_words,
    is_measure,
    is_number,
    is_prose,
    is_species,
    is_taxon_author,
    is_timestamp,
    tells_of_owners,
)

_MAKER = "maker|craft|photographer|attribution|person"
_DATE = "date|year"
_PLACE = "place|location|country|region|province|city|locality|site"
_FIND = "find|collecting"
_PICTURE = """image file name url uri large small view number source id original format iiif
    digital local dimensions"""


def _is_words(text: str) -> bool:
    return not is_file(text)


def _is_public_body(text: str) -> bool:
    return is_firm(text) and "famil" not in text.casefold()


def _is_short_date(text: str) -> bool:
    return is_code(text) and not is_link(text)


_PRIVATE = [
    Rule("giver", "acquisition start|person|by|source", "name"),
    Rule("private owner", "owner", "current alternative name", unless=_is_public_body),
    Rule("storage place", "shown|current place", "name", unless=is_geographic),
    Rule("storage place", "collection location", "name", unless=is_geographic),
    Rule("exact spot", "precise locality|site", "place name"),
]

_NUMBERS = [
    Rule("system value", "system file", "name"),
    Rule("image", "identifier", when=lambda text: is_image(text) and is_link(text)),
    Rule("system value", "format|extent", "digital", when=is_file_format),
    Rule("parent id", "parent", "id number identifier inventory register system_id system"),
    Rule("other_identifiers", "alternative inventory|number|identifier", "* register reference id"),
    Rule("identifier", "inventory", "number id identifier code reference register"),
    Rule("identifier", "register number|identifier|code|reference", "id"),
    Rule("identifier", "object number|reference|code", "id"),
    Rule("identifier", "identifier", "number code local"),
    Rule("identifier", "local id|number"),
    Rule("identifier", "reference", "number code id holder", when=is_code),
    Rule("identifier", "id number", when=lambda text: is_code(text) and not text.isdigit()),
    Rule("other_identifiers", "find number|id"),
    Rule("system value", "id|system_id", "system number", unless=is_link),
    Rule("system value", "system number|identifier", "id"),
]

_NATURE = [
    Rule("scientific name", "scientific", "name"),
    Rule("vernacular name", "vernacular name"),
    Rule("scientific name", "species", "name", when=is_species),
    Rule("scientific name", "name", when=is_species, context=NATURAL_HISTORY),
    Rule("type status", "type_status"),
    Rule("taxon author", "maker", "name", when=is_taxon_author),
    Rule("taxon rank", "taxon|species", "name", context=NATURAL_HISTORY),
    Rule("taxon author", "maker", "name scientific species", context=NATURAL_HISTORY),
    Rule("basis of record", "basis"),
    Rule("habitat", "habitat", "description type"),
    Rule("found_by", "finder", "name", context=FINDS),
    Rule("found_by", f"{_FIND} by|person", "name"),
    Rule("find date", f"{_FIND} date|year|month|day", "start end", context=FINDS),
    Rule("find date", "collecting date|year"),
    Rule("find date", "event date", context=NATURAL_HISTORY),
]

_MAKERS = [
    Rule("makers.birth_place", "birth place|city|country", _MAKER),
    Rule("makers.death_place", "death place|city|country", _MAKER),
    Rule("makers.biography", "birth death", f"{_MAKER} {_DATE}"),
    Rule("makers.birth_date", "birth", f"{_MAKER} {_DATE}"),
    Rule("makers.death_date", "death", f"{_MAKER} {_DATE}"),
    Rule("makers.birth_date", f"{_MAKER} start {_DATE}"),
    Rule("makers.death_date", f"{_MAKER} end {_DATE}"),
    Rule("makers.biography", "biography|life", f"{_MAKER} {_DATE}", unless=is_prose),
    Rule("makers.biography", f"{_MAKER} {_DATE}"),
    Rule("makers.nationalities", "nationality", _MAKER),
    Rule("makers.sort_name", "sort", f"{_MAKER} name", unless=is_code),
    Rule("makers.first_name", "first_name", _MAKER),
    Rule("makers.last_name", "last_name", _MAKER),
    Rule("maker", "maker role", when=lambda text: "," in text and text[0].isupper()),
    Rule("makers.role", "role", f"{_MAKER} making"),
    Rule("makers.qualifier", f"{_MAKER} qualifier", "making"),
    Rule("makers.qualifier", "attribution|qualifier", "type", when=known_qualifier),
    Rule("makers.prefix", "prefix", f"{_MAKER} name"),
    Rule("makers.suffix", "suffix", f"{_MAKER} name"),
    Rule("maker authority", f"{_MAKER} authority", "url uri id number identifier"),
    Rule("maker authority", "person_authority", "url uri id number identifier authority"),
    Rule("system value", f"{_MAKER} id|system_id|number|code"),
    Rule("attribution", "attribution", "maker name"),
    Rule("maker", "maker", "craft photographer person name making"),
    Rule("maker", "maker name", "register"),
    Rule("maker", "making by|person", "name"),
    Rule("craft", "photographer", "name", unless=is_file),
    Rule("craft", "craft", "name person"),
    Rule("person name", "display name", "alternative"),
    Rule("depicted person", "sitter", "name person"),
    Rule("depicted person", "depicted|subject person", "name"),
]

_DATES = [
    Rule("acquisition.date", "acquisition date|year"),
    Rule("acquisition.method", "acquisition method|type"),
    Rule("acquisition.date", "acquisition", when=is_date),
    Rule("identifier", "accession", "number id identifier code", when=is_code),
    Rule("acquisition.text", "acquisition", "description history qualifier"),
    Rule("date.approximate", f"{_DATE} approximate", "making flag", when=is_answer),
    Rule("date.approximate", "approximate", "flag", when=is_answer),
    Rule("date.qualifier", f"{_DATE} qualifier|prefix", "making start end", unless=is_date),
    Rule("date.qualifier", _DATE, "* making alternative", when=is_date_qualifier),
    Rule("date range", "start end", f"{_DATE} making"),
    Rule("date start", f"start {_DATE}|making|period", "making original event"),
    Rule("date end", f"end {_DATE}|making|period", "making original event"),
    Rule("date start", "start", when=is_date),
    Rule("date end", "end", when=is_date),
    Rule("image date", f"image|digital {_DATE}", "image making created"),
    Rule("created", f"created {_DATE}", "making"),
    Rule("created", "created", when=_is_short_date),
    Rule("date", _DATE, "making original approximate period event created"),
    Rule("date", "making", "original", when=is_date),
    Rule("date", "approximate", when=is_date),
    Rule("month", "month", "making date"),
    Rule("day", "day", "making date", when=is_number),
    Rule("period", "period", "making culture style spatial name date"),
    Rule("period", "spatial", when=is_date),
]

_PLACES = [
    Rule("exact spot", "exact_spot", "* name number code reference description " + _PLACE),
    Rule("exact spot", f"find {_PLACE}|latitude|longitude|coordinates", "name description"),
    Rule("location.qualifier", "geography type"),
    Rule("coordinate", "latitude|longitude|coordinates", "place location depicted making"),
    Rule("made place", f"making {_PLACE}", "name mint"),
    Rule("made place", "mint", "name place"),
    Rule("places", f"depicted|subject {_PLACE}|spatial", "name"),
    Rule("places", "spatial", "place name", unless=is_date),
    Rule("locality", f"collecting {_PLACE}", "name"),
    Rule("locality", "locality|site", "name", unless=is_link),
    Rule("location.cultural_area", "cultural_area"),
    Rule("place level", "country|region|province|city", "name place", unless=is_number),
    Rule("place", "place", "name original"),
    Rule("place", "origin"),
    Rule("location", "location", "name place"),
    Rule("location", "current location", context=STATIC_SITE),
]

_MEASURES = [
    Rule("measure", "aspect", "* dimensions amount part physical"),
    Rule("dimensions kind", "dimensions type"),
    Rule("dimensions unit", "unit", "dimensions aspect"),
    Rule("dimensions text", "dimensions", "* part physical description aspect original amount"),
    Rule("dimensions text", "format", "physical original", when=is_measure),
    Rule("extent", "extent", "number physical original"),
]

_MEDIA = [
    Rule("source", "source", context=STATIC_SITE),
    Rule("source", "source|relation", context=DUBLIN_CORE),
    Rule("media.alt", "alt", "image"),
    Rule("media.transcript", "transcript"),
    Rule("image licence", "image licence", "url uri type rights"),
    Rule("image licence", "image rights", when=read_licence),
    Rule("media.copyright", "image rights|credit", "holder name"),
    Rule("media.copyright", "image owner"),
    Rule("media.copyright", "rights holder", "name"),
    Rule("media.title", "image caption"),
    Rule("manifest", "manifest", "* iiif url uri id", when=is_link),
    Rule("iiif", "iiif", "* url uri id image"),
    Rule("image", "file", "image name large small view original digital local", unless=is_answer),
    Rule("image", "image", _PICTURE, unless=_is_words),
    Rule("image", "image", f"* {_PICTURE} location status", when=is_image),
    Rule("image", "large|small", _PICTURE, when=is_image),
    Rule("image", "", f"* {_PICTURE} location title vernacular", when=is_image),
    Rule("image", "image url|uri", f"* {_PICTURE}", when=is_link),
    Rule("uri", "uri|authority", "url id identifier"),
    Rule("uri", "uri|authority", "* url id identifier system register public part", when=is_link),
    Rule("web page", "url", "system reference source public"),
    Rule("web page", "url", "* system reference source collection register", when=is_link),
    Rule("web page", "bibliography|relation|digital|public|gate", "* url", when=is_link),
]

_TEXTS = [
    Rule("alternative_titles", "alternative title|name", "original"),
    Rule("series", "series", "title name"),
    Rule("series", "publication|group title"),
    Rule("title", "title", "name description caption original depicted"),
    Rule("object name", "object name"),
    Rule("name", "name"),
    Rule("subjects", "label", when=is_list_of_words),
    Rule("label", "label|caption"),
    Rule("description", "description", "physical depicted note label public view caption"),
    Rule("public note", "public note"),
    Rule(
        "inscriptions",
        "inscription",
        "view transcript depicted description qualifier",
        unless=is_answer,
    ),
    Rule("rights", "credit", when=lambda text: text.startswith("©")),
    Rule("credit", "credit", "acquisition"),
    Rule("public domain", "public_domain", "flag status", when=is_answer),
    Rule("licence", "licence", "rights url uri type name code status use"),
    Rule("rights", "rights", "status type use url uri description", unless=is_answer),
    Rule("rights", "rights note", when=lambda text: "©" in text or read_licence(text)),
    Rule("provenance", "provenance", "history description"),
    Rule("provenance", "history", "note", when=tells_of_owners),
    Rule("provenance", "object history"),
    Rule("exhibitions", "exhibition", "history"),
    Rule("bibliography", "bibliography", "reference public"),
    Rule("edition", "edition", "number"),
    Rule(
        "on_view", "on_view", "status flag current", unless=lambda text: read_on_view(text) is None
    ),
    Rule("web page", "source", when=is_link),
]

_TERMS = [
    Rule("medium", "material technique", "medium description"),
    Rule("medium", "medium", "material technique physical description original"),
    Rule("materials", "material", "* physical name description"),
    Rule("techniques", "technique", "making name description type"),
    Rule("format", "format", "physical original"),
    Rule("genres", "genre|style", "type"),
    Rule("types", "type|class", "name physical original group"),
    Rule("subjects", "subject", "* depicted name alternative group local vocabulary"),
    Rule("subjects", "depicted", "event holder name", unless=is_prose),
    Rule("system value", "culture", when=is_language_code),
    Rule("culture", "culture", "group name making"),
    Rule("language", "language", "code material"),
    Rule("collections", "collection", "name title code digital holder"),
    Rule("object name", "object", unless=is_code),
]

_OTHERS = [
    Rule("timestamp", "", "*", when=is_timestamp),
    Rule("web page", "", "*", when=is_link),
]

RULES = _PRIVATE + _NUMBERS + _NATURE + _MAKERS + _DATES + _PLACES + _MEASURES + _MEDIA + _TEXTS
RULES += _TERMS + _OTHERS
# A header with a word that is not understood may still have one of these meanings, if no other
# column has it. None of them can make a false statement about a person, a place or a date.
LENIENT_MEANINGS = (
    *("title", "description", "medium", "techniques", "collections", "types", "rights"),
    "inscriptions",
)
