from mdst.ui.common.shell import open_page
from mdst.ui.editor.page import editor_page

open_page("Editor")
editor_page()
