"""The word tables, which are model-made. All apply at once: a record need not name its language."""

from predella.dates.prose.languages.dutch import DUTCH
from predella.dates.prose.languages.english import ENGLISH
from predella.dates.prose.languages.french import FRENCH
from predella.dates.prose.languages.german import GERMAN
from predella.dates.prose.languages.spanish import SPANISH

LANGUAGES = (ENGLISH, DUTCH, GERMAN, FRENCH, SPANISH)
