from mdst.ui.common.shell import open_page
from mdst.ui.watch.page import watch

open_page("Watch Δ shrink")
watch()
