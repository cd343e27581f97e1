"""Where a drill's report goes."""

import re
from collections.abc import Sequence
from datetime import datetime
from itertools import count
from pathlib import Path

from addestramento import paths
from addestramento.files.text import os_error
from addestramento.files.writing import write_file
from addestramento.school.reports.call import CallLog, call_page
from addestramento.speech.audio import encode, join


def report_folder(chosen: Path | None) -> Path:
    """Made before the call, so that a folder that cannot be written costs no drill."""
    folder = chosen or paths.data_dir() / "rapporti"
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise os_error(error, folder) from error
    return folder


def save_report(
    logs: Sequence[CallLog], folder: Path, name: str, trainee: str, *, wav: bool
) -> None:
    """Write the page of a drill under a name not yet taken, and with `wav` its audio too."""
    when = datetime.now()
    stem = f"{re.sub(r'[^a-zA-Z0-9]+', '-', name)[:60]}-{when:%Y%m%d-%H%M%S}"
    stems = (stem if n == 1 else f"{stem}-{n}" for n in count(1))
    page = next(path for each in stems if not (path := folder / f"{each}.html").exists())
    write_file(page, call_page(logs, trainee, when))
    print(f"\nRapporto: {page.resolve()}")
    if wav:
        write_file(page.with_suffix(".wav"), encode(join(log.samples() for log in logs), "wav"))
        print(f"Registrazione: {page.with_suffix('.wav').resolve()}")
