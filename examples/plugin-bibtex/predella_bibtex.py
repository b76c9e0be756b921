"""A Predella plugin that publishes a BibTeX citation of each object, and a download of them all."""

from predella import DownloadFile, Output, Plugin, in_language, warning

# BibTeX counts a brace even after a backslash, so braces go by their names.
_ESCAPES = str.maketrans(
    {sign: "\\" + sign for sign in "#$%&_"}
    | {"{": r"\textbraceleft{}", "}": r"\textbraceright{}", "\\": r"\textbackslash{}"}
    | {"~": r"\textasciitilde{}", "^": r"\textasciicircum{}", '"': r"\textquotedbl{}"}
    | {"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}"}
)


def _literal(texts, language):
    """Return texts as one, in braces: no style then changes its case, or splits it as a name."""
    words = " ".join(in_language(text, language) for text in texts if text).split()
    return "{" + " ".join(words).translate(_ESCAPES) + "}" if words else ""


def citation(view, language=""):
    """Return the BibTeX entry of one object."""
    # A qualifier stays: a print "after Rembrandt" is not by Rembrandt.
    makers = [
        _literal([maker.qualifier, maker.text], language) for maker in view.facts.of("makers")
    ]
    fields = {
        "author": " and ".join(filter(None, makers)),
        "title": _literal([view.title], language),
        "year": _literal([date.text for date in view.dates[:1]], language),
        "url": view.uri,
    }
    lines = "".join(f"  {name} = {{{value}}},\n" for name, value in fields.items() if value)
    return f"@misc{{{view.path.removeprefix('object/')},\n{lines}}}\n"


class BibtexOutput(Output):
    name = "bibtex"
    label = "BibTeX"
    media_type = "application/x-bibtex"
    paths = ("bibtex/*.bib", "downloads/*.bib")

    def path_of(self, record_path):
        return f"bibtex/{record_path.removeprefix('object/')}.bib"

    def render(self, record):
        return citation(record.view, record.site.project.language).encode()

    def collect(self, chunk, site):
        return "".join(citation(view, site.project.language) for view in chunk.objects).encode()

    def combine(self, notes, site):
        description = "A citation of each object, for BibTeX."
        yield DownloadFile("downloads/objects.bib", notes, self.media_type, description=description)


def can_be_cited(record):
    """Warn of an object whose citation a bibliography cannot sort."""
    if record["type"] == "HumanMadeObject" and "produced_by" not in record:
        yield warning("bibtex-bare", "its citation has no author or year", "add a maker or a date")


plugin = Plugin(outputs=[BibtexOutput()], checks=[can_be_cited], filters={"bibtex": citation})
