import re

import pytest

from predella import markup
from predella.markup import long_paragraphs

AS_TYPED = [
    "Marked 4*9*3",
    "# 31",
    "a < b and c > d",
    "Signed <unreadable> at the foot",
    "Markt <Handel>",
    "IVLIVS fec<i>t, <s>acrum, fid<em>",
    "<title> is missing",
    "R&D; Mills&Boon; ?a=1&copy=2",
    "<script>alert(1)</script>",
]


@pytest.mark.parametrize("text", AS_TYPED)
def test_signs_that_are_not_html_stay(text):
    assert not markup.is_html_cell(text)
    assert markup.cell_line(text) == text


@pytest.mark.parametrize(
    ("cell", "lines"),
    [
        ("Cup &amp; saucer, caf&eacute;&#8217;s R&D;", "Cup & saucer, café’s R&D;"),
        ("&lt;b&gt;bold&lt;/b&gt;", "<b>bold</b>"),
        ("<p>One</p>\n<p>Two<br/>\nthree</p>", "One\n\nTwo\nthree"),
        ("<I>Ranger</I>\nat anchor", "Ranger\nat anchor"),
        ("<em>Never closed", "Never closed"),
        (
            "<b>x</b> <unreadable>, a <b and c> d ?a&copy=2",
            "x <unreadable>, a <b and c> d ?a&copy=2",
        ),
        ('<p class="MsoNormal">Word<o:p></o:p></p><!-- note -->', "Word"),
        ("<ul><li>lid</li><li>foot</li></ul>", "lid\nfoot"),
        ("<p>Jar</p><script>alert(1)</script><style>p {}</style>", "Jar"),
        ("<p>&nbsp;</p>", ""),
        ("a&#12;b&#x81;c", "a b c"),
    ],
)
def test_html_is_read_as_it_is_meant(cell, lines):
    assert markup.cell_lines(cell) == lines
    assert markup.cell_line(cell) == " ".join(lines.split())


@pytest.mark.parametrize(
    ("cell", "html"),
    [
        ("<p>Only</p><p>paragraphs &amp; lines</p>", None),
        ("A <i onclick='x()'>red</i>\njar", "A <i>red</i><br>jar"),
        ('<a href="javascript:x()">a</a>', "<a>a</a>"),
        ('<a href="https://e.org/?a=1&b=2">a</a>', '<a href="https://e.org/?a=1&amp;b=2">a</a>'),
    ],
)
def test_only_safe_formatting_is_kept(cell, html):
    assert markup.cell_html(cell) == html


@pytest.mark.parametrize(
    ("cell", "values"),
    [
        ("Hale &amp; Sons; R&D; tin", ["Hale & Sons", "R&D", "tin"]),
        ('<i style="a: b; c: d">Rosa; Viola</i>; tin', ["Rosa", "Viola", "tin"]),
        ("rose; <i>Viola; Iris</i>", ["rose", "Viola", "Iris"]),
    ],
)
def test_a_list_is_not_split_inside_its_markup(cell, values):
    parts = markup.split_cell(cell, re.compile(";"))
    assert [markup.cell_line(part).strip() for part in parts] == values


@pytest.mark.parametrize(
    ("sentence", "longest"),
    [
        (
            "A **very. Bold** jar, _of clay_ [with a (long) link](https://e.org/a_b) `x y` \\*. ",
            500,
        ),
        ("A  **very  bold**  [jar](https://e.org/a)  of  clay,  \nwith  a  lid.  ", 500),
        ("**Jar**\n[lid](https://e.org/a)\n_saucer_\n", 500),
        ("この壺は**とても、大きい**です。[説明](https://e.org/a)をご覧ください。", 500),
        ("**jar**/[lid](https://e.org/a)/&copy;/", 2500),
    ],
    ids=["spaces", "double spaces", "lines", "Japanese", "no pause"],
)
def test_a_long_paragraph_is_converted_in_pieces_with_the_same_result(
    monkeypatch, sentence, longest
):
    text = sentence * 300
    cut, lengths = long_paragraphs._element_of, []
    monkeypatch.setattr(
        long_paragraphs, "_element_of", lambda piece: lengths.append(len(piece)) or cut(piece)
    )
    in_pieces = markup.to_html.__wrapped__(text, markup.MARKDOWN)
    assert max(lengths) < longest
    monkeypatch.setattr(long_paragraphs, "_LONGEST_WHOLE", len(text))
    assert in_pieces == markup.to_html.__wrapped__(text, markup.MARKDOWN)
    assert in_pieces.count("<strong>") == 300
