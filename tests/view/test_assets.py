import re

import pytest

from mdst.view import assets

ENTRIES = (
    "hosts/streamlit.js",
    "hosts/standalone.js",
    "hosts/lesson-streamlit.js",
    "hosts/lesson-standalone.js",
    "hosts/door.js",
    "hosts/controls.js",
    "hosts/bootstrap.js",
)


@pytest.mark.parametrize("entry", ENTRIES)
def test_a_joined_script_has_no_import_left(entry):
    assert re.findall(r"^import\b.*", assets.player_script(entry), re.MULTILINE) == []


def test_every_module_is_used():
    used = {name for entry in ENTRIES for name in re.findall(r"^// (\S+\.js)$", assets.player_script(entry), re.M)}
    assert used | {"types.js", "lesson/types.js"} == {
        file.relative_to(assets.PLAYER_FOLDER).as_posix() for file in assets.PLAYER_FOLDER.rglob("*.js")
    }
