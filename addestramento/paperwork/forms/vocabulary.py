"""The lexicon from its files' trees. Later files add to earlier ones."""

from collections.abc import Iterable

from addestramento.files.tree import Node
from addestramento.italian.lexicon import Abbreviation, Letter, Lexicon, spaced, squeezed
from addestramento.paperwork.forms.model import Form
from addestramento.paperwork.forms.parse import check_format

_SECTIONS = (
    "formato", "alfabeto", "abbreviazioni", "sinonimi", "articoli", "congiunzioni", "preposizioni",
    "intercalari", "negazioni", "termini", "procedura", "battute", "pronunce", "cognomi", "nomi",
    "localita", "dialogo",
)  # fmt: skip


def parse_lexicon(
    roots: Iterable[Node], stations: Iterable[str] = (), forms: Iterable[Form] = ()
) -> Lexicon:
    sections: dict[str, list[Node]] = {name: [] for name in _SECTIONS}
    for root in roots:
        for name, node in root.entries(_SECTIONS).items():
            sections[name].append(node)
        check_format(root)

    def listed(name: str) -> tuple[str, ...]:
        return tuple(dict.fromkeys(text for node in sections[name] for text in node.texts()))

    def keyed(name: str) -> dict[str, Node]:
        return {key: item for node in sections[name] for key, item in node.entries().items()}

    def words(name: str) -> frozenset[str]:
        return frozenset(map(squeezed, listed(name)))

    return Lexicon(
        alphabet=tuple(map(_letter, keyed("alfabeto").values())),
        abbreviations=tuple(map(_abbreviation, keyed("abbreviazioni").values())),
        synonyms={key: node.texts() for key, node in keyed("sinonimi").items()},
        articles=words("articoli"),
        prepositions={
            squeezed(form): family
            for family, node in keyed("preposizioni").items()
            for form in (family, *node.texts())
        },
        connectives=words("congiunzioni"),
        fillers=listed("intercalari"),
        negations=words("negazioni"),
        rivals=tuple(group.texts() for node in sections["termini"] for group in node.items()),
        procedure={key: node.texts() for key, node in keyed("procedura").items()},
        cues={key: node.texts() for key, node in keyed("dialogo").items()},
        lines={key: node.text() for key, node in keyed("battute").items()},
        pronunciations={spaced(n.name): n.texts() for n in keyed("pronunce").values() if n.value},
        places=tuple(dict.fromkeys((*stations, *listed("localita")))),
        surnames=listed("cognomi"),
        first_names=listed("nomi"),
        form_names=tuple((form.id, *form.other_names) for form in forms if form.header),
    )


def _letter(node: Node) -> Letter:
    node.entries(("parola", "varianti", "nomi"))
    word, names = node.require("parola").text(), node.require("nomi").texts()
    return Letter(node.name.upper(), word, node.get("varianti").texts(), names)


def _abbreviation(node: Node) -> Abbreviation:
    node.entries(("detto", "varianti"))
    return Abbreviation(node.name, node.require("detto").text(), node.get("varianti").texts())
