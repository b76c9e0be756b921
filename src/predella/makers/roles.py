"""Words for what someone did."""

import re

from predella.makers.words import folded, phrase_set

# The role that each verb gives, as in "Designed by".
ROLE_OF_VERB = {
    folded(verb): role
    for verb, role in {
        "designed by": "designer",
        "manufactured by": "manufacturer",
        "painted by": "painter",
        "drawn by": "draftsman",
        "engraved by": "engraver",
        "etched by": "etcher",
        "lithographed by": "lithographer",
        "printed by": "printer",
        "published by": "publisher",
        "photographed by": "photographer",
        "written by": "author",
        "edited by": "editor",
        "translated by": "translator",
        "illustrated by": "illustrator",
        "decorated by": "decorator",
        "modeled by": "modeler",
        "modelled by": "modeller",
        "carved by": "carver",
        "woven by": "weaver",
        "embroidered by": "embroiderer",
        "bound by": "binder",
        "ontworpen door": "ontwerper",
        "gedrukt door": "drukker",
        "uitgegeven door": "uitgever",
        "entworfen von": "Entwurf",
        "gedruckt von": "Drucker",
        "hergestellt von": "Hersteller",
        "gravé par": "graveur",
        "imprimé par": "imprimeur",
        "édité par": "éditeur",
        "diseñado por": "diseñador",
        "impreso por": "impresor",
        "grabado por": "grabador",
    }.items()
}

# The one who has such a role is an organisation.
_OF_GROUPS = phrase_set("""factory, manufactory, design house, photography studio, publishing house,
    firm, company, foundry, fabriek, uitgeverij, drukkerij, Manufaktur, Fabrik, Verlag, Druckerei,
    Kunsthandlung, Firma, manufacture, fonderie, imprimerie, fábrica, imprenta""")

# Exports list these people among the makers, but they did not make the object.
_OF_SUBJECTS = phrase_set("""sitter, subject, subject of book, depicted, person in photograph,
    geportretteerde, Dargestellter, Dargestellte, retratado""")
_OF_FORMER_OWNERS = phrase_set("former owner, previous owner, vorige eigenaar, Vorbesitzer")
_OF_OTHERS = _OF_SUBJECTS | _OF_FORMER_OWNERS
_OF_OTHERS |= phrase_set("""patron, dedicatee, commissioner, donor, owner, collector, addressee,
    recipient, honoree, opdrachtgever, schenker, Auftraggeber, Auftraggeberin, Widmungsempfänger,
    Stifter, commanditaire, dédicataire, destinataire, donateur, comitente, donante""")

# The museum has the object from these people, who may not want that known.
_OF_SOURCES = phrase_set("""donor, lender, seller, vendor, depositor, owner, current owner,
    acquisition source, schenker, bruikleengever, verkoper, eigenaar, Stifter, Stifterin, Spender,
    Spenderin, Schenkerin, Leihgeber, Leihgeberin, Verkäufer, Verkäuferin, Einlieferer, Eigentümer,
    donateur, donatrice, prêteur, déposant, vendeur, propriétaire, donante, prestador, depositante,
    vendedor, propietario""")

_OF_PEOPLE = phrase_set("""artist, maker, creator, author, painter, sculptor, draftsman,
    draughtsman, designer, architect, engraver, etcher, lithographer, printmaker, printer,
    publisher, photographer, illustrator, illuminator, calligrapher, scribe, binder, editor,
    translator, compiler, composer, cartographer, surveyor, poet, writer, potter, ceramicist,
    decorator, modeler, modeller, carver, weaver, embroiderer, goldsmith, silversmith, jeweler,
    jeweller, gunsmith, armorer, armourer, clockmaker, watchmaker, cabinetmaker, glassmaker,
    founder, medalist, medallist, manufacturer, retailer, distributor, producer, director,
    contributor, colorist, builder, inventor, woodcutter, interviewee, interviewer, narrator,
    speaker, performer, singer, musician, conductor, lyricist, arranger, filmmaker, cinematographer,
    videographer, transcriber, annotator, correspondent, signer, typographer, bookbinder, engineer,
    milliner, dressmaker, tailor, quilter, blacksmith, enameler, gilder, cartoonist,
    kunstenaar, vervaardiger, schilder, beeldhouwer, tekenaar, ontwerper, graveur, etser,
    lithograaf, prentmaker, drukker, uitgever, fotograaf, auteur, schrijver, fabrikant, zilversmid,
    goudsmid, pottenbakker, cartograaf,
    Künstler, Künstlerin, Hersteller, Maler, Malerin, Bildhauer, Bildhauerin, Zeichner, Zeichnerin,
    Entwurf, Entwerfer, Ausführung, Stecher, Radierer, Lithograf, Lithograph, Drucker, Verleger,
    Fotograf, Fotografin, Photograph, Verfasser, Autor, Autorin, Herausgeber, Architekt, Medailleur,
    Goldschmied, Stempelschneider, Münzmeister, Vorderseite, Rückseite,
    artiste, peintre, sculpteur, dessinateur, lithographe, imprimeur, éditeur, photographe,
    fabricant, orfèvre, architecte, illustrateur, céramiste, ébéniste, fondeur,
    artista, pintor, pintora, escultor, escultora, dibujante, diseñador, grabador, impresor,
    fotógrafo, fotógrafa, autora, fabricante, arquitecto, ilustrador, platero""")

_ROLES = _OF_PEOPLE | _OF_GROUPS | _OF_OTHERS | _OF_SOURCES
_BETWEEN = re.compile(r"[,/&]| (?:and|en|und|et|y) ")


def roles_in(text: str) -> tuple[str, ...]:
    """Return the roles of a text such as "printer and publisher", if it holds nothing else."""
    parts = [part.strip(" .:") for part in _BETWEEN.split(text)]
    if all(folded(part) in _ROLES or folded(part).removesuffix("s") in _ROLES for part in parts):
        return tuple(parts)
    return ()


def is_role_of_group(role: str) -> bool:
    """Tell whether only an organisation can have this role."""
    return folded(role) in _OF_GROUPS


def is_role_of_other(role: str) -> bool:
    """Tell whether this is the role of someone who did not make the object."""
    return folded(role) in _OF_OTHERS or is_role_of_source(role)


def is_role_of_subject(role: str) -> bool:
    """Tell whether this is the role of someone whom the object shows or is about."""
    return folded(role) in _OF_SUBJECTS


def is_role_of_former_owner(role: str) -> bool:
    """Tell whether this is the role of someone who once had the object, or from whom it came."""
    return folded(role) in _OF_FORMER_OWNERS or is_role_of_source(role)


def is_role_of_source(role: str) -> bool:
    """Tell whether this is the role of someone who gave, lent or sold the object."""
    return folded(role).removesuffix("s") in _OF_SOURCES
