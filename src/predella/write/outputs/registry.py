"""Which outputs a project has."""

from predella.project.plugins import plugins_of
from predella.project.settings import Project
from predella.write.outputs.dataset import DatasetOutput
from predella.write.outputs.downloads import GraphDownload, RecordsDownload, TableDownload
from predella.write.outputs.edm import EdmOutput
from predella.write.outputs.guarded import PluginOutput
from predella.write.outputs.iiif import IiifOutput
from predella.write.outputs.interface import Output
from predella.write.outputs.linked_art import LinkedArtOutput
from predella.write.outputs.search import SearchOutput
from predella.write.outputs.website import WebsiteOutput

# The dataset lists the downloads in this order, and itself comes after them all.
BUILT_IN: list[Output] = [
    LinkedArtOutput(),
    WebsiteOutput(),
    SearchOutput(),
    IiifOutput(),
    RecordsDownload(),
    GraphDownload(),
    TableDownload(),
    EdmOutput(),
]


def outputs_of(project: Project) -> dict[str, Output]:
    """Return, by name, the built-in outputs and the plugins' that the project has turned on."""
    outputs = [*BUILT_IN]
    for name, plugin in plugins_of(project):
        outputs += (PluginOutput(name, output) for output in plugin.outputs)
    outputs.append(DatasetOutput())
    return {one.name: one for one in outputs if one.profile in ("", *project.profiles)}
