"""A child process that sits an exam, and prints each turn once it has been told it is stored."""

import sys

from addestramento.school import exams
from addestramento.school.records import people
from addestramento.school.records.errors import StorageError
from addestramento.school.records.opening import open_database
from tests.archive import Engine, answer, noise

if __name__ == "__main__":
    surname, seconds = sys.argv[1], float(sys.argv[2])
    try:
        with open_database() as db:
            person = people.add(db, surname)
            sitting = exams.begin_sitting(db, person.id, exams.load_exam(db, "finale"))
            while live := exams.next_call(db, sitting.id):
                while not live.done:
                    turn = live.hear(answer(live), noise(seconds), Engine())
                    print(live.id, turn.number, flush=True)
    except StorageError as error:
        sys.exit(str(error))
