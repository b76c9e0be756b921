"""Tells EDM from other XML, and finds each object with its proxies and its aggregation."""

import re
from collections import defaultdict
from collections.abc import Iterator
from io import BytesIO

from predella.project.settings import Project
from predella.read.described import Described
from predella.read.edm.graphs import Graph, RdfResource, graphs_in
from predella.read.edm.records import ProvidedObject
from predella.read.files import ByteRange
from predella.read.readers.exports import EXPORT_SUFFIXES, may_be_export
from predella.read.readers.interface import Reader, SourceFile
from predella.read.xml_elements import looks_like_xml, mended_xml
from predella.read.xml_pieces import pieces_between_records

# Other formats borrow properties such as edm:isShownAt, but not these.
_SIGN = re.compile(
    rb"<(?:[\w.-]{1,40}:)?(?:ProvidedCHO|aggregatedCHO|europeanaProxy)[\s>/]"
    rb"|resource=[\"']http://www.europeana.eu/schemas/edm/ProvidedCHO"
)
_NAMESPACE = b"europeana.eu/schemas/edm"
# A page of OAI-PMH may have only deleted records.
_REQUEST = re.compile(rb"<request\s[^<>]*metadataPrefix=[\"'](?:oai_)?edm[\"']")
_CONTEXTUAL = {"edm:WebResource", "edm:Agent", "edm:Place", "skos:Concept", "edm:TimeSpan"}
_AGGREGATIONS = {"ore:Aggregation", "edm:EuropeanaAggregation"}  # some files give both one id


class EdmReader(Reader):
    """A file has any number of records, in one graph or each in its own."""

    suffixes = EXPORT_SUFFIXES
    imports = True

    def claims(self, file: SourceFile) -> bool:
        if not may_be_export(file) or not looks_like_xml(file.head):
            return False
        head = file.head.replace(b"\0", b"")  # which leaves the ASCII of UTF-16
        return bool(_REQUEST.search(head) or (_NAMESPACE in head and _SIGN.search(head)))

    def read(self, file: SourceFile) -> Iterator[tuple[int, Described]]:
        assert file.project
        data, faults = mended_xml(file.data, file.options.encoding)
        for fault, location in faults:
            file.report(fault, file.first_line - 1 + location.line)
        for graph in graphs_in(BytesIO(data), file):
            yield from _records_in(graph, file, file.project)
            _report_unread(graph, file)

    def split(self, file: SourceFile) -> Iterator[tuple[int, ByteRange]]:
        with file.open() as stream:
            yield from pieces_between_records(stream, "RDF")


def _records_in(
    graph: Graph, file: SourceFile, project: Project
) -> Iterator[tuple[int, Described]]:
    proxies: dict[str, list[RdfResource]] = defaultdict(list)
    aggregations: dict[str, list[RdfResource]] = defaultdict(list)
    for resource in graph.values():
        if resource.first("ore:proxyFor"):
            proxies[_loosely(resource.first("ore:proxyFor"))].append(resource)
        is_europeanas = resource.types & _AGGREGATIONS == {"edm:EuropeanaAggregation"}
        if resource.first("edm:aggregatedCHO") and not is_europeanas:
            aggregations[_loosely(resource.first("edm:aggregatedCHO"))].append(resource)
    objects = {
        _loosely(resource.id): resource
        for resource in graph.values()
        if "edm:ProvidedCHO" in resource.types or _loosely(resource.id) in aggregations
    }
    for id, its_proxies in proxies.items():
        objects.setdefault(
            id, RdfResource(its_proxies[0].first("ore:proxyFor"), its_proxies[0].line)
        )
    # A whole or a part that is only cited may be typed as an object too.
    described = {id: one for id, one in objects.items() if id in aggregations or id in proxies}
    if len(objects) == 1 or not described:
        described = objects
    else:
        described |= {id: one for id, one in objects.items() if len(one.values) > 1}

    for id, provided in described.items():
        own = [proxy for proxy in proxies[id] if not _is_europeanas(proxy)]
        # An aggregator's proxy names the provider's as its lineage.
        own = [proxy for proxy in own if not proxy.first("ore:lineage")] or own
        its_aggregations = aggregations[id]
        if len(described) == 1:  # whatever it says that it aggregates
            its_aggregations = [one for several in aggregations.values() for one in several]
        providers = {proxy.first("ore:proxyIn") for proxy in own}
        its_aggregations.sort(key=lambda one: one.id not in providers)
        is_enriched = len(own) < len(proxies[id])
        reader = ProvidedObject(_merged(provided, own), graph, is_enriched, file, project)
        yield provided.line, reader.record(_first_of_each(its_aggregations))


def _report_unread(graph: Graph, file: SourceFile) -> None:
    """Name what is said of files, agents and the like, and was not published."""
    for resource in graph.values():
        for type in sorted(resource.types & _CONTEXTUAL):
            for property, values in resource.values.items():
                if property not in resource.asked:
                    file.leave_out(f"{type}/{property}", values[0].line)


def _loosely(id: str) -> str:
    return id.removeprefix("https:").removeprefix("http:").lstrip("#/")


def _is_europeanas(proxy: RdfResource) -> bool:
    is_marked = proxy.first("edm:europeanaProxy").lower() in ("true", "1")
    return is_marked or "/proxy/europeana/" in proxy.id


def _merged(provided: RdfResource, proxies: list[RdfResource]) -> RdfResource:
    merged = RdfResource(provided.id, provided.line, provided.types)
    for resource in (provided, *(proxy for proxy in proxies if proxy is not provided)):
        for property, values in resource.values.items():
            merged.values.setdefault(property, []).extend(values)
    return merged


def _first_of_each(aggregations: list[RdfResource]) -> RdfResource:
    """Return one aggregation, with each property as the first that has it gives it."""
    merged = RdfResource("", 1)
    for aggregation in reversed(aggregations):
        merged.values.update(aggregation.values)
    return merged
