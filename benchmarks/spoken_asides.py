"""Do spoken asides get the right answer, and are any scored?

    python -m benchmarks.spoken_asides KOKORO_FOLDER [--voci NAME…]

Each aside of `asides.yaml` is said after a dictation, by each voice on each line, and goes through
the recogniser and the dialogue. The answer is judged by what the trainee would hear. It prints
Markdown, and exits 1 if a figure misses its limit. Rendered phrases are cached.
"""

import argparse
import sys
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from addestramento.call.dialogue import Call, Stage, Turn, open_call
from addestramento.call.listening import SpokenTurn
from addestramento.files.text import read_text
from addestramento.files.yaml import parse_yaml
from addestramento.judge.transcript import typed
from addestramento.paperwork.dispatch import Dispatch, draw
from addestramento.paperwork.dispatch.phrases import line
from addestramento.paperwork.library import load_catalog
from addestramento.paperwork.scenario import parse_scenario
from addestramento.speech.audio import Samples, join, silence
from addestramento.speech.engines import open_recogniser
from addestramento.speech.recognition import Recogniser
from addestramento.speech.synthesis import open_voice
from benchmarks.judge.lines import carry

SET = Path(__file__).with_name("asides.yaml")
VOICES = ("if_sara", "im_nicola")
LINES = ("clean", "telephone 15 dB")
MIN_RIGHT, MAX_SCORED = 0.90, 0.01
MARGIN_S = 0.4


@dataclass(frozen=True)
class Aside:
    kind: str
    text: str
    field: str = ""  # the one that it asks for


@dataclass(frozen=True)
class Trial:
    aside: Aside
    condition: str
    turn: Turn
    right: bool
    scored: bool


def read_set() -> tuple[Dispatch, list[Aside]]:
    entries = parse_yaml(read_text(SET), SET.name).entries()
    scenario = parse_scenario(entries["scenario"], load_catalog())
    asides = []
    for kind, node in entries.items():
        if kind == "part":
            asides += [Aside(kind, each.name, each.text()) for each in node.entries().values()]
        elif kind != "scenario":
            asides += [Aside(kind, text) for text in node.texts()]
    return draw(scenario)[0], asides


def is_right_answer(aside: Aside, call: Call) -> bool:
    reply, lexicon = call.reply, call.lexicon
    parts = {phrase.part for phrase in reply.phrases if phrase.part}
    everything = parts == {part.id for part in call.dispatch.dictated}
    match aside.kind:
        case "repeat":
            return everything
        case "part":
            return not everything and any(phrase.field == aside.field for phrase in reply.phrases)
        case "slower":
            return everything and reply.pace < call.dispatch.difficulty.pace
        case "louder":
            return everything and reply.phrases[-1].gain_db > 0
        case "wait":
            return reply.stage is Stage.WAITING
    # A greeting, or the end of a wait: the read-back is asked for, and nothing is said again.
    understood = line(lexicon.lines["non_capito"], lexicon)[0].text not in reply.text
    return reply.stage is Stage.READ_BACK and understood and not parts


def trial(
    dispatch: Dispatch, aside: Aside, audio: Samples, recogniser: Recogniser, condition: str
) -> Trial:
    call = open_call(dispatch, load_catalog().lexicon)
    call.hear(typed("agente di condotta Rossi"))
    if aside.kind == "resume":
        call.hear(typed("attendete"))
    spoken = SpokenTurn(call, recogniser)
    spoken.feed(audio)
    turn = call.hear(spoken.finish().transcript)
    # Words that are held as the start of a read-back would be scored with the rest of it.
    scored = bool(turn.verdict or turn.attempt)
    return Trial(aside, condition, turn, not scored and is_right_answer(aside, call), scored)


def trials(folder: Path, voices: list[str]) -> Iterator[Trial]:
    (dispatch, asides), recogniser = read_set(), open_recogniser()
    rng = np.random.default_rng(0)
    for name in voices:
        voice = open_voice(str(folder / "voices" / f"{name}.bin"))
        for aside in asides:
            said = join([silence(MARGIN_S), voice.say(aside.text), silence(MARGIN_S)])
            for condition in LINES:
                audio = carry(condition, said, silence(0), rng)
                yield trial(dispatch, aside, audio, recogniser, f"{name}, {condition}")


def report(done: list[Trial]) -> bool:
    """Print the table and every miss, and tell whether the limits are met."""
    groups: dict[str, list[Trial]] = defaultdict(list, {"All": done})
    for key in (lambda each: each.aside.kind, lambda each: each.condition):
        for each in done:
            groups[key(each)].append(each)
    print("| Spoken asides | Right answer | Scored |\n|---|---|---|")
    for name, group in groups.items():
        counts = sum(each.right for each in group), sum(each.scored for each in group)
        cells = (f"{count / len(group):.1%} ({count}/{len(group)})" for count in counts)
        print(f"| {name} | {' | '.join(cells)} |")
    print("\n| Said | Heard | Taken for | Voice and line |\n|---|---|---|---|")
    for miss in (each for each in done if not each.right):
        heard, taken = miss.turn.transcript.text, f"{miss.turn.intent}{' (scored)' * miss.scored}"
        print(f"| {miss.aside.text} | {heard} | {taken} | {miss.condition} |")
    right, scored = sum(each.right for each in done), sum(each.scored for each in done)
    return right >= MIN_RIGHT * len(done) and scored <= MAX_SCORED * len(done)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("kokoro", type=Path, help="Kokoro's model, with voices/ beside it")
    parser.add_argument("--voci", nargs="+", default=list(VOICES), metavar="NAME")
    args = parser.parse_args()
    return 0 if report(list(trials(args.kokoro, args.voci))) else 1


if __name__ == "__main__":
    sys.exit(main())
