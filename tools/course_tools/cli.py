"""./course: from the command line to a verb."""

import importlib
import os
import sys
from types import ModuleType

from . import running, studying
from .errors import FAILED, CourseError, exit_code_of, guess
from .lessons import IS_HANDOUT, all_lessons, find_lesson, find_task
from .projects import is_project

STUDENTS_USAGE = """\
usage: ./course VERB ...

  run N [--solution] [flags]   Open lesson N; with no display, render a picture of it
  check N [--solution]         Grade its tasks
  watch N                      Grade them again on every save
  list [N]                     Show your progress
  hint N.T                     Show the next hint for a task
  diff N.T                     Show your answer beside the solution
  reset N.T | N                Restore a starter, after saving what it replaces
  pack N...                    Write a zip file of exactly what will be marked
  judge PICTURE [flags]        Judge the shadows of any renderer; or --program COMMAND
  export SCENE FILE            Write a scene as OBJ or glTF, for another renderer
  build                        Build every program into build/bin, and the projects
  docs                         Build the chapters into a site
  doctor [N...]                Examine this machine, and try the solutions on its driver

N is 3, 03, 03_acne or acne. ./course run N --help lists a lesson's flags.
The first seven verbs also take a project, such as P2, or a milestone, such as P2.3.
With any verb, --software uses Mesa's software renderer in place of the GPU."""

WHOLE_COURSE_USAGE = """\
  test [CTest's flags]         Test the course itself
  compare [flags]              Put two techniques side by side
  bench [--quick]              Measure every technique
  slides [N...]                Make a lesson's lecture: an offline deck and a PDF
  new 50_name                  Write the skeleton of a lesson of your own
  handout --through N DIR      Write a repository for students
  grade EXPORT | DIR...        Grade their submissions

The verbs from compare on, and pack, judge, export and docs, take --help too."""

USAGE = STUDENTS_USAGE if IS_HANDOUT else f"{STUDENTS_USAGE}\n\n{WHOLE_COURSE_USAGE}"

WITH_PROGRAM = {"run": running.run, "check": running.check, "watch": running.watch}
# Each has a module with a `main(arguments)` and a --help of its own.
WITH_MODULE = {
    **{verb: verb for verb in ("compare", "bench", "docs", "handout", "grade", "judge")},
    "export": "exporting",
    "new": "skeleton",
    "pack": "handin.packing",
    "slides": "slides",
}
VERBS = [*WITH_PROGRAM, "list", "hint", "diff", "reset", "build", "doctor", "test", *WITH_MODULE]
NOT_IN_A_HANDOUT = {
    "test": "it tests the checks against every solution. ./course check N grades your answers",
    "compare": "it runs every lesson's solution",
    "bench": "it measures every lesson's solution",
    "slides": "it is for instructors, and the lectures demonstrate the solutions",
    "new": "it adds a lesson to the whole course",
    "handout": "it starts from every lesson's solution",
    "grade": "it is for instructors. ./course check N runs the same checks",
}


def module(name: str) -> ModuleType:
    """Imports it only now. What a lesson's check does not need would delay every verdict."""
    return importlib.import_module(f".{name}", __package__)


def is_about_project(verb: str, arguments: list[str]) -> bool:
    first = next((word for word in arguments if word != "--solution"), "")
    return verb in (*WITH_PROGRAM, "hint", "diff", "reset") and is_project(first)


def only_argument(verb: str, arguments: list[str], example: str) -> str:
    if len(arguments) != 1:
        raise CourseError(f"{verb} takes one argument, as in ./course {verb} {example}")
    return arguments[0]


def build_all() -> int:
    """A lesson that does not compile keeps no project from being built."""
    code = exit_code_of(running.build_all)
    return max(code, int(module("projects.running").build_all())) if code in (0, FAILED) else code


def dispatch(verb: str, arguments: list[str]) -> int:
    if IS_HANDOUT and verb in NOT_IN_A_HANDOUT:
        raise CourseError(f"a handout has no '{verb}': {NOT_IN_A_HANDOUT[verb]}")
    if sys.platform == "win32" and verb in ("test", "grade"):
        raise CourseError(f"{verb} needs Linux; on Windows, run it in WSL")
    if is_about_project(verb, arguments):
        return int(module("projects.verbs").dispatch(verb, arguments))
    if verb in WITH_PROGRAM:
        rest = [argument for argument in arguments if argument != "--solution"]
        if not rest or rest[0].startswith("-"):
            raise CourseError(f"{verb} needs a lesson first, as in ./course {verb} 3")
        lesson, solution = find_lesson(rest[0]), "--solution" in arguments
        lesson.require_declaration()
        if solution:
            studying.require_solution(lesson, "--solution")
        return WITH_PROGRAM[verb](lesson, solution, rest[1:])
    if verb in WITH_MODULE:
        return int(module(WITH_MODULE[verb]).main(arguments))
    if verb == "list":
        return int(module("projects.verbs").list_progress(arguments))
    if verb == "hint":
        return studying.hint(find_task(only_argument(verb, arguments, "3.2")))
    if verb == "diff":
        return studying.diff(find_task(only_argument(verb, arguments, "3.2")))
    if verb == "reset":
        word = only_argument(verb, arguments, "3.2")
        if "." in word:
            return studying.reset_task(find_task(word))
        return studying.reset_files(find_lesson(word).task_files())
    if verb == "build":
        if arguments:
            raise CourseError(f"build takes no arguments, not '{arguments[0]}'")
        return build_all()
    if verb == "doctor":
        lessons = [find_lesson(word) for word in arguments] or all_lessons()
        return int(module("doctor").examine(lessons))
    if verb == "test":
        return running.test(arguments)
    raise CourseError(f"unknown verb '{verb}'{guess(verb, VERBS)}; choose from {', '.join(VERBS)}")


def main(arguments: list[str]) -> int:
    if "--software" in arguments:
        arguments = [argument for argument in arguments if argument != "--software"]
        os.environ["COURSE_SOFTWARE"] = "1"  # Every program reads it.
    ours = arguments[:1] if set(arguments[:1]) & set(WITH_MODULE) else arguments[:2]
    if not arguments or arguments[0] == "help" or {"-h", "--help"} & set(ours):
        print(USAGE)
        return 0
    return exit_code_of(lambda: dispatch(arguments[0], arguments[1:]))
