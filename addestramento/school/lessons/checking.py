"""What `verifica` asks of a lesson beyond its keys: that its model call passes."""

from collections.abc import Iterable

from addestramento.errors import Advice
from addestramento.files.tree import Node
from addestramento.judge import Outcome
from addestramento.paperwork.forms.parse import at
from addestramento.paperwork.scenario import review
from addestramento.school.lessons.coach import model_call
from addestramento.school.lessons.deck import warm_up
from addestramento.school.lessons.parse import parse_lesson


def check_lesson(root: Node, name: str) -> Iterable[Advice]:
    """The warnings of its exercise. Raises UserError if the lesson cannot be taught."""
    lesson = parse_lesson(root, name)
    advice = list(review(lesson.scenario))
    for pair, node in zip(lesson.pairs, root.get("coppie").items(), strict=True):
        with at(node):
            for phrase in pair.phrases:
                warm_up(phrase)

    call = model_call(lesson).call
    for request in lesson.requests_left([turn.request for turn in call.turns]):
        cause = f"in questo esercizio l'allievo non ha modo di dire «{request}»."
        raise root.get("richieste").error(cause)
    if not lesson.is_passed_by(call):
        result = call.result()
        verdicts = (each.first for each in (*result.fields, *result.procedure))
        why = " ".join(v.message for v in verdicts if v.outcome is not Outcome.CORRECT)
        raise root.get("esercizio").error(f"la chiamata modello non passa. {why}".rstrip())
    return advice
