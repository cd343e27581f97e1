from itertools import pairwise

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from addestramento.speech.recognition.acoustic.detector import FRAME
from addestramento.speech.recognition.acoustic.segmenter import MAX_LENGTH, PADDING, Segmenter

TONE = np.sin(np.arange(FRAME), dtype=np.float32)
# Amplitude, and the detector's probability.
SPEECH, PAUSE, SOFT, FAR, CLOSURE = (0.3, 0.9), (0.001, 0), (0.15, 0.9), (0.04, 0.9), (0.01, 0.9)
HORN = (3.0, 0.3)


def windows(*runs):
    segmenter = Segmenter()
    frames = [kind for kind, length in runs for _ in range(length)]
    found = [w for level, chance in frames for w in segmenter.push(TONE * level, chance)]
    return found + segmenter.close()


def owned(*runs):
    return [(w.own.start // FRAME, w.own.stop // FRAME) for w in windows(*runs)]


@given(st.lists(st.tuples(st.sampled_from([SPEECH, PAUSE]), st.integers(1, 500)), max_size=8))
def test_all_speech_is_heard_exactly_once_in_windows_of_bounded_length(runs):
    found = windows(*runs)
    kinds = [kind for kind, length in runs for _ in range(length)]
    heard = {position // FRAME for window in found for position in window.own[::FRAME]}
    assert heard >= {index for index, kind in enumerate(kinds) if kind is SPEECH}
    assert all(a.own.stop <= b.own.start for a, b in pairwise(found))
    audio = np.outer(np.float32([level for level, _ in kinds]), TONE).ravel()
    for window in found:
        assert len(window.samples) <= (MAX_LENGTH + 2 * PADDING) * FRAME
        assert np.array_equal(window.samples, audio[window.start :][: len(window.samples)])


def test_the_shortest_word_is_padded_on_both_sides():
    assert owned((PAUSE, 100), (SPEECH, 1), (PAUSE, 100)) == [(100 - PADDING, 101 + PADDING)]


def test_a_long_phrase_is_cut_in_its_pause():
    (_, cut), _ = owned((SPEECH, 150), (PAUSE, 12), (SPEECH, 50))
    assert 150 < cut < 162


def test_a_double_consonant_is_not_a_pause():
    assert owned((SPEECH, 150), (PAUSE, 6), (SPEECH, 50)) == [(0, 206)]


def test_speech_with_no_pause_is_cut_where_quietest_and_both_sides_hear_across():
    first, second = windows((SPEECH, 200), (CLOSURE, 5), (SPEECH, 200))
    assert 200 < first.own.stop // FRAME < 205
    assert second.start < second.own.start == first.own.stop < len(first.samples)


def test_a_far_voice_is_dropped_but_the_trainees_soft_word_is_not():
    assert len(owned((SPEECH, 60), (PAUSE, 60), (FAR, 60))) == 1
    assert len(owned((SPEECH, 60), (PAUSE, 60), (SOFT, 10))) == 2


def test_neither_a_cough_nor_a_horn_silences_a_quiet_trainee():
    assert len(owned((SPEECH, 10), (PAUSE, 60), (FAR, 60))) == 2
    assert len(owned((HORN, 100), (PAUSE, 60), (FAR, 60))) == 2


def test_a_microphone_moved_away_is_heard_again():
    assert len(owned((SPEECH, 60), (PAUSE, 1000), (FAR, 60))) == 2
