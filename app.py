from mdst.ui.common.shell import open_page
from mdst.ui.internals.host import prepare_server
from mdst.ui.watch.page import watch

prepare_server()
open_page("Watch Δ shrink")
watch()
