"""From a verb whose first argument names a project, or a milestone, to what it does."""

from .. import studying as of_lessons
from ..errors import CourseError
from . import running, studying
from .catalogue import choose, find_milestone, find_milestones, find_project

WITH_PROGRAM = ("run", "check", "watch")


def list_progress(words: list[str]) -> int:
    """Of the lessons and the projects."""
    lessons, projects = choose(words)
    if lessons:
        of_lessons.list_progress(lessons)
    if lessons and projects:
        print()
    return studying.list_progress(projects) if projects else 0


def with_program(verb: str, arguments: list[str]) -> int:
    word, *flags = [argument for argument in arguments if argument != "--solution"]
    project = find_milestone(word).project if "." in word else find_project(word)
    solution = "--solution" in arguments
    if solution:
        studying.require_solution(project, "--solution")
    if verb == "run":
        return running.run(project, solution, flags)
    if {"--help", "-h"} & set(flags):
        print(running.CHECK_USAGE.format(id=project.id))
        return 0
    options = running.check_options(find_milestones(word), flags)
    return (running.check if verb == "check" else running.watch)(project, solution, options)


def dispatch(verb: str, arguments: list[str]) -> int:
    if verb in WITH_PROGRAM:
        return with_program(verb, arguments)
    if len(arguments) != 1:
        example = "P2.3" if verb == "hint" else "P2"
        raise CourseError(f"{verb} takes one argument, as in ./course {verb} {example}")
    [word] = arguments
    if verb == "hint":
        return studying.hint(find_milestone(word))
    task = find_milestone(word) if "." in word else None
    project = task.project if task else find_project(word)
    if verb == "diff":
        return studying.diff(project, task)
    if task:
        raise studying.refuse_partial_reset(task)
    return studying.reset(project)
