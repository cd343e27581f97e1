"""The trainee at a terminal: with a headset, or typing."""

import argparse
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import replace
from functools import cache
from pathlib import Path
from threading import Thread

from addestramento.call.dialogue import Reply
from addestramento.call.interruption import begun
from addestramento.call.listening import SpokenTurn
from addestramento.call.rules import CallRules
from addestramento.call.speaker import Speaker, SpokenPhrase
from addestramento.call.station import Feedback, Prompt, Station, TraineeInput
from addestramento.cli.stations import tell
from addestramento.errors import UserError
from addestramento.judge.transcript import MAX_TYPED_CHARACTERS, typed
from addestramento.paperwork.dispatch import Dispatch
from addestramento.speech.audio import Samples
from addestramento.speech.engines import open_recogniser
from addestramento.speech.headset import (
    Ending,
    HandsFree,
    Headset,
    LevelMeter,
    PushToTalk,
    check_microphone,
    line_is_typed,
)
from addestramento.speech.recognition import Recogniser


@contextmanager
def open_station(
    args: argparse.Namespace, dispatch: Dispatch, rules: CallRules
) -> Iterator[Station]:
    """The devices that the options ask for. Subtitles and a chosen pace count as help."""
    with ExitStack() as stack:
        speaker = Speaker(dispatch.difficulty, args.voce, args.linea)
        headset = _open_headset(args, stack)
        pace = 1.0
        if args.ritmo and rules.gives_help:
            pace = args.ritmo / dispatch.difficulty.pace
        output = _Output(speaker, headset, pace, subtitles=args.sottotitoli and rules.gives_help)
        if args.tastiera or headset is None:
            yield _KeyboardStation(output)
        else:
            # Hands-free, the key only interrupts.
            has_key = not args.mani_libere or sys.stdin.isatty()
            key = stack.enter_context(PushToTalk()) if has_key else None
            yield _HeadsetStation(output, headset, key, args)


def check_station(args: argparse.Namespace, dispatch: Dispatch, rules: CallRules) -> None:
    """Raise now if a device, the voice or the recogniser's model is missing."""
    with open_station(args, dispatch, rules) as station:
        if isinstance(station, _HeadsetStation):
            station.load_recogniser().result()


def _open_headset(args: argparse.Namespace, stack: ExitStack) -> Headset | None:
    """None when the trainee types, and either input is piped or there is no sound card."""
    if args.tastiera and not sys.stdin.isatty():
        return None
    headset = Headset(args.microfono, args.altoparlante, microphone=not args.tastiera)
    try:
        return stack.enter_context(headset)
    except UserError:
        if not args.tastiera or args.altoparlante:
            raise
    tell("Non c'è un'uscita audio: la dettatura è scritta sullo schermo.")
    return None


@cache
def _load_in_background(engine: str, model: Path | None) -> Future[Recogniser]:
    """Start loading the recogniser, once for all the calls of a process."""
    future: Future[Recogniser] = Future()

    def load() -> None:
        try:
            future.set_result(open_recogniser(engine, model))
        except BaseException as error:
            future.set_exception(error)

    Thread(target=load, daemon=True).start()
    return future


class _Output:
    """Plays replies in the headset, or prints them when there is none."""

    def __init__(
        self, speaker: Speaker, headset: Headset | None, pace: float, *, subtitles: bool
    ) -> None:
        self._speaker = speaker
        self._headset = headset
        self._pace = pace
        self._subtitles = subtitles
        self.interrupted_s: float | None = None  # of the latest reply

    def say(
        self,
        reply: Reply,
        cuts_in: Callable[[], bool],
        how: str,
        after_phrase: Callable[[], object] = lambda: None,
    ) -> list[SpokenPhrase]:
        """`how` tells the trainee what makes `cuts_in` hold."""
        if self._headset is None:
            tell(f"\n« {reply.text}")
            return []
        played: list[SpokenPhrase] = []

        def chunks() -> Iterator[Samples]:
            for spoken in self._speaker.speak(reply.phrases, reply.pace * self._pace):
                if self._subtitles:
                    tell(spoken.phrase.text, end=" ")
                played.append(spoken)
                yield spoken.samples
                after_phrase()

        if cuts_in is not _never and any(phrase.part for phrase in reply.phrases):
            tell(f"\n  Per interrompere {how}.", end="")
        tell("\n« " if self._subtitles else "\n« Ascolta…", end="")
        self.interrupted_s = self._headset.play(chunks(), cuts_in)
        tell("")
        return played if self.interrupted_s is None else begun(played, self.interrupted_s)


class _KeyboardStation:
    def __init__(self, output: _Output) -> None:
        self._output = output

    def say(self, reply: Reply) -> list[SpokenPhrase]:
        # A line that is there already was typed or pasted ahead, for the turn to come.
        can_interrupt = sys.stdin.isatty() and not (reply.done or line_is_typed())
        return self._output.say(reply, line_is_typed if can_interrupt else _never, "premi Invio")

    def hear(self, prompt: Prompt) -> TraineeInput:
        if self._output.interrupted_s is None:
            _show_hint(prompt)
        while True:
            tell("» ", end="")
            line = _read_line()
            if line.strip():
                return TraineeInput(typed(line), interrupted_s=self._output.interrupted_s)

    def acknowledge(self, feedback: Feedback | None) -> None:
        """A terminal shows the verdicts when the call is over."""


class _HeadsetStation:
    def __init__(
        self, output: _Output, headset: Headset, key: PushToTalk | None, args: argparse.Namespace
    ) -> None:
        """With no `key`, it listens hands-free and cannot be interrupted."""
        self._output = output
        self._headset = headset
        self._key = key
        self._talk_key = None if args.mani_libere else key
        self._engine, self._model = args.motore, args.modello

    def load_recogniser(self) -> Future[Recogniser]:
        return _load_in_background(self._engine, self._model)

    def say(self, reply: Reply) -> list[SpokenPhrase]:
        cuts_in = self._key.watch_for_interruption() if self._key and not reply.done else _never
        # Loading starts once the first phrase is out, so that it does not delay it.
        return self._output.say(reply, cuts_in, "premi un tasto", after_phrase=self.load_recogniser)

    def hear(self, prompt: Prompt) -> TraineeInput:
        turn = SpokenTurn(prompt.call, self.load_recogniser().result())
        trigger = self._talk_key or HandsFree(turn.silence_timeout_s)
        if self._talk_key:
            self._talk_key.offer_turn()
        interrupted_s = self._output.interrupted_s
        if interrupted_s is None:
            _show_hint(prompt)
        tell(f"» Tocca a te: {self._how_to_talk(interrupted=interrupted_s is not None)}")
        with LevelMeter() as meter:
            recorded = self._headset.listen(trigger, turn.feed, meter.show)
        no_speech = recorded.ending is Ending.NO_SPEECH
        heard = turn.finish(lost_audio=recorded.lost_audio, no_speech=no_speech)
        if recorded.lost_audio:
            tell("  Parte dell'audio è andata persa: questo turno non conta.")
        elif not heard.transcript.words:
            for advice in check_microphone(recorded.samples).advice:
                tell(f"  {advice}")
        return replace(heard, interrupted_s=interrupted_s)

    def _how_to_talk(self, *, interrupted: bool) -> str:
        if self._talk_key is None:
            return "parla."
        if interrupted:
            return "parla, poi premi di nuovo."
        return "premi un tasto, parla, premi di nuovo."

    def acknowledge(self, feedback: Feedback | None) -> None:
        """A terminal shows the verdicts when the call is over."""


def _never() -> bool:
    return False


def _show_hint(prompt: Prompt) -> None:
    if prompt.hint:
        tell(f"  {prompt.hint}")


def _read_line() -> str:
    """One line without its ending. Of a pipe, only enough to tell that a line is too long."""
    if sys.stdin.isatty():
        # Line editing, and no 1,024-character limit on a macOS terminal.
        with suppress(ImportError):
            import readline  # noqa: F401

        return input()
    if line := sys.stdin.readline(MAX_TYPED_CHARACTERS + len("\r\n")):
        return line.rstrip("\r\n")
    raise EOFError
