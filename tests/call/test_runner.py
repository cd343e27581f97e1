"""The turn loop, driven both ways: blocking as at a terminal, and on an event loop."""

import asyncio
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta
from itertools import count
from types import SimpleNamespace

import pytest

from addestramento.call.dialogue import open_call
from addestramento.call.rules import IDLE_TIMEOUT_S, CallRules
from addestramento.call.runner import CallEnd, CallRunner
from addestramento.call.speaker import SpokenPhrase
from addestramento.call.station import TraineeInput
from addestramento.errors import UserError
from addestramento.judge.transcript import Transcript, typed
from addestramento.speech.audio import seconds, silence
from tests.examples import dispatch_of, lexicon

TERMINAL = CallRules.at_terminal(exam=False)
BROWSER = CallRules.in_browser(exam=False, deadline=None)
RIGHT, WRONG = TraineeInput(typed("otto tre uno")), TraineeInput(typed("otto tre nove"))
NOBODY = TraineeInput(Transcript("", spoken=True), silence(1), no_speech=True)


class Script:
    """A station that gives these inputs in order, and a recorder. It notes what it is asked."""

    def __init__(self, *inputs):
        self.inputs = list(inputs)
        self.events, self.prompts, self.feedback, self.recordings = [], [], [], []

    def say(self, reply):
        self.events.append("say")
        return [SpokenPhrase(reply.phrases[0], silence(1), 1.0)]

    def hear(self, prompt):
        self.events.append("hear")
        self.prompts.append(prompt)
        return self.inputs.pop(0)

    def acknowledge(self, feedback):
        self.events.append("acknowledge")
        self.feedback.append(feedback)

    def on_turn(self, exchange):
        self.events.append("store turn")

    def on_reply(self, recording):
        self.events.append("store reply")
        self.recordings.append(recording)


class OnEventLoop:
    def __init__(self, station):
        self.station = station

    def __getattr__(self, name):
        async def suspending(argument):
            await asyncio.sleep(0)
            return getattr(self.station, name)(argument)

        return suspending


def new_call():
    return open_call(dispatch_of("modulo: libero\ntesto: 831"), lexicon())


def in_new_loop(coroutine):
    """In a thread of its own, since a browser test may have left a loop running in this one."""
    with ThreadPoolExecutor(1) as thread:
        return thread.submit(asyncio.run, coroutine).result()


@pytest.fixture(params=["blocking", "async"])
def run(request):
    def run(script, rules=TERMINAL, call=None, **options):
        runner = CallRunner(call or new_call(), rules, [script], **options)
        if request.param == "blocking":
            return runner.run(script)
        return in_new_loop(runner.run_async(OnEventLoop(script)))

    return run


def test_each_turn_is_stored_before_anything_that_follows_from_it(run):
    script = Script(WRONG, RIGHT)
    assert run(script) is CallEnd.CLOSED
    turn = ["hear", "store turn", "acknowledge", "say", "store reply"]
    assert script.events == ["say", "store reply", *turn, *turn]


def test_a_turn_that_cannot_be_stored_gets_no_answer(run):
    class FullDisk(Script):
        def on_turn(self, exchange):
            raise UserError("il disco è pieno.")

    script = FullDisk(RIGHT)
    with pytest.raises(UserError, match="disco"):
        run(script)
    assert script.events[-1] == "hear"


def test_only_the_phrases_that_were_played_are_recorded(run):
    call, script = new_call(), Script(RIGHT)
    assert len(call.opening.phrases) > 1
    run(script, call=call)
    assert seconds(script.recordings[0].samples) == 1


def test_a_reply_shown_as_text_leaves_no_recording(run):
    script = Script(RIGHT)
    script.say = lambda reply: []
    run(script)
    assert script.recordings == []


def test_a_drill_shows_hints_and_verdicts(run):
    script = Script(WRONG, TraineeInput(typed("ripetete")), RIGHT)
    run(script)
    assert all(prompt.hint for prompt in script.prompts)
    assert [each.outcome for each in script.feedback] == ["errato", None, "corretto"]


def test_an_exam_shows_neither(run):
    script = Script(WRONG, RIGHT)
    run(script, CallRules.at_terminal(exam=True))
    assert [prompt.hint for prompt in script.prompts] == ["", ""]
    assert script.feedback == [None, None]


def test_an_exam_in_a_browser_judges_nothing_typed(run):
    call = new_call()
    with pytest.raises(UserError, match="a voce"):
        run(Script(RIGHT), CallRules.in_browser(exam=True, deadline=None), call)
    assert call.turns == []


def test_in_a_browser_silence_costs_no_turn(run):
    script = Script(NOBODY, NOBODY, None)
    assert run(script, BROWSER) is CallEnd.IDLE
    assert [prompt.number for prompt in script.prompts] == [1, 1, 1]
    assert "store turn" not in script.events


def test_the_time_spent_in_silence_comes_off_the_timeout(run, monkeypatch):
    clock = SimpleNamespace(monotonic=count(step=120).__next__)
    monkeypatch.setattr("addestramento.call.runner.time", clock)
    script = Script(NOBODY, NOBODY, None)
    run(script, BROWSER)
    assert [IDLE_TIMEOUT_S - prompt.timeout_s for prompt in script.prompts] == [0, 120, 240]


def test_at_a_terminal_a_call_that_nobody_answers_ends(run):
    call = new_call()
    assert run(Script(*[NOBODY] * 20), call=call) is CallEnd.CLOSED
    assert call.result().outcome != "corretto"


def test_an_exam_waits_until_its_deadline_and_not_for_the_idle_timeout(run):
    deadline = datetime.now(UTC) + timedelta(hours=2)
    script = Script(None)
    assert run(script, CallRules.in_browser(exam=True, deadline=deadline)) is CallEnd.OUT_OF_TIME
    assert IDLE_TIMEOUT_S < script.prompts[0].timeout_s <= 2 * 3600


@pytest.mark.parametrize(
    ("late", "end", "replies"), [(WRONG, CallEnd.OUT_OF_TIME, 1), (RIGHT, CallEnd.CLOSED, 2)]
)
def test_a_late_turn_is_stored_and_answered_only_if_it_closes_the_call(run, late, end, replies):
    script = Script(late)
    assert run(script, expired=lambda: True) is end
    assert script.events.count("store turn") == 1
    assert script.events.count("say") == replies


def test_a_resumed_call_repeats_its_last_reply_and_goes_on(run):
    call, script = new_call(), Script(RIGHT)
    call.hear(WRONG.transcript)
    assert run(script, call=call) is CallEnd.CLOSED
    assert script.events[0] == "say"
    assert script.prompts[0].number == 2


@pytest.mark.parametrize("interruption", [KeyboardInterrupt, EOFError])
def test_ctrl_c_or_the_end_of_input_reaches_the_terminal(interruption):
    class Interrupted(Script):
        def hear(self, prompt):
            raise interruption

    with pytest.raises(interruption):
        CallRunner(new_call(), TERMINAL).run(Interrupted())


def test_a_call_that_is_storing_a_turn_does_not_hold_up_another():
    both_storing = threading.Barrier(2, timeout=60)

    class SlowDisk(Script):
        def on_turn(self, exchange):
            both_storing.wait()

    async def two_calls():
        scripts = [SlowDisk(RIGHT), SlowDisk(RIGHT)]
        return await asyncio.gather(
            *(CallRunner(new_call(), BROWSER, [s]).run_async(OnEventLoop(s)) for s in scripts)
        )

    assert in_new_loop(two_calls()) == [CallEnd.CLOSED, CallEnd.CLOSED]


def test_importing_the_dialogue_loads_no_audio_code():
    probe = "import sys, addestramento.call.dialogue; print('addestramento.speech' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", probe], text=True).strip() == "False"
