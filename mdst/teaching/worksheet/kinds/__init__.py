"""The four exercises in words for paper, each with its worked solution and its bounds on difficulty."""
