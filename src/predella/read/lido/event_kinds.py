"""What kind of event a LIDO event is, going by its type's URI or else by its words."""

import re
from typing import Literal

from predella.makers.words import phrase_set
from predella.read.lido.parts import Part
from predella.read.lido.privacy import are_private_words
from predella.read.lido.references import labels_of, uris_of
from predella.read.lido.words import code_of

# A stage is a step towards the object, or after it, whose actors count among its makers.
Kind = Literal[
    "making",
    "stage",
    "publication",
    "photography",
    "find",
    "acquisition",
    "provenance",
    "exhibition",
    "change",
    "treatment",
    "use",
    "destruction",
    "private",
    "unspecified",
    "other",
]

# The codes are those of the LIDO Terminology, and one of the AAT. The words are model-made.
_NAMES: dict[Kind, str] = {
    "making": """lido00007, lido00012, lido00025, lido00028, lido00031, lido00484, lido00487,
        300054713, production, E12 Production, creation, expression creation, carrier production,
        execution of design, execution, completion, beginning of existence, manufacture, making,
        printing, minting, Herstellung, hergestellt, Entstehung, Ausführung,
        Fertigstellung, gemalt, gezeichnet, gedruckt, Druck, verfasst,
        geschrieben, Prägung, geprägt, Druckplatte hergestellt, vervaardiging, productie, creatie,
        création, fabrication, réalisation, exécution, producción, creación, produzione, creazione,
        realizzazione, produção, valmistus, tuotanto, luominen, tillverkning, tillkomst,
        produktion, produksjon, producere, wytworzenie, powstanie, készítés,
        δημιουργία, παραγωγή, κατασκευή""",
    "stage": """lido00224, lido00032, lido00486, designing, design, planning, work conception,
        Entwurf, entworfen, Planung, geistige Schöpfung, Vorlagenerstellung, ontwerp, conception,
        diseño, progettazione, suunnittelu, formgivning""",
    "publication": """lido00228, lido00485, publication, publication event, publishing,
        Veröffentlichung, veröffentlicht, Publikation, herausgegeben, publicatie, uitgave,
        publicación, pubblicazione, julkaisu""",
    "photography": """lido01127, photography, photographing, Aufnahme, aufgenommen,
        fotografische Aufnahme, opname, prise de vue, kuvaus, fotografering""",
    "find": """lido00002, lido00033, lido00010, finding, find, excavation, collecting, discovery,
        field collection, Fund, gefunden, Ausgrabung, ausgegraben, gesammelt, Sammeltätigkeit,
        Aufsammlung, vondst, opgraving, découverte, fouille, collecte, hallazgo, ritrovamento,
        scavo, löytö, löytyminen, fynd, descoperire""",
    "acquisition": """lido00001, acquisition, accession, purchase, donation, Erwerb, Erwerbung,
        erworben, Zugang, Ankauf, Kauf, gekauft, Schenkung, verwerving, acquisitie, adquisición,
        acquisizione, hankinta, förvärv""",
    "provenance": """lido00227, lido00005, provenance, ownership, transfer of custody,
        change of legal title, change of physical control, Provenienz, Herkunft, besessen,
        Besitzwechsel, Eigentumswechsel, Vorbesitz, herkomst, procedencia, provenienza,
        proveniens""",
    "exhibition": """lido00225, exhibition, Ausstellung, ausgestellt, tentoonstelling, exposition,
        exposición, mostra, näyttely, utställning""",
    "change": """lido00006, lido00008, lido00021, lido00029, modification, part addition,
        part removal, transformation, Bearbeitung, Umgestaltung, Umbau""",
    "treatment": """lido00034, restoration, conservation, Restaurierung, restauriert, Konservierung,
        restauratie, restauration, restauración, restauro, konservointi, konservering""",
    "use": """lido00011, lido00030, use, performance, Gebrauch, Nutzung, Verwendung, wurde genutzt,
        Aufführung, gebruik, utilisation, uso, käyttö, användning""",
    "destruction": "lido00026, lido00027, destruction, end of existence, Zerstörung, zerstört",
    "private": """lido00223, move, move of object, storage, valuation, appraisal, insurance, loan,
        condition check, inventory, cataloguing, cataloging, Standortwechsel, Ortswechsel,
        Objektbewegung, Lagerung, Schätzung, Bewertung, Versicherung, Leihgabe, Ausleihe,
        Inventarisierung, Inventur, Erfassung, verplaatsing, taxatie, bruikleen, luettelointi,
        déplacement, mouvement, estimation, prêt, récolement, flyttning, värdering, siirto""",
    "unspecified": """lido00003, unspecified event, event non specified, event, Ereignis,
        Ereignis nicht spezifiziert""",
}
_KINDS = {name: kind for kind, names in _NAMES.items() for name in phrase_set(names)}
_ASIDE = re.compile(r" ?\(.*")


def kind_of(event: Part) -> Kind:
    """Return the kind of an event."""
    for type in event.all("eventType"):
        labels = list(labels_of(type).values())
        names = [*uris_of(type, "conceptID"), type.first_text("conceptID"), *labels]
        names += (_ASIDE.sub("", label) for label in labels)
        kinds = [_KINDS[code] for code in map(code_of, names) if code in _KINDS]
        specific = [kind for kind in kinds if kind != "unspecified"]
        if specific:
            return specific[0]
        if any(map(are_private_words, labels)):
            return "private"
        return "unspecified" if kinds or not labels else "other"
    return "unspecified"
