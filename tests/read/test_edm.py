"""Records in the Europeana Data Model."""

import pytest
from support.imported_pages import built, everything, facts, project_of

RDF = """<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
 xmlns:edm="http://www.europeana.eu/schemas/edm/" xmlns:ore="http://www.openarchives.org/ore/terms/"
 xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/"
 xmlns:skos="http://www.w3.org/2004/02/skos/core#" xmlns:rda="http://rdvocab.info/ElementsGr2"
 xmlns:geo="http://www.w3.org/2003/01/geo/wgs84_pos#">{}</rdf:RDF>"""
JAR = RDF.format("""
<edm:ProvidedCHO rdf:about="#jar">
 <dc:title xml:lang="eng">Water *jar*</dc:title><dc:title xml:lang="nl">Waterkruik</dc:title>
 <dc:creator rdf:resource="#anna"/><dc:creator rdf:resource="#kiln"/>
 <dc:creator>Karel Roos (donor)</dc:creator>
 <dcterms:created rdf:resource="#reign"/><dcterms:spatial rdf:resource="#delft"/>
 <dc:type><skos:Concept rdf:about="#kendi"><skos:prefLabel>kendi</skos:prefLabel>
  <skos:notation>4.1</skos:notation></skos:Concept></dc:type>
 <dcterms:extent>height 48 cm</dcterms:extent><dc:format>image/jpeg</dc:format>
 <edm:currentLocation>Depot B</edm:currentLocation><edm:type>IMAGE</edm:type>
</edm:ProvidedCHO>
<edm:Agent rdf:about="#anna"><skos:prefLabel>Anna de Wit</skos:prefLabel>
 <rda:dateOfBirth>1650</rda:dateOfBirth></edm:Agent>
<edm:Agent rdf:about="#kiln"><skos:prefLabel>Jan Smit</skos:prefLabel>
 <edm:begin>fl. 1680</edm:begin></edm:Agent>
<edm:TimeSpan rdf:about="#reign"><skos:prefLabel>Under the last stadtholder</skos:prefLabel>
 <edm:begin>1751</edm:begin><edm:end>1795</edm:end></edm:TimeSpan>
<edm:Place rdf:about="#delft"><skos:prefLabel>Delft</skos:prefLabel>
 <geo:lat>52.01</geo:lat><geo:long>4.36</geo:long></edm:Place>
<edm:WebResource rdf:about="https://img.example/2.jpg">
 <edm:rights rdf:resource="http://rightsstatements.org/vocab/InC/1.0/"/></edm:WebResource>
<ore:Aggregation rdf:about="#all"><edm:aggregatedCHO rdf:resource="#jar"/>
 <edm:hasView rdf:resource="https://img.example/2.jpg"/>
 <edm:isShownBy rdf:resource="https://img.example/1.jpg"/>
 <edm:object rdf:resource="https://img.example/small.jpg"/>
 <edm:rights rdf:resource="http://creativecommons.org/licenses/by/4.0/"/></ore:Aggregation>""")
CUP = RDF.format("""<edm:ProvidedCHO rdf:about="/cup"/>
<ore:Proxy rdf:about="/b"><ore:proxyFor rdf:resource="/cup"/><dc:subject>Guessed</dc:subject>
 <edm:europeanaProxy>true</edm:europeanaProxy></ore:Proxy>
<ore:Proxy rdf:about="/a"><ore:proxyFor rdf:resource="/cup"/><dc:title>Cup</dc:title>
 <dc:date>1800/1700</dc:date></ore:Proxy>""")


def plain(id, more=""):
    title = f"<dc:title>Title of {id}</dc:title>"
    return RDF.format(f'<edm:ProvidedCHO rdf:about="{id}">{title}{more}</edm:ProvidedCHO>')


def harvest(*records, end=""):
    listed = "".join(
        f"\n<record><header{status}/><metadata>{rdf}</metadata></record>" for status, rdf in records
    )
    start = '<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><ListRecords>'
    return f"{start}{listed}{end}</ListRecords></OAI-PMH>"


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    token = "<resumptionToken>2</resumptionToken>"
    page = harvest(("", CUP), (' status="deleted"', plain("gone")), ("", plain("pot")), end=token)
    return built(tmp_path_factory.mktemp("edm"), {"jar.txt": JAR, "page.xml": page})


def test_an_external_record_gives_its_facts(site):
    jar = facts(site, "jar")
    assert jar["title"] == "Water *jar*"
    assert (jar["Maker"], jar["Type"]) == ("Anna de Wit Jan Smit", "kendi")
    assert (jar["Dimensions"], jar["Location"]) == ("height 48 cm", "Delft")
    assert jar["images"] == ["https://img.example/1.jpg", "https://img.example/2.jpg"]
    first, second = (" ".join(c.itertext()) for c in site.page("object/jar").iter("figcaption"))
    assert "CC BY 4.0" in first
    assert "In Copyright" in second


def test_contextual_records_give_lives_bounds_and_coordinates(site):
    span = site.record("object/jar")["produced_by"]["timespan"]
    assert (span["begin_of_the_begin"][:4], span["end_of_the_end"][:4]) == ("1751", "1795")
    people = {person["_label"]: person for person in site.records("person").values()}
    assert people["Anna de Wit"]["born"]["timespan"]["begin_of_the_begin"].startswith("1650")
    assert "born" not in people["Jan Smit"]
    [delft] = site.records("place").values()
    assert "4.36 52.01" in delft["defined_by"]


def test_what_is_not_published_is_named(site):
    assert not any(words in everything(site) for words in ("Depot B", "Roos", "Guessed"))
    messages = {problem.code: problem.message for problem in site.problems}
    assert '"dc:creator", "edm:currentLocation"' in messages["withheld-fields"]
    assert '"dc:format", "skos:Concept/skos:notation"' in messages["unread-fields"]


def test_a_harvest_gives_its_live_records_and_says_that_it_goes_on(site):
    assert sorted(site.records("object")) == ["cup", "jar", "pot"]
    assert [p.file for p in site.problems if p.code == "partial-export"] == [
        "content/objects/page.xml"
    ]


def test_a_bad_value_costs_only_itself(site):
    [problem] = [problem for problem in site.problems if problem.field == "dc:date"]
    assert (problem.severity, problem.line) == ("warning", 10)
    assert facts(site, "cup")["title"] == "Cup"


def test_a_harvest_that_is_cut_into_pieces_keeps_its_lines(tmp_path):
    filler = f"<!-- {'x' * 300_000} -->"
    bad = "<dc:date>1800/1700</dc:date>"
    text = harvest(*(("", plain(f"r{n}", filler + bad * (n == 15))) for n in range(16)))
    site = built(tmp_path, {"all.xml": text})
    assert len(site.records("object")) == 16
    assert [problem.line for problem in site.problems] == [text.count("\n") + 1]


def test_entities_are_refused(tmp_path):
    text = '<!DOCTYPE x [<!ENTITY a "Jar">]>' + plain("jar", "<dc:type>&a;</dc:type>")
    assert [p.code for p in project_of(tmp_path, {"jar.xml": text}).check()] == ["bad-xml"]
