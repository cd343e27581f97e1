"""What the editor shows of a draft: its controls, what is wrong with it, and how it sounds."""

from addestramento.call.speaker import Speaker
from addestramento.errors import Advice, UserError
from addestramento.paperwork.dispatch import Dispatch, dictate, draw
from addestramento.paperwork.scenario import Procedure, Scenario, review
from addestramento.paperwork.scenario.model import CHANNELS, PACES
from addestramento.school.records.documents import scenario_of
from addestramento.speech.audio import Samples
from addestramento.speech.synthesis import open_voice
from addestramento.web.editor.draft import FILE_NAME, Draft


def controls(draft: Draft) -> dict[str, object]:
    """A text that the controls cannot show still opens, with the YAML alone."""
    try:
        draft = draft.numbered()
        layout = draft.sheet()
    except UserError:
        return {"draft": None}
    spoken = draft.tree.get("pronunce")
    root = draft.root.get("pronunce").entries().values() if isinstance(spoken, dict) else ()
    return {
        "draft": draft,
        "layout": layout,
        "formulas": sorted(draft.catalog.formulas.values(), key=lambda formula: formula.title),
        "lines": [line.id for line in draft.catalog.lines.values()],
        "paces": list(PACES),
        "channels": CHANNELS,
        "procedures": [procedure.value for procedure in Procedure],
        "pronunciations": [node.name for node in root],
    }


def checked(draft: Draft) -> tuple[Scenario, list[Advice]]:
    """The draft's scenario and its warnings. Raises UserError if it is not valid."""
    scenario = scenario_of(FILE_NAME, draft.text)
    return scenario, review(scenario)


def report(draft: Draft, refusals: list[UserError]) -> dict[str, object]:
    """The values of `editor_report.html`: errors, warnings and a sample dispatch."""
    try:
        scenario, advice = checked(draft)
    except UserError as error:
        return {"errors": [*refusals, error], "advice": [], "sample": None}
    return {"errors": refusals, "advice": advice, "sample": _sample(scenario, draft)}


def dictation(draft: Draft, voice: str | None) -> Samples:
    """A sample dispatch as the trainee would hear it."""
    scenario = scenario_of(FILE_NAME, draft.text)
    dispatch = _sample(scenario, draft)
    speaker = Speaker(dispatch.difficulty, voice)
    return speaker.render(dictate(dispatch, scenario.lexicon), dispatch.difficulty.pace).samples


def pronunciation(words: str, voice: str | None) -> Samples:
    """A respelled word in the simulator's voice, to try it before saving."""
    if not any(character.isalpha() for character in words):
        raise UserError("scrivi come si legge la parola, per esempio «Rassìna».")
    return open_voice(voice).say(words)


def _sample(scenario: Scenario, draft: Draft) -> Dispatch:
    story = draw(scenario)
    return story[min(draft.dispatch, len(story) - 1)]
