from mdst.ui.editor.page import editor_page

editor_page()
