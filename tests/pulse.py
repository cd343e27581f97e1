"""A private PulseAudio server whose two null sinks stand in for a headset.

PortAudio reads its environment once, so the code under test runs in a child process with `env`.
"""

import os
import shutil
import subprocess
import tempfile
import time
from contextlib import contextmanager
from ctypes.util import find_library
from pathlib import Path

import numpy as np

from addestramento.speech.audio import SAMPLE_RATE, from_pcm, read_audio, seconds, to_pcm
from tests.needs import need

# A bound on waits, so that a fault fails the test instead of hanging it.
PATIENCE_S = 90
AUDIBLE = 0.02
RAW = ["--raw", "--format=s16le", f"--rate={SAMPLE_RATE}", "--channels=1", "--latency-msec=200"]
# Complete in itself, so that the machine's own cards stay out of the test.
ALSA_CONFIGURATION = "pcm.default { type pulse }\nctl.default { type pulse }\n"


def wait_until(condition, what):
    deadline = time.monotonic() + PATIENCE_S
    while not condition():
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.05)


class Recording:
    """What the speaker has played so far."""

    def __init__(self, path):
        self._path = path
        self._mark = 0

    def samples(self):
        data = self._path.read_bytes()
        return from_pcm(data[: len(data) // 2 * 2])

    def wait_for_sound(self):
        """Until something is heard, after the point where the last wait for quiet ended."""
        wait_until(lambda: np.any(np.abs(self.samples()[self._mark :]) > AUDIBLE), "sound")

    def wait_for_quiet(self, length_s):
        length = round(length_s * SAMPLE_RATE)

        def quiet():
            samples = self.samples()
            self._mark = len(samples)
            return seconds(samples) >= length_s and np.all(np.abs(samples[-length:]) <= AUDIBLE)

        wait_until(quiet, "quiet")


class Pulse:
    def __init__(self, folder, loopback):
        self._folder = folder
        self._source = "speaker.monitor" if loopback else "microphone.monitor"
        self._server = None
        (folder / "alsa.conf").write_text(ALSA_CONFIGURATION)
        (folder / "client.conf").write_text("autospawn = no\nenable-shm = no\n")

    @property
    def env(self):
        """The environment of a process whose default devices are this server's."""
        return {
            **os.environ,
            "PULSE_SERVER": f"unix:{self._folder / 'socket'}",
            "PULSE_CLIENTCONFIG": str(self._folder / "client.conf"),
            "PULSE_COOKIE": str(self._folder / "cookie"),
            "PULSE_SINK": "speaker",
            "PULSE_SOURCE": self._source,
            "ALSA_CONFIG_PATH": str(self._folder / "alsa.conf"),
        }

    def plug(self):
        socket = self._folder / "socket"
        # Without norewinds, an idle null sink runs two seconds ahead.
        modules = [
            *(
                f"module-null-sink sink_name={name} rate=48000 channels=1 norewinds=1"
                for name in ("speaker", "microphone")
            ),
            f"module-native-protocol-unix socket={socket} auth-anonymous=1 auth-cookie-enabled=0",
        ]
        private = ("HOME", "XDG_RUNTIME_DIR", "XDG_CONFIG_HOME", "PULSE_RUNTIME_PATH")
        options = "-n --daemonize=no --exit-idle-time=-1 --use-pid-file=no --disable-shm=yes"
        priority = ["--realtime=no", "--high-priority=no"]
        self._server = subprocess.Popen(
            ["pulseaudio", *options.split(), *priority, *(f"--load={m}" for m in modules)],
            env={"PATH": os.environ["PATH"], **dict.fromkeys(private, str(self._folder))},
            stderr=subprocess.DEVNULL,
        )

        def answers():
            assert self._server.poll() is None, "PulseAudio did not start"
            return not subprocess.run(
                ["pactl", "info"], env=self.env, capture_output=True
            ).returncode

        wait_until(answers, "PulseAudio")

    def unplug(self):
        if self._server:
            self._server.kill()
            self._server.wait()

    def speak(self, audio):
        """Plays a file or samples into the microphone, and returns at their end."""
        samples = audio if isinstance(audio, np.ndarray) else read_audio(Path(audio))
        subprocess.run(
            ["pacat", "--device=microphone", *RAW],
            input=to_pcm(samples).tobytes(),
            env=self.env,
            check=True,
            timeout=PATIENCE_S + seconds(samples),
        )

    @contextmanager
    def recording(self):
        with tempfile.NamedTemporaryFile(dir=self._folder, delete=False) as file:
            command = ["parec", "--device=speaker.monitor", *RAW, "--latency-msec=50"]
            recorder = subprocess.Popen(command, stdout=file, env=self.env)
        recording = Recording(Path(file.name))
        try:
            wait_until(lambda: len(recording.samples()), "the recorder")
            yield recording
        finally:
            recorder.terminate()
            recorder.wait()


@contextmanager
def pulse_server(*, loopback=False):
    """With `loopback`, the microphone hears the speaker, as a laptop's does."""
    need(all(map(shutil.which, ("pulseaudio", "pactl", "pacat", "parec"))), "pulseaudio")
    plugin = "alsa-lib/libasound_module_pcm_pulse.so"
    need(
        [*Path("/usr").glob(f"lib*/{plugin}"), *Path("/usr/lib").glob(f"*/{plugin}")],
        "libasound2-plugins",
    )
    need(find_library("portaudio"), "libportaudio2")
    # Not pytest's folder: a socket's path must be short.
    with tempfile.TemporaryDirectory(prefix="pulse-") as folder:
        pulse = Pulse(Path(folder), loopback)
        try:
            pulse.plug()
            yield pulse
        finally:
            pulse.unplug()
