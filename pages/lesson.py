from mdst.ui.common.shell import show_page
from mdst.ui.lesson.page import lesson_page

show_page("Lesson", lesson_page)
