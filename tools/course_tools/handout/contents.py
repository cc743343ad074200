"""Every file of a handout. Nothing gets in that is not asked for here by name or by kind."""

import ast
import functools
import hashlib
from pathlib import Path
from typing import Iterable, Optional, Union

from .. import chapters
from ..errors import CourseError
from ..files import ROOT, read_text
from ..lessons import STARTERS
from ..projects import folders
from ..projects.catalogue import STARTER
from . import pages, readme
from .needs import Needs, solution_files

# By the path within the handout: a file to copy, or the text to write.
Contents = dict[str, Union[Path, str]]

FOLDERS = """assets cmake common shaders tools/export tools/judge tools/course_tools/docs
    tools/course_tools/judge""".split()
# cli.py imports the others by name, which `imported_by` cannot follow.
MODULES = "cli doctor exporting figures handin/packing judge/__init__ projects/verbs".split()
FILES = ["course", "CMakeLists.txt"]
FILES_IF_PRESENT = """LICENSE CMakePresets.json vcpkg.json environment.yml course.cmd
    .clang-format""".split()
GITIGNORE = (
    "/build*/\n/lessons/projects/*/build*/\n/.course/\n__pycache__/\n.cache/\nhandin_*.zip\n"
)
# Every update rewrites the README, in which a student may have put their name.
GITATTRIBUTES = "* text=auto eol=lf\n*.cmd text eol=crlf\n/README.md merge=union\n"
# It answers much of lesson 2, and is there for tools/baseline.
BASELINE = "shaders/baseline.frag"


def copies(paths: Iterable[Path]) -> Contents:
    return {path.relative_to(ROOT).as_posix(): path for path in paths}


def imported_by(module: Path) -> set[Path]:
    """The course's own modules, and their packages."""
    found = {module.parent / "__init__.py"}
    for node in ast.walk(ast.parse(read_text(module))):
        if isinstance(node, ast.ImportFrom) and node.level > 0:
            source = module.parents[node.level - 1].joinpath(*(node.module or "").split("."))
            for path in [source, *(source / alias.name for alias in node.names)]:
                found |= {path.with_suffix(".py"), path / "__init__.py"}
    return {path for path in found if path.is_file()}


def python_modules(*names: str) -> list[Path]:
    """These, and what they import."""
    modules = [ROOT / "tools" / "course_tools" / f"{name}.py" for name in names]
    for module in modules:
        modules += imported_by(module) - set(modules)
    return modules


@functools.cache
def framework() -> Contents:
    return copies(
        [
            *(ROOT / name for name in FILES),
            *(ROOT / name for name in FILES_IF_PRESENT if (ROOT / name).exists()),
            *(
                path
                for name in FOLDERS
                for path in (ROOT / name).rglob("[!.#]*[!~]")
                if path.is_file() and path.suffix != ".pyc"
            ),
            *python_modules(*MODULES),
        ]
    )


def data_of(source: Union[Path, str]) -> bytes:
    return source.read_bytes() if isinstance(source, Path) else source.encode()


@functools.cache
def names_baseline(path: Path) -> bool:
    """As an instructor's lesson may."""
    return f'"{Path(BASELINE).name}' in read_text(path)


def lesson_code(needs: Needs) -> Contents:
    """The starters come from the solutions: those in lessons/ may hold the instructor's answers."""
    contents = copies(needs.given)
    for lesson in needs.solutions:
        contents |= copies(solution_files(lesson))
    for lesson in needs.assigned:
        homes = ["lessons", STARTERS.name] if lesson in needs.withheld else ["lessons"]
        for file in lesson.task_files():
            names = [f"{folder}/{lesson.name}/{file.name}" for folder in homes]
            contents |= dict.fromkeys(names, file.starter())
    return contents


def project_code(needs: Needs) -> Contents:
    """The same holds here. `reset` takes the starter from starters/."""
    contents: Contents = {}
    homes = [project.folder for project in needs.projects]
    for home in [STARTERS / "projects" / STARTER.name, *homes] if homes else []:
        for path in folders.paths_in(STARTER):
            contents[(home / path.relative_to(STARTER)).relative_to(ROOT).as_posix()] = path
    for project in needs.solved_projects:
        contents |= copies(folders.paths_in(project.solution_folder))
    milestones = [f"projects/milestones/{project.id.lower()}" for project in needs.projects]
    return contents | copies(python_modules(*milestones))


def docs(needs: Needs, hints: Optional[int], code: Contents) -> Contents:
    texts = {page: read_text(ROOT / page) for page in readme.manual_of(needs)}
    for lesson in needs.lessons:
        text = chapters.read(lesson)
        if hints is not None and lesson in needs.withheld:
            text = pages.with_first_hints(text, hints)
        texts[f"docs/{lesson.name}.md"] = text
    for project in needs.projects:
        text = chapters.read(project)
        if hints is not None and project in needs.withheld_projects:
            text = pages.with_first_hints(text, hints)
        texts[f"docs/{project.name}.md"] = text
    texts = {page: pages.without_projects_recipes(page, text) for page, text in texts.items()}
    pictures = copies(ROOT / name for text in texts.values() for name in pages.pictures_of(text))
    if missing := [name for name in pictures if not (ROOT / name).is_file()]:
        raise CourseError(
            f"a page shows {missing[0]}, which is missing; see tools/maintain figures"
        )
    files = {*code, *texts, *pictures}
    return {**pictures, **{name: pages.cut_to(text, files) for name, text in texts.items()}}


def cmake_list(needs: Needs, code: Contents) -> str:
    """CMake lists the sources only when it runs, so a pull that brings one must change this."""
    sources = " ".join(sorted(name for name in code if name.startswith(("lessons/", "solutions/"))))
    digest = hashlib.sha256(sources.encode()).hexdigest()[:12]
    return f"# Written by ./course handout, for the sources {digest}.\n{needs.cmake_list()}"


def gather(needs: Needs, hints: Optional[int] = None) -> Contents:
    """`hints` is how many each task keeps where the solution is withheld."""
    code = framework() | lesson_code(needs) | project_code(needs)
    if not any(names_baseline(path) for path in needs.given):
        del code[BASELINE]
    code["lessons/CMakeLists.txt"] = cmake_list(needs, code)
    return {
        **code,
        **docs(needs, hints, code),
        "README.md": readme.compose(needs, hints),
        ".gitignore": GITIGNORE,
        ".gitattributes": GITATTRIBUTES,
    }
