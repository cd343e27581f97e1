"""What is wrong with a microphone, from a few seconds of speech with a pause in them."""

from dataclasses import dataclass
from enum import Enum

import numpy as np

from addestramento.judge.transcript import Impairment
from addestramento.speech.audio import Samples
from addestramento.speech.audio.levels import FLOOR_DB, frame_levels_db, voice_band_levels_db

# Speech is the loud end of the recording and noise the quiet end, clear of isolated clicks.
SPEECH_PERCENTILE = 95
NOISE_PERCENTILE = 10
SILENT_DB = -65.0
# A headset at a normal gain gives about -20. Below this, consonants sink into the hiss.
QUIET_DB = -42.0
# Steady noise alone spreads over about 5 dB between the two percentiles.
NO_VOICE_RANGE_DB = 8.0
# Loud syllables this near the noise leave the weak consonants under it.
NOISY_RANGE_DB = 20.0
# Short of this, noise or other voices already add to the recogniser's doubts.
CLEAR_RANGE_DB = 32.0
# Clean speech touches its peak once. Clipped speech stays there, even if turned down afterwards.
NEAR_PEAK = 0.9
CLIPPED_SHARE = 0.01
FULL_SCALE = 0.98
FULL_SCALE_SHARE = 0.001


class Problem(Enum):
    """A fault of the microphone's set-up that the trainee can mend."""

    SILENT = "muto"
    QUIET = "basso"
    CLIPPING = "saturo"
    NOISY = "rumoroso"


_ADVICE = {
    Problem.SILENT: (
        "Non sento nessuna voce. Controlla che il microfono sia collegato e non silenziato, che "
        "sia il dispositivo scelto e che il sistema permetta al terminale di usarlo."
    ),
    Problem.QUIET: (
        "La voce è troppo bassa. Porta il microfono a due dita dalla bocca, oppure alza il "
        "volume d'ingresso nelle impostazioni audio."
    ),
    Problem.CLIPPING: (
        "La voce satura e arriva distorta. Abbassa il volume d'ingresso, oppure sposta il "
        "microfono a lato della bocca."
    ),
    Problem.NOISY: (
        "C'è troppo rumore rispetto alla voce. Avvicina il microfono, allontanati da ventole e "
        "altre voci, oppure usa una cuffia con microfono."
    ),
}


@dataclass(frozen=True, slots=True)
class MicrophoneReport:
    """The levels of a test recording, and the problems that they show."""

    problems: tuple[Problem, ...]
    speech_db: float
    noise_db: float

    @property
    def ok(self) -> bool:
        return not self.problems

    @property
    def advice(self) -> tuple[str, ...]:
        """What to do about each problem, in Italian."""
        return tuple(_ADVICE[problem] for problem in self.problems)


def check_microphone(samples: Samples) -> MicrophoneReport:
    """Diagnose a test recording. Silence is reported alone, since it hides all else."""
    levels = voice_band_levels_db(samples)
    if not len(levels):
        return MicrophoneReport((Problem.SILENT,), FLOOR_DB, FLOOR_DB)
    speech, noise = map(float, np.percentile(levels, [SPEECH_PERCENTILE, NOISE_PERCENTILE]))
    only_faint_noise = speech - noise < NO_VOICE_RANGE_DB and speech < QUIET_DB
    if speech < SILENT_DB or only_faint_noise:
        return MicrophoneReport((Problem.SILENT,), speech, noise)
    found = {
        Problem.QUIET: np.percentile(frame_levels_db(samples), SPEECH_PERCENTILE) < QUIET_DB,
        Problem.CLIPPING: _clips(np.abs(samples)),
        Problem.NOISY: speech - noise < NOISY_RANGE_DB,
    }
    return MicrophoneReport(tuple(problem for problem in found if found[problem]), speech, noise)


def impairment_of(samples: Samples) -> Impairment | None:
    """What in a turn's audio may have kept it from being heard well."""
    report = check_microphone(samples)
    if Problem.CLIPPING in report.problems:
        return Impairment.CLIPPED
    if {Problem.SILENT, Problem.QUIET} & set(report.problems):
        return Impairment.FAINT
    return Impairment.NOISY if report.speech_db - report.noise_db < CLEAR_RANGE_DB else None


def _clips(magnitudes: Samples) -> bool:
    at_full_scale = np.mean(magnitudes >= FULL_SCALE) > FULL_SCALE_SHARE
    flat_topped = np.mean(magnitudes >= NEAR_PEAK * magnitudes.max()) > CLIPPED_SHARE
    return bool(at_full_scale or flat_topped)
