"""tools/maintain: regenerating what is generated, and linting. See docs/maintaining.md."""

import argparse
import subprocess
from pathlib import Path

from . import against, bench, benchmarks, build, figures, first_picture, lint, packages, screenshots
from . import studying, systems, term
from .bench import publishing
from .errors import FAILED, exit_code_of, say
from .files import ROOT, read_text, shown
from .lessons import find_lesson
from .play import write_stills
from .projects import is_project
from .projects import studying as of_projects
from .projects.catalogue import choose, find_project
from .slides import contact_sheets


def starters(options: argparse.Namespace) -> int:
    lessons, projects = choose(options.lessons)
    files = [file for lesson in lessons for file in lesson.task_files()]
    drifted = [
        file
        for file in files
        if not file.student_path.exists() or read_text(file.student_path) != file.starter()
    ]
    copies = [project for project in projects if not of_projects.is_starter(project)]
    if not options.check:
        for project in copies:
            of_projects.reset(project)
        return studying.reset_files(drifted)
    paths = [*(file.student_path for file in drifted), *(project.folder for project in copies)]
    for path in paths:
        say(f"{shown(path)} is not what solutions/ gives; run tools/maintain starters")
    count = len(files) + len(projects)
    print(f"{count - len(paths)} of {count} starters match their solutions")
    return FAILED if paths else 0


def page_of(word: str) -> Path:
    if word.endswith(".md"):
        return ROOT / word
    return find_project(word).chapter if is_project(word) else find_lesson(word).chapter


def refresh_docs(options: argparse.Namespace) -> int:
    pages = [page_of(word) for word in options.pages]
    for page in pages or [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]:
        figures.refresh(page, pictures=options.only != "tables", tables=options.only != "pictures")
    return 0


def refresh_stills(options: argparse.Namespace) -> int:
    packages.ensure(packages.TO_DRAW_STILLS)
    write_stills()
    return 0


def refresh_benchmarks(options: argparse.Namespace) -> int:
    if options.saved:
        return publishing.publish_saved(options.saved, benchmarks.choose(options.names))
    return bench.run(benchmarks.choose(options.names or ["all"]), options, publishing.publish)


def format_sources(options: argparse.Namespace) -> int:
    packages.ensure(packages.TO_LINT)
    files = lint.sources(options.paths, *lint.FORMATTED)
    if files:
        subprocess.run(["clang-format", "-i", *files], cwd=ROOT, check=True)
    if files := lint.sources(options.paths, ".py"):
        subprocess.run(["black", "--quiet", "--line-length=100", *files], cwd=ROOT, check=True)
    return 0


def run_linters(options: argparse.Namespace) -> int:
    return lint.lint(options.only or list(lint.LINTERS), options.paths)


def be_strict(options: argparse.Namespace) -> int:
    build.build(["all"], packages.TO_LINT, ["-DCOURSE_TESTS=ON", "-DCOURSE_WERROR=ON"])
    return 0


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(prog="tools/maintain")
    verbs = parser.add_subparsers(required=True, metavar="VERB")
    paths_help = "only the files whose path holds one of these words"

    verb = verbs.add_parser("starters", help="regenerate the starters from the solutions")
    verb.add_argument("lessons", nargs="*", metavar="N")
    verb.add_argument("--check", action="store_true", help="change nothing; fail if any differs")
    verb.set_defaults(action=starters)

    verb = verbs.add_parser("figures", help="render the docs' pictures and measure their tables")
    verb.add_argument("pages", nargs="*", metavar="N|PAGE.md")
    verb.add_argument("--only", choices=["pictures", "tables"])
    verb.set_defaults(action=refresh_docs)

    verb = verbs.add_parser("stills", help="draw the stills of the site's live figures")
    verb.set_defaults(action=refresh_stills)

    verb = verbs.add_parser("benchmark", help="measure rivals and write the result to the docs")
    bench.add_arguments(verb, "all of them")
    verb.add_argument(
        "--from", dest="saved", type=Path, metavar="DIR", help="measure nothing; take this run"
    )
    verb.set_defaults(action=refresh_benchmarks)

    verb = verbs.add_parser("sheets", help="show all slides of each deck in one picture")
    verb.add_argument("lessons", nargs="*", metavar="N")
    verb.set_defaults(action=lambda options: contact_sheets(options.lessons))

    verb = verbs.add_parser("screenshots", help="make contact sheets of the site's pages")
    screenshots.add_arguments(verb)
    verb.set_defaults(action=screenshots.take)

    verb = verbs.add_parser("format", help="format the C++, GLSL and Python")
    verb.add_argument("paths", nargs="*", help=paths_help)
    verb.set_defaults(action=format_sources)

    verb = verbs.add_parser("lint", help="run the linters")
    verb.add_argument("paths", nargs="*", help=paths_help)
    verb.add_argument("--only", action="append", choices=list(lint.LINTERS))
    verb.set_defaults(action=run_linters)

    verb = verbs.add_parser("strict", help="build everything with warnings as errors, from now on")
    verb.set_defaults(action=be_strict)

    verb = verbs.add_parser("system", help="try the course on another system")
    systems.add_arguments(verb)
    verb.set_defaults(action=systems.try_system)

    verb = verbs.add_parser("first-picture", help="time a fresh clone's first picture")
    verb.add_argument("release", metavar="COMMIT", help="to compare HEAD with")
    verb.set_defaults(action=lambda options: first_picture.compare_with(options.release))

    verb = verbs.add_parser("against", help="time frames and verdicts against a release's")
    verb.add_argument("release", metavar="COMMIT", help="to compare HEAD with")
    verb.set_defaults(action=lambda options: against.compare_with(options.release))

    verb = verbs.add_parser("term", help="play the plan's term through, as instructor and student")
    term.add_arguments(verb)
    verb.set_defaults(action=term.play)

    options = parser.parse_args(arguments)
    return exit_code_of(lambda: int(options.action(options)))
