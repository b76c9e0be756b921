import pytest
from support.platforms import posix_only

from predella.media import paths
from predella.media.finding import find


@pytest.fixture
def root(tmp_path):
    root = tmp_path / "project"
    for name in ("content/media/Scans/Jar.JPG", "content/media/pen\u0303a b.jpg", ".git/config"):
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).touch()
    (tmp_path / "private.jpg").touch()
    return root


@pytest.mark.parametrize(
    "name", ["Scans/Jar.JPG", "/Scans/Jar.JPG", "Scans\\Jar.JPG", "content/media/Scans/./Jar.JPG"]
)
def test_a_path_is_found_as_people_write_it(root, name):
    consulted = []
    assert find(root, name, consulted) == ("content/media/Scans/Jar.JPG", None)
    assert "content/media/Scans/Jar.JPG" in consulted


@pytest.mark.parametrize(
    ("name", "file"),
    [("scans/jar.jpg", "Scans/Jar.JPG"), ("Pe\u00f1a%20b.jpg", "pen\u0303a b.jpg")],
)
def test_another_case_or_unicode_form_is_found_with_a_warning(root, name, file):
    consulted = []
    found, fault = find(root, name, consulted)
    assert (found, fault.severity, fault.code) == (f"content/media/{file}", "warning", "media-name")
    assert {found, "content/media"} <= set(consulted)


@pytest.mark.parametrize("name", ["none.jpg", "Scans", "Scans/Jar.JPG/x", "a\0b", "x" * 5000, "/"])
def test_a_missing_file_is_a_warning(root, name):
    found, fault = find(root, name, [])
    assert (found, fault.severity, fault.code) == (None, "warning", "missing-media")


def test_another_extension_is_suggested(root):
    assert find(root, "Scans/jar.tif", [])[1].hint == 'did you mean "Jar.JPG"?'


def test_a_file_added_later_is_found(root):
    consulted = []
    assert find(root, "Scans/new.jpg", consulted)[0] is None
    assert "content/media/Scans" in consulted
    (root / "content/media/Scans/new.jpg").touch()
    assert find(root, "Scans/new.jpg", [])[0]


@posix_only
def test_a_path_that_leaves_the_content_is_an_error(root):
    (root / "content/media/out.jpg").symlink_to(root.parent / "private.jpg")
    (root / "content/media/git.txt").symlink_to(root / ".git/config")
    ways = ["../../../private.jpg", "..%2F..%2F..%2Fprivate.jpg", "../../.git/config"]
    for name in (*ways, "out.jpg", "git.txt", "C:\\a.jpg", str(root.parent / "private.jpg")):
        found, fault = find(root, name, [])
        assert (found, fault.severity, fault.code) == (None, "error", "outside-project"), name


def test_published_names_never_change():
    assert paths.name_of("scans/Jar front.tif") == "jar-front-583d4d71"
    assert paths.name_of("pen\u0303a.jpg") == paths.name_of("pe\u00f1a.jpg")
