"""From the moment at which the trainee took the line to the phrase that was being said."""

from collections.abc import Sequence

from addestramento.call.dialogue import Reply
from addestramento.call.speaker import SpokenPhrase
from addestramento.speech.audio import seconds


def begun(played: Sequence[SpokenPhrase], heard_s: float) -> list[SpokenPhrase]:
    """The phrases that had started after so many seconds of a reply."""
    phrases, start_s = [], 0.0
    for spoken in played:
        if start_s > heard_s:
            break
        phrases.append(spoken)
        start_s += seconds(spoken.samples)
    return phrases


def interrupted_phrase(reply: Reply, played: Sequence[SpokenPhrase], heard_s: float) -> int | None:
    """The place in the reply to resume from. None if all of the dispatch in it had been said.

    The pause after a phrase belongs to it: that is when the trainee finds it was lost.
    """
    heard = begun(played, heard_s)
    voiced = [at for at, phrase in enumerate(reply.phrases) if phrase.said]
    current = voiced[len(heard) - 1] if heard else 0
    speech_end_s = sum(seconds(spoken.samples) for spoken in heard[:-1])
    speech_end_s += heard[-1].speech_s if heard else float("inf")
    first_unsaid = current + 1 if heard_s >= speech_end_s else current
    if any(phrase.part for phrase in reply.phrases[first_unsaid:]):
        return current
    return None
