"""Building a site from exports, and reading what its pages say."""

from support.projects import Project


def project_of(root, files):
    return Project(root, {f"objects/{name}": data for name, data in files.items()}, "format: 2\n")


def built(root, files):
    return project_of(root, files).build()


def _words(element):
    return " ".join(" ".join(element.itertext()).split())


def _address(digital):
    """That of the file, or else of its image service."""
    holder = digital if "access_point" in digital else digital["digitally_available_via"][0]
    return holder["access_point"][0]["id"]


def facts(site, slug):
    """An object's title, its images, and the words of each labelled row of its page."""
    page = site.page(f"object/{slug}")
    found = {"title": _words(page.get_element_by_id("title"))}
    images = [
        _address(digital)
        for visual in site.record(f"object/{slug}").get("representation", ())
        for digital in visual["digitally_shown_by"]
    ]
    if images:
        found["images"] = images
    for row in page.xpath("//main//dl/div"):
        found[_words(row[0])] = " ".join(map(_words, row[1:]))
    return found


def everything(site):
    """The text of every file of a site."""

    return "".join(data.decode(errors="ignore") for data in site.files().values())
