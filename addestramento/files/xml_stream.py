"""XML as a stream of elements, in memory that does not depend on the document."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import IO
from xml.parsers import expat

_CHUNK_BYTES = 16_384
# Far more than a spreadsheet writes. Each bounds something that the parser has to hold.
_MAX_DEPTH = 64
_MAX_NAMES = 5000
_MAX_TAG_BYTES = 1_000_000
_MAX_TEXT_CHARACTERS = 200_000


@dataclass(slots=True)
class Element:
    """An element without its children. Its name has no prefix; those of its attributes keep it."""

    name: str
    attributes: dict[str, str]
    parent: "Element | None"
    text: str = ""  # what follows its last child, if it has any

    def is_in(self, name: str) -> bool:
        """Whether its parent has that name."""
        return self.parent is not None and self.parent.name == name


def elements(file: IO[bytes]) -> Iterator[Element]:
    """Each element as it closes, so children before their parent.

    Raises ValueError if the XML is malformed, or could be held only in too much memory.
    """
    names: dict[str, str] = {}
    collector, parser = _Collector(), expat.ParserCreate(intern=names)
    parser.buffer_text = True
    parser.StartElementHandler = collector.start
    parser.EndElementHandler = collector.end
    parser.CharacterDataHandler = collector.add_text
    parser.StartDoctypeDeclHandler = _refuse_doctype
    fed = 0
    try:
        while chunk := file.read(_CHUNK_BYTES):
            parser.Parse(chunk)
            fed += len(chunk)
            if fed - parser.CurrentByteIndex > _MAX_TAG_BYTES or len(names) > _MAX_NAMES:
                raise ValueError("a tag is too long, or there are too many names")
            yield from collector.closed
            collector.closed.clear()
        parser.Parse(b"", True)
    except expat.ExpatError as error:
        raise ValueError(error) from error
    yield from collector.closed


class _Collector:
    def __init__(self) -> None:
        self.closed: list[Element] = []
        self._open = [Element("", {}, None)]

    def start(self, name: str, attributes: dict[str, str]) -> None:
        if len(self._open) > _MAX_DEPTH:
            raise ValueError("nested too deeply")
        parent = self._open[-1]
        parent.text = ""
        self._open.append(Element(name.rpartition(":")[2], attributes, parent))

    def end(self, _name: str) -> None:
        self.closed.append(self._open.pop())

    def add_text(self, text: str) -> None:
        self._open[-1].text += text
        if len(self._open[-1].text) > _MAX_TEXT_CHARACTERS:
            raise ValueError("a text is too long")


def _refuse_doctype(*_: object) -> None:
    raise ValueError("a document type may define entities of any size")
