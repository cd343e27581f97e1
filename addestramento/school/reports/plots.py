"""Plots as SVG, with no script and no style attribute, so that they sit in any page."""

from collections.abc import Sequence
from dataclasses import dataclass

from addestramento.school.records.statistics import Period

WIDTH, HEIGHT = 720, 230
LEFT, RIGHT, TOP, BOTTOM = 46, 690, 12, 200
# Dates closer than this would overprint.
LABEL_GAP = 84


@dataclass(frozen=True, slots=True)
class Point:
    """One measure, in the SVG's coordinates."""

    x: float
    y: float
    caption: str


@dataclass(frozen=True, slots=True)
class Plot:
    """A line over time with its axes, and a description for screen readers."""

    points: tuple[Point, ...]
    x_ticks: tuple[tuple[float, str], ...]
    y_ticks: tuple[tuple[float, str], ...]
    description: str

    @property
    def line(self) -> str:
        """The `points` attribute of an SVG polyline."""
        return " ".join(f"{point.x},{point.y}" for point in self.points)


def over_time(timeline: Sequence[Period], measure: str, name: str) -> Plot | None:
    """The share that was right of a `Period`'s `fields` or `calls`. None with nothing to plot."""
    periods = [period for period in timeline if getattr(period, measure).total]
    if not periods:
        return None
    values: list[float] = [getattr(period, measure).percent for period in periods]
    # Most fields are right from the start: an axis from zero would flatten all progress.
    floor = next(least for least in (80, 60, 0) if min(values) >= least)
    days = [period.day.toordinal() for period in periods]
    by_call = len(set(days)) < len(days)
    steps = list(range(len(days))) if by_call else days
    labels = [f"n. {n}" if by_call else f"{p.day:%d/%m/%y}" for n, p in enumerate(periods, 1)]

    def x(step: int) -> float:
        span = steps[-1] - steps[0]
        return round(LEFT + (RIGHT - LEFT) * ((step - steps[0]) / span if span else 0.5), 1)

    def y(value: float) -> float:
        return round(BOTTOM - (BOTTOM - TOP) * (value - floor) / (100 - floor), 1)

    points = tuple(
        Point(x(step), y(value), f"{label}: {value:.0f}%")
        for step, value, label in zip(steps, values, labels, strict=True)
    )
    ticks: list[tuple[float, str]] = []
    for point, label in zip(points, labels, strict=True):
        if not ticks or point.x - ticks[-1][0] >= LABEL_GAP:
            ticks.append((point.x, label))
    levels = range(floor, 101, (100 - floor) // 4)
    return Plot(
        points,
        tuple(ticks),
        tuple((y(level), f"{level}%") for level in levels),
        f"{name}: da {values[0]:.0f}% ({labels[0]}) a {values[-1]:.0f}% ({labels[-1]}).",
    )
