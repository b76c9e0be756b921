"""The Getty AAT terms and the namespaces that Predella writes or recognises."""

from typing import Any

AAT = "http://vocab.getty.edu/aat/"

# Short forms that are written out in full on reading. The second group is the Linked Art context's.
PREFIXES = {
    "aat": AAT,
    "tgn": "http://vocab.getty.edu/tgn/",
    "ulan": "http://vocab.getty.edu/ulan/",
    "wd": "http://www.wikidata.org/entity/",
    "nm": "http://nomisma.org/id/",
} | {
    "crm": "http://www.cidoc-crm.org/cidoc-crm/",
    "sci": "http://www.ics.forth.gr/isl/CRMsci/",
    "rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
    "rdfs": "http://www.w3.org/2000/01/rdf-schema#",
    "dc": "http://purl.org/dc/elements/1.1/",
    "dcterms": "http://purl.org/dc/terms/",
    "schema": "http://schema.org/",
    "skos": "http://www.w3.org/2004/02/skos/core#",
    "foaf": "http://xmlns.com/foaf/0.1/",
    "xsd": "http://www.w3.org/2001/XMLSchema#",
    "dig": "http://www.ics.forth.gr/isl/CRMdig/",
    "la": "https://linked.art/ns/terms/",
    "archaeo": "http://www.cidoc-crm.org/cidoc-crm/CRMarchaeo/",
}

EDM = "http://www.europeana.eu/schemas/edm/"
CLD = "http://purl.org/cld/terms/"
DWC = "http://rs.tdwg.org/dwc/terms/"
IIIF_IMAGE = "http://iiif.io/api/image"
IIIF_PRESENTATION = "http://iiif.io/api/presentation"


class Term(dict[str, Any]):
    """A reference to a fixed term. Every record shares the one instance: never change it."""

    __slots__ = ()

    def __reduce__(self) -> tuple[Any, ...]:
        # Stays the one instance in another process, which keeps records small and lets
        # later stages remember what they made of it.
        return (term_with_id, (self["id"],))


TERMS: dict[str, Term] = {}


def term_with_id(id: str) -> Term:
    """Return the one instance of the fixed term with this id."""
    return TERMS[id]


def _aat(number: int, label: str, kind: Term | None = None, type: str = "Type") -> Term:
    term = Term(id=f"{AAT}{number}", type=type, _label=label)
    if kind:
        term["classified_as"] = [kind]
    TERMS[term["id"]] = term
    return term


def _property(iri: str, label: str) -> Term:
    """Return the kind of a statement that has no AAT term: the property that it gives a value."""
    TERMS[iri] = Term(id=iri, type="Type", _label=label, classified_as=[BRIEF_TEXT])
    return TERMS[iri]


def _darwin_core(name: str, label: str) -> Term:
    """Return a kind of classification that is named by its Darwin Core term."""
    TERMS[DWC + name] = Term(id=DWC + name, type="Type", _label=label)
    return TERMS[DWC + name]


# Kinds of kinds
BRIEF_TEXT = _aat(300418049, "Brief Text")
TYPE_OF_WORK = _aat(300435443, "Type of Work")
GENRE = _aat(300056462, "Genre")
STYLE = _aat(300015646, "Style")
NATIONALITY = _aat(300379842, "Nationality")
OCCUPATION = _aat(300263369, "Occupation")
SCIENTIFIC_NAME = _darwin_core("scientificName", "Scientific Name")
HIGHER_TAXON = _darwin_core("higherClassification", "Higher Classification")

# Names and identifiers
PRIMARY_NAME = _aat(300404670, "Primary Name")
DISPLAY_NAME = _aat(300404669, "Display Name")
ALTERNATE_NAME = _aat(300264273, "Alternate Name")
GIVEN_NAME = _aat(300404651, "Given Name")
FAMILY_NAME = _aat(300404652, "Family Name")
SORT_NAME = _aat(300451544, "Sort Name")
SORT_VALUE = _aat(300456575, "Sort Value")
ACCESSION_NUMBER = _aat(300312355, "Accession Number")
LOCAL_NUMBER = _aat(300404621, "Owner-Assigned Number")

# Statements
DESCRIPTION = _aat(300435416, "Description", BRIEF_TEXT)
NOTE = _aat(300027200, "Note", BRIEF_TEXT)
INSCRIPTION = _aat(300435414, "Inscription", BRIEF_TEXT)
TRANSCRIPTION = _aat(300028702, "Transcribed Inscription", BRIEF_TEXT)
MATERIALS_STATEMENT = _aat(300435429, "Material Statement", BRIEF_TEXT)
DIMENSIONS_STATEMENT = _aat(300435430, "Dimension Statement", BRIEF_TEXT)
PROVENANCE_STATEMENT = _aat(300435438, "Provenance Statement", BRIEF_TEXT)
RIGHTS_STATEMENT = _aat(300435434, "Copyright/License Statement", BRIEF_TEXT)
CREDIT = _aat(300026687, "Credit Statement", BRIEF_TEXT)
CULTURE_STATEMENT = _aat(300435431, "Culture Statement", BRIEF_TEXT)
PERIOD_STATEMENT = _aat(300435432, "Period Statement", BRIEF_TEXT)
LANGUAGE_STATEMENT = _aat(300435433, "Language Statement", BRIEF_TEXT)
BIOGRAPHY = _aat(300435422, "Biography Statement", BRIEF_TEXT)
ACQUISITION_STATEMENT = _aat(300435439, "Acquisition Statement", BRIEF_TEXT)
EXHIBITION_STATEMENT = _aat(300435424, "Exhibition Statement", BRIEF_TEXT)
BIBLIOGRAPHY = _aat(300026497, "Bibliography Statement", BRIEF_TEXT)
CONDITION_STATEMENT = _aat(300435425, "Condition Statement", BRIEF_TEXT)
EDITION_STATEMENT = _aat(300435435, "Edition Statement", BRIEF_TEXT)
SERIES = _aat(300027349, "Series", BRIEF_TEXT)
HABITAT = _aat(300182910, "Habitat", BRIEF_TEXT)
ACCESS_STATEMENT = _aat(300133046, "Access Statement", BRIEF_TEXT)
ON_VIEW_WORDS = {True: "On view", False: "Not on view"}  # the access statements that are flags

SOURCE = _aat(300435423, "Source Statement", BRIEF_TEXT)
EXTENT = _property(PREFIXES["dcterms"] + "extent", "Extent")
ITEM_TYPE = _property(CLD + "itemType", "Item Type")
ITEM_FORMAT = _property(CLD + "itemFormat", "Item Format")
ITEM_GENRE = _property(EDM + "itemGenre", "Item Genre")
EUROPEANA_STATEMENTS = {
    "europeana_type": _property(EDM + "type", "Europeana Type"),
    "europeana_rights": _property(EDM + "rights", "Europeana Rights"),
    "data_provider": _property(EDM + "dataProvider", "Data Provider"),
}
NOTICE = _property(PREFIXES["schema"] + "usageInfo", "Notice")
COVERING_NOTICE = _property(PREFIXES["schema"] + "conditionsOfAccess", "Notice Before Images")

# The properties that attribute assignments give where Linked Art has no key of its own.
SPATIAL, RELATION, IS_PART_OF, HAS_PART = (
    PREFIXES["dcterms"] + name for name in ("spatial", "relation", "isPartOf", "hasPart")
)

# Digital things, sets and activities
DIGITAL_IMAGE = _aat(300215302, "Digital Image")
DIGITAL_AUDIO = _aat(300312045, "Digital Audio")
WEB_PAGE = _aat(300264578, "Web Page")
COLLECTION = _aat(300025976, "Collection")
PROVENANCE_ACTIVITY = _aat(300055863, "Provenance Activity")

ACQUISITION_METHODS = {
    "purchase": _aat(300417642, "purchase"),
    "gift": _aat(300417637, "gift"),
    "donation": _aat(300417638, "donation"),
    "bequest": _aat(300417641, "bequest"),
    "transfer": _aat(300417644, "transfer"),
    "inheritance": _aat(300444188, "inheritance"),
}
# These move an object without making anyone its owner.
CUSTODY_METHODS = {
    "loan": _aat(300417645, "loan"),
    "theft": _aat(300055292, "theft"),
    "looting": _aat(300417659, "looting"),
    "confiscation": _aat(300417658, "confiscation"),
    "restitution": _aat(300417843, "restitution"),
}

CURRENCIES = {
    code: _aat(number, label, type="Currency")
    for code, number, label in (
        ("CHF", 300412001, "Swiss Francs"),
        ("DEM", 300412017, "German Marks"),
        ("FRF", 300412016, "French Francs"),
        ("EUR", 300425170, "Euros"),
        ("GBP", 300411998, "British Pounds"),
        ("NLG", 300412019, "Dutch Guilders"),
        ("USD", 300411994, "US Dollars"),
    )
}

# Doubt
CIRCA = _aat(300435723, "circa")
POSSIBLY = _aat(300435722, "possibly")
PROBABLY = _aat(300435721, "probably")

# The maker may have made it.
ATTRIBUTIONS = {
    "possibly": _aat(300404272, "possibly"),
    "probably": PROBABLY,
    "attributed to": _aat(300404269, "attributed to"),
    "formerly attributed to": _aat(300404270, "formerly attributed to"),
}
# The maker did not make it, but those who did followed them.
INFLUENCES = {
    "after": _aat(300404286, "after"),
    "style of": _aat(300404285, "style of"),
    "workshop of": _aat(300404274, "workshop of"),
    "studio of": _aat(300404275, "studio of"),
    "circle of": _aat(300404283, "circle of"),
    "school of": _aat(300404284, "school of"),
    "follower of": _aat(300404282, "follower of"),
    "pupil of": _aat(300404279, "pupil of"),
    "assistant to": _aat(300404278, "assistant to"),
}
# The words before a maker's name, as they were typed; and what is said of a nameless maker.
ATTRIBUTION_QUALIFIER = _aat(300404264, "attribution qualifiers")
ATTRIBUTION_STATEMENT = _aat(300056109, "attribution", BRIEF_TEXT)

# What is measured, and in what. The keys are those of `predella.dimensions`.
ASPECTS = {
    "height": _aat(300055644, "height"),
    "width": _aat(300055647, "width"),
    "depth": _aat(300072633, "depth"),
    "diameter": _aat(300055624, "diameter"),
    "length": _aat(300055645, "length"),
    "thickness": _aat(300055646, "thickness"),
    "weight": _aat(300056240, "weight"),
    "size": _aat(300055642, "size"),
}
UNITS = {
    symbol: _aat(number, label, type="MeasurementUnit")
    for symbol, number, label in (
        ("mm", 300379097, "millimeters"),
        ("cm", 300379098, "centimeters"),
        ("m", 300379099, "meters"),
        ("in", 300379100, "inches"),
        ("ft", 300379101, "feet"),
        ("g", 300379225, "grams"),
        ("kg", 300379226, "kilograms"),
        ("oz", 300379229, "ounces"),
        ("lb", 300379254, "pounds"),
        ("s", 300379239, "seconds"),
        ("min", 300379240, "minutes"),
        ("h", 300379241, "hours"),
    )
}

WESTERN_FARSI = _aat(300388296, "Western Farsi", type="Language")
LANGUAGES = {
    code: _aat(number, label, type="Language")
    for code, number, label in (
        ("af", 300387782, "Afrikaans"),
        ("ar", 300387843, "Arabic"),
        ("bg", 300388034, "Bulgarian"),
        ("bn", 300387971, "Bengali"),
        ("ca", 300388072, "Catalan"),
        ("cs", 300388191, "Czech"),
        ("cy", 300389555, "Welsh"),
        ("da", 300388204, "Danish"),
        ("de", 300388344, "German"),
        ("el", 300388361, "Greek"),
        ("en", 300388277, "English"),
        ("es", 300389311, "Spanish"),
        ("et", 300388283, "Estonian"),
        ("fa", 300389087, "Persian"),
        ("fi", 300388299, "Finnish"),
        ("fr", 300388306, "French"),
        ("ga", 300388467, "Irish"),
        ("grc", 300387827, "Ancient Greek"),
        ("he", 300388401, "Hebrew"),
        ("hi", 300388412, "Hindi"),
        ("hr", 300388185, "Croatian"),
        ("hu", 300388770, "Hungarian"),
        ("id", 300388460, "Indonesian"),
        ("is", 300388449, "Icelandic"),
        ("it", 300388474, "Italian"),
        ("ja", 300388486, "Japanese"),
        ("jv", 300388490, "Javanese"),
        ("ko", 300388633, "Korean"),
        ("la", 300388693, "Latin"),
        ("lt", 300388723, "Lithuanian"),
        ("lv", 300388696, "Latvian"),
        ("ms", 300388786, "Malay"),
        ("nb", 300391418, "Norwegian Bokmål"),
        ("nl", 300388256, "Dutch"),
        ("nn", 300388992, "Norwegian Nynorsk"),
        ("no", 300443706, "Norwegian"),  # Linked Art's list of languages has Nynorsk's id here
        ("pl", 300389109, "Polish"),
        ("pt", 300389115, "Portuguese"),
        ("ro", 300389157, "Romanian"),
        ("ru", 300389168, "Russian"),
        ("sa", 300389205, "Sanskrit"),
        ("sk", 300389290, "Slovak"),
        ("sl", 300389291, "Slovenian"),
        ("sr", 300389247, "Serbian"),
        ("sv", 300389336, "Swedish"),
        ("th", 300389405, "Thai"),
        ("tr", 300389470, "Turkish"),
        ("uk", 300389489, "Ukrainian"),
        ("ur", 300389502, "Urdu"),
        ("vi", 300389525, "Vietnamese"),
        ("yi", 300389602, "Yiddish"),
        ("zh", 300388113, "Chinese"),
    )
}
