"""tools/maintain against: the slowest frames, and the wait after a save, against a release's."""

import json
import random
import statistics
import subprocess
import time
from pathlib import Path
from typing import Any, Callable, NamedTuple, Sequence

from . import build, packages
from .benchmarks.jobs import Stop, Trial
from .benchmarks.measuring import ms, ratio, table
from .benchmarks.profiles import LESSONS
from .errors import CourseError, say
from .files import BUILD, ROOT
from .first_picture import call

ROUNDS = 5


class Edit(NamedTuple):
    """Nudges a number in a solution, so that no cache has seen the result."""

    lesson: str
    file: str
    number: str


EDITS = (
    Edit("02_shadow_map", "*.cpp", "0.5f"),
    Edit("09_exponential", "*.glsl", "80.0"),
    Edit("17_virtual_maps", "filter.glsl", "0.75"),
    Edit("17_virtual_maps", "footprint.glsl", "1e-20"),
    Edit("21_hybrid_lights", "hybrid_lights.glsl", "1e-12"),
    Edit("21_hybrid_lights", "voxels.cpp", "0.0"),
)


def built(commit: str) -> Path:
    """A clone of its own, which is kept for the next time."""
    name = call("git", "rev-parse", "--short", f"{commit}^{{commit}}", cwd=str(ROOT)).strip()
    clone = BUILD / "against" / name
    if not clone.exists():
        call("git", "clone", "--no-checkout", str(ROOT), str(clone), cwd=str(ROOT))
    call("git", "checkout", "--force", name, "--", cwd=str(clone))
    say(f"Building {name}...")
    call("./course", "check", "2", "--solution", cwd=str(clone))
    jobs = str(build.cores())
    call("cmake", "--build", "build", "--parallel", jobs, "--target", "bench", cwd=str(clone))
    return clone


def default_frames(clone: Path, lesson: str, rounds: int, judges: bool) -> list[Any]:
    trial = Trial({lesson: lesson}, [Stop("default", (800, 600))], rounds, judges=judges)
    (clone / "build" / "plan.json").write_text(trial.to_json(), "utf-8")
    lines = call("build/bin/bench", "build/plan.json", cwd=str(clone)).splitlines()
    return [json.loads(line) for line in lines]


def frame_ms(clone: Path, lesson: str) -> float:
    samples = default_frames(clone, lesson, rounds=3, judges=False)
    return float(statistics.median(sample["frame_ms"] for sample in samples))


def mean_error(clone: Path, lesson: str) -> str:
    [sample] = default_frames(clone, lesson, rounds=0, judges=True)
    return f"{sample['error']['mean_abs']:.4f}"


def verdict_ms(clone: Path, edit: Edit) -> float:
    """What `watch` does after a save, from the build to the last task's verdict."""
    for file in sorted((clone / "solutions" / edit.lesson).glob(edit.file)):
        given, marker, answers = file.read_text("utf-8").partition("// SOLUTION")
        if edit.number in answers:
            break
    else:
        raise CourseError(f"no answer in {edit.lesson}/{edit.file} holds {edit.number}")
    nudged = f"({edit.number} * {1 + 1e-4 * random.random():.9f}f)"
    file.write_text(given + marker + answers.replace(edit.number, nudged, 1), "utf-8")
    start = time.monotonic()
    command = ["./course", "check", edit.lesson, "--solution"]
    result = subprocess.run(command, cwd=clone, capture_output=True, text=True, check=False)
    waited = time.monotonic() - start
    file.write_text(given + marker + answers, "utf-8")
    if " passed, " not in result.stdout:
        raise CourseError(f"{' '.join(command)} gave no verdict: {result.stderr.strip()}")
    return 1000 * waited


def in_turns(clones: Sequence[Path], measure: Callable[[Path], float]) -> list[str]:
    """The first round only fills the caches."""
    rounds = [[measure(clone) for clone in clones] for _ in range(ROUNDS + 1)]
    before, now = zip(*rounds[1:])
    return [ms(before), ms(now), ratio(before, now)]


def compare_with(release: str) -> int:
    packages.ensure(packages.TO_RUN)
    clones = [built(release), built("HEAD")]
    heading = [f"{release} ms", "Now ms", "Speed-up"]
    rows = [["Default frame", *heading, "Mean error then", "Now"]]
    for lesson in LESSONS:
        cells = in_turns(clones, lambda clone: frame_ms(clone, lesson))
        rows.append([f"`{lesson}`", *cells, *(mean_error(clone, lesson) for clone in clones)])
    print(table(rows), flush=True)
    rows = [["Saved", *heading]]
    for edit in EDITS:
        cells = in_turns(clones, lambda clone: verdict_ms(clone, edit))
        rows.append([f"`{edit.lesson}/{edit.file}`", *cells])
    print(table(rows))
    return 0
