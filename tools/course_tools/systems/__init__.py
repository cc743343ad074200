"""tools/maintain system: tries the course on another system, inside a minimal Debian."""

import argparse
import os
import shlex
import shutil
from pathlib import Path
from typing import Callable

from .. import packages
from ..build import cores
from ..errors import CourseError
from ..files import ROOT
from ..projects.catalogue import all_projects
from . import mingw, sources
from .root import Root

COURSE = "/course"
# What these systems lack must come from the disk.
OFFLINE = {"COURSE_CMAKE_ARGS": "-DFETCHCONTENT_FULLY_DISCONNECTED=ON -DCOURSE_WERROR=ON"}


def first_command(root: Root) -> None:
    root.install("python3")
    root.copy_checkout(COURSE)
    root.run("./course", "run", "4", "--solution", cwd=COURSE, env=OFFLINE)


def both_commands(root: Root) -> None:
    first_command(root)
    root.run("./course", "test", cwd=COURSE, env=OFFLINE)


def run_tests(root: Root, module: str, course: str, build: str) -> None:
    folder = f"{course}/tests/programs"
    command = ["python3", "-B", "-m", "unittest", "--verbose", module]
    root.run(*command, cwd=folder, env={"COURSE_BUILD": build})


def zink(root: Root) -> None:
    root.install("python3", "mesa-vulkan-drivers", "vulkan-validationlayers")
    root.copy_checkout(COURSE)
    root.run("./course", "build", cwd=COURSE, env=OFFLINE)
    run_tests(root, "on_zink", COURSE, f"{COURSE}/build")


def conda(root: Root) -> None:
    """The system has no compiler, no Python and no library, and the user is not root."""
    micromamba = shutil.which("micromamba")
    if not micromamba:
        raise CourseError("this needs micromamba on the PATH")
    shutil.copy(micromamba, root.path("/usr/local/bin/micromamba"))
    options = [*sources.local_sources(root, "STB", "GLAD"), "-DCOURSE_WERROR=ON"]
    course, prefix = "/home/student/course", "/home/student/shadows"
    if not root.path("/home/student").exists():
        root.run("useradd", "--create-home", "student")
    root.copy_checkout(course)
    root.run("chown", "-R", "student", course)

    def as_student(*command: str) -> None:
        env = {"COURSE_CMAKE_ARGS": shlex.join(options)}
        root.run("micromamba", *command, cwd=course, env=env, user="student")

    verb = "install" if root.path(prefix).exists() else "create"
    as_student(verb, "--quiet", "--yes", "--prefix", prefix, "--file", "environment.yml")
    for verb in ("build", "doctor"):
        as_student("run", "--prefix", prefix, "./course", verb)


def windows(root: Root) -> None:
    root.install(*mingw.TOOLS, "wine", "wine64", "xvfb", "xdotool", "libgl1", "libgl1-mesa-dri")
    course = "/cours en été"
    root.copy_checkout(course)
    toolchain = [
        "-GNinja",
        f"--toolchain={mingw.TOOLCHAIN}",
        f"-DCMAKE_FIND_ROOT_PATH={mingw.PREFIX}",
    ]
    mingw.build_libraries(root, toolchain)
    options = [*toolchain, *sources.local_sources(root, *sources.FETCHED), "-DCOURSE_WERROR=ON"]
    folders = {".": "build"}
    for project in all_projects():
        folders[f"solutions/projects/{project.name}"] = f"build/projects/{project.name}"
    for source, build in folders.items():
        root.run("cmake", "-S", source, "-B", build, "--no-warn-unused-cli", *options, cwd=course)
        root.run("cmake", "--build", build, "--parallel", str(cores()), "--", "--quiet", cwd=course)
    run_tests(root, "on_windows", course, f"{course}/build")


# For each: the folder and the release of its Debian, and what is done there.
SYSTEMS: dict[str, tuple[str, str, Callable[[Root], None]]] = {
    "debian12": ("debian12", "bookworm", both_commands),
    "debian13": ("debian13", "trixie", both_commands),
    "debian13-first": ("debian13", "trixie", first_command),
    "zink": ("debian13", "trixie", zink),
    "conda": ("conda", "trixie", conda),
    "windows": ("windows", "trixie", windows),
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("name", choices=list(SYSTEMS))
    parser.add_argument("--reuse", action="store_true", help="go on in the last run's system")
    parser.add_argument(
        "--folder", type=Path, default=ROOT / "build-systems", help="where the systems are kept"
    )


def try_system(options: argparse.Namespace) -> int:
    if not hasattr(os, "geteuid") or os.geteuid() != 0:
        raise CourseError("making a system needs Linux and root")
    packages.ensure(packages.TO_TRY_SYSTEMS)
    folder, release, action = SYSTEMS[options.name]
    action(Root(options.folder.resolve() / folder, release, options.reuse))
    print(f"{options.name}: passed")
    return 0
