"""The sound devices that PortAudio sees, and the choice of one."""

import sys
from dataclasses import dataclass
from typing import Any

from addestramento.errors import UserError, quoted, suggestion

# Python serves the sound card, and may be late by this much on a busy machine without a gap.
# More would delay the end of each turn.
LATENCY_S = 0.2
BLOCK_S = 0.02
# A device that has neither given nor taken audio for this long was unplugged.
STALL_S = 3.0
POLL_S = 0.05

WITHOUT_HEADSET = "Per esercitarti senza microfono usa --tastiera."
_LIST = "«addestramento microfono elenco» mostra i dispositivi."


@dataclass(frozen=True, slots=True)
class Device:
    """A sound device. `system` is its host API; `inputs` and `outputs` count channels."""

    number: int
    name: str
    system: str
    inputs: int
    outputs: int
    rate: int
    default_input: bool = False
    default_output: bool = False


def portaudio() -> Any:
    """The sounddevice module, whose import fails where PortAudio is missing."""
    try:
        import sounddevice
    except OSError as error:
        remedy = (
            "installala con «sudo apt install libportaudio2» (Debian, Ubuntu) o "
            "«sudo dnf install portaudio» (Fedora)"
            if sys.platform == "linux"
            else "reinstalla il pacchetto sounddevice"
        )
        raise UserError(
            f"manca la libreria audio PortAudio: {remedy}. {WITHOUT_HEADSET}"
        ) from error
    except Exception as error:  # its own error class cannot be named, since the import failed
        cause = f"il sistema audio non risponde ({error}): riavvialo e riprova."
        raise UserError(f"{cause} {WITHOUT_HEADSET}") from error
    return sounddevice


def list_devices() -> list[Device]:
    """The inputs and outputs that were present when PortAudio last started."""
    sounddevice = portaudio()
    default_input, default_output = sounddevice.default.device
    return [
        Device(
            number=number,
            name=device["name"],
            system=sounddevice.query_hostapis(device["hostapi"])["name"],
            inputs=device["max_input_channels"],
            outputs=device["max_output_channels"],
            rate=round(device["default_samplerate"]),
            default_input=number == default_input,
            default_output=number == default_output,
        )
        for number, device in enumerate(sounddevice.query_devices())
    ]


def rescan() -> None:
    """PortAudio lists devices only as it starts, so one plugged in again needs a restart."""
    sounddevice = portaudio()
    try:
        sounddevice._terminate()
        sounddevice._initialize()
    except sounddevice.PortAudioError as error:
        raise unplugged() from error


def choose(devices: list[Device], wanted: str | int | None, *, microphone: bool) -> Device:
    """By number, by part of the name, or the system's default."""
    kind = "microfono" if microphone else "altoparlante"
    usable = [d for d in devices if (d.inputs if microphone else d.outputs)]
    if not usable:
        raise UserError(f"non trovo nessun {kind}: collega la cuffia e riprova. {WITHOUT_HEADSET}")
    text = "" if wanted is None else str(wanted).strip().casefold()
    if not text:
        return max(usable, key=lambda d: d.default_input if microphone else d.default_output)
    if text.isdecimal():
        matches = [d for d in usable if str(d.number) == text]
    else:
        partial = [d for d in usable if text in d.name.casefold()]
        matches = [d for d in partial if d.name.casefold() == text] or partial
    if not matches:
        hint = suggestion(text, [d.name for d in usable])
        raise UserError(f"nessun {kind} corrisponde a {quoted(str(wanted))}: {_LIST}{hint}")
    # Windows lists each device once for each of its sound systems, the most tolerant first.
    candidates = [d for d in matches if d.system == matches[0].system]
    if len(candidates) > 1:
        names = ", ".join(f"{d.number} ({d.name})" for d in candidates)
        raise UserError(f"{quoted(str(wanted))} indica più dispositivi: scegli tra {names}.")
    return matches[0]


def open_stream(device: Device, callback: Any, *, microphone: bool) -> Any:
    """A running stream at the device's own rate, since many refuse any other."""
    sounddevice = portaudio()
    stream_type = sounddevice.InputStream if microphone else sounddevice.OutputStream
    max_channels = device.inputs if microphone else device.outputs
    failure = None
    # On some systems a mono output reaches one ear only; some inputs refuse mono.
    preferred = 1 if microphone else min(2, max_channels)
    for channels in (preferred, max_channels):
        try:
            stream = stream_type(
                samplerate=device.rate,
                blocksize=round(BLOCK_S * device.rate),
                device=device.number,
                channels=channels,
                dtype="float32",
                latency=LATENCY_S,
                callback=callback,
            )
            stream.start()
        except sounddevice.PortAudioError as error:
            failure = error
        else:
            return stream
    raise UserError(
        f"non riesco ad aprire {quoted(device.name)}: controlla che sia collegato e che un altro "
        f"programma non lo occupi, o scegline un altro. {_LIST} {WITHOUT_HEADSET}"
    ) from failure


def unplugged() -> UserError:
    """The error for a device that has stopped in mid-use."""
    return UserError(f"la cuffia non risponde più: ricollegala e riprova. {WITHOUT_HEADSET}")


class Watchdog:
    """Notices a stream that has stopped.

    It counts polls and not seconds, so that a process that was itself held up raises no alarm.
    """

    def __init__(self) -> None:
        self._idle_polls = 0

    def reset(self) -> None:
        self._idle_polls = 0

    def stalled(self) -> bool:
        """To be asked once after each wait of `POLL_S`."""
        self._idle_polls += 1
        return self._idle_polls * POLL_S > STALL_S
