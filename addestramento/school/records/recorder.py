"""Keeps the calls that are made at a terminal, turn by turn."""

from contextlib import suppress
from typing import Self

from addestramento.call.dialogue import Call, CallOptions
from addestramento.paperwork.dispatch import Dispatch
from addestramento.school.records import people, privacy
from addestramento.school.records.errors import StorageError
from addestramento.school.records.live import LiveCall, start_call
from addestramento.school.records.opening import open_database


class DrillRecorder:
    """For one trainee, or the local one. Leaving the block closes a call that was cut short."""

    def __init__(self, trainee: str | None = None) -> None:
        self.db = open_database()
        self._live: LiveCall | None = None
        try:
            self.person = (
                people.find(self.db, trainee) if trainee else people.local_trainee(self.db)
            )
            privacy.apply_retention(self.db)
        except BaseException:
            self.db.close()
            raise

    def begin(
        self,
        call: Call,
        dispatch: Dispatch,
        options: CallOptions,
        *,
        scenario: str,
        seed: int,
        index: int = 0,
    ) -> LiveCall:
        """Store a new call, and close the one before if it was left open."""
        if self._live:
            self._live.interrupt()
        self._live = start_call(
            self.db, self.person.id, dispatch, options,
            scenario=scenario, seed=seed, index=index, call=call,
        )  # fmt: skip
        return self._live

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        # The turns are stored already, and the error that ended the call is the one to show.
        with self.db, suppress(StorageError):
            if self._live:
                self._live.interrupt()
