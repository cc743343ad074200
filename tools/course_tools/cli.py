"""./course: from the command line to a verb."""

import difflib

from . import running, studying
from .errors import CourseError, exit_code_of
from .lessons import all_lessons, find_lesson, find_task

USAGE = """\
usage: ./course VERB ...

  run N [--solution] [flags]   Open lesson N; with no display, render a picture of it
  check N [--solution]         Grade its tasks
  watch N                      Grade them again on every save
  list [N]                     Show your progress
  hint N.T                     Show the next hint for a task
  diff N.T                     Show your answer beside the solution
  reset N.T | N                Restore a starter, after saving what it replaces
  build                        Build every program into build/bin
  test [CTest's flags]         Test the course itself

N is 3, 03, 03_acne or acne. ./course run N --help lists a lesson's flags."""

WITH_PROGRAM = {"run": running.run, "check": running.check, "watch": running.watch}
VERBS = [*WITH_PROGRAM, "list", "hint", "diff", "reset", "build", "test"]


def only_argument(verb: str, arguments: list[str], example: str) -> str:
    if len(arguments) != 1:
        raise CourseError(f"{verb} takes one argument, as in ./course {verb} {example}")
    return arguments[0]


def dispatch(verb: str, arguments: list[str]) -> int:
    if verb in WITH_PROGRAM:
        rest = [argument for argument in arguments if argument != "--solution"]
        if not rest or rest[0].startswith("-"):
            raise CourseError(f"{verb} needs a lesson first, as in ./course {verb} 3")
        return WITH_PROGRAM[verb](find_lesson(rest[0]), "--solution" in arguments, rest[1:])
    if verb == "list":
        return studying.list_progress([find_lesson(word) for word in arguments] or all_lessons())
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
        return running.build_all()
    if verb == "test":
        return running.test(arguments)
    close = difflib.get_close_matches(verb, VERBS, 1)
    guess = f" (did you mean '{close[0]}'?)" if close else ""
    raise CourseError(f"unknown verb '{verb}'{guess}; choose from {', '.join(VERBS)}")


def main(arguments: list[str]) -> int:
    if not arguments or arguments[0] == "help" or {"-h", "--help"} & set(arguments[:2]):
        print(USAGE)
        return 0
    return exit_code_of(lambda: dispatch(arguments[0], arguments[1:]))
