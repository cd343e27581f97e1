"""The lexicon from its files' trees. Later files add to earlier ones."""

from collections.abc import Iterable, Iterator

from addestramento.files.tree import Node
from addestramento.italian.clock_words import ClockWords
from addestramento.italian.harmless import HarmlessWords
from addestramento.italian.lexicon import Abbreviation, Letter, Lexicon, Unit, spaced, squeezed
from addestramento.italian.phonemes import fold
from addestramento.italian.table_words import TableWords, phrases
from addestramento.paperwork.forms.model import Form
from addestramento.paperwork.forms.parse import check_format, template_of

_SECTIONS = (
    "formato", "alfabeto", "abbreviazioni", "sinonimi", "articoli", "congiunzioni", "preposizioni",
    "intercalari", "negazioni", "termini", "procedura", "battute", "pronunce", "cognomi", "nomi",
    "localita", "dialogo", "particelle", "profili", "segnali", "segnali_in_linea", "suffissi",
    "separatori", "scritture", "unita", "santi", "parole_in_maiuscolo", "incisi", "colloquio",
    "riprese", "spiegazioni", "moltiplicatori", "equivalenze", "in_prima_persona", "diciture",
    "inseparabili", "luoghi", "annunci", "riconoscimento", "avanzamento", "tra_i_valori",
    "ore", "minuti", "parti_del_giorno", "nella_data", "colonne_allievi", "colonne_scenari",
    "tabelle",
)  # fmt: skip
_ROSTER_COLUMNS = ("cognome", "nome", "nominativo", "nome_e_cognome", "matricola", "classe")
_RECOGNITION_TEMPLATES = ("segnali", "aperture", "ovunque")
_RECOGNITION = ("procedura", "ripartenze", *_RECOGNITION_TEMPLATES)
_MULTIPLES = ("2", "3", "4")


class _Sections:
    """Each section of the lexicon, gathered from all the files that have it."""

    def __init__(self, roots: Iterable[Node]) -> None:
        self.nodes: dict[str, list[Node]] = {name: [] for name in _SECTIONS}
        for root in roots:
            for name, node in root.entries(_SECTIONS).items():
                self.nodes[name].append(node)
            check_format(root)

    def listed(self, name: str) -> tuple[str, ...]:
        return tuple(dict.fromkeys(text for node in self.nodes[name] for text in node.texts()))

    def words(self, name: str) -> frozenset[str]:
        return frozenset(map(squeezed, self.listed(name)))

    def groups(self, name: str) -> tuple[tuple[str, ...], ...]:
        return tuple(group.texts() for node in self.nodes[name] for group in node.items())

    def keyed(self, name: str) -> dict[str, Node]:
        """A later file's entry replaces an earlier one's."""
        return {key: item for node in self.nodes[name] for key, item in node.entries().items()}

    def gathered(self, name: str, keys: Iterable[str] | None = None) -> dict[str, tuple[str, ...]]:
        """A later file's list adds to an earlier one's."""
        lists: dict[str, tuple[str, ...]] = dict.fromkeys(keys or (), ())
        known = tuple(lists)
        for node in self.nodes[name]:
            for key, item in (node.entries(known) if known else node.entries()).items():
                lists[key] = lists.get(key, ()) + item.texts()
        return lists

    def inverted(self, name: str) -> dict[str, str]:
        """Each item of the section's lists, to the key that it is listed under."""
        nodes = (item for node in self.nodes[name] for item in node.entries().values())
        return {text: node.name for node in nodes for text in node.texts()}


def parse_lexicon(
    roots: Iterable[Node], stations: Iterable[str] = (), forms: Iterable[Form] = ()
) -> Lexicon:
    """The lexicon, which also knows the lines' stations and the forms' names."""
    sections = _Sections(roots)
    listed, keyed, words = sections.listed, sections.keyed, sections.words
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
        rivals=sections.groups("termini"),
        procedure={key: node.texts() for key, node in keyed("procedura").items()},
        cues={key: node.texts() for key, node in keyed("dialogo").items()},
        lines={key: node.text() for key, node in keyed("battute").items()},
        pronunciations={spaced(n.name): n.texts() for n in keyed("pronunce").values() if n.value},
        places=tuple(dict.fromkeys((*stations, *listed("localita")))),
        surnames=listed("cognomi"),
        first_names=listed("nomi"),
        name_particles=words("particelle"),
        profiles=listed("profili"),
        signals=listed("segnali"),
        line_signals=listed("segnali_in_linea"),
        suffixes=words("suffissi"),
        separators=words("separatori"),
        value_cues=sections.gathered("annunci"),
        shorthand={short.lower(): full for short, full in sections.inverted("scritture").items()},
        units=dict(entry for node in keyed("unita").values() for entry in _unit(node)),
        saints={squeezed(name): title for name, title in sections.inverted("santi").items()},
        capital_words=words("parole_in_maiuscolo"),
        harmless=_harmless(sections),
        tables=_table_words(sections),
        clock=_clock(sections),
        list_links=words("tra_i_valori"),
        date_links=words("nella_data"),
        recognition=_recognition(sections),
        form_names=tuple((form.id, *form.other_names) for form in forms if form.header),
    )


def _harmless(sections: _Sections) -> HarmlessWords:
    talk = sections.gathered("colloquio", ("chiavi", "servili", "contorno"))
    places = sections.gathered("luoghi", ("preposizioni", "nomi"))
    progress = sections.gathered("avanzamento", ("frasi", "non_dopo"))
    multipliers = sections.keyed("moltiplicatori")
    return HarmlessWords(
        asides=sections.listed("incisi"),
        progress_asides=progress["frasi"],
        sequence_words=frozenset(map(squeezed, progress["non_dopo"])),
        talk_keywords=frozenset(map(fold, talk["chiavi"])),
        talk_words=frozenset(map(fold, talk["contorno"] + talk["servili"])),
        modal_verbs=frozenset(map(fold, talk["servili"])),
        repetition_cues=sections.listed("riprese"),
        explanation_cues=sections.listed("spiegazioni"),
        multipliers={word: int(node.one_of(_MULTIPLES)) for word, node in multipliers.items()},
        paraphrases=sections.groups("equivalenze"),
        restatements=sections.gathered("in_prima_persona"),
        captions=sections.gathered("diciture"),
        companions=sections.groups("inseparabili"),
        place_prepositions=frozenset(map(squeezed, places["preposizioni"])),
        place_nouns=frozenset(map(squeezed, places["nomi"])),
    )


def _clock(sections: _Sections) -> ClockWords:
    def numbers(name: str, least: int, most: int) -> dict[str, int]:
        nodes = sections.keyed(name).values()
        return {spaced(node.name): node.whole(least, most) for node in nodes}

    parts: dict[str, range] = {}
    for node in sections.keyed("parti_del_giorno").values():
        node.entries(("dalle", "alle", "varianti"))
        first, last = node.require("dalle").whole(0, 23), node.require("alle").whole(0, 23)
        hours = range(first, first + (last - first) % 24 + 1)
        parts |= dict.fromkeys(map(squeezed, (node.name, *node.get("varianti").texts())), hours)
    return ClockWords(numbers("ore", 0, 24), numbers("minuti", 1, 59), parts)


def _recognition(sections: _Sections) -> dict[str, tuple[str, ...]]:
    """A template is refused here, where its line is known."""
    expected = sections.gathered("riconoscimento", _RECOGNITION)
    for section in sections.nodes["riconoscimento"]:
        for key in _RECOGNITION_TEMPLATES:
            for node in section.get(key).items():
                template_of(node)
    return expected


def _table_words(sections: _Sections) -> TableWords:
    keys = ("diciture", "titoli", "classi", "seguito", "fogli", "particelle", "vuoti")
    lists = sections.gathered("tabelle", keys)
    return TableWords(
        roster_columns=sections.gathered("colonne_allievi", _ROSTER_COLUMNS),
        scenario_columns=sections.gathered("colonne_scenari"),
        captions=phrases(lists["diciture"]),
        titles=phrases(lists["titoli"]),
        classes=phrases(lists["classi"]),
        continuations=phrases(lists["seguito"]),
        default_sheets=phrases(lists["fogli"]),
        surname_particles=phrases(lists["particelle"]),
        blanks=phrases(lists["vuoti"]),
    )


def _unit(node: Node) -> Iterator[tuple[str, Unit]]:
    node.entries(("detto", "uno", "varianti", "davanti"))
    said = node.require("detto").text()
    unit = Unit(
        said, node.get("uno").text() or f"uno {said}", frozenset(node.get("davanti").texts())
    )
    return ((symbol.lower(), unit) for symbol in (node.name, *node.get("varianti").texts()))


def _letter(node: Node) -> Letter:
    node.entries(("parola", "varianti", "nomi"))
    word, names = node.require("parola").text(), node.require("nomi").texts()
    return Letter(node.name.upper(), word, node.get("varianti").texts(), names)


def _abbreviation(node: Node) -> Abbreviation:
    node.entries(("detto", "varianti"))
    return Abbreviation(node.name, node.require("detto").text(), node.get("varianti").texts())
