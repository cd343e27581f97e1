"""A dispatch drawn as its paper form, blank or filled, with verdicts on it if there are any."""

from collections.abc import Iterable, Mapping

from markupsafe import Markup

from addestramento.paperwork.dispatch import Dispatch
from addestramento.paperwork.layout.paper import Mark, lay_out
from addestramento.school.reports.rendering import render

__all__ = ["Mark", "form_html", "page", "stylesheet"]


def form_html(
    dispatch: Dispatch, marks: Mapping[str, Mark] | None = None, *, receiver: bool = False
) -> Markup:
    """One `<article class="modulo">`. With `receiver`, the receiver's boxes are filled too."""
    marks = marks or {}
    return Markup(
        render(
            "facsimile_form.html",
            dispatch=dispatch,
            sheet=lay_out(dispatch, marks),
            marks=marks,
            receiver=receiver and bool(dispatch.values),
        )
    )


def stylesheet() -> Markup:
    """The rules for `form_html`, all under `.modulo`."""
    return Markup(render("facsimile.css"))


def page(dispatches: Iterable[Dispatch], title: str) -> str:
    """A self-contained document, one A4 sheet for each dispatch."""
    forms = [form_html(dispatch, receiver=True) for dispatch in dispatches]
    return render("facsimile_page.html", title=title, forms=forms, stylesheet=stylesheet())
