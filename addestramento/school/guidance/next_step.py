"""The one path: from the headset check, through the lessons, to the courses."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from functools import cached_property

from addestramento.errors import UserError
from addestramento.judge import Outcome
from addestramento.school import exams
from addestramento.school.courses import Course
from addestramento.school.lessons import Lesson, Step, load_lessons
from addestramento.school.lessons.deck import load_deck
from addestramento.school.records import assignments, calls, documents, lesson_progress, repetition
from addestramento.school.records.assignments import Work
from addestramento.school.records.calls import StoredCall
from addestramento.school.records.database import Database
from addestramento.school.records.own_courses import every_course
from addestramento.school.records.proposal import propose

_WARM_UP = "libero"
_CARDS_NAMED = 4


class Kind(StrEnum):
    """What a step is, which decides where its button leads."""

    EXAM = "esame"
    OPEN_CALL = "chiamata"
    HEADSET = "cuffia"
    LESSON = "lezione"
    CARDS = "ripasso"
    DRILL = "esercizio"


@dataclass(frozen=True, slots=True)
class NextStep:
    """What to do now, and why, in Italian."""

    kind: Kind
    title: str
    reason: str
    subject: str = ""  # the sitting's or the call's id, or the lesson's or the scenario's name
    step: Step | None = None  # of a lesson


def next_step(db: Database, person_id: int, at: datetime) -> NextStep:
    """The most pressing step. There is always one."""
    return next(_Path(db, person_id, at).steps())


def step_after_headset(db: Database, person_id: int, at: datetime) -> NextStep:
    """Where the headset check leads, whether or not it was passed."""
    return next(step for step in _Path(db, person_id, at).steps() if step.kind is not Kind.HEADSET)


class _Path:
    def __init__(self, db: Database, person_id: int, at: datetime) -> None:
        self._db, self._person_id, self._at = db, person_id, at
        self._lessons = load_lessons()
        self._progress = lesson_progress.of_person(db, person_id)
        self._calls = calls.of_person(db, person_id)
        self._latest = next((call for call in self._calls if call.turns), None)

    def steps(self) -> Iterator[NextStep]:
        """The steps that are open to them, the most pressing first."""
        yield from self._unfinished()
        if self._is_newcomer():
            reason = "Qui si fa tutto a voce: per prima cosa controlliamo che senti e che ti sento."
            yield NextStep(Kind.HEADSET, "Prova la cuffia e il microfono", reason)
        if self._latest and self._latest.lesson:
            yield from self._lesson(self._latest.lesson)
        yield from self._due_cards()
        yield from self._assigned()
        if not self._has_outgrown_lessons():
            for lesson_id in self._lessons:
                yield from self._lesson(lesson_id)
        proposal = propose(self._db, self._person_id, at_headset=True)
        yield NextStep(Kind.DRILL, proposal.title, proposal.reason, proposal.scenario)

    def _unfinished(self) -> Iterator[NextStep]:
        for sitting in exams.sittings(self._db, self._person_id, exams.State.OPEN):
            yield NextStep(Kind.EXAM, sitting.rules.title, "Hai un esame aperto.", str(sitting.id))
        if call := calls.open_drill(self._db, self._person_id):
            yield NextStep(Kind.OPEN_CALL, call.title, "Hai una chiamata in sospeso.", str(call.id))

    def _is_newcomer(self) -> bool:
        if self._latest or self._progress.passed:
            return False
        return not lesson_progress.has_checked_headset(self._db, self._person_id)

    def _has_outgrown_lessons(self) -> bool:
        """Someone who gets real forms right, and is not following the lessons, is left to it."""
        if self._latest is None or self._latest.lesson:
            return False
        return any(map(_is_right_form, self._calls))

    def _lesson(self, lesson_id: str, lead: str = "") -> Iterator[NextStep]:
        step = self._progress.next_step(lesson_id)
        if step and lesson_id in self._lessons:
            lesson = self._lessons[lesson_id]
            title = f"Lezione {list(self._lessons).index(lesson_id) + 1}. {lesson.title}"
            yield NextStep(Kind.LESSON, title, lead + self._why(lesson, step), lesson_id, step)

    def _why(self, lesson: Lesson, step: Step) -> str:
        latest = self._latest
        if step is Step.LISTEN:
            return f"{lesson.goal} Prima senti come si fa."
        if latest is None or (latest.lesson, latest.lesson_step) != (lesson.id, step):
            if step is Step.WITH_TEXT:
                return "Hai sentito come si fa: ora dillo tu, con il testo davanti."
            return "Con il testo è andata bene: ora senza, con altri valori."
        if latest.outcome is Outcome.WRONG:
            return "L'ultima volta c'era un errore: riprova, con altri valori."
        if not _is_right(latest):
            return "L'ultima chiamata non è bastata per decidere: riprova."
        if step is Step.UNAIDED and (latest.typed or latest.helped):
            return "È riuscito per iscritto o con un aiuto: ora fallo a voce, senza aiuti."
        if lesson.checks_writing:
            return "L'hai detto bene, ma sul modulo c'era un errore: riprova."
        return "Il collazionamento era giusto, ma mancava una delle richieste della lezione."

    def _due_cards(self) -> Iterator[NextStep]:
        met = repetition.schedules(self._db, self._person_id)
        due = repetition.due(load_deck().values(), met, self._at)
        missed = [card.name for card in due if met[card.id].missed]
        if missed:
            named = ", ".join(missed[:_CARDS_NAMED])
            reason = f"Pochi secondi su ciò che hai sbagliato, finché è fresco: {named}."
            yield NextStep(Kind.CARDS, "Ripasso veloce", reason)
        elif due:
            reason = "È passato un po' di tempo: un giro di pochi secondi, per non dimenticare."
            yield NextStep(Kind.CARDS, "Ripasso veloce", reason)

    def _assigned(self) -> Iterator[NextStep]:
        for work in assignments.for_person(self._db, self._person_id):
            if work.kind is Work.SCENARIO:
                yield from self._drill(work.name, "Te l'ha assegnato l'istruttore.")
            elif work.kind is Work.COURSE and (course := every_course(self._db).get(work.name)):
                yield from self._course(course)

    def _course(self, course: Course) -> Iterator[NextStep]:
        reason = f"È il prossimo passo del corso «{course.title}», che ti è stato assegnato."
        for unit in course.lessons:
            for lesson_id in unit.taught:
                yield from self._lesson(lesson_id, f"{reason} ")
            for name in unit.scenarios:
                yield from self._drill(name, reason)

    @cached_property
    def _to_master(self) -> set[str]:
        mastered = lesson_progress.mastered_scenarios(self._db, self._person_id)
        return set(documents.scenario_names(self._db)) - mastered

    def _drill(self, name: str, reason: str) -> Iterator[NextStep]:
        if name in self._to_master:
            with suppress(UserError):  # its file has since been spoiled
                yield NextStep(
                    Kind.DRILL, documents.load_scenario(self._db, name).title, reason, name
                )


def _is_right(call: StoredCall) -> bool:
    return call.status is calls.Status.DONE and call.outcome is Outcome.CORRECT


def _is_right_form(call: StoredCall) -> bool:
    is_whole_form = call.form_id != _WARM_UP and not call.partial and not call.lesson
    return is_whole_form and _is_right(call)
