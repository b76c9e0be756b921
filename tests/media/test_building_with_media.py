import json

import pytest
from support.images import GREY, RED, corners, difference, encoded, grain, opened, quarters
from support.judges import schema_faults
from support.projects import BASE, Project

from predella.media import rendering

JPEG = encoded(quarters(1200, 800))
FILES = {
    "media/jar.jpg": JPEG,
    "media/film.mp4": b"\0\0\0\x18ftypmp42",
    "media/song.mp3": b"ID3",
    "media/film.vtt": "WEBVTT\n",
    "media/notes.pdf": b"%PDF" + bytes(2496),
}
EVERY_KEY = """
    title: Jar
    media:
      - {file: jar.jpg, id: front, title: Front, alt: A <brown> jar, rights: CC-BY-4.0,
         copyright: Ann Lee, originals: true, digitized_by: Ann Lee, digitized_on: 2021-03-08}
      - {file: film.mp4, captions: {en: film.vtt}, extent: 12 minutes, transcript: Hello,
         description_files: [notes.pdf, "https://example.net/mpeg7.xml"]}
      - song.mp3
"""


def jar(tmp_path, record, files=FILES, settings=""):
    return Project(tmp_path, {"objects/jar.yaml": record, **files}, settings)


def versions(project, slug="jar"):
    visuals = project.record(f"object/{slug}").get("representation", [])
    return [digital for visual in visuals for digital in visual["digitally_shown_by"]]


def published(project, slug="jar"):
    urls = (digital["access_point"][0]["id"] for digital in versions(project, slug))
    return [project.site / url.removeprefix(BASE) for url in urls]


def codes(problems):
    return [(problem.severity, problem.code) for problem in problems]


@pytest.fixture(scope="module")
def full(tmp_path_factory):
    return jar(tmp_path_factory.mktemp("full"), EVERY_KEY).build()


def test_linked_art_gives_the_file_its_size_service_and_making(full):
    image, original, film = versions(full)
    assert full.problems == []
    service = image["digitally_available_via"][0]["access_point"][0]["id"]
    assert service == f"{BASE}media/object/jar/front"
    assert image["access_point"][0]["id"] == f"{service}/full/max/0/default.jpg"
    assert [dimension["value"] for dimension in image["dimension"]] == [1200, 800]
    assert image["created_by"]["carried_out_by"][0]["id"] == f"{BASE}person/ann-lee"
    assert image["created_by"]["timespan"]["begin_of_the_begin"] == "2021-03-08T00:00:00Z"
    assert (original["dimension"][0]["value"], published(full)[1].read_bytes()) == (len(JPEG), JPEG)
    assert (film["format"], len(film["subject_of"])) == ("video/mp4", 3)
    assert f"{BASE}iiif/jar/manifest.json" in json.dumps(full.record("object/jar")["subject_of"])


@pytest.mark.parametrize("path", ["object/jar", "digital/jar-front"])
def test_linked_art_with_media_passes_the_official_schema(full, path):
    assert schema_faults(full.record(path), path.partition("/")[0]) == []


def test_the_page_shows_each_item_once_with_what_belongs_to_it(full):
    media = full.page("object/jar").get_element_by_id("media")
    [image] = media.iter("img")
    assert [image.get(key) for key in ("alt", "width", "height")] == [
        "A <brown> jar",
        "1200",
        "800",
    ]
    assert [size.split()[1] for size in image.get("srcset").split(", ")] == [
        *("150w", "300w", "600w", "1200w")
    ]
    assert media.xpath(".//video/track/@srclang") == ["en"]
    assert len(media.xpath(".//audio")) == 1
    for address in media.xpath(".//@src | .//a/@href"):
        assert "://" in address or (full.site / "object" / address).is_file()
    text = full.text("object/jar", "media")
    for words in ("CC BY 4.0", "Digitized by Ann Lee", "2021", "12 minutes", "(PDF, 2.5 kB)"):
        assert text.count(words) == 1, words


def test_the_page_names_a_sharing_image_that_exists(full):
    [url] = full.page("object/jar").xpath("//meta[@property='og:image']/@content")
    assert opened(full.site / url.removeprefix(BASE)).width == 1200


def test_files_of_one_name_stay_apart_and_keep_their_urls_when_reordered(tmp_path):
    files = {
        "media/a/1140,/default.jpg": JPEG,
        "media/b/1140,/default.jpg": encoded(quarters().rot180()),
    }
    names = [name.removeprefix("media/") for name in files]
    project = jar(tmp_path, {"media": names}, files).build()
    first = published(project)
    assert difference([corners(opened(file))[0] for file in first], [RED, GREY]) <= 3
    project.write({"objects/jar.yaml": {"media": names[::-1]}}).build()
    assert published(project) == first[::-1]


def test_changing_a_title_touches_no_image_and_changing_an_image_shows(tmp_path, monkeypatch):
    project = jar(tmp_path, "media: jar.jpg").build()
    with monkeypatch.context() as patch:
        patch.setattr(rendering, "render", None)
        project.write({"objects/jar.yaml": "title: New\nmedia: jar.jpg"}).build()
    assert opened(published(project)[0]).width == 1200
    project.write({"media/jar.jpg": encoded(quarters(90, 60))}).build()
    assert versions(project)[0]["dimension"][0]["value"] == 90
    assert len(list(project.site.glob("media/**/*.jpg"))) == 4  # its size, max and two thumbnails


def test_a_missing_file_is_left_out_until_it_is_added(tmp_path):
    project = jar(tmp_path, "media: late.jpg").build()
    assert (codes(project.problems), versions(project)) == ([("warning", "missing-media")], [])
    assert not (project.site / "iiif").exists()
    assert published(project.write({"media/late.jpg": JPEG}).build())[0].is_file()


def test_a_truncated_image_is_an_error_that_names_its_record_and_file(tmp_path):
    project = jar(
        tmp_path, "title: Jar\nmedia: cut.jpg", {"media/cut.jpg": encoded(grain())[:9000]}
    )
    [problem] = project.check()
    assert (problem.code, problem.record, problem.line) == ("broken-image", "jar", 2)
    assert "cut.jpg" in problem.message
    assert not project.attempt().published


def test_the_images_of_a_draft_are_not_published(tmp_path):
    project = jar(tmp_path, "draft: true\nmedia: jar.jpg").build()
    assert not (project.site / "media").exists()


@pytest.mark.parametrize(
    ("settings", "keys", "widths", "warned"),
    [
        ("{}", "", [1200], []),
        ("{originals: true}", "", [1200, 1200], []),
        ("{originals: true}", "originals: false", [1200], []),
        ("{max_size: 500, originals: true}", "", [500], []),
        ("{max_size: 500}", "max_size: 900", [900], []),
        ("{max_size: 500}", "originals: true", [500], [("warning", "original-withheld")]),
    ],
)
def test_no_more_is_published_than_the_settings_allow(tmp_path, settings, keys, widths, warned):
    project = jar(
        tmp_path, f"media: {{file: jar.jpg, {keys}}}", FILES, f"media: {settings}"
    ).build()
    assert [opened(file).width for file in published(project)] == widths
    assert max(opened(file).width for file in project.site.glob("media/**/*.jpg")) == widths[0]
    assert codes(project.problems) == warned


@pytest.mark.parametrize("name", ["a.html", "a.svg", "a.xml", "a.js", "a.php"])
def test_a_file_that_could_run_is_only_a_download(tmp_path, name):
    project = jar(tmp_path, f"media: {name}", {f"media/{name}": "<script>go()</script>"}).build()
    [file] = project.site.glob("media/*/*/*")
    [link] = project.page("object/jar").xpath(f"//a[contains(@href, '{file.name}')]")
    assert file.suffixes == [".bin"]
    assert link.get("download").endswith(name[1:])


@pytest.mark.parametrize(
    ("media", "expected"),
    [
        ("[jar.jpg, jar.jpg]", ("warning", "repeated-media")),
        ("JAR.jpg", ("warning", "media-name")),
        ("phone.heic", ("warning", "image-format")),
        ("pages.tif", ("warning", "image-pages")),
        ("{file: film.mp4, captions: film.srt}", ("warning", "captions-format")),
        ("{file: jar.jpg, url: 'https://example.net/a.jpg'}", ("warning", "file-and-url")),
        ("[{file: jar.jpg, id: a}, {file: pages.tif, id: A}]", ("error", "duplicate-id")),
        ("{file: jar.jpg, max_size: 0}", ("error", "bad-number")),
        ("pointer.mp4", ("error", "lfs-pointer")),
    ],
)
def test_a_slip_is_reported_on_its_line(tmp_path, media, expected):
    files = {
        "media/phone.heic": b"\0\0\0\x18ftypheic",
        "media/pages.tif": encoded(quarters(), ".tif", page_height=40),
        "media/pointer.mp4": "version https://git-lfs.github.com/spec/v1\n",
    }
    problems = jar(tmp_path, f"title: Jar\nmedia: {media}", FILES | files).check()
    assert (codes(problems), problems[0].line) == ([expected], 2)


def test_workers_write_the_same_bytes(tmp_path):
    files = {f"media/{n}.png": encoded(quarters(2100 + n, 90), ".png") for n in range(24)}
    files |= {f"objects/{n}.yaml": f"media: {n}.png" for n in range(24)}
    alone, together = (Project(tmp_path / str(n), files).build(jobs=n).files() for n in (1, 2))
    assert alone == together
