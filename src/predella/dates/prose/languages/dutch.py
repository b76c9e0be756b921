"""Dutch."""

from predella.dates.prose.senses import Language, Sense

DUTCH = Language(
    words={
        Sense.YEAR_WORD: "jaar",
        Sense.DECADE_WORD: "jaren",
        Sense.CENTURY: "eeuw, eeuws, eeuwse, eeuwen",
        Sense.MILLENNIUM: "millennium",
        Sense.LAST: "laatste",
        Sense.BCE: "v.Chr., vChr, v.C., voor Chr., voor Christus, v.o.j.",
        Sense.CE: "n.Chr., nChr, n.C., na Chr., na Christus",
        Sense.CIRCA: "omstreeks, omstr, rond, rondom, ongeveer",
        Sense.UNCERTAIN: "waarschijnlijk, vermoedelijk, mogelijk, misschien, wellicht",
        Sense.BEFORE: "voor, uiterlijk, in of voor, niet na",
        Sense.AFTER: "na, in of na, niet voor",
        Sense.SINCE: "vanaf, sinds",
        Sense.EARLIER: "eerder, vroeger",
        Sense.LATER: "later, daarna",
        Sense.UNTIL: "tot, tot en met, t/m",
        Sense.BETWEEN: "tussen",
        Sense.AND: "en",
        Sense.OR: "of",
        Sense.EVENT: (
            "gemaakt, vervaardigd, gedateerd, gesigneerd, begonnen, ontworpen, ontwerp, "
            "geschilderd, getekend, gegoten, gebouwd, gedrukt, uitgegeven, gepubliceerd, "
            "uitgevoerd, uitvoering"
        ),
        Sense.COMPLETION: "voltooid",
        Sense.AFTERMATH: (
            "herdrukt, herdruk, gerestaureerd, hersteld, gewijzigd, verworven, aangekocht"
        ),
        Sense.PRESENT: "heden, nu",
        Sense.NO_DATE: (
            "z.j., z.d., zonder jaar, zonder datum, ongedateerd, niet gedateerd, onbekend, "
            "datum onbekend, datering onbekend, n.v.t., geen datum"
        ),
        Sense.FILLER: (
            "de, het, van, der, in, op, uit, kort, vlak, maandag, dinsdag, woensdag, "
            "donderdag, vrijdag, zaterdag, zondag"
        ),
    },
    series={
        Sense.MONTH: (
            *("januari", "februari", "maart, mrt", "april", "mei", "juni", "juli", "augustus"),
            *("september", "oktober, okt", "november", "december"),
        ),
        Sense.SEASON: ("lente, voorjaar", "zomer", "herfst, najaar", "winter"),
        Sense.STAGE: ("begin, vroeg, vroege", "midden, medio", "eind, einde, laat, late"),
        Sense.ORDINAL: (
            *("eerste", "tweede", "derde", "vierde", "vijfde", "zesde", "zevende", "achtste"),
            *("negende", "tiende", "elfde", "twaalfde", "dertiende", "veertiende"),
            *("vijftiende", "zestiende", "zeventiende", "achttiende", "negentiende"),
            *("twintigste", "eenentwintigste"),
        ),
    },
    fractions={2: "helft", 3: "derde", 4: "kwart", 10: "decennium"},
)
