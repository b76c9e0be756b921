"""English, with the Latin and the names of other calendars that catalogues use."""

from predella.dates.prose.senses import Language, Sense

ENGLISH = Language(
    words={
        Sense.YEAR_WORD: "year, anno",
        Sense.CENTURY: "century, centuries, cent",
        Sense.CENTURY_LETTER: "c",
        Sense.MILLENNIUM: "millennium, millennia, millenium, mill",
        Sense.LAST: "last, final, latter",
        Sense.BCE: "BC, B.C., BCE, B.C.E., before Christ",
        Sense.CE: "AD, A.D., CE, C.E., anno Domini",
        Sense.OTHER_CALENDAR: (
            "AH, A.H., Hijri, Hijra, anno Hegirae, A.M., B.E., V.S., Samvat, Saka"
        ),
        Sense.CIRCA: (
            "c, ca, cca, ci, cir, circ, circa, about, around, approx, approximately, roughly, "
            "towards, approximate, estimated"
        ),
        Sense.UNCERTAIN: (
            "probably, prob, possibly, perhaps, presumably, likely, uncertain, "
            "questionable, inferred"
        ),
        Sense.BEFORE: (
            "before, by, pre, ante, prior to, no later than, not later than, not after, "
            "earlier than"
        ),
        Sense.AFTER: (
            "after, post, no earlier than, not earlier than, not before, later than, onward, "
            "onwards"
        ),
        Sense.SINCE: "from, since",
        Sense.EARLIER: "earlier, before",
        Sense.LATER: "later, after, thereafter, afterwards",
        Sense.TO: "to, through",
        Sense.UNTIL: "until, till, up to",
        Sense.BETWEEN: "between",
        Sense.AND: "and",
        Sense.OR: "or",
        Sense.EVENT: (
            "made, created, produced, executed, dated, datable to, date, signed, sign, "
            "inscribed, marked, hallmarked, begun, started, conceived, designed, modeled, "
            "modelled, painted, drawn, written, carved, cast, built, woven, minted, struck, "
            "engraved, etched, photographed, taken, negative, print, printed, published, publ, "
            "issued, edition, editioned, exhibited, manufactured, fabricated, assembled, "
            "first published, first printed, first exhibited"
        ),
        Sense.COMPLETION: "completed, finished, accomplished",
        Sense.AFTERMATH: (
            "reprinted, reprint, reissued, recast, remade, reworked, repainted, revised, "
            "reproduced, replica, version, enlarged, reconstructed, reconstruction, "
            "reassembled, refabricated, re-fabricated, rebuilt, restored, restoration, "
            "restorations, repaired, repairs, altered, alterations, addition, additions, "
            "annotated, acquired, purchased, "
            "with later, with modern"
        ),
        Sense.PRESENT: "present, today, now, ongoing",
        Sense.NO_DATE: (
            "n.d., nd, n/a, no date, none, undated, not dated, unknown, not known, "
            "date unknown, date not known, unknown date, not recorded, date not recorded, "
            "undetermined, not specified, unspecified, NaN, NaT, NULL, sine anno, s.a., XXXX, uuuu"
        ),
        Sense.FILLER: (
            "the, of, in, on, for, during, shortly, soon, just, slightly, sometime, either, "
            "Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday"
        ),
    },
    series={
        Sense.MONTH: (
            *("January, Jan", "February, Feb", "March, Mar", "April, Apr", "May", "June, Jun"),
            *("July, Jul", "August, Aug", "September, Sep, Sept", "October, Oct"),
            *("November, Nov", "December, Dec"),
        ),
        Sense.SEASON: ("spring", "summer", "autumn, fall", "winter"),
        Sense.STAGE: ("early, beginning, start", "mid, middle", "late, end"),
        Sense.ORDINAL: (
            *("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth"),
            *("ninth", "tenth", "eleventh", "twelfth", "thirteenth", "fourteenth", "fifteenth"),
            *("sixteenth", "seventeenth", "eighteenth", "nineteenth", "twentieth"),
            "twenty-first",
        ),
    },
    fractions={2: "half", 3: "third", 4: "quarter", 10: "decade"},
)
