"""What both ends of a call have in common."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise
from random import Random

from addestramento.call.dialogue.field_results import FieldResults
from addestramento.call.dialogue.intents import WAIT, Request, Utterance
from addestramento.call.dialogue.model import (
    CallOptions,
    CallResult,
    Reply,
    Stage,
    Supervision,
    Turn,
)
from addestramento.call.dialogue.spelling import names_meant
from addestramento.italian.lexicon import Lexicon
from addestramento.judge import ErrorKind, FieldVerdict, Outcome, Scope, Verdict, collate
from addestramento.judge.transcript import Transcript
from addestramento.judge.verdict import PROCEDURE
from addestramento.paperwork.dispatch import Dispatch, Part, Phrase
from addestramento.paperwork.dispatch.phrases import line, spelled
from addestramento.paperwork.scenario import Agent, Role

# Being misheard is not the trainee's fault, so it earns turns beyond the attempts.
EXTRA_HEARINGS = 2
MAX_WAITS = 10
SLOWER, SLOWEST = 0.85, 0.6
# Naming more parts than this takes longer than hearing everything again.
MAX_PARTS_NAMED = 5

HINTS = {
    Stage.IDENTIFICATION: "Di' il tuo profilo e il tuo cognome.",
    Stage.READ_BACK: "Ripeti ciò che ti è stato chiesto. Puoi dire «ripetete», «più lentamente», "
    "«sillabate» o «attendete».",
    Stage.CONFIRMATION: "Da' il numero del tuo modulo (progressivo barra saltuario), il profilo e "
    "il cognome.",
    Stage.ACKNOWLEDGEMENT: "Rispondi «ricevuto».",
    Stage.DICTATION: "Detta dal modulo, parola per parola.",
    Stage.CHECK: "Se il collazionamento è giusto di' «corretto». Altrimenti di' «errore, ripeto» "
    "e la parte giusta.",
    Stage.WAITING: "Quando sei pronto di' «pronto».",
    Stage.CLOSED: "",
}


class Call(ABC):
    """One dispatch's conversation. `reply` is what the simulator says now; `hear` moves it on."""

    role: Role

    def __init__(self, dispatch: Dispatch, lexicon: Lexicon, options: CallOptions) -> None:
        self.dispatch, self.options = dispatch, options
        self.lexicon = lexicon.with_pronunciations(dict(dispatch.pronunciations))
        self.turns: list[Turn] = []
        self._rng = Random(options.seed)
        self._fields, self._procedure = FieldResults(), FieldResults()
        self._pace = dispatch.difficulty.pace
        self._parts = [p for p in dispatch.dictated if not options.parts or p.id in options.parts]
        self._parts = self._parts or list(dispatch.dictated)
        self._whole = len(self._parts) == len(dispatch.dictated)
        self._scope = Scope()
        self._verdict: Verdict | None = None
        self._replayed: Turn | None = None
        self._requests = self._waits = self._attempts = self._hearings = 0
        self._prepare()
        formal = options.identification and self._whole and bool(dispatch.confirmation)
        self.opening = self.reply = self._greet() if formal else self._begin([])
        self._awaited = self.reply

    @property
    def done(self) -> bool:
        """Whether the simulator has closed the call."""
        return self.reply.done

    def hear(self, transcript: Transcript) -> Turn:
        """Take the trainee's turn, judge it and choose the reply."""
        if self.done:
            raise ValueError("the call is closed")
        said = Utterance(transcript, self.dispatch, self.lexicon)
        was_no_request = self._replayed is not None and self._replayed.request is None
        request = None if said.silent or was_no_request else self._request_in(said)
        self._verdict = None
        stage = self._awaited.stage
        if request:
            self.reply = self._on_request(request)
        elif (
            self.reply.stage is Stage.WAITING
            and len(said.content) < 2
            and not self._is_answer(said)
        ):
            self.reply = self._wait() if said.silent else self._awaited_again(self._line("passo"))
        elif stage is Stage.IDENTIFICATION:
            self.reply = self._on_identification(said)
        else:
            self.reply = self._on_turn(said)
        if self.reply.stage is not Stage.WAITING:
            self._awaited = self.reply
        kind = request.kind if request else None
        self.turns.append(Turn(self._turn, stage, transcript, self._verdict, kind, self.reply))
        return self.turns[-1]

    def replay(self, turn: Turn) -> bool:
        """Take a stored turn with the verdict that it was given, which no later judge may change.

        False if the call does not go on from it as it did then.
        """
        self._replayed = turn
        try:
            reply = self.hear(turn.transcript).reply
        finally:
            self._replayed = None
        if (reply.stage, reply.parts, reply.done) != (
            turn.reply.stage,
            turn.reply.parts,
            turn.reply.done,
        ):
            return False
        # The receiver's read-back holds the planted mistake, which must be the one that was heard.
        if reply.stage is Stage.CHECK and reply.text != turn.reply.text:
            return False
        self.turns[-1], self.reply = turn, turn.reply
        return True

    def expects_more(self, so_far: Transcript) -> bool:
        """Whether a pause here is more likely a breath than the end of the turn."""
        said = Utterance(so_far, self.dispatch, self.lexicon)
        if said.ends_with("passo", "chiudo") or said.request():
            return False
        if said.silent or said.ends_with("errore", "ripeto", "scusa"):
            return True
        if self.reply.stage not in (Stage.READ_BACK, Stage.DICTATION, Stage.CONFIRMATION):
            return self.reply.stage is Stage.CHECK and said.says("errore")
        verdict = collate(self.dispatch, so_far, self.lexicon, self._scope)
        owed = [v for v in verdict.procedure if self._owes(v.field)] or verdict.fields[-1:]
        return any(v.heard is None or v.error is ErrorKind.OMISSION for v in owed)

    def result(self) -> CallResult:
        """The result so far. A call that has not reached its end is never correct."""
        fields, procedure = self._fields.results, self._procedure.results
        outcome = Outcome.worst(result.first.outcome for result in fields + procedure)
        if outcome is Outcome.CORRECT and not (self.done and fields):
            outcome = Outcome.UNSURE
        return CallResult(
            self.role, outcome, self.done, fields, procedure, self._requests, self._supervision()
        )

    @abstractmethod
    def _prepare(self) -> None: ...

    @abstractmethod
    def _greet(self) -> Reply: ...

    @abstractmethod
    def _begin(self, lead: list[Phrase]) -> Reply: ...

    @abstractmethod
    def _on_turn(self, said: Utterance) -> Reply: ...

    @abstractmethod
    def _grant(self, request: Request) -> list[Phrase]:
        """The repetition or the spelling."""

    def _request_in(self, said: Utterance) -> Request | None:
        return said.request()

    def _spelling(self, request: Request, parts: Sequence[Part]) -> list[Phrase]:
        phrases: list[Phrase] = []
        for name, part in names_meant(request, parts, self.lexicon):
            phrases += [*self._line("sillabo", nome=name.value), spelled(name, part, self.lexicon)]
        return phrases

    def _supervision(self) -> Supervision | None:
        return None

    def _owes(self, step: str) -> bool:
        return False

    @property
    def _turn(self) -> int:
        return len(self.turns) + 1

    def _is_answer(self, said: Utterance) -> bool:
        short = self._awaited.stage in (Stage.CHECK, Stage.ACKNOWLEDGEMENT)
        return (short and said.says("corretto", "errore", "ricevuto")) or (
            bool(said.content) and not said.says("pronto")
        )

    def _on_identification(self, said: Utterance) -> Reply:
        self._hearings += 1
        identified = said.identifies()
        if not identified and self._hearings < 2:
            return self._say(self._line("identificatevi"), Stage.IDENTIFICATION)
        # A recogniser cannot know every surname: here it may fail to hear, never accuse.
        failed = Outcome.UNSURE if said.transcript.spoken else Outcome.WRONG
        self._step(
            "identificazione", "Identificazione", Outcome.CORRECT if identified else failed,
            "All'inizio della chiamata vanno detti profilo e cognome.", heard=said.transcript.text,
        )  # fmt: skip
        self._hearings = 0
        return self._begin(self._line("inizio") if self.role is Role.RECEIVER else [])

    def _on_request(self, request: Request) -> Reply:
        if request.kind == WAIT:
            return self._wait()
        if self._requests >= self.options.max_requests:
            return self._refuse()
        self._requests += 1
        if request.kind == "lentamente":
            self._pace = max(self._pace * SLOWER, min(SLOWEST, self._pace))
        if self._awaited.stage is Stage.IDENTIFICATION:
            return self._greet()
        return self._awaited_again(self._grant(request))

    def _wait(self) -> Reply:
        self._waits += 1
        if self._waits > MAX_WAITS:
            return self._refuse()
        return self._say(self._line("attendo"), Stage.WAITING)

    def _refuse(self) -> Reply:
        self._hearings += 1
        if self._exhausted():
            return self._give_up()
        return self._awaited_again(self._line("basta_richieste"))

    def _exhausted(self) -> bool:
        most = self.options.max_attempts
        return self._attempts >= most or self._hearings >= most + EXTRA_HEARINGS

    def _give_up(self) -> Reply:
        """Close, with whatever was never said on record as left out."""
        nothing = collate(self.dispatch, Transcript(""), self.lexicon, self._whole_scope())
        self._fields.record((v for v in nothing.fields if v.field not in self._fields), None)
        self._procedure.record(
            (v for v in nothing.procedure if v.field not in self._procedure), None
        )
        return self._close("chiusura_aperta")

    def _whole_scope(self) -> Scope:
        parts = None if self._whole else frozenset(part.id for part in self._parts)
        return Scope(parts, confirmation=self._whole and self.role is Role.RECEIVER)

    def _judge(self, transcript: Transcript) -> Verdict:
        """Collate a turn against what is asked, and record each field's verdict."""
        scope = replace(self._scope, by_receiver=self.role is Role.RECEIVER)
        given = self._replayed.verdict if self._replayed else None
        verdict = self._verdict = given or collate(self.dispatch, transcript, self.lexicon, scope)
        judged = {each.field for each in verdict.fields}
        heard = bool(transcript.text) and not transcript.degraded
        for earlier in self._fields.open if heard else ():
            if earlier.field not in judged and earlier.field in (self._scope.fields or ()):
                self._fields.withdraw(earlier.field)
        self._fields.record(verdict.fields, self._turn)
        self._hearings += 1
        self._attempts += any(each.outcome is Outcome.WRONG for each in verdict.fields)
        return verdict

    def _reopen(self, verdicts: Sequence[FieldVerdict], *, confirmation: bool) -> list[Part]:
        """Ask for these fields alone, and return the dictated parts that hold them."""
        ids = {part for verdict in verdicts for part in verdict.parts}
        parts = [part for part in self.dispatch.dictated if part.id in ids]
        fields = {verdict.field for verdict in verdicts}
        for part in parts:
            # A header line has no wording that must be said: it is read back by its values.
            if part.field in fields and part.area != "corpo":
                fields |= {piece.field for piece in part.pieces}
        self._scope = Scope(frozenset(part.id for part in parts), frozenset(fields), confirmation)
        return parts

    def _named(self, parts: Sequence[Part]) -> str:
        if len(parts) > MAX_PARTS_NAMED or len(parts) == len(self.dispatch.dictated) > 1:
            return "tutto il dispaccio"
        return listed(part.name for part in parts)

    def _step(
        self, field: str, label: str, outcome: Outcome, message: str, *,
        heard: str | None = None, critical: bool = False,
    ) -> None:  # fmt: skip
        error = ErrorKind.OMISSION if outcome is Outcome.WRONG else None
        message = "" if outcome is Outcome.CORRECT else message
        verdict = FieldVerdict(
            field, label, "", heard or None, outcome, error, None, message, "", PROCEDURE, critical
        )
        self._procedure.record([verdict], self._turn)

    def _line(self, name: str, **words: str) -> list[Phrase]:
        text = self.lexicon.lines[name]
        for key, value in words.items():
            text = text.replace(f"{{{key}}}", value)
        return line(text, self.lexicon)

    def _say(self, phrases: Iterable[Phrase], stage: Stage, parts: Iterable[Part] = ()) -> Reply:
        ids = tuple(part.id for part in parts)
        return Reply(_punctuated(phrases), self._pace, stage, HINTS[stage], ids)

    def _awaited_again(self, phrases: list[Phrase]) -> Reply:
        awaited = self._awaited
        return Reply(_punctuated(phrases), self._pace, awaited.stage, awaited.hint, awaited.parts)

    def _close(self, name: str) -> Reply:
        return Reply(tuple(self._line(name)), self._pace, Stage.CLOSED, done=True)


def _punctuated(phrases: Iterable[Phrase]) -> tuple[Phrase, ...]:
    """A line taken out of the form's long sentence becomes a sentence of its own."""
    said = list(phrases)
    for at, (one, following) in enumerate(pairwise(list(said))):
        if one.part and not following.part:
            text, words, voiced = (
                re.sub(r"[,;:]$|(?<=\w)$", ".", each)
                for each in (said[at].text, one.words, one.said)
            )
            said[at] = replace(one, text=text, words=words, said=voiced)
        elif following.part and not one.part and one.text.endswith("."):
            said[at + 1] = replace(following, text=following.text[:1].upper() + following.text[1:])
    return tuple(said)


def listed(names: Iterable[str]) -> str:
    """Distinct names as an Italian list: "a, b e c"."""
    *others, last = dict.fromkeys(names)
    return f"{', '.join(others)} e {last}" if others else last


def introduced(agent: Agent) -> str:
    """How an agent is named on the line: profile and surname."""
    return f"{agent.profile} {agent.surname}"
