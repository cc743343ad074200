"""How many points each task and each milestone is worth."""

import json
from pathlib import Path
from typing import Optional, Sequence

from ..errors import CourseError
from ..files import read_text
from ..lessons import Lesson, find_lesson, find_task
from ..projects import is_project
from ..projects.catalogue import find_milestones

DEFAULT_POINTS = 1
MAX_POINTS = 10000


def keys_under(key: str, graded: Sequence[Lesson]) -> list[str]:
    if is_project(key):
        return [task.key for task in find_milestones(key)]
    tasks = [find_task(key, graded)] if "." in key else find_lesson(key, graded).tasks()
    return [task.key for task in tasks]


def read(file: Path, graded: Sequence[Lesson]) -> dict[str, float]:
    """The file maps tasks and lessons to points. A task's own entry goes before its lesson's.

    So it is with milestones and projects.
    """
    entries = json.loads(read_text(file))
    if not isinstance(entries, dict):
        raise CourseError('write an object such as {"3": 2, "3.5": 4}')
    weights: dict[str, float] = {}
    for key, points in sorted(entries.items(), key=lambda entry: "." in entry[0]):
        if type(points) not in (int, float) or not 0 <= points <= MAX_POINTS:
            raise CourseError(f"'{key}' needs a number from 0 to {MAX_POINTS}")
        weights.update((name, points) for name in keys_under(key, graded))
    return weights


def given_in(file: Optional[Path], graded: Sequence[Lesson]) -> dict[str, float]:
    """By the tasks' keys. Whatever it leaves out is worth DEFAULT_POINTS."""
    try:
        return read(file, graded) if file else {}
    except (CourseError, ValueError, RecursionError) as error:
        raise CourseError(f"{file}: {error}") from error
