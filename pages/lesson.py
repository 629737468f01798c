from mdst.ui.common.shell import open_page
from mdst.ui.lesson.page import lesson_page

open_page("Lesson")
lesson_page()
