"""A plugin runs only if it is installed and named, and whatever it breaks is blamed on it."""

import re

import pytest
from support.plugins import install, python
from support.shared import REPOSITORY

JAR = {"objects/jar.yaml": "# A jar\nid: jar\ntitle: Jar"}
ON = "plugins: [own]"
LEAVES_A_MARK = "open({!r}, 'w').close()\nplugin = Plugin()"
OUTPUT = """
class Own(Output):
    label, media_type, paths = "Own", "text/plain", ("own/*.txt",)
    def path_of(self, path): return "own/" + path.replace("/", "-") + ".txt"
    def render(self, record): return {}
plugin = Plugin(outputs=[Own()])
"""


def test_a_name_that_is_not_installed_is_an_error_at_its_line(project, installed):
    installed("other", "raise SystemExit")
    (problem,) = project(JAR, "plugins:\n  - own").check()
    assert (problem.code, problem.file, problem.line) == ("unknown-plugin", "content/site.yaml", 6)
    assert '"own"' in problem.message
    assert "other" in problem.hint


def test_a_plugin_is_loaded_only_if_it_is_named(project, installed, tmp_path):
    installed("own", LEAVES_A_MARK.format(str(tmp_path / "mark")))
    project(JAR).build()
    assert not (tmp_path / "mark").exists()
    project(JAR, ON).build()
    assert (tmp_path / "mark").exists()


@pytest.mark.parametrize(
    "start",
    [("-m", "predella", "check"), ("-c", "import predella; print(predella.check().errors)")],
)
def test_a_project_cannot_bring_a_plugin_or_stand_in_for_one(project, tmp_path, start):
    site, mark = project(JAR, ON), tmp_path / "mark"
    install(site.root, "own", LEAVES_A_MARK.format(str(mark)))
    done = python(*start, cwd=site.root)
    assert 'no plugin "own" is installed' in done.stdout + done.stderr

    install(tmp_path / "packages", "own", "plugin = Plugin(checks=[lambda record: 1 / 0])", "2.0")
    done = python(*start, cwd=site.root, packages=tmp_path / "packages")
    assert "own 2.0 failed: ZeroDivisionError" in done.stdout + done.stderr
    assert not mark.exists()


def test_a_project_cannot_stand_in_for_a_library(project):
    site = project(JAR | {"../yaml.py": "raise SystemExit('ours')"})
    done = python("-m", "predella", "check", cwd=site.root)
    assert done.returncode == 0, done.stderr


def test_a_new_version_empties_the_cache(project, tmp_path):
    site = project(JAR, ON)

    def built_with(text, version):
        install(tmp_path / "packages", "own", OUTPUT.format(text), version)
        done = python("-m", "predella", "build", site.root, packages=tmp_path / "packages")
        assert done.returncode == 0, done.stderr
        return (site.site / "own/object-jar.txt").read_text()

    assert built_with("b'old'", "1.0") == "old"
    assert built_with("b'new'", "1.0") == "old"  # which shows that the cache was used
    assert built_with("b'new'", "1.1") == "new"


def reader(method):
    return f"""
class Own(Reader):
    suffixes = (".own",)
    def read(self, file): return [(1, dict(title="A"))]
    {method}
plugin = Plugin(readers=[Own()])
"""


def output(method):
    return OUTPUT.format("b''").replace("plugin =", f"    {method}\nplugin =")


SETTINGS, OWN, ROW = "content/site.yaml", "content/objects/a.own", "content/objects/t.csv"
FAILURES = {
    "import": ("1 / 0", "ZeroDivisionError", (SETTINGS, 5)),
    "exit": ("raise SystemExit(3)", "SystemExit: 3", (SETTINGS, 5)),
    "no plugin": ("plugin = 3", "not a predella.Plugin", (SETTINGS, 5)),
    "no reader": ("plugin = Plugin(readers=[Reader])", "not an instance", None),
    "suffixes": (reader("suffixes = '.own'"), "must be a tuple", None),
    "claims": (reader("def claims(self, file): 1 / 0"), "ZeroDivisionError", (OWN, 1)),
    "split": (reader("def split(self, file): yield 1 / 0"), "ZeroDivisionError", (OWN, 1)),
    "read": (reader("def read(self, file): yield 1 / 0"), "ZeroDivisionError", (OWN, 1)),
    "no line": (reader("def read(self, file): yield dict(id=1, title=2)"), "ValueError", (OWN, 1)),
    "check": (
        "plugin = Plugin(checks=[lambda record: record['_label'] == 'Cup' and 1 / 0])",
        "ZeroDivisionError",
        (ROW, 3),
    ),
    "no fault": ("plugin = Plugin(checks=[lambda record: ['wrong']])", "predella.warning", None),
    "filter": (
        "plugin = Plugin(filters={'loud': lambda text: 1 / 0})",
        "ZeroDivisionError",
        ("templates/404.html", 2),
    ),
    "taken name": ("plugin = Plugin(filters={'safe': str})", "a filter named safe", None),
    "render": (OUTPUT.format("1 / 0"), "ZeroDivisionError", (SETTINGS, 5)),
    "collect": (output("def collect(self, chunk, site): 1 / 0"), "ZeroDivisionError", None),
    "combine": (output("def combine(self, notes, site): yield 1 / 0"), "ZeroDivisionError", None),
    "path": (output("def site_files(self, plan): yield '../x.txt', b''"), "../x.txt", None),
}


@pytest.mark.parametrize("hook", FAILURES)
def test_a_failure_names_the_plugin_and_leaves_the_old_site(project, installed, hook):
    code, reason, place = FAILURES[hook]
    site = project({"objects/t.csv": "id,title\n1,Jar\n2,Cup\n", "objects/a.own": ""}).build()
    before = site.files()
    installed("own", code, "3.1")
    template = "\n{{ 'a'|loud }}" if hook == "filter" else "Gone"
    outcome = project({"../templates/404.html": template}, ON).attempt(skip_invalid=True)
    (problem,) = outcome.errors
    assert problem.code == "plugin-failed"
    assert problem.message.startswith("the plugin own 3.1 failed: ")
    assert reason in problem.message
    assert place in (None, (problem.file, problem.line))
    assert not outcome.published
    assert site.files() == before


def test_a_failure_in_a_worker_is_a_message_too(project, tmp_path):
    install(tmp_path / "packages", "own", OUTPUT.format("record.view.colour"))
    site = project({"objects/t.csv": "id\n" + "".join(f"{n}\n" for n in range(1000))}, ON)
    done = python("-m", "predella", "build", site.root, "--jobs=2", packages=tmp_path / "packages")
    assert done.returncode == 1
    assert "the plugin own 1.0 failed: AttributeError" in done.stderr
    assert "line 6 of plugin_own.py" in done.stderr
    assert "Traceback" not in done.stderr


CHECK = """
def dated(record):
    record["_label"] = "changed"
    if record["type"] == "HumanMadeObject" and "produced_by" not in record:
        yield error("undated", "it has no date", "add one")
plugin = Plugin(checks=[dated])
"""


def test_a_check_gives_problems_at_the_record_and_cannot_change_it(project, installed):
    installed("own", CHECK)
    site = project(JAR | {"objects/t.csv": "id,title,date\n1,Cup,1700\n2,Mug,\n"}, ON)
    assert [(p.code, p.file, p.line, p.record) for p in site.check()] == [
        ("undated", "content/objects/jar.yaml", 2, "jar"),
        ("undated", ROW, 3, "2"),
    ]
    records = site.build(skip_invalid=True).records("object")
    assert {slug: record["_label"] for slug, record in records.items()} == {"1": "Cup"}


def test_what_a_filter_returns_is_escaped(project, installed):
    installed("own", "plugin = Plugin(filters={'loud': lambda text, end: text.upper() + end})")
    site = project({"../templates/404.html": "{{ 'gone'|loud(end='<b>') }}"}, ON).build()
    assert (site.site / "404.html").read_text() == "GONE&lt;b&gt;"
    (problem,) = site.write({"../templates/404.html": "{{ nil|loud('') }}"}).attempt().errors
    assert (problem.code, problem.message) == ("bad-template", "'nil' is undefined")


def test_the_manuals_plugin_works(project, installed):
    manual = (REPOSITORY / "docs/plugins.md").read_text("utf-8")
    installed("cards", re.findall(r"(?s)```python\n(.*?)```", manual)[0])
    template = re.findall(r"`(\{\{.*\}\})`", manual)[0]
    files = {"objects/a.cards": "\njar: Water jar", "../templates/record.html": template}
    site = project(files, "plugins: [cards]").build()
    assert [(p.code, p.line) for p in site.problems] == [("undated", 2)]
    assert (site.site / "labels/object-jar.txt").read_text() == "Water jar"
    assert (site.site / "object/jar.html").read_text() == "WATER JAR"
    (problem,) = site.write({"objects/a.cards": "jar: A\ncup"}).check()
    assert (problem.code, problem.line) == ("card-syntax", 2)
