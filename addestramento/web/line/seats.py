"""How many calls one process holds at once, and the queue for the rest."""

import asyncio
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from dataclasses import dataclass, field

from addestramento.errors import UserError

# A longer queue than this would be a wait of several whole calls: better to say so at once.
QUEUED_PER_SEAT = 2


@dataclass(eq=False)
class Ticket:
    """One connection's claim on a seat."""

    person_id: int
    hang_up: Callable[[], None]
    left: asyncio.Event = field(default_factory=asyncio.Event)


class Seats:
    """Used from the event loop alone. The first `count` tickets are the calls in progress."""

    def __init__(self, count: int) -> None:
        self.count = count
        self._tickets: list[Ticket] = []

    @property
    def taken(self) -> int:
        """How many calls are in progress."""
        return min(len(self._tickets), self.count)

    @property
    def queued(self) -> int:
        """How many calls wait for a seat."""
        return len(self._tickets) - self.taken

    def has_room(self, person_id: int) -> bool:
        """Whether this person would get a seat at once."""
        return sum(ticket.person_id != person_id for ticket in self._tickets) < self.count

    def place(self, ticket: Ticket) -> int:
        """The place in the queue, from 1; 0 for a seat."""
        return max(0, self._tickets.index(ticket) + 1 - self.count)

    @asynccontextmanager
    async def ticket(
        self, person_id: int, hang_up: Callable[[], None], *, urgent: bool
    ) -> AsyncIterator[Ticket]:
        """One line a person: after a reload, the new line takes over the old one's place.

        An `urgent` call, an exam's with its clock running, goes to the head of the queue.
        """
        ticket = Ticket(person_id, hang_up)
        earlier = next((t for t in self._tickets if t.person_id == person_id), None)
        if earlier:
            self._tickets[self._tickets.index(earlier)] = ticket
        elif urgent:
            self._tickets.insert(self.count, ticket)
        elif self.queued >= self.count * QUEUED_PER_SEAT:
            raise UserError("l'aula è al completo, e anche la coda: riprova tra qualche minuto.")
        else:
            self._tickets.append(ticket)
        try:
            if earlier:
                earlier.hang_up()
                await earlier.left.wait()  # it may still be storing a turn
            yield ticket
        finally:
            if ticket in self._tickets:
                self._tickets.remove(ticket)
            ticket.left.set()
