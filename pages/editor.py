from mdst.ui.common.shell import show_page
from mdst.ui.editor.page import editor_page

show_page("Editor", editor_page)
