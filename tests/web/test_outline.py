"""The builder changes an exam's or a course's file as asked, and keeps its comments."""

from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from addestramento.files.text import read_text
from addestramento.school.courses import course_files
from addestramento.school.exams.coverage import coverage
from addestramento.school.exams.definition import Task
from addestramento.school.exams.loading import exam_files
from addestramento.school.records.competences import Competence
from addestramento.web.editor.builders import CourseBuilder, ExamBuilder
from addestramento.web.editor.document import comments
from addestramento.web.editor.outline import CourseOutline, ExamOutline
from tests.archive import SCENARIO

EXAM = """\
# Sessione di marzo
esame: "Finale #1"
durata: 30 minuti   # d'accordo con il DCO
superamento: {punteggio: 85%}
prove:
  # per scaldarsi
  - giunto   # breve
  # il grosso
  - tra:
      - sobbalzi   # nuovo
      - rallentamenti
    quante: 2
    ruolo: Trasmittente
  - {scenario: protezione}
# fine
"""
TEXTS = [
    *((ExamOutline, read_text(path)) for path in exam_files().values()),
    *((CourseOutline, read_text(path)) for path in course_files().values()),
    (ExamOutline, EXAM),
    (ExamOutline, ExamBuilder.blank),
    (ExamOutline, "esame: A\nprove: giunto # solo"),
    (ExamOutline, "esame: A\nprove: [giunto, {tra: [a, b]}] # in riga\n"),
    (ExamOutline, "esame: A\nprove:\n- giunto\n- tra: a # solo\ndurata: 5"),
    (CourseOutline, CourseBuilder.blank),
    (CourseOutline, "corso: A\nlezioni:\n  - alfabeto # prima\n  - {titolo: B, scenari: giunto}\n"),
]


def listed(outline):
    return [sorted(name for _, name in outline.names(at)) for at in range(outline.size)]


@pytest.mark.parametrize(("kind", "text"), TEXTS, ids=range(len(TEXTS)))
def test_a_form_sent_back_as_it_came_changes_no_character(kind, text):
    outline = kind(text)
    outline.apply(outline.controls())
    assert outline.text == text


def test_controls_change_their_own_values_alone():
    outline = ExamOutline(EXAM)
    outline.apply({"durata": "30", "superamento.punteggio": "95", "prove.1.ruolo": "trasmittente"})
    assert outline.text == EXAM.replace("85%", "95")


def test_a_task_moves_with_its_comments():
    outline = ExamOutline(EXAM)
    outline.move(0, 1)
    assert "Trasmittente\n  # per scaldarsi\n  - giunto   # breve\n  - {scenario" in outline.text


def test_a_new_file_reads_as_if_written_by_hand():
    outline = ExamOutline(ExamBuilder.blank)
    outline.add_item(["a", "b"], [])
    outline.add_item(["c"], [])
    outline.apply({"esame": "Finale", "prove.0.quante": "2", "prove.1.ruolo": "ricevente"})
    assert outline.text == (
        "esame: Finale\nprove:\n  - tra: [a, b]\n    quante: 2\n"
        "  - scenario: c\n    ruolo: ricevente\n"
    )
    outline.remove_name(0, 0)
    assert outline.controls()["prove.0.quante"] == "1"


STEPS = st.tuples(
    st.sampled_from(["new", "add", "move", "remove", "remove_name", "write"]),
    st.integers(0, 20),
    st.text(" ab:#'\"[]{},&*!|>%@-è<\\", max_size=8),
)


@settings(max_examples=120)
@given(st.sampled_from(TEXTS), st.lists(STEPS, max_size=6))
def test_any_edits_do_what_they_say_and_lose_no_comment(source, steps):
    outline = source[0](source[1])
    expected = listed(outline)
    for number, (step, place, words) in enumerate(steps):
        at, name = place % max(outline.size, 1), f"cartella/l'altro {number}"
        if step == "new" or not expected:
            outline.add_item([name], [])
            expected.append([name])
        elif step == "add":
            outline.add_to(at, [name], [])
            expected[at] = sorted([*expected[at], name])
        elif step == "move":
            outline.move(at, 1)
            expected[at : at + 2] = expected[at : at + 2][::-1]
        elif step == "remove":
            outline.remove(at)
            del expected[at]
        elif step == "remove_name":
            position = place % len(expected[at])
            expected[at].remove(outline.names(at)[position][1])
            outline.remove_name(at, position)
            expected = [names for names in expected if names]
        else:
            free = [c for c in outline.controls() if c.endswith(("descrizione", "obiettivo"))]
            control = [outline.title_key, *free][place % (len(free) + 1)]
            outline.apply({control: words})
            assert outline.controls()[control] == " ".join(words.split())
        assert listed(outline) == expected
    assert Counter(comments(outline.text)) == Counter(comments(source[1]))


@pytest.mark.parametrize(("drawn", "certain"), [(1, False), (2, True)])
def test_a_skill_is_certain_only_if_no_draw_avoids_it(drawn, certain):
    texts = {"ingresso": SCENARIO, "sigle": "modulo: libero\ntesto: XX\n"}
    found = {each.competence: each for each in coverage([Task(tuple(texts), drawn)], texts)}
    assert (found[Competence.TRAINS].scenarios, found[Competence.TRAINS].certain) == (1, certain)
    assert found[Competence.NAMES].certain, "a surname in one, letters in the other"
