import signal

import pytest
from support.browser import launch, new_page
from support.projects import Project, demo, sample

# A run in the background ignores Ctrl-C, and the servers that tests stop with it would too.
if signal.getsignal(signal.SIGINT) is signal.SIG_IGN:
    signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = launch(playwright)
        yield browser
        browser.close()


@pytest.fixture
def page(browser):
    page = new_page(browser)
    yield page
    page.context.close()


@pytest.fixture
def project(tmp_path):
    """Makes a project from files, by their names below content/, and further settings."""
    return lambda *arguments, **options: Project(tmp_path / "project", *arguments, **options)


@pytest.fixture(scope="session", autouse=True)
def own_cache_key(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SOURCE_DATE_EPOCH", "1800000000")  # so that two builds give the same bytes
        patch.delenv("CI", raising=False)  # which hides samples in the messages
        patch.setenv("XDG_CACHE_HOME", str(tmp_path_factory.mktemp("home")))
        yield


@pytest.fixture(scope="session")
def sample_site(tmp_path_factory):
    return sample(tmp_path_factory.mktemp("sample"), "https://museum.example/the/works/").build()


@pytest.fixture(scope="session")
def demo_site(tmp_path_factory):
    return demo(tmp_path_factory.mktemp("demo")).build()
