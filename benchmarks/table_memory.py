"""The memory that `classi importa` takes on tables made to need as much as they can.

Run as `python -m benchmarks.table_memory`, on Linux. It exits 1 if any passes the limit, or ends
in anything but an import or a refusal.
"""

import io
import os
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, repeat
from pathlib import Path

from openpyxl import Workbook

LIMIT_MB = 500
HEADER = "Cognome;Nome\r\nRossi;Anna\r\n"
# One such character makes Python hold a whole string at four bytes each.
WIDE = "🚂"
SHARED_LINK = '<Relationship Type="x/sharedStrings" Id="s" Target="testi.xml"/></Relationships>'

Maker = Callable[[Path], None]


def times(text: str, count: int) -> Iterator[str]:
    """In pieces: a child starts with its parent's peak memory, so this process must stay small."""
    return repeat(text * (count // 1000), 1000)


def csv(*pieces: Iterable[str], encoding: str = "utf-8") -> Maker:
    def make(path: Path) -> None:
        with path.open("w", encoding=encoding, errors="surrogateescape", newline="") as file:
            file.writelines(chain([HEADER], *pieces))

    return make


def xlsx(
    rows: Iterable[str] = (), strings: Iterable[str] = (), styles: Iterable[str] = ()
) -> Maker:
    """A short class list, with more XML in its sheet, its shared strings or its styles."""
    insertions = {
        "xl/worksheets/sheet1.xml": ("</sheetData>", rows),
        "xl/styles.xml": ("</cellXfs>", styles),
        "xl/testi.xml": ("</sst>", strings),
    }

    def make(path: Path) -> None:
        book, plain = Workbook(), io.BytesIO()
        for line in HEADER.split():
            book.worksheets[0].append(line.split(";"))
        book.save(plain)
        with zipfile.ZipFile(plain) as source:
            parts = {name: source.read(name).decode() for name in source.namelist()}
        links = "xl/_rels/workbook.xml.rels"
        parts[links] = parts[links].replace("</Relationships>", SHARED_LINK)
        parts["xl/testi.xml"] = "<sst></sst>"
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target:
            for name, xml in parts.items():
                mark, added = insertions.get(name, ("\0", ()))
                before, mark, after = xml.partition(mark)
                with target.open(name, "w") as part:
                    for piece in chain([before], added, [mark, after]):
                        part.write(piece.encode())

    return make


LONG_CELL = f"{WIDE}{'x' * 14}"
PADDING = ";" * 83 + "\r\n"
INLINE_CELL = f'<c t="str"><v>{LONG_CELL}</v></c>'
TABLES = {
    "CSV, a million empty rows of 90 columns": csv(times(";" * 90 + "\r\n", 1_048_000)),
    "The same in UTF-16, 40 columns": csv(times(";" * 40 + "\r\n", 1_048_000), encoding="utf-16"),
    "CSV, one line of 3 million cells": csv(times("ab;", 3_300_000), [WIDE]),
    "CSV, padding and then 10 MB of mixed encodings": csv(
        times(PADDING, 1_048_000), [f"à{WIDE}e\u0301"], times("abc\udce8\r", 1_780_000)
    ),
    "CSV, padding and then the most cells": csv(
        times(PADDING, 1_048_000), times(f"{WIDE}{'x' * 12};" * 6 + "\n", 84_000)
    ),
    "xlsx, one row of 5 million cells": xlsx(
        chain(["<row>"], times("<c><v>1</v></c>", 5_000_000), ["</row>"])
    ),
    "xlsx, a million empty styled rows": xlsx(times('<row ht="9"><c s="0"/></row>', 1_048_000)),
    "xlsx, the most cells and shared strings": xlsx(
        times(f"<row>{INLINE_CELL * 6}</row>", 84_000),
        times(f"<si><t>{LONG_CELL}abcde</t></si>", 500_000),
    ),
    "xlsx, 5 million shared strings": xlsx(strings=times("<si><t>ab</t></si>", 5_000_000)),
    "xlsx, 15 million styles": xlsx(styles=times("<xf/>", 15_000_000)),
    "xlsx, one tag of 90 MB": xlsx(chain(['<row a="'], times("x", 90_000_000), ['"/>'])),
    "xlsx, elements nested 30 million deep": xlsx(times("<a>", 30_000_000)),
}


def measure(make: Maker, folder: Path) -> tuple[int, float, float, str]:
    """The command's exit code, peak megabytes and CPU seconds, and the last thing that it said."""
    table, output = folder / "tabella", folder / "uscita"
    make(table)
    command = [sys.executable, "-m", "addestramento", "classi", "importa", str(table)]
    environment = os.environ | {"ADDESTRAMENTO_DATI": str(folder), "ADDESTRAMENTO_DATABASE": ""}
    with output.open("wb") as said:
        child = subprocess.Popen(command, env=environment, stdout=said, stderr=said)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    last = output.read_text("utf-8").splitlines()[-1].replace(str(table), "")
    return child.returncode, usage.ru_maxrss * 1024 / 1e6, usage.ru_utime + usage.ru_stime, last


def main() -> int:
    failed = False
    print("| Table | Peak MB | CPU s | Result |\n|---|---|---|---|")
    for name, make in TABLES.items():
        with tempfile.TemporaryDirectory() as folder:
            code, megabytes, cpu_s, said = measure(make, Path(folder))
        print(f"| {name} | {megabytes:.0f} | {cpu_s:.1f} | {said[:70]} |", flush=True)
        failed |= megabytes > LIMIT_MB or code not in (0, 2)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
