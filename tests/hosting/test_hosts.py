"""Whether a host takes the site: its rules, and its limits."""

import pytest
from support.servers import parsed_by_netlify

from predella.cli import main
from predella.hosting import HostRules, Layout
from predella.hosting.layout import plan_layout
from predella.hosting.limits import check_limits
from predella.project.urls import Urls


def test_netlifys_parsers_accept_the_rules_and_refuse_broken_ones(tmp_path):
    assert main(["init", str(tmp_path), "--host", "netlify"]) == 0
    objects, site = tmp_path / "content/objects", tmp_path / "site"
    (objects / "jar.yaml").write_text("former_ids: [pot]")
    assert main(["build", str(tmp_path)]) == 0
    (objects / "example-1.yaml").unlink()
    assert main(["build", str(tmp_path), "--previous", str(site)]) == 0

    parsed = parsed_by_netlify(site, tmp_path / "netlify.toml")
    assert parsed["errors"] == []
    assert any(rule["values"].get("Access-Control-Allow-Origin") for rule in parsed["headers"])
    routes = {(rule["from"], rule["status"]) for rule in parsed["redirects"]}
    assert {("/object/pot", 301), ("/object/example-1", 410)} <= routes

    (site / "_headers").write_text("/*\n  No-Value:\n")
    (site / "_redirects").write_text("/nowhere\n")
    assert len(parsed_by_netlify(site)["errors"]) == 2


def faults(host, files):
    rules = HostRules(Urls("https://example.org/"), host, Layout(), ("en",), {}, [], "")
    return [(fault.severity, fault.code) for fault in check_limits(host, files, rules)]


@pytest.mark.parametrize(
    ("host", "count", "size", "expected"),
    [
        ("cloudflare", 20_000, 1, []),
        ("cloudflare", 20_001, 1, [("warning", "host-files")]),
        ("cloudflare", 100_001, 1, [("error", "host-files")]),
        ("cloudflare", 1, 25 * 2**20 + 1, [("error", "host-file-size")]),
        ("github", 2, 600_000_000, [("error", "host-site-size")]),
        ("gitlab", 2, 600_000_000, [("warning", "host-site-size")]),
        ("netlify", 54_001, 1, [("error", "host-folder")]),
    ],
)
def test_a_site_past_a_hosts_limit_is_reported(host, count, size, expected):
    assert faults(host, [(f"object/{n}.html", size) for n in range(count)]) == expected


def test_as_many_objects_as_tate_has_fit_netlifys_folders():
    files = [f"object/{n}.{ending}" for n in range(69_202) for ending in ("html", "jsonld")]
    layout = plan_layout("netlify", files)
    assert faults("netlify", [(layout.stored_at(file), 1) for file in files]) == []
