"""Which object a file's name gives it to, without any file being opened."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from predella.media.by_name.claims import Claim
from predella.media.by_name.index import Reason
from predella.media.by_name.matching import match_files


def claim(text, **more):
    """`7=63.4` has the id 7 and the object number 63.4."""
    id, _, number = text.partition("=")
    numbers = (number,) if number else ()
    usual = Claim("t.csv", id, f"object/{id}", "", (id,), numbers, (), (), False)
    return usual._replace(**more)


def matched(objects, files):
    claims = [claim(one) if isinstance(one, str) else one for one in objects]
    return match_files(files, claims)


def attached(objects, files):
    return {id: list(own) for (_, id), own in matched(objects, files).found.attached.items()}


def fate(objects, file, others=()):
    """The id of the object that gets the file, or why none does."""
    matches = matched(objects, [file, *others])
    owners = [id for (_, id), own in matches.found.attached.items() if file in own]
    [only] = owners + [why for why, files in matches.left_out.items() if file in files]
    return only


@pytest.mark.parametrize(
    ("objects", "file", "owner"),
    [
        (["63.4.2"], "63.4.2.jpg", "63.4.2"),
        (["7=63.4.2"], "shoot 3/63_4_2 back.JPG", "7"),
        (["63.4.2"], "63.4.2 (3).jpg", "63.4.2"),
        (["63.4.2"], "63.4.2-recto.tif", "63.4.2"),
        (["63.4.2"], "63.4.2-2.jpg", "63.4.2"),
        (["63.4.2"], "63.4.2_b.jpg", "63.4.2"),
        (["63.4.2"], "63_4_2_2.jpg", "63.4.2"),
        (["63.4.2"], "63.004.002.jpg", "63.4.2"),
        (["63.4.2"], "63.4.2 Blue jug_DSC0412.png", "63.4.2"),
        (["63.4.2"], "63.4.2.pdf", "63.4.2"),
        (["63.4.2"], "63.4.2_1.mp3", "63.4.2"),
        (["63.4.2"], "2021/63.4.2/IMG_0412.jpg", "63.4.2"),
        (["63.4.2"], "63.4.2 Blue jug/details/1.jpg", "63.4.2"),
        (["63.4.2", "1"], "63.4.2/1.jpg", "63.4.2"),
        (["63.4", "63.4.2"], "63.4.2.jpg", "63.4.2"),
        (["63.4", "63.4.2"], "63_4_2.jpg", "63.4.2"),
        (["63.4", "63.4.2"], "63.4_2.jpg", "63.4"),
        (["63.4", "63.4.2"], "63.4/63.4.2.jpg", "63.4.2"),
        (["63", "63.4"], "63 (4).jpg", "63"),
        (["63.1", "63.10", "63.01"], "63.01.jpg", "63.01"),
        (["B-1", "B-10"], "B-10.jpg", "B-10"),
        (["B-1"], "b1_2.jpg", "B-1"),
        (["K/310/1999"], "K_310_1999.jpg", "K/310/1999"),
        (["1988.4", "1988.4/2"], "1988.4_2.jpg", "1988.4/2"),
        (["63.9a, b"], "63.9ab.jpg", "63.9a, b"),
        (["63.9.1\u20133"], "63.9.1-3.jpg", "63.9.1\u20133"),
        (["Ч-й 4"], "ч-и\u0306 4.jpg", "Ч-й 4"),
        (["jug"], "Jug-back.jpg", "jug"),
        (["1", "2"], "images/1_2.jpg", "1"),
        (["1", "2"], "2/1.jpg", "2"),
        (["40812=63.4"], "shoot/40812_2.jpg", "40812"),
        (["63=12.5", "8=63.4"], "63_4.jpg", "8"),
        ([claim("new", ids=("new", "old-4"))], "old-4.jpg", "new"),
    ],
)
def test_a_file_goes_to_the_object_that_it_is_named_after(objects, file, owner):
    assert fate(objects, file) == owner


@pytest.mark.parametrize(
    ("objects", "file", "reason"),
    [
        (["B-1"], "B-10.jpg", Reason.NO_OBJECT),
        (["63.1"], "63.10.jpg", Reason.NO_OBJECT),
        (["412"], "IMG_412.jpg", Reason.NO_OBJECT),
        (["1"], "0001.jpg", Reason.NO_OBJECT),
        (["2021", "2021.5.4"], "2021-05-04 10.15.00.jpg", Reason.NO_OBJECT),
        (["2021", "5"], "2021/5/opening.jpg", Reason.NO_OBJECT),
        (["photos"], "photos/opening.jpg", Reason.NO_OBJECT),
        (["63.4", "12.1.1"], "63.4/63.4.2/top.jpg", Reason.OTHER_NUMBER),
        (["63.4"], "63.4.2.jpg", Reason.OTHER_NUMBER),
        (["63.4"], "63.4/63.4.2.jpg", Reason.OTHER_NUMBER),
        (["63.4"], "63.4/12.9.jpg", Reason.OTHER_NUMBER),
        (["63.4"], "63.4a.jpg", Reason.OTHER_NUMBER),
        (["B-1"], "B-1-2.jpg", Reason.OTHER_NUMBER),
        (["63.4", "12.1.1"], "63_4_2.jpg", Reason.OTHER_NUMBER),
        (["63=12.5"], "63_4.jpg", Reason.OTHER_NUMBER),
        (["jug", "jug-1"], "jug-2.jpg", Reason.OTHER_NUMBER),
        (["jug"], "jug-stand.jpg", Reason.CHANCE),
        (["1"], "opening night/1.jpg", Reason.CHANCE),
        (["1"], "1 May party.jpg", Reason.CHANCE),
        (["7=63.4", "8=63.4"], "63.4.jpg", Reason.SEVERAL),
        (["7=63.4", "8=63-4"], "63_4.jpg", Reason.SEVERAL),
        (["7=63.4", "7=63.5"], "63.4.jpg", Reason.SEVERAL),
        (["7=12", "12=30"], "12.jpg", Reason.SEVERAL),
        (["63.4", "63.4.1"], "63_4_01.jpg", Reason.SEVERAL),
        (["63.4", "63.5"], "63.4 and 63.5.jpg", Reason.SEVERAL),
        (["63.4", "63.5"], "63.4/63.5.jpg", Reason.SEVERAL),
        (["63.4"], "63.4 invoice.jpg", Reason.PRIVATE),
        (["63.4"], "Do not publish/63.4.jpg", Reason.PRIVATE),
        (["63.4"], "63.4 letter.pdf", Reason.PRIVATE),
        (["63.4"], "63.4/1.pdf", Reason.PRIVATE),
        (["63.4"], "63.4.docx", Reason.PRIVATE),
        (["63.4"], "63.4 accession form.png", Reason.PRIVATE),
        (["63.4"], "63.4 schenkingsakte.png", Reason.PRIVATE),
        (["63.4"], "63.4 Karteikarte.png", Reason.PRIVATE),
        (["63.4"], "63.4/index card.png", Reason.PRIVATE),
        ([claim("63.4", file="a.jsonld")], "63.4.jpg", Reason.LINKED_ART),
    ],
)
def test_a_doubtful_file_is_left_out(objects, file, reason):
    assert fate(objects, file) is reason


def test_one_odd_number_casts_doubt_only_on_its_own_family():
    objects = [f"63.{n}" for n in range(20)] + ["63.4/1"]
    assert fate(objects, "63.5_2.jpg") == "63.5"
    assert fate(objects, "63.4_2.jpg") is Reason.OTHER_NUMBER
    assert fate(objects, "63.4 (2).jpg") == "63.4"


def test_views_come_in_natural_order():
    files = ["63.4.jpg", "63.4_2.jpg", "63.4 (3).jpg", "63.4_10.jpg", "63.4 front.jpg"]
    files += ["63_4 back.JPG", "63.4/9.jpg", "63.4/10.jpg", "63.4.pdf"]
    assert attached(["63.4"], sorted(files)) == {"63.4": files}


def test_the_other_files_tell_whether_a_bare_number_is_an_id():
    objects = ["1=63.1", "2=63.2", "3=63.3"]
    assert fate(objects, "1.jpg", ["2.jpg"]) == "1"
    assert fate(objects, "1.jpg", ["63.1.jpg", "63.2.jpg", "63.3.jpg"]) is Reason.CHANCE
    objects = ["1=2", "2=40", "3=41", "4=2.2"]
    assert fate(objects, "2.jpg", ["40.jpg", "41.jpg"]) == "1"
    assert fate(objects, "2.jpg", ["1.jpg", "3.jpg"]) is Reason.SEVERAL
    assert fate(objects[1:], "2_2.jpg", ["2.jpg", "3.jpg"]) is Reason.SEVERAL


def test_one_picture_in_several_sizes_is_attached_once():
    files = ["63.4.cr2", "63.4.jpg", "masters/63.4.tif", "thumbs/63_4_th.tif", "63.4.xmp"]
    matches = matched(["63.4"], [*files, "derivatives/63.4/full.jpg", "1999/63.4.jpg"])
    assert set(matches.found.attached["t.csv", "63.4"]) == {"masters/63.4.tif", "1999/63.4.jpg"}
    assert (matches.copies, matches.left_out) == (3, {})
    assert attached([claim("63.4", named=("63.4.jpg",))], files) == {}


def test_a_drafts_files_are_neither_attached_nor_named():
    objects = ["63.4", claim("63.4.2", is_withheld=True)]
    matches = matched(objects, ["63_4_2.jpg", "63.4.2 invoice.pdf", "63.4.2/a.jpg"])
    assert (matches.found.attached, matches.left_out, matches.withheld) == ({}, {}, 3)


@pytest.mark.parametrize(
    ("name", "file"),
    [
        ("D:\\Scans\\JUG.jpg", "new/jug.jpg"),
        ("\\\\vault\\scans\\jug.tif", "new/jug.jpg"),
        ("file:///D:/my%20scans/jug.jpg", "new/jug.jpg"),
        ("jug", "new/jug.jpg"),
        ("63.4", "63.4.tif"),
        ("D:\\box 2\\1.jpg", "box 2/1.jpg"),
        ("D:\\1.jpg", None),
        ("box 3/jug.jpg", None),
        ("../jug.jpg", None),
        ("D:\\B-1\\top.jpg", None),
    ],
)
def test_a_file_is_found_by_its_name_where_only_one_can_be_meant(name, file):
    files = ["new/jug.jpg", "63.4.jpg", "63.4.tif", "box 1/1.jpg", "box 2/1.jpg", "B-2/top.jpg"]
    assert matched([claim("B-1", unfound=(name,)), "B-2"], files).found.meant.get(name) == file


def test_two_objects_files_of_one_name_are_not_taken_for_the_same():
    objects = [claim(id, unfound=(f"D:\\{id}\\top.jpg",)) for id in ("a", "b")]
    assert matched(objects, ["top.jpg"]).found.meant == {}


NAMES = st.text("120ab._- /(é", min_size=1, max_size=7)


@given(st.lists(NAMES, max_size=6, unique=True), st.lists(NAMES, max_size=6, unique=True))
def test_no_file_is_attached_twice_whatever_the_order_of_the_rows(ids, names):
    files = [f"{name}.jpg" for name in (*names, *(id for id in ids if id not in names))]
    result = attached(ids, files)
    given_out = [file for own in result.values() for file in own]
    assert len(given_out) == len(set(given_out))
    assert attached(ids[::-1], files) == result
