"""A trainee's or a class's progress as a page, or as a section of one."""

from datetime import datetime

from markupsafe import Markup

from addestramento.school.records.proposal import Proposal
from addestramento.school.records.statistics import Progress, Rate
from addestramento.school.reports import plots
from addestramento.school.reports.rendering import render

ROWS_SHOWN = 10
ERROR_NAMES = {
    "omissione": "Omissione",
    "sostituzione": "Un valore per un altro",
    "inversione": "Inversione",
    "aggiunta": "Aggiunta",
    "negazione": "Negazione persa o aggiunta",
    "non_cifra_per_cifra": "Non detto cifra per cifra",
    "alfabeto": "Senza alfabeto fonetico",
    "": "Rilevato dall'esaminatore",
}
PROGRESS_CSS = Markup(render("progress.css"))


def percent(rate: Rate) -> str:
    """Rounded down, so that 100% means no error."""
    return f"{100 * rate.right // rate.total}%" if rate.total else "–"


def thousands(number: int) -> str:
    """The number with Italian separators: 12.345."""
    return f"{number:,}".replace(",", ".")


def progress_section(progress: Progress, proposal: Proposal | None = None) -> Markup:
    """One `<div class="progressi">`, whose headings are `h2`. It needs `PROGRESS_CSS`."""
    measures = [("fields", "Campi corretti")]
    if len({period.day for period in progress.timeline}) == len(progress.timeline):
        measures.append(("calls", "Chiamate senza errori"))
    section = render(
        "progress_section.html",
        progress=progress,
        proposal=proposal,
        plots=[(name, plots.over_time(progress.timeline, key, name)) for key, name in measures],
        frame=plots,
        fields=progress.fields[:ROWS_SHOWN],
        errors=[(ERROR_NAMES.get(kind, kind), times) for kind, times in progress.errors],
        confusions=[
            (f"«{b}» al posto di «{a}»", n) for a, b, n in progress.confusions[:ROWS_SHOWN]
        ],
        percent=percent,
        thousands=thousands,
    )
    return Markup(section)


def progress_page(progress: Progress, proposal: Proposal | None = None) -> str:
    """A self-contained document."""
    return render(
        "progress_page.html",
        subject=progress.subject,
        today=datetime.now(),
        stylesheet=PROGRESS_CSS,
        section=progress_section(progress, proposal),
    )
