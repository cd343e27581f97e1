"""From a filled form to its parts and pieces."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

from addestramento.errors import Place, UserError
from addestramento.italian.lexicon import Lexicon
from addestramento.paperwork.dispatch import labels
from addestramento.paperwork.dispatch.model import Dispatch, Part, Piece
from addestramento.paperwork.dispatch.wording import pieces
from addestramento.paperwork.forms.model import Form, Prescription, Slot, Table
from addestramento.paperwork.forms.template import Blank, Text, blanks, resolve
from addestramento.paperwork.forms.types import CHOICE, FREE_TEXT, Kind, field_type
from addestramento.paperwork.scenario import Agent, Filling, Procedure, Role, Scenario, Section
from addestramento.paperwork.scenario.drawing import Dice
from addestramento.paperwork.scenario.filling import TEXT_TEMPLATE
from addestramento.paperwork.scenario.header import has_surname, number_kind
from addestramento.paperwork.scenario.procedures import procedures_of

# A sentence ends at a stop before a capital, unless the stop is an initial's or an abbreviation's.
_SENTENCE_END = re.compile(r"(?:(?<=[a-zà-ù]{4}[.!?])|(?<=[0-9)][.!?]))\s+(?=[A-ZÈ][a-zà-ù' ])")
_NOWHERE = Place("")
EMERGENCY_TITLE = "Chiamata di emergenza"


def draw(scenario: Scenario, seed: int = 0) -> tuple[Dispatch, ...]:
    """The scenario's dispatches, in order. The same seed gives the same ones."""
    return tuple(_dispatch(scenario, filling) for filling in scenario.fill(Dice(seed)))


def draw_one(scenario: Scenario, seed: int, number: int) -> Dispatch:
    """One dispatch of a story, counting from 1."""
    dispatches = draw(scenario, seed)
    if not 1 <= number <= len(dispatches):
        cause = f"il dispaccio {number} non esiste: lo scenario ne ha {len(dispatches)}."
        raise UserError(cause, Place(scenario.root.place.file))
    return dispatches[number - 1]


def _dispatch(scenario: Scenario, filling: Filling) -> Dispatch:
    form = filling.form
    builder = _DispatchBuilder(form, filling.values, scenario.lexicon)
    english = form.rules.english_digits or scenario.difficulty.english_digits
    procedures = procedures_of(filling.drawn, form)
    return Dispatch(
        form_id=form.id,
        form_title=EMERGENCY_TITLE if Procedure.EMERGENCY in procedures else form.title,
        rules=replace(form.rules, english_digits=english),
        transmitter=filling.transmitter,
        receiver=filling.receiver,
        parts=tuple(builder.parts(filling.sections)),
        values=dict(filling.values),
        labels=builder.labels,
        confirmation=form.confirmation,
        notes=form.notes,
        title=scenario.title,
        briefing=filling.drawn.get("situazione").text(),
        role=Role(filling.drawn.get("ruolo", scenario.role).one_of(tuple(Role))),
        difficulty=scenario.difficulty,
        pronunciations=tuple(scenario.pronunciations.items()),
        receiver_numbering=form.receiver_numbering,
        receiver_is_named=has_surname(filling.drawn.get("ricevente"), form),
        initials=form.initials,
        procedures=procedures,
        columns=_columns(form),
    )


def blank_dispatch(form: Form, lexicon: Lexicon) -> Dispatch:
    """The form with nothing filled in and nothing dictated."""
    builder, parts = _DispatchBuilder(form, {}, lexicon), []
    for area, lines in (
        ("intestazione", form.header),
        ("corpo", form.body),
        ("chiusura", form.closing),
    ):
        for index, line in enumerate(lines, 1):
            if line is Slot.PRESCRIPTIONS:
                parts += [builder.unticked(printed) for printed in form.prescriptions.values()]
                continue
            section = Section(f"{area}.{index}", TEXT_TEMPLATE, frozenset(), _NOWHERE)
            if isinstance(line, Table):
                path = f"{line.name}.1"
                section = Section(path, line.row, frozenset(), _NOWHERE, f"{path}.", line.label, 1)
            elif line is Slot.TEXT:
                section = replace(section, id="testo")
            else:
                section = replace(section, template=line)
            parts.append(replace(builder.part(section, dictated=False), area=area))
    nobody = Agent("", "")
    return Dispatch(
        form.id, form.title, form.rules, nobody, nobody, tuple(parts), {}, builder.labels,
        form.confirmation, form.notes, initials=form.initials, columns=_columns(form),
    )  # fmt: skip


def _columns(form: Form) -> dict[str, dict[str, str]]:
    tables = (line for line in form.body if isinstance(line, Table) and line.columns)
    return {t.name: {blank.name: blank.heading for blank in t.columns} for t in tables}


class _DispatchBuilder:
    def __init__(self, form: Form, values: Mapping[str, str], lexicon: Lexicon) -> None:
        self._form, self._values, self._lexicon = form, values, lexicon
        self.labels: dict[str, str] = {}

    def parts(self, sections: tuple[Section, ...]) -> Iterator[Part]:
        ticked = {section.id for section in sections}
        waiting = [p for p in self._form.prescriptions.values() if _path(p) not in ticked]
        for section in sections:
            numbered = section.id.startswith("prescrizioni.")
            if numbered or section.id.startswith("chiusura."):
                while waiting and (not numbered or waiting[0].number < (section.number or 0)):
                    yield self.unticked(waiting.pop(0))
            if section.id == "testo":
                yield from self._sentences(section)
            else:
                yield self.part(section)
        yield from map(self.unticked, waiting)

    def _sentences(self, section: Section) -> Iterator[Part]:
        """A long free text is corrected one sentence at a time."""
        part, sentences = self.part(section), _SENTENCE_END.split(self._values["testo"])
        if len(sentences) == 1:
            yield part
            return
        for number, sentence in enumerate(sentences, 1):
            found = pieces(Piece(sentence, "testo", blank=True), self._form.rules, self._lexicon)
            name = f"la frase {number} del testo"
            yield replace(part, id=f"testo.{number}", name=name, pieces=tuple(found))

    def unticked(self, printed: Prescription) -> Part:
        path, label = _path(printed), self._form.item_label
        section = Section(
            path, printed.template, frozenset(), _NOWHERE, f"{path}.", label, printed.number
        )
        return self.part(section, dictated=False)

    def part(self, section: Section, *, dictated: bool = True) -> Part:
        found: list[Piece] = []
        for item, present in resolve(section.template, section.given, present=dictated):
            found += (
                replace(piece, present=present or not dictated, caption="" if at else item.caption)
                for at, piece in enumerate(self._pieces(item, section, filled=present))
            )
        area = section.id.partition(".")[0]
        self.labels.setdefault(section.id, labels.section_caption(section))
        printed = (
            self._form.prescriptions.get(section.number or 0) if area == "prescrizioni" else None
        )
        said = [
            b.name for b in blanks(section.template) if not b.optional and b.name in self._values
        ]
        only_text = section.template is TEXT_TEMPLATE
        return Part(
            id=section.id,
            name=labels.asked_as(section, said),
            area=area if area in ("intestazione", "chiusura") else "corpo",
            field=f"{section.prefix}testo" if only_text else section.id,
            pieces=tuple(found),
            dictated=dictated,
            label=section.label,
            number=section.number,
            group=printed.group if printed else "",
            footnote=printed.footnote if printed else "",
        )

    def _pieces(self, item: Text | Blank, section: Section, *, filled: bool) -> list[Piece]:
        rules, lexicon = self._form.rules, self._lexicon
        if isinstance(item, Text):
            return pieces(Piece(item.text, section.id, optional=item.optional), rules, lexicon)
        path, kind = section.prefix + item.name, self._kind(item, section)
        caption = labels.caption(item.name, self._form.labels)
        within = f"{labels.section_caption(section)}, {caption.lower()}"
        self.labels.setdefault(path, within if section.prefix else caption)
        value = self._values[path] if filled else ""
        piece = Piece(value, path, blank=True, optional=item.optional)
        if kind.name == FREE_TEXT:
            return pieces(piece, rules, lexicon) if value else [piece]
        text = field_type(kind, lexicon).write(value) if value else ""
        return [replace(piece, text=text, kind=kind, value=value)]

    def _kind(self, blank: Blank, section: Section) -> Kind:
        """The header's own blanks have the types that the form gives them."""
        if not section.prefix:
            match blank.name:
                case "numero":
                    return number_kind(self._form)
                case "prescrizioni":
                    return Kind("numero", many=True)
                case "trasmittente.profilo":
                    return Kind(CHOICE, self._form.transmitters)
        return blank.kind


def _path(printed: Prescription) -> str:
    return f"prescrizioni.{printed.number}"
