"""Lessons with any mix of solved, unsolved and wrongly solved tasks, for tests and figures.

tests/answers/<lesson>.txt holds other bodies for the tasks:

    == 3.2 wrong: the sign flipped
    => words that the diagnosis must contain
    the body

The kinds are `wrong`, `right` (another correct answer) and `fault` (it crashes or hangs).

So that one build serves them all, the program mixed_<lesson> holds every body of every C++ task
and picks one by the variable COURSE_ANSWERS. Shaders are written to a folder for --task-dir.
"""

import json
import os
import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Mapping, Sequence

from . import markers
from .files import ROOT, read_text, write_file
from .lessons import Lesson

STARTER = "starter"

CHOOSER = """\
// Generated from the solution and from tests/answers.
#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>
static bool is_chosen(const std::string& answer) {
    const char* chosen = std::getenv("COURSE_ANSWERS");
    return chosen != nullptr && std::string(chosen).find("[" + answer + "]") != std::string::npos;
}
"""


@dataclass(frozen=True)
class Answer:
    task: str
    kind: str
    name: str
    diagnosis: str
    body: list[str]


def load(lesson: Lesson) -> list[Answer]:
    text = read_text(ROOT / "tests" / "answers" / f"{lesson.name}.txt")
    blocks = re.findall(
        r"^== (\S+) (\w+): ([^\n]*)\n(?:=> ([^\n]*)\n)?(.*?)(?=^== |\Z)",
        text,
        re.MULTILINE | re.DOTALL,
    )
    return [
        Answer(task, kind, name, diagnosis, body.rstrip().split("\n"))
        for task, kind, name, diagnosis, body in blocks
    ]


def other_bodies(lesson: Lesson, task: markers.Task) -> dict[str, list[str]]:
    return {STARTER: task.starter, **{a.name: a.body for a in load(lesson) if a.task == task.id}}


def mix_source(lesson: Lesson, name: str) -> str:
    def all_bodies(task: markers.Task) -> list[str]:
        lines = []
        for answer, body in other_bodies(lesson, task).items():
            lines += [f"if (is_chosen({json.dumps(f'{task.id}={answer}')})) {{", *body, "} else"]
        return [*lines, "{", *task.solution, "}"]

    return CHOOSER + markers.fill(read_text(lesson.solution_folder / name), name, all_bodies)


def run_mixed(
    build: Path, lesson: Lesson, chosen: Mapping[str, str], flags: Sequence[str]
) -> "subprocess.CompletedProcess[str]":
    """`chosen` maps task ids to STARTER or an answer's name. The other tasks are solved."""

    def body_of(task: markers.Task) -> list[str]:
        return other_bodies(lesson, task)[chosen[task.id]] if task.id in chosen else task.solution

    with tempfile.TemporaryDirectory() as folder:
        for file in lesson.task_files():
            text = markers.fill(read_text(file.solution_path), file.name, body_of)
            (Path(folder) / file.name).write_text(text, encoding="utf-8")
        choice = "".join(f"[{task}={answer}]" for task, answer in chosen.items())
        return subprocess.run(
            [str(build / "tests" / f"mixed_{lesson.name}"), "--task-dir", folder, *flags],
            env={**os.environ, "COURSE_ANSWERS": choice},
            capture_output=True,
            text=True,
            check=False,
        )


if __name__ == "__main__":  # CMake calls this with a lesson, one of its sources, and the output.
    write_file(Path(sys.argv[3]), mix_source(Lesson(sys.argv[1]), sys.argv[2]).encode())
