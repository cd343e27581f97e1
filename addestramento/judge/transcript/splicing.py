"""Cutting a stretch out of a transcript, and joining several, with their acoustic evidence."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from addestramento.judge.transcript import SecondHearing, Sounds, Transcript, Word, word_starts

# The silence put between two joined transcripts: long enough to count as a pause.
GAP_S = 1.0
_TYPED_WORD_S = 0.1


def excerpt(transcript: Transcript, first: int, end: int) -> Transcript:
    """The words that begin from character `first` up to `end`. Their times do not change."""
    words = transcript.words
    if not words:
        return replace(transcript, text=transcript.text[first:end].strip())
    starts = word_starts([word.text for word in words])
    kept = [at for at in range(len(words)) if first <= starts[at] < end]
    if len(kept) == len(words):
        return transcript
    if not kept:
        return replace(transcript, text="", words=(), sounds=None)
    low, high = kept[0], kept[-1] + 1
    sounds = transcript.sounds
    if sounds:
        times_s, costs = sounds.unpack()
        inside = (times_s >= _boundary_s(words, low)) & (times_s < _boundary_s(words, high))
        sounds = Sounds.of(times_s[inside], costs[inside])
    text = " ".join(word.text for word in words[low:high])
    return replace(transcript, text=text, words=words[low:high], sounds=sounds)


def _boundary_s(words: Sequence[Word], at: int) -> float:
    """Halfway through the silence before a word."""
    if at == 0:
        return -math.inf
    if at == len(words):
        return math.inf
    return (words[at - 1].end_s + words[at].start_s) / 2


def offsets_s(transcripts: Sequence[Transcript]) -> list[float]:
    """What `joined` adds to the times of each transcript."""
    offsets = [0.0]
    for transcript in transcripts[:-1]:
        ends = [word.end_s for word in _timed_words(transcript)[-1:]]
        if transcript.sounds:
            ends += transcript.sounds.unpack()[0][-1:].tolist()
        offsets.append(round(offsets[-1] + max(ends, default=0.0) + GAP_S, 2))
    return offsets


def joined(transcripts: Sequence[Transcript]) -> Transcript:
    """The transcripts as one turn, with a pause between each and the next."""
    if len(transcripts) == 1:
        return transcripts[0]
    spoken = [each for each in transcripts if each.spoken]
    if not any(each.words for each in transcripts):
        texts = [_with_pause(each.text) for each in transcripts[:-1]]
        texts += [each.text for each in transcripts[-1:]]
        return Transcript(" ".join(texts), spoken=bool(spoken))
    offsets = offsets_s(transcripts)
    words = tuple(
        replace(word, start_s=word.start_s + offset, end_s=word.end_s + offset)
        for transcript, offset in zip(transcripts, offsets, strict=True)
        for word in _timed_words(transcript)
    )
    return Transcript(
        text=" ".join(word.text for word in words),
        words=words,
        spoken=True,
        sounds=_joined_sounds(transcripts, offsets),
        degraded=any(each.degraded for each in transcripts),
        entropy=sum(each.entropy * len(each.words) for each in spoken) / len(words),
        vocabulary=next((each.vocabulary for each in spoken), None),
        second_hearing=_joined_hearings(transcripts, offsets),
        impairment=next(filter(None, (each.impairment for each in transcripts)), None),
    )


def _joined_hearings(
    transcripts: Sequence[Transcript], offsets: Sequence[float]
) -> SecondHearing | None:
    hearings = [
        transcript.second_hearing.delayed(offset)
        for transcript, offset in zip(transcripts, offsets, strict=True)
        if transcript.second_hearing
    ]
    claim = tuple(word for hearing in hearings for word in hearing.claim)
    rivals = tuple(rival for hearing in hearings for rival in hearing.rivals)
    return SecondHearing(claim, rivals) if hearings else None


def _with_pause(text: str) -> str:
    return f"{text}," if text[-1:].isalnum() else text


def _timed_words(transcript: Transcript) -> Sequence[Word]:
    """Among spoken words, typed ones are words that were heard beyond doubt."""
    if transcript.words:
        return transcript.words
    texts = enumerate(transcript.text.split())
    return [Word(text, at * _TYPED_WORD_S, (at + 1) * _TYPED_WORD_S, 1.0) for at, text in texts]


def _joined_sounds(transcripts: Sequence[Transcript], offsets: Sequence[float]) -> Sounds | None:
    frames = [each.sounds.unpack() for each in transcripts if each.sounds]
    if len(frames) < len(transcripts):
        return None
    times_s = [times + offset for (times, _), offset in zip(frames, offsets, strict=True)]
    return Sounds.of(np.concatenate(times_s), np.concatenate([costs for _, costs in frames]))
