"""Words for nationalities, and for the places that are not to be taken for given names."""

from functools import cache

from predella.makers.words import folded, phrase_set, word_set

_ENGLISH = word_set("""Afghan African Albanian Algerian American Angolan Arab Argentine Argentinean
    Argentinian Armenian Australian Austrian Azerbaijani Bangladeshi Basque Belarusian Belgian
    Bohemian Bolivian Bosnian Brazilian British Bulgarian Burmese Byzantine Cambodian Cameroonian
    Canadian Catalan Chilean Chinese Colombian Congolese Croatian Cuban Cypriot Czech Czechoslovak
    Czechoslovakian Danish Dominican Dutch Ecuadorian Egyptian English Estonian Ethiopian Etruscan
    European Filipino Finnish Flemish French Georgian German Ghanaian Greek Guatemalan Haitian
    Hungarian Icelandic Indian Indonesian Iranian Iraqi Irish Israeli Italian Ivorian Jamaican
    Japanese Jordanian Kazakh Kenyan Korean Latvian Lebanese Lithuanian Luxembourgish Macedonian
    Malaysian Malian Maltese Mexican Mongolian Moroccan Mozambican Nepalese Netherlandish
    Nicaraguan Nigerian Norwegian Ottoman Pakistani Palestinian Panamanian Paraguayan Persian
    Peruvian Polish Portuguese Prussian Roman Romanian Russian Salvadoran Scottish Senegalese
    Serbian Singaporean Slovak Slovakian Slovene Slovenian Soviet Spanish Sudanese Surinamese
    Swedish Swiss Syrian Taiwanese Tanzanian Thai Tibetan Tunisian Turkish Ugandan Ukrainian
    Uruguayan Uzbek Venezuelan Vietnamese Welsh Yugoslav Yugoslavian Zimbabwean Florentine
    Venetian Bolognese Neapolitan Sienese Milanese Genoese""")
# Without the endings that they take for gender and case.
_STEMS = word_set("""Nederlands Vlaams Belgisch Duits Engels Brits Italiaans Spaans Amerikaans
    Japans Chinees Russisch Zwitsers Oostenrijks Deens Zweeds Hollands Surinaams
    deutsch niederländisch holländisch flämisch französisch englisch britisch italienisch spanisch
    amerikanisch japanisch chinesisch schweizerisch österreichisch dänisch schwedisch polnisch
    ungarisch tschechisch böhmisch süddeutsch norddeutsch
    français allemand anglais britannique italien espagnol flamand hollandais néerlandais belge
    suisse américain japonais chinois russe autrichien polonais suédois danois portugais
    español francés alemán inglés británic italian flamenc holandés neerlandés belga suiz
    estadounidense japonés rus mexican argentin colombian chilen peruan cuban venezolan uruguay
    brasileñ portugués""")
_ENDINGS = ("", "e", "er", "es", "en", "ne", "o", "a")
_ALSO_NAMES = word_set("Russen Rus Rusa Franceso Francesa Frances Belgen")
_WORDS = _ENGLISH | {stem + ending for stem in _STEMS for ending in _ENDINGS} - _ALSO_NAMES
_PHRASES = phrase_set("New Zealander, Puerto Rican, Costa Rican, Sri Lankan, Saudi Arabian")
_MODIFIERS = word_set("""North South East West Northern Southern Central Native Franco Anglo Italo
    Austro Hispano Indo Afro Noord Zuid US""")

_TOWNS = phrase_set("""Amsterdam, Antwerp, Antwerpen, Augsburg, Barcelona, Basel, Berlin,
    Birmingham, Bologna, Boston, Bruges, Brussel, Brussels, Bruxelles, Chicago, Cologne, Copenhagen,
    Cusco, Cuzco, Delft, Den Haag, Dresden, Dublin, Edinburgh, England, Ferrara, Fontainebleau,
    Frankfurt, Geneva, Gent, Ghent, Glasgow, Haarlem, Hamburg, Holland, Köln, Kyoto, Leiden,
    Leipzig, Limoges, Lisbon, London, Lyon, Madrid, Manchester, Meissen, Milan, Milano, Moscow,
    München, Munich, Nancy, Naples, New York, Nuremberg, Nürnberg, Paris, Philadelphia, Prague,
    Quito, Roma, Rome, Rotterdam, Scotland, Sevilla, Seville, Sheffield, Siena, Staffordshire,
    Stockholm, Stuttgart, The Hague, Tokyo, USA, Utrecht, Venice, Vienna, Wales, Wien, Zürich""")


def is_nationality(text: str) -> bool:
    """Tell whether a text is one nationality, such as "Dutch" or "Franco-Flemish"."""
    words = folded(text).split()
    if not words or words[-1] not in _WORDS:
        return " ".join(words) in _PHRASES
    return all(word in _WORDS or word in _MODIFIERS for word in words[:-1])


def is_place(text: str) -> bool:
    """Tell whether a text is a country or one of the towns that catalogues name most."""
    return folded(text) in _TOWNS or folded(text) in _countries()


@cache
def _countries() -> frozenset[str]:
    from babel import Locale

    names = (Locale(code).territories.values() for code in ("en", "nl", "de", "fr", "es"))
    return frozenset(folded(name) for some in names for name in some)
