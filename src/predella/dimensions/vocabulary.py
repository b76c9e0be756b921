"""Aspects and units, with model-made lists of their names in five languages."""

import unicodedata
from functools import lru_cache
from typing import Literal, NamedTuple

Kind = Literal["distance", "weight", "duration"]


class Unit(NamedTuple):
    """A unit's kind and size, and the words for it."""

    kind: Kind
    size: float  # in millimetres, grams or seconds
    imperial: bool
    names: str


UNIT = {
    "mm": Unit("distance", 1, False, "millimeter millimetre millimetro"),
    "cm": Unit("distance", 10, False, "cms centimeter centimetre centimetro zentimeter"),
    "m": Unit("distance", 1000, False, "meter metre metro mtr"),
    "in": Unit("distance", 25.4, True, "ins inch inches zoll pouce pulgada pulg \" ''"),
    "ft": Unit("distance", 304.8, True, "foot feet '"),
    "g": Unit("weight", 1, False, "gr grs gm gram gramm gramme gramo"),
    "kg": Unit("weight", 1000, False, "kgs kilo kilogram kilogramm kilogramme kilogramo"),
    "oz": Unit("weight", 28.3495, True, "ozs ounce unze unzen onza"),
    "lb": Unit("weight", 453.592, True, "lbs pound"),
    "s": Unit(
        "duration", 1, False, "sec secs sek seg second seconde seconden sekunde sekunden segundo"
    ),
    "min": Unit("duration", 60, False, "mins mn minute minuut minuten minuto"),
    "h": Unit("duration", 3600, False, "hr hrs hour uur uren std stunde stunden heure hora"),
}
UNITS = tuple(UNIT)

# Known only so that a default unit is never put in their place.
OTHER_UNITS = (
    "dm km µm μm um nm mg ml cl dl l cc t ton tons tonne tonnes yd yds yard yards px pixel pixels "
    "dpi kb mb gb dwt dwts ct carat carats grain grains troy ozt sq square litre litres "
    "liter liters pied pieds voet duim fuss pie pies pfund day days"
)

_ASPECT_NAMES = {
    "height": "h ht hgt high tall hoogte hoog hohe hoehe hoch hauteur haut altura alto alt",
    "width": "w wd wide b br breadth breedte breed breite breit largeur larg anchura ancho anch",
    "depth": "dp deep diepte diep tiefe tief profondeur prof profundidad fondo",
    "diameter": "diam dia ø ⌀ ∅ doorsnede doorsnee middellijn durchmesser durchm dm diametre "
    "diametro",
    "length": "l len long lengte lang lange laenge longueur longitud largo",
    "thickness": "th thick thk dikte dik dicke dick starke staerke epaisseur ep grosor espesor",
    "weight": "wt wgt gewicht gew poids pds peso",
    "duration": "runtime duur speelduur looptijd dauer laufzeit spieldauer duree duracion",
    "size": "",
}
ASPECTS = tuple(_ASPECT_NAMES)

# As column headers these are rather alternative text, a language, a longitude or a fonds.
_ONLY_BESIDE_A_NUMBER = ("alt", "lang", "long", "fondo", "prof")

# Letters whose meaning depends on the language, and so on the labels beside them.
INITIALS = ("d", "l", "p", "t")

# The ends of German and Dutch compounds, such as `Sitzhöhe` and `randdiameter`.
_ENDINGS = "hohe hoehe hoogte breite breedte tiefe diepte durchmesser diameter lange lengte dikte"
# The French `La.` and `Pr.`, which are labels only where they stand alone.
LONE_LABELS = {"la": "width", "pr": "p"}

# Words that say no more than "these are the dimensions", and so name no part.
HEADINGS = (
    "dimensions dimension dims dim size measurements measures afmetingen afmeting maten formaat "
    "masse abmessungen grosse format mesures taille dimensiones medidas tamano"
)
APPROXIMATELY = "c ca circa approx approximately about ongeveer etwa env environ aprox ~ ± ≈"

_ASPECTS = {name: key for key, names in _ASPECT_NAMES.items() for name in (key, *names.split())}
_ASPECTS |= {"running time": "duration", "run time": "duration"}
_UNITS = {name: key for key, unit in UNIT.items() for name in (key, *unit.names.split())}
_UNITS |= {name + "s": key for name, key in _UNITS.items() if len(name) > 3}
_UNITS |= {"″": "in", "′": "ft"}


@lru_cache(maxsize=4096)
def folded(word: str) -> str:
    """Return `word` as the lists spell it: no capitals, accents or closing punctuation."""
    letters = unicodedata.normalize("NFD", word.casefold())
    return "".join(c for c in letters if not unicodedata.combining(c)).strip().rstrip(".:").strip()


def aspect_named(word: str) -> str | None:
    """Return the aspect that a key or column header names: `Höhe` gives `height`."""
    return None if folded(word) in _ONLY_BESIDE_A_NUMBER else aspect_beside_number(word)


def aspect_beside_number(word: str) -> str | None:
    """Return the aspect that a word names beside a number, where short forms count too."""
    return _ASPECTS.get(folded(word))


def aspect_spelt_out(word: str) -> str | None:
    """Return the aspect that a noun names in full, also as the end of a compound."""
    name = folded(word)
    if name in ASPECTS:
        return None if name == "size" else name
    if name.endswith("lange") and not word.lower().endswith("länge"):
        return None  # `flange`, `Schlange`
    return next((_ASPECTS[end] for end in _ENDINGS.split() if name.endswith(end)), None)


def unit_named(word: str) -> str | None:
    """Return the unit that a word names: `inches` gives `in`."""
    return _UNITS.get(folded(word))


def kind_of(aspect: str) -> Kind:
    """Return whether an aspect is a distance, a weight or a duration."""
    if aspect == "weight":
        return "weight"
    return "duration" if aspect == "duration" else "distance"
