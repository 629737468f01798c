from mdst.ui.common.shell import open_page
from mdst.ui.compare.page import compare_page

open_page("Compare")
compare_page()
