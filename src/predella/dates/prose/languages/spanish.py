"""Spanish."""

from predella.dates.prose.senses import Language, Sense

SPANISH = Language(
    words={
        Sense.YEAR_WORD: "año",
        Sense.DECADE_WORD: "años, década",
        Sense.CENTURY: "siglo, siglos",
        Sense.CENTURY_LETTER: "s, ss",
        Sense.MILLENNIUM: "milenio",
        Sense.LAST: "últim*",
        Sense.BCE: ("a.C., aC, a. de C., a. de J.C., a.J.C., antes de Cristo, a.n.e., a.e.c."),
        Sense.CE: ("d.C., dC, d. de C., d. de J.C., d.J.C., después de Cristo, d.n.e., e.c."),
        Sense.OTHER_CALENDAR: "hégira, de la hégira",
        Sense.CIRCA: (
            "hacia, cerca de, alrededor de, en torno a, en torno al, aproximadamente, aprox"
        ),
        Sense.CIRCA_LETTER: "h",
        Sense.UNCERTAIN: "probablemente, posiblemente, quizá, quizás",
        Sense.BEFORE: "antes, anterior a, anterior al",
        Sense.AFTER: "después, posterior a, posterior al",
        Sense.SINCE: "desde, a partir de",
        Sense.EARLIER: "antes, anterior",
        Sense.LATER: "después, posterior",
        Sense.TO: "a, al",
        Sense.UNTIL: "hasta",
        Sense.BETWEEN: "entre",
        Sense.AND: "y",
        Sense.OR: "o",
        Sense.EVENT: (
            "realizad*, fechad*, firmad*, comenzad*, diseñad*, pintad*, dibujad*, grabad*, "
            "fundid*, impres*, publicad*, editad*, expuest*"
        ),
        Sense.COMPLETION: "terminad*, acabad*",
        Sense.AFTERMATH: "reimpres*, retocad*, restaurad*, adquirid*",
        Sense.PRESENT: "hoy, presente, actualidad",
        Sense.NO_DATE: (
            "s.f., s/f, sin fecha, sin fechar, sin datar, desconocid*, fecha desconocida, "
            "sin dato, sin datos, sin información, no registra"
        ),
        Sense.FILLER: (
            "el, la, los, las, de, del, en, poco, lunes, martes, miércoles, jueves, viernes, "
            "sábado, domingo"
        ),
    },
    series={
        Sense.MONTH: (
            *("enero, ene", "febrero", "marzo", "abril, abr", "mayo", "junio", "julio"),
            *("agosto", "septiembre, setiembre", "octubre", "noviembre", "diciembre, dic"),
        ),
        Sense.SEASON: ("primavera", "verano", "otoño", "invierno"),
        Sense.STAGE: (
            "principios, a principios, principio, comienzos, a comienzos, inicios",
            *("mediados, a mediados", "finales, a finales, final, fines, a fines"),
        ),
        Sense.ORDINAL: (
            *("primer, primer*", "segund*", "tercer, tercer*", "cuart*", "quint*", "sext*"),
            *("séptim*", "octav*", "noven*", "décim*"),
        ),
    },
    fractions={2: "mitad", 3: "tercio", 4: "cuarto", 10: "década"},
    endings=("o", "a"),
)
