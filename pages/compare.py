from mdst.ui.compare.page import compare_page

compare_page()
