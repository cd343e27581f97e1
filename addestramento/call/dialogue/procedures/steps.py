"""Each procedure as the steps that it asks of a receiver, and of a transmitter."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from random import Random

from addestramento.call.dialogue.identity.identification import Identification
from addestramento.call.dialogue.model import CallOptions
from addestramento.call.dialogue.procedures.answers import (
    CancellationReadBack,
    Demand,
    Identity,
    Words,
)
from addestramento.call.dialogue.wording import introduced
from addestramento.italian.lexicon import Lexicon
from addestramento.paperwork.dispatch import Dispatch, Phrase, dictate
from addestramento.paperwork.dispatch.mistakes import MistakeKind, slips
from addestramento.paperwork.dispatch.phrases import line
from addestramento.paperwork.scenario import Procedure, Role

# The silence of a line that has dropped, or that has been hung up.
GAP_S = 2.5
# How much of the dispatch is dictated before the line drops.
PARTS_BEFORE_BREAK = 3

# By the id of each step's verdict: its label, and why it matters.
VERDICTS = {
    "preparazione": ("Preparazione del modulo", "Prima di dettare ci si accorda sul modulo."),
    "errore_di_trasmissione": (
        "Errore di trasmissione",
        "Dopo un errore di trasmissione si riparte da un modulo nuovo.",
    ),
    "annullamento": ("Annullamento", "Un ordine che non è stato annullato può essere eseguito."),
    "richiamo": ("Richiamo", "Chi lascia la linea deve sapere che la chiamata riprenderà."),
    "identificazione_al_richiamo": (
        "Identificazione al richiamo",
        "Ogni nuova chiamata comincia dall'identificazione.",
    ),
    "identificazione_dopo_caduta": (
        "Identificazione dopo la caduta",
        "Dopo un'interruzione all'altro capo può esserci qualcun altro.",
    ),
}


@dataclass(frozen=True, slots=True)
class Step:
    """Something that the simulator says, and what the trainee must answer."""

    field: str  # a key of `VERDICTS`
    cue: list[Phrase]
    demand: Demand
    example: list[Phrase]  # a right answer
    remedy: list[Phrase]  # said after a wrong one
    then: list[Phrase]  # said once the step is over
    prelude: Sequence[Phrase] = ()  # said before the cue, and never repeated


class Steps:
    """The steps of one call's procedures, by the point of the call at which they come."""

    def __init__(
        self, dispatch: Dispatch, lexicon: Lexicon, role: Role, options: CallOptions
    ) -> None:
        self._dispatch, self._lexicon, self._role, self._options = dispatch, lexicon, role, options
        ends = (dispatch.receiver, dispatch.transmitter)
        self._trainee, self._simulator = ends if role is Role.RECEIVER else ends[::-1]

    def before_dictation(self) -> list[Step]:
        """After the identification."""
        return list(self._receivers() if self._role is Role.RECEIVER else self._transmitters())

    def transmission_error(self) -> Step:
        """A transmitter's, after a first dictation."""
        return Step(
            "errore_di_trasmissione",
            cue=self.line("da_rifare"),
            demand=self._words("errore_di_trasmissione", "preparate"),
            example=self.line("esempio_errore"),
            remedy=self.line("manca_errore"),
            then=self.line("preparato"),
        )

    def break_before_read_back(self) -> Step:
        """A transmitter's, who is not asked for an identification and must think of it."""
        lost = _lost(self.line("collaziono")[-1])
        step = self._identity("identificazione_dopo_caduta", "linea_ritrovata")
        own = self.line("esempio_identita")
        return replace(step, prelude=[lost], then=self.line("preso_atto") + own)

    def cancellation(self) -> Step:
        """The last step of a call, in either role."""
        if self._role is Role.TRANSMITTER:
            return self._about_the_form("annullamento", "non_serve_piu", "annullate", "annullato")
        step = self._about_the_form("annullamento", "annullate", "annullato", "chiusura_annullato")
        return replace(step, demand=CancellationReadBack(self._dispatch, self._lexicon))

    def line(self, name: str) -> list[Phrase]:
        """A line of the lexicon, as the simulator says it."""
        return self._line_of(name, introduced(self._simulator))

    def _receivers(self) -> Iterator[Step]:
        procedures = self._dispatch.procedures
        if Procedure.CALL_AGAIN in procedures:
            yield Step(
                "richiamo",
                cue=self.line("vi_richiamo"),
                demand=self._words("preso_atto", names_form=False),
                example=self.line("preso_atto"),
                remedy=self.line("manca_preso_atto"),
                then=self._hanging_up(),
            )
            yield self._identity("identificazione_al_richiamo", "richiamata")
        if Procedure.PREPARATION in procedures:
            yield self._about_the_form("preparazione", "preparate", "preparato", "preso_atto")
        if Procedure.TRANSMISSION_ERROR in procedures:
            field = "errore_di_trasmissione"
            step = self._about_the_form(field, field, "preparato", "preso_atto")
            yield replace(step, prelude=self._up_to_a_slip())
        if Procedure.BREAK in procedures:
            *heard, last = self._false_start(self._dispatch, PARTS_BEFORE_BREAK)
            step = self._identity("identificazione_dopo_caduta", "linea_tornata")
            yield replace(step, prelude=[*heard, _lost(last)])

    def _transmitters(self) -> Iterator[Step]:
        procedures = self._dispatch.procedures
        if Procedure.CALL_AGAIN in procedures:
            yield Step(
                "richiamo",
                cue=self.line("non_posso_scrivere"),
                demand=self._words("richiamo", names_form=False),
                example=self.line("esempio_richiamo"),
                remedy=self.line("manca_richiamo"),
                then=self._hanging_up(),
            )
            yield self._identity("identificazione_al_richiamo", "risposta_al_richiamo")
        if Procedure.PREPARATION in procedures:
            yield self._about_the_form("preparazione", "ditemi", "preparate", "preparato")

    def _about_the_form(self, field: str, cue: str, word: str, then: str) -> Step:
        example, remedy = self.line(f"esempio_{word}"), self.line(f"manca_{word}")
        return Step(field, self.line(cue), self._words(word), example, remedy, self.line(then))

    def _identity(self, field: str, cue: str) -> Step:
        identification = Identification(self._dispatch, self._lexicon, self._role, self._options)
        return Step(
            field,
            cue=self.line(cue),
            demand=Identity(identification),
            example=self._line_of("esempio_identita", introduced(self._trainee)),
            remedy=self.line("manca_identita"),
            then=self.line("preso_atto"),
        )

    def _words(self, *words: str, names_form: bool = True) -> Words:
        return Words(self._dispatch, self._lexicon, *words, names_form=names_form)

    def _hanging_up(self) -> list[Phrase]:
        *first, last = self.line("fine")
        return [*first, replace(last, pause_s=GAP_S)]

    def _up_to_a_slip(self) -> list[Phrase]:
        """The dictation as far as a wrong value, which the trainee will have written down."""
        dispatch, rng = self._dispatch, Random(f"{self._options.seed} errore di trasmissione")
        ranks = {part.id: rank for rank, part in enumerate(dispatch.dictated, 1)}
        wrong_values = [
            slip
            for slip in slips(dispatch, self._lexicon, rng)
            if slip.mistake.kind is MistakeKind.VALUE and slip.mistake.part in ranks
        ]
        if not wrong_values:
            return self._false_start(dispatch, 1)
        slip = rng.choice(wrong_values)
        return self._false_start(slip.said, ranks[slip.mistake.part])

    def _false_start(self, dispatch: Dispatch, parts: int) -> list[Phrase]:
        """It belongs to no part, so that nobody is later played it as what was dictated."""
        *first, last = self.line("inizio")[-1:] + dictate(
            dispatch, self._lexicon, dispatch.dictated[:parts]
        )
        last = replace(last, text=f"{last.text.rstrip(',;:.')}…")
        return [replace(phrase, part="", field="") for phrase in (*first, last)]

    def _line_of(self, name: str, agent: str) -> list[Phrase]:
        form = self._dispatch.form_id.replace("/BAN", " BAN")
        text = self._lexicon.lines[name].replace("{modulo}", form).replace("{agente}", agent)
        return line(text, self._lexicon)


def _lost(phrase: Phrase) -> Phrase:
    return replace(phrase, text="[…]", garbled=True, pause_s=GAP_S)
