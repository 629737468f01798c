from mdst.ui.lesson.page import lesson_page

lesson_page()
