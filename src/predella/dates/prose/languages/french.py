"""French."""

from predella.dates.prose.senses import Language, Sense

FRENCH = Language(
    words={
        Sense.YEAR_WORD: "an, année",
        Sense.DECADE_WORD: "années",
        Sense.CENTURY: "siècle, siècles",
        Sense.CENTURY_LETTER: "s",
        Sense.MILLENNIUM: "millénaire, millénaires",
        Sense.LAST: "dernier, dernière",
        Sense.BCE: (
            "av. J.-C., av. JC, avant J.-C., avant JC, avant Jésus-Christ, avant notre ère, "
            "av. n. è."
        ),
        Sense.CE: (
            "ap. J.-C., ap. JC, apr. J.-C., apr. JC, après J.-C., après JC, "
            "après Jésus-Christ, de notre ère"
        ),
        Sense.OTHER_CALENDAR: (
            "hégire, de l'hégire, vendémiaire, brumaire, frimaire, nivôse, pluviôse, ventôse, "
            "germinal, floréal, prairial, messidor, thermidor, fructidor, complémentaire, "
            "compl"
        ),
        Sense.CIRCA: "vers, environ, env, autour de, aux alentours de",
        Sense.CIRCA_LETTER: "v",
        Sense.UNCERTAIN: "probablement, peut-être, sans doute, vraisemblablement",
        Sense.BEFORE: "avant, av, au plus tard",
        Sense.AFTER: "après, au plus tôt",
        Sense.SINCE: "depuis, à partir de",
        Sense.EARLIER: "avant, plus tôt",
        Sense.LATER: "après, plus tard",
        Sense.TO: "à, au, à la",
        Sense.UNTIL: "jusqu'à, jusqu'en, jusqu'au",
        Sense.BETWEEN: "entre",
        Sense.AND: "et",
        Sense.OR: "ou",
        Sense.EVENT: (
            "réalisé, réalisée, exécuté, exécutée, daté, datée, signé, signée, commencé, "
            "commencée, conçu, modèle, peint, peinte, dessiné, gravé, fondu, fonte, imprimé, "
            "tirage, publié, édité, exposé"
        ),
        Sense.COMPLETION: "achevé, achevée, terminé, terminée",
        Sense.AFTERMATH: "réédité, retouché, remanié, restauré, restaurée, acquis",
        Sense.PRESENT: "aujourd'hui, nos jours",
        Sense.NO_DATE: (
            "s.d., sd, sans date, non daté, non datée, inconnu, inconnue, date inconnue, "
            "indéterminé, indéterminée, non renseigné, non renseignée"
        ),
        Sense.FILLER: (
            "le, la, les, l', du, de, des, d', en, au, à la, peu, lundi, mardi, mercredi, "
            "jeudi, vendredi, samedi, dimanche"
        ),
    },
    series={
        Sense.MONTH: (
            *("janvier, janv", "février, févr, fév", "mars", "avril, avr", "mai", "juin"),
            *("juillet, juil", "août", "septembre", "octobre", "novembre", "décembre"),
        ),
        Sense.SEASON: ("printemps", "été", "automne", "hiver"),
        Sense.STAGE: ("début", "milieu, mi", "fin"),
        Sense.ORDINAL: (
            *("premier, première", "deuxième, second, seconde", "troisième", "quatrième"),
            *("cinquième", "sixième", "septième", "huitième", "neuvième", "dixième", "onzième"),
            *("douzième", "treizième", "quatorzième", "quinzième", "seizième", "dix-septième"),
            *("dix-huitième", "dix-neuvième", "vingtième", "vingt et unième"),
        ),
    },
    fractions={2: "moitié", 3: "tiers", 4: "quart", 10: "décennie"},
)
