import os
import re
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from addestramento.errors import UserError
from addestramento.speech.audio import seconds, silence
from addestramento.speech.audio.levels import VOICE_DB, level_db, speech_level_db
from addestramento.speech.synthesis import Voice, open_voice, render_ahead
from addestramento.speech.synthesis.cache import PRUNE_EVERY, PhraseCache
from addestramento.speech.synthesis.espeak import Espeak, phonemes
from addestramento.speech.synthesis.text import speakable

PHRASE = "treno due tre quattro quattro sette."


class Counted:
    """eSpeak, keeping note of what it renders."""

    fingerprint = "counted"

    def __init__(self):
        self.rendered = []
        self.one_more = threading.Semaphore(0)

    def render(self, text, pace):
        self.rendered.append(text)
        self.one_more.release()
        return silence(1) if text == "muto" else Espeak().render(text, pace)


@pytest.mark.parametrize("variant", ["", "f2", "klatt"])
def test_a_phrase_sounds_the_same_whatever_was_said_before(variant):
    first = Espeak(variant).render(PHRASE, 1)
    Espeak("m3").render("non superate il segnale", 1.2)
    assert np.array_equal(Espeak(variant).render(PHRASE, 1), first)


@pytest.mark.parametrize(
    ("word", "ipa"),
    [
        ("ciàrli", "tʃˈarlɪ"),
        ("iùniform", "jˈuniform"),
        ("ics rèi", "ˈiks rˈɛj"),
        ("màik", "mˈaɪk"),
        ("chebèk", "kebˈɛk"),
        ("uìschi", "wˈiskɪ"),
        ("iènchi", "jˈɛnkɪ"),
        ("fòcstrot", "fˈɔkstrot"),
        ("ZÙLU", "dzˈulʊ"),
        ("Sinalu\u0300nga", "sinalˈuŋɡa"),
        ("uno sei, tre.", "ˈuno sˈɛj, trˈe."),
    ],
)
def test_the_written_stress_is_the_one_spoken(word, ipa):
    assert phonemes(word) == ipa


@pytest.mark.parametrize("text", ["Mike", "New York", "l'ok di Mike", "привет uno"])
def test_no_word_switches_the_language(text):
    assert "(" not in phonemes(text)


@given(st.text())
def test_no_markup_reaches_an_engine(text):
    assert re.fullmatch(r"[a-z0-9àèéìòóù' ,.;:?!]*", speakable(text))
    assert "(" not in phonemes(text)


def test_markup_is_read_as_its_words():
    assert (
        speakable("<break/> [[slnc 900]] \x01 Müller, dell’A.") == "break slnc 900 muller, dell'a."
    )


@pytest.mark.parametrize("name", ["espeak", "espeak+f3"])
def test_a_phrase_comes_trimmed_and_at_one_level(name):
    speech = open_voice(name).say(PHRASE)
    assert speech_level_db(speech) == pytest.approx(VOICE_DB, abs=0.5)
    assert min(level_db(speech[:1600]), level_db(speech[-1600:])) > -70


def test_a_lower_pace_is_slower():
    voice = open_voice("espeak")
    assert seconds(voice.say(PHRASE, 0.7)) > 1.3 * seconds(voice.say(PHRASE))


def test_a_text_with_no_words_is_no_sound():
    assert not len(open_voice("espeak").say(" … , "))


def test_threads_do_not_mix_their_phrases():
    jobs = [(Espeak(variant), "sette " * n) for n in range(1, 9) for variant in ("", "f3")]
    alone = [seconds(engine.render(text, 1)) for engine, text in jobs]
    with ThreadPoolExecutor(8) as threads:
        together = list(threads.map(lambda job: seconds(job[0].render(job[1], 1)), jobs))
    # eSpeak varies by some hundredths from one rendering to the next; a word lasts 0.4 s.
    assert together == pytest.approx(alone, abs=0.15)


def test_a_phrase_is_rendered_once_and_again_only_if_its_entry_is_damaged(cache):
    engine = Counted()
    first = Voice("a", engine).say(PHRASE)
    assert np.array_equal(Voice("a", engine).say(PHRASE), first)
    assert len(engine.rendered) == 1
    (entry,) = (cache / "frasi").iterdir()
    entry.write_bytes(entry.read_bytes()[:5000])
    assert seconds(Voice("a", engine).say(PHRASE)) == pytest.approx(seconds(first), abs=0.1)
    assert len(engine.rendered) == 2


def test_a_cache_that_cannot_be_written_does_not_stop_the_voice(cache):
    cache.write_text("a file, where the folder should be")
    assert seconds(open_voice("espeak").say(PHRASE)) > 1


def test_a_full_cache_drops_what_was_used_least_recently(tmp_path):
    cache = PhraseCache(tmp_path, max_bytes=10 * 104)
    for number in range(PRUNE_EVERY):
        cache.put(str(number), bytes(100))
    for entry in tmp_path.iterdir():
        os.utime(entry, (0, 0))
    cache.get("3")
    cache.put("last", bytes(100))
    assert len(list(tmp_path.iterdir())) == 10
    assert cache.get("3") == cache.get("last") == bytes(100)


def test_an_engine_that_falls_silent_gives_way_to_the_fallback(caplog):
    voice = Voice("rotta", Counted(), fallback=open_voice("espeak"))
    assert seconds(voice.say("muto")) > 0.2
    assert voice.name == "espeak"
    assert "solo silenzio" in caplog.text


def test_phrases_are_rendered_before_they_are_asked_for_and_come_in_order():
    engine = Counted()
    texts = ["sette " * n for n in range(1, 13)]
    phrases = render_ahead(Voice("a", engine), ((text, 1.0) for text in texts))
    assert all(engine.one_more.acquire(timeout=60) for _ in range(3))
    lengths = [len(phrase) for phrase in phrases]
    assert len(lengths) == 12
    assert lengths == sorted(set(lengths))


def test_a_failure_in_rendering_ahead_reaches_the_listener():
    phrases = render_ahead(Voice("a", Counted()), [("uno", 1.0), ("muto", 1.0)])
    assert len(next(phrases))
    with pytest.raises(UserError, match="solo silenzio"):
        next(phrases)


@pytest.mark.parametrize("name", ["espeek", "espeak+nessuna"])
def test_an_unknown_voice_is_refused(monkeypatch, name):
    monkeypatch.setenv("ADDESTRAMENTO_VOCE", name)
    with pytest.raises(UserError, match="non è installata"):
        open_voice()
