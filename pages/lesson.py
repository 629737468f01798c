from mdst.ui.common.shell import open_page
from mdst.ui.internals.host import prepare_server
from mdst.ui.lesson.page import lesson_page

prepare_server()
open_page("Lesson")
lesson_page()
