"""German."""

from predella.dates.prose.senses import Language, Sense

GERMAN = Language(
    words={
        Sense.YEAR_WORD: "Jahr, Jahre, Jahres",
        Sense.DECADE_WORD: "Jahre, Jahren",
        Sense.CENTURY: (
            "Jahrhundert, Jahrhunderts, Jahrhunderte, Jh, Jhs, Jhd, Jhdt, Jhdts, Jahrh"
        ),
        Sense.MILLENNIUM: "Jahrtausend, Jahrtausends, Jt, Jtsd",
        Sense.LAST: "letzt*",
        Sense.BCE: "v.Chr., vor Chr., vor Christus, v.u.Z., v.d.Z.",
        Sense.CE: "n.Chr., nach Chr., nach Christus, u.Z., n.u.Z., n.d.Z.",
        Sense.CIRCA: "um, etwa, gegen, ungefähr, zirka",
        Sense.UNCERTAIN: (
            "wohl, vermutlich, vermutl, wahrscheinlich, möglicherweise, vielleicht, evtl"
        ),
        Sense.BEFORE: "vor, spätestens, nicht nach",
        Sense.AFTER: "nach, frühestens, nicht vor",
        Sense.SINCE: "ab, seit",
        Sense.EARLIER: "früher, davor",
        Sense.LATER: "später, danach",
        Sense.UNTIL: "bis",
        Sense.BETWEEN: "zwischen, zw",
        Sense.AND: "und",
        Sense.OR: "oder",
        Sense.EVENT: (
            "entstanden, hergestellt, Herstellung, datiert, dat, signiert, bezeichnet, "
            "begonnen, entworfen, Entwurf, Ausführung, gemalt, gezeichnet, gegossen, Guss, "
            "erbaut, gedruckt, Druck, Aufnahme, Abzug, erschienen, veröffentlicht"
        ),
        Sense.COMPLETION: "vollendet, fertiggestellt",
        Sense.AFTERMATH: "Nachdruck, Nachguss, überarbeitet, restauriert, ergänzt, erworben",
        Sense.PRESENT: "heute",
        Sense.NO_DATE: (
            "o.J., o.D., ohne Jahr, ohne Datum, undatiert, nicht datiert, unbekannt, "
            "Datum unbekannt, k.A., keine Angabe, ohne Angabe, ohne Datierung"
        ),
        Sense.FILLER: (
            "der, die, das, des, dem, den, im, am, vom, von, zum, kurz, bald, Montag, "
            "Dienstag, Mittwoch, Donnerstag, Freitag, Samstag, Sonntag"
        ),
    },
    series={
        Sense.MONTH: (
            *("Januar, Jänner", "Februar, Febr", "März, Maerz, Mrz", "April", "Mai", "Juni"),
            *("Juli", "August", "September", "Oktober, Okt", "November", "Dezember, Dez"),
        ),
        Sense.SEASON: ("Frühling, Frühjahr", "Sommer", "Herbst", "Winter"),
        Sense.STAGE: ("Anfang, Anf, Beginn, früh*", "Mitte, mittler*", "Ende, spät*"),
        Sense.ORDINAL: (
            *("erst*", "zweit*", "dritt*", "viert*", "fünft*", "sechst*", "siebt*", "acht*"),
            *("neunt*", "zehnt*", "elft*", "zwölft*", "dreizehnt*", "vierzehnt*", "fünfzehnt*"),
            *("sechzehnt*", "siebzehnt*", "achtzehnt*", "neunzehnt*", "zwanzigst*"),
            "einundzwanzigst*",
        ),
    },
    fractions={2: "Hälfte, Haelfte, H", 3: "Drittel, Dr", 4: "Viertel, V", 10: "Jahrzehnt"},
    endings=("e", "em", "en", "er", "es"),
)
