"""Taking a stored turn again, as the release that stored it did."""

from addestramento.call.dialogue.asides import Aside
from addestramento.call.dialogue.cues import word_list
from addestramento.call.dialogue.identity.opening import STEPS, Progress, identification_step
from addestramento.call.dialogue.model import Intent, Reply, Stage, Turn
from addestramento.call.dialogue.turn_reader import Reading
from addestramento.call.dialogue.utterance import Utterance
from addestramento.italian.lexicon import Lexicon
from addestramento.judge import Outcome


def released_reading(turn: Turn, said: Utterance, before: Reply) -> Reading:
    """A turn with no stored intent was a request, the end of a wait, or else scored at once."""
    if turn.request:
        return Reading(aside=Aside(Intent(turn.request), said))
    if turn.verdict:
        return Reading(turn.transcript)
    if before.stage is Stage.WAITING and turn.reply.stage is Stage.WAITING:
        return Reading(aside=Aside(Intent.WAIT, said))
    # The end of a wait was answered by a bare "Passo".
    if before.stage is Stage.WAITING and len(turn.reply.phrases) == 1:
        return Reading(aside=Aside(Intent.PRESENCE, said))
    return Reading()


def progress_then(turn: Turn, now: Progress, said: Utterance, lexicon: Lexicon) -> Progress:
    """What a stored turn of the identification settled, and whether it was asked for again."""
    question = (
        (now.question or "identificatevi") if turn.reply.stage is Stage.IDENTIFICATION else ""
    )
    if turn.intent:
        return Progress(tuple(s for s in turn.steps if s.field in STEPS), question)
    if question:
        return Progress(question=question)
    failed = Outcome.UNSURE if said.transcript.spoken else Outcome.WRONG
    outcome = Outcome.CORRECT if _identified_then(said, lexicon) else failed
    return Progress((identification_step(outcome, said),))


def _identified_then(said: Utterance, lexicon: Lexicon) -> bool:
    """The release kept no verdict of it, and took any profile or train with one more word."""
    words = [token.text for token in said.content if not lexicon.is_function_word(token.text)]
    has_role = any(word in lexicon.profile_words or word == "treno" for word in words)
    others = set(words) - lexicon.profile_words - word_list("presentazione", lexicon)
    return has_role and bool(others)


def goes_on_alike(again: Turn, stored: Turn) -> bool:
    """Whether the call stands after the replayed turn where it stood after the stored one."""
    now, then = again.reply, stored.reply
    if (now.stage, now.parts, now.done) != (then.stage, then.parts, then.done):
        return False
    if stored.intent and (again.attempt, bool(again.verdict)) != (
        stored.attempt,
        bool(stored.verdict),
    ):
        return False
    # The receiver's read-back holds the planted mistake, which must be the one that was heard.
    reads_back = any(phrase.part for phrase in then.phrases) and again.intent is Intent.ATTEMPT
    return not (now.stage is Stage.CHECK and reads_back) or now.text == then.text
