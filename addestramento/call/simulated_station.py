"""The demo's end of the line: a synthetic trainee, heard through the real recogniser."""

from addestramento.call.dialogue import Reply
from addestramento.call.dialogue.simulated import SimulatedTrainee
from addestramento.call.listening import SpokenTurn
from addestramento.call.speaker import Speaker, SpokenPhrase
from addestramento.call.station import Feedback, Prompt, TraineeInput
from addestramento.speech.recognition import Recogniser

TRAINEE_VOICE, TRAINEE_LINE = "espeak+m3", "pulita"


class SimulatedStation:
    """A `Station` that needs no sound card. `speaker` is the voice of the other end."""

    def __init__(self, trainee: SimulatedTrainee, speaker: Speaker, recogniser: Recogniser) -> None:
        self._trainee = trainee
        self._speaker = speaker
        self._recogniser = recogniser

    def say(self, reply: Reply) -> list[SpokenPhrase]:
        return list(self._speaker.speak(reply.phrases, reply.pace))

    def hear(self, prompt: Prompt) -> TraineeInput:
        voice = Speaker(prompt.call.dispatch.difficulty, TRAINEE_VOICE, TRAINEE_LINE)
        turn = SpokenTurn(prompt.call, self._recogniser)
        turn.feed(voice.render(self._trainee.answer(), 1.0).samples)
        return turn.finish()

    def acknowledge(self, feedback: Feedback | None) -> None:
        """There is nobody to show it to."""
