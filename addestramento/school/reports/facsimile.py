"""A form's paper layout drawn in HTML: blank or filled, with verdicts on it if there are any."""

from collections.abc import Iterable

from markupsafe import Markup

from addestramento.paperwork.dispatch import Dispatch
from addestramento.paperwork.layout import PaperCaption, Sheet, arrange, lay_out
from addestramento.school.reports.rendering import render
from addestramento.school.reports.wording import SIGNS


def form_html(sheet: Sheet) -> Markup:
    """One `<article class="modulo">`, which needs `stylesheet`."""
    paper = arrange(sheet)
    return Markup(
        render("facsimile_form.html", sheet=sheet, paper=paper, captions=PaperCaption, signs=SIGNS)
    )


def stylesheet() -> Markup:
    """The rules for `form_html`, all under `.modulo`."""
    return Markup(render("facsimile.css"))


def page(dispatches: Iterable[Dispatch], title: str) -> str:
    """A self-contained document, one A4 sheet for each dispatch."""
    forms = [form_html(lay_out(dispatch, signed=True)) for dispatch in dispatches]
    return render("facsimile_page.html", title=title, forms=forms, stylesheet=stylesheet())
