import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.driving import PATIENCE, PLAYER, idle, launch, running_app

PROJECTOR = {"width": 1366, "height": 768}
MEDIA = {"color_scheme": "light", "reduced_motion": "reduce"}  # gliding is slow without a GPU, and has its own tests
EVERY_STEP = "try { localStorage['mdst-level'] = 'steps' } catch {}"


def new_tab(browser, story=False, **options):
    """Most tests are about single steps, so their visitor has chosen that level."""
    context = browser.new_context(**options)
    if not story:
        context.add_init_script(EVERY_STEP)
    return context.new_page()


@pytest.fixture(scope="session")
def app(tmp_path_factory):
    with running_app(tmp_path_factory.mktemp("elsewhere")) as (address, _):
        yield address


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield launch(playwright)


@pytest.fixture(scope="session")
def warm_tab(browser):
    """Shared between tests, since a tab that has compiled Streamlit's scripts loads the app in half the time."""
    return new_tab(browser, viewport=PROJECTOR)


def forget_the_visitor(tab, app):
    tab.goto(f"{app}/_stcore/health")  # a page of the same origin, which keeps the tab's process
    tab.evaluate("localStorage.clear(), sessionStorage.clear()")
    tab.set_viewport_size(PROJECTOR)
    tab.mouse.move(0, 0)


@pytest.fixture
def visit(browser, app, warm_tab):
    """Open an address as a new visitor. Any script error, traceback or request beyond loopback fails the test."""
    pages, faults = [], []

    def watch(request):
        if not request.url.startswith(("http://127.0.0.1:", "data:", "blob:", "file:")):
            faults.append(request.url)

    listeners = {"request": watch, "pageerror": lambda error: faults.append(error.stack)}

    def open_page(address, beside=None, **options):
        """With `beside`, as another tab of that page's visitor. To add scripts or routes, begin at about:blank."""
        if beside:
            page = beside.context.new_page()
        elif address.startswith(app) and options.keys() <= MEDIA.keys() and warm_tab not in pages:
            page = warm_tab
            page.emulate_media(**MEDIA | options)
        else:
            page = new_tab(browser, **{"viewport": PROJECTOR} | MEDIA | options)
        for event, listener in listeners.items():
            page.on(event, listener)
        page.set_default_timeout(PATIENCE)
        pages.append(page)
        page.goto(address)
        return page

    yield open_page
    for page in pages:
        if not page.is_closed():
            faults += page.get_by_test_id("stException").all_inner_texts()
    for page in pages:
        if page is not warm_tab:
            (page if page.context is warm_tab.context else page.context).close()
    if warm_tab in pages:
        for event, listener in listeners.items():
            warm_tab.remove_listener(event, listener)
        forget_the_visitor(warm_tab, app)
    assert faults == []


@pytest.fixture
def page(visit, app):
    """The first screen, loaded."""
    page = visit(app)
    expect(page.locator(PLAYER)).to_be_visible()
    idle(page)
    return page
