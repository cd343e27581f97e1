import pytest

from addestramento.errors import UserError
from addestramento.judge import Outcome, collate
from addestramento.judge.transcript import typed
from addestramento.paperwork.dispatch import draw, read_back
from addestramento.paperwork.library import load_catalog, load_scenario, scenario_files
from addestramento.paperwork.scenario import Role, review
from addestramento.school.courses import load_courses

NAMES = list(scenario_files())


@pytest.mark.parametrize("name", NAMES)
def test_a_library_scenario_is_clean_and_its_model_read_back_is_right(name):
    scenario = load_scenario(name)
    assert review(scenario) == []
    assert draw(scenario, 7) == draw(scenario, 7)
    for dispatch in draw(scenario, 7):
        said = typed(read_back(dispatch, scenario.lexicon))
        assert collate(dispatch, said, scenario.lexicon).outcome is Outcome.CORRECT


@pytest.mark.parametrize("name", [name for name in NAMES if name != "protezione"])
def test_a_library_scenario_has_a_briefing_and_cannot_be_learnt_by_heart(name):
    draws = [draw(load_scenario(name), seed)[0] for seed in range(6)]
    assert len({draw.text for draw in draws}) == 6
    assert len({draw.briefing for draw in draws}) == 1
    assert draws[0].briefing


def test_the_library_covers_every_form_in_both_roles():
    dispatches = [dispatch for name in NAMES for dispatch in draw(load_scenario(name))]
    assert len(NAMES) >= 40
    assert {d.form_id for d in dispatches} == {form.id for form in load_catalog().forms.values()}
    assert {d.role for d in dispatches} == set(Role)


def test_a_railways_forms_are_used_on_its_own_lines():
    for name in NAMES:
        scenario = load_scenario(name)
        if line := scenario.root.get("linea").text():
            wanted = "lfi" if line.startswith("Arezzo") else "rfi"
            assert {d.rules.id for d in draw(scenario)} <= {wanted, "libero"}, name


def drawn(form):
    """Some draws of every library dispatch on a form."""
    dispatches = (d for name in NAMES for seed in range(4) for d in draw(load_scenario(name), seed))
    return [dispatch for dispatch in dispatches if dispatch.form_id == form]


def ticked(dispatch):
    return {part.number for part in dispatch.parts if part.dictated}


def test_a_train_sent_on_the_right_with_the_block_failed_may_pass_the_block_signal():
    on_the_right = [
        dispatch
        for dispatch in drawn("M40 DL/BAN")
        if dispatch.values.get("prescrizioni.5.binario") == "destra" and 11 in ticked(dispatch)
    ]
    assert on_the_right
    assert all(6 in ticked(dispatch) for dispatch in on_the_right)


def test_a_driver_transmits_on_0229_and_never_from_the_register():
    assert {dispatch.transmitter.profile for dispatch in drawn("0229")} == {"AdC"}
    assert {dispatch.transmitter.profile for dispatch in drawn("0181")} == {"DCO", "DM"}


def test_the_courses_take_in_the_whole_library_and_grow_harder():
    courses = load_courses().values()
    assert {name for course in courses for name in course.scenarios} == set(NAMES)
    for course in courses:
        levels = [max(load_scenario(n).level for n in step.scenarios) for step in course.lessons]
        assert levels == sorted(levels)
        assert (levels[0], levels[-1]) == (1, 5)


def test_a_course_that_names_an_unknown_scenario_says_which_was_meant(data_folder):
    path = data_folder / "scenari" / "corsi" / "mio.yaml"
    path.parent.mkdir(parents=True)
    path.write_text("corso: Mio\nlezioni:\n  - {titolo: Una, scenari: [protezine]}")
    with pytest.raises(UserError, match=r"mio\.yaml:3: .*Intendevi «protezione»"):
        load_courses()
