"""How the cost of each filter grows with its kernel. Rivals take turns within one run."""

import json
import re
import statistics
import subprocess
import tempfile
from pathlib import Path
from typing import Sequence

from . import build
from .errors import say
from .files import BUILD, ROOT, read_text, write_file
from .lessons import find_lesson

PAGE = ROOT / "docs" / "measurements.md"
FLAGS = ["--scene=still_life", "--size=960x540", "--set=map_size=512", "--frames=3"]
RADII = (1, 3, 7)
UNSHADOWED = "light_view"
FILTERS = {
    "Box PCF": ("pcf", "filter=box"),
    "Tent, tap by tap": ("pcf", "filter=tent-slow"),
    "Tent in few taps": ("pcf", "filter=tent"),
    "Variance": ("variance", "filter=gaussian"),
    "Summed-area table": ("variance", "filter=table"),
    "Exponential, no fallback": ("exponential", "fallback=none"),
    "Convolution": ("convolution", "terms=16"),
    "Four moments": ("moments", "method=moments"),
}

# The shading pass's time in each round, for a filter and a radius.
Times = dict[tuple[str, int], list[float]]


def shading_ms(lesson: str, settings: Sequence[str]) -> float:
    program = BUILD / "bin" / find_lesson(lesson).program(True)
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder) / "report.json"
        flags = [*FLAGS, *[f"--set={setting}" for setting in settings], f"--report={report}"]
        subprocess.run([str(program), *flags], check=True)
        return float(json.loads(read_text(report))["passes_ms"]["shading"])


def ratio(times: list[float], others: list[float]) -> str:
    """The median over the rounds, and the spread."""
    ratios = [time / other for time, other in zip(times, others)]
    return f"{statistics.median(ratios):.1f} ({min(ratios):.1f} to {max(ratios):.1f})"


def summary(times: Times, unshadowed: list[float]) -> str:
    rows = [["Filter", *[f"{2 * radius + 1} × {2 * radius + 1}" for radius in RADII]]]
    rows.append(["---"] * len(rows[0]))
    for name in FILTERS:
        rows.append([name, *[ratio(times[name, radius], unshadowed) for radius in RADII]])
    table = "".join(f"| {' | '.join(row)} |\n" for row in rows)

    slow, fast = times["Tent, tap by tap", 3], times["Tent in few taps", 3]
    look_ups = [[time - rest for time, rest in zip(tent, unshadowed)] for tent in (slow, fast)]
    return (
        f"{table}\nAt 7 × 7, the tent's look-up, which is its pass less the unshadowed one, is "
        f"{ratio(*look_ups)} times\nas fast in few taps as tap by tap. The whole pass, lighting "
        f"included, is {ratio(slow, fast)} times as fast.\n"
    )


def run(rounds: int) -> int:
    lessons = {UNSHADOWED, *[lesson for lesson, _ in FILTERS.values()]}
    build.build(sorted(find_lesson(lesson).program(True) for lesson in lessons))
    times: Times = {(name, radius): [] for name in FILTERS for radius in RADII}
    unshadowed = []
    for number in range(rounds):
        say(f"Round {number + 1} of {rounds}")
        unshadowed.append(shading_ms(UNSHADOWED, []))
        for (name, radius), measured in times.items():
            lesson, setting = FILTERS[name]
            measured.append(shading_ms(lesson, [setting, f"radius={radius}"]))

    text = summary(times, unshadowed)
    print(text, end="")
    section = re.compile(r"(?<=<!-- benchmark -->\n\n).*?(?=\n<!-- end -->)", re.DOTALL)
    write_file(PAGE, section.sub(lambda _: text, read_text(PAGE)).encode())
    return 0
