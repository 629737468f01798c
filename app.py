from mdst.ui.common.shell import show_page
from mdst.ui.watch.page import watch

show_page("Watch Δ shrink", watch)
