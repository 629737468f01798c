from mdst.ui.common.shell import show_page
from mdst.ui.compare.page import compare_page

show_page("Compare", compare_page)
