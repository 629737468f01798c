"""The five views by name. Links and the command line need these without any of the drawing code."""

from typing import Literal, get_args

View = Literal["drawn", "tree", "layers", "close-up", "proof"]
VIEWS: tuple[View, ...] = get_args(View)
