"""How the cost of each filter grows with its kernel. Rivals take turns within one run."""

import json
import re
import statistics
import subprocess
import tempfile
from pathlib import Path

from . import build
from .errors import say
from .files import BUILD, ROOT, read_text, write_file
from .lessons import find_lesson

PAGE = ROOT / "docs" / "measurements.md"
FLAGS = ["--scene=still_life", "--size=640x360", "--set=map_size=512", "--frames=3"]
RADII = (1, 3, 7)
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

# The look-up's time in each round, for a filter and a radius.
Times = dict[tuple[str, int], list[float]]


def shading_ms(name: str, radius: int) -> float:
    lesson, setting = FILTERS[name]
    program = BUILD / "bin" / find_lesson(lesson).program(True)
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder) / "report.json"
        settings = [f"--set={setting}", f"--set=radius={radius}"]
        subprocess.run([str(program), *FLAGS, *settings, f"--report={report}"], check=True)
        return float(json.loads(read_text(report))["passes_ms"]["shading"])


def ratio(times: list[float], others: list[float]) -> str:
    """The median over the rounds, and the spread."""
    ratios = [time / other for time, other in zip(times, others)]
    return f"{statistics.median(ratios):.1f} ({min(ratios):.1f} to {max(ratios):.1f})"


def summary(times: Times) -> str:
    unit = times["Box PCF", RADII[0]]
    rows = [["Filter", *[f"{2 * radius + 1} × {2 * radius + 1}" for radius in RADII]]]
    rows.append(["---"] * len(rows[0]))
    rows += [[name, *[ratio(times[name, radius], unit) for radius in RADII]] for name in FILTERS]
    gain = ratio(times["Tent, tap by tap", 3], times["Tent in few taps", 3])
    table = "".join(f"| {' | '.join(row)} |\n" for row in rows)
    return f"{table}\nAt 7 × 7, the tent in few taps is {gain} times as fast as tap by tap.\n"


def run(rounds: int) -> int:
    build.build(sorted({find_lesson(lesson).program(True) for lesson, _ in FILTERS.values()}))
    times: Times = {(name, radius): [] for name in FILTERS for radius in RADII}
    for number in range(rounds):
        say(f"Round {number + 1} of {rounds}")
        for (name, radius), measured in times.items():
            measured.append(shading_ms(name, radius))

    text = summary(times)
    print(text, end="")
    section = re.compile(r"(?<=<!-- benchmark -->\n\n).*?(?=\n<!-- end -->)", re.DOTALL)
    write_file(PAGE, section.sub(lambda _: text, read_text(PAGE)).encode())
    return 0
