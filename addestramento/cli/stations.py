"""The trainee at a terminal: with a headset, or typing."""

import argparse
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import replace
from threading import Thread
from typing import TYPE_CHECKING

from addestramento.cli.options import add_engine_options, add_voice_options
from addestramento.errors import UserError

if TYPE_CHECKING:
    from addestramento.call.dialogue import Call, Reply
    from addestramento.call.speaker import Recording, Speaker, Spoken
    from addestramento.call.station import Station
    from addestramento.judge.transcript import Transcript
    from addestramento.paperwork.dispatch import Dispatch
    from addestramento.speech.audio import Samples
    from addestramento.speech.headset import Headset, PushToTalk
    from addestramento.speech.recognition import Recogniser


def add_station_options(parser: argparse.ArgumentParser) -> None:
    way = parser.add_mutually_exclusive_group()
    way.add_argument("--tastiera", action="store_true", help="scrivi invece di parlare")
    way.add_argument("--mani-libere", action="store_true", help="parla senza premere un tasto")
    parser.add_argument("--sottotitoli", action="store_true", help="mostra ciò che viene dettato")
    parser.add_argument("--microfono", metavar="DISPOSITIVO", help="numero o parte del nome")
    add_voice_options(parser)
    add_engine_options(parser)


@contextmanager
def open_station(args: argparse.Namespace, dispatch: "Dispatch") -> "Iterator[Station]":
    """With `args.esame` set, it shows no help and nothing of what is dictated."""
    from addestramento.call.speaker import Speaker
    from addestramento.speech.headset import Headset, PushToTalk

    exam = bool(getattr(args, "esame", False))
    with ExitStack() as stack:
        speaker = Speaker(dispatch.difficulty, args.voce, args.linea)
        headset = None
        try:
            if not args.tastiera or sys.stdin.isatty():
                device = Headset(args.microfono, args.altoparlante, microphone=not args.tastiera)
                headset = stack.enter_context(device)
        except UserError:
            if not args.tastiera or args.altoparlante:
                raise
            tell("Non c'è un'uscita audio: la dettatura è scritta sullo schermo.")
        shown = headset is None or (args.sottotitoli and not exam)
        pace = args.ritmo / dispatch.difficulty.pace if args.ritmo and not exam else 1.0
        ear = _Ear(speaker, headset, pace, subtitles=shown, hints=not exam)
        if args.tastiera or headset is None:
            yield _Keyboard(ear)
        else:
            key = None if args.mani_libere else stack.enter_context(PushToTalk())
            yield _Microphone(ear, headset, key, _loader(args))


def tell(text: str, end: str = "\n") -> None:
    print(text, end=end, file=sys.stderr, flush=True)


_loaded: "dict[object, Future[Recogniser]]" = {}


def _loader(args: argparse.Namespace) -> "Callable[[], Future[Recogniser]]":
    """The recogniser loads once, in the background, from the moment the first word is out."""

    def load(future: "Future[Recogniser]") -> None:
        from addestramento.speech.recognition import open_recogniser

        try:
            future.set_result(open_recogniser(args.motore, args.modello))
        except BaseException as error:
            future.set_exception(error)

    def start() -> "Future[Recogniser]":
        if (key := (args.motore, args.modello)) not in _loaded:
            _loaded[key] = Future()
            Thread(target=load, args=[_loaded[key]], daemon=True).start()
        return _loaded[key]

    return start


class _Ear:
    def __init__(
        self,
        speaker: "Speaker",
        headset: "Headset | None",
        pace: float,
        *,
        subtitles: bool,
        hints: bool,
    ) -> None:
        self._speaker, self._headset, self._pace = speaker, headset, pace
        self._subtitles, self._hints = subtitles, hints

    def say(
        self, reply: "Reply", on_sound: Callable[[], object] = lambda: None
    ) -> "Recording | None":
        from addestramento.call.speaker import Recording

        if self._headset is None:
            tell(f"\n« {reply.text}")
            return None
        spoken: list[Spoken] = []

        def chunks() -> "Iterator[Samples]":
            for each in self._speaker.speak(reply.phrases, reply.pace * self._pace):
                if self._subtitles:
                    tell(each.phrase.text, end=" ")
                spoken.append(each)
                yield each.samples
                on_sound()

        tell("\n« " if self._subtitles else "\n« Ascolta…", end="")
        self._headset.play(chunks())
        tell("")
        return Recording.of(spoken)

    def prompt(self, reply: "Reply") -> None:
        if self._hints:
            tell(f"  {reply.hint}")


class _Keyboard:
    recogniser = None

    def __init__(self, ear: _Ear) -> None:
        self._ear = ear

    def say(self, reply: "Reply") -> "Recording | None":
        return self._ear.say(reply)

    def hear(self, call: "Call") -> "tuple[Transcript, None]":
        from addestramento.judge.transcript import MAX_TYPED_CHARACTERS, typed

        self._ear.prompt(call.reply)
        while True:
            tell("» ", end="")
            line = _read_line(MAX_TYPED_CHARACTERS + 2)
            if line.strip():
                return typed(line), None


def _read_line(limit: int) -> str:
    if sys.stdin.isatty():
        # Line editing, and no 1,024-character limit on a macOS terminal.
        with suppress(ImportError):
            import readline  # noqa: F401

        return input()
    if line := sys.stdin.readline(limit):
        return line
    raise EOFError


class _Microphone:
    def __init__(
        self,
        ear: _Ear,
        headset: "Headset",
        key: "PushToTalk | None",
        loading: "Callable[[], Future[Recogniser]]",
    ) -> None:
        self._ear, self._headset, self._key, self._loading = ear, headset, key, loading

    @property
    def recogniser(self) -> "Recogniser":
        return self._loading().result()

    def say(self, reply: "Reply") -> "Recording | None":
        return self._ear.say(reply, on_sound=self._loading)

    def hear(self, call: "Call") -> "tuple[Transcript, Samples]":
        from addestramento.call.dialogue import Stage
        from addestramento.call.station import patience
        from addestramento.speech.headset import HandsFree, LevelMeter, check_microphone

        listener = self.recogniser.listen(call.dispatch.rules.english_digits)
        waiting = call.reply.stage is Stage.WAITING
        trigger = self._key or HandsFree(
            patience(call, listener), no_speech_s=120 if waiting else 30
        )
        self._ear.prompt(call.reply)
        tell(
            "» Tocca a te: " + ("premi un tasto, parla, premi di nuovo." if self._key else "parla.")
        )
        with LevelMeter() as meter:
            take = self._headset.listen(trigger, listener.feed, meter.show)
        transcript = listener.finish()
        if take.lost_audio:
            tell("  Parte dell'audio è andata persa: questo turno non conta.")
        elif not transcript.words:
            for advice in check_microphone(take.samples).advice:
                tell(f"  {advice}")
        return replace(transcript, degraded=transcript.degraded or take.lost_audio), take.samples
