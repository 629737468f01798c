from mdst.ui.common.shell import open_page
from mdst.ui.editor.page import editor_page
from mdst.ui.internals.host import prepare_server

prepare_server()
open_page("Editor")
editor_page()
