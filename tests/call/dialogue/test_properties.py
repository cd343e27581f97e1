"""Asides and pauses, anywhere in a call and in either role, change nothing of its score."""

from dataclasses import replace

from hypothesis import Phase, note, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, precondition, rule

from addestramento.call.dialogue import CallOptions, Intent, Stage, open_call
from addestramento.call.dialogue.limits import MAX_IDLE_TURNS
from addestramento.call.dialogue.simulated import SimulatedTrainee
from addestramento.judge.transcript import typed
from addestramento.paperwork.dispatch.phrases import words_of
from addestramento.paperwork.scenario import Role
from tests.examples import dispatch_of, lexicon

SCENARIOS = [
    "modulo: 0229/2\ntreno: 23447\nsegnale: di protezione\nlocalita: Saronno\n"
    "prescrizioni: {3: {binario: sinistra}}",
    "modulo: 0229\ntreno: 512\ntesto: Non superate 30 km/h e attendete al km 12+450.",
    "modulo: libero\ntesto: Treno 831 fermo a Saronno",
]
ASIDES = [
    "come?", "eh?", "non si sente", "mi ripete il treno?", "sinistra o destra?", "vada piano",
    "parli più forte", "un attimo", "attendete", "mi dia due minuti", "ci sono", "pronto?",
    "scusi l'attesa", "buongiorno", "ehm", "mi è cascato il thermos", "?",
]  # fmt: skip
PAUSES = ["", " Un attimo.", " Aspetti che giro pagina.", " Mi sente?"]


def score(call):
    result = call.result()
    outcomes = {each.first.field: each.first.outcome for each in result.fields + result.procedure}
    return result.outcome, outcomes, result.supervision


class TwinCalls(RuleBasedStateMachine):
    """One trainee says the same things in two calls, but wanders and pauses in the second."""

    @initialize(
        scenario=st.sampled_from(SCENARIOS),
        role=st.sampled_from(Role),
        mistakes=st.integers(0, 1),
        seed=st.integers(0, 99),
    )
    def open(self, scenario, role, mistakes, seed):
        dispatch = dispatch_of(scenario, seed)
        options = CallOptions(seed=seed, role=role, max_requests=99)
        self.plain, self.wandering = (open_call(dispatch, lexicon(), options) for _ in range(2))
        self.trainee = SimulatedTrainee(self.plain, mistakes, seed)
        self.unsaid, self.idle = [], 0

    @precondition(lambda self: not self.wandering.done and self.idle < MAX_IDLE_TURNS)
    @rule(words=st.sampled_from(ASIDES))
    def aside(self, words):
        turn = self.wandering.hear(typed(words))
        self.idle += 1
        assert turn.verdict is None
        assert turn.intent is not Intent.ATTEMPT or turn.reply.done

    @precondition(lambda self: not self.wandering.done)
    @rule(size=st.integers(1, 12), pause=st.sampled_from(PAUSES))
    def go_on(self, size, pause):
        if not self.unsaid:
            says_form = bool(self.plain.reply.parts) and self.plain.reply.stage is not Stage.CHECK
            phrases = self.trainee.answer()
            self.plain.hear(typed(words_of(phrases)))
            self.unsaid = (
                phrases[:-1] if says_form else [replace(phrases[0], words=words_of(phrases))]
            )
        said, self.unsaid = self.unsaid[:size], self.unsaid[size:]
        if all(phrase.part == "conferma" for phrase in self.unsaid):
            said, self.unsaid = said + self.unsaid, []
        self.wandering.hear(typed(words_of(said) + (pause if self.unsaid else " Passo.")))
        self.idle = self.idle + 1 if self.unsaid else 0

    @precondition(lambda self: self.wandering.done)
    @rule()
    def rest(self):
        pass

    def teardown(self):
        if not hasattr(self, "plain"):
            return
        for turn in self.wandering.turns:
            note(f"{turn.intent}: {turn.transcript.text} => {turn.reply.text}")
        while not self.wandering.done:
            self.go_on(size=999, pause="")
        while not self.plain.done:
            self.plain.hear(typed(words_of(self.trainee.answer())))
        assert score(self.wandering) == score(self.plain)
        assert (score(self.plain)[0] == "corretto") == (not self.trainee.mistakes)


TestTwinCalls = TwinCalls.TestCase
# Shrinking a whole call takes minutes.
TestTwinCalls.settings = settings(max_examples=30, stateful_step_count=14, phases=[Phase.generate])
