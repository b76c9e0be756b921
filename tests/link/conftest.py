"""The link stage on small projects, with no validation and no site."""

import pytest
from support.projects import BASE
from support.stages import link_project


class LinkResult:
    """The collection, each finished record by its path, and the problems of reading and linking."""

    def __init__(self, root):
        self.collection, self.records, self.problems = link_project(root)
        self.faults = [(p.severity, p.code, p.file, p.line) for p in self.problems]

    def paths(self, kind):
        return sorted(path for path in self.records if path.startswith(f"{kind}/"))

    def document(self, path):
        return self.records[path].document

    def item(self, path):
        return self.collection.register.items[path]

    def targets(self, path, *keys):
        """Where these keys lead from the top of a record: paths on this site, and else URIs."""
        nodes = [self.document(path)]
        for key in keys:
            values = [node[key] for node in nodes]
            nodes = [one for value in values for one in (value if type(value) is list else [value])]
        return [node["id"].removeprefix(BASE) for node in nodes]

    def listed(self, path, name):
        """The paths in one of the lists on a record's page."""
        return [item.entry.path for item in self.collection.relations.lists[self.item(path)][name]]


@pytest.fixture
def link(project):
    """Reads and links files, given by their names below content/."""
    return lambda files: LinkResult(project(files).root)
