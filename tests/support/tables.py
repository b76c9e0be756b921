"""Tables from a path, and projects of the real ones."""

import shutil

from predella.read.files import files_in
from predella.read.sheets import sheet_of
from support.projects import Project
from support.shared import REPOSITORY, shared


def read_sheet(path, *arguments):
    return sheet_of(files_in(path.parent)(path.name), *arguments)


def real_table(root, table, media=None, settings=""):
    """A project with one real table as it is, and the folder of its pictures."""
    (root / "content/objects").mkdir(parents=True)
    shutil.copy(shared(f"data/{table}"), root / "content/objects")
    if media:
        folder = shared(f"data/{media}")
        shutil.copytree(folder, root / "content/media" / folder.name)
    return Project(root, settings=settings)


def example(root, name, source):
    """The project in examples/, with the real table beside each mapping and those that it joins."""
    shutil.copytree(REPOSITORY / "examples" / name, root)
    for table in (
        *shared(f"data/{source}").glob("*.csv"),
        *shared(f"data/{source}").glob("*.csv.gz"),
    ):
        stem = table.name.partition(".")[0]
        mapping = next(root.rglob(f"{stem}.map.yaml"), None)
        shutil.copy(table, mapping.parent if mapping else root / "content/objects")
    settings = (root / "content/site.yaml").read_text()
    project = Project(root)
    return project.write({"site.yaml": settings})
