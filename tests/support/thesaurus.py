"""A small invented vocabulary, and the file of links."""

import csv
import io

T = "https://terms.example/"
PREFIXES = f"""@prefix : <{T}> .
@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
@prefix xl: <http://www.w3.org/2008/05/skos-xl#> .
@prefix gvp: <http://vocab.getty.edu/ontology#> .
@prefix dct: <http://purl.org/dc/terms/> .
@prefix foaf: <http://xmlns.com/foaf/0.1/> .
@prefix schema: <http://schema.org/> .
@prefix wgs: <http://www.w3.org/2003/01/geo/wgs84_pos#> .
"""
THESAURUS = f"""{PREFIXES}
: a skos:ConceptScheme ; dct:title "Test Terms"@en ; dct:publisher "Term Office" ;
  dct:license "ODbL" .
:materials a skos:Collection ; skos:prefLabel "materials"@en .
:metal skos:prefLabel "metal"@en, "metaal"@nl ; skos:broader :materials .
:by-colour skos:prefLabel "<metal by colour>"@en ; skos:broader :metal .
:silver skos:prefLabel "silver (metal)"@en, "zilver"@nl, "argent"@fr ; skos:altLabel "sterling"@en ;
  skos:broader :by-colour ; skos:exactMatch <https://other.example/ag> .
:tin skos:prefLabel "tin"@en, "tin"@nl ; skos:broader :metal .
:oil skos:prefLabel "oil"@en ; skos:broader :materials .
:oil-paint skos:prefLabel "oil paint"@en, "olieverf"@nl ; skos:broader :materials .
:canvas skos:prefLabel "canvas"@en, "doek"@nl ; skos:broader :materials .
:unused skos:prefLabel "unobtainium"@en ; skos:broader :metal .
:colours a skos:Collection ; skos:prefLabel "colours"@en .
:silver-colour skos:prefLabel "silver (colour)"@en ; skos:broader :colours .
:techniques a skos:Collection ; skos:prefLabel "techniques"@en .
:etching skos:prefLabel "etching"@en, "etsen"@nl ; skos:broader :techniques .
:objects a skos:Collection ; skos:prefLabel "objects"@en .
:paintings skos:prefLabel "paintings"@en, "schilderijen"@nl ; skos:broader :objects .
:etchings skos:prefLabel "etchings"@en ; skos:broader :objects .
:armchairs skos:prefLabel "parlor chairs"@en ; skos:altLabel "armchairs"@en ;
  skos:broader :objects .
:boxes skos:prefLabel "boxes"@en ; skos:broader :objects .
:theatres skos:prefLabel "theatres"@en ; skos:broader :objects .
:loges skos:prefLabel "boxes"@en ; skos:broader :theatres .
:nl a schema:Place ; skos:prefLabel "Netherlands"@en, "Nederland"@nl .
:za a schema:Place ; skos:prefLabel "South Africa"@en .
:delft skos:prefLabel "Delft" ; wgs:lat "52.01" ; wgs:long "4.36" ; skos:broader :nl .
:delft-cape skos:prefLabel "Delft" ; wgs:lat "-33.97" ; wgs:long "18.64" ; skos:broader :za .
:hague skos:prefLabel "The Hague"@en, "Den Haag"@nl ; wgs:lat "52.08" ; wgs:long "4.31" ;
  skos:broader :nl .
:smit-elder a foaf:Person ; skos:prefLabel "Smit, Jan" ; skos:altLabel "Johannes Faber" ;
  schema:birthDate "1600" ; schema:deathDate "1660" .
:smit-younger skos:prefLabel "Smit, Jan (1830-1899)" .
"""


def links(*rows):
    """Return the file for rows of kind, name and the URI's last part, confirmed unless they say."""
    lines = ["kind,name,uri,label,status"]
    for kind, name, term, *status in rows:
        uri = term if ":" in term else T + term
        lines.append(f'{kind},"{name}",{uri},{name},{status[0] if status else "confirmed"}')
    return "\n".join(lines) + "\n"


def rows_in(site, delimiter=","):
    text = (site.root / "content/links.csv").read_text("utf-8-sig")
    return list(csv.DictReader(io.StringIO(text), delimiter=delimiter))


def proposals_in(site):
    """Return each name's candidates in order, as their URIs' last parts with their statuses."""
    found = {}
    for row in rows_in(site):
        found.setdefault(row["name"], []).append((row["uri"].rpartition("/")[2], row["status"]))
    return found
