"""The "Share and export" control. Until it is open it is empty, and files are made only when asked for."""

from __future__ import annotations

import html

import streamlit as st

from mdst.saved.link import Link, write_link
from mdst.ui.common.session import Session
from mdst.ui.watch.rows import row


def share_and_export(current: Session) -> None:
    panel = st.popover("Share and export", key="share", on_change="rerun")
    with panel, st.container(key="takeaway"):
        if panel.open:
            _link_to_this_step(current)
            from mdst.ui.watch.downloads import downloads  # only now, to keep it off the way to the first screen

            downloads(current)


def _link_to_this_step(current: Session) -> None:
    source, view = current.showing.source, current.view
    link = Link(
        source.sample or source.graph,
        current.showing.options,
        view.get("step", 0),
        view.get("view"),
        current.showing.link_version,
        view.get("scene", 0),
    )
    showing = current.showing
    query = write_link(link) if showing.repeatable else None
    with row("link", f"Link to step {link.step:,}" if link.scene is None else "Link to this scene"):
        if query:
            st.button("Copy", key="browser--copy-link")  # served by the browser
            # Not st.code, whose highlighter would double what the first screen has to load.
            address = f"{(st.context.url or '').rstrip('/')}/?{query}"
            st.html(f'<code class="mdst-link">{html.escape(address)}</code>')
        elif not showing.repeatable:
            cause = "came from a run file" if showing.from_run_file else "was stopped before its end"
            st.caption(
                f"A link solves the graph again, and this run {cause}, so its steps could differ. "
                f"Pass on the run file or the offline HTML instead, and name step {link.step:,}."
            )
        else:
            st.caption("This graph is too large for a link. Pass on the run file or the offline HTML instead.")
