"""The lessons and their tasks, as the folders give them."""

import difflib
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

from . import markers
from .errors import CourseError
from .files import ROOT, read_text


@dataclass(frozen=True)
class Lesson:
    name: str  # "06_pcf"

    @property
    def number(self) -> int:
        return int(self.name[:2])

    @property
    def folder(self) -> Path:
        return ROOT / "lessons" / self.name

    @property
    def solution_folder(self) -> Path:
        return ROOT / "solutions" / self.name

    @property
    def chapter(self) -> Path:
        return ROOT / "docs" / f"{self.name}.md"

    def program(self, solution: bool) -> str:
        return f"{'solution' if solution else 'lesson'}_{self.name}"

    def task_files(self) -> list["TaskFile"]:
        sources = {".cpp", ".glsl", ".vert", ".tesc", ".tese", ".geom", ".frag", ".comp"}
        return [
            TaskFile(self, path.name)
            for path in sorted(self.solution_folder.iterdir())
            if path.suffix in sources and not path.name.startswith(".")
        ]

    def tasks(self) -> list["LessonTask"]:
        found = [LessonTask(file, task) for file in self.task_files() for task in file.tasks()]
        return sorted(found, key=lambda task: int(task.id.split(".")[1]))


@dataclass(frozen=True)
class TaskFile:
    lesson: Lesson
    name: str

    @property
    def student_path(self) -> Path:
        return self.lesson.folder / self.name

    @property
    def solution_path(self) -> Path:
        return self.lesson.solution_folder / self.name

    def tasks(self) -> list[markers.Task]:
        return markers.parse_solution(read_text(self.solution_path), str(self.solution_path))

    def starter(self) -> str:
        return markers.make_starter(read_text(self.solution_path), str(self.solution_path))


@dataclass(frozen=True)
class LessonTask:
    file: TaskFile
    marked: markers.Task

    @property
    def id(self) -> str:
        return self.marked.id

    def region_in(self, lines: list[str]) -> Optional[markers.Region]:
        return next((r for r in markers.find_regions(lines) if r.id == self.id), None)

    def answer(self) -> Optional[list[str]]:
        """What the student has between the markers, or None if those are gone."""
        if not self.file.student_path.exists():
            return None
        lines = read_text(self.file.student_path).split("\n")
        region = self.region_in(lines)
        if region is None:
            return None
        body = lines[region.start + 1 : region.end]
        return [line for line in body if line not in self.marked.statement]


def all_lessons() -> list[Lesson]:
    return [
        Lesson(path.name)
        for path in sorted((ROOT / "lessons").iterdir())
        if re.fullmatch(r"\d\d_\w+", path.name) and path.is_dir()
    ]


def find_lesson(word: str) -> Lesson:
    """Takes 6, 06, 06_pcf or pcf."""
    names = {
        name: lesson
        for lesson in all_lessons()
        for name in (str(lesson.number), lesson.name[:2], lesson.name, lesson.name[3:])
    }
    if (lesson := names.get(word.lower().rstrip("/"))) is not None:
        return lesson
    close = difflib.get_close_matches(word, names, 1)
    guess = f" (did you mean '{close[0]}'?)" if close and not word.isdigit() else ""
    known = ", ".join(lesson.name for lesson in all_lessons())
    raise CourseError(f"unknown lesson '{word}'{guess}; choose from {known}")


def find_task(word: str) -> LessonTask:
    """Takes 6.2 or 06.2."""
    match = re.fullmatch(r"(\d{1,2})\.(\d{1,2})", word)
    if not match:
        raise CourseError(f"'{word}' is no task; write the lesson and the task, such as 3.2")
    tasks = find_lesson(match[1]).tasks()
    for task in tasks:
        if task.id == f"{int(match[1])}.{int(match[2])}":
            return task
    raise CourseError(f"unknown task '{word}'; that lesson has {tasks[0].id} to {tasks[-1].id}")
