"""The judge's stages, in order."""

from dataclasses import replace

from addestramento.italian.lexicon import Lexicon
from addestramento.judge import messages
from addestramento.judge.alignment import Step, alignments
from addestramento.judge.confirmation import judge_confirmation
from addestramento.judge.corrections import CorrectedAlignment, apply_corrections
from addestramento.judge.evidence import THRESHOLDS, Evidence, Thresholds, evidence_for
from addestramento.judge.findings import Findings
from addestramento.judge.normalisation import TokenisedTurn
from addestramento.judge.reference import Reference, Scope
from addestramento.judge.rules import faults_in, mismatches
from addestramento.judge.rules.manner import not_spelled, said_whole
from addestramento.judge.rules.order import changed_order, dangling_correction
from addestramento.judge.transcript import ClaimedWord, Transcript
from addestramento.judge.verdict import FieldVerdict, Outcome, Verdict
from addestramento.paperwork.dispatch import Dispatch
from addestramento.paperwork.forms.rules import Severity

WHOLE = Scope()
_COUGH_PHONEMES = 4
# In nats: how much better a straight reading must fit than the likeliest one by the words alone.
_STRAIGHT_LEAD = 5.0


def collate(
    dispatch: Dispatch,
    transcript: Transcript,
    lexicon: Lexicon,
    scope: Scope = WHOLE,
    thresholds: Thresholds = THRESHOLDS,
) -> Verdict:
    """Judge a read-back of the dispatch, or of the part of it in `scope`."""
    alignment, evidence = _aligned(dispatch, transcript, lexicon, scope, thresholds)
    fields = tuple(_apply_rules(alignment, evidence).verdicts())
    procedure = tuple(judge_confirmation(alignment)) if scope.confirmation else ()
    if transcript.degraded or _is_mere_noise(alignment.turn, fields):
        fields, procedure = tuple(map(_unheard, fields)), tuple(map(_unheard, procedure))
    outcome = Outcome.worst(verdict.outcome for verdict in fields + procedure)
    return Verdict(outcome, transcript.text, fields, procedure)


def claimed_words(
    dispatch: Dispatch, transcript: Transcript, lexicon: Lexicon, scope: Scope = WHOLE
) -> tuple[ClaimedWord, ...]:
    """The words that a spoken turn holds if it is right, for a second hearing to test."""
    if transcript.sounds is None or not transcript.words:
        return ()
    _, evidence = _aligned(dispatch, transcript, lexicon, scope, THRESHOLDS)
    return evidence.claim()


def _aligned(
    dispatch: Dispatch, transcript: Transcript, lexicon: Lexicon, scope: Scope, limits: Thresholds
) -> tuple[CorrectedAlignment, Evidence]:
    """A misheard word may match by chance, and send the alignment ahead and back again.

    So where it is in doubt, it competes on the sounds with one that reads straight on.
    """
    lexicon = lexicon.with_pronunciations(dict(dispatch.pronunciations))
    reference = Reference(dispatch, lexicon, scope)
    turn = TokenisedTurn(transcript, lexicon, acronyms=not reference.verbatim)
    candidates = map(apply_corrections, alignments(reference, turn))
    alignment = next(candidates)
    evidence = evidence_for(alignment, limits)
    if evidence.deficit > _STRAIGHT_LEAD and (straight := next(candidates, None)):
        other = evidence_for(straight, limits)
        if other.deficit < evidence.deficit - _STRAIGHT_LEAD:
            return straight, other
    return alignment, evidence


def _apply_rules(alignment: CorrectedAlignment, evidence: Evidence) -> Findings:
    findings = Findings(alignment, evidence)
    found = list(mismatches(alignment))
    misheard_parts: set[str] = set()
    misheard: set[Step] = set()
    for mismatch in found:
        outcome = evidence.settle(mismatch)
        if outcome is Outcome.CORRECT:
            misheard.update(mismatch.steps)
        for fault in faults_in(mismatch, alignment):
            findings.add(fault, outcome)
            if outcome is not Outcome.WRONG:
                misheard_parts.add(fault.part)
    for fault in changed_order(alignment, misheard):
        # One misheard word can put its neighbours in the wrong places.
        findings.add(fault, Outcome.UNSURE if fault.part in misheard_parts else Outcome.WRONG)
    for fault in dangling_correction(alignment):
        if evidence.is_misheard(fault.steps[0].end):
            continue
        # A recogniser may hear a cue that was not said.
        findings.add(fault, Outcome.UNSURE if alignment.turn.transcript.spoken else Outcome.WRONG)
    for fault, severity in (*said_whole(alignment), *not_spelled(alignment)):
        if severity is Severity.REMARK:
            findings.remark(fault)
        elif all(map(evidence.is_clear, fault.steps)):
            findings.add(fault, Outcome.WRONG)
        else:
            findings.add(fault, Outcome.UNSURE)
    for step in evidence.unclear_steps(found):
        findings.doubt(step)
    return findings


def _is_mere_noise(turn: TokenisedTurn, fields: tuple[FieldVerdict, ...]) -> bool:
    """Nothing, or a lone syllable that is no number: a cough can sound like one."""
    words = turn.transcript.words
    if not turn.transcript.spoken:
        return False
    if words and Outcome.worst(verdict.outcome for verdict in fields) is Outcome.CORRECT:
        return False
    if any(token.numeric for token in turn.tokens):
        return False
    return sum(len(word.sounds or word.text) for word in words) <= _COUGH_PHONEMES


def _unheard(verdict: FieldVerdict) -> FieldVerdict:
    return replace(
        verdict, outcome=Outcome.UNSURE, error=None, message=messages.UNSURE, remark="", doubts=()
    )
