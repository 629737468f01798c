from mdst.ui.common.shell import open_page
from mdst.ui.practice.page import practice_page

open_page("Practice")
practice_page()
