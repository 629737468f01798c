from mdst.ui.watch.page import watch_page

watch_page()
