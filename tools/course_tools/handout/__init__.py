"""./course handout: a repository for students, and its updates. See docs/teaching.md."""

import argparse
import shutil
from pathlib import Path
from typing import Optional, Union

from ..errors import CourseError
from ..files import shown
from ..lessons import RECORD, Lesson, all_lessons, between, find_lesson, find_lessons
from ..projects import is_project
from ..projects.catalogue import Project, all_projects, find_project, split_list
from .contents import Contents, data_of, gather
from .needs import Needs
from .readme import named, numbered, what_is_assigned
from .record import Record, record_in, record_of
from .giveaways import tasks_shown
from .updating import Update

Unit = Union[Lesson, Project]


def parse(arguments: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="./course handout",
        description="Writes or updates a repository for students, which builds and checks by "
        "itself. A LIST is a lesson or a project, or several, such as 3-6,P1.",
    )
    which = parser.add_mutually_exclusive_group(required=True)
    which.add_argument("--through", metavar="N", help="lessons 1 to N, and their projects")
    which.add_argument("--only", metavar="LIST", help="these, and what they build on")
    which.add_argument(
        "--update",
        action="store_true",
        help="bring the handout in DIR to this version of the course; no answer is touched",
    )
    parser.add_argument("--add", metavar="LIST", help="with --update: hand these out too")
    parser.add_argument("--release", metavar="LIST", help="put in the solutions of these")
    parser.add_argument(
        "--no-solutions",
        action="store_true",
        help="let lessons build on the students' own earlier answers, as an update always does",
    )
    hints = parser.add_mutually_exclusive_group()
    hints.add_argument(
        "--hints",
        type=int,
        choices=range(4),
        metavar="K",
        help="keep only the first K hints of each task or milestone that has no solution",
    )
    hints.add_argument("--no-hints", dest="hints", action="store_const", const=0, help="keep none")
    parser.add_argument("folder", type=Path, metavar="DIR", help="new or empty, unless --update")
    options = parser.parse_args(arguments)
    if options.add is not None and not options.update:
        parser.error("--add goes with --update")
    return options


def units(words: Optional[str]) -> set[Unit]:
    if words is None:
        return set()
    rest, projects = split_list(words)
    return {*(find_lessons(rest) if rest or not projects else []), *projects}


def needs_of(assigned: set[Unit], released: Optional[set[Unit]]) -> Needs:
    lessons = [lesson for lesson in all_lessons() if lesson in assigned]
    return Needs(lessons, [project for project in all_projects() if project in assigned], released)


def needs_through(word: str, released: Optional[set[Unit]] = None) -> Needs:
    last = find_lesson(str(find_project(word).after) if is_project(word) else word)
    projects = [project for project in all_projects() if project.after <= last.number]
    return Needs(between(None, last), projects, released)


def needs_of_only(words: str, released: Optional[set[Unit]] = None) -> Needs:
    needs = needs_of(units(words), released)
    if answered := [lesson for lesson in needs.assigned if lesson in needs.solutions]:
        raise CourseError(
            f"--only {words} would give away {numbered(answered)}, which the others build on; "
            "add --no-solutions, or hand them out one after the other"
        )
    return needs


def needs_after(old: Record, added: set[Unit], released: set[Unit]) -> Needs:
    known: dict[str, Unit] = {lesson.name: lesson for lesson in all_lessons()}
    known |= {project.name: project for project in all_projects()}
    if lost := [name for name in old.assigned + old.released if name not in known]:
        raise CourseError(
            f"the handout has {lost[0]}, which this course lacks; nothing was changed"
        )
    return needs_of(
        added | {known[name] for name in old.assigned},
        released | {known[name] for name in old.released},
    )


def check_release(needs: Needs, words: Optional[str]) -> None:
    """A range may span lessons that were never handed out, but a mistyped number is an error."""
    for word in words.split(",") if words else []:
        if not units(word) & {*needs.solutions, *needs.solved_projects}:
            raise CourseError(f"--release {word} names nothing that is in the handout")
    for lesson in needs.solutions:
        if earlier := needs.own_answers_under(lesson):
            raise CourseError(
                f"the solution of lesson {lesson.word} builds on {numbered(earlier)}, which "
                "--release must name too"
            )
    for project in needs.solved_projects:
        if earlier := [lesson for lesson in needs.withheld if lesson.number <= project.after]:
            raise CourseError(
                f"the solution of {project.id} may answer {numbered(earlier)}, which --release "
                "must name too"
            )


def write(contents: Contents, folder: Path) -> None:
    """All or nothing. An empty folder is kept, since a shell may stand in it."""
    existed = folder.exists()
    if existed and (not folder.is_dir() or any(folder.iterdir())):
        advice = ". To change a handout, use --update" if (folder / "course").exists() else ""
        raise CourseError(f"{shown(folder)} is not an empty folder; nothing was written{advice}")
    draft = folder / ".unfinished"
    draft.mkdir(parents=True)
    try:
        for name, source in contents.items():
            (draft / name).parent.mkdir(parents=True, exist_ok=True)
            (draft / name).write_bytes(data_of(source))
        (draft / "course").chmod(0o755)
        for entry in list(draft.iterdir()):
            entry.rename(folder / entry.name)
    finally:
        shutil.rmtree(draft)
        if not existed and not any(folder.iterdir()):
            folder.rmdir()


def describe(needs: Needs, contents: Contents) -> None:
    held = [each.name for each in needs.solutions] + [each.name for each in needs.solved_projects]
    print(f"Solutions that it holds: {', '.join(held) or 'none'}")
    print(f"Without a solution: {named(needs.withheld, needs.withheld_projects) or 'none'}")
    if tasks := tasks_shown(needs, contents):
        print(f"Other code in it shows much of these answers: {', '.join(tasks)}")


def write_first(options: argparse.Namespace) -> None:
    choose = needs_through if options.only is None else needs_of_only
    words = options.through if options.only is None else options.only
    needs = choose(words, set() if options.no_solutions else None)
    if options.release is not None:
        chosen = units(options.only) or {*needs.assigned, *needs.projects}
        needs = needs_of(chosen, units(options.release) | set(needs.solutions))
        check_release(needs, options.release)
    contents = gather(needs, options.hints)
    record = record_of(needs, options.hints, contents)
    write({**contents, RECORD.name: record.text()}, options.folder)
    print(f"Wrote {what_is_assigned(needs)} to {shown(options.folder)}")
    describe(needs, contents)


def update(options: argparse.Namespace) -> None:
    old = record_in(options.folder)
    needs = needs_after(old, units(options.add), units(options.release))
    check_release(needs, options.release)
    hints = old.hints if options.hints is None else options.hints
    contents = gather(needs, hints)
    change = Update(options.folder, old, record_of(needs, hints, contents), contents)
    change.apply()
    print(f"{shown(options.folder)} now has {what_is_assigned(needs)}")
    describe(needs, contents)
    print(change.report())


def main(arguments: list[str]) -> int:
    options = parse(arguments)
    (update if options.update else write_first)(options)
    return 0
