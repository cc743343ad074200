"""The recipes of the briefs' pictures: see ../figures.py.

FLAGS are those of `./course run P1`, and these: `--wrong NAME` draws a wrong program in place of
the solution, `--starter` draws the starter, `evidence=P1.2` takes the picture of that milestone's
failed check, and `project=P1` names the project on a page that is not its brief.
"""

import contextlib
import shlex
import shutil
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

from .. import docs, packages
from ..errors import FAILED, CourseError
from ..running import value_of
from . import is_project, scenes, workshop
from .catalogue import Project, ProjectTask, find_milestone, find_project

OWN_WORDS = ("project=", "evidence=", "--starter")
# A project writes only PNG. Pillow, which the site needs too, makes a JPEG of it.
CONVERT = """import sys, PIL.Image
PIL.Image.open(sys.argv[1]).convert("RGB").save(sys.argv[2], quality=90)"""


def is_meant(page: Path, text: str) -> bool:
    """In a brief, `lesson=13` asks for a lesson's picture."""
    keys = {word.partition("=")[0] for word in shlex.split(text)}
    return "project" in keys or (is_project(page.stem) and "lesson" not in keys)


@dataclass
class Recipe:
    project: Project
    flags: list[str]
    wrong: Optional[workshop.Wrong]
    is_starter: bool
    evidence: Optional[ProjectTask]

    @staticmethod
    def parse(page: Path, text: str) -> "Recipe":
        words = shlex.split(text)
        project = find_project(value_of(words, "project") or page.stem)
        wrong, evidence = value_of(words, "--wrong"), value_of(words, "evidence")
        _, flags = scenes.parted(words, "--wrong")
        return Recipe(
            project,
            [word for word in flags if not word.startswith(OWN_WORDS)],
            workshop.find_wrong(project, wrong) if wrong else None,
            "--starter" in words,
            find_milestone(evidence) if evidence else None,
        )

    def program(self) -> contextlib.AbstractContextManager[Path]:
        if self.is_starter:
            return workshop.starter()
        return workshop.solution(self.project, self.wrong)

    def render(self, picture: Path) -> None:
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            png = self.evidence_in(folder, self.evidence) if self.evidence else self.draw(folder)
            picture.parent.mkdir(parents=True, exist_ok=True)
            if picture.suffix == ".png":
                shutil.copyfile(png, picture)
            else:
                packages.ensure(packages.TO_BUILD_SITE)
                self.run([docs.find_python(), "-c", CONVERT, str(png), str(picture)])

    def run(self, command: list[str]) -> None:
        result = subprocess.run(command, capture_output=True, text=True, check=False)
        if result.returncode != 0:
            raise CourseError(f"{shlex.join(self.flags)}: {result.stderr.strip()}", FAILED)

    def draw(self, folder: Path) -> Path:
        png = folder / "picture.png"
        with scenes.renderers_flags(self.project, self.flags) as flags, self.program() as program:
            self.run([str(program), "--size=960x540", f"--screenshot={png}", *flags])
        return png

    def evidence_in(self, folder: Path, task: ProjectTask) -> Path:
        with self.program() as program:
            verdict = task.tried_on(program, folder)
        if verdict.passed or verdict.picture is None:
            raise CourseError(f"evidence={task.id} gives no picture: {verdict.text}", FAILED)
        return verdict.picture
