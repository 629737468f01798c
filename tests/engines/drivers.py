"""Debian's WebKitGTK and Firefox behind one small interface. Playwright drives only its own builds of them."""

import base64
import json
import os
import shutil
import socket
import subprocess
import time
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

import psutil

from tests.browser.driving import PATIENCE
from tests.jobs.works import until
from tests.test_lookups import listens

MINI_BROWSER = next(Path("/usr/lib").glob("*/webkit2gtk-*/MiniBrowser"), None)
FIREFOX = shutil.which("firefox-esr") or shutil.which("firefox")
MISSING = {
    "webkit": not (MINI_BROWSER and shutil.which("WebKitWebDriver") and shutil.which("Xvfb"))
    and "needs WebKitGTK (Debian: webkit2gtk-driver, xvfb)",
    "firefox": not FIREFOX and "needs Firefox (Debian: firefox-esr)",
}
# Neither window would get as narrow as a phone with its toolbar.
_GTK_CSS = "button, entry, toolbar, toolitem { min-width: 0; padding: 0; margin: 0; border-width: 0; }"
_CHROME_CSS = "#navigator-toolbox { display: none !important; } :root, body { min-width: 0 !important; }"
_FIREFOX_SETTINGS = {
    "toolkit.legacyUserProfileCustomizations.stylesheets": True,
    "ui.prefersReducedMotion": 1,
    # It asks nothing of the outside.
    "network.dns.disabled": True,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "services.settings.server": "data:,",
    "app.normandy.enabled": False,
    "browser.region.network.url": "",
    "datareporting.policy.dataSubmissionEnabled": False,
    "dom.push.connection.enabled": False,
    "media.gmp-manager.updateEnabled": False,
}
_COLLECT_ERRORS = """if (!window.faults) {
  window.faults = [];
  addEventListener("error", (event) => /ResizeObserver loop/.test(event.message) || faults.push(event.message));
  addEventListener("unhandledrejection", (event) => faults.push(String(event.reason)));
}"""


class Engine:
    """Both drivers have WebDriver's commands, under names of their own."""

    def __init__(self, driver, execute, navigate, perform):
        self.driver, self._execute, self._navigate, self._perform = driver, execute, navigate, perform

    def open(self, address):
        self._navigate(address)
        self._execute(_COLLECT_ERRORS)

    def reload(self):
        assert self.faults() == []
        self.driver.refresh()
        self._execute(_COLLECT_ERRORS)

    def faults(self):
        return self.ask("faults") + ["a traceback"] * self.ask("$$('[data-testid=stException]').length")

    def ask(self, expression):
        """JavaScript in which `$$` finds all that is on show, and `player` is the first player."""
        return self._execute(
            "const $$ = (selector) => [...document.querySelectorAll(selector)].filter((one) => one.offsetParent);"
            f"const player = $$('.mdst-player')[0]?.player; return {expression}"
        )

    def wait(self, expression):
        deadline = time.monotonic() + PATIENCE / 1000
        while not (found := self.ask(expression)):
            assert time.monotonic() < deadline, f"never true: {expression}; faults: {self.faults()}"
            time.sleep(0.1)
        return found

    def says(self, selector, words):
        self.wait(f"$$({json.dumps(selector)}).some((one) => one.textContent.includes({json.dumps(words)}))")

    def box(self, selector, words=""):
        """Left, top, width and height of the first match, once it is in view."""
        found = f"$$({json.dumps(selector)}).find((one) => one.textContent.includes({json.dumps(words)}))"
        self.wait(f"Boolean({found})")
        self.ask(f"{found}.scrollIntoView({{ block: 'nearest' }})")
        return self.ask(f"(({{ x, y, width, height }}) => [x, y, width, height])({found}.getBoundingClientRect())")

    def spot(self, selector, across=0.5, down=0.5, words=""):
        left, top, width, height = self.box(selector, words)
        return left + across * width, top + down * height

    def press(self, words, selector="button"):
        self.drag(self.spot(selector, words=words))

    def drag(self, *points):
        """With one point, a click."""
        first, *rest = ({"type": "pointerMove", "x": round(x), "y": round(y), "duration": 0} for x, y in points)
        steps = [first, {"type": "pointerDown", "button": 0}, *rest, {"type": "pointerUp", "button": 0}]
        self._perform([{"type": "pointer", "id": "mouse", "parameters": {"pointerType": "mouse"}, "actions": steps}])

    def send_file(self, path):
        self.wait("$$('input[type=file]').length")
        self.driver.find_element("css selector", "input[type=file]").send_keys(str(path))

    def resize(self, width, height):
        """Of the page. A window's size includes its frame."""
        outer = width, height
        for _ in range(2):
            self.driver.set_window_rect(width=outer[0], height=outer[1])
            time.sleep(0.3)
            inner = self._execute("return [innerWidth, innerHeight]")
            outer = outer[0] + width - inner[0], outer[1] + height - inner[1]


class Firefox(Engine):
    def screenshot(self):
        return base64.b64decode(self.driver.screenshot(full=False))

    def pdf(self):
        return base64.b64decode(self.driver._send_message("WebDriver:Print", {}, key="value"))


class WebKit(Engine):
    def screenshot(self):
        return self.driver.get_screenshot_as_png()


@contextmanager
def _running(*command, **settings):
    process = subprocess.Popen(command, stderr=subprocess.DEVNULL, **{"stdout": subprocess.DEVNULL} | settings)
    try:
        yield process
    finally:
        for part in [*psutil.Process(process.pid).children(recursive=True), process]:
            with suppress(psutil.Error):
                part.kill()
        process.communicate()


def _free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def _write(file, text):
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(text)


@contextmanager
def firefox(home):
    from marionette_driver.marionette import Marionette

    port = _free_port()
    settings = _FIREFOX_SETTINGS | {"marionette.port": port}
    _write(home / "user.js", "".join(f"user_pref({json.dumps(item)[1:-1]});\n" for item in settings.items()))
    _write(home / "chrome/userChrome.css", _CHROME_CSS)
    flags = "--headless", "--marionette", "--no-remote", "--profile", home
    with _running(FIREFOX, *flags, env=os.environ | {"HOME": str(home)}):
        driver = Marionette("127.0.0.1", port=port)
        driver.raise_for_port(timeout=120)
        driver.start_session()
        yield Firefox(
            driver,
            lambda script: driver.execute_script(script, sandbox=None),
            driver.navigate,
            lambda actions: driver.actions.perform(actions),
        )
        driver.delete_session()


@contextmanager
def webkit(home):
    from selenium.webdriver import Remote, WebKitGTKOptions
    from selenium.webdriver.remote.command import Command
    from selenium.webdriver.remote.file_detector import UselessFileDetector

    _write(home / ".config/gtk-3.0/gtk.css", _GTK_CSS)
    _write(home / ".config/gtk-3.0/settings.ini", "[Settings]\ngtk-enable-animations=false\n")
    port, options = _free_port(), WebKitGTKOptions()
    options.binary_location = str(MINI_BROWSER)
    options.add_argument("--automation")
    with ExitStack() as stack:
        screen = _running("Xvfb", "-displayfd", "1", "-screen", "0", "1600x1000x24", stdout=subprocess.PIPE)
        display = stack.enter_context(screen).stdout.readline().decode().strip()
        environment = os.environ | {"HOME": str(home), "DISPLAY": f":{display}"}
        stack.enter_context(_running("WebKitWebDriver", f"--port={port}", "--host=127.0.0.1", env=environment))
        until(lambda: listens(port))
        driver = Remote(f"http://127.0.0.1:{port}", options=options, file_detector=UselessFileDetector())
        yield WebKit(
            driver,
            driver.execute_script,
            driver.get,
            lambda actions: driver.execute(Command.W3C_ACTIONS, {"actions": actions}),
        )


ENGINES = {"webkit": webkit, "firefox": firefox}
