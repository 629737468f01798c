from mdst.ui.practice.page import practice_page

practice_page()
