from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.driving import PLAYER, launch, running_app

PROJECTOR = {"width": 1366, "height": 768}


@pytest.fixture(scope="session")
def app(tmp_path_factory):
    with running_app(tmp_path_factory.mktemp("elsewhere")) as (address, _):
        yield address


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield launch(playwright)


@pytest.fixture(scope="session")
def profile(browser):
    """Shared for its cache. What it keeps of a visitor is cleared before each test."""
    return browser.new_context(viewport=PROJECTOR)


@pytest.fixture
def visit(browser, profile):
    """Open an address as a new visitor. Any script error, traceback or request beyond loopback fails the test."""
    pages, faults = [], []

    def watch(request):
        if not request.url.startswith(("http://127.0.0.1:", "data:", "blob:", "file:")):
            faults.append(request.url)

    def open_page(address, beside=None, **options):
        """With `beside`, as another tab of that page's visitor."""
        if beside:
            page = beside.context.new_page()
        elif options or any(other.context is profile and not other.is_closed() for other in pages):
            page = browser.new_context(**{"viewport": PROJECTOR} | options).new_page()
        else:
            page = profile.new_page()
            profile.clear_cookies()
            origin = {"origin": f"http://{urlsplit(address).netloc}", "storageTypes": "local_storage"}
            profile.new_cdp_session(page).send("Storage.clearDataForOrigin", origin)
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.on("request", watch)
        pages.append(page)
        page.goto(address)
        return page

    yield open_page
    for page in pages:
        if not page.is_closed():
            faults += page.get_by_test_id("stException").all_inner_texts()
    for page in pages:
        (page if page.context is profile else page.context).close()
    assert faults == []


@pytest.fixture
def page(visit, app):
    """The first screen, loaded."""
    page = visit(app)
    expect(page.locator(PLAYER)).to_be_visible()
    return page
