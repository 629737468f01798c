from mdst.ui.common.shell import open_page
from mdst.ui.compare.page import compare_page
from mdst.ui.internals.host import prepare_server

prepare_server()
open_page("Compare")
compare_page()
