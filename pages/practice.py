from mdst.ui.common.shell import show_page
from mdst.ui.practice.page import practice_page

show_page("Practice", practice_page)
