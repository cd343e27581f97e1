import numpy as np

from addestramento.paths import shipped
from addestramento.speech.recognition.acoustic.detector import FRAME, SpeechDetector
from addestramento.speech.recognition.acoustic.model import DETECTOR_FILE, STEP
from addestramento.speech.recognition.acoustic.runtime import Network
from addestramento.speech.recognition.acoustic.segmenter import SPEECH_PROBABILITY


def test_a_pop_does_not_hide_the_soft_sound_after_it():
    audio = np.random.default_rng(0).normal(0, 0.003, (96, FRAME))
    tone = np.sin(np.arange(audio.size) / 4).reshape(audio.shape)
    audio[64:66] += 0.3 * tone[64:66]
    audio[80:86] += 0.005 * tone[80:86]
    detector = SpeechDetector(Network(shipped("audio") / DETECTOR_FILE))
    steps = audio.astype(np.float32).reshape(-1, STEP)
    open_ = np.concatenate(list(map(detector.probabilities, steps))) >= SPEECH_PROBABILITY
    assert open_[80:86].any()
    assert not open_[8:64].any()
