"""The projects and their milestones, and finding them by name."""

import importlib
from dataclasses import dataclass
from pathlib import Path

from ..errors import CourseError
from ..files import ROOT
from ..judge.cases import Milestone, Verdict
from ..judge.trials import TIME_LIMIT, try_milestone
from ..lessons import IS_HANDOUT, STARTERS, Lesson, all_lessons, find_lesson
from . import folders, is_project

# The one source of the program that every project starts from.
STARTER = (STARTERS if IS_HANDOUT else ROOT / "solutions") / "projects" / "starter"


@dataclass(frozen=True)
class Project:
    name: str  # "P2_cascades"
    after: int  # The lesson that it follows.
    kinds: tuple[str, ...]  # Of the lights that it shadows.
    scene: str  # What `run` shows.

    @property
    def id(self) -> str:
        return self.name.partition("_")[0]

    @property
    def folder(self) -> Path:
        return ROOT / "lessons" / "projects" / self.name

    @property
    def solution_folder(self) -> Path:
        return ROOT / "solutions" / "projects" / self.name

    @property
    def has_solution(self) -> bool:
        return self.solution_folder.is_dir()

    @property
    def chapter(self) -> Path:
        """Its brief."""
        return ROOT / "docs" / f"{self.name}.md"

    def source(self, solution: bool) -> Path:
        return self.solution_folder if solution else self.folder

    def tasks(self) -> list["ProjectTask"]:
        module = importlib.import_module(f".milestones.{self.id.lower()}", __package__)
        return [ProjectTask(self, milestone) for milestone in module.MILESTONES]


@dataclass(frozen=True)
class ProjectTask:
    """A milestone, as `list`, `hint` and the progress file see it."""

    project: Project
    milestone: Milestone

    @property
    def id(self) -> str:
        return self.milestone.id

    @property
    def word(self) -> str:
        return self.id

    @property
    def key(self) -> str:
        return self.id

    def answer(self) -> list[str]:
        """The whole folder answers every milestone."""
        return folders.digests(folders.read(self.project.folder))

    def tried_on(self, program: Path, folder: Path, seconds: float = TIME_LIMIT) -> Verdict:
        """Each picture may take this long. All are left in a folder within `folder`."""
        return try_milestone(self.milestone, [str(program)], folder, seconds)


PROJECTS = [
    Project("P1_shadow_map", 6, ("sun", "spot"), "still_life"),
    Project("P2_cascades", 13, ("sun",), "landscape"),
    Project("P3_atlas", 16, ("point",), "courtyard"),
    Project("P4_virtual_maps", 17, ("point",), "courtyard"),
    Project("P5_hybrid", 20, ("sun", "spot", "point"), "courtyard"),
]


def all_projects() -> list[Project]:
    return [project for project in PROJECTS if not IS_HANDOUT or project.chapter.exists()]


def find_project(word: str) -> Project:
    """Takes P2, p2 or P2_cascades."""
    for project in all_projects():
        if word.strip().lower().rstrip("/") in (project.id.lower(), project.name.lower()):
            return project
    known = ", ".join(project.name for project in all_projects())
    what = "this handout has no project" if IS_HANDOUT else "unknown project"
    raise CourseError(f"{what} '{word}'{f'; choose from {known}' if known else ''}")


def find_milestone(word: str) -> ProjectTask:
    """Takes P2.3 or p2.3."""
    name, dot, number = word.partition(".")
    project = find_project(name)
    tasks = project.tasks()
    for task in tasks:
        if task.id == f"{project.id}.{number}":
            return task
    what = f"unknown milestone '{word}'" if dot else f"'{word}' is no milestone"
    raise CourseError(f"{what}; that project has {tasks[0].id} to {tasks[-1].id}")


def find_milestones(word: str) -> list[ProjectTask]:
    """Takes a milestone, or a project for all of its own."""
    return [find_milestone(word)] if "." in word else find_project(word).tasks()


def choose(words: list[str]) -> tuple[list[Lesson], list[Project]]:
    """Those that the words name, or with no word all of them."""
    if not words:
        return all_lessons(), all_projects()
    lessons = [find_lesson(word) for word in words if not is_project(word)]
    return lessons, [find_project(word) for word in words if is_project(word)]


def split_list(words: str) -> tuple[str, list[Project]]:
    """Takes a list such as 3-6,P1. Returns the part that names lessons, and the projects."""
    named = {find_project(word) for word in words.split(",") if is_project(word)}
    rest = ",".join(word for word in words.split(",") if not is_project(word))
    return rest, [project for project in all_projects() if project in named]
