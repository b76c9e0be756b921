"""Further media types, as outputs declare them. test_http.py asks real servers for them."""

import pytest

from predella.hosting import HostRules, Layout, host_files
from predella.project.urls import Urls


def rules(*media_types, host=None):
    site = Urls("https://example.org/museum/")
    return HostRules(site, host, Layout(), ("en",), {}, [], "", media_types)


@pytest.mark.parametrize("host", [None, "netlify", "cloudflare"])
def test_a_further_type_is_in_the_headers_file(host):
    files = dict(host_files(rules(("bibtex/*.bib", "application/x-bibtex"), host=host)))
    assert files["_headers"].endswith(
        b"/museum/bibtex/*.bib\n  Content-Type: application/x-bibtex\n"
    )


@pytest.mark.parametrize("glob", ["downloads/*.zip", "downloads/all.zip", "downloads/a-*.zip"])
def test_a_type_that_is_given_already_adds_no_second_rule(glob):
    assert rules((glob, "application/zip")).all_media_types == rules().all_media_types


@pytest.mark.parametrize(
    "glob",
    [
        *("", "/a/*.bib", "a//b.bib", "a/", "../a.bib", ".hosting/*.bib", "a/*/*.bib"),
        *("a b.bib", "a.bib\n", 'a".bib', "a#.bib", "$a.bib", ":a/b.bib", "a%20.bib", "é.bib"),
    ],
)
def test_a_pattern_that_could_break_a_hosts_file_is_refused(glob):
    with pytest.raises(ValueError, match="is not a pattern"):
        rules((glob, "text/plain"))


@pytest.mark.parametrize(
    "media_type",
    ["", "text", "text/plain\n", "text/plain;", 'text/a"', "text/$a", 'a/b;c="%d"', "a/b;c=\\"],
)
def test_a_type_that_could_break_a_hosts_file_is_refused(media_type):
    with pytest.raises(ValueError, match="is not a media type"):
        rules(("a/*.txt", media_type))


@pytest.mark.parametrize(
    "globs",
    [["*"], ["downloads/*"], ["downloads/all.csv"], ["*.jsonld"], ["a/b.bib", "a/*.bib"]],
    ids=" ".join,
)
def test_patterns_that_match_one_path_are_refused(globs):
    with pytest.raises(ValueError, match="matches too"):
        rules(*((glob, "text/plain") for glob in globs))
