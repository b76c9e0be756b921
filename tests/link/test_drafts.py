"""Nothing that is published gives a draft away."""

JAR = {"objects/jar.yaml": "draft: true\nmakers: Hidden Hand\nformer_ids: pot"}


def test_a_draft_mints_nothing_and_redirects_nothing(link):
    result = link(JAR)
    assert (list(result.records), result.collection.redirects) == (["set/all"], {})


def test_a_link_to_a_draft_is_left_out_with_a_warning(link):
    result = link({**JAR, "objects/lid.yaml": "title: Lid\npart_of: jar"})
    assert "part_of" not in result.document("object/lid")
    assert result.faults == [("warning", "link-left-out", "content/objects/lid.yaml", 2)]


def test_the_name_of_a_draft_mints_no_record_in_its_place(link):
    result = link(
        {"people/p1.yaml": "name: Ann Lee\ndraft: true", "objects/cup.yaml": "makers: Ann Lee"}
    )
    assert result.paths("person") == []
    assert "Ann Lee" not in str(result.document("object/cup"))


def test_an_event_is_withheld_with_the_draft_that_it_is_about(link):
    sale = {"provenance/sale.yaml": "object: jar\nto: Secret Buyer\ndate: 1990"}
    result = link(JAR | sale)
    assert (list(result.records), result.problems) == (["set/all"], [])
    published = link({"objects/jar.yaml": "title: Jar"} | sale)
    assert {"provenance/sale", "person/secret-buyer"} <= published.records.keys()


def test_a_draft_does_not_collide_with_the_record_that_it_will_replace(link):
    result = link({"objects/a.yaml": "id: jar\ndraft: true", "objects/jar.yaml": "title: Public"})
    assert (result.document("object/jar")["_label"], result.problems) == ("Public", [])
