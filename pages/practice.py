from mdst.ui.common.shell import open_page
from mdst.ui.internals.host import prepare_server
from mdst.ui.practice.page import practice_page

prepare_server()
open_page("Practice")
practice_page()
