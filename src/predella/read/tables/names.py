"""What exports call their columns: Dublin Core, DigiCult, CollectionBuilder, Wax, and collection
systems in English, Dutch, German, French and Spanish.

Names are compared without case, accents, spaces or signs. The lists are closed: a name or a key
added here would publish a further column of a project of format 1. New words go to `meaning`.
"""

import re
import unicodedata
from functools import lru_cache


@lru_cache(maxsize=4096)
def folded(header: str) -> str:
    """Return a header without case, accents, spaces and signs."""
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKD", header.casefold()))


def _split(names: str) -> list[str]:
    return [name.strip() for name in names.split(",")]


def _by_name(table: dict[str, str]) -> dict[str, str]:
    return {folded(name): target for target, names in table.items() for name in _split(names)}


def _keys(own: str) -> tuple[str, ...]:
    return tuple(f"id slug former_ids draft {own} notes media web_pages same_as".split())


# The record keys that are recognised as headers, and those that may follow a dot.
KEYS = {
    "object": _keys(
        """title alternative_titles identifier other_identifiers description types genres makers
        date made_in techniques materials medium dimensions extent inscriptions subjects places
        location culture period language collections part_of parts owners current_location credit
        rights provenance notices europeana_type europeana_rights data_provider intangible"""
    ),
    "person": _keys(
        """name alternative_names first_name last_name description birth_date birth_place
        death_date death_place nationalities occupations member_of"""
    ),
    "group": _keys(
        """name alternative_names description types founding_date founding_place dissolution_date
        member_of"""
    ),
    "place": _keys("name alternative_names description types part_of latitude longitude"),
    "concept": _keys("name alternative_names description broader"),
    "set": _keys(
        """name alternative_names identifier description subjects part_of parts collectors
        key_objects extent item_type item_genre item_format language period location rights notices
        europeana_type europeana_rights data_provider"""
    ),
    "provenance": _keys(
        """object type method from to place date price currency qualifier name description source
        after before related"""
    ),
    "annotation": (
        *("id", "slug", "draft", "about", "text", "reference", "date", "language", "direction"),
        *("format", "source", "creator", "created", "license"),
    ),
}
INNER_KEYS = frozenset(
    _split(
        """after, alt, approximate, before, captions, copyright, country, cover_images,
        cultural_area, currency, date, depth, description, description_files, diameter,
        digitized_by, digitized_on, duration, end, extent, file, format, from, height, id, iiif,
        kind, label, latitude, length, longitude, max_size, method, municipality, name, originals,
        part, place, price, province, qualifier, ref, region, related, rights, role, size, source,
        start, text, thickness, title, to, transcript, type, types, unit, uri, url, weight, width"""
    )
)

_INVENTORY = """identifier, object number, accession number, inventory number, accession no,
    object no, inventory no, inv no, acc no, acno, catalogue number, registration number,
    objectnummer, inventarisnummer, Inventarnummer, Inventar-Nr., Inv.-Nr., Objektnummer,
    numéro d'inventaire, n° d'inventaire, no inventaire, inventaire, número de inventario,
    nº de inventario, inventario"""

# The order in which the id column is chosen: a system's own id outlives a renumbering.
ID_COLUMNS = _split(
    """id, objectid, pid, priref, record id, record number, system id, irn, uuid, unique key,
    recordnummer, Objekt-ID, Datensatznummer, id objet, identifiant, id objeto, identificador, """
    + _INVENTORY
)
OTHER_ID_COLUMNS = _split("id, constituent id, priref, record id, recordnummer, uuid")
# A person, place or term with no id is known by its name, as it is in a reference.
NAME_COLUMNS = _split("name, display name, naam, nom, nombre, term, label, title")

_DESCRIPTION = """description, abstract, brief description, summary, beschrijving, omschrijving,
    Beschreibung, Objektbeschreibung, Kurzbeschreibung, descripción"""
_LATITUDE = "latitude, lat, breedtegraad, Breitengrad, latitud"
_LONGITUDE = "longitude, lon, lng, long, lengtegraad, Längengrad"
_ANY_KIND = {
    "description": _DESCRIPTION,
    "same_as": "uri, pid uri, persistent identifier, permalink, wikidata, wikidata url",
    "address": "url, link, web page, website, link resource, object url",
    "media": """image, images, image url, image file, photo, picture, file, afbeelding, foto,
        bestandsnaam, Bild, Abbildung, Dateiname, fichier, imagen, archivo""",
}

OF_OBJECTS = _by_name(
    _ANY_KIND
    | {
        "identifier": _INVENTORY,
        "other_identifiers": "other number, old number, alternative number, oud nummer",
        "title": """title, name, label, object title, titel, naam, Objekttitel, titre, título,
            nom de l'objet, nom objet""",
        "alternative_titles": """alternative title, alternative, other title, foreign title,
            synonym, alternatieve titel, Alternativtitel, autre titre, otro título""",
        "makers": """maker, creator, creators, artist, artists, author, photographer,
            manufacturer, artist name, artist display name, all artists, vervaardiger, kunstenaar,
            auteur, auteurs, fotograaf, Künstler, Künstlerin, Künstler/in, Hersteller, Urheber,
            Fotograf, artiste, créateur, autor, autora, autor/a, artista, creador""",
        "makers.role": """role, artist role, creator role, maker role, rol, vervaardiger rol,
            Rolle, artist prefix, attribution, qualifier""",
        "date": """date, dated, year, created, date created, date text, display date, object date,
            date made, production date, creation date, date of creation, datering, datum, jaar,
            Datierung, Jahr, Entstehungszeit, datation, date de création, année, fecha, datación,
            año""",
        "date.start": """date start, start date, start year, begin date, date begin, date from,
            earliest date, object begin date, production date start, datering datum start,
            datering van, Datierung von, Datierung Anfang, date de début, fecha inicial""",
        "date.end": """date end, end date, end year, date to, latest date, object end date,
            production date end, datering datum eind, datering tot, Datierung bis, Datierung Ende,
            date de fin, fecha final""",
        "date.approximate": "date is approximate",
        "types": """type, object type, object name, classification, category, objectnaam,
            objectcategorie, soort, Objektart, Objektbezeichnung, Objekttyp, Gattung, dénomination,
            type d'objet, type objet, domaine, tipo, tipo de objeto, objeto""",
        "genres": "genre, género",
        "materials": "material, materiaal, materialen, matériau, matériaux, matière, materia",
        "techniques": "technique, techniek, Technik, técnica",
        "medium": """materials and techniques, Material/Technik, matériaux et techniques,
            format original, original format""",
        "dimensions": """size, measurements, afmetingen, maten, Maße, Abmessungen, mesures,
            dimensiones, medidas""",
        "dimensions.height": "height, hoogte, Höhe, hauteur, altura, alto",
        "dimensions.width": "width, breedte, Breite, largeur, anchura, ancho",
        "dimensions.depth": "depth, diepte, Tiefe, profondeur, profundidad",
        "dimensions.diameter": "diameter, Durchmesser, diamètre, diámetro",
        "dimensions.weight": "weight, gewicht, poids, peso",
        "dimensions.unit": "unit, units, eenheid, Einheit, unité, unidad",
        "extent": "duration, duration/size",
        "inscriptions": """inscription, inscribed, signed, signature, markings, marks, opschrift,
            opschriften, Inschrift, Beschriftung, inscripción, inscripciones""",
        "subjects": """subject, keywords, keyword, tags, onderwerp, trefwoord, trefwoorden,
            inhoud onderwerp, inhoud hoofdmotief algemeen, inhoud hoofdmotief specifiek,
            Schlagwort, Schlagwörter, Schlagworte, sujet, mots-clés, tema, temas, palabras clave""",
        "places": """coverage, spatial, depicted place, geografisch trefwoord, abgebildeter Ort,
            lieu représenté""",
        "made_in": """place made, place of origin, place of production, production place,
            plaats van vervaardiging, vervaardiging plaats, Herstellungsort, Entstehungsort,
            lieu de création, lieu de fabrication, lugar de producción""",
        "location.country": "country, land, pays, país",
        "location.region": "region, regio",
        "location.province": "province, provincie, provincia",
        "location.municipality": "municipality, city, gemeente, Gemeinde, commune, municipio",
        "location.cultural_area": """cultural area, area of distribution,
            cultural area/area of distribution""",
        "location.latitude": _LATITUDE,
        "location.longitude": _LONGITUDE,
        "culture": "cultuur, Kultur, cultura",
        "period": "time period, temporal, dynasty, reign, periode, Epoche, époque, período",
        "language": "taal, Sprache, langue, idioma",
        "collections": """collection, department, collectie, afdeling, Sammlung, Sammlungsbereich,
            département, colección""",
        "part_of.ref": "parentid, parent",
        "credit": "credit line, creditline, mention de crédit",
        "provenance": "herkomst, Provenienz, procedencia",
        "rights": "copyright, rights and reproduction, rechten, Rechte, droits, derechos",
        "licence": "license, licence, rightsstatement, licentie, Lizenz, licencia, data management",
        "media.alt": "image alt text, alt text",
        "media.transcript": "object transcript, transcript",
        "media.copyright": """copyright owner, rights holder, image credit, photo credit,
            thumbnail copyright""",
        "media.digitized_by": "digitized by, digitised by",
        "media.digitized_on": "date of digitization, date of digitisation",
        "media.extent": "digital size",
        "media.description_files": "description files",
    }
)

# One picture in several sizes, the largest first.
SIZES = [
    folded(name)
    for name in _split(
        "object_location, filename, full, image_small, thumbnail, thumbnail url, image_thumb"
    )
]

_NAME = "name, display name, full name, naam, nom, nombre, label, title, term"
OF_OTHERS = _by_name(
    _ANY_KIND
    | {
        "name": _NAME,
        "alternative_names": "alternative name, other names, synonym",
        "description": _DESCRIPTION + ", biography, bio, biografie, biographie, biografía",
        "first_name": "given name, forename, voornaam, Vorname, prénom",
        "last_name": "surname, family name, achternaam, Nachname, nom de famille, apellidos",
        "birth_date": """born, birth, date of birth, year of birth, birth year, geboortedatum,
            Geburtsdatum, Geburtsjahr, date de naissance, fecha de nacimiento""",
        "death_date": """died, death, date of death, year of death, death year, sterfdatum,
            Sterbedatum, Todesjahr, date de décès, fecha de muerte""",
        "birth_place": """place of birth, geboorteplaats, Geburtsort, lieu de naissance,
            lugar de nacimiento""",
        "death_place": "place of death, sterfplaats, Sterbeort, lieu de décès, lugar de muerte",
        "nationalities": "nationality, nationaliteit, Nationalität, nationalité, nacionalidad",
        "occupations": "occupation, profession, beroep, Beruf, profesión",
        "latitude": _LATITUDE,
        "longitude": _LONGITUDE,
        "types": "type",
        "collectors": "creator, collector, creator/observer",
        "key_objects": "key objects",
        "part_of": "is part, is part of",
        "parts": "has part",
        "item_genre": "genre",
        "item_format": "format",
        "subjects": "keywords, subject",
        "period": "time period",
        "rights": "copyright",
        "object": "object id, object number",
        "from": "seller, vendeur, verkoper, Verkäufer, vendedor",
        "to": "buyer, acheteur, koper, Käufer, comprador",
    }
)
