"""A classroom's load on one `aula` process, on loopback.

    python -m benchmarks.classroom_load [--trainees 12] [--seconds 160] [--together]

Each synthetic trainee calls over HTTPS and sends its answers in real time at 48 kHz, as a browser
does. It answers without hearing the dictation out, so all are speaking nearly all the time: about
twice a real class's load. The wait is from the end of a read-back to its verdict, already stored.
"""

import argparse
import platform
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from random import Random

import numpy as np
import psutil

from addestramento.school.records import audio, calls
from addestramento.speech.audio import SAMPLE_RATE, resample, to_pcm
from addestramento.web.settings import cores
from tests.web.station import CLASSROOM, Client, Phone, Server, right_answer
from tests.web.voices import voiced

# A whole form 0229/2 with drawn values, whose read-back takes about 50 s.
SCENARIO = "telecomando/ingresso-a-via-impedita"
BROWSER_RATE, BLOCK_S = 48_000, 0.05
# With the server's start and the last verdicts, a run stays within three minutes.
MAX_SECONDS = 160
MAX_TRAINEES = 48
STAGGER_S = 20
TARGET_S = 2.0


@dataclass
class Tally:
    waits_s: list[float] = field(default_factory=list)
    outcomes: list[str] = field(default_factory=list)
    speech_s: float = 0.0
    calls: list[int] = field(default_factory=list)


class Trainee:
    def __init__(self, client: Client, end: float) -> None:
        self._client, self._end = client, end
        self.tally = Tally()

    def run(self, delay_s: float) -> Tally:
        time.sleep(delay_s)
        while True:
            call_id = self._client.go("/chiamate", scenario=SCENARIO)
            self.tally.calls.append(call_id)
            with self._client.phone(call_id) as phone:
                if not self._converse(phone, call_id):
                    return self.tally

    def _converse(self, phone: Phone, call_id: int) -> bool:
        """Whether the call ended before the time did."""
        while True:
            if phone.wait_for("turn", "done")["type"] == "done":
                return True
            speech = voiced(right_answer(self._client.server.db, call_id))
            pcm = to_pcm(resample(speech, SAMPLE_RATE, BROWSER_RATE))
            start = time.monotonic()
            if start + len(pcm) / BROWSER_RATE > self._end:
                return False
            self._speak(phone, pcm, start)

    def _speak(self, phone: Phone, pcm: np.ndarray, start: float) -> None:
        block = round(BLOCK_S * BROWSER_RATE)
        phone.send("start", rate=BROWSER_RATE)
        for at in range(0, len(pcm), block):
            time.sleep(max(0.0, start + (at + block) / BROWSER_RATE - time.monotonic()))
            phone.socket.send(pcm[at : at + block].tobytes())
        phone.send("end", samples=len(pcm))
        ended = time.monotonic()
        outcome = phone.wait_for("heard")["outcome"]
        self.tally.waits_s.append(time.monotonic() - ended)
        self.tally.outcomes.append(outcome)
        self.tally.speech_s += len(pcm) / BROWSER_RATE


def measure(server: Server, args: argparse.Namespace) -> dict[str, str]:
    process = psutil.Process(server.process.pid)
    clients = [server.person("allievo") for _ in range(args.trainees)]
    rng, start, cpu_s = Random(0), time.monotonic(), sum(process.cpu_times()[:2])
    peak = 0
    with ThreadPoolExecutor(args.trainees) as pool:
        running = [
            pool.submit(
                Trainee(client, start + args.seconds).run,
                0 if args.together else rng.uniform(0, STAGGER_S),
            )
            for client in clients
        ]
        while not all(each.done() for each in running):
            peak = max(peak, process.memory_info().rss)
            time.sleep(0.1)
    tallies = [each.result() for each in running]
    return summary(server, tallies, sum(process.cpu_times()[:2]) - cpu_s, peak)


def summary(server: Server, tallies: list[Tally], cpu_s: float, peak: int) -> dict[str, str]:
    turns = [turn for t in tallies for turn in zip(t.waits_s, t.outcomes, strict=True)]
    judged = [(wait, outcome) for wait, outcome in turns if outcome]
    if not judged:
        sys.exit("No read-back fitted in the time: raise --seconds.")
    ids = [call_id for tally in tallies for call_id in tally.calls]
    stored = [turn.turn for call_id in ids for turn in calls.load(server.db, call_id).turns]
    clips = [clip for call_id in ids for clip in audio.clips(server.db, call_id)]
    kept = min(len(stored), sum(clip.side is audio.Side.TRAINEE for clip in clips))
    waits, outcomes = np.array([w for w, _ in judged]), [outcome for _, outcome in judged]
    return {
        "Turns spoken, of which read-backs": f"{len(turns)}, {len(judged)}",
        "Wait for a verdict: median, 95th percentile, longest": ", ".join(
            f"{wait:.2f} s" for wait in np.percentile(waits, [50, 95, 100])
        ),
        f"Verdicts within {TARGET_S:g} s": f"{np.sum(waits <= TARGET_S)} of {len(waits)}",
        "Turns lost, or stored with a gap": str(
            len(turns) - kept + sum(turn.transcript.degraded for turn in stored)
        ),
        "Verdicts `corretto`, `incerto`, `errato` (all read rightly)": ", ".join(
            str(outcomes.count(outcome)) for outcome in ("corretto", "incerto", "errato")
        ),
        "Server CPU for each second of a trainee's speech": (
            f"{cpu_s / sum(tally.speech_s for tally in tallies):.3f} s"
        ),
        "Server's peak memory": f"{peak / 2**20:.0f} MB",
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--trainees", type=int, default=12)
    parser.add_argument("--seconds", type=int, default=MAX_SECONDS)
    parser.add_argument("--together", action="store_true", help="all start at the same instant")
    args = parser.parse_args()
    if not (1 <= args.trainees <= MAX_TRAINEES and 1 <= args.seconds <= MAX_SECONDS):
        parser.error(f"at most {MAX_TRAINEES} trainees and {MAX_SECONDS} seconds")
    options = (*CLASSROOM, "--posti", str(args.trainees))
    with tempfile.TemporaryDirectory() as folder, Server(Path(folder), *options) as server:
        figures = measure(server.ready(), args)
    print(f"{args.trainees} trainees, {cores()} cores, {platform.machine()}, {platform.system()}\n")
    print("| Measure | Result |\n|---|---|")
    for name, value in figures.items():
        print(f"| {name} | {value} |")


if __name__ == "__main__":
    main()
