"""The index of all vocabularies, which is made once and kept until one of their files changes."""

from contextlib import suppress
from pathlib import Path

import orjson
from xxhash import xxh3_128, xxh3_128_hexdigest

from predella.execution import retrying
from predella.problems import Problem, Unreadable, warning
from predella.read.files import FilesOnDisk, files_under, is_read_me
from predella.vocabularies import terms
from predella.vocabularies.links import VOCABULARIES_FOLDER
from predella.vocabularies.terms import Vocabulary, as_lines

_PREFIX = "vocabularies-"
_NO_TERMS = warning(
    "empty-vocabulary",
    "this file holds no terms",
    "a vocabulary is SKOS, in which each term has a skos:prefLabel",
)


def read_vocabularies(root: Path, cache: Path) -> tuple[Vocabulary, list[Problem]]:
    """Return the terms of a project's vocabularies. `cache` is the folder for their index."""
    files, problems = files_under(root, VOCABULARIES_FOLDER)
    files = [file for file in files if not is_read_me(file)]
    if not files:
        return Vocabulary(), problems
    index = cache / (_PREFIX + _digest_of(files, root))
    with suppress(OSError, ValueError):
        checksum, stored = index.read_bytes().split(b"\n", 1)
        if checksum.decode() == xxh3_128_hexdigest(stored):
            told, lines = stored.split(b"\n", 1)
            return Vocabulary(lines), problems + [Problem(*one) for one in orjson.loads(told)]
    lines, found = _index(files, root)
    if all(problem.severity == "warning" for problem in found):
        with suppress(OSError):  # the index only saves time
            _store(index, orjson.dumps(found, default=tuple) + b"\n" + lines)
    return Vocabulary(lines), problems + found


def _digest_of(files: list[str], root: Path) -> str:
    """Hash the files, and the code that reads them."""
    digest = xxh3_128()
    for folder in (Path(__file__).parent, Path(terms.__file__).parent):
        for module in sorted(folder.glob("*.py")):
            digest.update(module.read_bytes())
    for file in files:
        digest.update(f"\0{file}\0".encode())
        with suppress(Unreadable), FilesOnDisk(root).stream(file) as stream:
            while part := stream.read(2**20):
                digest.update(part)
    return digest.hexdigest()


def _index(files: list[str], root: Path) -> tuple[bytes, list[Problem]]:
    # Most projects have no vocabulary, and need not import the parser.
    from predella.read.vocabularies.rdf_files import triples_in
    from predella.read.vocabularies.skos import SkosGraph

    graph, problems = SkosGraph(), []
    for file in files:
        try:
            with FilesOnDisk(root).stream(file) as stream:
                if not graph.add(triples_in(stream, file), file):
                    problems.append(_NO_TERMS.at(file))
        except Unreadable as failure:
            graph.add((), file)
            problems.append(failure.fault.at(file, failure.line))
    return as_lines(list(graph.terms())), problems


def _store(index: Path, data: bytes) -> None:
    for old in index.parent.glob(_PREFIX + "*"):
        old.unlink()
    draft = index.with_suffix(".new")
    with draft.open("xb") as file:
        file.write(xxh3_128_hexdigest(data).encode() + b"\n")
        file.write(data)
    retrying.replace(draft, index)
