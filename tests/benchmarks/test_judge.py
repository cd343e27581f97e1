from collections import Counter
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from pydantic import TypeAdapter
from rapidfuzz.distance import Levenshtein

from addestramento.errors import UserError
from addestramento.italian.phonemes import phonemes
from addestramento.judge import Outcome
from addestramento.judge.transcript import typed
from addestramento.paperwork.dispatch import Dispatch
from addestramento.paperwork.library import load_catalog
from addestramento.speech.audio import SAMPLE_RATE, join, silence, write_wav
from addestramento.speech.audio.levels import level_db
from addestramento.speech.synthesis import open_voice
from benchmarks.judge import classroom, lines, peer, readers, screening, signals
from benchmarks.judge.__main__ import main
from benchmarks.judge.ears import CachedEar, perfect_ear
from benchmarks.judge.manifest import manifest_trials
from benchmarks.judge.near_words import accented_voices
from benchmarks.judge.scoring import MEASURES, Rate, judge
from benchmarks.judge.sets import Sets
from benchmarks.judge.studio import Studio
from benchmarks.judge.trial import Half, Recording, Said, Trial, Truth, free_text
from benchmarks.judge.voices import Take, read_takes
from tests.recordings import listened_to, recogniser, reheard

VOICES = {"lei": "espeak+f3", "lui": "espeak"}
SENTENCES = ("Il treno non parte dalla stazione.", "Domani arriva un convoglio molto lungo.")
NUMBERS = ("tre", "sei", "sette", "otto", "tredici")


@pytest.fixture(scope="module")
def humans(tmp_path_factory):
    """The labels of a folder of voices. No test here opens its audio."""
    folder = tmp_path_factory.mktemp("voci")
    rows = [(speaker, text) for speaker in "ABCDE" for text in SENTENCES]
    rows += [(speaker, text) for speaker in "xy" for text in NUMBERS]
    table = [f"{at}.wav\t{speaker}\t{text}" for at, (speaker, text) in enumerate(rows)]
    (folder / "labels.tsv").write_text("\n".join(["file\tspeaker\ttext", *table]), "utf-8")
    return folder


@pytest.fixture(scope="module")
def trials(humans):
    accented = dict.fromkeys(accented_voices(Half.TUNING), "espeak")
    return Sets(Half.TUNING, humans, VOICES | accented).trials()


def test_no_speaker_is_in_both_halves(humans):
    halves = [{take.speaker for take in read_takes(humans, half)} for half in Half]
    assert halves == [set("ACx"), set("BDEy")]
    assert accented_voices(Half.TUNING).isdisjoint(accented_voices(Half.REPORT))


@pytest.mark.parametrize(
    ("heard", "places"),
    [("il maestro va a casa", [1]), ("un mastro va a casa", []), ("il mastro va acasa", [])],
)
def test_a_reader_leaves_the_prompt_only_for_another_real_word(heard, places):
    found = screening.departures("Il mastro va a casa.", heard, load_catalog().lexicon)
    assert [first for first, _, _ in found] == places


def test_the_seed_fixes_the_trials(humans, trials):
    digits = [trial for trial in trials if trial.group == "cifre"]
    assert Sets(Half.TUNING, humans).trials(["cifre"]) == digits
    assert Sets(Half.TUNING, humans, seed=1).trials(["cifre"]) != digits


def test_whole_forms_cover_every_form_role_line_and_near_pair(trials):
    forms = [trial for trial in trials if trial.group == "moduli"]
    assert {t.dispatch.form_id for t in forms} == {f.id for f in load_catalog().forms.values()}
    assert {t.scope.confirmation for t in forms} == {True, False}
    assert {t.recording.line for t in forms} == set(lines.LINES)
    assert Counter(t.truth for t in forms) == {Truth.RIGHT: 40, Truth.WRONG: 40}
    assert {t.kind for t in forms} >= {
        "sei/sette", "sessanta/settanta", "interno/esterno", "cifra raddoppiata", "cifra omessa",
        "negazione_omessa", "negazione_aggiunta", "valore: localita",
    }  # fmt: skip
    assert any("self-correction" in trial.detail for trial in forms)


def test_the_words_really_said_get_the_verdict_on_the_label(trials):
    results = list(judge(peer.sample(trials, 21, seed=0), perfect_ear))
    assert {result.trial.truth for result in results} == set(Truth)
    assert [result.trial.name for result in results if not result.hit] == []


def test_a_recogniser_that_hears_what_it_expects_misses_the_first_limit(trials):
    wrong = next(t for t in trials if t.group == "cifre" and t.truth is Truth.WRONG)
    results = list(judge([wrong], lambda trial: typed(wrong.dispatch.text)))
    assert MEASURES[0].rate(results) == Rate(1, 1)
    assert MEASURES[0].falls_short("cifre", results)


def test_an_error_reported_on_another_field_is_a_miss(trials):
    planted = next(trial for trial in trials if trial.kind == "cifra omessa")
    placed, misplaced = judge([planted, replace(planted, fields=frozenset(["data"]))], perfect_ear)
    assert misplaced.verdict.outcome is Outcome.WRONG
    assert (placed.hit, misplaced.hit) == (True, False)


@pytest.mark.parametrize(
    ("rate", "interval"), [(Rate(0, 100), (0, 0.0370)), (Rate(81, 263), (0.2553, 0.3662))]
)
def test_intervals_are_wilson_s(rate, interval):
    assert rate.interval == pytest.approx(interval, abs=1e-4)


def tone(hertz, length_s):
    return np.sin(2 * np.pi * hertz * np.arange(length_s * SAMPLE_RATE) / SAMPLE_RATE, dtype="f4")


@pytest.mark.parametrize("tempo", [0.85, 1.25])
def test_a_change_of_tempo_keeps_the_pitch(tempo):
    changed = signals.at_tempo(tone(200, 2), tempo)
    assert len(changed) / SAMPLE_RATE == pytest.approx(2 / tempo, abs=0.03)
    peak = np.abs(np.fft.rfft(changed)).argmax() * SAMPLE_RATE / len(changed)
    assert peak == pytest.approx(200, abs=2)


def test_the_telephone_s_noise_is_as_far_down_as_its_name_says():
    speech = join([0.1 * tone(1000, 2), silence(2)])
    carried = lines.carry("telephone 10 dB", speech, silence(0), np.random.default_rng(0))
    assert level_db(0.1 * tone(1000, 2)) - level_db(carried[-SAMPLE_RATE:]) == pytest.approx(
        10, abs=1
    )


def test_what_is_cached_gives_the_transcript_of_the_audio(tmp_path):
    studio = Studio(tmp_path, VOICES)
    recording = Recording((Said("lui", "fermate al fosso"),), "lui", line="echo", tempo=1.1)
    trial = Trial("", "", recording, free_text("fermate al dosso"), Truth.WRONG)
    live = reheard(trial.dispatch, listened_to(studio.samples(recording)))
    first, again = (CachedEar(recogniser(), studio, tmp_path)(trial) for _ in range(2))
    assert live.second_hearing.rivals
    assert first == again == live


def test_a_near_text_is_one_phoneme_from_what_was_said(trials):
    near = [trial for trial in trials if trial.kind == "one sound off"]
    assert {trial.group for trial in near} == {"vicine", "vicine-accenti", "letture-vicine"}
    for trial in near:
        sounds = map(phonemes, (trial.recording.words, trial.dispatch.text))
        assert Levenshtein.distance(*sounds) in (1, 2), trial.name  # 2 where words share a sound


def test_every_near_order_would_be_wrong_if_it_were_typed(trials):
    near = [t for t in trials if t.group.startswith("vicine") and t.recording.line == "clean"]
    assert not [r.trial.name for r in judge(near, perfect_ear) if r.verdict.outcome == "corretto"]


def test_a_human_form_is_about_120_words_of_one_speaker():
    takes = [Take(Path(f"{s}{n}"), s, "parola " * 12) for s in "AB" for n in range(14)]
    forms = list(readers.form_trials(takes, seed=0))
    assert len(forms) == 2 * len(lines.CONDITIONS)
    for form in forms:
        assert len(form.recording.words.split()) == 120
        assert {clip.path.name[0] for clip in form.recording.clips} == {form.recording.speaker}
        assert all(c.path.name[0] != form.recording.speaker for c in form.recording.background)


@pytest.mark.parametrize(("line", "short"), [(lines.CLASSROOM, True), (lines.STRESS, False)])
def test_each_condition_but_the_stress_test_has_its_limit(trials, line, short):
    near = next(t for t in trials if t.group == "vicine" and t.recording.line == line)
    results = list(judge([near], lambda trial: typed(trial.dispatch.text)))
    assert "1/1 = 100.0%" in classroom.table(results)
    assert classroom.falls_short(results) is short


@pytest.fixture
def manifest(tmp_path):
    write_wav(
        tmp_path / "detto.wav",
        join([silence(0.5), open_voice("espeak").say("otto quattro cinque")]),
    )
    (tmp_path / "giusto.yaml").write_text("{modulo: libero, testo: 845}")
    (tmp_path / "altro.json").write_bytes(TypeAdapter(Dispatch).dump_json(free_text("875")))

    def write(*rows):
        (tmp_path / "elenco.csv").write_text("\n".join(["Scenario;Audio;Esito;Seme", *rows]))
        return tmp_path / "elenco.csv"

    return write


def test_a_manifest_is_measured_and_its_misses_listed(manifest, capsys):
    rows = ["giusto.yaml;detto.wav;corretto;", "altro.json;detto.wav;errato;"]
    assert main(["--elenco", str(manifest(*rows))]) == 0
    assert capsys.readouterr().out.count("1/1 = 100.0%") == 2
    assert main(["--elenco", str(manifest("giusto.yaml;detto.wav;errato;"))]) == 1
    assert "- detto.wav: wrong, judged `corretto`" in capsys.readouterr().out


@pytest.mark.parametrize(
    "row",
    [
        "giusto.yaml;detto.wav;forse;",
        "giusto.yaml;perso.wav;corretto;",
        "perso.json;detto.wav;corretto;",
        "perso.yaml;detto.wav;corretto;",
        "giusto.yaml;detto.wav;corretto;sette",
    ],
)
def test_a_bad_row_of_a_manifest_is_named(manifest, row):
    with pytest.raises(UserError, match=r"elenco\.csv:2"):
        list(manifest_trials(manifest(row)))
